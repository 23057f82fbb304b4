package lexstep.io.table;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.io.read.NumberedDraft;
import lexstep.io.read.Parsed;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Lines;
import lexstep.io.text.Numbers;
import lexstep.io.text.Spelling;

/**
 * Finds an adjacency matrix among other things in a sheet: totals, a column of notes, labels that are not in the first
 * column, or rows and columns of which only one side has names.
 */
public final class MatrixInSheet {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand|row|col(umn)?) )?(totals?|sums?|summe|suma|gesamt|totale|somme|razem|итого|合计|σ|∑|all|deg(ree)?)|");
    private static final Pattern COUNTER = Pattern.compile("(?:V|X|Var)?(\\d{1,9})");

    private final Table body;
    private final int labelColumn;

    /** This gives the column of each vertex. */
    private final List<Integer> columns;

    private final List<Integer> vertexOfRow;

    private final List<String> names;

    private MatrixInSheet(
            Table body, int labelColumn, List<Integer> columns, List<Integer> vertexOfRow, List<String> names) {
        this.body = body;
        this.labelColumn = labelColumn;
        this.columns = columns;
        this.vertexOfRow = vertexOfRow;
        this.names = names;
    }

    /** Reads the table if it holds such a matrix. A plain one is left to {@link Matrix}. */
    public static Optional<Parsed> read(Table table) {
        boolean headless = MatrixShape.recognise(table)
                .filter(shape ->
                        !shape.columnLabels() && shape.size() == table.sample().size())
                .isPresent();
        if (table.first().size() < 3 || table.body().size() < 2 || headless) {
            return Optional.empty();
        }
        Lines rows = table.rows();
        rows.next();
        List<String> header = new ArrayList<>(rows.fields());
        if (table.isSpaced() && table.row(1).size() == header.size() + 1) {
            header.add(0, "");
        }
        return byLabels(table.rest(), header)
                .or(() -> byPlace(table.rest(), header).map(MatrixInSheet::graph))
                .or(() -> labelledOnTheRight(table).map(MatrixInSheet::graph));
    }

    private static Optional<Parsed> byLabels(Table body, List<String> header) {
        Set<String> heads = header.stream().map(Spelling::plain).collect(Collectors.toSet());
        if (header.stream().allMatch(cell -> !cell.isEmpty() && MatrixEntries.isEntry(cell))) {
            return Optional.empty();
        }
        return IntStream.range(0, body.first().cells().size())
                .filter(column -> {
                    List<String> labels = body.sample().stream()
                            .map(row -> Spelling.plain(row.cell(column)))
                            .filter(label -> !TOTAL.matcher(label).matches())
                            .toList();
                    return labels.size() > 1
                            && Set.copyOf(labels).size() == labels.size()
                            && heads.containsAll(labels.subList(0, labels.size() - 1));
                })
                .mapToObj(column -> withLabelsIn(column, body, header))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Parsed> withLabelsIn(int labelColumn, Table body, List<String> header) {
        List<String> labels =
                column(body, labelColumn).stream().map(Spelling::plain).toList();
        Set<String> known = Set.copyOf(labels);
        List<Integer> matched = IntStream.range(0, header.size())
                .filter(column -> column != labelColumn && !header.get(column).isEmpty())
                .filter(column -> known.contains(Spelling.plain(header.get(column))))
                .boxed()
                .toList();
        int last = matched.size() - 1;
        boolean totalled = last > 1 && holdsTotals(body, header, matched.get(last), matched.subList(0, last));
        List<Integer> columns = totalled ? matched.subList(0, last) : matched;
        List<String> names = columns.stream().map(header::get).toList();
        Set<Integer> used = Set.copyOf(columns);
        List<Integer> others = IntStream.range(0, header.size())
                .filter(column -> column != labelColumn && !used.contains(column))
                .boxed()
                .toList();
        boolean lastRow = labels.size() == names.size() + 1
                && (totalled || TOTAL.matcher(labels.get(names.size())).matches());
        boolean plain = labelColumn == 0 && others.isEmpty() && !lastRow;
        return verticesOf(lastRow ? labels.subList(0, names.size()) : labels, names)
                .map(vertexOfRow -> new MatrixInSheet(body, labelColumn, columns, vertexOfRow, names))
                .filter(matrix -> !plain && matrix.isMatrixBeside(others, header))
                .map(matrix ->
                        noted(matrix.graph(), others.stream().map(header::get).toList(), lastRow));
    }

    /** Returns the vertex of each row, if each has one row. */
    private static Optional<List<Integer>> verticesOf(List<String> labels, List<String> names) {
        Map<String, Integer> vertices = new HashMap<>();
        IntStream.range(0, names.size()).forEach(v -> vertices.put(Spelling.plain(names.get(v)), v));
        boolean oneEach = names.size() > 1
                && labels.size() == names.size()
                && vertices.size() == names.size()
                && vertices.keySet().equals(Set.copyOf(labels));
        return oneEach ? Optional.of(labels.stream().map(vertices::get).toList()) : Optional.empty();
    }

    /** Tells whether this looks like a matrix, and none of the other columns like a vertex whose row is missing. */
    private boolean isMatrixBeside(List<Integer> others, List<String> header) {
        boolean labelled =
                names.stream().noneMatch(Numbers::isReal) || (names.size() > 2 && areConsecutiveNumbers(names));
        return labelled
                && sample().stream().flatMapToDouble(Arrays::stream).anyMatch(entry -> entry != 0)
                && MatrixShape.looksRight(sample(), columns.size(), true)
                && others.stream()
                        .allMatch(column -> column < columns.get(0)
                                || isRemarks(body, header, column)
                                || holdsTotals(body, header, column, columns));
    }

    private static Parsed noted(Parsed matrix, List<String> otherColumns, boolean lastRow) {
        String left = Stream.concat(
                        otherColumns.stream().filter(name -> !name.isEmpty()).map(name -> "the column " + quote(name)),
                        lastRow ? Stream.of("the last row") : Stream.empty())
                .collect(Collectors.joining(", "));
        return left.isEmpty() ? matrix : matrix.withNote("Not part of the matrix: " + left + ".");
    }

    /** Finds a matrix whose rows and columns match by place, because one side is only numbered: 1, 2, … or V1, V2, … as in R. */
    private static Optional<MatrixInSheet> byPlace(Table body, List<String> header) {
        List<String> above = header.subList(1, header.size());
        List<String> beside = body.sample().stream().map(row -> row.cell(0)).toList();
        if (beside.size() != Math.min(above.size(), Table.SAMPLE_ROWS)
                || above.size() < 3
                || above.contains(beside.get(0))
                || !(areConsecutiveNumbers(above) || areConsecutiveNumbers(beside))) {
            return Optional.empty();
        }
        List<String> labels = column(body, 0);
        return inOrder(body, 0, 1, areConsecutiveNumbers(above) ? labels : above)
                .filter(any -> labels.size() == above.size());
    }

    private static Optional<MatrixInSheet> labelledOnTheRight(Table table) {
        int n = table.first().size() - 1;
        boolean labelled = table.sample().size() == n
                && table.sample().stream().allMatch(row -> row.size() == n + 1 && row.isNumber(0) && !row.isNumber(n));
        return labelled && n < Table.SAMPLE_COLUMNS ? inOrder(table, n, 0, column(table, n)) : Optional.empty();
    }

    private static Optional<MatrixInSheet> inOrder(Table body, int labelColumn, int first, List<String> names) {
        int n = names.size();
        return Optional.of(new MatrixInSheet(
                        body,
                        labelColumn,
                        IntStream.range(first, first + n).boxed().toList(),
                        IntStream.range(0, n).boxed().toList(),
                        names))
                .filter(matrix -> Set.copyOf(names).size() == n && MatrixEntries.areUndirected(matrix.sample()));
    }

    private static boolean areConsecutiveNumbers(List<String> labels) {
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, labels.size())
                        .allMatch(i -> COUNTER.matcher(labels.get(i))
                                .replaceFirst("$1")
                                .equals(Integer.toString(start + i))));
    }

    private static boolean isRemarks(Table body, List<String> header, int column) {
        return header.get(column).matches("(?i)(notes?|comments?|remarks?)")
                || body.sample().stream().anyMatch(row -> !MatrixEntries.isEntry(row.cell(column)));
    }

    /** Tells whether a column holds totals: it is headed as one, or it counts the ones in each row and exceeds 1 somewhere. */
    private static boolean holdsTotals(Table body, List<String> header, int column, List<Integer> summed) {
        List<Row> rows =
                body.sample().subList(0, Math.min(summed.size(), body.sample().size()));
        return (!header.get(column).isEmpty()
                        && TOTAL.matcher(header.get(column)).matches())
                || (rows.stream().anyMatch(row -> MatrixEntries.value(row.cell(column)) > 1)
                        && rows.stream()
                                .allMatch(row -> MatrixEntries.value(row.cell(column))
                                        == summed.stream()
                                                .filter(entry -> MatrixEntries.value(row.cell(entry)) == 1)
                                                .count()));
    }

    private static List<String> column(Table table, int column) {
        List<String> cells = new ArrayList<>();
        for (Lines rows = table.rows(); rows.next(); ) {
            cells.add(rows.field(column));
        }
        return cells;
    }

    private List<double[]> sample() {
        return body.sample().stream()
                .limit(columns.size())
                .map(row -> columns.stream()
                        .filter(column -> column < Table.SAMPLE_COLUMNS)
                        .mapToDouble(column -> MatrixEntries.value(row.cell(column)))
                        .toArray())
                .toList();
    }

    private Parsed graph() {
        NumberedDraft draft = new NumberedDraft(columns.size(), 0, body.first().line());
        ToDoubleFunction<String> values = MatrixEntries.of(body);
        int last = Math.max(labelColumn, columns.get(columns.size() - 1));
        Lines rows = body.rows();
        for (int row = 0; row < columns.size() && rows.next(); row++) {
            int u = vertexOfRow.get(row);
            draft.label(u, names.get(u));
            if (body.isSpaced() && rows.size() <= last) {
                throw rows.fault("this row of the matrix is too short");
            }
            for (int v = 0; v < columns.size(); v++) {
                if (Matrix.entry(rows, columns.get(v), values) != 0) {
                    draft.edge(u, v);
                }
            }
        }
        draft.listsBothEnds();
        return draft.finish();
    }
}
