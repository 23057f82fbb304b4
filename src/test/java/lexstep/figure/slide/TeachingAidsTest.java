package lexstep.figure.slide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.layout.Layouts;
import lexstep.lesson.Samples;
import lexstep.runs.Traces;
import lexstep.testing.CrowdedGraphs;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Notation;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class TeachingAidsTest {
    /** The board of a 1024×768 window. */
    private static final int WIDTH = 1024;

    private static final int HEIGHT = 653;
    private static final int SECOND_KERNEL3 = 7;
    private static final SlideOptions ALGORITHM_VIEW = SlideOptions.DEFAULT.withPanels(ViewMode.ALGORITHM.panels());

    private final Graph first = Samples.all().get(0).lesson().graph();

    @ParameterizedTest
    @EnumSource(value = Algorithm.class, names = "BFS", mode = EnumSource.Mode.EXCLUDE)
    void eachUnvisitedVertexShowsWhatTheDefinitionGivesIt(Algorithm algorithm) {
        boolean weights = algorithm == Algorithm.MCS || algorithm == Algorithm.PARALLEL_MCS;
        int n = first.vertexCount();
        for (Notation notation : Notation.values()) {
            Slide slide = new Slide(first, WIDTH, HEIGHT, notation.either(SlideOptions.DEFAULT, ALGORITHM_VIEW));
            try (Trace trace =
                    Traces.open(first, Runs.CPU.withAlgorithm(algorithm).withNotation(notation))) {
                for (int iteration = 0; iteration <= n; iteration++) {
                    Step step = trace.step(trace.outline().endOfIteration(iteration));
                    List<Shape> shapes = slide.still(step).shapes();
                    for (int v = 0; v < n; v++) {
                        String expected = definition(step.order(), v, weights, notation.either(n - 1, n));
                        assertThat(text(shapes, "label/" + v + "/").replace(" ", ""))
                                .isEqualTo(expected);
                    }
                }
            }
        }
    }

    private String definition(Ints order, int v, boolean weights, int firstNumber) {
        if (order.contains(v)) {
            return "";
        }
        List<String> numbers = IntStream.range(0, order.size())
                .filter(place -> first.adjacent(order.get(place), v))
                .mapToObj(place -> Integer.toString(firstNumber - place))
                .toList();
        return weights ? "w=" + numbers.size() : "⟨" + String.join(",", numbers) + "⟩";
    }

    @Test
    void labelsAndRulesCanEachBeTurnedOff() {
        try (Trace trace = Traces.open(first, Runs.CPU)) {
            Step step = trace.step(SECOND_KERNEL3);
            List<Shape> onlyRules = still(first, SlideOptions.DEFAULT.withAids(new TeachingAids(false, true)), step);
            assertThat(text(onlyRules, "label/")).isEmpty();
            assertThat(text(onlyRules, "graph/legend/"))
                    .contains("visiting", "neighbour")
                    .doesNotContain("⟨");
            assertThat(text(onlyRules, "narration/rule/line")).isEqualTo(step.rule());

            List<Shape> onlyLabels = still(first, SlideOptions.DEFAULT.withAids(new TeachingAids(true, false)), step);
            assertThat(text(onlyLabels, "label/2/newest")).isEqualTo("6⟩");
            assertThat(text(onlyLabels, "narration/rule/")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(ViewMode.class)
    void theRuleAndTheNarrationBothFitWhole(ViewMode view) {
        Graph graph = Layouts.placed(TestGraphs.letters("ab bc cd de ea"));
        Slide slide = new Slide(graph, WIDTH, HEIGHT, SlideOptions.DEFAULT.withPanels(view.panels()));
        for (Notation notation : Notation.values()) {
            try (Trace trace =
                    Traces.open(graph, Runs.CPU.withNotation(notation).withFollowUps(EnumSet.allOf(FollowUp.class)))) {
                for (Step step : Runs.steps(trace)) {
                    List<Shape> shapes = slide.still(step).shapes();
                    assertThat(text(shapes, "narration/rule/line")).isEqualTo(step.rule());
                    assertThat(text(shapes, "narration/line"))
                            .isEqualTo(slide.narration(step).text());
                }
            }
        }
    }

    @Test
    void theLegendNamesOnlyMarksThatAreOnTheDrawing() {
        try (Trace trace = Traces.open(first, Runs.CPU)) {
            assertThat(text(still(first, ALGORITHM_VIEW, trace.step(0)), "graph/legend/"))
                    .isEqualTo("⟨ ⟩ label");
            assertThat(text(still(first, ALGORITHM_VIEW, trace.step(SECOND_KERNEL3 + 1)), "graph/legend/"))
                    .contains("next")
                    .doesNotContain("neighbour");
        }
    }

    @Test
    void onACrowdedGraphTheDirectionStaysAndNoPlateCoversASetThatSplits() {
        Graph graph = CrowdedGraphs.MISERABLES.graph();
        Slide slide = new Slide(graph, WIDTH, HEIGHT, ALGORITHM_VIEW);
        try (Trace trace = Traces.open(graph, Runs.CPU)) {
            for (int iteration = 1; iteration < graph.vertexCount(); iteration += 3) {
                Step step = trace.step(trace.outline().endOfIteration(iteration) + 1);
                List<Shape> shapes = slide.still(step).shapes();
                assertThat(text(shapes, "list/hint")).contains("smallest label");
                List<Rect> plates = boxes(shapes, "name/\\d+").toList();
                step.diagram().groups().stream()
                        .filter(group -> group.members().stream().anyMatch(v -> graph.adjacent(step.current(), v)))
                        .flatMapToInt(group -> group.members().stream())
                        .forEach(v -> assertThat(boxes(shapes, "vertex/" + v))
                                .as("step %d, %s", step.number(), graph.name(v))
                                .noneMatch(disc -> plates.stream().anyMatch(disc::overlaps)));
            }
        }
    }

    private static List<Shape> still(Graph graph, SlideOptions options, Step step) {
        return new Slide(graph, WIDTH, HEIGHT, options).still(step).shapes();
    }

    private static Stream<Rect> boxes(List<Shape> shapes, String keyPattern) {
        return shapes.stream()
                .filter(shape -> shape.key().matches(keyPattern))
                .map(shape -> ((Shape.Box) shape).area());
    }

    private static String text(List<Shape> shapes, String keyPrefix) {
        return shapes.stream()
                .filter(shape -> shape instanceof Shape.Text && shape.key().startsWith(keyPrefix))
                .map(shape -> ((Shape.Text) shape).text())
                .collect(Collectors.joining(" "));
    }
}
