package lexstep.io;

import static lexstep.io.Format.ADJACENCY_LIST;
import static lexstep.io.Format.CSV;
import static lexstep.io.Format.EDGE_LIST;
import static lexstep.io.Format.EDGE_LIST_WITHOUT_HEADER;
import static lexstep.io.Format.EDGE_LIST_WITH_HEADER;
import static lexstep.io.Format.MATRIX;
import static lexstep.io.Format.METIS;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.read.Metis;
import lexstep.io.read.Parsed;
import lexstep.io.table.AdjacencyLists;
import lexstep.io.table.CellLists;
import lexstep.io.table.CountedLists;
import lexstep.io.table.CytoscapeEdges;
import lexstep.io.table.EdgeRows;
import lexstep.io.table.EndColumns;
import lexstep.io.table.Headings;
import lexstep.io.table.Headings.Columns;
import lexstep.io.table.Konect;
import lexstep.io.table.Matrix;
import lexstep.io.table.MatrixInSheet;
import lexstep.io.table.MatrixShape;
import lexstep.io.table.RowStatistics;
import lexstep.io.table.Snap;
import lexstep.io.table.Table;
import lexstep.io.table.Table.Row;
import lexstep.io.table.TriangularMatrix;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;

/** Decides whether rows are a matrix, METIS, adjacency lists or edges, and which of them are titles and headers. */
final class TableReader {
    private static final int MOST_TITLES = 10;

    /** A first row with more numbers than this cannot be a header of counts. */
    private static final int MOST_COUNTS = 5;

    /** A wider row is more likely a list of neighbours than an edge with a weight and a time. */
    private static final int WIDEST_EDGE = 4;

    private static final String LISTS = "Each row was read as a vertex and its neighbours.";

    private final Text text;
    private final String extension;
    private final Table whole;
    private boolean edgesOnly;

    /** Whether the user has named the format, so that no name is doubted. */
    private boolean forced;

    TableReader(Text text, Table whole, String extension) {
        this.text = text;
        this.whole = whole;
        this.extension = extension;
        this.edgesOnly = EDGE_LIST.extensions().contains(extension) && !extension.equals("txt");
    }

    Reading guess() {
        return Konect.read(text)
                .map(parsed -> new Reading(EDGE_LIST, parsed))
                .or(() -> CytoscapeEdges.read(table()).map(parsed -> new Reading(CSV, parsed)))
                .orElseGet(() -> guess(table(), 0));
    }

    /** Reads the columns that the user has chosen. */
    Reading read(EdgeColumns chosen) {
        Table table = table();
        Parsed edges = EdgeRows.chosen(
                table, chosen.headerLine(), new Columns(chosen.source() - 1, chosen.target() - 1, true));

        return new Reading(table.isSpaced() ? EDGE_LIST : CSV, edges).from(chosen);
    }

    static boolean isMatrix(Table table) {
        return MatrixShape.recognise(table).isPresent()
                || TriangularMatrix.read(table).isPresent();
    }

    Reading read(Format format) {
        edgesOnly = true;
        forced = true;
        return switch (format) {
            case MATRIX -> forcedMatrix(table());
            case ADJACENCY_LIST -> new Reading(format, forcedLists(table()));
            case EDGE_LIST_WITHOUT_HEADER ->
                new Reading(format, EdgeRows.literally(table(), 0, Columns.FIRST_TWO)).from(at(0, Columns.FIRST_TWO));
            case EDGE_LIST_WITH_HEADER -> {
                Table table = table();
                yield table.first().isWholeNumbers()
                        ? new CountsHeader(table).forced()
                        : new Reading(format, EdgeRows.read(table, Headings.forced(table)))
                                .from(at(table.first().line(), Headings.forced(table)));
            }
            default -> guess();
        };
    }

    private static Parsed forcedLists(Table table) {
        CellLists cells = new CellLists(table);
        return CountedLists.neighboursBelow(table)
                .orElseGet(() -> cells.areLikely()
                        ? cells.read()
                        : AdjacencyLists.literally(table.rows()).parsed());
    }

    private Table table() {
        if (whole.isEmpty()) {
            throw new Malformed(text.lineAt(text.length()), "the file ends without a graph; write edges as a-b, b-c");
        }
        return whole;
    }

