package lexstep.homework.question;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.Orders;
import lexstep.algorithm.ProofCheck;
import lexstep.algorithm.Verdict;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Asks for a largest clique of a chordal graph, or for a hole of any other. */
record ProofQuestion() implements Question {
    private static final int SHORTEST_HOLE = 4;

    @Override
    public String column() {
        return "proof";
    }

    @Override
    public String task() {
        return "If the graph is chordal, write the vertices of a largest clique. If it is not, write the vertices of a"
                + " hole, which is a cycle of four or more vertices without a chord. Put commas between them.";
    }

    @Override
    public String modelAnswer(Graph graph) {
        Verdict verdict = Chordality.test(graph);
        return Orders.format(
                graph, verdict instanceof Verdict.Chordal yes ? yes.clique() : ((Verdict.NotChordal) verdict).hole());
    }

    @Override
    public void check(Graph graph, String answer, Map<String, String> allAnswers) throws Mistake, UnreadableAnswer {
        Ints given = TypedAnswers.vertexSet(graph, answer);
        Verdict verdict = Chordality.test(graph);
        boolean isClique = VertexSets.missingEdge(graph, given).isEmpty();
        if (verdict instanceof Verdict.Chordal chordal) {
            if (!isClique && !saysChordal(allAnswers).orElse(true)) {
                throw whyNoHole(graph, given);
            }
            checkLargestClique(graph, given, chordal.clique());
        } else if (isClique && saysChordal(allAnswers).orElse(true)) {
            throw new Mistake(
                    "gives a clique where a hole is needed", "The graph is not chordal, so a hole is needed.");
        } else if (ProofCheck.flaw(graph, new Verdict.NotChordal(verdict.order(), alongEdges(graph, given)))
                .isPresent()) {
            throw whyNoHole(graph, given);
        }
    }

    /** The student's verdict changes no mark here. It only tells whether a wrong proof was meant as a clique. */
    private static Optional<Boolean> saysChordal(Map<String, String> allAnswers) {
        String column = ClassQuestion.CHORDAL.column();
        try {
            return Optional.of(TypedAnswers.yesOrNo(allAnswers.getOrDefault(column, ""), column));
        } catch (UnreadableAnswer unclear) {
            return Optional.empty();
        }
    }

    private static void checkLargestClique(Graph graph, Ints given, Ints largest) throws Mistake {
        VertexSets.requireClique(graph, given);
        if (given.size() < largest.size()) {
            throw new Mistake(
                    "gives a clique that is not a largest one",
                    VertexSets.braced(graph, given) + " is a clique, but " + VertexSets.braced(graph, largest)
                            + " is larger.");
        }
    }

    /** Puts the vertices in the order of a walk along edges, since a hole may be written as a set, in any order. */
    private static Ints alongEdges(Graph graph, Ints vertices) {
        int[] walk = vertices.toArray();
        for (int place = 1; place < walk.length; place++) {
            int last = walk[place - 1];
            int next = IntStream.range(place, walk.length)
                    .filter(later -> graph.adjacent(last, walk[later]))
                    .findFirst()
                    .orElse(place);
            int displaced = walk[place];
            walk[place] = walk[next];
            walk[next] = displaced;
        }
        return Ints.wrap(walk);
    }

    private static Mistake whyNoHole(Graph graph, Ints cycle) {
        String names = Orders.format(graph, cycle);
        int size = cycle.size();
        if (size < SHORTEST_HOLE) {
            return new Mistake(
                    "gives a hole that is too short", names + " is no hole: a hole has at least four vertices.");
        }
        for (int place = 0; place < size; place++) {
            Arc side = new Arc(cycle.get(place), cycle.get((place + 1) % size));
            if (!graph.adjacent(side.tail(), side.head())) {
                return new Mistake(
                        "gives a hole that is no cycle",
                        VertexSets.both(graph, side) + " are not adjacent, so " + names + " is no cycle.");
            }
        }
        Arc chord = VertexSets.pairs(cycle).stream()
                .filter(pair -> graph.adjacent(pair.tail(), pair.head()))
                .filter(pair -> {
                    int apart = Math.abs(cycle.indexOf(pair.tail()) - cycle.indexOf(pair.head()));
                    return apart > 1 && apart < size - 1;
                })
                .findFirst()
                .orElseThrow();
        return new Mistake(
                "gives a hole that has a chord",
                VertexSets.both(graph, chord) + " are adjacent, so the cycle " + names
                        + " has a chord and is no hole.");
    }
}
