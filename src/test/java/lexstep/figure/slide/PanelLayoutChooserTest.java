package lexstep.figure.slide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.device.DeviceChoice;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.ViewState;
import lexstep.graph.Graph;
import lexstep.lesson.Lesson;
import lexstep.lesson.Sample;
import lexstep.lesson.Samples;
import lexstep.runs.Traces;
import lexstep.testing.CrowdedGraphs;
import lexstep.testing.FigureChecks;
import lexstep.testing.Slow;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class PanelLayoutChooserTest {
    private static final double PRESENTING = 1.2;
    private static final List<Double> TEXT_SCALES = List.of(1.0, 1.15, 1.3, 1.5, 1.75, 2.0, 2.4);

    private final Graph numbered = CrowdedGraphs.NUMBERED.graph();

    /** A window, whose bars leave the rest to the board. */
    enum Window {
        LAPTOP_AT_150_PERCENT(1280, 640),
        OLD_PROJECTOR(1024, 768),
        SMALL_LAPTOP(1366, 768),
        FULL_HD(1920, 1080);

        private static final int BARS = 115;
        private static final int BARS_WHILE_PRESENTING = 80;
        private final int width;
        private final int height;

        Window(int width, int height) {
            this.width = width;
            this.height = height;
        }

        Slide slide(Graph graph, ViewMode viewMode, double textScale, Panel... recalled) {
            int bars = textScale == PRESENTING ? BARS_WHILE_PRESENTING : BARS;
            ViewState view = ViewState.whole(graph.positions().orElseThrow())
                    .hidingPanelsIfNeeded(List.of(recalled), textScale == PRESENTING);
            SlideOptions slideOptions = new SlideOptions(Theme.LIGHT, viewMode.panels(), textScale, false);
            return new Slide(graph, width, height - bars, slideOptions, view, Map.of(), Optional.empty());
        }
    }

    @ParameterizedTest
    @EnumSource(Window.class)
    void allFivePanelsFitWithTheListAcrossTheBoardAlsoWhilePresenting(Window window) {
        for (double textScale : List.of(1.0, PRESENTING)) {
            Slide slide = window.slide(numbered, ViewMode.DEVICE, textScale);
            assertThat(Panel.values()).allMatch(panel -> slide.place(panel).isPresent());
            assertThat(slide.scale()).isGreaterThanOrEqualTo(1);
            // In the lowest window the rule takes the height that a list across the whole board would need.
            double share = window == Window.LAPTOP_AT_150_PERCENT ? 0.5 : 0.95;
            assertThat(slide.place(Panel.LIST).orElseThrow().width()).isGreaterThan(share * window.width);
        }
    }

    @ParameterizedTest
    @EnumSource(Window.class)
    void theAlgorithmViewGivesTheGraphHalfOfTheWindow(Window window) {
        for (double textScale : List.of(1.0, PRESENTING)) {
            Slide slide = window.slide(numbered, ViewMode.ALGORITHM, textScale);
            Rect graph = slide.place(Panel.GRAPH).orElseThrow();
            assertThat(graph.width() * graph.height()).isGreaterThanOrEqualTo(window.width * window.height / 2.0);
            assertThat(Stream.of(Panel.LIST, Panel.NARRATION))
                    .allMatch(panel -> slide.place(panel).orElseThrow().x() > graph.right());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NUMBERED", "TOWNS", "KARATE"})
    void largerTextMakesNoTextSmallerAndNeverCostsTheGraph(CrowdedGraphs crowd) {
        Graph graph = crowd.graph();
        try (Trace trace = Traces.open(graph, Runs.CPU)) {
            Step step = trace.step(trace.outline().endOfIteration(1) + 2);
            assertTextOnlyGrows(graph, step);
        }
    }

    @Test
    void norInAnyPhaseOfAnySampleThatGoesOnFromItsVerdict() {
        List<Lesson> lessons = Samples.all().stream()
                .map(Sample::lesson)
                .filter(lesson -> !lesson.options().followUps().isEmpty())
                .toList();
        assertThat(lessons).isNotEmpty();
        for (Lesson lesson : lessons) {
            try (Trace trace = Traces.open(lesson.graph(), lesson.options().withDevice(DeviceChoice.CPU))) {
                Map<String, Step> lastOfEachPhase = IntStream.rangeClosed(
                                trace.outline().prepareStep(), trace.outline().lastStep())
                        .mapToObj(trace::step)
                        .collect(Collectors.toMap(Step::phase, step -> step, (earlier, later) -> later));
                lastOfEachPhase.values().forEach(step -> assertTextOnlyGrows(lesson.graph(), step));
            }
        }
    }

    @Test
    void aPanelThatHadToGoIsKnownAndCanBeRecalled() {
        Slide large = Window.SMALL_LAPTOP.slide(numbered, ViewMode.DEVICE, 2);
        assertThat(large.missing()).containsExactly(Panel.CODE, Panel.MEMORY);

        Slide recalled = Window.SMALL_LAPTOP.slide(numbered, ViewMode.DEVICE, 2, Panel.values());
        assertThat(recalled.missing()).isEmpty();
        assertThat(recalled.scale()).isBetween(1.0, large.scale());
    }

    @Test
    void anExportKeepsEveryPanelHoweverSmallItIs() {
        assertThat(new Slide(numbered, 320, 180, SlideOptions.DEFAULT).missing())
                .isEmpty();
    }

    private static void assertTextOnlyGrows(Graph graph, Step step) {
        for (Window window : Window.values()) {
            for (ViewMode viewMode : ViewMode.values()) {
                assertTextOnlyGrows(graph, step, window, viewMode);
            }
        }
    }

    private static void assertTextOnlyGrows(Graph graph, Step step, Window window, ViewMode viewMode) {
        Map<String, Double> sizes = new HashMap<>();
        for (double textScale : TEXT_SCALES) {
            String where = step.phase() + ", " + window + ", " + viewMode + ", text × " + textScale;
            Slide slide = window.slide(graph, viewMode, textScale);
            assertThat(slide.missing()).as(where).doesNotContain(Panel.GRAPH);
            List<Shape> shapes = slide.still(step).shapes();
            assertThat(FigureChecks.faults(shapes, window.width, window.height))
                    .as(where)
                    .isEmpty();
            for (Shape shape : shapes) {
                if (shape instanceof Shape.Text text) {
                    assertThat(text.font().size() + 1e-6)
                            .as(() -> where + ": " + text.key())
                            .isGreaterThan(sizes.getOrDefault(text.key(), 0.0));
                    sizes.put(text.key(), text.font().size());
                }
            }
        }
    }
}
