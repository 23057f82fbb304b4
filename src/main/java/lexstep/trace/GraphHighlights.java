package lexstep.trace;

import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import lexstep.graph.Arc;
import lexstep.graph.Ints;

/**
 * How a step after the verdict marks vertices and edges, the same on the graph and in its {@link SidePicture}.
 *
 * @param tints each vertex's colour
 * @param badges each vertex's number, or the empty text
 * @param subjects the vertices that the step is about, the most important first
 * @param ringed those that get a ring
 * @param lit the edges that stand out
 * @param tone the colour of the rings and the lit edges
 * @param missing pairs that matter because they are no edges
 */
public record GraphHighlights(
        IntFunction<Tint> tints,
        IntFunction<String> badges,
        Ints subjects,
        Ints ringed,
        Pairs lit,
        Tint tone,
        List<Arc> missing) {
    /** What a colour says. */
    public enum Tint {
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

        private static final List<Tint> SHADES = List.copyOf(EnumSet.range(SHADE_0, SHADE_6));

        /** Returns the tint of a group's shade. */
        public static Tint shade(int shade) {
            return SHADES.get(shade);
        }

        /** Returns the shade that this tint is, or else that of grey. */
        public int shade() {
            return Math.max(0, SHADES.indexOf(this));
        }

        /** Returns the shades other than grey in turn. */
        public static Tint cycling(int index) {
            return shade(1 + index % (VertexGroup.SHADES - 1));
        }
    }

    /** A set of pairs of vertices, which may be too many to list. */
    @FunctionalInterface
    public interface Pairs {
        /** Tells whether the set has the pair in this order. Either order lights an edge. */
        boolean has(int u, int v);
    }

    /** Returns a graph highlights that only colours the vertices. */
    public static GraphHighlights of(IntFunction<Tint> tints) {
        return new GraphHighlights(tints, v -> "", Ints.EMPTY, Ints.EMPTY, (u, v) -> false, Tint.CURRENT, List.of());
    }

    public boolean lights(int u, int v) {
        return lit.has(u, v) || lit.has(v, u);
    }

    public GraphHighlights badged(IntFunction<String> other) {
        return new GraphHighlights(tints, other, subjects, ringed, lit, tone, missing);
    }

    public GraphHighlights about(Ints other) {
        return new GraphHighlights(tints, badges, other, ringed, lit, tone, missing);
    }

    public GraphHighlights ringing(Ints other) {
        return new GraphHighlights(tints, badges, subjects, other, lit, tone, missing);
    }

    public GraphHighlights lighting(Pairs other) {
        return new GraphHighlights(tints, badges, subjects, ringed, other, tone, missing);
    }

    public GraphHighlights in(Tint other) {
        return new GraphHighlights(tints, badges, subjects, ringed, lit, other, missing);
    }

    public GraphHighlights missing(List<Arc> other) {
        return new GraphHighlights(tints, badges, subjects, ringed, lit, tone, other);
    }
}
