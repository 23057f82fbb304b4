package lexstep.figure.parts;

import lexstep.figure.ColourRole;
import lexstep.trace.GraphHighlights;
import lexstep.trace.GraphHighlights.VertexColour;

/** Turns the highlights of a {@link GraphHighlights} into colours, which the graph and the picture beside it share. */
public final class HighlightColours {
    private HighlightColours() {}

    public static ColourRole role(VertexColour colour) {
        return switch (colour) {
            case PLAIN, FADED -> ColourRole.SURFACE;
            case CURRENT -> ColourRole.ACCENT;
            case GOOD -> ColourRole.SUCCESS;
            case WRONG -> ColourRole.DANGER;
            case SHADE_0, SHADE_1, SHADE_2, SHADE_3, SHADE_4, SHADE_5, SHADE_6 -> ColourRole.shade(colour.shade());
        };
    }

    public static VertexStyle style(VertexColour colour) {
        return switch (colour) {
            case FADED -> VertexStyle.FADED;
            case CURRENT, GOOD, WRONG -> VertexStyle.solid(role(colour));
            default -> VertexStyle.shaded(role(colour));
        };
    }
}
