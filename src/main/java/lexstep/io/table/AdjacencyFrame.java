package lexstep.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.io.read.Parsed;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Lines;
import lexstep.io.text.Numbers;

/**
 * Reads an adjacency matrix as pandas and R write a data frame: the names in the first row, and then a square of
 * entries whose rows may repeat the names. That shape is evidence enough, so the names may be anything.
 */
public final class AdjacencyFrame {
    private static final int WIDEST_EDGE_TABLE = 4;

    private AdjacencyFrame() {}

    /** Reads the table if it has exactly this shape. */
    public static Optional<Parsed> read(Table table) {
        Lines rows = table.rows();
        rows.next();
        List<String> header = rows.fields();
        List<String> firstColumn = new ArrayList<>();
        while (firstColumn.size() <= header.size() && rows.next()) {
            firstColumn.add(rows.field(0));
        }
        boolean rowLabels = header.size() > 1 && firstColumn.equals(header.subList(1, header.size()));
        List<String> names = rowLabels ? firstColumn : header;
        boolean square =
                firstColumn.size() == names.size() && Set.copyOf(names).size() == names.size() && !names.contains("");
        if (names.isEmpty()
                || !square
                || !holdsMatrix(table, names, rowLabels)
                || endsWithTotals(table, names.size())) {
            return Optional.empty();
        }
        return Optional.of(Matrix.read(table, new MatrixShape(names.size(), true, rowLabels))
                .get(0));
    }

    /**
     * A last row and column of totals make a square too. But a vertex may be called "all" or "Total", and then the last
     * entry of the diagonal is 0, and the last column does not add up the rows.
     */
    private static boolean endsWithTotals(Table table, int size) {
        boolean zeroInCorner = Numbers.real(table.row(size).cell(size)) == 0;
        boolean addsUp = table.body().stream()
                .limit(size - 1L)
                .allMatch(row -> MatrixEntries.value(row.cell(size))
                        == IntStream.range(1, size)
                                .mapToDouble(column -> MatrixEntries.value(row.cell(column)))
                                .sum());
        return (addsUp || !zeroInCorner) && MatrixInSheet.read(table).isPresent();
    }

    /** Names that are numbers, or that the rows do not repeat, could head a table of edges of the same shape. */
    private static boolean holdsMatrix(Table table, List<String> names, boolean rowLabels) {
        int firstEntry = rowLabels ? 1 : 0;
        List<Row> body = table.body();
        boolean numeric = body.stream()
                .flatMap(row -> row.cells().stream().skip(firstEntry))
                .allMatch(cell -> cell.isEmpty() || Numbers.isReal(cell) || cell.matches("True|False|TRUE|FALSE"));
        if (!numeric) {
            return false;
        }
        boolean emptyCorner = table.first().cell(0).isEmpty();
        // pandas numbers both the rows and the columns of a table of edges that has no headings.
        boolean numberedByPandas = names.get(0).equals("0") && names.size() <= WIDEST_EDGE_TABLE && names.contains("1");
        if (rowLabels && emptyCorner && !numberedByPandas) {
            return true;
        }
        int columns = Math.min(names.size(), Table.SAMPLE_COLUMNS - firstEntry);
        List<double[]> entries = body.stream()
                .map(row -> IntStream.range(0, columns)
                        .mapToDouble(column -> MatrixEntries.value(row.cell(firstEntry + column)))
                        .toArray())
                .toList();
        return (emptyCorner || names.size() > 2) && MatrixEntries.areUndirected(entries);
    }
}
