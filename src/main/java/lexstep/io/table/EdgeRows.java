package lexstep.io.table;

import static lexstep.io.text.Malformed.quote;
import static lexstep.io.text.Numbers.counted;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import lexstep.graph.Graph;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.LooseDraft.Setting;
import lexstep.io.read.Parsed;
import lexstep.io.table.Headings.Columns;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;

/** Reads one edge a row. Further columns hold weights or labels, and a name alone is a vertex. */
public final class EdgeRows {
    private static final Set<String> MISSING = Set.of(
            "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "none", "(none)", "-", "–", "—",
            "/", "∅");

    /** People also write these words for a missing value, but pandas reads them as names. */
    private static final Set<String> MISSING_ONLY_BY_HAND = Set.of("none", "(none)", "-", "–", "—", "/", "∅");

    private final LooseDraft draft;
    private final int source;
    private final int target;

    /** Whether each cell is taken as it stands, because the user or LexStep's own mark says so. */
    private boolean literal = true;

    // These hold the names in the sample of rows: those of the sources, and those of both ends.
    private final Set<String> sources = new HashSet<>();
    private final Set<String> ends = new HashSet<>();
    private boolean severalTargets;

    /** Whether a program wrote the table, so that punctuation in a cell is part of a name. */
    private boolean verbatim;

    /** Whether the names are so unusual that a dash alone, or a cell with a comma, is likely to be one name. */
    private boolean unusualNames;

    /** From this field on, a row may hold only numbers. */
    private int numbersFrom = Integer.MAX_VALUE;

    // For each vertex that stands alone on a line, these give that line and how many edges came before it.
    private final Map<Integer, Integer> loneLines = new HashMap<>();
    private final Map<Integer, Integer> edgesBefore = new HashMap<>();

    private EdgeRows(LooseDraft draft, Columns columns) {
        this.draft = draft;
        source = columns.source();
        target = columns.target();
    }

    /** Takes the columns that the user has chosen. A row in which both are empty is passed over. */
    public static Parsed chosen(Table table, int headerLine, Columns ends) {
        EdgeRows reader = literal(table, ends);
        Lines rows = table.rowsBelow(headerLine);
        while (rows.next()) {
            if (rows.isEmpty(ends.source()) && rows.isEmpty(ends.target())) {
                reader.draft.note("Rows that have nothing in either column were passed over.");
            } else {
                reader.row(rows);
            }
        }
        if (reader.draft.edgesRead() == 0) {
            throw new Malformed(0, "no row below the header has something in both of " + EndColumns.columns(ends));
        }
        return reader.finish();
    }

    /** Reads a first row that lists the vertices, and the edges below it. */
    public static Parsed belowRoster(Table table) {
        EdgeRows reader = new EdgeRows(LooseDraft.wary(Setting.SPACED), Columns.FIRST_TWO);
        table.first().cells().forEach(name -> reader.draft.declare(reader.draft.key(name)));
        reader.numbersFrom = 2;
        return reader.all(table.rest().rows(), 0);
    }

    /** Reads the edge list that LexStep wrote, whose names come back exactly as they were. */
    public static Parsed own(Lines rows) {
        LooseDraft draft = new LooseDraft();
        draft.keepNames();
        return new EdgeRows(draft, Columns.FIRST_TWO).all(rows, 0);
    }

    /** Reads rows without a header, and refuses those that are not edges like the rest. */
    public static Parsed read(Table table, int expected, Columns ends) {
        EdgeRows reader = studying(table, table.sample(), table.isSpaced() ? Setting.SPACED : Setting.PUNCTUATED, ends);
        if (table.sample().size() == 1 && table.first().size() > 3) {
            throw Malformed.leftOver(table.first().line(), table.first().text());
        }
        if (table.isSpaced() && !EdgeLabels.areIn(table.sample(), ends)) {
            reader.numbersFrom = ends.target() + 1;
        }
        return reader.all(table.rows(), expected);
    }

