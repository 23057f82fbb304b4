package lexstep.lab.figure;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import lexstep.figure.AvailableSpace;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/** Draws the small graph on which a student's kernels fail. Its vertices are named by single letters. */
public final class CounterexampleSlide {
    private static final double RADIUS = 15;
    public static final int MAX_NAMED = 12;

    /** More edges than this would fill the circle anyway, so it is then drawn filled, which is much faster. */
    private static final int MAX_EDGES = 2_000;

    private CounterexampleSlide() {}

    /** Draws a graph on a circle, where no edge can hide behind another, with its start vertex filled. */
    public static Keyframe frame(Graph graph, int start, AvailableSpace space) {
        DrawingSurface surface = new DrawingSurface(space.theme(), space.scaleFor(150, 150));
        Rect area = space.inUnits(surface.scale()).inset(RADIUS + 3);
        double reach = Math.min(area.width(), area.height()) / 2;
        int n = graph.vertexCount();
        IntFunction<Point> place = v -> {
            double angle = 2 * Math.PI * (v - (n % 2 == 0 ? 0.5 : 0)) / n;
            return n == 1 ? area.centre() : area.centre().plus(reach * Math.sin(angle), -reach * Math.cos(angle));
        };
        boolean filled = graph.edgeCount() > MAX_EDGES;
        if (filled) {
            surface.box(
                    "edges",
                    Rect.around(area.centre(), 2 * reach, 2 * reach),
                    DrawingSurface.ROUND,
                    ColourRole.EDGE,
                    Stroke.NONE);
        }
        for (int arc = 0; arc < n * n && !filled; arc++) {
            if (arc / n < arc % n && graph.adjacent(arc / n, arc % n)) {
                surface.line(
                        "edge" + arc,
                        place.apply(arc / n),
                        place.apply(arc % n),
                        surface.stroke(ColourRole.EDGE, n <= MAX_NAMED ? 2 : 0.4));
            }
        }
        for (int v = 0; v < n; v++) {
            double size = n <= MAX_NAMED ? 2 * RADIUS : 6;
            Rect disc = Rect.around(place.apply(v), size, size);
            surface.box(
                    "vertex" + v,
                    disc,
                    DrawingSurface.ROUND,
                    v == start ? ColourRole.ACCENT : ColourRole.SHADE_0,
                    surface.stroke(ColourRole.INK, 1.2));
            surface.centred(
                    "vertex" + v + "/text",
                    disc.centre(),
                    n <= MAX_NAMED ? graph.name(v) : "",
                    FontFace.BOLD.at(16),
                    v == start ? ColourRole.SURFACE : ColourRole.INK);
        }
        return keyframe(surface);
    }

    static Keyframe keyframe(DrawingSurface surface) {
        return new Keyframe(List.of(), DiscsAndLines.NONE, List.of(), surface.shapes(), List.of(), List.of(), Map.of());
    }
}