    private Reading guess(Table table, int titles) {
        Row first = table.first();
        if (Headings.isTitleAboveHeader(table) || (titles < MOST_TITLES && isTitleAboveSheet(table))) {
            return guess(table.rest(), titles + 1).withNote("Line " + first.line() + " was taken as a title.");
        }
        Optional<Reading> shaped = edgesOnly ? Optional.empty() : matrix(table).or(() -> countedLists(table));
        if (shaped.isPresent()) {
            return shaped.get();
        }
        if (Headings.isOfVertices(table)) {
            throw new Malformed(first.line(), "this is a table of vertices; open the one with Source and Target");
        }
        CellLists cells = new CellLists(table);
        if (!edgesOnly && cells.areLikely()) {
            Reading lists = new Reading(ADJACENCY_LIST, cells.read());
            return cells.areSure() ? lists : lists.ratherThan(EDGE_LIST, LISTS);
        }
        return belowHeadings(table, titles);
    }

    /** A row that is mostly empty is a title if a labelled matrix or "Name, Friend 1, Friend 2" follows. */
    private static boolean isTitleAboveSheet(Table table) {
        Row first = table.first();
        if (table.isSpaced()
                || first.size() >= table.row(1).size()
                || first.cells().stream()
                        .anyMatch(cell -> !cell.isEmpty() && (!NameCheck.isWord(cell) || table.recurs(cell)))) {
            return false;
        }
        Table rest = table.rest();
        boolean cornered = rest.first().cell(0).isEmpty() || rest.row(1).isNumber(1);
        return (cornered
                        && MatrixShape.recognise(rest)
                                .filter(MatrixShape::columnLabels)
                                .isPresent())
                || new CellLists(rest).areSure();
    }

    private Reading belowHeadings(Table table, int titles) {
        Row first = table.first();
        Optional<Columns> columns = Headings.columns(table);
        boolean title = titles < MOST_TITLES && Headings.isLikelyTitle(table);
        if (title && columns.filter(Columns::certain).isEmpty() && (table.isSpaced() || columns.isEmpty())) {
            Reading below = guess(table.rest(), titles + 1);
            Graph graph = below.graphs().get(0).graph();
            boolean mayBeProse = IntStream.range(0, graph.vertexCount())
                    .allMatch(v -> graph.degree(v) < 2 && NameCheck.isWord(graph.name(v)));
            if (mayBeProse && !(graph.edgeCount() > 1 && Headings.speaksOfGraphs(first))) {
                throw Malformed.leftOver(first.line(), first.text());
            }
            String sentence = "Line " + first.line() + " was taken as a heading.";
            return below.format() == MATRIX
                    ? below.withNote(sentence)
                    : below.ratherThan(EDGE_LIST_WITHOUT_HEADER, sentence);
        }
        if (!edgesOnly && columns.filter(Columns::certain).isEmpty()) {
            MatrixShape.refuseIfBroken(table);
        }
        return columns.map(found -> underColumnNames(table, found)).orElseGet(() -> withoutWords(table));
    }

    private Reading underColumnNames(Table table, Columns columns) {
        Row header = table.first();
        if (table.body().isEmpty()
                && !forced
                && !table.rowsBelow(header.line()).remainder("").next()) {
            throw new Malformed(header.line(), "the table has a header, but no edge below it");
        }
        Columns trusted = new Columns(columns.source(), columns.target(), columns.certain() || forced);
        Reading read = new Reading(table.isSpaced() ? EDGE_LIST_WITH_HEADER : CSV, EdgeRows.read(table, trusted))
                .from(at(header.line(), columns));
        Reading reading =
                EndColumns.doubt(table, true, columns).map(read::withDoubt).orElse(read);
        return columns.certain()
                ? reading
                : reading.ratherThan(
                        EDGE_LIST_WITHOUT_HEADER,
                        "Line " + header.line() + " was read as the names of the columns, with the ends in "
                                + EndColumns.columns(columns) + ".");
    }

    private static Optional<Reading> matrix(Table table) {
        Table rows = hasSizeLine(table) ? table.rest() : table;
        Optional<Parsed> special = MatrixInSheet.read(rows).or(() -> TriangularMatrix.read(rows));
        if (special.isPresent()) {
            return Optional.of(new Reading(MATRIX, special.get()));
        }
        return MatrixShape.recognise(rows).map(shape -> {
            Reading reading = new Reading(MATRIX, Matrix.read(rows, shape));
            return shape.isDoubtful(rows)
                    ? reading.ratherThan(EDGE_LIST, "The rows were read as an adjacency matrix, not as weighted edges.")
                    : reading;
        });
    }