    /** Reads the rows under the table's first, which names the columns. */
    public static Parsed read(Table table, Columns columns) {
        Setting setting =
                table.isSpaced() ? Setting.SPACED : columns.certain() ? Setting.UNDER_HEADER : Setting.PUNCTUATED;
        EdgeRows reader = studying(table, table.body(), setting, columns);
        Lines header = table.rows();
        header.next();
        List<String> names = header.fields();
        int width = header.cells() + Headings.shift(table);
        // A row that equals the header is an edge if its names have other edges too.
        boolean namesAreVertices = !columns.certain()
                && table.body().stream()
                        .anyMatch(row -> !row.cells().equals(names) && names.contains(row.cell(columns.source())));
        OptionalInt answers = Headings.columnOfAnswers(table);
        // Under a header with separators, a row may start with a #hashtag.
        Lines rows = table.isSpaced() ? header : header.remainder("");
        while (rows.next()) {
            if (reader.isComment(rows) || (!namesAreVertices && reader.repeatsHeader(rows, names))) {
                continue;
            }
            if (answers.isPresent()
                    && !rows.isEmpty(answers.getAsInt())
                    && MatrixEntries.value(rows.field(answers.getAsInt())) == 0) {
                reader.notAnEdge(rows, answers.getAsInt());
            } else {
                reader.underHeader(rows, width);
            }
        }
        return reader.finish();
    }

    /** Tells whether a cell is one of the usual ways to say that a value is missing. */
    static boolean isMissing(String cell) {
        return MISSING.contains(cell);
    }

    private static EdgeRows studying(Table table, List<Row> sample, Setting setting, Columns columns) {
        EdgeRows reader = new EdgeRows(table.isVerbatim() ? LooseDraft.verbatim() : LooseDraft.wary(setting), columns);
        reader.study(sample);
        if (table.isVerbatim()) {
            boolean writtenByPandas = table.first().cell(0).isEmpty() && columns.source() > 0;
            reader.verbatim = true;
            reader.unusualNames =
                    writtenByPandas || reader.ends.stream().anyMatch(name -> isUnusual(name) && !isMissing(name));
            reader.severalTargets &= !reader.unusualNames;
        }
        return reader;
    }

    private static boolean isUnusual(String name) {
        boolean signsOnly = !name.isEmpty() && name.chars().noneMatch(Character::isLetterOrDigit);
        return signsOnly || (CellLists.pieces(name).count() == 1 && NameCheck.isCode(name));
    }

    /** Takes the given fields of a table's rows for edges. Only a table that a program wrote may have any punctuation in its names. */
    public static Parsed literally(Table table, int expected, Columns ends) {
        return literal(table, ends).all(table.rows(), expected);
    }

    private static EdgeRows literal(Table table, Columns ends) {
        return new EdgeRows(table.isVerbatim() ? LooseDraft.verbatim() : new LooseDraft(), ends);
    }

    private void study(List<Row> sample) {
        literal = false;
        sample.forEach(row -> sources.add(row.cell(source)));
        sample.forEach(row -> ends.add(row.cell(target)));
        ends.addAll(sources);
        // "b, d" lists two targets if b or d is a vertex, and no source has a comma as "Smith, John" has.
        severalTargets = sources.stream()
                        .allMatch(name -> CellLists.pieces(name).count() < 2)
                && ends.stream()
                        .map(cell -> CellLists.pieces(cell).toList())
                        .anyMatch(pieces -> pieces.size() > 1 && pieces.stream().anyMatch(ends::contains));
    }

    private Parsed all(Lines rows, int expected) {
        draft.expectEdges(expected);
        while (rows.next()) {
            for (int field = numbersFrom; field < rows.size(); field++) {
                if (rows.whole(field) < 0
                        && !rows.isQuoted(field)
                        && !rows.isNumber(field)
                        && !EdgeLabels.isValue(rows.field(field))) {
                    throw Malformed.leftOver(rows.line(), rows.from(0));
                }
            }
            row(rows);
        }
        return finish();
    }

