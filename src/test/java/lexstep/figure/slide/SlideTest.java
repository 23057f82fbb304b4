package lexstep.figure.slide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.device.DeviceChoice;
import lexstep.figure.Motion;
import lexstep.figure.Shape;
import lexstep.figure.parts.Camera;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.ViewState;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Point;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.lesson.Sample;
import lexstep.lesson.Samples;
import lexstep.runs.Traces;
import lexstep.testing.FigureChecks;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class SlideTest {
    /** The board of a 1024×768 window, and a full HD picture. */
    private static final int[][] SIZES = {{1024, 600}, {1920, 1080}};

    @Test
    void nothingIsClippedOrOverlappingAtAnyStepOfAnySample() {
        assertThat(Samples.all().stream().map(Sample::lesson).flatMap(lesson -> faults(lesson, 1)))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void norWithLongNamesInAnyAlgorithm(Algorithm algorithm) {
        List<String> names = List.of(
                "Jean Valjean",
                "Łódź",
                "Москва",
                "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW",
                "a_b & 50%",
                "x",
                "</script>",
                "two\nlines");
        GraphBuilder builder = new GraphBuilder();
        names.forEach(builder::vertex);
        Graph shape = TestGraphs.firstSample();
        IntStream.range(0, 8).forEach(v -> shape.neighbours(v).stream().forEach(u -> builder.edge(u, v)));
        assertThat(faults(lesson(builder.build(), algorithm), 1)).isEmpty();
    }

    @Test
    void norOnEightyFourLongNames() throws BadGraphException {
        Graph graph = GraphReader.read(Needs.sharedGraphs().resolve("graphml/got-graph.graphml"), Optional.empty())
                .graph(0);
        assertThat(faults(lesson(graph, Algorithm.PARALLEL_LEXBFS), 3)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Generators.Kind.class)
    void norOnAnyKindOrSizeOfGraph(Generators.Kind kind) {
        for (int n : new int[] {0, 1, 2, 13, 70, 700}) {
            assertThat(faults(lesson(Generators.generate(kind, n, 1), Algorithm.PARALLEL_LEXBFS), 1 + n / 4 * 2))
                    .as("N = " + n)
                    .isEmpty();
        }
    }

    @Test
    void theMotionRunsFromOneStillToTheNextAndShowsTheRaceOnTheWay() {
        Graph graph = Layouts.placed(TestGraphs.firstSample());
        Slide slide = new Slide(graph, 1280, 720, SlideOptions.DEFAULT);
        try (Trace trace = Traces.open(graph, RunOptions.DEFAULT)) {
            Motion kernel2 = slide.motion(trace.step(5), trace.step(6));
            assertThat(kernel2.at(0)).isEqualTo(slide.still(trace.step(5)).shapes());
            assertThat(kernel2.at(1)).isEqualTo(slide.still(trace.step(6)).shapes());
            assertThat(words(kernel2.at(0.66), "set.*"))
                    .as("both candidates, before the winner is linked")
                    .contains("[b][c]", "[b][d]");
            assertThat(words(kernel2.at(1), "set.*")).contains("S4", "cell [b][c]", "[b][d] lost");
        }
    }

    @Test
    void aNoteReplacesTheNarrationAndTheCaveatIsOnEverySlide() {
        Graph graph = Layouts.placed(TestGraphs.firstSample());
        try (Trace trace = Traces.open(graph, RunOptions.DEFAULT)) {
            Step step = trace.step(3);
            Slide all = new Slide(graph, 1280, 720, SlideOptions.DEFAULT, Map.of(3, "Ask the room."), Optional.empty());
            assertThat(words(all.still(step).shapes(), "narration/line.*")).containsExactly("Ask the room.");

            Slide list = new Slide(
                    graph,
                    600,
                    240,
                    SlideOptions.DEFAULT.withPanels(EnumSet.of(Panel.LIST)),
                    Map.of(),
                    Optional.of("What if"));
            assertThat(words(list.still(step).shapes(), ".*"))
                    .contains("What if")
                    .doesNotContain("Graph", "Code");
        }
    }

    @Test
    void zoomingIntoALargeGraphShowsSingleVertices() {
        Graph graph = Layouts.placed(Generators.generate(Generators.Kind.SPARSE, 3000, 1));
        Camera close = new Camera(375, new Point(0, 0));
        ViewState view = ViewState.whole(graph.positions().orElseThrow())
                .withGraph(close)
                .withBand(close);
        try (Trace trace = Traces.open(graph, RunOptions.DEFAULT)) {
            Step step = trace.step(40);
            List<Shape> shapes = new Slide(graph, 1280, 720, SlideOptions.DEFAULT, view, Map.of(), Optional.empty())
                    .still(step)
                    .shapes();
            assertThat(words(shapes, "matrix/row.*"))
                    .isEqualTo(graph.names(step.order().slice(0, 8)));
            Shape.Raster matrix = (Shape.Raster) shapes.stream()
                    .filter(shape -> shape.key().equals("matrix"))
                    .findFirst()
                    .orElseThrow();
            for (int cell = 0; cell < 64; cell++) {
                boolean edge =
                        graph.adjacent(step.order().get(cell / 8), step.order().get(cell % 8));
                assertThat(matrix.pixels().get(cell) != matrix.pixels().get(0)).isEqualTo(edge);
            }
            assertThat(words(shapes, "chip/.*")).hasSizeGreaterThan(step.order().size());
        }
    }

    private static Lesson lesson(Graph graph, Algorithm algorithm) {
        return Lesson.of(Layouts.placed(graph))
                .withOptions(RunOptions.DEFAULT
                        .withDevice(DeviceChoice.CPU)
                        .withAlgorithm(algorithm)
                        .with(FollowUp.INTERVAL, true));
    }

    private static Stream<String> faults(Lesson lesson, int stride) {
        List<String> faults = new ArrayList<>();
        try (Trace trace = Traces.open(lesson.graph(), lesson.options())) {
            int last = trace.outline().lastStep();
            for (int[] size : SIZES) {
                int height = size[1] + (trace.caveat().isPresent() ? 34 : 0);
                Slide slide =
                        new Slide(lesson.graph(), size[0], height, SlideOptions.DEFAULT, Map.of(), trace.caveat());
                IntStream.rangeClosed(0, last)
                        .filter(step -> step % stride == 0 || step >= last - 1)
                        .forEach(step -> FigureChecks.faults(
                                        slide.still(trace.step(step)).shapes(), size[0], height)
                                .forEach(fault ->
                                        faults.add("N = " + lesson.graph().vertexCount() + ", " + size[0] + " px, step "
                                                + step + ": " + fault)));
            }
        }
        return faults.stream().limit(4);
    }

    private static List<String> words(List<Shape> shapes, String keyPattern) {
        return shapes.stream()
                .filter(shape -> shape.key().matches(keyPattern)
                        && shape instanceof Shape.Text text
                        && text.colour().alpha() > 0.5)
                .map(shape -> ((Shape.Text) shape).text())
                .toList();
    }
}
