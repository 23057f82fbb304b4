package lexstep.figure.text;

import java.util.List;
import lexstep.figure.AvailableSpace;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Figure;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.figure.text.PageText.Block;
import lexstep.figure.text.PageText.Kind;

/**
 * Draws one text page. It is laid out in units of which every page has the same number, so that text which fits in
 * the window also fits in an export of any size. The type is the largest with which all the text fits.
 */
public final class TextSlide {
    private static final double AREA_IN_UNITS = 1100 * 660;
    private static final double MARGIN = 40;
    private static final double GUTTER = 28;
    private static final double LARGEST_TYPE = 28;

    /** Smaller type cannot be read from the back of a room, so text that would need it is reported instead. */
    private static final double SMALLEST_TYPE = 16;

    private static final double TITLE_TYPE = 36;
    private static final double LONE_TITLE_TYPE = 56;
    private static final double RULE_HEIGHT = 4;
    private static final double RULE_WIDTH = 72;

    /** A page that is less wide than this, for its height, has its picture below the text. */
    private static final double LEAST_ASPECT_FOR_COLUMNS = 1.15;

    /** A text of a line or two stands above its picture, which then has the whole width. */
    private static final double SHORT_TEXT_HEIGHT = 100;

    private final PageText text;
    private final AvailableSpace space;
    private final double scale;
    private final boolean titleAlone;
    private final TextColumn title;
    private final Rect titleArea;
    private final TextColumn body;
    private final Rect bodyArea;
    private final Rect pictureArea;

    /**
     * Lays the page out.
     *
     * @param pictureShare the part of the room below the title that is left free for a picture; 0 if there is none
     */
    public TextSlide(PageText text, AvailableSpace space, double pictureShare) {
        this.text = text;
        this.space = space;
        scale = Math.sqrt((double) space.width() * space.height() / AREA_IN_UNITS);
        Rect page = space.inUnits(scale).inset(0.75 * MARGIN, MARGIN, 0.75 * MARGIN, MARGIN);
        titleAlone = text.blocks().isEmpty() && pictureShare == 0;
        double titleRoom = titleAlone ? page.height() : page.height() / 4;
        List<Block> heading =
                text.title().isEmpty() ? List.of() : List.of(new Block(Kind.HEADING, 0, "", false, text.title()));
        title = largestThatFits(heading, titleAlone ? LONE_TITLE_TYPE : TITLE_TYPE, page.width(), titleRoom);
        double titleHeight = Math.min(titleRoom, title.height());
        titleArea = new Rect(
                page.x(), page.y() + (titleAlone ? (titleRoom - titleHeight) / 2 : 0), page.width(), titleHeight);

        Rect below = page.inset(heading.isEmpty() || titleAlone ? 0 : titleHeight + MARGIN, 0, 0, 0);
        double share = text.blocks().isEmpty() ? 1 : pictureShare;
        double gutter = share == 0 ? 0 : GUTTER;
        double heightAtFullWidth = new TextColumn(text.blocks(), LARGEST_TYPE, below.width()).height();
        if (share > 0 && share < 1 && heightAtFullWidth <= SHORT_TEXT_HEIGHT) {
            bodyArea = new Rect(below.x(), below.y(), below.width(), heightAtFullWidth);
            pictureArea = below.inset(heightAtFullWidth + gutter, 0, 0, 0);
        } else if (space.width() >= LEAST_ASPECT_FOR_COLUMNS * space.height()) {
            bodyArea = below.inset(0, share * below.width() + gutter, 0, 0);
            pictureArea = below.inset(0, 0, 0, (1 - share) * below.width());
        } else {
            bodyArea = below.inset(0, 0, share * below.height() + gutter, 0);
            pictureArea = below.inset((1 - share) * below.height(), 0, 0, 0);
        }
        body = largestThatFits(text.blocks(), LARGEST_TYPE * space.textScale(), bodyArea.width(), bodyArea.height());
    }

    /** Returns the number of pixels to a unit. */
    public double scale() {
        return scale;
    }

    /** Returns the room that is left for a picture, in units. */
    public Rect pictureArea() {
        return pictureArea;
    }

    /** Counts the lines that do not fit even in the smallest type. The page leaves them out, and says so. */
    public int linesLeftOut() {
        return title.linesBelow(titleArea.height()) + body.linesBelow(bodyArea.height());
    }

    /** Returns the page without its picture. */
    public Figure figure() {
        DrawingSurface surface = new DrawingSurface(space.theme(), scale);
        // Shapes with the same key move into each other. The words of two pages must fade instead.
        DrawingSurface page =
                surface.withPrefix("page" + Integer.toHexString(text.markdown().hashCode()));
        title.paint(page.withPrefix("title"), titleArea, titleAlone);
        if (!text.title().isEmpty()) {
            double x = titleAlone ? titleArea.centre().x() - RULE_WIDTH / 2 : titleArea.x();
            page.box(
                    "rule",
                    new Rect(x, titleArea.bottom() + RULE_HEIGHT, RULE_WIDTH, RULE_HEIGHT),
                    RULE_HEIGHT,
                    ColourRole.ACCENT,
                    Stroke.NONE);
        }
        body.paint(page.withPrefix("body"), bodyArea, false);
        if (linesLeftOut() > 0) {
            String warning = Style.count(linesLeftOut(), "more line does", "more lines do") + " not fit on this page.";
            page.text(
                    "overflow",
                    MARGIN,
                    space.inUnits(scale).bottom() - MARGIN / 3,
                    warning,
                    FontFace.BOLD.at(SMALLEST_TYPE),
                    ColourRole.DANGER);
        }
        return new Figure(space.width(), space.height(), space.theme().colour(ColourRole.SURFACE), surface.shapes());
    }

    private static TextColumn largestThatFits(List<Block> blocks, double largest, double width, double height) {
        for (double size = Math.floor(largest); size > SMALLEST_TYPE; size--) {
            TextColumn column = new TextColumn(blocks, size, width);
            if (column.height() <= height && !column.breaksCode()) {
                return column;
            }
        }
        return new TextColumn(blocks, SMALLEST_TYPE, width);
    }
}
