package lexstep.io.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Lines;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;

/**
 * Reads adjacency lists from a sheet: under a header such as "vertex, neighbours" or "Name, Friend 1, Friend 2", or
 * with each list in one cell.
 */
public final class CellLists {
    private static final Pattern HEADING =
            Pattern.compile("(?i)(neighbou?rs|neighbou?rhood|adjacen\\w++|friends|targets"
                    + "|connections|(connected|linked) (to|with)|conflicts|clashes)\\b.*|N\\(\\w\\)");
    private static final Pattern NUMBERED_HEADING =
            Pattern.compile("(?i)(neighbou?r|adj|friend|target|connection|conflict|clash|contact|link|choice).*");
    private static final Pattern PUNCTUATION = Pattern.compile("[,;|]| and ");
    private static final Pattern QUOTED = Pattern.compile("^([\"'])(.*)\\1$");

    private final Table table;
    private final Set<String> heads;
    private final boolean spacedNames;

    /** The columns that each hold one neighbour, as Friend 1 and Friend 2 do. */
    private final List<Integer> series;

    /** The index of the column that names the vertex whose neighbours a row lists. */
    private final int head;

    public CellLists(Table table) {
        this.table = table;
        Row first = table.first();
        List<Integer> numbered = seriesIn(first).isEmpty() ? columnsOfVertices(table) : seriesIn(first);
        int shift = Headings.shift(table);
        series = numbered.stream().map(column -> column + shift).toList();
        head = series.isEmpty() ? 0 : headBefore(series.get(0));
        heads = table.sample().stream().map(row -> row.cell(head)).collect(Collectors.toSet());
        spacedNames = table.body().stream().anyMatch(row -> row.cell(head).contains(" "));
    }

    /** Tells whether each vertex has one row, and the header or a cell that lists several of them says what it holds. */
    public boolean areLikely() {
        List<Row> rows = table.sample();
        boolean twoColumns = !table.isSpaced() && rows.stream().allMatch(row -> row.size() <= 2);
        return hasSeries()
                || (series.isEmpty() && (heads.size() == rows.size() || !table.isSpaced()) && hasHeader())
                || (series.isEmpty()
                        && heads.size() == rows.size()
                        && twoColumns
                        && rows.stream().anyMatch(row -> listsSeveral(row.cell(1))));
    }

    /** Tells whether the header leaves no doubt, with more than two columns of which some are about neighbours. */
    public boolean areSure() {
        return table.first().size() > 2
                && (hasHeader()
                        || (hasSeries()
                                && NUMBERED_HEADING.matcher(firstOfSeries()).matches()));
    }

    public Parsed read() {
        LooseDraft draft = LooseDraft.wary(LooseDraft.Setting.UNDER_HEADER);
        boolean numbered = hasSeries();
        boolean headed = numbered || hasHeader() || Headings.columns(table).isPresent();
        if (!headed && startsApart()) {
            headed = true;
            draft.doubt("Line " + table.first().line() + " was read as a header. If it is not, put one above it.");
        }
        // In a table with further columns, such as Degree, only the columns of neighbours are read.
        List<Integer> chosen = numbered ? series : areSure() ? List.of(listColumn()) : List.of();
        for (Lines rows = (headed ? table.rest() : table).rows(); rows.next(); ) {
            int u = AdjacencyLists.head(rows, numbered ? head : 0, draft);
            List<Integer> columns =
                    chosen.isEmpty() ? IntStream.range(1, rows.size()).boxed().toList() : chosen;
            for (int column : columns) {
                for (String name : names(rows.field(column))) {
                    draft.edge(u, draft.key(name, rows.line(), false));
                }
            }
        }
        return AdjacencyLists.of(draft).parsed();
    }

    /** Splits a cell at its commas, and takes off the brackets and quotes of a printed list. */
    static Stream<String> pieces(String cell) {
        return Stream.of(PUNCTUATION.split(cell.replaceAll("[\\[\\]{}]", ""), -1))
                .map(name -> QUOTED.matcher(name.strip()).replaceFirst("$2"))
                .filter(name -> !name.isEmpty());
    }

    private static List<Integer> seriesIn(Row header) {
        for (int start = 1; start < header.cells().size(); start++) {
            String stem = header.cell(start).replaceFirst("1$", "");
            int from = start;
            List<Integer> columns = IntStream.range(start, header.cells().size())
                    .takeWhile(column -> header.cell(column).equals(stem + (column - from + 1)))
                    .boxed()
                    .toList();
            if (columns.size() > 1 && stem.matches("\\p{L}\\D*+")) {
                return columns;
            }
        }
        return List.of();
    }

