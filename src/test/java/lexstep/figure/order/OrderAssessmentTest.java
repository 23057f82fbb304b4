package lexstep.figure.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.OrderCheck;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.Orders;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Theme;
import lexstep.figure.order.OrderSlide.Mistake;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.layout.Layouts;
import lexstep.testing.FigureChecks;
import lexstep.testing.TestGraphs;
import lexstep.trace.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderAssessmentTest {
    private static final Graph HOUSE = TestGraphs.letters("ab ac bc bd ce de");

    @Test
    void aBeginningIsWrongOnlyIfEveryWayOfGoingOnIs() {
        List<Ints> orders =
                beginnings(Ints.EMPTY).filter(order -> order.size() == 5).toList();
        beginnings(Ints.EMPTY).forEach(beginning -> {
            OrderAssessment marking = mark(HOUSE, Orders.format(HOUSE, beginning));
            List<OrderCheck> completions = orders.stream()
                    .filter(order -> order.slice(0, beginning.size()).equals(beginning))
                    .map(order -> new OrderCheck(HOUSE, order))
                    .toList();
            for (Property property : Property.values()) {
                boolean hopeless = completions.stream().noneMatch(check -> check.has(property));
                // A search can always go on from a right beginning. A PEO cannot: the house has a hole.
                boolean wrong = property == Property.PEO ? !leftNeighboursAreCliques(beginning) : hopeless;
                assertThat(marking.mistake(property).isPresent()
                                || marking.backwards().contains(property))
                        .as("%s %s", property, beginning)
                        .isEqualTo(wrong);
            }
        });
    }

    @Test
    void unknownRepeatedAndMissingNamesArePointedOut() {
        assertThat(mark(HOUSE, "a, x").remark()).isEqualTo("The graph has no vertex \"x\".");
        assertThat(mark(HOUSE, "a b a").remark()).isEqualTo("The order has \"a\" twice.");
        assertThat(mark(HOUSE, "b, a, d").remark()).isEqualTo("The order leaves out c, e.");
    }

    @Test
    void eachNotationCallsItsOwnDirectionThePeo() {
        OrderAssessment sigma = mark(TestGraphs.letters("ab ac ad bd cd"), "c, d, b, a");
        assertThat(PropertyAnswer.aboutElimination(sigma, Notation.TEXTBOOK, OptionalInt.empty())
                        .heading())
                .isEqualTo("✓ PEO: yes");
        assertThat(PropertyAnswer.aboutElimination(sigma, Notation.PAPER, OptionalInt.empty())
                        .heading())
                .isEqualTo("✓ Textbook PEO: yes");
        assertThat(PropertyAnswer.about(Property.PEO, sigma, Notation.TEXTBOOK).title())
                .isEqualTo("Paper's PEO");
        assertThat(PropertyAnswer.about(Property.LEXBFS, sigma, Notation.TEXTBOOK)
                        .heading())
                .isEqualTo("✓ LexBFS order: yes, as σ");
        assertThat(PropertyAnswer.about(Property.LEXBFS, sigma, Notation.PAPER).heading())
                .isEqualTo("LexBFS order: only backwards");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9, 40, 700})
    void nothingIsClippedOrOverlapping(int n) {
        Graph graph = Layouts.placed(TestGraphs.random(n, 4.0 / (n + 1), n));
        for (AvailableSpace room :
                List.of(new AvailableSpace(614, 660, Theme.LIGHT, 1), new AvailableSpace(1152, 980, Theme.DARK, 2))) {
            OrderSlide slide = new OrderSlide(graph, Notation.PAPER, room);
            for (int length : new int[] {0, n / 2, n}) {
                OrderAssessment marking = mark(graph, Orders.format(graph, Ints.from(IntStream.range(0, length))));
                Keyframe game = slide.frame(marking.elimination().orElseThrow(), OptionalInt.of(n), n - 1);
                assertThat(FigureChecks.faults(game.shapes(), room.width(), room.height()))
                        .isEmpty();
                Stream.concat(
                                Stream.of(Optional.<Mistake>empty()),
                                marking.mistakes().stream().map(Optional::of))
                        .map(mistake -> slide.frame(marking.order(), mistake, n == 0 ? Graph.NONE : 0))
                        .forEach(frame -> assertThat(FigureChecks.faults(frame.shapes(), room.width(), room.height()))
                                .isEmpty());
            }
        }
    }

    @Test
    void aNameInAnotherLetterCaseIsTakenIfOnlyOneVertexCanBeMeant() {
        assertThat(mark(HOUSE, "A b C d e").remark())
                .isEqualTo(mark(HOUSE, "a b c d e").remark());
        GraphBuilder builder = new GraphBuilder();
        List.of("ab", "AB", "New York").forEach(builder::vertex);
        Graph graph = builder.build();
        assertThat(new TypedOrder(graph, "AB, new york, ab").read()).contains(Ints.of(1, 2, 0));
        assertThat(new TypedOrder(graph, "new york").read()).contains(Ints.of(2));
        assertThat(mark(graph, "Ab").remark()).isEqualTo("The graph has no vertex \"Ab\".");
    }

    private static OrderAssessment mark(Graph graph, String text) {
        return OrderAssessment.of(graph, text, Ints.EMPTY, Notation.PAPER);
    }

    private static Stream<Ints> beginnings(Ints start) {
        Stream<Ints> longer = IntStream.range(0, HOUSE.vertexCount())
                .filter(v -> !start.contains(v))
                .mapToObj(v -> Ints.from(IntStream.concat(start.stream(), IntStream.of(v))));
        return Stream.concat(Stream.of(start), longer.flatMap(OrderAssessmentTest::beginnings));
    }

    private static boolean leftNeighboursAreCliques(Ints order) {
        return IntStream.range(0, order.size()).allMatch(place -> {
            Ints left = Ints.from(order.slice(0, place).stream().filter(u -> HOUSE.adjacent(u, order.get(place))));
            return left.stream().allMatch(u -> left.stream().allMatch(v -> u == v || HOUSE.adjacent(u, v)));
        });
    }
}
