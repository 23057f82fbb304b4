package lexstep.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;

/**
 * Where a table that is an adjacency matrix has its labels.
 *
 * @param size the number of vertices
 * @param columnLabels whether the first row is labels, after a corner or without one
 * @param rowLabels whether each row starts with a label
 */
public record MatrixShape(int size, boolean columnLabels, boolean rowLabels) {
    /** A matrix of weights up to this size has as few columns as a list of weighted edges. */
    private static final int WIDEST_LIKE_EDGES = 4;

    /** Wider rows that repeat a number are taken for a matrix even if it is not symmetric. */
    private static final int WIDEST_NEEDING_SYMMETRY = 5;

    /** Returns the shape if the table looks like a matrix, even like a damaged one, which must then be refused. */
    public static Optional<MatrixShape> recognise(Table table) {
        Row first = table.first();
        if (isBits(table)) {
            return Optional.of(new MatrixShape(first.cell(0).length(), false, false));
        }
        MatrixShape labelled = withColumnLabels(table);
        if (labelled.hasLabelsOf(table)) {
            return Optional.of(labelled);
        }
        int width = width(table);
        MatrixShape plain = new MatrixShape(width, false, false);
        MatrixShape sideways = new MatrixShape(width - 1, false, true);
        boolean distinct =
                table.sample().stream().map(row -> row.cell(0)).distinct().count()
                        == table.sample().size();
        if (plain.looksRight(table.sample())) {
            return Optional.of(plain);
        }
        boolean square = table.sample().size() == Math.min(width - 1, Table.SAMPLE_ROWS);
        return Optional.of(sideways)
                .filter(shape -> distinct && square && (width > 3 || !first.isNumber(0)))
                .filter(shape -> shape.looksRight(table.sample()))
                .filter(shape -> !first.isNumber(0) || MatrixEntries.areBinary(shape.entries(table.sample())));
    }

    /** Returns the likeliest shape of a table that is said to be a matrix. */
    public static MatrixShape forced(Table table) {
        return recognise(table).orElseGet(() -> {
            Row first = table.first();
            if (first.cell(0).isEmpty() || !MatrixEntries.isEntry(first.cell(1))) {
                return withColumnLabels(table);
            }
            boolean labelled = !MatrixEntries.isEntry(first.cell(0));
            return new MatrixShape(first.size() - (labelled ? 1 : 0), false, labelled);
        });
    }

    /** Refuses rows of bits or of symmetric weights that make no matrix, since they are no edges or lists either. */
    public static void refuseIfBroken(Table table) {
        Predicate<Row> ofBits = row -> row.size() > 3
                && row.cells().stream()
                        .skip(1)
                        .mapToDouble(MatrixEntries::value)
                        .allMatch(entry -> entry == 0 || entry == 1)
                && row.cells().stream().skip(1).distinct().count() < row.cells().size() - 1;
        long rows = table.sample().stream().filter(ofBits).count();
        MatrixShape labelled = new MatrixShape(table.row(1).size() - 1, false, true);
        Predicate<Row> ofWeights = row -> row.size() == labelled.size + 1 && row.isNumber(1) && !row.isNumber(0);
        List<Row> weights = table.sample().stream().filter(ofWeights).toList();
        boolean symmetric = weights.size() > 2
                && weights.size() == labelled.size
                && MatrixEntries.areUndirected(labelled.entries(weights));
        if (symmetric || (rows > 1 && 2 * rows >= table.sample().size())) {
            Row odd = table.body().stream()
                    .filter(ofBits.or(ofWeights).negate())
                    .findFirst()
                    .orElse(table.first());
            throw new Malformed(
                    odd.line(),
                    Malformed.quote(odd.text())
                            + " does not fit the matrix, which needs a row and a column for each vertex");
        }
    }

    /** Tells whether a small matrix of weights might as well be weighted edges. */
    public boolean isDoubtful(Table table) {
        return size <= WIDEST_LIKE_EDGES
                && !columnLabels
                && !rowLabels
                && !isBits(table)
                && !MatrixEntries.areBinary(entries(table.sample()));
    }

    /** Judges the top left of a matrix that should have n rows of n entries. */
    static boolean looksRight(List<double[]> rows, int n, boolean square) {
        long words = rows.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
        if (n < 2 || words > 0) {
            // One spoilt cell among zeros and ones is a fault in a matrix, not a sign of another format.
            return words == 1
                    && square
                    && n > 3
                    && rows.stream().flatMapToDouble(Arrays::stream).noneMatch(entry -> entry > 1);
        }
        if (MatrixEntries.areBinary(rows)) {
            return square || (n > 2 && rows.size() > 1);
        }
        boolean nearlySquare = n > 3 && rows.size() > 2 && rows.size() <= n + 1;
        if (n < 3 || !(square || nearlySquare)) {
            return false;
        }
        return looksWeighted(rows, n);
    }

    private static boolean looksWeighted(List<double[]> rows, int n) {
        int known = Math.min(rows.size(), rows.get(0).length);
        boolean zeroDiagonal = IntStream.range(0, known).allMatch(v -> rows.get(v)[v] == 0);
        boolean symmetric = IntStream.range(0, known)
                .allMatch(u -> IntStream.range(0, u).allMatch(v -> rows.get(u)[v] == rows.get(v)[u]));
        // Adjacency lists name no vertex twice in a row.
        boolean repeats =
                rows.stream().anyMatch(row -> Arrays.stream(row).distinct().count() < row.length);
        return zeroDiagonal || (repeats && (symmetric || n > WIDEST_NEEDING_SYMMETRY));
    }

