package lexstep.trace.followup.orientation;

import static lexstep.graph.Graph.NONE;
import static lexstep.trace.CodeLines.lit;
import static lexstep.trace.CodeLines.plain;

import java.util.List;
import java.util.function.Supplier;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.PermutationVerdict;
import lexstep.algorithm.PermutationVerdict.CrossingLines;
import lexstep.algorithm.Verdict;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.ArrayTable;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.EdgeOverlay.Emphasis;
import lexstep.trace.GraphHighlights;
import lexstep.trace.GraphHighlights.VertexColour;
import lexstep.trace.Narration;
import lexstep.trace.Phase;
import lexstep.trace.Question;
import lexstep.trace.SidePicture;
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpStage;
import lexstep.trace.proof.SearchResults;

/**
 * The stage that shows the complement's orientation, if it has one, and then whether the graph is a permutation graph.
 */
final class PermutationStage extends FollowUpStage {
    /** The complement's arrows are drawn only if there are at most this many, because more would hide the graph. */
    private static final int MAX_ARROWS = 24;

    private static final Phase COMPLEMENT =
            new Phase("co-orientation", "An orientation is transitive if u → v → w always comes with u → w.");
    private static final Phase PERMUTATION = new Phase(
            "permutation",
            "A graph is a permutation graph exactly when both it and its complement have a transitive orientation.");

    private final PermutationVerdict verdict;
    private final Supplier<Graph> complement;
    private final Ints order;

    /** The order is only shown, unchanged, in the strip below the graph. */
    PermutationStage(SearchResults results, PermutationVerdict verdict, Supplier<Graph> complement, Ints order) {
        super(results);
        this.verdict = verdict;
        this.complement = complement;
        this.order = order;
    }

    @Override
    public StageInfo stageInfo() {
        return new StageInfo(
                "Permutation graph?",
                "",
                verdict.complement() instanceof Orientation ? 2 : 1,
                List.of("permutation"),
                quiz());
    }

    @Override
    public Step step(int index) {
        if (index == 0 && verdict.complement() instanceof Orientation found) {
            return step(COMPLEMENT, order, NONE, orientedComplement(found.order()));
        }
        return step(PERMUTATION, order, NONE, verdict.lines().map(this::yes).orElseGet(this::no));
    }

    private StepContent orientedComplement(Ints row) {
        Graph others = complement.get();
        IndexLookup places = new IndexLookup(row);
        boolean chordal =
                results.verdict().filter(Verdict.Chordal.class::isInstance).isPresent();
        Narration narration = words.narrate(
                "The complement · a comparability graph",
                w ->
                        "The complement joins exactly the pairs that the graph does not. The same steps, run on it, give this row, and pointing each of its edges to the later end is transitive."
                                + (chordal ? " Being chordal too, the graph is an interval graph." : ""));
        Diagram diagram = new Diagram.AfterVerdict(
                        "The complement's orientation",
                        "each edge points to its later end in this row",
                        new SidePicture.OrderOnLine(row, others),
                        GraphHighlights.of(v -> VertexColour.PLAIN))
                .withAnswer(true, "Transitive");
        EdgeOverlay arrows = others.edgeCount() > MAX_ARROWS
                ? EdgeOverlay.NONE
                : EdgeArrowheads.on(others, (u, v) -> places.of(u) < places.of(v), (u, v) -> Emphasis.FRESH);
        return new StepContent(
                narration,
                code(true, false, false),
                table(Ints.EMPTY, placeRow("place in the row", row)),
                diagram,
                arrows);
    }

    private StepContent yes(CrossingLines lines) {
        Narration narration = words.narrate(
                "A permutation graph",
                w ->
                        "Both orientations together order all vertices: the top row. With the graph's own reversed, they give the bottom row."
                                + " So two lines cross exactly when their vertices are joined" + example(w) + ".");
        Diagram diagram = new Diagram.AfterVerdict(
                        "Is it a permutation graph?",
                        "neighbours are exactly the lines that cross",
                        new SidePicture.Crossing(lines),
                        GraphHighlights.of(v -> VertexColour.shade((v + 1) % VertexGroup.SHADES)))
                .withAnswer(true, "Permutation");
        return new StepContent(
                narration,
                code(false, true, false),
                table(Ints.EMPTY, placeRow("top place", lines.top()), placeRow("bottom place", lines.bottom())),
                diagram);
    }

    private String example(VertexPhrases w) {
        if (graph.edgeCount() == 0) {
            return "";
        }
        int v = graph.arcTarget(0);
        return ", as " + w.name(graph.neighbours(v).get(0)) + " and " + w.name(v) + " are";
    }

    private StepContent no() {
        boolean graphFails = verdict.graph() instanceof ForcingChain;
        boolean complementFails = verdict.complement() instanceof ForcingChain;
        List<Arc> arcs = ((ForcingChain) (graphFails ? verdict.graph() : verdict.complement())).arcs();
        String onlyOne = graphFails ? "only the complement has one." : "only the graph itself has one.";
        String which = graphFails && complementFails ? "neither has one." : onlyOne;
        Narration narration = words.narrate(
                "Not a permutation graph",
                w ->
                        "In a permutation graph each vertex is a line between two rows, and neighbours cross. That takes a transitive orientation of both the graph and its complement, and "
                                + which);
        Ints ends = Ints.of(arcs.get(0).tail(), arcs.get(0).head());
        Diagram diagram = new Diagram.AfterVerdict(
                        "Is it a permutation graph?",
                        "the forcing chain of the " + (graphFails ? "graph" : "complement"),
                        new SidePicture.Forcing(arcs, arcs.size()),
                        GraphHighlights.of(v -> ends.contains(v) ? VertexColour.WRONG : VertexColour.PLAIN)
                                .withSubjects(ends))
                .withAnswer(false, "Not permutation");
        ArrayTable table = table(ends, row("points both ways", v -> ends.contains(v) ? "✗" : "", v -> false));
        return new StepContent(
                narration,
                code(false, false, true),
                table,
                diagram,
                new ForcingStage(results, arcs, !graphFails, order).overlay(arcs.size() - 1));
    }

    private static ArrayTable.Row placeRow(String name, Ints vertices) {
        IndexLookup places = new IndexLookup(vertices);
        return row(name, v -> Integer.toString(places.of(v) + 1), v -> false);
    }

    private static CodeListing code(boolean orienting, boolean yes, boolean no) {
        return code(
                List.of("permutation"),
                0,
                plain("F ← an orientation of the graph"),
                lit("H ← one of the complement", orienting),
                plain("if both are transitive"),
                lit("  top ← the order of F and H", yes),
                lit("  bottom ← that of F reversed and H", yes),
                lit("else: no", no));
    }

    @Override
    protected List<Question> ask(int index, Step shown) {
        return List.of();
    }
}