    private boolean isComment(Lines rows) {
        boolean marked = rows.whole(0) < 0 && rows.field(0).startsWith("#") && !rows.isQuoted(0);
        boolean comment = marked && (rows.cells() == 1 || rows.field(0).startsWith("# "));
        if (comment && verbatim && rows.size() > target) {
            doubt("comment", rows.from(0), rows, "a comment. If it is an edge, put its first name in quotes.");
        }
        if (marked && !comment) {
            draft.note("Rows that start with # were read as edges, not as comments.");
        }
        return comment;
    }

    /** Finds a header that comes again, or the second row of a header whose cells are merged across two rows. */
    private boolean repeatsHeader(Lines rows, List<String> header) {
        if (rows.whole(0) >= 0 || !rows.field(0).equals(header.get(0))) {
            return false;
        }
        List<String> fields = rows.fields();
        int throughEnds = Math.max(source, target) + 1;
        boolean secondRow = verbatim
                && draft.edgesRead() == 0
                && Math.min(fields.size(), header.size()) > throughEnds
                && fields.subList(0, throughEnds).equals(header.subList(0, throughEnds))
                && fields.stream().noneMatch(Numbers::isReal);
        return secondRow || fields.equals(header);
    }

    private void notAnEdge(Lines rows, int answer) {
        doubt(
                "answer",
                rows.field(answer),
                rows,
                "saying that its pair is no edge. To read all rows as edges, choose the two columns (--columns I,J).");
        draft.declare(draft.key(rows, source));
        draft.declare(draft.key(rows, target));
    }

    private void underHeader(Lines rows, int width) {
        if (!rows.isSpaced() && rows.cells() >= width && rows.isEmpty(source) && rows.isEmpty(target)) {
            draft.note("Rows that have nothing in either column of the ends were passed over.");
            return;
        }
        if (rows.isEmpty(target) && rows.field(source).matches("(?i)totals?|sum")) {
            draft.note("Line " + rows.line() + " was taken as a total.");
            return;
        }
        if (rows.cells() <= Math.max(source, target)) {
            throw rows.fault(quote(rows.from(0)) + " has " + counted(rows.cells(), "field", "fields")
                    + ", too few for an edge such as a,b");
        }
        // NetworkX may write a dictionary of data after the columns that the header names.
        if (rows.size() > width && !rows.field(width).startsWith("{")) {
            if (rows.isSpaced() && NameCheck.isCode(rows.field(0))) {
                throw Malformed.leftOver(rows.line(), rows.from(0));
            }
            if (rows.isSpaced() && !rows.isNumber(rows.size() - 1)) {
                throw rows.fault(
                        quote(rows.from(0)) + " has more fields than the header; put a name with spaces in quotes");
            }
            draft.doubtOnce(
                    "wide",
                    "Line " + rows.line()
                            + " has more fields than the header, and the last were passed over. Give each edge a row of its own, and put a name with a separator in quotes.");
        }
        draft.directed(rows.size() > 2 && rows.fields().indexOf("Directed") > target);
        row(rows);
    }

    private void row(Lines rows) {
        if (rows.whole(source) >= 0 && rows.whole(target) >= 0) {
            draft.edge(rows.whole(source), rows.whole(target));
        } else if (rows.isEmpty(source)
                || (rows.isEmpty(target) && rows.size() > target && source == 0 && target == 1)) {
            throw rows.fault("an end of this edge is missing");
        } else if (rows.isEmpty(target)) {
            loneVertex(rows);
        } else if (literal || !readsDoubtfulCell(rows)) {
            draft.edge(draft.key(rows, source), draft.key(rows, target));
        }
    }

