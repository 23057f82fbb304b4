package lexstep.io;

import static lexstep.io.Format.EDGE_LIST_WITHOUT_HEADER;
import static lexstep.io.Format.EDGE_LIST_WITH_HEADER;

import java.util.Optional;
import lexstep.io.read.Parsed;
import lexstep.io.table.CountedEdges;
import lexstep.io.table.EdgeRows;
import lexstep.io.table.Headings.Columns;
import lexstep.io.table.RowStatistics;
import lexstep.io.table.Table;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Limits;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;

/** Decides whether the whole numbers that start a table count its vertices and edges: N M, N above M, or N alone. */
final class CountsHeader {
    private static final long NOT_GIVEN = -1;

    private final Table table;
    private final Row first;
    private final Table edges;
    private final RowStatistics body;
    private final boolean hasVertexValues;
    private final long n;
    private final long m;

    CountsHeader(Table table) {
        this.table = table;
        first = table.first();
        Row second = table.row(1);
        boolean twoLines = first.size() == 1
                && second.size() == 1
                && second.isWholeNumbers()
                && table.row(2).size() > 1;
        n = number(first.cell(0));
        hasVertexValues = hasRowOfValues(table);
        edges = twoLines || hasVertexValues ? table.rest().rest() : table.rest();
        body = RowStatistics.of(edges.rows());
        // A sparse matrix gives its rows, its columns and its entries.
        boolean sparseMatrix =
                first.size() == 3 && first.cell(0).equals(first.cell(1)) && number(first.cell(2)) == body.rows();
        m = twoLines
                ? number(second.cell(0))
                : first.size() == 1 ? NOT_GIVEN : number(first.cell(sparseMatrix ? 2 : 1));
    }

    /** Contest problems often give a value for each vertex, in one row between the counts and the edges. */
    private static boolean hasRowOfValues(Table table) {
        Row counts = table.first();
        int values = table.row(1).size();
        int width = table.row(2).size();
        return counts.size() == 2
                && values == number(counts.cell(0))
                && width > 1
                && width < values
                && table.row(3).size() == width
                && RowStatistics.of(table.rest().rest().rows()).rows() == number(counts.cell(1));
    }

    /** Returns the survey of the rows below the counts. */
    RowStatistics body() {
        return hasVertexValues ? RowStatistics.of(table.rest().rows()) : body;
    }

    /** A first line N M is a header exactly when M edges follow and their ends fit. */
    boolean isLikely() {
        if (m == NOT_GIVEN) {
            return body.rows() > 0 && body.fits(n) && body.narrowest() == body.widest();
        }
        return body.rows() == m && (body.fits(n) || namesFit());
    }

    /** Reads the table with the header, if it is one. */
    Optional<Reading> read() {
        Optional<Reading> cases = CountedEdges.testCases(table)
                .map(graphs -> new Reading(EDGE_LIST_WITH_HEADER, graphs)
                        .ratherThan(
                                EDGE_LIST_WITHOUT_HEADER,
                                "Line " + first.line() + " was read as the number of graphs."));
        if (cases.isPresent()) {
            return cases;
        }
        if (isLikely()) {
            String counts = Numbers.counted(n, "vertex", "vertices")
                    + (m == NOT_GIVEN ? "" : " and " + Numbers.counted(m, "edge", "edges"));
            return Optional.of(counted()
                    .ratherThan(
                            EDGE_LIST_WITHOUT_HEADER,
                            "Line " + first.line() + " was read as a header: " + counts + "."));
        }
        Optional<Parsed> run = first.size() == 2 && body.widest() > 2
                ? CountedEdges.severalToALine(edges, n, m, first.line())
                : Optional.empty();
        if (run.isPresent()) {
            return Optional.of(new Reading(EDGE_LIST_WITH_HEADER, run.get())
                    .ratherThan(
                            Format.ADJACENCY_LIST,
                            "Line " + first.line()
                                    + " was read as a header, and the numbers below it two by two as edges."));
        }
        if (isUnmistakable()) {
            return Optional.of(forced());
        }
        return Optional.empty();
    }

    /** Reads the table with the header, and refuses a body that contradicts it. */
    Reading forced() {
        Limits.vertices(n, first.line());
        if (m != NOT_GIVEN && Limits.edges(m, first.line()) != body.rows()) {
            throw new Malformed(first.line(), "the header promises " + m + " edges, but " + body.rows() + " follow");
        }
        return counted();
    }

    /** Says why a first line that comes close to being a header was not taken for one. */
    Reading commentOn(Reading reading) {
        if (first.size() != 2 || body.rows() == 0 || reading.format() == Format.ADJACENCY_LIST) {
            return reading;
        }
        String start = "Line " + first.line() + " was read as an edge: as a header, it would promise ";
        if (body.fits(n)
                || (m > 1
                        && body.rows() > m
                        && RowStatistics.of(edges.rows(), m).fits(n))) {
            return reading.withDoubt(start + m + " edges, but " + body.rows() + " follow.");
        }
        return body.rows() == m && body.isNumeric() && body.highest() <= n + 1 && n > 1
                ? reading.withDoubt(start + n + " vertices, but the edges name others.")
                : reading;
    }

    /** Tells whether the first row must be counts, because the rows below have another form: weighted edges, or names. */
    private boolean isUnmistakable() {
        if (m == NOT_GIVEN || first.size() > 2 || body.rows() < 2 || body.narrowest() != body.widest()) {
            return false;
        }
        boolean overNames =
                body.highest() < 0 && body.widest() > 1 && !edges.first().isNumber(0);
        return overNames || (body.fits(n) && (first.size() == 1 || body.widest() > 2));
    }

    private boolean namesFit() {
        return body.highest() < 0
                && body.narrowest() >= 2
                && EdgeRows.literally(edges, body.rows(), Columns.FIRST_TWO)
                                .graph()
                                .vertexCount()
                        <= n;
    }

    private Reading counted() {
        Reading reading = new Reading(EDGE_LIST_WITH_HEADER, CountedEdges.read(edges, body, n, first.line()));
        return hasVertexValues
                ? reading.withNote("Line " + table.row(1).line() + " was taken as a value for each vertex.")
                : reading;
    }

    private static long number(String digits) {
        return (long) Numbers.real(digits);
    }
}