    /** Tells whether each row is one run of zeros and ones, such as 0101. */
    private static boolean isBits(Table table) {
        return table.sample().size() > 2
                && table.sample().stream()
                        .allMatch(row -> row.size() == 1 && row.cell(0).matches("[01]{3,}+"))
                && table.sample().stream().anyMatch(row -> row.cell(0).startsWith("0"));
    }

    /** Returns the matrix's width. Empty cells may stand for zeros, so in a table with separators the widest row counts. */
    private static int width(Table table) {
        return table.isSpaced() || !table.first().cells().contains("")
                ? table.first().size()
                : table.sample().stream().mapToInt(Row::size).max().orElse(0);
    }

    private static MatrixShape withColumnLabels(Table table) {
        Row header = table.first();
        Row second = table.row(1);
        boolean named = !MatrixEntries.isEntry(second.cell(0)) || header.cells().contains(second.cell(0));
        boolean corner = header.cell(0).isEmpty()
                || (named
                        && second.size() <= header.size()
                        && !second.cell(0).equals(header.cell(0))
                        && startsRows(table));
        return new MatrixShape(header.size() - (corner ? 1 : 0), true, corner || second.size() > header.size());
    }

    private static boolean startsRows(Table table) {
        return table.body().stream().map(row -> row.cell(0)).distinct().count()
                == table.body().size();
    }

    private boolean hasLabelsOf(Table table) {
        Row header = table.first();
        List<String> labels = header.cells()
                .subList(
                        Math.min(header.size() - size, header.cells().size()),
                        header.cells().size());
        List<Row> body = table.body();
        if (size < 2
                || body.isEmpty()
                || labels.stream().distinct().count() < labels.size()
                || (labels.contains("") && !header.cell(0).isEmpty())) {
            return false;
        }
        boolean labelsMatch = rowLabels
                && body.stream().limit(labels.size()).allMatch(row -> labels.contains(row.cell(0)))
                && startsRows(table)
                && body.size() <= size;
        if (header.isNumber(0)) {
            return labelsMatch == rowLabels && isNumberedBy(labels, body);
        }
        return labelsMatch ? holdsEntries(header, labels, body) : isMatrixBelow(table);
    }

    /** Judges the cells of a table whose rows and columns have the same labels. */
    private boolean holdsEntries(Row header, List<String> labels, List<Row> body) {
        if (labels.equals(List.of("0", "1"))) {
            // pandas also labels a table of two edges with 0 and 1 both ways, so here the labels prove nothing and
            // the entries must decide.
            return MatrixEntries.areBinary(entries(body)) || MatrixEntries.areUndirected(entries(body));
        }
        return header.cell(0).isEmpty()
                || entries(body).stream().flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN);
    }

    /**
     * Numbers are accepted as labels only if they are consecutive, and stand above a complete matrix that is
     * symmetric or binary.
     */
    private boolean isNumberedBy(List<String> labels, List<Row> body) {
        boolean counts = IntStream.range(1, labels.size())
                .allMatch(i -> Numbers.real(labels.get(i)) == Numbers.real(labels.get(i - 1)) + 1);
        return counts
                && size > 2
                && body.size() == Math.min(size, Table.SAMPLE_ROWS - 1)
                && (MatrixEntries.areBinary(entries(body)) || MatrixEntries.areUndirected(entries(body)));
    }

    private boolean isMatrixBelow(Table table) {
        boolean edgeTable = !table.first().isNumber(1)
                && Headings.columns(table).filter(Headings.Columns::certain).isPresent();
        int missing = size + (rowLabels ? 1 : 0) - table.row(1).size();
        // A sentence above the rows may happen to have as many words as the matrix has columns.
        boolean sentence =
                table.isSpaced() && NameCheck.introducesMatrix(table.first().text());
        return !edgeTable
                && !sentence
                && (missing == 0 || (missing > 0 && !table.isSpaced()))
                && looksRight(table.body());
    }

    private boolean looksRight(List<Row> rows) {
        int width = size + (rowLabels ? 1 : 0);
        boolean full = rows.stream().limit(Math.max(1, rows.size() - 1)).allMatch(row -> row.size() == width);
        boolean square = rows.size() == size || (size > rows.size() && rows.size() >= Table.SAMPLE_ROWS - 1);
        List<double[]> entries = entries(rows);
        boolean hasDigits = rows.stream()
                .anyMatch(row -> row.cells().contains("1")
                        || row.isNumber(1)
                        || row.cells().stream().anyMatch(MatrixEntries::isYes));
        return hasDigits
                && (full || (size > 2 && MatrixEntries.areBinary(entries)))
                && looksRight(entries, size, square);
    }

    private List<double[]> entries(List<Row> rows) {
        int first = rowLabels ? 1 : 0;
        return rows.stream()
                .map(row -> IntStream.range(first, Math.min(first + size, Table.SAMPLE_COLUMNS))
                        .mapToDouble(column -> MatrixEntries.value(row.cell(column)))
                        .toArray())
                .toList();
    }
}