    /** Finds "Name, First choice, Second choice" by its cells: every later column names vertices of the first. */
    private static List<Integer> columnsOfVertices(Table table) {
        Row header = table.first();
        Set<String> names = table.body().stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        List<Integer> later = IntStream.range(1, header.cells().size()).boxed().toList();
        boolean lists = later.size() > 1
                && !table.isSpaced()
                && names.size() == table.body().size()
                && names.stream().noneMatch(Numbers::isReal)
                && header.cells().stream().allMatch(cell -> NameCheck.isWord(cell) && !table.recurs(cell))
                && later.stream()
                        .allMatch(column -> table.body().stream().anyMatch(row -> names.contains(row.cell(column))))
                && !Headings.isSurelyHeaded(table);
        return lists ? later : List.of();
    }

    /**
     * Finds the column of the vertices: the nearest that shares a name with the columns of neighbours, or else the
     * one whose heading calls it a name.
     */
    private int headBefore(int column) {
        int shift = Headings.shift(table);
        return IntStream.concat(
                        IntStream.iterate(column - 1, earlier -> earlier >= shift, earlier -> earlier - 1)
                                .filter(this::sharesNamesWithSeries),
                        IntStream.range(shift, column)
                                .filter(earlier ->
                                        table.first().cell(earlier - shift).matches("(?i).*(name|vertex|node).*")))
                .findFirst()
                .orElse(shift);
    }

    private boolean sharesNamesWithSeries(int column) {
        Set<String> names = table.body().stream()
                .map(row -> row.cell(column))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        return table.body().stream()
                .anyMatch(row -> series.stream().map(row::cell).anyMatch(names::contains));
    }

    /** In "id, node1, node2", the ids are not vertices, although they may be the same numbers. */
    private boolean hasSeries() {
        if (series.isEmpty()) {
            return false;
        }
        String heading = firstOfSeries();
        return !table.recurs(heading)
                && (NUMBERED_HEADING.matcher(heading).matches()
                        || (!table.row(1).isNumber(head) && sharesNamesWithSeries(head)));
    }

    private String firstOfSeries() {
        return table.first().cell(series.get(0) - Headings.shift(table));
    }

    private boolean hasHeader() {
        Row first = table.first();
        boolean headings = first.size() == 2
                || (!table.isSpaced() && first.cells().stream().skip(1).allMatch(NameCheck::isWord));
        return headings
                && listColumn() > 0
                && Headings.columnOfAnswers(table).isEmpty()
                && first.cells().stream().noneMatch(table::recurs)
                && Headings.columns(table)
                        .filter(columns -> columns.certain() && columns.target() > 1)
                        .isEmpty();
    }

    /** Returns the column that is headed "neighbours" or the like, or 0. */
    private int listColumn() {
        return IntStream.range(1, table.first().cells().size())
                .filter(column -> HEADING.matcher(table.first().cell(column)).matches())
                .findFirst()
                .orElse(0);
    }

    /** Tells whether the first row is two words that occur nowhere below it, which makes it a header. */
    private boolean startsApart() {
        List<String> first = table.first().cells();
        return first.size() == 2
                && first.stream()
                        .allMatch(cell -> NameCheck.isWord(cell) && pieces(cell).count() == 1)
                && table.body().stream()
                        .flatMap(row -> row.cells().stream())
                        .flatMap(CellLists::pieces)
                        .noneMatch(first::contains);
    }

    private boolean listsSeveral(String cell) {
        List<String> names = names(cell);
        return names.size() > 1 && names.stream().filter(heads::contains).count() > 1;
    }

    private List<String> names(String cell) {
        if (heads.contains(cell) && !cell.isEmpty()) {
            return List.of(cell);
        }
        boolean spaced =
                !spacedNames && series.isEmpty() && !PUNCTUATION.matcher(cell).find();
        // A name such as "Art and Design" stays whole if it has a row of its own.
        return Stream.of((spaced ? cell.replace(' ', ',') : cell).split(",", -1))
                .flatMap(part ->
                        heads.contains(part.strip()) && !part.isBlank() ? Stream.of(part.strip()) : pieces(part))
                .filter(name -> heads.contains(name) || !EdgeRows.isMissing(name))
                .toList();
    }
}