    private static Optional<Reading> countedLists(Table table) {
        String sentence = "The number in front of each list of neighbours was read as its length.";
        return CountedLists.neighboursBelow(table)
                .map(lists -> new Reading(ADJACENCY_LIST, lists).withNote(sentence))
                .or(() -> CountedLists.neighboursBeside(table)
                        .map(lists -> new Reading(ADJACENCY_LIST, lists).ratherThan(ADJACENCY_LIST, sentence)))
                .or(
                        () -> CountedLists.neighboursAlone(table)
                                .map(
                                        lists -> new Reading(ADJACENCY_LIST, lists)
                                                .withDoubt(
                                                        "Each row below the first was read as the neighbours of the next vertex. If the rows are edges, remove the first.")));
    }

    private static Reading forcedMatrix(Table table) {
        return matrix(table).map(found -> new Reading(MATRIX, found.graphs())).orElseGet(() -> {
            Table rows = hasSizeLine(table)
                            || (Headings.isLikelyTitle(table) && table.first().size() == 1)
                    ? table.rest()
                    : table;
            return new Reading(MATRIX, Matrix.read(rows, MatrixShape.forced(rows)));
        });
    }

    private static boolean hasSizeLine(Table table) {
        int width = table.row(1).size();
        return table.first().size() < Math.min(3, width)
                && Numbers.whole(table.first().cell(0)) == width;
    }

    /** Reads a table whose first row is either data or counts. */
    private Reading withoutWords(Table table) {
        Row first = table.first();
        if (!first.isWholeNumbers() || first.size() > MOST_COUNTS) {
            return edgesOrLists(table, RowStatistics.of(table.rest().rows()));
        }
        CountsHeader header = new CountsHeader(table);
        Optional<Reading> metis = edgesOnly ? Optional.empty() : metis(table, header.body());
        if (metis.isPresent() && !header.isLikely()) {
            return metis.get();
        }
        if (metis.isPresent() && extension.equals("graph")) {
            return metis.get().ratherThan(EDGE_LIST_WITH_HEADER, "The lines were read as METIS's lists of neighbours.");
        }
        Reading reading = header.read().orElseGet(() -> header.commentOn(edgesOrLists(table, header.body())));
        return metis.isPresent()
                ? reading.ratherThan(METIS, "The lines were read as edges, not as METIS's lists of neighbours.")
                : reading;
    }

