package lexstep.export.worksheet;

import java.util.ArrayList;
import java.util.List;
import lexstep.export.table.TraceTable;
import lexstep.figure.ColourRole;
import lexstep.figure.Rect;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;

/** A table with ruled lines, as wide as the page. Its header row is repeated on every page that it continues on. */
final class RuledTable {
    private static final double PADDING = 6;

    /** A row takes at most a third of a page. Any number of rows can then be split so that no page has only one. */
    private static final int MIN_ROWS_PER_PAGE = 3;

    private final List<Double> widths = new ArrayList<>();
    private final AnswerText writer;
    private final PageBlock.Heading head;
    private final double maxCellHeight;

    /** A column, with its share of the width. */
    record Column(String title, double share) {}

    RuledTable(PageFormat format, AnswerText writer, PageBlock introduction, List<Column> columns) {
        this.writer = writer;
        double shares = columns.stream().mapToDouble(Column::share).sum();
        List<PageBlock> titles = new ArrayList<>();
        for (Column column : columns) {
            widths.add(format.room().width() * column.share() / shares);
            titles.add(PageBlock.text(column.title(), PageFormat.SMALL, ColourRole.INK, innerWidth(titles.size())));
        }
        PageBlock titleRow = ruledRow(titles, 0, ColourRole.BACKDROP);
        head = new PageBlock.Heading(introduction.above(titleRow), titleRow);
        maxCellHeight = (format.room().height() - titleRow.height()) / MIN_ROWS_PER_PAGE - PADDING;
    }

    /** Returns the width inside a column's cells. */
    private double innerWidth(int column) {
        return widths.get(column) - 2 * PADDING;
    }

    PageBlock text(int column, String text) {
        return writer.layOut(text, PageFormat.BODY, innerWidth(column));
    }

    /** Returns vertices after some words, cut short if the row would get too tall. */
    PageBlock vertices(int column, String words, Ints vertices) {
        return writer.discs(words, vertices, innerWidth(column), maxCellHeight);
    }

    PageBlock changes(int column, List<TraceTable.Change> changes) {
        return writer.changes(changes, innerWidth(column), maxCellHeight);
    }

    PageBlock groups(int column, Diagram.Sets sets) {
        return writer.groups(sets, innerWidth(column), maxCellHeight);
    }

    /** Returns a row of at least the given height. Cells that are not given stay empty. */
    PageBlock row(List<PageBlock> cells, double minHeight) {
        return ruledRow(cells, minHeight, ColourRole.SURFACE).under(head);
    }

    private PageBlock ruledRow(List<PageBlock> cells, double minHeight, ColourRole fill) {
        double height =
                cells.stream().mapToDouble(cell -> cell.height() + PADDING).reduce(minHeight, Math::max);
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
