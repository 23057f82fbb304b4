package lexstep.export.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Figure;
import lexstep.figure.Font;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Text;
import lexstep.figure.Stroke;
import lexstep.graph.Point;

/**
 * A rectangular piece of a worksheet, such as a paragraph or a table row, that is never split between two pages.
 *
 * @param painter draws it, given its top left corner
 * @param heading the heading of its table, if the block is a table row
 */
record PageBlock(double width, double height, BiConsumer<DrawingSurface, Point> painter, Optional<Heading> heading) {
    static final PageBlock EMPTY = space(0);
    static final PageBlock PAGE_BREAK = space(-1);

    private static final double LINE_SPACING = 1.4;

    /**
     * The heading of a table: {@code first} stands above its first row, and {@code repeated} at the top of each further
     * page.
     */
    record Heading(PageBlock first, PageBlock repeated) {
        static final Heading NONE = new Heading(EMPTY, EMPTY);
    }

    PageBlock(double width, double height, BiConsumer<DrawingSurface, Point> painter) {
        this(width, height, painter, Optional.empty());
    }

    static PageBlock space(double height) {
        return new PageBlock(0, height, (surface, corner) -> {});
    }

    /** Returns text that wraps at the given width. */
    static PageBlock text(String text, Font font, ColourRole colour, double maxWidth) {
        List<String> lines = font.wrap(text, maxWidth);
        double lineHeight = LINE_SPACING * font.size();
        double width = lines.stream().mapToDouble(font::width).max().orElse(0);
        return new PageBlock(width, lines.size() * lineHeight, (surface, corner) -> {
            for (int line = 0; line < lines.size(); line++) {
                surface.text(
                        "line" + line,
                        corner.x(),
                        corner.y() + (line + 0.5) * lineHeight,
                        lines.get(line),
                        font,
                        colour);
            }
        });
    }

    /** Returns a block that shows a drawing of a graph, with {@code scale} page units to each pixel of the drawing. */
    static PageBlock of(Figure drawing, double scale) {
        return new PageBlock(
                scale * drawing.width(),
                scale * drawing.height(),
                (surface, corner) -> drawing.shapes().forEach(shape -> copy(shape, scale, surface, corner)));
    }

    /** Returns the blocks side by side, starting a new row whenever the width is used up. */
    static PageBlock flow(List<PageBlock> blocks, double gap, double gapBetweenRows, double maxWidth) {
        List<Point> offsets = new ArrayList<>();
        Point next = new Point(0, 0);
        double width = 0;
        double height = 0;
        for (PageBlock block : blocks) {
            Point offset =
                    next.x() > 0 && next.x() + block.width > maxWidth ? new Point(0, height + gapBetweenRows) : next;
            offsets.add(offset);
            width = Math.max(width, offset.x() + block.width);
            height = Math.max(height, offset.y() + block.height);
            next = offset.plus(block.width + gap, 0);
        }
        return new PageBlock(width, height, (surface, corner) -> {
            for (int index = 0; index < blocks.size(); index++) {
                Point offset = offsets.get(index);
                blocks.get(index)
                        .painter
                        .accept(surface.withPrefix(Integer.toString(index)), corner.plus(offset.x(), offset.y()));
            }
        });
    }

    /** Returns this block with the other below it. */
    PageBlock above(PageBlock other) {
        return with(other, 0, height);
    }

    /** Returns this block with the other drawn at an offset, grown to hold it. */
    PageBlock with(PageBlock other, double x, double y) {
        return new PageBlock(
                Math.max(width, x + other.width), Math.max(height, y + other.height), (surface, corner) -> {
                    painter.accept(surface.withPrefix("a"), corner);
                    other.painter.accept(surface.withPrefix("b"), corner.plus(x, y));
                });
    }

    PageBlock under(Heading newHeading) {
        return new PageBlock(width, height, painter, Optional.of(newHeading));
    }

    private static void copy(Shape shape, double scale, DrawingSurface surface, Point corner) {
        UnaryOperator<Point> move = point -> corner.plus(scale * point.x(), scale * point.y());
        UnaryOperator<Stroke> thin = stroke -> new Stroke(stroke.colour(), scale * stroke.width(), stroke.dashed());
        if (shape instanceof Box box) {
            Rect area = Rect.around(
                    move.apply(box.area().centre()),
                    scale * box.area().width(),
                    scale * box.area().height());
            surface.box(box.key(), area, scale * box.radius(), ColourRole.SURFACE, thin.apply(box.stroke()));
        } else if (shape instanceof Text text) {
            Point start = move.apply(text.origin());
            Font font = text.font().face().at(scale * text.font().size());
            surface.text(text.key(), start.x(), start.y() - font.capHeight() / 2, text.text(), font, ColourRole.INK);
        } else if (shape instanceof Curve edge) {
            surface.curve(new Curve(
                    edge.key(),
                    move.apply(edge.from()),
                    move.apply(edge.control1()),
                    move.apply(edge.control2()),
                    move.apply(edge.to()),
                    thin.apply(edge.stroke())));
        }
    }
}
