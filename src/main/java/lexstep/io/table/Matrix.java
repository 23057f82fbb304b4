package lexstep.io.table;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lexstep.io.read.NumberedDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Lines;
import lexstep.io.text.Spelling;

/** Reads an adjacency matrix. An entry that is not zero is an edge, and vertices without labels count from 0. */
public final class Matrix {
    private final MatrixShape shape;
    private final boolean spaced;
    private final ToDoubleFunction<String> values;
    private boolean weighted;
    private final Lines rows;
    private final NumberedDraft draft;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> bySpelling = new HashMap<>();
    private final BitSet done = new BitSet();

    /** A column without a label is left out together with its row. This is its index, or the matrix's size if there is none. */
    private final int blank;

    /** Prepares to read the matrix that starts on the cursor's line. */
    private Matrix(Lines rows, MatrixShape shape, Table table) {
        this.shape = shape;
        this.spaced = table.isSpaced();
        this.values = MatrixEntries.of(table);
        this.rows = rows;
        int n = shape.size();
        int unlabelled = shape.columnLabels() && shape.rowLabels() ? labels().indexOf("") : -1;
        blank = unlabelled < 0 ? n : unlabelled;
        draft = new NumberedDraft(blank < n ? n - 1 : n, 0, rows.line());
    }

    /** Reads the matrix, and any more that follow it after blank lines. Those have no labels. */
    public static List<Parsed> read(Table table, MatrixShape shape) {
        Lines rows = table.rows();
        rows.next();
        List<Parsed> graphs = new ArrayList<>(List.of(new Matrix(rows, shape, table).read()));
        for (int last = rows.line(); rows.next(); last = rows.line()) {
            if (rows.line() == last + 1 || shape.columnLabels() || shape.rowLabels()) {
                throw rows.fault("the matrix has "
                        + graphs.get(graphs.size() - 1).graph().vertexCount() + " columns, but more rows: "
                        + quote(rows.from(0)));
            }
            int size = rows.size() > 1 ? rows.size() : rows.field(0).length();
            graphs.add(new Matrix(rows, new MatrixShape(size, false, false), table).read());
        }
        return graphs;
    }

    private List<String> labels() {
        int n = shape.size();
        return IntStream.range(0, n)
                .mapToObj(column -> rows.field(rows.size() - n + column))
                .toList();
    }

    private Parsed read() {
        int n = shape.size();
        if (shape.columnLabels()) {
            for (String label : labels()) {
                int column = columns.size();
                if (columns.put(label, column) != null) {
                    throw rows.fault("two columns are labelled " + quote(label));
                }
                bySpelling.put(Spelling.plain(label), column);
                draft.label(vertexIn(column), label);
            }
        }
        if (blank < n) {
            draft.note("The row and the column without a label were left out.");
        }
        for (int row = 0; row < n; row++) {
            if ((row > 0 || shape.columnLabels()) && !rows.next()) {
                throw rows.fault("the matrix has " + n + " columns, but ends after " + row + " rows");
            }
            readEntries(columnOf(row));
        }

        return finished(draft, weighted);
    }

    private int vertexIn(int column) {
        return column > blank ? column - 1 : column;
    }

    private void join(int row, int column) {
        if (row != blank && column != blank) {
            draft.edge(vertexIn(row), vertexIn(column));
        }
    }

    /** Returns the column that stands for the same vertex as a row. */
    private int columnOf(int row) {
        if (!shape.rowLabels()) {
            return row;
        }
        if (!shape.columnLabels()) {
            draft.label(row, rows.field(0));
            return row;
        }
        Integer v = columns.getOrDefault(rows.field(0), bySpelling.get(Spelling.plain(rows.field(0))));
        if (v == null || done.get(v)) {
            throw rows.fault("the row " + quote(rows.field(0)) + (v == null ? " has no column" : " comes twice"));
        }
        done.set(v);
        return v;
    }

    private void readEntries(int u) {
        int first = shape.rowLabels() ? 1 : 0;
        int n = shape.size();
        if (n > 1 && rows.size() == first + 1 && rows.field(first).matches("[01]{" + n + "}")) {
            String bits = rows.field(first);
            IntStream.range(0, n).filter(v -> bits.charAt(v) == '1').forEach(v -> join(u, v));
            return;
        }
        if (rows.size() > first + n || (spaced ? rows.size() : rows.cells()) < first + n) {
            throw rows.fault("this row of the matrix has " + (rows.size() - first) + " entries, not " + n);
        }
        for (int field = first; field < rows.size(); field++) {
            // People strike out the diagonal in many ways.
            boolean struck = field - first == u && shape.columnLabels() && !MatrixEntries.isEntry(rows.field(field));
            double entry = struck ? 0 : entry(rows, field, values);
            weighted |= entry != 0 && entry != 1;
            if (entry != 0) {
                join(u, field - first);
            }
        }
    }

    /** Returns the value of a field that must be an entry. */
    static double entry(Lines rows, int field, ToDoubleFunction<String> values) {
        double entry = rows.whole(field) >= 0 ? rows.whole(field) : values.applyAsDouble(rows.field(field));
        if (Double.isNaN(entry)) {
            throw rows.fault("expected a number in the matrix, found " + quote(rows.field(field)));
        }
        return entry;
    }

    /** Refuses a row that has another label than the column in its place, if that has one. */
    static void checkLabel(Lines rows, String column) {
        if (!column.isEmpty() && !Spelling.plain(column).equals(Spelling.plain(rows.field(0)))) {
            throw rows.fault("expected the row " + quote(column) + ", found " + quote(rows.field(0)));
        }
    }

    /** Makes the graph, and names the signs of another kind of matrix, or of another way to say "no edge". */
    private static Parsed finished(NumberedDraft draft, boolean weighted) {
        draft.listsBothEnds();
        Parsed parsed = draft.finish();
        long n = draft.count();
        if (draft.loopsDropped() > 0
                && draft.edgesRead() - draft.loopsDropped()
                        != 2 * parsed.graph().edgeCount()) {
            return parsed.withDoubt(
                    "This may be no adjacency matrix, since it is not symmetric and its diagonal is not 0."
                            + " If it is an incidence matrix, list the edges instead.");
        }
        boolean completeBeyondTriangle = n > 3 && parsed.graph().edgeCount() == n * (n - 1) / 2;
        return weighted && completeBeyondTriangle
                ? parsed.withDoubt(
                        "Every entry but 0 is an edge, so the graph is complete. If another number means no edge, write 0 for it.")
                : parsed;
    }

    /** Reads rows that are already split into numbers, as many in each as there are rows, with labels or none. */
    public static Parsed of(List<double[]> entries, List<String> labels) {
        NumberedDraft draft = new NumberedDraft(entries.size(), 0, 1);
        IntStream.range(0, labels.size()).forEach(v -> draft.label(v, labels.get(v)));
        for (int u = 0; u < entries.size(); u++) {
            for (int v = 0; v < entries.size(); v++) {
                if (entries.get(u)[v] != 0) {
                    draft.edge(u, v);
                }
            }
        }
        return finished(draft, !MatrixEntries.areBinary(entries));
    }
}
