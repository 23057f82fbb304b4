package lexstep.trace.followup.independentset;

import static lexstep.graph.Graph.NONE;
import static lexstep.trace.CodeLines.lit;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;
import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import lexstep.algorithm.CliqueCover;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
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
 * The stage that finds a largest independent set greedily. It has one step for each vertex that is taken, and a last
 * step with the clique cover that proves that no larger set exists.
 */
final class IndependentSetStage extends FollowUpStage {
    private static final String TITLE = "Independent set";
    private static final String MARK = "Set";
    private static final List<String> TABS = List.of("greedy", "proof");

    private static final Phase START =
            new Phase("cover-start", "A set of vertices is independent if no two of them are joined.");
    private static final Phase PROOF = new Phase(
            "independent-set",
            "An independent set has at most one vertex in each clique, so it is largest if that many cliques cover the graph.");
    private static final Phase REFUSAL =
            new Phase("independent-set", "The greedy pass walks along a PEO, which only a chordal graph has.");

    private final Verdict advanceVerdict;
    private final int size;
    private final Lazy<Pass> pass;

    /** The finished pass, with the index of each vertex's clique. */
    private record Pass(Ints order, CliqueCover cover, Ints cliqueOf) {
        static Pass of(Graph graph, Ints order) {
            CliqueCover cover = CliqueCover.of(graph, order);
            int[] cliqueOf = new int[order.size()];
            for (int k = 0; k < cover.cliques().size(); k++) {
                for (int v : cover.cliques().get(k).toArray()) {
                    cliqueOf[v] = k;
                }
            }
            return new Pass(order, cover, Ints.wrap(cliqueOf));
        }

        Ints coveredBy(int taken) {
            Ints clique = cover.cliques().get(taken);
            return clique.slice(1, clique.size());
        }
    }

    /**
     * The advance verdict is computed independently of the run. Every PEO gives a set of the same size, so that
     * verdict already determines the number of steps.
     */
    IndependentSetStage(SearchResults results, Verdict advanceVerdict, Supplier<Ints> order) {
        super(results);
        this.advanceVerdict = advanceVerdict;
        size = advanceVerdict instanceof Verdict.Chordal
                ? CliqueCover.of(graph, advanceVerdict.order()).cliques().size() + 2
                : 1;
        pass = new Lazy<>(() -> Pass.of(graph, order.get()));
    }

    @Override
    public StageInfo stageInfo() {
        return new StageInfo(TITLE, MARK, size, List.of("take"), quiz());
    }

    @Override
    public Step step(int index) {
        if (advanceVerdict instanceof Verdict.NotChordal) {
            return refusal(((Verdict.NotChordal) results.verdict().orElse(advanceVerdict)).hole());
        }
        return index < size - 1 ? walk(pass.get(), index) : proof(pass.get());
    }

    IndependentSetResult result() {
        return new IndependentSetResult(
                advanceVerdict instanceof Verdict.Chordal
                        ? Optional.of(pass.get().cover())
                        : Optional.empty());
    }

    private Step walk(Pass pass, int taken) {
        int v = taken == 0 ? NONE : pass.cover().independentSet().get(taken - 1);
        Ints clique = taken == 0 ? Ints.EMPTY : pass.cover().cliques().get(taken - 1);
        Narration narration = taken == 0
                ? words.narrate(
                        TITLE + " · a greedy pass",
                        w -> "We want as many vertices as possible, no two of them joined. Walk "
                                + w.byNotation("the PEO from its end", "σ from its start")
                                + ", take each vertex that is not covered yet, and let it cover its " + w.left()
                                + " neighbours.")
                : words.narrate(
                        w -> TITLE + " · take " + w.name(v),
                        w -> whyTaken(w, v, taken) + " " + whoIsCovered(w, v, pass.coveredBy(taken - 1)));
        CodeListing code = code(
                TABS,
                0,
                lit("for each x, " + words.byNotation("from the end of the order", "along σ"), taken == 0),
                plain("  if x is not covered"),
                ran("    take x", clique.slice(0, Math.min(1, taken))),
                ran("    cover x and LN[x], a clique", clique));
        GraphHighlights highlights = graphHighlights(pass, taken)
                .withSubjects(taken == 0 ? pass.order().reversed().slice(0, Math.min(1, n)) : clique)
                .withLitEdges((a, b) ->
                        pass.cliqueOf().get(a) == taken - 1 && pass.cliqueOf().get(b) == taken - 1);
        Diagram diagram = new Diagram.AfterVerdict(
                words.byNotation("The PEO, walked from the right", "σ, walked from the left"),
                "solid: taken · shaded: covered",
                new SidePicture.OrderOnLine(words.notation().written(pass.order()), graph),
                highlights);
        return step(
                taken == 0 ? START : takePhase(),
                pass.order(),
                v,
                new StepContent(narration, code, arrays(pass, taken, clique), diagram));
    }

    private Phase takePhase() {
        return new Phase(
                "take",
                "Walking " + words.byNotation("the PEO from its end", "σ from its start")
                        + ", take each vertex that is not covered yet, and let it cover its " + words.left()
                        + " neighbours.");
    }

    private static String whyTaken(VertexPhrases w, int v, int taken) {
        return taken == 1
                ? "The walk begins at " + w.name(v) + ", so it is taken."
                : w.name(v) + " is the next vertex on the walk that is not covered, so it is taken.";
    }

