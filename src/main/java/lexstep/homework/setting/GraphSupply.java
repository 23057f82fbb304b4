package lexstep.homework.setting;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.algorithm.SequentialSearch;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;

/** Draws random graphs until one makes a fair homework and is not isomorphic to any that was handed out before. */
final class GraphSupply {
    /** If this many candidates in a row are of no use, the graphs of this size count as used up. */
    private static final int MAX_CANDIDATES = 400_000;

    /** From this size on, there are enough graphs to insist on holes of five or more, and on a clique of four. */
    private static final int ROOMY_VERTICES = 9;

    private static final int MAX_MOVED_EDGES = 2;
    private static final int REFINEMENT_ROUNDS = 4;

    private final int vertices;
    private final int middleEdgeCount;
    private final Set<Long> fingerprints = new HashSet<>();

    GraphSupply(int vertices, List<Graph> handedOut) {
        this.vertices = vertices;
        middleEdgeCount = 2 * vertices - 3;
        handedOut.forEach(graph -> fingerprints.add(fingerprint(graph)));
    }

    /** Returns a new graph, or nothing if no more of this size can be found. */
    Optional<Graph> next(boolean chordal, Random random) {
        for (int tried = 0; tried < MAX_CANDIDATES; tried++) {
            Cancellation.check();
            Candidate candidate = Candidate.chordal(vertices, random);
            if (Math.abs(candidate.edgeCount() - middleEdgeCount) > 1) {
                continue;
            }
            for (int moves = chordal ? 0 : 1 + random.nextInt(MAX_MOVED_EDGES); moves > 0; moves--) {
                candidate.moveAnEdge(random);
            }
            if (hasNoEasyPart(candidate) && (chordal || hasOnlyHiddenHoles(candidate))) {
                Graph graph = candidate.toGraph();
                long fingerprint = fingerprint(graph);
                if (!fingerprints.contains(fingerprint) && takesRealWork(graph)) {
                    fingerprints.add(fingerprint);
                    return Optional.of(graph);
                }
            }
        }
        return Optional.empty();
    }

    /** A vertex that is adjacent to all others splits nothing, and a leaf takes no thought, so few are allowed. */
    private boolean hasNoEasyPart(Candidate candidate) {
        return candidate.isConnected()
                && candidate.degrees().allMatch(degree -> degree < vertices - 1)
                && candidate.degrees().filter(degree -> degree == 1).count() <= vertices / 6;
    }

    private boolean hasOnlyHiddenHoles(Candidate candidate) {
        List<Ints> holes = candidate.holes();
        int shortest = vertices >= ROOMY_VERTICES ? 5 : 4;
        return !holes.isEmpty()
                && holes.stream().allMatch(hole -> hole.size() >= shortest && crossesItself(hole))
                && holes.stream().flatMapToInt(Ints::stream).distinct().allMatch(candidate::isInATriangle);
    }

    /**
     * The vertices are drawn round a circle in alphabetical order. A hole that follows that order, upwards or downwards
     * from its lowest vertex, is drawn as a plain polygon, which the eye finds at once.
     */
    private static boolean crossesItself(Ints hole) {
        long risingSteps = IntStream.range(2, hole.size())
                .filter(place -> hole.get(place - 1) < hole.get(place))
                .count();
        return risingSteps > 0 && risingSteps < hole.size() - 2;
    }

    private boolean takesRealWork(Graph graph) {
        boolean anyTriangleWillDo = Chordality.test(graph) instanceof Verdict.Chordal chordal
                && chordal.clique().size() <= 3;
        return !(anyTriangleWillDo && vertices >= ROOMY_VERTICES)
                && IntStream.range(0, vertices).allMatch(start -> searchSplitsAndChooses(graph, start));
    }

    /**
     * Tells whether the search from a vertex meets a tie after its start, and splits a set of vertices that it has
     * reached before. Such a split is what makes LexBFS differ from BFS.
     */
    private static boolean searchSplitsAndChooses(Graph graph, int start) {
        SequentialSearch search = new PartitionLexBfs(graph, Ties.LOWEST.withStart(OptionalInt.of(start)));
        Set<Integer> reached = new HashSet<>();
        boolean chooses = false;
        boolean splits = false;
        for (int iteration = 1; iteration <= graph.vertexCount(); iteration++) {
            chooses |= iteration > 1 && search.contenders().size() > 1;
            Ints neighbours = graph.neighbours(search.pick());
            for (Ints set : search.groups()) {
                long moving = set.stream().filter(neighbours::contains).count();
                splits |= moving > 0 && moving < set.size() && reached.contains(set.get(0));
            }
            search.update();
            reached.addAll(neighbours.toList());
        }
        return chooses && splits;
    }

    /**
     * Returns a number that does not depend on the names of the vertices, found by colour refinement: in each round, a
     * vertex's colour is mixed with those of its neighbours. Isomorphic graphs always get the same number. The few other
     * graphs that share a number are merely passed over.
     */
    private static long fingerprint(Graph graph) {
        long[] colours = new long[graph.vertexCount()];
        for (int round = 0; round < REFINEMENT_ROUNDS; round++) {
            long[] next = new long[colours.length];
            for (int v = 0; v < colours.length; v++) {
                long around = 0;
                for (int u : graph.neighbours(v).toArray()) {
                    around += Hashes.scramble(colours[u] + 1);
                }
                next[v] = Hashes.scramble(colours[v] ^ Hashes.scramble(around));
            }
            colours = next;
        }
        return Arrays.stream(colours).sum();
    }
}
