package lexstep.trace.followup.orientation;

import static lexstep.graph.Graph.NONE;
import static lexstep.trace.CodeLines.lit;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.EdgeOverlay.Emphasis;
import lexstep.trace.EdgeOverlay.Kind;
import lexstep.trace.GraphHighlights;
import lexstep.trace.Narration;
import lexstep.trace.Phase;
import lexstep.trace.Question;
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpStage;
import lexstep.trace.followup.SearchInGivenOrder;
import lexstep.trace.proof.SearchResults;

/** The stage that shows LexBFS on the graph's complement, with one step for each iteration. */
final class ComplementStage extends FollowUpStage {
    private static final String TITLE = "LexBFS on the complement";

    private static final Phase VISIT = new Phase(
            "complement",
            "Visit any vertex with the largest label, and extend the labels of the unvisited vertices that are not joined to it.");

    /** Of a complement with more edges, only those of the visited vertex are drawn. All of them would be a blot. */
    private static final int MAX_EDGES_DRAWN = 60;

    private final Ints order;
    private final SearchInGivenOrder sets;

    ComplementStage(SearchResults results, Supplier<Graph> complement, Ints order) {
        super(results);
        this.order = order;
        sets = new SearchInGivenOrder(results, complement, order, false);
    }

    @Override
    public StageInfo stageInfo() {
        return new StageInfo(TITLE, "Orient", n + 1, List.of("complement"), quiz());
    }

    @Override
    public Step step(int iteration) {
        int x = iteration == 0 ? NONE : order.get(iteration - 1);
        Ints visited = order.slice(0, iteration);
        Ints behind = iteration == 0
                ? Ints.EMPTY
                : Ints.from(order.slice(iteration, n).stream()
                        .filter(v -> graph.adjacent(x, v))
                        .sorted());
        Diagram.Sets after = sets.after(iteration);
        Ints ahead = after.cues().neighbours();
        Narration narration = iteration == 0
                ? opening()
                : words.narrate(
                        TITLE + " · iteration " + iteration + " of " + n, w -> explain(w, iteration, ahead, behind));
        CodeListing code = code(
                List.of("complement"),
                0,
                lit("for i ← 1 to N", iteration == 0),
                ran(
                        "  visit an x of the " + words.last() + " set",
                        visited.slice(Math.max(0, iteration - 1), iteration)),
                plain("  split each set:"),
                ran("    x's own neighbours stay behind", behind),
                ran("    the others go ahead", ahead));
        GraphHighlights highlights = SearchInGivenOrder.graphHighlights(after, x)
                .withBadges(numbers(visited))
                .withSubjects(iteration == 0 ? Ints.EMPTY : startingWith(x, ahead));
        ArrayTable.Row adjacency = iteration == 0 ? row("adjacent to x", v -> "", v -> false) : adjacencyRow(x);
        ArrayTable table = table(
                highlights.subjects(),
                numberRow(visited),
                adjacency,
                SearchInGivenOrder.row(after, "set", among(ahead)));
        Diagram.Sets shown = new Diagram.Sets(
                "In the complement",
                after.hint(),
                after.connection(),
                after.groups(),
                Ints.EMPTY,
                NONE,
                new Diagram.Cues(ahead, ahead, true, true));
        return step(
                VISIT,
                visited,
                x,
                new StepContent(narration, code, table, ranking(shown, highlights), complementEdges(x, ahead)));
    }

    /** Returns the complement's edges, of which those from x to the unvisited vertices stand out. */
    private EdgeOverlay complementEdges(int x, Ints ahead) {
        long missingEdges = (long) n * (n - 1) / 2 - graph.edgeCount();
        if (missingEdges > MAX_EDGES_DRAWN) {
            return new EdgeOverlay(lazily(
                    ahead.size(), index -> new EdgeOverlay.Link(x, ahead.get(index), Kind.COMPLEMENT, Emphasis.FRESH)));
        }
        List<EdgeOverlay.Link> links = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (!graph.adjacent(u, v)) {
                    boolean fresh = (u == x && ahead.contains(v)) || (v == x && ahead.contains(u));
                    links.add(new EdgeOverlay.Link(u, v, Kind.COMPLEMENT, fresh ? Emphasis.FRESH : Emphasis.SETTLED));
                }
            }
        }
        return new EdgeOverlay(links);
    }

    private Narration opening() {
        String heading = "Orientation · first, " + TITLE;
        return words.narrate(heading, w -> opening(results.ranOnDevice()))
                .orWithoutDevice(words.narrate(heading, w -> opening(false)));
    }

    private static String opening(boolean threads) {
        return "Can the edges be directed so that u → v → w always comes with u → w? The way there starts with LexBFS on the complement. "
                + (threads
                        ? "The same kernels have run on the complement's matrix; we retrace their order."
                        : "That is the graph which joins exactly the pairs that this one does not.");
    }

    private String explain(VertexPhrases w, int iteration, Ints ahead, Ints behind) {
        String x = w.name(order.get(iteration - 1));
        String visit = x + " " + w.takesPlace(iteration) + ". ";
        if (iteration == n) {
            return visit
                    + "It is visited last, and if the graph has a transitive orientation, it has one in which all edges of "
                    + x + " point away from it.";
        }
        if (ahead.isEmpty() || behind.isEmpty()) {
            return visit + (ahead.isEmpty() ? "No" : "Every")
                    + " unvisited vertex is its neighbour in the complement, so no set splits.";
        }
        return visit + w.names(ahead)
                + singularOrPlural(
                        ahead.size(),
                        " is its neighbour in the complement, and gains ",
                        " are its neighbours in the complement, and gain ")
                + w.appendedAndWhy(iteration, order.get(iteration - 1)) + ".";
    }

    @Override
    protected List<Question> ask(int iteration, Step shown) {
        return sets.whoIsNext(iteration, shown);
    }

    private ArrayTable.Row adjacencyRow(int x) {
        return row("adjacent to " + words.shortName(x), v -> graph.adjacent(x, v) ? "1" : "0", v -> false);
    }
}
