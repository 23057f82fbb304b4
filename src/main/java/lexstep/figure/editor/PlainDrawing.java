package lexstep.figure.editor;

import java.util.List;
import java.util.stream.Stream;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.figure.graph.GraphMarks;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.ViewState;
import lexstep.graph.Graph;

/** Draws a graph alone, with no run and no verdict on it. */
public final class PlainDrawing {
    private PlainDrawing() {}

    /** Returns the shapes of a graph that has positions and can be drawn, fitted into an area of pixels. */
    public static List<Shape> of(Graph graph, Rect area, Theme theme) {
        ViewState whole = ViewState.whole(graph.positions().orElseThrow());
        GraphPainter painter = new GraphPainter(graph, new DisplayNames(graph), whole, area, theme, 1);
        GraphMarks marks = new GraphMarks(graph.vertexCount());
        DrawingSurface over = new DrawingSurface(theme, 1);
        painter.paintOver(over, marks, 1);
        return Stream.concat(painter.discsAndLines(marks).shapes(), over.shapes().stream())
                .toList();
    }
}
