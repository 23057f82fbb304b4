package lexstep.trace.followup.cliquetree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import lexstep.algorithm.FillSearch;
import lexstep.algorithm.McsM;
import lexstep.algorithm.Triangulation;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.EdgeOverlay.Emphasis;
import lexstep.trace.followup.FollowUpStage;

/** A finished run of LEX M or MCS-M, together with the paths that explain its fill edges, each of which gets a step. */
final class FillRun {
    /**
     * Only this many fill edges of an iteration get a step each. The rest appear together, or a large graph would have
     * a million steps.
     */
    private static final int MAX_PATHS = 6;

    private final Graph filled;
    private final Triangulation triangulation;
    private final boolean usesWeights;
    private final List<List<Ints>> paths = new ArrayList<>();
    private final int[] fillAfter;

    FillRun(Graph graph, FillSearch search) {
        usesWeights = search instanceof McsM;
        fillAfter = new int[graph.vertexCount() + 1];
        for (int iteration = 1; iteration <= graph.vertexCount(); iteration++) {
            int x = search.pick();
            search.update();
            Ints fillEnds = Ints.from(search.promoted().stream().filter(u -> !graph.adjacent(x, u)));
            paths.add(
                    fillEnds.stream().limit(MAX_PATHS).mapToObj(search::pathTo).toList());
            fillAfter[iteration] = fillAfter[iteration - 1] + fillEnds.size();
        }
        triangulation = search.triangulate();
        filled = graph.plus(triangulation.fill());
    }

    String name() {
        return usesWeights ? "MCS-M" : "LEX M";
    }

    /** Tells whether vertices have weights rather than labels. */
    boolean usesWeights() {
        return usesWeights;
    }

    Graph filled() {
        return filled;
    }

    Triangulation triangulation() {
        return triangulation;
    }

    /** Returns the paths to the first of an iteration's fill edges. Iterations count from 1. */
    List<Ints> paths(int iteration) {
        return paths.get(iteration - 1);
    }

    /** Returns how many fill edges there are after an iteration. */
    int fillAfter(int iteration) {
        return fillAfter[iteration];
    }

    /** Returns the far ends of an iteration's fill edges. */
    Ints reachedIn(int iteration) {
        return Ints.from(triangulation.fill().subList(fillAfter[iteration - 1], fillAfter[iteration]).stream()
                .mapToInt(Arc::head));
    }

    /**
     * Returns an overlay of the first {@code count} fill edges, in which those whose index is {@code fresh} stand out.
     */
    static EdgeOverlay overlay(List<Arc> fill, int count, IntPredicate fresh) {
        return new EdgeOverlay(FollowUpStage.lazily(
                count,
                index -> new EdgeOverlay.Link(
                        fill.get(index).tail(),
                        fill.get(index).head(),
                        EdgeOverlay.Kind.ADDED,
                        fresh.test(index) ? Emphasis.FRESH : Emphasis.SETTLED)));
    }

    /**
     * Returns the cycle of four that would be a hole without this fill edge. The common neighbours of the edge's ends
     * are not a clique, so the one visited last is not adjacent to some other one.
     */
    Ints squareAround(Arc edge) {
        Graph filled = filled();
        Ints common = Ints.from(triangulation().order().stream()
                .filter(v -> filled.adjacent(edge.tail(), v) && filled.adjacent(edge.head(), v)));
        int last = common.get(common.size() - 1);
        int other = common.stream()
                .filter(v -> v != last && !filled.adjacent(last, v))
                .findFirst()
                .orElseThrow();
        return Ints.of(edge.tail(), other, edge.head(), last);
    }
}
