package lexstep.figure.slide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lexstep.device.search.DeviceProvider;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Point;
import lexstep.lesson.Samples;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import lexstep.trace.run.TraceFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pictures after the verdict must show, on the board of a window of 1024 × 768 pixels. */
class SamplePicturesTest {
    private static final int WIDTH = 1024;
    private static final int HEIGHT = 620;

    @ParameterizedTest
    @ValueSource(strings = {"mesh", "registers", "talks"})
    void aSampleShowsWhatItStandsForUntilAnEditMakesThatUntrue(String id) {
        Graph graph = sample(id);
        Graph edited = graph.plus(List.of(new Arc(0, 6)))
                .withPositions(graph.positions().orElseThrow());

        for (ViewMode view : ViewMode.values()) {
            assertThat(shapes(graph, "start", view, 1)).as(view.name()).anyMatch(keyed("illustration"));
            assertThat(shapes(edited, "start", view, 1)).noneMatch(keyed("illustration"));
        }
    }

    @Test
    void theMatrixHasTwoEntriesForEachFillEdgeAndNoBadgeCoversTheEndOfOne() {
        List<Shape> shapes = shapes(sample("mesh"), "fill", ViewMode.DEVICE, 1);
        List<Shape.Curve> fill = curves(shapes, "added/");

        assertThat(shapes.stream()
                        .filter(keyed("illustration/fill"))
                        .filter(shape -> shape.key().endsWith("/up")))
                .hasSize(2 * fill.size())
                .isNotEmpty();
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Box badge && badge.key().startsWith("badge/")) {
                assertThat(fill)
                        .as(badge.key())
                        .noneMatch(line -> DoubleStream.of(0.02, 0.06, 0.1, 0.9, 0.94, 0.98)
                                .anyMatch(at -> badge.area().contains(line.at(at))));
            }
        }
    }

    @Test
    void theSearchOnTheComplementDrawsEveryPairThatIsNotAnEdge() {
        Graph graph = sample("divisors");

        assertThat(curves(shapes(graph, "complement", ViewMode.DEVICE, 1), "added/"))
                .hasSize(graph.complement().edgeCount());
    }

    @ParameterizedTest
    @CsvSource({
        "first, verdict",
        "clique, verdict",
        "hidden-hole, verdict",
        "sun, interval",
        "sun, permutation",
        "tree, co-force",
        "talks, independent-set"
    })
    void aShortProofIsWholeEvenInLargeType(String id, String phase) {
        for (ViewMode view : ViewMode.values()) {
            assertThat(shapes(sample(id), phase, view, 1.2))
                    .as(view.name())
                    .filteredOn(shape -> !shape.key().matches("(order|code|memory).*"))
                    .noneMatch(shape ->
                            shape instanceof Shape.Text text && text.text().matches("\\+\\d+.*"));
        }
    }

    @Test
    void noBadgeCoversAFillEdgeThatBendsAroundItsVertex() {
        List<Shape> shapes = shapes(sample("mesh"), "fill", ViewMode.ALGORITHM, 1);

        for (Shape shape : shapes) {
            if (shape instanceof Shape.Box badge && badge.key().startsWith("badge/")) {
                assertThat(curves(shapes, "added/"))
                        .as(badge.key())
                        .isNotEmpty()
                        .noneMatch(line -> DoubleStream.of(0.4, 0.45, 0.5, 0.55, 0.6)
                                .anyMatch(at -> badge.area().contains(line.at(at))));
            }
        }
    }

    @Test
    void noLabelHidesAnEdgeOfTheComplement() {
        Graph graph = sample("divisors");
        RunOptions options =
                RunOptions.DEFAULT.withAlgorithm(Algorithm.PARTITION).withFollowUps(Set.of(FollowUp.values()));
        try (Trace trace = TraceFactory.open(graph, options, DeviceProvider.cpuOnly(0))) {
            Step first = IntStream.range(0, trace.outline().size())
                    .mapToObj(trace::step)
                    .filter(step -> step.phase().equals("complement"))
                    .findFirst()
                    .orElseThrow();
            List<Shape> shapes = new Slide(
                            graph, WIDTH, HEIGHT, new SlideOptions(Theme.LIGHT, ViewMode.ALGORITHM.panels(), 1, false))
                    .still(first)
                    .shapes();

            assertThat(shapes)
                    .filteredOn(
                            shape -> shape instanceof Shape.Text && shape.key().startsWith("label/"))
                    .isNotEmpty()
                    .noneMatch(label -> curves(shapes, "added/").stream()
                            .anyMatch(line -> IntStream.range(0, 100)
                                    .anyMatch(at -> ((Shape.Text) label).area().contains(line.at(at / 100.0)))));
        }
    }

    @Test
    void theKeyOfTheMatrixHasTheColourOfItsFill() {
        assertThat(shapes(sample("mesh"), "fill", ViewMode.DEVICE, 1).stream()
                        .filter(shape -> shape.key().matches("illustration/.*fill.*/up"))
                        .map(Shape.Curve.class::cast)
                        .map(cross -> cross.stroke().colour())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void anOrderWithLongNamesIsShortenedBeforeAVertexIsLeftOut() {
        assertThat(shapes(sample("bayes"), "fill", ViewMode.ALGORITHM, 1))
                .filteredOn(shape -> shape.key().matches("exhibit/chip/\\d+/text"))
                .extracting(shape -> ((Shape.Text) shape).text())
                .as("the hole that needs the fill edge")
                .contains("Can", "Eit", "Smo", "Bro");
    }

    @Test
    void theAdjacencyMatrixOfALargeGraphHasALegend() {
        Graph large = onALine(GraphBuilder.numbered(700).build());
        RunOptions options = RunOptions.DEFAULT.withAlgorithm(Algorithm.PARTITION);
        try (Trace trace = TraceFactory.open(large, options, DeviceProvider.cpuOnly(0))) {
            assertThat(new Slide(large, WIDTH, HEIGHT, SlideOptions.DEFAULT)
                            .still(trace.step(1))
                            .shapes())
                    .filteredOn(shape -> shape.key().matches("graph/legend/.*/meaning"))
                    .hasSize(3);
        }
    }

    @Test
    void aCliqueWithLongNamesIsShownWholeInALowWindow() {
        List<String> names = List.of(
                "Alexander",
                "Bernadette",
                "Christine",
                "Dominic",
                "Eleanor",
                "Ferdinand",
                "Gertrude",
                "Hannah",
                "Ingrid");
        GraphBuilder builder = new GraphBuilder();
        for (int i = 0; i < names.size(); i++) {
            for (int j = i + 1; j < Math.min(names.size(), i + 6); j++) {
                builder.edge(names.get(i), names.get(j));
            }
        }
        Graph graph = onALine(builder.build());
        RunOptions options =
                RunOptions.DEFAULT.withAlgorithm(Algorithm.PARTITION).with(FollowUp.CLIQUE_TREE, true);
        try (Trace trace = TraceFactory.open(graph, options, DeviceProvider.cpuOnly(0))) {
            for (ViewMode view : ViewMode.values()) {
                Slide slide = new Slide(graph, 1366, HEIGHT, new SlideOptions(Theme.LIGHT, view.panels(), 1, false));
                assertThat(slide.still(trace.step(trace.outline().size() - 2)).shapes())
                        .as(view.name())
                        .anyMatch(keyed("exhibit/"))
                        .noneMatch(shape -> shape.key().matches("exhibit/.*rest"));
            }
        }
    }

    private static Graph onALine(Graph graph) {
        return graph.withPositions(IntStream.range(0, graph.vertexCount())
                .mapToObj(v -> new Point(v, 0))
                .toList());
    }

    private static Graph sample(String id) {
        return Samples.all().stream()
                .filter(sample -> sample.id().equals(id))
                .findFirst()
                .orElseThrow()
                .lesson()
                .graph();
    }

    /** Returns the picture of the last step that has the given phase. */
    private static List<Shape> shapes(Graph graph, String phase, ViewMode view, double textScale) {
        RunOptions options =
                RunOptions.DEFAULT.withAlgorithm(Algorithm.PARTITION).withFollowUps(Set.of(FollowUp.values()));
        try (Trace trace = TraceFactory.open(graph, options, DeviceProvider.cpuOnly(0))) {
            Step last = IntStream.range(0, trace.outline().size())
                    .mapToObj(trace::step)
                    .filter(step -> step.phase().equals(phase))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            return new Slide(graph, WIDTH, HEIGHT, new SlideOptions(Theme.LIGHT, view.panels(), textScale, false))
                    .still(last)
                    .shapes();
        }
    }

    private static List<Shape.Curve> curves(List<Shape> shapes, String keyStart) {
        return shapes.stream()
                .filter(keyed(keyStart))
                .map(Shape.Curve.class::cast)
                .toList();
    }

    private static Predicate<Shape> keyed(String keyStart) {
        return shape -> shape.key().startsWith(keyStart);
    }
}
