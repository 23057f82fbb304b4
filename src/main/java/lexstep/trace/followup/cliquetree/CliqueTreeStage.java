package lexstep.trace.followup.cliquetree;

import static lexstep.graph.Graph.NONE;
import static lexstep.trace.CodeLines.lit;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;
import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.algorithm.Triangulation;
import lexstep.graph.Arc;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.ArrayTable;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.GraphHighlights;
import lexstep.trace.GraphHighlights.VertexColour;
import lexstep.trace.Narration;
import lexstep.trace.Phase;
import lexstep.trace.Question;
import lexstep.trace.SidePicture;
import lexstep.trace.SidePicture.Bag;
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpStage;
import lexstep.trace.followup.Lazy;
import lexstep.trace.proof.SearchResults;

/**
 * The stage in which the clique tree grows along a PEO. Each step adds one vertex, which joins a clique or starts one.
 */
final class CliqueTreeStage extends FollowUpStage {
    static final String MARK = "Tree";

    private static final List<String> TABS = List.of("grow", "width");

    private static final Phase WIDTH =
            new Phase("clique-tree", "The width of a clique tree is the size of its largest clique, minus 1.");

    private final String mark;
    private final Lazy<FinishedTree> finished;

    /** The finished tree, with each vertex's place in the order and its first clique. */
    private record FinishedTree(CliqueTreeResult found, IndexLookup places, Ints firstClique) {
        static FinishedTree of(CliqueTreeResult found) {
            int[] firstClique = new int[found.triangulation().order().size()];
            for (int k = found.tree().cliques().size() - 1; k >= 0; k--) {
                for (int v : found.tree().cliques().get(k).toArray()) {
                    firstClique[v] = k;
                }
            }
            return new FinishedTree(found, new IndexLookup(found.triangulation().order()), Ints.wrap(firstClique));
        }

        Ints order() {
            return found.triangulation().order();
        }

        /**
         * Returns those members of a clique that are among the first {@code placed} vertices. The clique lists them
         * first.
         */
        Ints members(int clique, int placed) {
            return Ints.from(found.tree().cliques().get(clique).stream().takeWhile(v -> places.of(v) < placed));
        }

        Ints leftNeighbours(int v) {
            return Ints.from(members(firstClique.get(v), places.of(v)).stream()
                    .map(places::of)
                    .sorted()
                    .map(order()::get));
        }

        boolean joins(int v) {
            return leftNeighbours(v).stream().anyMatch(y -> firstClique.get(y) == firstClique.get(v));
        }
    }

    CliqueTreeStage(SearchResults results, String mark, Supplier<Triangulation> triangulation) {
        super(results);
        this.mark = mark;
        finished = new Lazy<>(() -> FinishedTree.of(CliqueTreeResult.of(graph, triangulation.get())));
    }

    @Override
    public StageInfo stageInfo() {
        return new StageInfo("Clique tree", mark, n + 1, List.of("clique"), quiz());
    }

    @Override
    public Step step(int index) {
        return index < n ? grow(finished.get(), index) : widthStep(finished.get());
    }

    CliqueTreeResult result() {
        return finished.get().found();
    }

    private Step grow(FinishedTree tree, int place) {
        int v = tree.order().get(place);
        int firstClique = tree.firstClique().get(v);
        Ints clique = tree.members(firstClique, place + 1);
        boolean joins = tree.joins(v);
        Ints left = tree.leftNeighbours(v);
        Narration narration = words.narrate(
                w -> "Clique tree · vertex " + (place + 1) + " of " + n + ": " + w.name(v)
                        + (joins ? " joins " : " starts ") + name(firstClique),
                w -> explain(w, tree, v));
        CodeListing code = code(
                TABS,
                0,
                ran("for each x, " + words.byNotation("along the order", "from the end of σ"), Ints.of(v)),
                ran("  C ← the first clique with p[x]", left.slice(Math.max(0, left.size() - 1), left.size())),
                ran("  if LN[x] is all of C: x joins C", joins ? Ints.of(v) : Ints.EMPTY),
                plain("  else"),
                ran("    start the clique LN[x] ∪ {x}", joins ? Ints.EMPTY : clique),
                lit("    hang it from C", !joins && firstClique > 0));
        IntPredicate inside = among(clique);
        IntFunction<VertexColour> colour = y -> {
            if (y == v) {
                return VertexColour.CURRENT;
            }
            if (inside.test(y)) {
                return VertexColour.cycling(firstClique);
            }
            boolean isInTree = tree.places().of(y) < place;
            return isInTree ? VertexColour.PLAIN : VertexColour.FADED;
        };
        GraphHighlights highlights = GraphHighlights.of(colour)
                .withBadges(numbers(tree.order()))
                .withSubjects(startingWith(v, clique))
                .withRings(Ints.of(v))
                .withLitEdges((a, b) -> inside.test(a) && inside.test(b));
        Diagram diagram = new Diagram.AfterVerdict(
                "Clique tree", "between two cliques, their separator", grown(tree, place + 1, firstClique), highlights);
        return step(
                growPhase(),
                tree.order(),
                v,
                new StepContent(
                        narration,
                        code,
                        arrays(tree, place + 1, highlights.subjects(), v),
                        diagram,
                        overlay(tree, inside)));
    }

    private Phase growPhase() {
        return new Phase(
                "clique",
                "If a vertex's " + words.left()
                        + " neighbours are a whole clique of the tree, it joins that clique; otherwise it starts a new one with them.");
    }

