package lexstep.figure.parts;

import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.trace.Diagram;
import lexstep.trace.VertexGroup;

/** The colours of the PEO test and the proofs, the same on the graph and beside it. */
public final class ProofColours {
    public static final VertexStyle PARENT = new VertexStyle(ColourRole.SHADE_2, ColourRole.INK, 2.5, ColourRole.INK);
    public static final VertexStyle PASSED =
            new VertexStyle(ColourRole.SUCCESS_TINT, ColourRole.SUCCESS, 2, ColourRole.INK);
    public static final VertexStyle FAILED =
            new VertexStyle(ColourRole.DANGER_TINT, ColourRole.DANGER, 2.5, ColourRole.INK);

    /** The colours of an asteroidal triple's three paths. */
    public static final List<ColourRole> PATH_COLOURS =
            List.of(ColourRole.ACCENT, ColourRole.SUCCESS, ColourRole.DANGER);

    private ProofColours() {}

    /** Returns the style of one of the tested vertex's left neighbours. */
    public static VertexStyle ofLeft(Diagram.Tested test, int y) {
        if (test.missing().contains(y)) {
            return FAILED;
        }
        return y == test.parent() ? PARENT : PASSED;
    }

    /**
     * Returns the fill for one colour of a graph colouring. When the shades run out, further colours get a plain fill
     * and differ only by their numbers.
     */
    public static ColourRole colouring(int colour) {
        return colour < VertexGroup.SHADES ? ColourRole.shade((colour + 1) % VertexGroup.SHADES) : ColourRole.SURFACE;
    }

    /** Returns the fill of a vertex and of its interval. */
    public static ColourRole interval(int v) {
        return ColourRole.shade(1 + v % (VertexGroup.SHADES - 1));
    }
}
