package lexstep.trace.sequential;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import lexstep.algorithm.LabelLexBfs;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.RuleSentences;
import lexstep.trace.SearchFamily;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.VertexPhrases;

/** LexBFS with labels after one step: the unvisited vertices, ranked by their labels. */
public final class LabelsState extends LabelGroupsState {
    public static final SequentialDefinition DEFINITION = new SequentialDefinition(
            SearchFamily.LEXBFS,
            List.of("visit", "append"),
            QuestionsByPhase.pickThenSplit("set"),
            (graph, ties) -> new SteppedSearch(new LabelLexBfs(graph, ties)),
            LabelsState::new);

    private LabelsState(StepChange change) {
        super(change);
    }

    /** Each vertex whose label has changed takes about log N comparisons to put back into the priority queue. */
    @Override
    public long work() {
        int comparisons = Integer.SIZE - Integer.numberOfLeadingZeros(change.n() - change.iteration());
        return super.work()
                + (change.phase() == StepChange.UPDATE
                        ? (long) change.neighbours().size() * comparisons
                        : 0);
    }

    @Override
    public StepContent describe(Ints shades) {
        Diagram diagram =
                diagram("Vertices by label", change.words().labelHint(), Diagram.Connection.GAPS, groups(shades));
        return new StepContent(narration(), code(DEFINITION.phases(), lines()), arrays(), diagram);
    }

    @Override
    public String rule() {
        return switch (change.phase()) {
            case StepChange.START -> RuleSentences.LABELS_AND_SETS;
            case StepChange.PICK -> "Visit " + RuleSentences.ANY_WITH_LARGEST_LABEL;
            default -> RuleSentences.append(change.words().notation()) + ".";
        };
    }

    private Narration narration() {
        return switch (change.phase()) {
            case StepChange.START ->
                narrate(
                        "LexBFS with labels",
                        w -> "Every label begins empty. Labels will be compared like words in a"
                                + " dictionary: the first number that differs decides, and if there is none the longer wins.");
            case StepChange.PICK ->
                narrate("visit the largest label", w -> {
                    String label = " the largest label, " + w.label(change.label(change.current(), change.updated()));
                    return visit(w, "has" + label, "share" + label);
                });
            default -> narrate("append to the labels", this::append);
        };
    }

    private String append(VertexPhrases w) {
        Ints neighbours = change.neighbours();
        if (neighbours.isEmpty()) {
            return noNeighbourToUpdate(w, "no label changes");
        }
        List<Ints> splitGroups = splitGroups();
        return areNeighbours(w, neighbours)
                + singularOrPlural(neighbours.size(), ", so its label gains ", ", so their labels gain ")
                + w.appendedAndWhy(change.iteration(), change.current()) + ". "
                + (splitGroups.isEmpty()
                        ? "The ranking stays as it is."
                        : "That puts " + overtaking(w, splitGroups) + ".");
    }

    private List<CodeListing.Line> lines() {
        return switch (change.phase()) {
            case StepChange.START ->
                List.of(
                        CodeLines.ran("label[v] ← ⟨ ⟩", everyVertex()),
                        CodeLines.ran("put v in the priority queue", everyVertex()),
                        CodeLines.plain("for i ← 1 to N"),
                        CodeLines.plain("  visit, then append"));
            case StepChange.PICK ->
                CodeLines.ran(
                        List.of(
                                "find the largest label in the queue",
                                "x ← take out a vertex that has it",
                                visitLine()),
                        change.contenders(),
                        Ints.of(change.current()),
                        Ints.of(change.current()));
            default ->
                List.of(
                        CodeLines.plain("for each unvisited neighbour y of x"),
                        CodeLines.ran(
                                "  append " + change.words().byNotation("N − i", "N + 1 − i") + " to label[y]",
                                change.neighbours()),
                        CodeLines.ran("  rank y anew in the queue", change.neighbours()));
        };
    }

    private ArrayTable arrays() {
        return table(unvisitedRow("label", this::labelCell), setRow("set"));
    }

    /** The label is written without spaces, so that more of it fits into a column. */
    private Cell labelCell(int v) {
        Ints label = change.label(v, change.updated());
        return TableCells.of(
                label.isEmpty()
                        ? "⟨ ⟩"
                        : VertexPhrases.label(label, label.size()).replace(" ", ""),
                appendedTo(v));
    }

    private ArrayTable.Mark appendedTo(int v) {
        return TableCells.written(change.phase() == StepChange.UPDATE && isNeighbour(v));
    }
}
