package lexstep.ui.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * The messages in the status line, which need no answer. Each has a {@link Topic}, and is removed when what it is about
 * has gone.
 */
public final class Notices {
    private static final int MAX_SHOWN = 3;

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();

    /** A message, with buttons for what can be done about it. */
    public record Notice(Kind kind, Topic topic, String text, List<ButtonAction> choices) {}

    /** How long a notice stays, and how it looks. */
    public enum Kind {
        /** Disappears by itself once there has been time to read it. */
        PASSING,
        /** Stays until it is dismissed or its topic ends. */
        LASTING,
        /** Stays like a lasting notice, and is styled as an error. */
        ERROR
    }

    /**
     * What a notice is about, ordered from the shortest-lived to the longest. When one topic ends, so do all that are
     * listed before it.
     */
    public enum Topic {
        /** The step on the screen. */
        STEP,
        /** What the user has just done. It ends with the next change to the lesson, or when another screen is shown. */
        ACTION,
        /** The graph with its options. */
        RUN,
        /** The open lesson. */
        LESSON,
        /** Something that lasts as long as the window, such as unsaved work that waits to be recovered. */
        SESSION
    }

    public ObservableList<Notice> shown() {
        return shown;
    }

    /** Shows a message about the user's last action for a few seconds, replacing any other passing notice. */
    public void showBriefly(String text, ButtonAction... choices) {
        showBriefly(Topic.ACTION, text, choices);
    }

    /** Shows a message for a few seconds, replacing any other passing notice. */
    public void showBriefly(Topic topic, String text, ButtonAction... choices) {
        shown.removeIf(notice -> notice.kind() == Kind.PASSING);
        add(new Notice(Kind.PASSING, topic, text, List.of(choices)));
    }

    /** Shows a message until it is dismissed, or another lesson is opened. */
    public Notice showLasting(String text, ButtonAction... choices) {
        return showLasting(Topic.LESSON, text, choices);
    }

    /** Shows a message until it is dismissed, or its topic ends. */
    public Notice showLasting(Topic topic, String text, ButtonAction... choices) {
        return add(new Notice(Kind.LASTING, topic, text, List.of(choices)));
    }

    /** Reports a failure until it is dismissed, or the user has gone on to another run. */
    public void error(String text, ButtonAction... choices) {
        add(new Notice(Kind.ERROR, Topic.RUN, text, List.of(choices)));
    }

    public void dismiss(Notice notice) {
        shown.remove(notice);
    }

    /** Removes the notices about the topic, and those about every shorter-lived topic. */
    public void end(Topic topic) {
        shown.removeIf(notice -> notice.topic().compareTo(topic) <= 0);
    }

    /** Listens to the document and the step loader, and ends a topic whenever its step, run or lesson is replaced. */
    void follow(Document document, StepLoader stepLoader) {
        stepLoader.wanted().subscribe((before, after) -> end(Topic.STEP));
        document.lessonVersion()
                .subscribe((before, after) -> end(before.run() == after.run() ? Topic.ACTION : Topic.RUN));
        document.openings().subscribe((before, after) -> end(Topic.LESSON));
    }

    private Notice add(Notice notice) {
        shown.removeIf(old -> old.text().equals(notice.text()));
        if (shown.size() == MAX_SHOWN) {
            shown.remove(Collections.min(shown, Comparator.comparing(Notice::topic)));
        }
        shown.add(notice);
        return notice;
    }
}
