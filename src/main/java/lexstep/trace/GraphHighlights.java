package lexstep.trace;

import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import lexstep.graph.Arc;
import lexstep.graph.Ints;

/**
 * The colours, rings and badges that a step after the verdict puts on vertices and edges. They are the same on the
 * graph and in the step's {@link SidePicture}.
 *
 * @param vertexColours each vertex's colour
 * @param badges the text of each vertex's badge, such as its number; empty for no badge
 * @param subjects the vertices that the step is about, the most important first
 * @param ringed the vertices that get a ring
 * @param lit the edges that stand out
 * @param markColour the colour of the rings and the lit edges
 * @param missing pairs of vertices that matter because they are not adjacent
 */
public record GraphHighlights(
        IntFunction<VertexColour> vertexColours,
        IntFunction<String> badges,
        Ints subjects,
        Ints ringed,
        Pairs lit,
        VertexColour markColour,
        List<Arc> missing) {
    /** The meaning of a vertex's colour. The shades only tell groups of vertices apart. */
    public enum VertexColour {
        PLAIN,
        FADED,
        CURRENT,
        GOOD,
        WRONG,
        SHADE_0,
        SHADE_1,
        SHADE_2,
        SHADE_3,
        SHADE_4,
        SHADE_5,
        SHADE_6;

        private static final List<VertexColour> SHADES = List.copyOf(EnumSet.range(SHADE_0, SHADE_6));

        /** Returns the constant for the shade with the given number. */
        public static VertexColour shade(int shade) {
            return SHADES.get(shade);
        }

        /** Returns the number of this shade, or 0, which is grey, if this constant is not a shade. */
        public int shade() {
            return Math.max(0, SHADES.indexOf(this));
        }

        /** Returns a shade other than grey. Consecutive indices cycle through all of those. */
        public static VertexColour cycling(int index) {
            return shade(1 + index % (VertexGroup.SHADES - 1));
        }
    }

    /** A set of pairs of vertices, which may be too many to list. */
    @FunctionalInterface
    public interface Pairs {
        /**
         * Tells whether the set has the pair (u, v). An edge is highlighted if the set has its ends in either order.
         */
        boolean has(int u, int v);
    }

    /** Returns highlights that only colour the vertices. */
    public static GraphHighlights of(IntFunction<VertexColour> vertexColours) {
        return new GraphHighlights(
                vertexColours, v -> "", Ints.EMPTY, Ints.EMPTY, (u, v) -> false, VertexColour.CURRENT, List.of());
    }

    public boolean lights(int u, int v) {
        return lit.has(u, v) || lit.has(v, u);
    }

    public GraphHighlights withBadges(IntFunction<String> other) {
        return new GraphHighlights(vertexColours, other, subjects, ringed, lit, markColour, missing);
    }

    public GraphHighlights withSubjects(Ints other) {
        return new GraphHighlights(vertexColours, badges, other, ringed, lit, markColour, missing);
    }

    public GraphHighlights withRings(Ints other) {
        return new GraphHighlights(vertexColours, badges, subjects, other, lit, markColour, missing);
    }

    public GraphHighlights withLitEdges(Pairs other) {
        return new GraphHighlights(vertexColours, badges, subjects, ringed, other, markColour, missing);
    }

    public GraphHighlights withMarkColour(VertexColour other) {
        return new GraphHighlights(vertexColours, badges, subjects, ringed, lit, other, missing);
    }

    public GraphHighlights withMissing(List<Arc> other) {
        return new GraphHighlights(vertexColours, badges, subjects, ringed, lit, markColour, other);
    }
}
