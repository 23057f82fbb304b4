package lexstep.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.io.read.NumberedDraft;
import lexstep.io.read.Parsed;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Lines;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;

/** Reads the lower or the upper half of an adjacency matrix, with or without its diagonal and its labels. */
public final class TriangularMatrix {
    private static final int FEWEST_ROWS = 3;

    private final Table body;
    private final List<String> header;

    /** This is the column of the first entry, which is 1 if each row starts with a label. */
    private final int first;

    private final boolean lower;

    private TriangularMatrix(Table body, List<String> header, int first) {
        this.body = body;
        this.header = header;
        this.first = first;
        lower = body.row(1).size() > body.first().size();
    }

    /** Reads the table if its rows of entries grow or shrink by one each. */
    public static Optional<Parsed> read(Table table) {
        for (Table body : List.of(table, table.rest())) {
            for (int first = 0; first < 2; first++) {
                TriangularMatrix triangle =
                        new TriangularMatrix(body, body == table ? List.of() : labels(table), first);
                if (triangle.fits()) {
                    return Optional.of(triangle.graph());
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> labels(Table table) {
        Lines rows = table.rows();
        rows.next();
        return rows.fields().stream().dropWhile(String::isEmpty).toList();
    }

    private boolean fits() {
        if (!hasSteps() || !hasLabels()) {
            return false;
        }
        List<double[]> entries = body.sample().stream()
                .map(row -> row.cells().stream()
                        .skip(first)
                        .mapToDouble(MatrixEntries::value)
                        .toArray())
                .toList();
        // Lists of neighbours can grow by one as well, so other numbers than 0 and 1 need more evidence.
        boolean evident = MatrixEntries.areBinary(entries)
                || hasZeroDiagonal()
                || (!header.isEmpty() && !Numbers.isReal(header.get(0)))
                || body.first().size() == first;
        return evident && entries.stream().flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN);
    }

    private boolean hasSteps() {
        List<Row> rows = body.sample();
        if (rows.size() < FEWEST_ROWS) {
            return false;
        }
        // In a table with separators, an entry is in the column where it stands, however short its row.
        boolean placed = lower
                || body.isSpaced()
                || (header.isEmpty()
                        && rows.stream().noneMatch(row -> row.cells().contains("")));
        int shortest = rows.get(lower ? 0 : rows.size() - 1).size() - first;
        return placed
                && (shortest <= 1 || (!lower && rows.size() == Table.SAMPLE_ROWS))
                && IntStream.range(1, rows.size())
                        .allMatch(i -> rows.get(i).size() - rows.get(i - 1).size() == step());
    }

    private int step() {
        return lower ? 1 : -1;
    }

    /** Tells whether the header and the first column hold labels where this shape has them. */
    private boolean hasLabels() {
        if (first == 0) {
            int more = header.size() - body.sample().size();
            return header.isEmpty()
                    || (more >= 0
                            && header.stream().noneMatch(MatrixEntries::isEntry)
                            && !NameCheck.isSentence(String.join(" ", header)));
        }
        List<String> labels = body.sample().stream().map(row -> row.cell(0)).toList();
        // A label such as x or N would also pass for an entry.
        boolean listed = body.sample().stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .anyMatch(cell -> !Numbers.isReal(cell) && labels.contains(cell));
        long withoutColumn =
                labels.stream().filter(label -> !header.contains(label)).count();
        boolean counting =
                IntStream.range(0, labels.size()).allMatch(v -> labels.get(v).equals(Integer.toString(v + 1)));
        return !listed
                && (withoutColumn == 0
                        || (counting && header.isEmpty() && hasZeroDiagonal())
                        || (labels.stream().noneMatch(Numbers::isReal) && (header.isEmpty() || withoutColumn == 1)));
    }

    private boolean hasZeroDiagonal() {
        return body.sample().stream()
                .allMatch(row ->
                        row.size() > first && MatrixEntries.value(row.cell(lower ? row.size() - 1 : first)) == 0);
    }

    private Parsed graph() {
        RowStatistics survey = RowStatistics.of(body.rows());
        boolean everyRow = survey.narrowest() == first;
        boolean diagonal = !everyRow && (header.isEmpty() ? first == 1 || hasZeroDiagonal() : hasOwnColumn(survey));
        int n = survey.widest() - first + (diagonal ? 0 : 1);
        NumberedDraft draft = new NumberedDraft(n, 0, body.first().line());
        List<String> labels = new ArrayList<>(header.subList(Math.max(0, header.size() - n), header.size()));
        // The header may leave out the vertex that has no column.
        labels.addAll(lower ? labels.size() : 0, Collections.nCopies(n - labels.size(), ""));
        IntStream.range(0, n).forEach(v -> draft.label(v, labels.get(v)));
        readRows(lower && !diagonal && !everyRow ? 1 : 0, labels, draft);
        if (header.isEmpty() && first == 0) {
            draft.doubt("The rows were read as half of a matrix, " + (diagonal ? "with" : "without")
                    + " its diagonal. If that is wrong, give the whole matrix.");
        }
        return draft.finish();
    }

    private void readRows(int firstVertex, List<String> labels, NumberedDraft draft) {
        int length = body.first().size() - first;
        Lines rows = body.rows();
        for (int u = firstVertex; rows.next(); u++, length += step()) {
            if (rows.size() - first != length || u >= draft.count()) {
                throw rows.fault("this row of the triangle has " + (rows.size() - first) + " entries, not " + length);
            }
            if (first == 1) {
                Matrix.checkLabel(rows, labels.get(u));
                draft.label(u, rows.field(0));
            }
            for (int i = 0; i < length; i++) {
                if (Matrix.entry(rows, first + i, MatrixEntries::value) != 0) {
                    draft.edge(u, lower ? i : draft.count() - length + i);
                }
            }
        }
    }

    /** Tells whether the first row and the first column belong to one vertex, as they do if the diagonal is written. */
    private boolean hasOwnColumn(RowStatistics survey) {
        int columns = survey.widest() - first;
        return first == 0
                ? header.size() == columns
                : header.size() >= columns
                        && header.get(header.size() - columns)
                                .equals(body.first().cell(0))
                        && (lower || hasZeroDiagonal() || header.size() == columns);
    }
}
