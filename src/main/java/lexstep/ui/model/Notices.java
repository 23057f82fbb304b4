package lexstep.ui.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Messages for the user that need no answer. Each is about something, and goes when that does. */
public final class Notices {
    private static final int MOST_SHOWN = 3;

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();

    /** A message, with things that can be done about it. A passing one also goes once it has been read. */
    public record Notice(Kind kind, Topic topic, String text, List<ButtonAction> choices) {}

    /** How much a notice matters. */
    public enum Kind {
        PASSING,
        LASTING,
        ERROR
    }

    /** What a notice is about, the shortest-lived first. When one of these ends, so do those before it. */
    public enum Topic {
        /** The step on the screen. */
        STEP,
        /** What the user has just done: it ends with the next change to the lesson, or of the screen. */
        ACTION,
        /** The graph with its options. */
        RUN,
        /** The open lesson. */
        LESSON,
        /** Nothing that the window can see ending, such as work that waits to be recovered. */
        SESSION
    }

    public ObservableList<Notice> shown() {
        return shown;
    }

    /** Says something about the user's last action for a few seconds, in place of whatever else was passing. */
    public void tell(String text, ButtonAction... choices) {
        tell(Topic.ACTION, text, choices);
    }

    /** Says something for a few seconds, in place of whatever else was passing. */
    public void tell(Topic topic, String text, ButtonAction... choices) {
        shown.removeIf(notice -> notice.kind() == Kind.PASSING);
        add(new Notice(Kind.PASSING, topic, text, List.of(choices)));
    }

    /** Says something until it is dismissed, or another lesson is opened. */
    public Notice insist(String text, ButtonAction... choices) {
        return insist(Topic.LESSON, text, choices);
    }

    /** Says something until it is dismissed, or its topic ends. */
    public Notice insist(Topic topic, String text, ButtonAction... choices) {
        return add(new Notice(Kind.LASTING, topic, text, List.of(choices)));
    }

    /** Reports a failure until it is dismissed, or the user has gone on to another run. */
    public void error(String text, ButtonAction... choices) {
        add(new Notice(Kind.ERROR, Topic.RUN, text, List.of(choices)));
    }

    public void dismiss(Notice notice) {
        shown.remove(notice);
    }

    /** Removes the notices about the topic, and about all that ends with it. */
    public void end(Topic topic) {
        shown.removeIf(notice -> notice.topic().compareTo(topic) <= 0);
    }

    /** Ends each topic when the document or the step loader leaves it behind. */
    void follow(Document document, StepLoader stepLoader) {
        stepLoader.wanted().subscribe((before, after) -> end(Topic.STEP));
        document.lessonVersion()
                .subscribe((before, after) -> end(before.run() == after.run() ? Topic.ACTION : Topic.RUN));
        document.openings().subscribe((before, after) -> end(Topic.LESSON));
    }

    private Notice add(Notice notice) {
        shown.removeIf(old -> old.text().equals(notice.text()));
        if (shown.size() == MOST_SHOWN) {
            shown.remove(Collections.min(shown, Comparator.comparing(Notice::topic)));
        }
        shown.add(notice);
        return notice;
    }
}
