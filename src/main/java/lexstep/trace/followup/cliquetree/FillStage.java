package lexstep.trace.followup.cliquetree;

import static lexstep.graph.Graph.NONE;
import static lexstep.trace.CodeLines.lit;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;
import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.graph.Arc;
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
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpStage;
import lexstep.trace.followup.SearchInGivenOrder;
import lexstep.trace.proof.SearchResults;

/**
 * The stage that shows LEX M or MCS-M adding fill edges to make the graph chordal. Each iteration has a step that
 * visits a vertex, a step for each path that causes a fill edge, and a step that promotes the vertices reached.
 */
final class FillStage extends FollowUpStage {
    private static final List<String> TABS = List.of("visit", "reach", "promote");

    /** More bold fill edges than this would hide the hole that the result is about. */
    private static final int MAX_BOLD_EDGES = 12;

    private final FillRun run;
    private final SearchInGivenOrder sets;
    private final Ints order;
    private final List<Arc> fill;
    private final String rank;
    private final int[] visitStep; // Each iteration's first step, from index 1, and last the number of steps.

    FillStage(SearchResults results, FillRun run) {
        super(results);
        this.run = run;
        order = run.triangulation().order();
        fill = run.triangulation().fill();
        rank = run.usesWeights() ? "weight" : "label";
        sets = new SearchInGivenOrder(results, run::filled, order, run.usesWeights());
        visitStep = new int[n + 2];
        visitStep[1] = 1;
        for (int iteration = 1; iteration <= n; iteration++) {
            visitStep[iteration + 1] =
                    visitStep[iteration] + run.paths(iteration).size() + 2;
        }
    }

    /**
     * The timeline labels this stage like the clique tree. A label of its own would show the audience in advance that
     * the graph is not chordal.
     */
    @Override
    public StageInfo stageInfo() {
        return new StageInfo(
                run.name(),
                CliqueTreeStage.MARK,
                visitStep[n + 1],
                List.of(),
                quiz(),
                index -> Arrays.binarySearch(visitStep, index + 1) >= 0);
    }

    @Override
    public Step step(int index) {
        if (index == 0) {
            return start();
        }
        int iteration = iterationAt(index);
        int path = index - visitStep[iteration] - 1;
        if (path < 0) {
            return visit(iteration);
        }
        return path < run.paths(iteration).size() ? reach(iteration, path) : promote(iteration);
    }

    private int iterationAt(int index) {
        int found = Arrays.binarySearch(visitStep, index);
        return found >= 0 ? found : -found - 2;
    }

    private Step start() {
        Narration narration = words.narrate(
                run.name() + " · make the graph chordal",
                w -> "Only a chordal graph has a clique tree, so edges must be added: the fill. " + run.name()
                        + " is " + (run.usesWeights() ? "MCS" : "LexBFS")
                        + " in which a visited vertex also promotes whatever it reaches through smaller " + rank
                        + "s.");
        CodeListing code = code(
                TABS,
                -1,
                ran(run.usesWeights() ? "weight[v] ← 0" : "label[v] ← ⟨ ⟩", vertices(v -> true)),
                lit("fill ← no edge", true),
                plain("for i ← 1 to N"),
                plain("  visit, reach, promote"));
        Diagram.Sets first = sets.after(0);
        return step(
                FillPhases.START,
                Ints.EMPTY,
                NONE,
                new StepContent(
                        narration,
                        code,
                        arrays(0, first, Ints.EMPTY, Ints.EMPTY, false),
                        ranking(first, SearchInGivenOrder.graphHighlights(first, NONE))));
    }

    private Step visit(int iteration) {
        int x = order.get(iteration - 1);
        Diagram.Sets picking = sets.picking(iteration);
        Ints tied = picking.contenders();
        Narration narration = narrate(
                iteration,
                "visit",
                w -> (tied.size() == 1
                                ? w.name(x) + " has the largest " + rank + ", so it "
                                : w.names(tied) + " share the largest " + rank + ". " + w.winsTie(x, tied) + " and ")
                        + w.takesPlace(iteration) + ".");
        CodeListing code = code(
                TABS,
                0,
                ran("find the largest " + rank, tied),
                ran("x ← an unvisited vertex that has it", Ints.of(x)),
                ran(words.byNotation("order[i] ← x", "σ[N + 1 − i] ← x"), Ints.of(x)));
        return describe(FillPhases.visit(run.usesWeights()), iteration, narration, code, picking, Ints.of(x), 0);
    }

    private Step reach(int iteration, int index) {
        Ints path = run.paths(iteration).get(index);
        int u = path.get(path.size() - 1);
        Diagram.Sets picking = sets.picking(iteration);
        List<VertexGroup> live = picking.groups().stream()
                .filter(group -> group.status() != VertexGroup.Status.REMOVED)
                .toList();
        Narration narration = narrate(
                iteration,
                "a fill edge",
                w -> explain(w, picking, path) + " So " + w.name(u) + " will be promoted, and "
                        + edge(w, path.get(0), u) + " becomes a fill edge.");
        CodeListing code = code(
                TABS,
                1,
                plain("for each unvisited u"),
                plain("  if a path leads from x to u through"),
                ran("     smaller " + rank + "s than u's", path.slice(1, path.size() - 1)),
                ran("    mark u", Ints.of(u)),
                ran("    if xu is no edge, add it to fill", Ints.of(u)));
        return describe(
                FillPhases.reach(rank),
                iteration,
                narration,
                code,
                picking.with(live, Ints.EMPTY, NONE),
                path,
                index + 1);
    }