    private String explain(VertexPhrases w, FinishedTree tree, int v) {
        int firstClique = tree.firstClique().get(v);
        Ints left = tree.leftNeighbours(v);
        if (left.isEmpty()) {
            return firstClique == 0
                    ? "In a PEO, each vertex forms a clique with its " + w.left() + " neighbours. We go "
                            + w.byNotation("along the order", "through σ from its end") + " and keep the maximal ones. "
                            + w.name(v) + " has no " + w.left() + " neighbour, and starts " + name(0) + " alone."
                    : w.name(v) + " has no " + w.left() + " neighbour: it starts " + name(firstClique)
                            + ", in a new component. That hangs from " + name(0) + " by an empty separator.";
        }
        String neighbours = w.name(v) + " has the " + w.left()
                + singularOrPlural(left.size(), " neighbour ", " neighbours ")
                + w.names(w.notation().written(left)) + singularOrPlural(left.size(), ", which is ", ", which are ");
        if (tree.joins(v)) {
            return neighbours + "all of " + name(firstClique) + ". So that clique was not maximal yet, and " + w.name(v)
                    + " joins it.";
        }
        String above = name(tree.found().tree().parents().get(firstClique));
        return neighbours + "only part of " + above + ". With " + w.name(v)
                + singularOrPlural(left.size(), " it starts ", " they start ") + name(firstClique)
                + ", which hangs from " + above
                + ". What the two share is their separator.";
    }

    private String explainWidth(CliqueTreeResult found) {
        if (n == 0) {
            return "A graph without vertices has no cliques.";
        }
        int cliques = found.tree().cliques().size();
        int width = found.tree().width();
        String largestHas = cliques == 1
                ? "The whole graph is one clique, of "
                : "The " + cliques
                        + " maximal cliques form a tree in which those of any one vertex hang together. The largest has ";
        String conclusion = found.triangulation().fill().isEmpty()
                ? "the treewidth is " + width + "."
                : "the width is " + width + ". Because of the fill, that is only an upper bound on the treewidth.";
        return largestHas + count(width + 1, "vertex", "vertices") + ", so " + conclusion;
    }

    private Step widthStep(FinishedTree finished) {
        CliqueTreeResult found = finished.found();
        List<Ints> cliques = found.tree().cliques();
        int width = found.tree().width();
        int largest = IntStream.range(0, cliques.size())
                .filter(k -> cliques.get(k).size() == width + 1)
                .findFirst()
                .orElse(0);
        Ints clique = n == 0 ? Ints.EMPTY : cliques.get(largest);
        String headline = "Clique tree · " + found.widthName() + " " + width;
        Narration narration = words.narrate(headline, w -> explainWidth(found));
        CodeListing code = code(
                TABS,
                1,
                lit("every edge lies in some clique", true),
                lit("a vertex's cliques form a subtree", true),
                ran("width ← the largest clique − 1", clique));
        IntPredicate inside = among(clique);
        GraphHighlights highlights = GraphHighlights.of(
                        v -> inside.test(v) ? VertexColour.cycling(largest) : VertexColour.PLAIN)
                .withSubjects(clique)
                .withLitEdges((a, b) -> inside.test(a) && inside.test(b));
        Diagram diagram = new Diagram.AfterVerdict(
                headline, "the cliques of a vertex form a subtree", grown(finished, n, largest), highlights);
        return step(
                WIDTH,
                finished.order(),
                NONE,
                new StepContent(
                        narration, code, arrays(finished, n, clique, NONE), diagram, overlay(finished, inside)));
    }

    private static SidePicture grown(FinishedTree tree, int placed, int focus) {
        int cliques = tree.order().slice(0, placed).stream()
                        .map(tree.firstClique()::get)
                        .max()
                        .orElse(-1)
                + 1;
        return new SidePicture.Tree(
                tree.found().tree(),
                lazily(cliques, k -> new Bag(k, name(k), tree.members(k, placed), VertexColour.cycling(k))),
                focus);
    }

    private ArrayTable arrays(FinishedTree tree, int placed, Ints leading, int current) {
        IntPredicate known = v -> tree.places().of(v) < placed;
        return table(
                leading,
                numberRow(tree.order()),
                vertexRow(
                        "p[x]",
                        v -> known.test(v) ? tree.leftNeighbours(v).stream().reduce(NONE, (a, b) -> b) : NONE,
                        v -> false),
                row(
                        "size of LN[x]",
                        v -> known.test(v)
                                ? Integer.toString(tree.leftNeighbours(v).size())
                                : "",
                        v -> false),
                row("first clique", v -> known.test(v) ? name(tree.firstClique().get(v)) : "", v -> v == current));
    }

    private static EdgeOverlay overlay(FinishedTree tree, IntPredicate emphasised) {
        List<Arc> fill = tree.found().triangulation().fill();
        return FillRun.overlay(
                fill,
                fill.size(),
                index -> emphasised.test(fill.get(index).tail())
                        && emphasised.test(fill.get(index).head()));
    }

    private static String name(int clique) {
        return SidePicture.Tree.name(clique);
    }

    @Override
    protected List<Question> ask(int index, Step shown) {
        FinishedTree tree = finished.get();
        if (index == n || index == 1) {
            return List.of();
        }
        int v = tree.order().get(index);
        Step backdrop = prompting(
                shown,
                "the next clique",
                w -> w.name(v) + " is next. Does it start a new clique, rather than join one that is there?");
        return List.of(yesOrNo(Question.Kind.NEW_CLIQUE, backdrop, v, !tree.joins(v), w -> explain(w, tree, v)));
    }
}