    private void loneVertex(Lines rows) {
        int v = draft.key(rows, source);
        draft.declare(v);
        boolean again = loneLines.containsKey(v);
        if (again && !literal && draft.edgesRead() == 0) {
            throw rows.fault("an edge needs two ends, as in a b, but " + quote(draft.name(v)) + " stands alone again");
        }
        // An empty second cell was left empty on purpose, but a row that ends before that cell may have been cut off.
        boolean stopsShort = rows.cells() <= target;
        if (!again || (stopsShort && !literal)) {
            edgesBefore.put(v, stopsShort ? draft.edgesRead() : 0);
            loneLines.put(v, rows.line());
        }
    }

    /**
     * Reports whatever is doubtful about the two ends of a row. Returns true if the row has been dealt with, so that
     * the caller must not read it as an edge.
     */
    private boolean readsDoubtfulCell(Lines rows) {
        String cell = rows.field(target);
        if (meansMissing(cell) && !rows.isQuoted(target) && !sources.contains(cell)) {
            if (rows.isSpaced() && !Character.isLetter(cell.charAt(0)) && cell.length() == 1) {
                throw rows.fault("an end is missing in " + quote(rows.from(0)));
            }
            doubt("missing", cell, rows, "a missing value. If it is a vertex, put it in quotes.");
            draft.declare(draft.key(rows, source));
            return true;
        }
        if (severalTargets && CellLists.pieces(cell).count() > 1) {
            doubt(
                    "several",
                    cell,
                    rows,
                    "several vertices. If it is one, choose the two columns yourself (--columns I,J).");
            int u = draft.key(rows, source);
            CellLists.pieces(cell).forEach(name -> draft.edge(u, draft.key(name, rows.line(), true)));
            return true;
        }
        doubtNames(rows);
        return false;
    }

    private boolean meansMissing(String cell) {
        return isMissing(cell) && !(unusualNames && MISSING_ONLY_BY_HAND.contains(cell));
    }

    private void doubtNames(Lines rows) {
        if (meansMissing(rows.field(source)) && !rows.isQuoted(source)) {
            doubt("missing", rows.field(source), rows, "a vertex. If it is a missing value, remove it.");
        }
        for (int field : new int[] {source, target}) {
            if (rows.field(field).contains(",") && !rows.isNumber(field)) {
                doubt("comma", rows.field(field), rows, "one name. If it is several, give each edge a row of its own.");
            }
        }
    }

    private void doubt(String kind, String cell, Lines rows, String reading) {
        draft.doubtOnce(kind, quote(cell) + " on line " + rows.line() + " was read as " + reading);
    }

    private Parsed finish() {
        draft.firstUsedBefore(edgesBefore).ifPresent(v -> {
            throw new Malformed(
                    loneLines.getOrDefault(v, 0),
                    "an edge needs two ends, but " + quote(draft.name(v)) + " stands alone");
        });
        boolean words = loneLines.keySet().stream().map(draft::name).anyMatch(NameCheck::isWord);
        loneLines.forEach((v, line) -> {
            if (!literal && draft.edgesRead() == 0 && draft.name(v).matches(".*[ ,:].*")) {
                throw Malformed.leftOver(line, draft.name(v));
            }
        });
        loneLines.forEach((v, line) -> {
            if (verbatim && (NameCheck.isSentence(draft.name(v)) || NameCheck.isLongWinded(draft.name(v)))) {
                throw Malformed.leftOver(line, draft.name(v));
            }
        });
        Parsed parsed = draft.finish();
        Graph graph = parsed.graph();
        if (loneLines.isEmpty() || (loneLines.size() == graph.vertexCount() && graph.edgeCount() > 0)) {
            return parsed;
        }
        int line = loneLines.values().stream().min(Integer::compare).orElseThrow();
        String sentence = loneLines.size() == 1
                ? "Line " + line + " has only one name, which was read as a vertex."
                : loneLines.size() + " lines, from line " + line + " on, have only one name, read as a vertex.";

        return !literal && (words || graph.edgeCount() == 0)
                ? parsed.withDoubt(sentence + " An edge is two names, such as a b.")
                : parsed.withNote(sentence);
    }
}
