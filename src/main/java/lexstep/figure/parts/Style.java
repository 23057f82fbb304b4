package lexstep.figure.parts;

import java.util.Locale;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Graph;

/** The fonts, margins, backgrounds and headers that all panels share. */
public final class Style {
    /** No text is smaller than this, in units or in pixels. */
    public static final double MIN_FONT_SIZE = 14;

    public static final Font SMALL = FontFace.SANS.at(MIN_FONT_SIZE);
    public static final Font STRONG = FontFace.BOLD.at(MIN_FONT_SIZE);
    public static final Font MONO = FontFace.MONO.at(MIN_FONT_SIZE);
    public static final Font MONO_STRONG = FontFace.MONO_BOLD.at(MIN_FONT_SIZE);

    public static final double PADDING = 10;
    /** The height of the strip at the top of a panel that holds its title. */
    public static final double HEADER = 28;

    /** The height of the warning banner that {@link #caveat} draws. */
    public static final double BANNER = 26;

    public static final String COLOURING_HINT = "badges are colours, rings the clique";

    private Style() {}

    /** Draws the red banner on every picture of a what-if run, which warns that the run has a deliberate fault. */
    public static void caveat(DrawingSurface surface, Rect banner, String words) {
        surface.box("caveat", banner, 8, ColourRole.DANGER, Stroke.NONE);
        surface.centred(
                "caveat/text", banner.centre(), STRONG.fit(words, banner.width() - 16), STRONG, ColourRole.SURFACE);
    }

    /** Draws the background and the border of a panel. */
    public static void card(DrawingSurface surface, String key, Rect panel) {
        surface.box(key, panel, 8, ColourRole.SURFACE, surface.stroke(ColourRole.BORDER, 1));
    }

    /** Writes a panel's title and, if there is room for it, a hint on the right. */
    public static void header(DrawingSurface surface, Rect panel, String title, String hint) {
        double space = panel.width() - 2 * PADDING;
        surface.text(
                "title", panel.x() + PADDING, headerMiddle(panel), STRONG.fit(title, space), STRONG, ColourRole.MUTED);
        if (STRONG.width(title) + 16 + SMALL.width(hint) <= space) {
            surface.textBefore("hint", panel.right() - PADDING, headerMiddle(panel), hint, SMALL, ColourRole.MUTED);
        }
    }

    public static double headerMiddle(Rect panel) {
        return panel.y() + 16;
    }

    /** Returns the area below a panel's header. */
    public static Rect body(Rect panel) {
        return panel.inset(HEADER, PADDING, 6, PADDING);
    }

    /** Returns words such as "1 vertex" or "2,500 vertices". */
    public static String count(int number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }

    /** Returns words such as "8 vertices · 14 edges". */
    public static String size(Graph graph) {
        return count(graph.vertexCount(), "vertex", "vertices") + " · " + count(graph.edgeCount(), "edge", "edges");
    }
}
