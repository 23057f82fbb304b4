package lexstep.ui.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Pane;
import lexstep.figure.Colour;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.graph.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Reads the pixels of GraphStream's own canvas, with nothing in front of it. */
class GraphStreamViewTest {
    private static final Colour GROUND = Colour.opaque(0xffffff);
    private static final Colour DISC = Colour.opaque(0x00aa00);
    private static final Colour RIM = Colour.opaque(0x000000);
    private static final Colour LIT = Colour.opaque(0x0000ff);
    private static final Colour PLAIN = Colour.opaque(0x888888);
    private static final double RADIUS = 20;

    /** Off the scene's corner, as the graph's panel is. */
    private static final Rect AREA = new Rect(30, 20, 400, 300);

    private static final List<Point> CORNERS =
            List.of(new Point(80, 170), new Point(380, 170), new Point(230, 60), new Point(230, 280));
    private static final Point CROSSING = new Point(230, 170);

    private GraphStreamView view;
    private Scene scene;

    @BeforeEach
    void openView() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        view = new GraphStreamView();
        scene = WaitForAsyncUtils.waitForAsyncFx(60_000, () -> new Scene(new Pane(view), 460, 340));
    }

    @Test
    void discsAndEdgesAreWhereTheFigurePutsThemWithTheLitEdgeInFront() {
        PixelReader canvas = show(0);
        for (Point centre : CORNERS) {
            assertThat(colourAt(canvas, centre)).isEqualTo(DISC);
            assertThat(colourAt(canvas, centre.plus(0.7 * RADIUS, 0.7 * RADIUS)))
                    .isEqualTo(RIM);
            assertThat(colourAt(canvas, centre.plus(RADIUS, RADIUS))).isEqualTo(GROUND);
        }
        assertThat(colourAt(canvas, CROSSING)).isEqualTo(LIT);
        assertThat(colourAt(canvas, CROSSING.plus(0, 50))).isEqualTo(PLAIN);
    }

    @Test
    void anEdgeBendsOneWayThenAnotherAndStraightensAgain() {
        List<Integer> rises = List.of(40, -60, 0);
        for (int rise : rises) {
            PixelReader canvas = show(rise);
            for (int other : rises) {
                assertThat(colourAt(canvas, litEdge(other).at(0.25))).isEqualTo(other == rise ? LIT : GROUND);
            }
        }
    }

    /** Shows four discs, a plain upright edge, and across it a lit one that arches so high. */
    private PixelReader show(double rise) {
        List<Shape.Box> discs = IntStream.range(0, CORNERS.size())
                .mapToObj(v -> new Shape.Box(
                        "vertex/" + v,
                        Rect.around(CORNERS.get(v), 2 * RADIUS, 2 * RADIUS),
                        DrawingSurface.ROUND,
                        DISC,
                        new Stroke(RIM, 4, false)))
                .toList();
        Shape.Curve upright = Shape.Curve.straight("", CORNERS.get(2), CORNERS.get(3), new Stroke(PLAIN, 4, false));
        DiscsAndLines discsAndLines = new DiscsAndLines(
                discs,
                List.of(new DiscsAndLines.Edge(2, 3, upright, 1), new DiscsAndLines.Edge(0, 1, litEdge(rise), 2)));
        return WaitForAsyncUtils.waitForAsyncFx(60_000, () -> {
            view.show(discsAndLines, AREA, GROUND);
            return scene.snapshot(null).getPixelReader();
        });
    }

    private static Shape.Curve litEdge(double rise) {
        Stroke stroke = new Stroke(LIT, 5, false);
        return rise == 0
                ? Shape.Curve.straight("", CORNERS.get(0), CORNERS.get(1), stroke)
                : Shape.Curve.arch("", CORNERS.get(0), CORNERS.get(1), rise, stroke);
    }

    private static Colour colourAt(PixelReader canvas, Point point) {
        return Colour.opaque(canvas.getArgb((int) point.x(), (int) point.y()) & 0xffffff);
    }
}
