package lexstep.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lexstep.algorithm.ProofCheck;
import lexstep.algorithm.Ties.Rule;
import lexstep.algorithm.Verdict;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.runs.Traces;
import lexstep.testing.TestGraphs;
import lexstep.trace.ArrayTable.Mark;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelTraceTest {
    @Test
    void isRightOnSmallGraphsUnderShuffledThreads() {
        // The devices' tests walk every graph on six vertices; reading their memory is checked on a sample of those.
        Random random = new Random(6);
        Runs.upTo(6)
                .filter(graph -> graph.vertexCount() < 6 || random.nextInt(10) == 0)
                .forEach(graph -> check(graph, Runs.tied(Rule.RACE, 0)));
    }

    @Test
    void isRightUnderTheOtherTies() {
        Runs.upTo(4).forEach(graph -> {
            check(graph, Runs.CPU);
            check(graph, Runs.tied(Rule.RANDOM, graph.edgeCount()));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "31, DENSE, LOWEST",
        "64, CHORDAL, RACE",
        "129, SPARSE, RANDOM",
        "257, TREE, RACE",
        "300, CHORDAL, LOWEST"
    })
    void isRightOnLargerGraphs(int n, Generators.Kind kind, Rule rule) {
        check(Generators.generate(kind, n, n), Runs.tied(rule, n));
    }

    @Test
    void showsTheRaceOfKernel2() {
        try (Trace trace = Traces.open(TestGraphs.firstSample(), Runs.CPU)) {
            Step step = trace.step(6);
            assertThat(Runs.groups(step)).extracting(VertexGroup::name).containsExactly("S1", "S3", "S2", "S4");
            assertThat(Runs.groups(step).get(3).losers()).containsExactly("[b][d]");
            assertThat(rows(step))
                    .containsExactly(
                            "Adj[b][x]: 1 0 1 1 1 0 0 0",
                            "label[x]: _ _ S2 S2 S1 S1 S2 S1",
                            "next_label[label[x]]: _ _ S4! ([b][d]) S3! S3 S4 S3",
                            "next_label[b][x]: _ _ NULL! (NULL) S2! _ _ _",
                            "counter[b][x]: _ _ 0 _ 0 _ _ _");
            assertThat(step.narration().text())
                    .contains("c, d and e are neighbours of b", "c and d race for the arrow of S2: c wins");
        }
    }

    @Test
    void showsWhoRanEachLine() {
        try (Trace trace = Traces.open(TestGraphs.firstSample(), Runs.CPU)) {
            assertThat(ranBy(trace, 7)).containsExactly("", "cde", "", "cdefgh", "cdefgh");
            assertThat(ranBy(trace, 12)).containsExactly("", "defgh", "", "fg", "", "d");
            assertThat(trace.step(7).code().source().get(0)).contains("kernel3");
            assertThat(rows(trace.step(7)))
                    .contains("label[x]: _ _ S4! S4! S3! S1 S2 S1", "counter[b][x]: _ _ 1! _ 1! _ _ _");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a              | 0  | a is the only vertex
        a b            | 0  | Both vertices
        ab c           | 2  | b is the only unvisited neighbour of a
        ab c           | 3  | b is a neighbour of a, so it moves
        ab c           | 6  | b has no unvisited neighbour
        ab c           | 9  | c has no visited neighbour, so it starts a new component
        ab c           | 12 | the order is complete
        ab ac          | 4  | The empty set S1 has no arrow pointing to it
        ab ac          | 4  | b and c share the last set, S2, and race
        ab ac bc bd    | 6  | c and d are neighbours of b and sit in different sets
        ab bc cd       | 8  | An arrow jumps over the empty set S2
        ab bc cd da    | 21 | d is not joined to b
        ab bc cd da    | 22 | a cycle of 4 vertices with no chord
        ab ac ad bc bd be bf | 6 | In 2 sets they race for the arrow: e and c win
        """)
    void narratesEachCase(String edges, int step, String words) {
        try (Trace trace = Traces.open(TestGraphs.letters(edges), Runs.CPU)) {
            assertThat(trace.step(step).narration().text()).contains(words);
        }
    }

    @Test
    void parallelMcsSortsTheVerticesByVisitedNeighbours() {
        Runs.awkward().forEach(graph -> {
            try (Trace trace = Traces.open(graph, Runs.tied(Rule.RACE, 0).withAlgorithm(Algorithm.PARALLEL_MCS))) {
                List<Step> steps = Runs.steps(trace);
                steps.subList(0, trace.outline().prepareStep()).forEach(step -> checkBuckets(graph, step));
                checkProof(graph, steps.subList(trace.outline().prepareStep(), steps.size()));
            }
        });
    }

    private static void checkBuckets(Graph graph, Step step) {
        List<VertexGroup> buckets = Runs.groups(step);
        int members = 0;
        for (VertexGroup bucket : buckets) {
            for (int x : bucket.members().toArray()) {
                int visited = (int)
                        step.order().stream().filter(v -> graph.adjacent(v, x)).count();
                assertEquals(new VertexGroup.Rank.Weight(visited), bucket.rank());
                members++;
            }
        }
        assertEquals(graph.vertexCount() - step.order().size(), members);
        if (step.phase().equals("kernel3") && members > 0) {
            assertEquals(buckets.get(buckets.size() - 1).members(), ((Diagram.Sets) step.diagram()).contenders());
        }
    }

    private static void check(Graph graph, RunOptions options) {
        try (Trace trace = Traces.open(graph, options)) {
            List<Step> steps = Runs.steps(trace);
            Ints order = steps.get(steps.size() - 1).order();
            assertTrue(TestGraphs.hasPropertyLb(graph, order));
            steps.subList(0, trace.outline().prepareStep()).forEach(new LabelOracle(graph, order)::check);
            checkProof(graph, steps.subList(trace.outline().prepareStep(), steps.size()));
        }
    }

    /** Checks the steps from the preparation on against the definitions. */
    static void checkProof(Graph graph, List<Step> steps) {
        Ints order = steps.get(0).order();
        for (int place = 0; place < order.size(); place++) {
            int v = order.get(place);
            Ints left = Ints.from(order.slice(0, place).stream().filter(y -> graph.adjacent(v, y)));
            int parent = left.isEmpty() ? Graph.NONE : left.get(left.size() - 1);
            Ints missing = Ints.from(left.stream().filter(y -> y != parent && !graph.adjacent(parent, y)));
            Diagram.Tested test = (Diagram.Tested) steps.get(1 + place).diagram();
            assertEquals(new Diagram.Tested(v, left, parent, missing, test.failed()), test);
            assertEquals(!missing.isEmpty(), test.failed().contains(v));
            assertEquals(
                    parent,
                    ((Diagram.Prepared) steps.get(0).diagram()).parents().get(v));
        }
        Verdict verdict = ((Diagram.Concluded) steps.get(1 + order.size()).diagram())
                .verdict()
                .orElseThrow();
        assertEquals(TestGraphs.chordalByJGraphT(graph), verdict instanceof Verdict.Chordal);
        assertEquals(Optional.empty(), ProofCheck.flaw(graph, verdict));
    }

    private static List<String> ranBy(Trace trace, int step) {
        return trace.step(step).code().lines().stream()
                .map(line -> String.join("", trace.graph().names(line.ranBy())))
                .toList();
    }

    /** Spells out the table: _ is blank, ! is written and brackets mean lost. */
    private static List<String> rows(Step step) {
        return step.table().rows().stream()
                .map(row -> IntStream.range(0, 8)
                        .mapToObj(row.cells())
                        .map(cell -> cell.mark() == Mark.LOST
                                ? "(" + cell.text() + ")"
                                : cell.text().isEmpty() ? "_" : cell.text() + (cell.mark() == Mark.WRITTEN ? "!" : ""))
                        .reduce(row.name() + ":", (line, cell) -> line + " " + cell))
                .toList();
    }
}
