package lexstep.trace;

/** The parts of a {@link Step} that differ from one algorithm to the next. */
public record StepContent(
        Narration narration, CodeListing code, ArrayTable table, Diagram diagram, EdgeOverlay overlay) {
    /** Makes the content of a step that adds nothing to the graph. */
    public StepContent(Narration narration, CodeListing code, ArrayTable table, Diagram diagram) {
        this(narration, code, table, diagram, EdgeOverlay.NONE);
    }
}
