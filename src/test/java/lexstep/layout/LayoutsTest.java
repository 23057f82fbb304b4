package lexstep.layout;

import static lexstep.testing.TestGraphs.letters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.testing.LayoutQuality;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class LayoutsTest {
    @Test
    void positionsThatAGraphHasAreKept() {
        Graph drawn = letters("ab").withPositions(List.of(new Point(3, 1), new Point(0, 7)));
        assertThat(Layouts.placed(drawn)).isSameAs(drawn);
        assertThat(Layouts.force(drawn)).isEqualTo(Layouts.force(letters("ab")));
    }

    /** A change to these numbers moves the drawings in slides that people have already made. */
    @Test
    void everyJvmDrawsTheSamePicture() {
        assertThat(Layouts.force(TestGraphs.firstSample()).get(2))
                .isEqualTo(new Point(1.9014323391165076, 0.8652354673563383));
        assertThat(Layouts.force(TestGraphs.random(40, 0.1, 1)).get(2)).isEqualTo(new Point(6.777735518830781, 0.0));
    }

    @Test
    void everyTinyGraphIsDrawnWithoutAFlaw() {
        assertThat(Layouts.force(letters(""))).isEmpty();
        assertThat(Layouts.force(letters("a"))).containsExactly(new Point(0, 0));
        for (int n = 2; n <= 4; n++) {
            assertThat(TestGraphs.allLabelled(n).map(LayoutsTest::neatness))
                    .allMatch(drawn -> drawn.crossings() == 0 && drawn.clearance() > 100 && drawn.aspect() > 0.85);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ab bc ca ad bd be ce cf af",
                "ab bc cd da ef fg gh he ae bf cg dh",
                "ab bc cd de ef fa ga gb gc gd ge gf",
                "ab bc de ef gh hi ad dg be eh cf fi",
                "ab bc ca de ef g h ij jk kl li"
            })
    void wellKnownPlanarGraphsHaveNoCrossing(String edges) {
        assertThat(neatness(letters(edges)).crossings()).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"TREE", "CYCLE"})
    void treesAndCyclesHaveNoCrossing(Kind kind) {
        for (int n = 5; n <= 60; n += 5) {
            assertThat(neatness(Generators.generate(kind, n, n)).crossings())
                    .as("%d vertices", n)
                    .isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SPARSE", "TREE", "CHORDAL", "INTERVAL", "CYCLE"})
    void inSmallGraphsNoVertexIsNearAnotherOrOnAnEdge(Kind kind) {
        for (int n = 6; n <= 24; n += 3) {
            LayoutQuality drawn = neatness(Generators.generate(kind, n, n));
            assertThat(drawn.spacing()).as("%d vertices", n).isGreaterThan(70);
            assertThat(drawn.clearance()).as("%d vertices", n).isGreaterThan(22);
        }
    }

    @ParameterizedTest
    @CsvSource({"CHORDAL, 40", "CHORDAL, 84", "TREE, 150", "DENSE, 60", "CLIQUE, 30", "SPARSE, 300"})
    void largerGraphsFillAWidePanelEvenly(Kind kind, int n) {
        assertEven(Layouts.placed(Generators.generate(kind, n, 1)));
    }

    @ParameterizedTest
    @CsvSource({"30, 0", "60, 0.01", "60, 0.025", "120, 0.008"})
    void componentsArePackedIntoAWidePanel(int n, double probability) {
        assertEven(Layouts.placed(TestGraphs.random(n, probability, 1)));
    }

    @Test
    void aLongPathIsFoldedUp() {
        GraphBuilder path = GraphBuilder.numbered(50);
        for (int v = 1; v < 50; v++) {
            path.edge(v - 1, v);
        }
        Graph placed = Layouts.placed(path.build());
        assertEven(placed);
        assertThat(LayoutQuality.of(placed).crossings()).isZero();
    }

    @Test
    void aHugeGraphStillGetsAPlaceForEachVertex() {
        assertThat(Layouts.force(Generators.generate(Kind.TREE, 100_000, 1)).stream()
                        .distinct()
                        .count())
                .isEqualTo(100_000);
    }

    @Test
    void aCircleHasEqualSides() {
        List<Point> points = Layouts.circle(GraphBuilder.numbered(6).build());
        for (int v = 0; v < 6; v++) {
            assertThat(points.get(v).distanceTo(new Point(0, 0))).isCloseTo(1, within(1e-9));
            assertThat(points.get(v).distanceTo(points.get((v + 1) % 6))).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void aLineFollowsTheOrder() {
        assertThat(Layouts.line(letters("ab bc"), Ints.of(2, 0, 1)))
                .containsExactly(new Point(1, 0), new Point(2, 0), new Point(0, 0));
    }

    @Test
    void anInterruptStopsTheForceLayout() {
        Graph graph = TestGraphs.firstSample();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Layouts.force(graph)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    /** The closest two vertices are more than half as far apart as in a square grid that fills the panel. */
    private static void assertEven(Graph placed) {
        LayoutQuality drawn = LayoutQuality.of(placed);
        assertThat(drawn.spacing()).isGreaterThan(0.55 * Math.sqrt(900.0 * 450 / placed.vertexCount()));
        assertThat(drawn.aspect()).isBetween(1.25, 3.2);
    }

    private static LayoutQuality neatness(Graph graph) {
        return LayoutQuality.of(Layouts.placed(graph));
    }
}
