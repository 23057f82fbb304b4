package lexstep.ui.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The versions that a lesson or a lecture has gone through, and which of them is the current one.
 *
 * @param versions from oldest to newest; at least one
 */
public record UndoHistory<T>(List<T> versions, int index) {
    private static final int MAX_UNDO_STEPS = 500;

    public static <T> UndoHistory<T> of(T first) {
        return new UndoHistory<>(List.of(first), 0);
    }

    public T current() {
        return versions.get(index);
    }

    public boolean canUndo() {
        return index > 0;
    }

    public boolean canRedo() {
        return index < versions.size() - 1;
    }

    public UndoHistory<T> undone() {
        return canUndo() ? new UndoHistory<>(versions, index - 1) : this;
    }

    public UndoHistory<T> redone() {
        return canRedo() ? new UndoHistory<>(versions, index + 1) : this;
    }

    /** Adds a version after the current one. The versions that Redo would have led to are dropped. */
    public UndoHistory<T> with(T next) {
        return endingIn(next, index + 1);
    }

    /** Replaces the current version, so that one Undo takes back both changes. */
    public UndoHistory<T> withInSameStep(T next) {
        return endingIn(next, index);
    }

    private UndoHistory<T> endingIn(T next, int kept) {
        List<T> changed = new ArrayList<>(versions.subList(Math.max(0, kept - MAX_UNDO_STEPS), kept));
        changed.add(next);
        return new UndoHistory<>(changed, changed.size() - 1);
    }
}
