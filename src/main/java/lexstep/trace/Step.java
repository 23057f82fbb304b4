package lexstep.trace;

import java.util.Optional;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * One moment of a run, with everything that is needed to draw it. The same record serves every algorithm.
 *
 * @param number the place in the trace, from 0
 * @param phase what has just run, such as "kernel2"; the step shows the state after it
 * @param rule what this phase does on every graph, in one fixed sentence; empty if there is none to show
 * @param iteration the search's iteration, from 1; 0 before and after the search
 * @param order the vertices visited so far
 * @param current the vertex that this iteration visits, or {@code Graph.NONE} outside the search
 * @param content the narration, code, table and diagram that the step shows
 * @param cost what the run has cost up to here
 * @param notation how its words are written, and how it is to be drawn
 */
public record Step(
        int number,
        String phase,
        String rule,
        int iteration,
        Ints order,
        int current,
        StepContent content,
        RunCost cost,
        Notation notation) {
    /** The phase of the step at which a run with faulty kernels breaks. */
    public static final String BROKEN = "broken";

    /** The largest number of characters that a rule may have, which is what a slide keeps room for. */
    public static final int LONGEST_RULE = 125;

    /** Returns what has just happened, in words. */
    public Narration narration() {
        return content.narration();
    }

    /** Returns the lines that ran. */
    public CodeListing code() {
        return content.code();
    }

    /** Returns the algorithm's arrays. */
    public ArrayTable table() {
        return content.table();
    }

    /** Returns the data structure, the test or the proof. */
    public Diagram diagram() {
        return content.diagram();
    }

    public EdgeOverlay overlay() {
        return content.overlay();
    }

    /** Returns what a follow-up has found, if this is its last step. */
    public Optional<FollowUpResult> result() {
        return content.result();
    }

    /**
     * Returns the vertex that the step is about: the one just picked or tested, or else the one being visited, if any.
     */
    public int subject() {
        return diagram().subject() == Graph.NONE ? current : diagram().subject();
    }

    public Step withNumber(int other) {
        return new Step(other, phase, rule, iteration, order, current, content, cost, notation);
    }

    public Step withRule(String other) {
        return new Step(number, phase, other, iteration, order, current, content, cost, notation);
    }

    /** Returns the step as the Algorithm view shows it, with no thread, memory cell or counter in words or picture. */
    public Step withoutDevice() {
        Step retold = narration().withoutDevice().map(this::withNarration).orElse(this);
        return diagram()
                .asSets()
                .map(sets -> retold.withDiagram(sets.withoutDevice()))
                .orElse(retold);
    }

    public Step withNarration(Narration other) {
        return withContent(phase, new StepContent(other, code(), table(), diagram(), overlay(), result()));
    }

    public Step withTable(ArrayTable other) {
        return withContent(phase, new StepContent(narration(), code(), other, diagram(), overlay(), result()));
    }

    public Step withDiagram(Diagram other) {
        return withContent(phase, new StepContent(narration(), code(), table(), other, overlay(), result()));
    }

    public Step withResult(FollowUpResult found) {
        return withContent(
                phase, new StepContent(narration(), code(), table(), diagram(), overlay(), Optional.of(found)));
    }

    /** Returns the same moment of the run, with another phase name and other content. */
    public Step withContent(String otherPhase, StepContent other) {
        return new Step(number, otherPhase, rule, iteration, order, current, other, cost, notation);
    }
}
