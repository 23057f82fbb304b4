package lexstep.export;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexstep.export.draw.Bounds;
import lexstep.figure.Colour;
import lexstep.figure.ColourRole;
import lexstep.figure.Figure;
import lexstep.figure.Placement;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Theme;

/**
 * Makes <em>bare</em> figures, for use in somebody's own slides or notes. They have no frames, headings, counts or
 * background, and are cropped to what is left. The warning on a run with faulty kernels always stays.
 */
final class BareFigures {
    /** Matches the keys of the panels' frames, and of all that stands in their headers. */
    private static final Pattern FRAMES_AND_HEADINGS = Pattern.compile(
            "card/.*|graph/.*|code/tab/.*|(code|memory|list)/(title|hint)|narration/(heading\\d+|rule/card)");

    /** Matches the keys of a text page's title, and of the line below it. */
    private static final Pattern PAGE_TITLE = Pattern.compile("page\\w+/(title/.*|rule)");

    /** The empty pixels around the content. They also leave room for accents, which a text's area does not count. */
    private static final double MARGIN = 10;

    private BareFigures() {}

    /** Returns the shapes without the frames and headings. */
    static List<Shape> content(List<Shape> shapes) {
        return without(FRAMES_AND_HEADINGS, shapes);
    }

    /** Returns the shapes without the title of a text page, for a format that gives each slide a title of its own. */
    static List<Shape> withoutPageTitle(List<Shape> shapes) {
        return without(PAGE_TITLE, shapes);
    }

    /** Returns the smallest rectangle of whole pixels that holds all the shapes with a margin. */
    static Rect crop(Stream<Shape> shapes) {
        Optional<Rect> covered = shapes.map(BareFigures::inked).reduce(Bounds::union);
        Rect area = covered.orElse(new Rect(0, 0, 0, 0)).inset(-MARGIN);
        double left = Math.floor(area.x());
        double top = Math.floor(area.y());
        return new Rect(left, top, Math.ceil(area.right()) - left, Math.ceil(area.bottom()) - top);
    }

    /** Returns the part of the shapes that lies within the crop, on no background. */
    static Figure cropped(List<Shape> shapes, Rect crop) {
        List<Shape> moved = new Placement(1, -crop.x(), -crop.y()).apply(shapes);
        return new Figure((int) crop.width(), (int) crop.height(), Colour.NONE, moved);
    }

    /** Gives a bare figure the background that its colours were chosen for. Any other figure stays as it is. */
    static Figure onPanelColour(Figure figure, Theme theme) {
        return figure.background().isVisible()
                ? figure
                : new Figure(figure.width(), figure.height(), theme.colour(ColourRole.SURFACE), figure.shapes());
    }

    private static Rect inked(Shape shape) {
        double thickness = shape instanceof Shape.Box box
                ? box.stroke().width()
                : shape instanceof Shape.Curve curve ? curve.stroke().width() : 0;
        return Bounds.of(shape).inset(-thickness / 2);
    }

    private static List<Shape> without(Pattern keys, List<Shape> shapes) {
        return shapes.stream()
                .filter(shape -> !keys.matcher(shape.key()).matches())
                .toList();
    }
}
