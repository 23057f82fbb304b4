package lexstep.figure.parts;

import lexstep.figure.ColourRole;
import lexstep.trace.GraphHighlights;
import lexstep.trace.GraphHighlights.Tint;

/** Turns the highlights of a {@link GraphHighlights} into colours, which the graph and the picture beside it share. */
public final class HighlightColours {
    private HighlightColours() {}

    public static ColourRole role(Tint tint) {
        return switch (tint) {
            case PLAIN, FADED -> ColourRole.SURFACE;
            case CURRENT -> ColourRole.ACCENT;
            case GOOD -> ColourRole.SUCCESS;
            case WRONG -> ColourRole.DANGER;
            case SHADE_0, SHADE_1, SHADE_2, SHADE_3, SHADE_4, SHADE_5, SHADE_6 -> ColourRole.shade(tint.shade());
        };
    }

    public static VertexStyle style(Tint tint) {
        return switch (tint) {
            case FADED -> VertexStyle.FADED;
            case CURRENT, GOOD, WRONG -> VertexStyle.solid(role(tint));
            default -> VertexStyle.shaded(role(tint));
        };
    }
}
