package lexstep.figure.parts;

import java.util.List;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;

/** Draws a yes or a no in large letters, at the left of a wide panel or at the top of a tall one. */
public final class VerdictBanner {
    private static final double WIDTH = 190;
    private static final double NARROW_WIDTH = 124;

    // These sizes are the same in every shape of panel. Asking for larger text can change a panel's shape, and that
    // must not make the banner's text smaller.
    private static final Font SIGN = FontFace.BOLD.at(30);
    private static final Font WORDS = FontFace.BOLD.at(21);

    /**
     * The banner goes above the proof if the panel is at least this high, and is less wide than the next ratio allows.
     */
    private static final double MIN_HEIGHT_FOR_BANNER_ON_TOP = 130;

    private static final double MAX_ASPECT_RATIO_FOR_BANNER_ON_TOP = 3;

    private static final double MIN_PANEL_WIDTH_FOR_WIDE_BANNER = 700;

    private VerdictBanner() {}

    /** Draws the answer, and returns the area that is left for its proof. */
    public static Rect paint(DrawingSurface surface, Rect panel, boolean yes, String words) {
        Rect body = Style.body(panel).inset(3, 0, 4, 0);
        ColourRole colour = yes ? ColourRole.SUCCESS : ColourRole.DANGER;
        boolean above = body.height() >= MIN_HEIGHT_FOR_BANNER_ON_TOP
                && body.width() < MAX_ASPECT_RATIO_FOR_BANNER_ON_TOP * body.height();
        Rect banner = above
                ? new Rect(body.x(), body.y(), body.width(), Math.min(56, Math.max(34, 0.17 * body.height() + 2)))
                : new Rect(body.x(), body.y(), widthBeside(body, words), body.height());
        surface.box(
                "banner",
                banner,
                8,
                yes ? ColourRole.SUCCESS_TINT : ColourRole.DANGER_TINT,
                surface.stroke(colour, 1.5));
        String sign = yes ? "✓" : "✗";
        if (above) {
            double width = WORDS.width(words) + SIGN.width(sign) + 8;
            surface.text(
                    "banner/sign",
                    banner.centre().x() - width / 2,
                    banner.centre().y(),
                    sign,
                    SIGN,
                    colour);
            surface.textBefore(
                    "banner/words0",
                    banner.centre().x() + width / 2,
                    banner.centre().y(),
                    words,
                    WORDS,
                    colour);
            return body.inset(banner.height() + 8, 0, 0, 0);
        }
        surface.centred("banner/sign", banner.centre().plus(0, -14), sign, SIGN, colour);
        List<String> lines = WORDS.wrap(words, banner.width() - 8);
        for (int line = 0; line < lines.size(); line++) {
            surface.centred(
                    "banner/words" + line, banner.centre().plus(0, 18 + 22 * line), lines.get(line), WORDS, colour);
        }
        return body.inset(0, 0, 0, banner.width() + 16);
    }

    private static double widthBeside(Rect body, String words) {
        double longestWord =
                Stream.of(words.split(" ")).mapToDouble(WORDS::width).max().orElse(0);
        return Math.max(body.width() > MIN_PANEL_WIDTH_FOR_WIDE_BANNER ? WIDTH : NARROW_WIDTH, longestWord + 12);
    }
}