    private static String whoIsCovered(VertexPhrases w, int v, Ints covered) {
        return covered.isEmpty()
                ? w.name(v) + " has no " + w.left() + " neighbour that is still uncovered, so it is a clique by itself."
                : w.name(v) + " covers its " + w.left()
                        + singularOrPlural(covered.size(), " neighbour ", " neighbours ") + w.names(covered)
                        + ". Together they are a clique, so no independent set has two of them.";
    }

    private Step proof(Pass pass) {
        List<Ints> cliques = pass.cover().cliques();
        Ints set = pass.cover().independentSet();
        Narration narration = words.narrate(
                TITLE + " · " + count(set.size(), "vertex", "vertices") + ", and none is larger",
                w -> n == 0
                        ? "A graph without vertices has only the empty set."
                        : w.names(set) + singularOrPlural(set.size(), " is", " are") + " independent, and "
                                + count(set.size(), "clique covers", "cliques cover")
                                + " all vertices. An independent set has at most one vertex in each clique, so no set is larger, and no cover is smaller.");
        CodeListing code = code(
                TABS,
                1,
                ran("no two taken vertices are joined", set),
                lit("each has a clique, and these cover all", true),
                lit("so the set is largest, the cover least", true));
        GraphHighlights highlights = graphHighlights(pass, set.size())
                .withSubjects(set)
                .withLitEdges(
                        (a, b) -> pass.cliqueOf().get(a) == pass.cliqueOf().get(b));
        SidePicture bags = new SidePicture.Bags(
                lazily(
                        cliques.size(),
                        k -> new Bag(k, IndependentSetResult.name(k), cliques.get(k), VertexColour.cycling(k))),
                0,
                false,
                List.of());
        Diagram diagram = new Diagram.AfterVerdict(
                        "The clique cover", "one taken vertex in each clique: both are optimal", bags, highlights)
                .withAnswer(true, "Largest: " + set.size());
        return step(
                PROOF,
                pass.order(),
                NONE,
                new StepContent(narration, code, arrays(pass, set.size(), Ints.EMPTY), diagram));
    }

    private Step refusal(Ints hole) {
        Narration narration = words.narrate(
                TITLE + " · only for chordal graphs",
                w -> "The greedy pass needs a PEO, and the hole " + w.cycle(hole)
                        + " shows that there is none. In general, finding a largest independent set is NP-hard.");
        IntPredicate inside = among(hole);
        GraphHighlights highlights = GraphHighlights.of(v -> inside.test(v) ? VertexColour.WRONG : VertexColour.FADED)
                .withSubjects(hole)
                .withMarkColour(VertexColour.WRONG)
                .withLitEdges((a, b) -> inside.test(a) && inside.test(b));
        Diagram diagram = new Diagram.AfterVerdict(
                        TITLE, "a hole leaves no PEO to walk", new SidePicture.OrderOnLine(hole, graph), highlights)
                .withAnswer(false, "Not chordal");
        CodeListing code = code(TABS, 0, ran("if there is a hole: stop", hole));
        return step(
                REFUSAL,
                results.order(),
                NONE,
                new StepContent(narration, code, table(hole, numberRow(results.order())), diagram));
    }

    private static GraphHighlights graphHighlights(Pass pass, int taken) {
        Ints set = pass.cover().independentSet().slice(0, taken);
        IntPredicate isTaken = among(set);
        IntPredicate covered = v -> pass.cliqueOf().get(v) < taken;
        IntFunction<VertexColour> colourOfClique =
                v -> covered.test(v) ? VertexColour.cycling(pass.cliqueOf().get(v)) : VertexColour.PLAIN;
        return GraphHighlights.of(v -> isTaken.test(v) ? VertexColour.GOOD : colourOfClique.apply(v))
                .withBadges(v -> covered.test(v)
                        ? IndependentSetResult.name(pass.cliqueOf().get(v))
                        : "")
                .withRings(set)
                .withMarkColour(VertexColour.GOOD);
    }

    private ArrayTable arrays(Pass pass, int taken, Ints fresh) {
        IntUnaryOperator coverer = v -> pass.cliqueOf().get(v) < taken
                ? pass.cover().independentSet().get(pass.cliqueOf().get(v))
                : NONE;
        return table(
                fresh,
                numberRow(pass.order()),
                row("taken", v -> coverer.applyAsInt(v) == v ? "✓" : "", among(fresh)),
                vertexRow("covered by", coverer, among(fresh)));
    }

    @Override
    protected List<Question> ask(int index, Step shown) {
        Pass walk = pass.get();
        Ints uncovered = vertices(v -> walk.cliqueOf().get(v) >= index - 1);
        if (uncovered.size() < 2) {
            return List.of();
        }
        int v = walk.cover().independentSet().get(index - 1);
        Ints covered = walk.coveredBy(index - 1);
        Step which = prompting(shown, "the greedy pass", w -> "Which vertex is taken next? Click it.");
        Step whom = prompting(
                shown,
                "the cover",
                w -> w.name(v)
                        + " is taken. Which other vertices does it cover that were not covered yet? Click them all, or answer none.");
        List<Question> both = List.of(
                whichVertices(
                        Question.Kind.TAKEN,
                        which,
                        NONE,
                        vertices(any -> true),
                        Ints.of(v),
                        w -> whyTaken(w, v, index)),
                whichVertices(
                        Question.Kind.COVERED,
                        whom,
                        v,
                        vertices(y -> y != v),
                        covered,
                        w -> whoIsCovered(w, v, covered)));
        // The first step's narration has just said where the walk begins, so that is not asked.
        return index == 1 ? both.subList(1, 2) : both;
    }
}
