package lexstep.figure.parts;

import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Stroke;

/** The colours and the outline of a vertex, whether it is drawn as a disc in the graph or as a chip elsewhere. */
public record VertexStyle(ColourRole fill, ColourRole outline, double outlineWidth, ColourRole text) {
    public static final VertexStyle PLAIN = new VertexStyle(ColourRole.SURFACE, ColourRole.INK, 1.2, ColourRole.INK);
    /** An unvisited neighbour of the vertex that is being visited. */
    public static final VertexStyle RINGED =
            new VertexStyle(ColourRole.SURFACE, ColourRole.ACCENT, 3.4, ColourRole.INK);
    /** One of several vertices that the search could pick next. */
    public static final VertexStyle CONTENDING =
            new VertexStyle(ColourRole.ACCENT_TINT, ColourRole.ACCENT, 1.2, ColourRole.INK);
    /** A vertex that has been visited, or that does not matter in this step. */
    public static final VertexStyle FADED =
            new VertexStyle(ColourRole.SURFACE, ColourRole.BORDER, 1.2, ColourRole.MUTED);

    public static VertexStyle solid(ColourRole fill) {
        return new VertexStyle(fill, fill, 1.2, ColourRole.SURFACE);
    }

    public static VertexStyle shaded(ColourRole fill) {
        return new VertexStyle(fill, ColourRole.INK, 1.2, ColourRole.INK);
    }

    /** Returns the stroke of the outline. */
    Stroke stroke(DrawingSurface surface) {
        return surface.stroke(outline, outlineWidth);
    }

    /** Returns a style with the same fill, and with the thick outline of {@link #RINGED}. */
    public VertexStyle ringed() {
        return new VertexStyle(fill, RINGED.outline, RINGED.outlineWidth, RINGED.text);
    }
}
