package lexstep.figure.illustration;

import java.util.List;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.trace.EdgeOverlay;

/** The timetable of the sample "Talks that clash". Two talks are joined if their hours overlap. */
final class Timetable implements Illustration {
    /** The hours are those of the day, so 10.5 is half past ten. The row only keeps the bars apart. */
    private record Talk(String name, double from, double to, int row) {
        boolean clashesWith(Talk other) {
            return from < other.to && other.from < to;
        }
    }

    private static final List<Talk> TALKS = List.of(
            new Talk("a", 9, 10.5, 0),
            new Talk("b", 9, 11.5, 1),
            new Talk("c", 10, 12.5, 2),
            new Talk("d", 11, 13.5, 0),
            new Talk("e", 12, 14.5, 1),
            new Talk("f", 13, 15.5, 2),
            new Talk("g", 15, 17, 0),
            new Talk("h", 16, 18, 1),
            new Talk("i", 16.5, 18, 2));
    private static final List<String> NAMES = TALKS.stream().map(Talk::name).toList();
    private static final int FIRST_HOUR = 9;
    private static final int LAST_HOUR = 18;
    private static final int ROWS = 3;
    private static final double HOUR_WIDTH = 36;
    private static final double ROW_HEIGHT = 20;

    /** The hours at the two ends are centred on their lines, and need this much room beyond them. */
    private static final double MARGIN = 21;

    @Override
    public boolean explains(Graph graph) {
        return Illustration.isGraphOf(graph, NAMES, (i, j) -> TALKS.get(i).clashesWith(TALKS.get(j)));
    }

    @Override
    public double width() {
        return (LAST_HOUR - FIRST_HOUR) * HOUR_WIDTH + 2 * MARGIN;
    }

    @Override
    public double height() {
        return (ROWS + 1) * ROW_HEIGHT;
    }

    @Override
    public void paint(
            DrawingSurface surface, Rect area, Graph graph, IntFunction<VertexStyle> styles, EdgeOverlay overlay) {
        for (int hour = FIRST_HOUR; hour <= LAST_HOUR; hour++) {
            Point top = new Point(xOf(hour, area), area.y() + ROW_HEIGHT - 2);
            surface.line("line" + hour, top, new Point(top.x(), area.bottom()), surface.stroke(ColourRole.FAINT, 1));
            if (hour % 3 == 0) {
                surface.centred(
                        "hour" + hour, top.plus(0, -ROW_HEIGHT / 2), hour + ":00", Style.SMALL, ColourRole.MUTED);
            }
        }
        for (Talk talk : TALKS) {
            int v = graph.vertexNamed(talk.name()).getAsInt();
            VertexStyle style = styles.apply(v);
            Rect bar = new Rect(
                    xOf(talk.from(), area),
                    area.y() + (talk.row() + 1) * ROW_HEIGHT,
                    (talk.to() - talk.from()) * HOUR_WIDTH,
                    ROW_HEIGHT - 3);
            surface.box(
                    "talk" + v,
                    bar,
                    3,
                    style.fill(),
                    surface.stroke(style.outline(), Math.min(2, style.outlineWidth())));
            surface.centred("talk" + v + "/text", bar.centre(), talk.name(), Style.STRONG, style.text());
            surface.addPointerTarget(new PointerSubject.Vertex(v), bar, 3);
        }
    }

    private static double xOf(double hour, Rect area) {
        return area.x() + MARGIN + (hour - FIRST_HOUR) * HOUR_WIDTH;
    }
}
