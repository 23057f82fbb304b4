package lexstep.export.worksheet;

import java.util.ArrayList;
import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.Rect;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;

/** A ruled table as wide as the page, whose head is repeated on every page that it reaches. */
final class RuledTable {
    private static final double PADDING = 6;

    /** With room for three, any number of rows can be parted so that no page has just one. */
    private static final int LEAST_ROWS_ON_A_PAGE = 3;

    private final List<Double> widths = new ArrayList<>();
    private final AnswerText writer;
    private final PageBlock.Heading head;
    private final double tallestCell;

    /** A column, with its share of the width. */
    record Column(String title, double share) {}

    RuledTable(PageFormat paper, AnswerText writer, PageBlock introduction, List<Column> columns) {
        this.writer = writer;
        double shares = columns.stream().mapToDouble(Column::share).sum();
        List<PageBlock> titles = new ArrayList<>();
        for (Column column : columns) {
            widths.add(paper.room().width() * column.share() / shares);
            titles.add(PageBlock.text(column.title(), PageFormat.SMALL, ColourRole.INK, room(titles.size())));
        }
        PageBlock titleRow = rule(titles, 0, ColourRole.BACKDROP);
        head = new PageBlock.Heading(introduction.above(titleRow), titleRow);
        tallestCell = (paper.room().height() - titleRow.height()) / LEAST_ROWS_ON_A_PAGE - PADDING;
    }

    /** Returns the room inside a column's cells. */
    private double room(int column) {
        return widths.get(column) - 2 * PADDING;
    }

    PageBlock text(int column, String text) {
        return writer.set(text, PageFormat.BODY, room(column));
    }

    /** Returns vertices after some words, cut short if the row would get too tall. */
    PageBlock vertices(int column, String words, Ints vertices) {
        return writer.discs(words, vertices, room(column), tallestCell);
    }

    PageBlock groups(int column, Diagram.Sets sets) {
        return writer.groups(sets, room(column), tallestCell);
    }

    /** Returns a row of at least the given height. Cells that are not given stay empty. */
    PageBlock row(List<PageBlock> cells, double leastHeight) {
        return rule(cells, leastHeight, ColourRole.SURFACE).under(head);
    }

    private PageBlock rule(List<PageBlock> cells, double leastHeight, ColourRole fill) {
        double height =
                cells.stream().mapToDouble(cell -> cell.height() + PADDING).reduce(leastHeight, Math::max);
        PageBlock row = PageBlock.EMPTY;
        for (int column = 0; column < widths.size(); column++) {
            double width = widths.get(column);
            PageBlock frame = new PageBlock(
                    width,
                    height,
                    (surface, corner) -> surface.box(
                            "cell",
                            new Rect(corner.x(), corner.y(), width, height),
                            0,
                            fill,
                            surface.stroke(ColourRole.EDGE, 0.8)));
            PageBlock cell = column < cells.size() ? cells.get(column) : PageBlock.EMPTY;
            row = row.with(frame.with(cell, PADDING, (height - cell.height()) / 2), row.width(), 0);
        }
        return row;
    }
}
