package lexstep.figure.sidepicture;

import static lexstep.testing.TestGraphs.letters;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.Figure;
import lexstep.figure.PointerSubject;
import lexstep.figure.PointerTarget;
import lexstep.figure.Shape;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Point;
import lexstep.runs.Traces;
import lexstep.testing.FigureChecks;
import lexstep.testing.TestGraphs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;

class SidePicturesTest {
    private static final RunOptions ALL = RunOptions.DEFAULT
            .withAlgorithm(Algorithm.PARTITION)
            .withFollowUps(Set.of(FollowUp.CLIQUE_TREE, FollowUp.INDEPENDENT_SET, FollowUp.ORIENT));
    private static final SlideOptions LIST_ALONE = SlideOptions.DEFAULT.withPanels(Set.of(Panel.LIST));

    /** The panel at its lowest, at its narrowest, and standing beside the graph. */
    private static List<Slide> slides(Graph graph) {
        return List.of(
                new Slide(graph, 1024, 170, LIST_ALONE),
                new Slide(graph, 400, 170, LIST_ALONE),
                new Slide(graph, 400, 500, LIST_ALONE));
    }

    private static Graph longNames() {
        GraphBuilder builder = new GraphBuilder();
        List.of("Saint Petersburg", "Rio de Janeiro", "Kuala Lumpur")
                .forEach(city -> builder.edge("Addis Ababa", city));
        return builder.edge("Kuala Lumpur", "Rio de Janeiro").build();
    }

    private static Graph inARow(Graph graph) {
        return graph.withPositions(IntStream.range(0, graph.vertexCount())
                .mapToObj(v -> new Point(v, 0))
                .toList());
    }

    @Test
    void nothingIsClippedOrOverlapping() {
        Stream<Graph> graphs = Stream.of(
                letters(""),
                letters("a"),
                letters("ab bc cd de ea f"),
                TestGraphs.firstSample(),
                longNames(),
                TestGraphs.random(30, 0.2, 1),
                Generators.generate(Generators.Kind.CLIQUE, 30, 1),
                Generators.generate(Generators.Kind.CYCLE, 31, 1),
                Generators.generate(Generators.Kind.CHORDAL, 120, 1));
        graphs.map(SidePicturesTest::inARow).forEach(graph -> {
            List<Slide> slides = slides(graph);
            try (Trace trace = Traces.open(graph, ALL)) {
                int stride = 1 + graph.vertexCount() / 4;
                for (int number = trace.outline().verdictStep() + 1;
                        number < trace.outline().size();
                        number++) {
                    boolean endsStageInfo = number == trace.outline().lastStep()
                            || trace.outline().indexAt(number + 1)
                                    > trace.outline().indexAt(number);
                    for (Slide slide : endsStageInfo || number % stride == 0 ? slides : List.<Slide>of()) {
                        Step step = trace.step(number);
                        Figure figure = slide.still(step);
                        assertThat(FigureChecks.faults(figure.shapes(), figure.width(), figure.height()))
                                .as("%s at %d × %d", step.narration(), figure.width(), figure.height())
                                .isEmpty();
                    }
                }
            }
        });
    }

    @Test
    void aVertexLightsTheCliquesOfItsSubtreeAndNoOthers() {
        Graph path = inARow(letters("ab bc cd"));
        try (Trace trace = Traces.open(path, ALL.withFollowUps(Set.of(FollowUp.CLIQUE_TREE)))) {
            List<PointerTarget> targets = slides(path)
                    .get(0)
                    .frame(trace.step(trace.outline().lastStep()))
                    .pointerTargets();
            PointerSubject c = new PointerSubject.Vertex(path.vertexNamed("c").orElseThrow());
            assertThat(targets.stream()
                            .filter(target -> target.subject() instanceof PointerSubject.Set
                                    && targets.contains(new PointerTarget(c, target.area(), target.radius())))
                            .map(PointerTarget::subject))
                    .containsExactly(new PointerSubject.Set(1), new PointerSubject.Set(2));
        }
    }

    @Test
    void linesCrossExactlyWhereVerticesAreJoined() {
        Graph graph = inARow(letters("ab bc cd da de"));
        try (Trace trace = Traces.open(graph, ALL)) {
            List<Shape> shapes = slides(graph)
                    .get(0)
                    .still(trace.step(trace.outline().lastStep()))
                    .shapes();
            IntFunction<Shape.Curve> line = v -> (Shape.Curve) shapes.stream()
                    .filter(shape -> shape.key().equals("exhibit/line" + v))
                    .findFirst()
                    .orElseThrow();
            for (int u = 0; u < graph.vertexCount(); u++) {
                for (int v = 0; v < u; v++) {
                    double atTop =
                            line.apply(u).from().x() - line.apply(v).from().x();
                    double atBottom =
                            line.apply(u).to().x() - line.apply(v).to().x();
                    assertThat(atTop * atBottom < 0).isEqualTo(graph.adjacent(u, v));
                }
            }
        }
    }
}