    /** Tries METIS. A .graph file whose rows cannot be edges is METIS, and a fault in it is final. Any other file must pass all of METIS's checks. */
    private Optional<Reading> metis(Table table, RowStatistics body) {
        Row header = table.first();
        if (!table.isSpaced() || header.size() < 2) {
            return Optional.empty();
        }
        double n = Numbers.real(header.cell(0));
        boolean edgeRows = body.rows() == 0 || (body.narrowest() == body.widest() && body.widest() <= 3);
        boolean flagged = header.cell(2).matches("[01]{1,3}") && body.narrowest() < body.widest();
        boolean committed =
                extension.equals("graph") && !edgeRows && (flagged || (body.isNumeric() && body.highest() <= n));
        if (!committed && (body.rows() > n || n > text.length())) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Reading(METIS, Metis.read(text)));
        } catch (Malformed fault) {
            if (committed) {
                throw fault;
            }
            return Optional.empty();
        }
    }

    private Reading edgesOrLists(Table table, RowStatistics body) {
        Optional<Columns> ends = EndColumns.of(table);
        if (ends.isPresent()) {
            return edgesIn(ends.get(), table, body)
                    .ratherThan(
                            EDGE_LIST_WITHOUT_HEADER,
                            "The ends were taken from " + EndColumns.columns(ends.get()) + ".");
        }
        if (edgesOnly) {
            return edges(table, body);
        }
        if (AdjacencyLists.startsWithRoster(table)) {
            return new Reading(table.isSpaced() ? EDGE_LIST : CSV, EdgeRows.belowRoster(table))
                    .ratherThan(
                            ADJACENCY_LIST, "Line " + table.first().line() + " was read as the list of all vertices.");
        }
        if (table.sample().stream().map(Row::size).distinct().count() > 1 && AdjacencyLists.hasRelation(table)) {
            return new Reading(ADJACENCY_LIST, AdjacencyLists.read(table).parsed())
                    .ratherThan(
                            ADJACENCY_LIST,
                            "Each row was read as a vertex, a word for the relation, and its neighbours.");
        }
        return fromFirstColumn(table, body);
    }

    private Reading edgesIn(Columns ends, Table table, RowStatistics body) {
        Parsed parsed =
                forced ? EdgeRows.literally(table, body.rows() + 1, ends) : EdgeRows.read(table, body.rows() + 1, ends);
        int above = whole.sample().stream()
                .mapToInt(Row::line)
                .filter(line -> line < table.first().line())
                .max()
                .orElse(0);
        Reading reading = new Reading(table.isSpaced() ? EDGE_LIST : CSV, parsed).from(at(above, ends));
        return EndColumns.doubt(table, false, ends)
                .filter(any -> !forced)
                .map(reading::withDoubt)
                .orElse(reading);
    }

    private static EdgeColumns at(int headerLine, Columns ends) {
        return new EdgeColumns(headerLine, ends.source() + 1, ends.target() + 1);
    }

    private Reading fromFirstColumn(Table table, RowStatistics body) {
        int narrowest = Math.min(table.first().size(), body.narrowest());
        int widest = Math.max(table.first().size(), body.widest());
        if (widest <= 2 || AdjacencyLists.thirdColumnIsData(table)) {
            return edges(table, body);
        }
        boolean ragged = narrowest != widest;
        boolean ownRows = AdjacencyLists.haveOwnRows(table);
        boolean names = !table.first().isNumber(0) && AdjacencyLists.thirdColumnHasVertices(table);
        int signsOfLists = count(ownRows, ragged, names, widest > WIDEST_EDGE);
        if (ownRows || signsOfLists > 1) {
            AdjacencyLists lists = AdjacencyLists.read(table);
            Reading reading = new Reading(ADJACENCY_LIST, lists.parsed());
            if (lists.mutual() || (ownRows && narrowest == 1 && !couldBeHeader(table))) {
                return reading;
            }
            if (signsOfLists > 1) {
                return reading.ratherThan(EDGE_LIST, LISTS);
            }
        }
        return withRivals(
                edges(table, body),
                signsOfLists > 0 || AdjacencyLists.thirdColumnLooksAlike(table),
                narrowest == body.rows() + 1 && table.first().isNumber(0));
    }

    private static boolean couldBeHeader(Table table) {
        return NameCheck.isWord(table.first().cell(0))
                && table.first().cells().stream().noneMatch(table::recurs);
    }

    private static int count(Boolean... signs) {
        return Collections.frequency(List.of(signs), true);
    }

    private static Reading withRivals(Reading edges, boolean lists, boolean square) {
        Reading reading = lists
                ? edges.ratherThan(ADJACENCY_LIST, "Each row was read as one edge, not as a vertex and its neighbours.")
                : edges;
        return square ? reading.ratherThan(MATRIX, "The rows were not read as a matrix.") : reading;
    }

    private Reading edges(Table table, RowStatistics body) {
        Reading read = edgesIn(Columns.FIRST_TWO, table, body);
        Parsed parsed = read.graphs().get(0);
        Reading reading =
                Snap.shortfall(text, body.rows() + 1).map(read::withNote).orElse(read);
        Row first = table.first();
        boolean wordy =
                (first.cell(0).length() > 2 || NameCheck.isWord(first.cell(0)) || Headings.areVariables(first, 0))
                        && !first.isNumber(0)
                        && first.size() > 1;
        return wordy && body.rows() > 0 && isApart(parsed.graph(), List.of(first.cell(0), first.cell(1)))
                ? reading.ratherThan(
                        EDGE_LIST_WITH_HEADER, "Line " + first.line() + " was read as an edge, not as a header.")
                : reading;
    }

    /** Tells whether two vertices have no edge but their own, as the names of columns would if they were taken for an edge. */
    private static boolean isApart(Graph graph, List<String> ends) {
        return IntStream.range(0, graph.vertexCount())
                .noneMatch(v -> graph.degree(v) > 1 && ends.contains(graph.name(v)));
    }
}
