package lexstep.figure.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Verdict;
import lexstep.figure.ColourRole;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.runs.Traces;
import lexstep.testing.CrowdedGraphs;
import lexstep.testing.FigureChecks;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Diagram;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.Notation;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class GraphPanelTest {
    /** The board of a 1280×640 window, where the Device view leaves the graph the least room. */
    private static final int WIDTH = 1280;

    private static final int HEIGHT = 525;

    /** Prime to the four kernels, so that each of them is seen. CI sees every step. */
    private static final int STRIDE = Boolean.getBoolean("lexstep.requireAll") ? 1 : 9;

    @ParameterizedTest
    @EnumSource(CrowdedGraphs.class)
    void whatAStepIsAboutIsNamedInFullAndItsEdgesCanBeFollowed(CrowdedGraphs crowd) {
        Graph graph = crowd.graph();
        Slide slide = new Slide(graph, WIDTH, HEIGHT, SlideOptions.DEFAULT);
        try (Trace trace = Traces.open(graph, Runs.CPU)) {
            int last = trace.outline().lastStep();
            for (int number = last % STRIDE; number <= last; number += STRIDE) {
                Step step = trace.step(number);
                Picture picture = new Picture(slide.frame(step));
                for (int v : subjects(graph, step).toArray()) {
                    assertThat(List.of(picture.text("tag/" + v), picture.text("name/" + v + "/text")))
                            .as("step %d", number)
                            .containsAnyOf(
                                    graph.name(v),
                                    graph.name(v) + " (" + trace.words().shortName(v) + ")");
                }
                waitingNeighbours(graph, step).forEach(v -> picture.assertEdgeCanBeFollowed(step.current(), v));
                assertThat(FigureChecks.faults(picture.keyframe().overGraph(), WIDTH, HEIGHT))
                        .as("step %d", number)
                        .isEmpty();
                picture.assertPlatesAreInsideAndPointAtTheirDiscs(
                        slide.graphArea().orElseThrow());
            }
        }
    }

    @Test
    void anEdgeFromCurrentBendsRoundAVertexInItsWayAndBowsOutBetweenCloseOnes() {
        // b lies on the line from a to c, and d all but touches a.
        Graph graph = TestGraphs.letters("ac ad bc")
                .withPositions(List.of(new Point(0, 0), new Point(50, 0), new Point(100, 0), new Point(0, 1)));
        Picture picture = picture(graph, Notation.PAPER, 1);
        assertThat(picture.course("edge/0/2"))
                .noneMatch(point -> point.distanceTo(picture.disc(1).centre())
                        < picture.disc(1).width() / 2 + 2);
        picture.assertEdgeCanBeFollowed(0, 3);
    }

    @Test
    void aBadgeTakesACornerThatIsFreeOfEdges() {
        Graph graph =
                TestGraphs.letters("ab ac").withPositions(List.of(new Point(0, 1), new Point(1, 0), new Point(-1, 0)));
        Picture picture = picture(graph, Notation.PAPER, 1);
        assertThat(Stream.of("edge/0/1", "edge/0/2").flatMap(edge -> picture.course(edge).stream()))
                .noneMatch(picture.box("badge/0")::contains);
    }

    @Test
    void onlyTheUnvisitedNeighboursOfCurrentAreRinged() {
        int visitingTwo = 5;
        Graph graph = CrowdedGraphs.NUMBERED.graph();
        List<Shape.Box> discs = picture(graph, Notation.PAPER, visitingTwo)
                .keyframe()
                .discsAndLines()
                .vertices();
        assertThat(IntStream.range(0, graph.vertexCount())
                        .filter(v -> discs.get(v).stroke().colour().equals(Theme.LIGHT.colour(ColourRole.ACCENT)))
                        .filter(v -> !discs.get(v).fill().equals(Theme.LIGHT.colour(ColourRole.ACCENT)))
                        .mapToObj(graph::name))
                .containsExactly("3", "4", "5");
    }

    @Test
    void theTextbookNumbersFromNDownAndFillsSigmaFromTheRight() {
        int visitingTwo = 5;
        Picture paper = picture(CrowdedGraphs.NUMBERED.graph(), Notation.PAPER, visitingTwo);
        assertThat(Stream.of("order/name", "badge/0/text", "badge/1/text").map(paper::text))
                .containsExactly("order", "#1", "#2");
        assertThat(paper.box("chip/1")).isEqualTo(paper.box("order/1"));

        Picture textbook = picture(CrowdedGraphs.NUMBERED.graph(), Notation.TEXTBOOK, visitingTwo);
        assertThat(Stream.of("order/name", "badge/0/text", "badge/1/text").map(textbook::text))
                .containsExactly("σ", "#7", "#6");
        assertThat(textbook.box("chip/0")).isEqualTo(textbook.box("order/6"));
        assertThat(textbook.box("chip/1")).isEqualTo(textbook.box("order/5"));
    }

    @Test
    void anOverlayAddsDashedEdgesAndHeadsThatTouchTheirVertex() {
        Graph graph = CrowdedGraphs.NUMBERED.graph();
        EdgeOverlay overlay = new EdgeOverlay(List.of(
                new EdgeOverlay.Link(0, 3, EdgeOverlay.Kind.ADDED, EdgeOverlay.Emphasis.FRESH),
                new EdgeOverlay.Link(2, 0, EdgeOverlay.Kind.ARROW, EdgeOverlay.Emphasis.SETTLED)));
        try (Trace trace = Traces.open(graph, Runs.CPU)) {
            Step start = trace.step(0);
            Step step = start.withContent(
                    "", new StepContent(start.narration(), start.code(), start.table(), start.diagram(), overlay));
            Picture picture = new Picture(new Slide(graph, WIDTH, HEIGHT, SlideOptions.DEFAULT).frame(step));
            Shape.Curve added = picture.shape("added/0/3", Shape.Curve.class);
            assertThat(added.stroke().dashed()).isTrue();
            assertThat(Stream.of(added.from(), added.to()).map(picture::nearestVertex))
                    .containsExactly(0, 3);
            Point tip = picture.shape("head/2/0", Shape.Polygon.class).corners().get(0);
            assertThat(picture.disc(0).inset(-1).contains(tip)).isTrue();
        }
    }

    private static Picture picture(Graph graph, Notation notation, int step) {
        try (Trace trace = Traces.open(graph, Runs.CPU.withNotation(notation))) {
            SlideOptions slideOptions = SlideOptions.DEFAULT.withPanels(Set.of(Panel.GRAPH));
            return new Picture(new Slide(graph, WIDTH, HEIGHT, slideOptions).frame(trace.step(step)));
        }
    }

    private static IntStream subjects(Graph graph, Step step) {
        if (step.diagram() instanceof Diagram.Tested test) {
            return IntStream.of(test.vertex(), test.parent()).filter(v -> v != Graph.NONE);
        }
        if (step.diagram() instanceof Diagram.Concluded end) {
            Verdict verdict = end.verdict().orElseThrow();
            Ints proof = verdict instanceof Verdict.Chordal yes ? yes.clique() : ((Verdict.NotChordal) verdict).hole();
            return proof.stream().limit(GraphMarks.MOST_NAMED);
        }
        if (step.diagram() instanceof Diagram.Sets sets && sets.chosen() != Graph.NONE) {
            return IntStream.of(sets.chosen());
        }
        return IntStream.concat(
                IntStream.of(step.current()).filter(v -> v != Graph.NONE),
                waitingNeighbours(graph, step).limit(StepMarks.NAMED_NEIGHBOURS));
    }

    private static IntStream waitingNeighbours(Graph graph, Step step) {
        boolean visiting = step.diagram() instanceof Diagram.Sets sets && sets.chosen() == Graph.NONE;
        return visiting && step.current() != Graph.NONE
                ? graph.neighbours(step.current()).stream()
                        .filter(v -> !step.order().contains(v))
                : IntStream.empty();
    }

    /** A keyframe, with its shapes by key. */
    private record Picture(Keyframe keyframe, Map<String, Shape> shapes) {
        Picture(Keyframe keyframe) {
            this(keyframe, keyframe.shapes().stream().collect(Collectors.toMap(Shape::key, Function.identity())));
        }

        <T> T shape(String key, Class<T> kind) {
            assertThat(shapes).containsKey(key);
            return kind.cast(Objects.requireNonNull(shapes.get(key)));
        }

        String text(String key) {
            return shapes.get(key) instanceof Shape.Text text ? text.text() : "";
        }

        Rect box(String key) {
            return shape(key, Shape.Box.class).area();
        }

        Rect disc(int v) {
            return keyframe.discsAndLines().vertices().get(v).area();
        }

        IntStream vertices() {
            return IntStream.range(0, keyframe.discsAndLines().vertices().size());
        }

        boolean isInDisc(Point point, int v) {
            return point.distanceTo(disc(v).centre()) < disc(v).width() / 2;
        }

        int nearestVertex(Point point) {
            return vertices()
                    .boxed()
                    .min(Comparator.comparingDouble(v -> point.distanceTo(disc(v).centre())))
                    .orElseThrow();
        }

        List<Point> course(String key) {
            Shape.Curve line = shape(key, Shape.Curve.class);
            return IntStream.rangeClosed(0, 100)
                    .mapToObj(t -> line.at(t / 100.0))
                    .toList();
        }

        void assertEdgeCanBeFollowed(int current, int v) {
            String ends = Math.min(current, v) + "/" + Math.max(current, v);
            Rect ring = box("ring");
            List<Point> open = course("edge/" + ends).stream()
                    .filter(point -> point.distanceTo(ring.centre()) > ring.width() / 2 && !isInDisc(point, v))
                    .toList();
            double visible = IntStream.range(1, open.size())
                    .mapToDouble(at -> open.get(at).distanceTo(open.get(at - 1)))
                    .sum();
            assertThat(visible).as("the pixels that show of edge " + ends).isGreaterThan(6);
            assertThat(shapes.keySet())
                    .as("captions on edge " + ends)
                    .noneMatch(
                            key -> key.matches("caption/\\d+") && open.stream().anyMatch(box(key).inset(1)::contains));
            if (open.stream().anyMatch(point -> vertices().anyMatch(other -> isInDisc(point, other)))) {
                assertThat(shapes)
                        .as("an edge that meets a third disc lies on top")
                        .containsKey("over/" + ends);
            }
        }

        void assertPlatesAreInsideAndPointAtTheirDiscs(Rect area) {
            List<Integer> named = vertices()
                    .filter(v -> shapes.containsKey("name/" + v))
                    .boxed()
                    .toList();
            for (int v : named) {
                Rect plate = box("name/" + v);
                assertThat(area.contains(plate)).isTrue();
                assertThat(named).noneMatch(other -> plate.overlaps(disc(other)));
                if (shapes.get("name/" + v + "/leader") instanceof Shape.Curve leader) {
                    assertThat(plate.contains(leader.from())).isTrue();
                    assertThat(nearestVertex(leader.to())).isEqualTo(v);
                }
                if (shapes.get("name/" + v + "/tail") instanceof Shape.Polygon tail) {
                    assertThat(plate.contains(tail.corners().get(0))).isTrue();
                    assertThat(nearestVertex(tail.corners().get(1))).isEqualTo(v);
                }
            }
        }
    }
}
