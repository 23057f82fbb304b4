package lexstep.trace.sequential;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchFamily;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.VertexPhrases;

/** Partition refinement after one step: one list, cut into classes.  */
public final class PartitionState extends LabelGroupsState {
    public static final SequentialDefinition DEFINITION = new SequentialDefinition(
            SearchFamily.LEXBFS,
            List.of("visit", "refine"),
            QuestionsByPhase.pickThenSplit("class"),
            (graph, ties) -> new SteppedSearch(new PartitionLexBfs(graph, ties)),
            PartitionState::new);

    private PartitionState(StepChange change) {
        super(change);
    }

    @Override
    public long work() {
        return change.phase() == StepChange.UPDATE && isSettled() ? 1 : super.work();
    }

    @Override
    public StepContent describe(Ints shades) {
        Diagram diagram = diagram(
                "List of classes", "the " + lastClass() + " is visited next", Diagram.Connection.CUTS, groups(shades));
        return new StepContent(narration(), code(DEFINITION.phases(), lines()), arrays(), diagram);
    }

    @Override
    public String rule() {
        return switch (change.phase()) {
            case StepChange.START ->
                "The unvisited vertices stand in one list, cut into classes, and a class holds the vertices with the same label.";
            case StepChange.PICK ->
                "Visit any vertex of the " + lastClass() + ", which is the class with the largest label.";
            default ->
                "A class that holds both neighbours (ringed) of the visited vertex and other vertices is cut, and the neighbours go ahead.";
        };
    }

    private Narration narration() {
        return switch (change.phase()) {
            case StepChange.START ->
                narrate(
                        "partition refinement",
                        w -> "All vertices stand in one list, as a single class. The labels are"
                                + " shown but never stored: the cuts in the list say all that they would.");
            case StepChange.PICK ->
                narrate(
                        "visit the " + lastClass(),
                        w -> visit(w, "is alone in the " + lastClass(), "share the " + lastClass()));
            default -> narrate("refine the classes", this::refine);
        };
    }

    private String refine(VertexPhrases w) {
        Ints neighbours = change.neighbours();
        if (neighbours.isEmpty()) {
            return noNeighbourToUpdate(w, "no class is cut");
        }
        if (isSettled()) {
            return gains(w, neighbours)
                    + " Every class is down to one vertex, so nothing is left to cut: the rest of the order is settled.";
        }
        List<Ints> splitGroups = splitGroups();
        if (splitGroups.isEmpty()) {
            return gains(w, neighbours) + " No class holds both a neighbour and another vertex, so none is cut.";
        }
        return gains(w, neighbours) + " That cuts "
                + singularOrPlural(splitGroups.size(), "one class", splitGroups.size() + " classes")
                + " in two, and puts "
                + overtaking(w, splitGroups) + ".";
    }

    private String gains(VertexPhrases w, Ints neighbours) {
        return areNeighbours(w, neighbours)
                + singularOrPlural(neighbours.size(), ", so its label gains ", ", so their labels gain ")
                + w.appendedAndWhy(change.iteration(), change.current()) + ".";
    }

    private List<CodeListing.Line> lines() {
        if (change.phase() == StepChange.START) {
            return List.of(
                    CodeLines.ran("list ← all vertices, as one class", everyVertex()),
                    CodeLines.plain("for i ← 1 to N"),
                    CodeLines.plain("  visit, then refine"));
        }
        if (change.picks()) {
            Ints x = Ints.of(change.current());
            return List.of(
                    CodeLines.ran("x ← take a vertex of the " + lastClass(), x),
                    CodeLines.ran(visitLine(), x),
                    CodeLines.lit("drop the class if it is now empty", lastGroupRanOut()));
        }
        List<Ints> classes = change.before().groups();
        int[] classOf = indexIn(classes);
        Ints scanned = isSettled() ? Ints.EMPTY : change.neighbours();
        int[] hits = new int[classes.size()];
        scanned.stream().forEach(y -> hits[classOf[y]]++);
        Ints moved = Ints.from(scanned.stream()
                .filter(y -> hits[classOf[y]] < classes.get(classOf[y]).size()));
        return List.of(
                CodeLines.lit("stop if every class is one vertex", isSettled()),
                CodeLines.plain("for each unvisited neighbour y of x"),
                CodeLines.ran("  C ← the class of y", scanned),
                CodeLines.plain("  if not all of C is in N(x)"),
                CodeLines.ran("    move y to C ∩ N(x), ahead of C", moved));
    }

    private ArrayTable arrays() {
        List<Ints> classes = change.after().groups();
        int[] classOf = indexIn(classes);
        return table(
                setRow("class"),
                unvisitedRow(
                        "size of class",
                        v -> TableCells.of(classes.get(classOf[v]).size())));
    }

    private String lastClass() {
        return change.words().last() + " class";
    }

    private boolean isSettled() {
        return change.before().groups().size() == change.n() - change.iteration();
    }
}
