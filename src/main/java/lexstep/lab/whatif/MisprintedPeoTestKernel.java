package lexstep.lab.whatif;

import static lexstep.graph.Graph.NONE;
import static lexstep.graph.Ints.EMPTY;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.algorithm.Verdict;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Mark;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/**
 * The kernel {@code testing} as the paper prints it. It does not skip the parent, and no vertex is its own left
 * neighbour, so every vertex that has a parent fails on it.
 */
final class MisprintedPeoTestKernel {
    private final Trace trace;
    private final VertexPhrases words;
    private final Ints order;
    private final Ints parents;
    private final Ints failed;
    private final Step verdict;

    MisprintedPeoTestKernel(Trace trace, VertexPhrases words) {
        this.trace = trace;
        this.words = words;
        verdict = trace.step(trace.outline().verdictStep());
        order = verdict.order();
        parents = trace.step(trace.outline().prepareStep())
                .diagram()
                .asPrepared()
                .orElseThrow()
                .parents();
        failed = Ints.from(order.stream().filter(v -> parents.get(v) != NONE));
    }

    boolean rejectsAChordalGraph() {
        return !failed.isEmpty() && proof() instanceof Verdict.Chordal;
    }

    /** Returns the number of the first step in which a vertex fails, if there is one. */
    IntStream firstFailure() {
        return failed.stream().limit(1).map(v -> trace.outline().prepareStep() + 1 + order.indexOf(v));
    }

    /** Rewrites the correct test of a vertex to show what the printed kernel does. */
    StepContent test(Step step) {
        Diagram.Tested test = step.diagram().asTested().orElseThrow();
        if (test.parent() == NONE) {
            return rewrite(step, step.narration(), failedUpTo(test.vertex()));
        }
        String progress = "PEO test as printed · ";
        Narration narration = words.narrate(
                w -> progress + w.name(test.vertex()) + " fails",
                w -> "As printed, the test does not skip the parent. It looks for " + w.name(test.parent())
                        + " among its own left neighbours, where no vertex can be, so " + w.name(test.vertex())
                        + " fails.");
        return rewrite(step, narration, failedUpTo(test.vertex()));
    }

    /** Shows the first failure again, as the cause of the wrong verdict. */
    StepContent wrongVerdict() {
        Narration narration = words.narrate(
                "Verdict · broken: a chordal graph is rejected",
                w -> w.names(failed)
                        + singularOrPlural(failed.size(), " fails on its own parent", " fail on their own parents")
                        + ", so the printed test says that the order is no PEO. But it is one, and the graph is"
                        + " chordal: as printed, one edge is enough to fail.");
        return rewrite(trace.step(firstFailure().findFirst().orElseThrow()), narration, failed);
    }

    /** Rewrites the correct verdict for a graph on which the printed test happens to agree with it. */
    StepContent luckyVerdict() {
        Narration narration = words.narrate(
                verdict.narration().heading(),
                w -> proof() instanceof Verdict.NotChordal no
                        ? "The printed test rejects every graph that has an edge. Here it is right by luck, since "
                                + w.names(no.hole()) + " form a hole; try it on a chordal graph."
                        : "This graph has no edge, so no vertex has a parent to fail on. Only on such graphs does the"
                                + " printed test say chordal.");
        Diagram diagram = new Diagram.Concluded(
                failed, verdict.diagram().asConcluded().orElseThrow().verdict());
        return new StepContent(narration, verdict.code(), withFailures(verdict.table(), failed), diagram);
    }

    private StepContent rewrite(Step step, Narration narration, Ints failedSoFar) {
        Diagram.Tested test = step.diagram().asTested().orElseThrow();
        int parent = test.parent();
        Ints v = Ints.of(test.vertex());
        Ints ifFailed = parent == NONE ? EMPTY : v;
        CodeListing code = Pseudocode.PRINTED_TESTING.ranBy(v, ifFailed, ifFailed);
        Ints missing =
                parent == NONE ? EMPTY : Ints.from(IntStream.concat(test.missing().stream(), IntStream.of(parent)));

        // The row before the last is the parent's LN.
        List<Row> rows = new ArrayList<>(step.table().rows());
        Row ofParent = rows.get(rows.size() - 2);
        rows.set(
                rows.size() - 2,
                new Row(
                        ofParent.name(),
                        y -> y == parent
                                ? TableCells.of(0, Mark.WRONG)
                                : ofParent.cells().apply(y)));
        ArrayTable table = new ArrayTable(
                "Simulated memory", step.table().columns(), rows, step.table().leading());
        return new StepContent(
                narration,
                code,
                withFailures(table, failedSoFar),
                new Diagram.Tested(test.vertex(), test.left(), parent, missing, failedSoFar));
    }

    private ArrayTable withFailures(ArrayTable table, Ints failing) {
        Row failures = new Row(
                "failed on",
                x -> failing.contains(x) ? TableCells.of(words.shortName(parents.get(x)), Mark.WRONG) : Cell.BLANK);
        List<Row> rows = table.rows().stream()
                .map(row -> row.name().equals(failures.name()) ? failures : row)
                .toList();
        return new ArrayTable(table.title(), table.columns(), rows, table.leading());
    }

    private Ints failedUpTo(int vertex) {
        return Ints.from(order.slice(0, order.indexOf(vertex) + 1).stream().filter(v -> parents.get(v) != NONE));
    }

    private Verdict proof() {
        return verdict.diagram().asConcluded().orElseThrow().verdict().orElseThrow();
    }
}
