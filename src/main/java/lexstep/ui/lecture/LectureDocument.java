package lexstep.ui.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.lecture.Lecture;
import lexstep.lecture.Part;
import lexstep.ui.model.TrackedFile;
import lexstep.ui.model.UndoHistory;

/** The open lecture with its history, if one is open. Every change goes through here, so every change can be undone. */
final class LectureDocument {

    private final ObjectProperty<State> state =
            new SimpleObjectProperty<>(new State(UndoHistory.of(new Version(Optional.empty(), 0)), Origin.UNSAVED));
    private final IntegerProperty selected = new SimpleIntegerProperty();

    /** Names the field that the last change was typed in, so that more typing there is undone together with it. */
    private String typingIn = "";

    private int openings;

    /**
     * Where the open lecture came from.
     *
     * @param file the file that Save writes to, if there is one yet
     * @param stored the lecture as it was opened or last saved; absent if it is stored nowhere
     */
    record Origin(Optional<TrackedFile> file, Optional<Lecture> stored) {
        static final Origin UNSAVED = new Origin(Optional.empty(), Optional.empty());
    }

    /** The lecture after a change, and the index of the part that the change was about. */
    private record Version(Optional<Lecture> lecture, int part) {}

    private record State(UndoHistory<Version> history, Origin origin) {
        Optional<Lecture> lecture() {
            return history.current().lecture();
        }
    }

    ObservableValue<Optional<Lecture>> lecture() {
        return state.map(State::lecture);
    }

    Optional<Lecture> now() {
        return state.get().lecture();
    }

    ObservableValue<Origin> origin() {
        return state.map(State::origin);
    }

    ObservableValue<Boolean> unsaved() {
        return state.map(now -> !now.lecture().equals(now.origin().stored()));
    }

    ObservableValue<Boolean> canUndo() {
        return state.map(now -> now.history().canUndo());
    }

    ObservableValue<Boolean> canRedo() {
        return state.map(now -> now.history().canRedo());
    }

    /** Returns the index of the part that is being edited. */
    IntegerProperty selected() {
        return selected;
    }

    List<Part> parts() {
        return now().map(Lecture::parts).orElse(List.of());
    }

    /** Returns the part that is being edited. A lecture must be open. */
    Part selectedPart() {
        return parts().get(Math.min(selected.get(), parts().size() - 1));
    }

    /** Replaces the lecture and its history. */
    void open(Lecture lecture, Origin origin) {
        openings++;
        typingIn = "";
        state.set(new State(UndoHistory.of(new Version(Optional.of(lecture), 0)), origin));
        selected.set(0);
    }

    /** Returns a test, for an answer that comes late, of whether no other lecture has been opened since this call. */
    BooleanSupplier stillOpen() {
        int now = openings;
        return () -> openings == now;
    }

    void saved(Origin origin) {
        typingIn = "";
        state.set(new State(history(), origin));
    }

    /** Adds parts after the selected one, and selects the last of them. If no lecture is open, they start a new one. */
    void insert(List<Part> added) {
        if (now().isEmpty()) {
            open(new Lecture("", added), Origin.UNSAVED);
            selected.set(added.size() - 1);
        } else {
            rearrange(parts -> parts.addAll(selected.get() + 1, added), selected.get() + added.size(), "");
        }
    }

    /** Removes the selected part, which must not be the only one. */
    void remove() {
        rearrange(parts -> parts.remove(selected.get()), Math.min(selected.get(), parts().size() - 2), "");
    }

    void move(int from, int to) {
        if (to >= 0 && to < parts().size() && to != from) {
            rearrange(parts -> parts.add(to, parts.remove(from)), to, "");
        }
    }

    /**
     * Replaces the selected part.
     *
     * @param field names the field that was typed in; empty for a change that is undone by itself
     */
    void replace(Part changed, String field) {
        rearrange(
                parts -> parts.set(selected.get(), changed),
                selected.get(),
                field.isEmpty() ? "" : field + selected.get());
    }

    void setTitle(String title) {
        change(new Lecture(title, parts()), selected.get(), "the lecture's title");
    }

    /** Takes the last change back, and selects the part that it was about. */
    void undo() {
        show(history().undone(), history().current().part(), "");
    }

    void redo() {
        show(history().redone(), history().redone().current().part(), "");
    }

    private void rearrange(Consumer<List<Part>> change, int select, String field) {
        List<Part> parts = new ArrayList<>(parts());
        change.accept(parts);
        change(now().orElseThrow().withParts(parts), select, field);
    }

    private void change(Lecture changed, int select, String field) {
        if (!Optional.of(changed).equals(now())) {
            Version next = new Version(Optional.of(changed), select);
            boolean typingOn = !field.isEmpty() && field.equals(typingIn);
            show(typingOn ? history().withInSameStep(next) : history().with(next), select, field);
        }
    }

    private UndoHistory<Version> history() {
        return state.get().history();
    }

    private void show(UndoHistory<Version> history, int select, String field) {
        typingIn = field;
        state.set(new State(history, state.get().origin()));
        selected.set(Math.max(0, Math.min(select, parts().size() - 1)));
    }
}