    private Step promote(int iteration) {
        int x = order.get(iteration - 1);
        Diagram.Sets after = sets.after(iteration);
        Ints promoted = after.cues().neighbours();
        CodeListing code = code(
                TABS,
                2,
                plain("for each marked u: the neighbours of x,"),
                plain("    and those reached by a path"),
                ran(
                        run.usesWeights()
                                ? "  weight[u] ← weight[u] + 1"
                                : "  append " + words.byNotation("N − i", "N + 1 − i") + " to label[u]",
                        promoted));
        Narration narration = narrate(iteration, "promote", w -> promotion(w, iteration, promoted));
        Phase phase = FillPhases.promote(run.usesWeights(), words.notation());
        return describe(
                phase,
                iteration,
                narration,
                code,
                after,
                Ints.of(x),
                run.reachedIn(iteration).size());
    }

    private String promotion(VertexPhrases w, int iteration, Ints promoted) {
        String x = w.name(order.get(iteration - 1));
        if (promoted.isEmpty()) {
            return iteration == n
                    ? x + " was the last vertex, so the order and the fill are complete."
                    : x + " has no unvisited neighbour, so no " + rank + " changes.";
        }
        Ints fillEnds = run.reachedIn(iteration);
        String gain = run.usesWeights() ? "1 in weight" : w.appendedAndWhy(iteration, order.get(iteration - 1));
        String gains = w.names(promoted) + singularOrPlural(promoted.size(), " gains ", " gain ") + gain;
        int unseen = fillEnds.size() - run.paths(iteration).size();
        if (fillEnds.isEmpty()) {
            return gains + singularOrPlural(promoted.size(), ", as a neighbour of ", ", as neighbours of ") + x
                    + ". No path through smaller " + rank + "s leads further, so there is no fill edge.";
        }
        return (unseen > 0 ? "Further paths make " + count(unseen, "more fill edge", "more fill edges") + ". " : "")
                + gains + ". Through the fill, " + w.names(fillEnds)
                + singularOrPlural(fillEnds.size(), " counts as a neighbour of ", " count as neighbours of ") + x
                + " too.";
    }

    /**
     * Makes a step in which the iteration's first {@code added} fill edges are drawn. It highlights the path from the
     * visited vertex or, if the path is that vertex alone, the edges to its unvisited neighbours.
     */
    private Step describe(
            Phase phase,
            int iteration,
            Narration narration,
            CodeListing code,
            Diagram.Sets shown,
            Ints path,
            int added) {
        int x = path.get(0);
        Ints visited = order.slice(0, iteration);
        IntPredicate unvisited = among(visited).negate();
        Ints fillEnds = run.reachedIn(iteration).slice(0, added);
        Ints marked = Ints.from(
                IntStream.concat(fillEnds.stream(), graph.neighbours(x).stream().filter(unvisited)));
        boolean onPath = path.size() > 1;
        Ints subjects = onPath ? path : startingWith(x, marked);
        GraphHighlights highlights = SearchInGivenOrder.graphHighlights(shown, x)
                .withBadges(numbers(visited))
                .withSubjects(subjects)
                .withLitEdges(
                        onPath
                                ? (u, v) -> path.indexOf(u) >= 0 && path.indexOf(u) + 1 == path.indexOf(v)
                                : (u, v) -> u == x && unvisited.test(v));
        int before = run.fillAfter(iteration - 1);
        boolean promoted = code.tab() == TABS.size() - 1;
        Diagram.Cues cues = new Diagram.Cues(marked, promoted ? marked : Ints.EMPTY, /* next= */ promoted, true);
        return step(
                phase,
                visited,
                x,
                new StepContent(
                        narration,
                        code,
                        arrays(iteration, shown, subjects, marked, promoted),
                        ranking(shown.withCues(cues), highlights),
                        FillRun.overlay(
                                fill, before + added, index -> index >= (onPath ? before + added - 1 : before))));
    }

    private ArrayTable arrays(int iteration, Diagram.Sets shown, Ints leading, Ints marked, boolean promoted) {
        IntPredicate isMarked = among(marked);
        int x = iteration == 0 ? NONE : order.get(iteration - 1);
        IntFunction<String> edgeOrPath = v -> graph.adjacent(x, v) ? "edge" : "path";
        return table(
                leading,
                numberRow(order.slice(0, iteration)),
                SearchInGivenOrder.row(shown, run.usesWeights() ? "weight" : "set", v -> promoted && isMarked.test(v)),
                row("marked through", v -> isMarked.test(v) ? edgeOrPath.apply(v) : "", v -> !promoted));
    }

