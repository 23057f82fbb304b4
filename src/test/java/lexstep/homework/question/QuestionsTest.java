package lexstep.homework.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.homework.Homework;
import lexstep.support.SeededRandom;
import lexstep.testing.TestGraphs;
import lexstep.trace.Notation;
import lexstep.trace.run.FollowUp;
import org.jgrapht.alg.clique.BronKerboschCliqueFinder;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionsTest {
    private static final List<Question> ALL = Questions.of(Notation.PAPER, Set.of(FollowUp.values()));

    /** The house is a square a, b, d, c under the roof e. The fan is chordal, with the largest clique a, b, c, d. */
    private static final Map<String, Graph> GRAPHS =
            Map.of("house", graph(5, "ab ac bd cd ce de"), "fan", graph(6, "ab ac ad bc bd cd ce de ef"));

    @ParameterizedTest(name = "{0}, {1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            fan | order | a,b,c,d,e,f | right
            fan | order | F E D C B A | right
            fan | order | a -> b → c => d; e > f. | right
            fan | order | abcdef | right
            fan | order | Order: [a, b, c, d, e, and f] | right
            fan | order | $a \\to b \\to c \\to d \\to e \\to f$ | right
            fan | order | 𝑎，𝑏，𝑐，𝑑，𝑒，𝑓 | right
            fan | order | c,e,a,d,b,f | is a BFS order, but ignores a larger label
            fan | order | a,e,b,c,d,f | is not even a BFS order
            fan | order | f,e,b,a,d,c | is written backwards
            fan | order | a,b,c,d,e | does not hold every vertex once
            fan | order | a,b,c,d,e,f,a | does not hold every vertex once
            fan | order | a,b,c,d,e,z | names a vertex that the graph lacks
            fan | order | 1,2,3,4,5,6 | unreadable
            fan | order | f <- e <- d <- c <- b <- a | unreadable
            fan | order | see my paper | unreadable
            fan | order | 1. a 2. b 3) c 4: d 5. e 6. f | right
            fan | order | a=1, b=2, c=3, d=4, e=6, f=5 | unreadable
            fan | order | #NAME? | unreadable
            fan | chordal | Y | right
            fan | chordal | Yes. | right
            fan | chordal | TRUE | right
            fan | chordal | It is chordal | right
            fan | chordal | yes, there is no hole | right
            fan | chordal | not chordal | says no for a graph that is chordal
            fan | chordal | yes/no | unreadable
            fan | chordal | no idea | unreadable
            fan | chordal | no hole | unreadable
            fan | chordal | No holes, so it is chordal | unreadable
            fan | chordal | no chordless cycle | unreadable
            fan | chordal | it is | right
            house | chordal | it isn't | right
            house | chordal | no, hole: a b d c | right
            house | proof | C4: a, b, d, c | right
            house | proof | It contains a hole: b, d, c, a | right
            fan | proof | K4 = {a, b, c, d} | right
            fan | proof | b, c, d (a clique) | gives a clique that is not a largest one
            fan | chordal | ? | unreadable
            house | chordal | n | right
            house | chordal | No, it has a hole | right
            house | chordal | non-chordal | right
            house | chordal | it isn't chordal | right
            house | chordal | chordal | says yes for a graph that is not chordal
            house | proof | a-b-d-c-a | right
            house | proof | hole: {A, B, C, D} | right
            house | proof | a-b, b-d, d-c, c-a | right
            house | proof | a,b,d,e,c | gives a hole that has a chord
            house | proof | a,b,e,c | gives a hole that is no cycle
            house | proof | a,b,d | gives a hole that is too short
            house | proof | c,d,e | gives a clique where a hole is needed
            house | proof | b d c a is a hole | right
            house | proof | A hole: c, d, e | gives a clique where a hole is needed
            fan | proof | a largest clique is b, c, d (size 3) | gives a clique that is not a largest one
            fan | proof | e.g. a, b, c, d | right
            fan | proof | no hole, so a b c d | unreadable
            fan | proof | dead beef | unreadable
            fan | proof | clique dcba | right
            fan | proof | c,d,e | gives a clique that is not a largest one
            fan | proof | a,c,d,e | gives a clique that lacks an edge
            fan | interval | yes | right
            house | interval | not an interval graph | right
            house | permutation | yes | right
            house | fill | a-d | right
            house | fill | (c, b) | right
            house | fill | ad, bc | is not minimal
            house | fill | none | leaves a hole
            house | fill | a-b | has an edge that is not new
            fan | fill | – | right
            fan | clique_tree | {a,b,c,d}, {c,d,e}, {e,f} | right
            fan | clique_tree | cde abcd ef | right
            fan | clique_tree | e, f; c, d, e; a, b, c, d | right
            fan | clique_tree | C1 = (e f), C2 = (c d e), C3 = (a b c d) | right
            fan | clique_tree | abcd, ef, cde | lists the cliques in an order that no clique tree has
            fan | clique_tree | abcd, cde | leaves out a clique
            fan | clique_tree | abc, cde, ef | has a clique that is not maximal
            house | clique_tree | abd, acd, cde | builds on a wrong fill
            fan | independent_set | b f | right
            fan | independent_set | a | is not a largest one
            fan | independent_set | e f | is not independent
            house | independent_set | None | right
            house | orientation | a,b,c,d,e | is not transitive
            house | orientation | none | says none although there is one
            """)
    void readsWhatStudentsType(String graph, String column, String answer, String expected) {
        assertThat(outcome(question(column), GRAPHS.get(graph), answer, Map.of()))
                .isEqualTo(expected);
    }

    @Test
    void theTextbooksOrderIsSigma() {
        Question order = new OrderQuestion(Notation.TEXTBOOK);
        assertThat(outcome(order, GRAPHS.get("fan"), "σ = (f, e, b, a, d, c)", Map.of()))
                .isEqualTo("right");
        assertThat(outcome(order, GRAPHS.get("fan"), "c d a b e f", Map.of())).isEqualTo("is written backwards");
    }

    @Test
    void theModelAnswersAreRight() {
        for (int seed = 0; seed < 60; seed++) {
            Graph graph = random(9, seed);
            for (Notation notation : Notation.values()) {
                List<Question> questions = Questions.of(notation, Set.of(FollowUp.values()));
                Map<String, String> answers = questions.stream()
                        .collect(Collectors.toMap(Question::column, question -> question.modelAnswer(graph)));
                for (Question question : questions) {
                    assertThat(outcome(question, graph, answers.get(question.column()), answers))
                            .as("seed %d, %s", seed, question.column())
                            .isEqualTo("right");
                }
            }
        }
    }

    @Test
    void anOrderIsRightExactlyIfItHasPropertyLb() {
        Random random = new Random(1);
        int right = 0;
        for (int trial = 0; trial < 1500; trial++) {
            Graph graph = random(6, trial % 30);
            int[] order = IntStream.range(0, 6).toArray();
            SeededRandom.shuffle(order, random);
            boolean accepted = accepts("order", graph, Ints.of(order), "");
            assertThat(accepted).isEqualTo(TestGraphs.hasPropertyLb(graph, Ints.of(order)));
            right += accepted ? 1 : 0;
        }
        assertThat(right).isPositive();
    }

    @Test
    void aProofIsRightExactlyIfItIsALargestCliqueOrAHoleByJGraphT() {
        for (int seed = 0; seed < 16; seed++) {
            Graph graph = random(7, seed);
            var peer = TestGraphs.toJGraphT(graph);
            Set<Set<Integer>> largest = new HashSet<>();
            new BronKerboschCliqueFinder<>(peer).maximumIterator().forEachRemaining(largest::add);
            boolean chordal = TestGraphs.chordalByJGraphT(graph);
            for (int bits = 1; bits < 1 << 7; bits++) {
                int members = bits;
                Ints set = Ints.from(IntStream.range(0, 7).filter(v -> (members >> v & 1) == 1));
                var induced = new AsSubgraph<>(peer, Set.copyOf(set.toList()));
                boolean isHole = set.size() >= 4
                        && set.stream().allMatch(v -> induced.degreeOf(v) == 2)
                        && new ConnectivityInspector<>(induced).isConnected();
                assertThat(accepts("proof", graph, set, bits % 2 == 0 ? "yes" : "no"))
                        .as("seed %d, %s", seed, set)
                        .isEqualTo(chordal ? largest.contains(induced.vertexSet()) : isHole);
            }
        }
    }

    private static boolean accepts(String column, Graph graph, Ints vertices, String verdict) {
        String answer = String.join(" ", graph.names(vertices));
        return outcome(question(column), graph, answer, Map.of("chordal", verdict))
                .equals("right");
    }

    private static Question question(String column) {
        return ALL.stream()
                .filter(each -> each.column().equals(column))
                .findFirst()
                .orElseThrow();
    }

    private static String outcome(Question question, Graph graph, String answer, Map<String, String> others) {
        try {
            question.check(graph, answer, others);
            return "right";
        } catch (Mistake mistake) {
            return mistake.kind();
        } catch (UnreadableAnswer unreadable) {
            return "unreadable";
        }
    }

    /** Returns a path with random further edges. */
    private static Graph random(int vertices, long seed) {
        Random random = SeededRandom.seeded(seed);
        GraphBuilder builder = Homework.letteredVertices(vertices);
        for (int v = 1; v < vertices; v++) {
            for (int u = 0; u < v; u++) {
                if (u == v - 1 || random.nextInt(v - u + 1) == 0) {
                    builder.edge(u, v);
                }
            }
        }
        return builder.build();
    }

    private static Graph graph(int vertices, String edges) {
        GraphBuilder builder = Homework.letteredVertices(vertices);
        for (String edge : edges.split(" ", -1)) {
            builder.edge(edge.substring(0, 1), edge.substring(1));
        }
        return builder.build();
    }
}
