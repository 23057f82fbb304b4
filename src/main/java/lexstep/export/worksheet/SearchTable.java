package lexstep.export.worksheet;

import java.util.ArrayList;
import java.util.List;
import lexstep.export.table.TraceTable;
import lexstep.export.worksheet.RuledTable.Column;
import lexstep.trace.Step;

/** Draws the rows of a {@link TraceTable} on paper, for a worksheet, for its key, and for the trace table's PDF. */
final class SearchTable {
    private static final int NUMBER_COLUMN = 0;
    private static final int VERTEX_COLUMN = 1;
    private static final int EFFECT_COLUMN = 2;
    private static final int SETS_COLUMN = 3;

    private final TraceTable rows;
    private final AnswerText text;
    private final Effect effect;
    private final boolean withSets;
    private final RuledTable table;

    /** What the third column tells of the vertex that is visited. */
    enum Effect {
        /** Its unvisited neighbours, which a student must find before updating the sets. */
        NEIGHBOURS,
        /** The labels that it changes. */
        LABELS
    }

    SearchTable(
            TraceTable rows,
            PageFormat format,
            AnswerText text,
            PageBlock introduction,
            Effect effect,
            boolean withSets) {
        this.rows = rows;
        this.text = text;
        this.effect = effect;
        this.withSets = withSets;
        List<Column> columns = new ArrayList<>(List.of(
                new Column(rows.numberTitle(), 10),
                new Column("Vertex", 9),
                effect == Effect.LABELS
                        ? new Column(rows.changesTitle(), 26)
                        : new Column(
                                text.words().byNotation("Its unvisited neighbours", "Its unnumbered neighbours"), 24)));
        if (withSets) {
            columns.add(new Column(rows.setsTitle(), 57));
        }
        table = new RuledTable(format, text, introduction, columns);
    }

    /** Returns the row that shows the sets as they are before the table's first iteration. */
    PageBlock rowBefore(Step before) {
        return table.row(
                List.of(table.text(NUMBER_COLUMN, "before"), PageBlock.EMPTY, PageBlock.EMPTY, sets(before)), 0);
    }

    PageBlock filledRow(int iteration) {
        TraceTable.Row row = rows.row(iteration);
        PageBlock effects = effect == Effect.LABELS
                ? table.changes(EFFECT_COLUMN, row.changes())
                : table.vertices(EFFECT_COLUMN, "", row.unvisitedNeighbours());
        return table.row(List.of(number(iteration), vertex(iteration), effects, sets(row.end())), 0);
    }

    /** Returns a row for the student to fill in. */
    PageBlock emptyRow(int iteration, boolean vertexGiven, double height) {
        return table.row(List.of(number(iteration), vertexGiven ? vertex(iteration) : PageBlock.EMPTY), height);
    }

    private PageBlock number(int iteration) {
        return table.text(NUMBER_COLUMN, Integer.toString(text.words().number(iteration)));
    }

    private PageBlock vertex(int iteration) {
        return table.text(VERTEX_COLUMN, text.vertex(rows.endOf(iteration).current()));
    }

    private PageBlock sets(Step step) {
        return step.diagram()
                .asSets()
                .filter(sets -> withSets)
                .map(sets -> table.groups(SETS_COLUMN, sets))
                .orElse(PageBlock.EMPTY);
    }
}