    private String explain(VertexPhrases w, Diagram.Sets before, Ints path) {
        IntFunction<Optional<VertexGroup>> groups = SearchInGivenOrder.groupsOf(before);
        Ints inner = path.slice(1, path.size() - 1);
        int u = path.get(path.size() - 1);
        String theirs = inner.size() == 1 ? " " + rankOf(w, groups.apply(inner.get(0))) + " is" : "s are all";
        return w.name(path.get(0)) + " reaches " + w.name(u) + " through " + w.names(inner) + ", whose " + rank + theirs
                + " smaller than the " + rankOf(w, groups.apply(u)) + " of " + w.name(u) + ".";
    }

    private static String rankOf(VertexPhrases w, Optional<VertexGroup> group) {
        VertexGroup.Rank rank = group.orElseThrow().rank();
        return rank instanceof VertexGroup.Rank.Label label
                ? w.label(label.numbers().get())
                : Integer.toString(((VertexGroup.Rank.Weight) rank).count());
    }

    private Narration narrate(int iteration, String what, Function<VertexPhrases, String> text) {
        return words.narrate(run.name() + " · iteration " + iteration + " of " + n + ": " + what, text);
    }

    private static String edge(VertexPhrases w, int u, int v) {
        return w.name(u) + "–" + w.name(v);
    }

    /** Returns the step that shows the whole fill, and why none of its edges can be left out. */
    Step result() {
        Arc first = fill.get(0);
        Ints square = run.squareAround(first);
        Narration narration = words.narrate(
                run.name() + " · " + count(fill.size(), "fill edge", "fill edges"),
                w -> "With "
                        + w.list(
                                fill.size(),
                                i -> edge(w, fill.get(i).tail(), fill.get(i).head())) + " the graph is chordal. "
                        + singularOrPlural(
                                fill.size(),
                                "The edge is needed: without it, ",
                                "None can be dropped: without the first, ")
                        + w.cycle(square) + " is a hole."
                        + singularOrPlural(fill.size(), "", " Another order may still need fewer."));
        CodeListing code = code(
                List.of("minimal"),
                0,
                lit("add the fill: " + words.byNotation("the order", "σ") + " is a PEO now", true),
                ran("for each fill edge xu", Ints.of(first.tail(), first.head())),
                plain("  two common neighbours are not joined"),
                ran("  so without xu there is a hole", square));
        GraphHighlights highlights = GraphHighlights.of(
                        v -> square.contains(v) ? VertexColour.SHADE_2 : VertexColour.PLAIN)
                .withBadges(numbers(order))
                .withSubjects(square);
        Diagram diagram = new Diagram.AfterVerdict(
                        "The filled graph, in " + words.byNotation("the order of " + run.name(), "the order σ"),
                        "dashed: the fill",
                        new SidePicture.OrderOnLine(words.notation().written(order), run.filled()),
                        highlights.withLitEdges((u, v) -> !graph.adjacent(u, v)))
                .withAnswer(true, "Chordal now");
        ArrayTable table = table(
                square,
                numberRow(order),
                row("fill edges", v -> Integer.toString(run.filled().degree(v) - graph.degree(v)), v -> false));
        return step(
                FillPhases.MINIMAL,
                order,
                NONE,
                new StepContent(
                        narration,
                        code,
                        table,
                        diagram,
                        FillRun.overlay(fill, fill.size(), index -> index == 0 || fill.size() <= MAX_BOLD_EDGES)));
    }

    @Override
    protected List<Question> ask(int index, Step shown) {
        int iteration = iterationAt(index);
        if (index == visitStep[iteration]) {
            return sets.whoIsNext(iteration, shown);
        }
        int x = order.get(iteration - 1);
        Ints unvisited = order.slice(iteration, n);
        if (index > visitStep[iteration] + 1
                || iteration == 1
                || unvisited.stream().allMatch(v -> graph.adjacent(x, v))) {
            return List.of();
        }
        Ints fillEnds = run.reachedIn(iteration);
        Step backdrop = prompting(
                shown,
                "the fill",
                w -> w.name(x)
                        + " is visited. To which vertices will it get a fill edge? Click them all, or answer none.");
        Diagram.Sets picking = sets.picking(iteration);
        return List.of(whichVertices(
                Question.Kind.FILL,
                backdrop,
                x,
                Ints.from(unvisited.stream().sorted()),
                fillEnds,
                w -> fillEnds.isEmpty()
                        ? "Beyond its own neighbours, " + w.name(x) + " reaches no vertex through " + rank
                                + "s that are all smaller than that vertex's."
                        : explain(w, picking, run.paths(iteration).get(0))
                                + likewise(w, fillEnds.slice(1, fillEnds.size()))));
    }

    /** Returns a sentence that names the other ends of fill edges, whose paths are not spelt out. */
    private static String likewise(VertexPhrases w, Ints others) {
        return others.isEmpty() ? "" : " Likewise " + w.names(others) + ".";
    }
}
