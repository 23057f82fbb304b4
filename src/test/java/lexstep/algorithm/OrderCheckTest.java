package lexstep.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.OrderCheck.Witness;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;

@Slow
class OrderCheckTest {
    /** One order of all labelled graphs amounts to all orders of all graphs. */
    @Test
    void anOrderWithAVertexTwiceIsRefusedWhereverItStands() {
        Graph path = TestGraphs.letters("ab bc");
        for (Ints order : List.of(Ints.of(0, 0, 1), Ints.of(2, 1, 2), Ints.of(1, 0, 0), Ints.of(0, 2, 2))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new PeoTest(path, order))
                    .withMessageContaining("given twice");
        }
    }

    @Test
    void agreesWithTheDefinitionsOnEveryOrderOfSixVertices() {
        Ints order = Ints.of(3, 0, 5, 1, 4, 2);
        TestGraphs.allLabelled(6).forEach(graph -> {
            OrderCheck check = new OrderCheck(graph, order);
            Definitions truth = new Definitions(graph, order);
            assertThat(List.of(Property.values()).stream().map(check::has).toList())
                    .isEqualTo(List.of(
                            truth.propertyB(),
                            truth.propertyLb(),
                            truth.maximumCardinality(),
                            truth.perfectElimination()));
            for (Property property : Property.values()) {
                check.witness(property)
                        .ifPresent(witness ->
                                assertThat(breaks(truth, property, witness)).isTrue());
            }
        });
    }

    private static boolean breaks(Definitions truth, Property property, Witness witness) {
        int[] at = witness.vertices().stream().map(truth.order()::indexOf).toArray();
        int a = at[0];
        int b = at[1];
        int c = at[at.length - 1];
        boolean drawnRight = witness.edges().stream()
                        .allMatch(pair -> truth.graph().adjacent(pair.earlier(), pair.later()))
                && witness.missing().stream().noneMatch(pair -> truth.graph().adjacent(pair.earlier(), pair.later()));
        boolean pattern = a < b && b < c && truth.edge(a, c) && !truth.edge(a, b);
        return drawnRight
                && switch (property) {
                    case BFS -> pattern && truth.weight(b, a) == 0;
                    case LEXBFS ->
                        pattern && IntStream.range(0, a).noneMatch(d -> truth.edge(d, b) && !truth.edge(d, c));
                    case MCS -> a < b && truth.weight(a, a) < truth.weight(b, a);
                    case PEO -> pattern && truth.edge(b, c);
                };
    }

    @Test
    void explainsWithTheNames() {
        Graph graph = TestGraphs.letters("ab ac ad bd cd");
        OrderCheck check = new OrderCheck(graph, Orders.parse(graph, "a,b,c,d"));
        assertThat(check.has(Property.BFS)).isTrue();
        assertThat(check.witness(Property.LEXBFS).orElseThrow().sentence())
                .startsWith("b is the first vertex that tells c from d");
        assertThat(check.witness(Property.MCS).orElseThrow().sentence())
                .startsWith("When c is taken it has 1 visited neighbour, but d has 2.");
        assertThat(check.witness(Property.PEO).orElseThrow().sentence()).startsWith("b and c are left neighbours of d");
    }

    @Test
    void readsOrdersAsPeopleTypeThem() {
        Graph graph = TestGraphs.letters("ab bc");
        for (String text : List.of("c,a,b", " c , a,b, ", "c a  b", "c\r\na\nb\n", "\"c\", a, \"b\"")) {
            assertThat(Orders.parse(graph, text)).as(text).isEqualTo(Ints.of(2, 0, 1));
        }
        assertThat(Orders.parseBeginning(graph, "b,")).isEqualTo(Ints.of(1));
    }

    @Test
    void readsBackAnyNames() {
        GraphBuilder builder = new GraphBuilder();
        List.of("Paris, Texas", "Jean Valjean", " padded ", "", "5\" disk", "\"", "two\nlines", "100%s")
                .forEach(builder::vertex);
        Graph graph = builder.build();
        Ints order = Ints.from(IntStream.range(0, graph.vertexCount())).reversed();
        assertThat(Orders.parse(graph, Orders.format(graph, order))).isEqualTo(order);
    }

    @Test
    void saysWhatIsWrongWithAnOrder() {
        Graph graph = TestGraphs.letters("ab bc d e f g h i j k l");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Orders.parse(graph, "a,x"))
                .withMessage("the graph has no vertex \"x\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Orders.parse(graph, "a,b,a"))
                .withMessage("the order has \"a\" twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Orders.parse(graph, "b,a"))
                .withMessage("the order leaves out c, d, e, f, g, h, i, j and 2 more");
    }
}
