package lexstep.trace;

import java.util.Optional;

/**
 * The parts of a {@link Step} that differ from one algorithm to the next.
 *
 * @param result what a follow-up has found, if this is its last step. The run fills it in, so no stage has to.
 */
public record StepContent(
        Narration narration,
        CodeListing code,
        ArrayTable table,
        Diagram diagram,
        EdgeOverlay overlay,
        Optional<FollowUpResult> result) {
    /** Makes the content of a step that adds nothing to the graph. */
    public StepContent(Narration narration, CodeListing code, ArrayTable table, Diagram diagram) {
        this(narration, code, table, diagram, EdgeOverlay.NONE);
    }

    /** Makes the content of a step that adds edges or arrowheads to the graph. */
    public StepContent(Narration narration, CodeListing code, ArrayTable table, Diagram diagram, EdgeOverlay overlay) {
        this(narration, code, table, diagram, overlay, Optional.empty());
    }
}
