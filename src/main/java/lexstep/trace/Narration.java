package lexstep.trace;

import java.util.Optional;

/**
 * What a step did, in words.
 *
 * @param heading where the run is, such as "Iteration 2 of 8 · kernel3: move and count"
 * @param text one or two plain sentences about this step of this graph
 * @param withoutDevice if these words speak of threads or memory, the same told only in vertices, labels and sets
 */
public record Narration(String heading, String text, Optional<Narration> withoutDevice) {
    /** Makes a narration that is the same in the Device view and in the Algorithm view. */
    public Narration(String heading, String text) {
        this(heading, text, Optional.empty());
    }

    /** Returns this narration together with the one that replaces it in the Algorithm view. */
    public Narration orWithoutDevice(Narration other) {
        return new Narration(heading, text, Optional.of(other));
    }
}
