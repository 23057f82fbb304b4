package lexstep.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Lines;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;

/** Recognises what stands above the edges: a title, or the names of the columns. */
public final class Headings {
    private static final int MOST_TITLE_ROWS = 10;
    private static final int SHORTEST_TITLE = 5;
    private static final String SOURCE =
            "source|src|from|origin|start id|von|quelle|origen|origem|origine|od|źródło|da|van|från|fra|откуда|источник|от|起点|源";
    private static final String TARGET =
            "target|tgt|dst|dest|destination|to|end id|nach|ziel|cible|destino|destinazione|do|cel|vers|naar|till|til|куда|цель|до|终点|目标";
    private static final String NOUN = "node|vertex|id|name|label|person|friend|course|exam|city|user|student|item"
            + "|neighbou?r|first|second|left|right|parent|child|start|end|head|tail|ego|alter|endpoint";
    private static final Set<String> VARIABLES = Set.of("u v", "v w", "i j", "x y", "a b", "s t");
    private static final Pattern ABOUT_GRAPHS = Pattern.compile(
            "(?i).*(\\b(graphs?|edges|vertices|nodes|list|matrix|adjacency|network|example|table)\\b|:$).*");

    private Headings() {}

    /**
     * The columns that hold an edge's ends.
     *
     * @param source the index of one
     * @param target the index of the other
     * @param certain whether the row above them cannot well be an edge itself
     */
    public record Columns(int source, int target, boolean certain) {
        public static final Columns FIRST_TWO = new Columns(0, 1, true);
    }

    /** Tells whether a row at the top surely names the columns of the ends. */
    public static boolean isSurelyHeaded(Table table) {
        boolean plain =
                table.first().cells().stream().noneMatch(cell -> cell.matches(".*[-–>:].*") && table.isSpaced());
        return isTitleAboveHeader(table)
                || (plain
                        && table.row(1).size() >= table.first().size()
                        && !table.row(1).cells().contains("->")
                        && !table.row(1).cell(1).equals("-")
                        && byKeyword(table).filter(Columns::certain).isPresent());
    }

    /** Returns the columns of the ends, if the table's first row names its columns. */
    public static Optional<Columns> columns(Table table) {
        Row header = table.first();
        if (isIndexed(table) || isNumberedByPandas(table) || isPrintedFrame(table)) {
            return Optional.of(forced(table));
        }
        if (header.size() < 2 || header.isNumber(0)) {
            return Optional.empty();
        }
        boolean hasNumber = IntStream.range(0, header.cells().size()).anyMatch(header::isNumber);
        return hasNumber
                ? byKeyword(table).filter(Columns::certain)
                : byKeyword(table).or(() -> byLooks(table));
    }

    /** Returns the columns of the ends, given that the first row is a header. */
    public static Columns forced(Table table) {
        return byKeyword(table).orElseGet(() -> {
            boolean numbersRows =
                    table.first().size() > 2 && words(table.first(), 0).matches("|id|no|nr|index|edge( id)?");
            int source = (numbersRows ? 1 : 0) + shift(table);
            return EndColumns.sharingNames(table.body(), new Columns(source, source + 1, true));
        });
    }

    /** Finds a column such as "Adjacent?", which says with yes or no whether the pair in its row is an edge at all. */
    static OptionalInt columnOfAnswers(Table table) {
        // Under the header that NetworkX gives to pandas, every row is an edge, and any other column is its attribute.
        if (table.first().size() <= 2 || table.first().cells().containsAll(List.of("source", "target"))) {
            return OptionalInt.empty();
        }
        // In front of the ends, a column of 0 and 1 is more likely one that numbers the edges.
        return IntStream.range(0, table.first().cells().size())
                .filter(column -> column > 1 || !table.row(1).isNumber(column + shift(table)))
                .filter(column ->
                        words(table.first(), column).matches("(is |are )?(adjacent|connected|edge|joined|linked)"))
                .map(column -> column + shift(table))
                .filter(column -> table.body().stream().allMatch(row -> MatrixEntries.isYesOrNo(row.cell(column))))
                .findFirst();
    }

    /** Tells whether this is the table of vertices that Gephi exports beside the table of edges. */
    public static boolean isOfVertices(Table table) {
        return words(table.first(), 0).equals("id")
                && words(table.first(), 1).equals("label")
                && byKeyword(table).isEmpty();
    }

    /** Tells whether the first row is a title, or a line of one, above a row that surely names the columns. */
    public static boolean isTitleAboveHeader(Table table) {
        for (int index = 0; index < MOST_TITLE_ROWS && !table.row(index).startsWithNumbers(); index++) {
            Row header = table.row(index + 1);
            if (isNodeXlHeader(header)
                    || (header.size() > 1 && find(header, SOURCE) >= 0 && find(header, TARGET) >= 0)) {
                // A row that looks like a header is none if edges stand above it. It is then an edge of a vertex that
                // is called "source", or a repetition of the header.
                boolean belowEdges = table.first().size() == header.size()
                        && (index > 0
                                || (!table.first().cell(0).isEmpty()
                                        && table.recurs(table.first().cell(0)))
                                || byKeyword(table).isPresent());
                return !belowEdges
                        && header.cells().stream().allMatch(cell -> cell.isEmpty() || count(table, cell) == 1);
            }
        }
        return false;
    }

    /** NodeXL heads the ends "Vertex 1" and "Vertex 2", and has further columns beside them. */
    private static boolean isNodeXlHeader(Row row) {
        return row.size() > 2 && row.cell(0).equals("Vertex 1") && row.cell(1).equals("Vertex 2") && !row.isNumber(2);
    }

    private static long count(Table table, String cell) {
        return table.body().stream().filter(row -> row.cells().contains(cell)).count();
    }

    /** Tells whether the first row looks more like a title than like an edge or a vertex. */
    public static boolean isLikelyTitle(Table table) {
        Row title = table.first();
        List<Row> body = table.body();
        boolean counts = title.cell(1).matches("(?i)(vertices|nodes),?");
        if (body.isEmpty() || (title.isNumber(0) && !counts) || (table.recurs(title.cell(0)) && !counts)) {
            return false;
        }
        String text = String.join(" ", title.cells());
        boolean overNumbers = text.length() >= SHORTEST_TITLE && isAboveNumbers(body);
        if (!table.isSpaced()) {
            return title.size() == 1
                    && (overNumbers
                            || text.contains(" ")
                            || ABOUT_GRAPHS.matcher(text).matches());
        }
        boolean sentence = title.size() > 2
                && title.cells().stream().noneMatch(table::recurs)
                && body.stream().allMatch(row -> row.size() == 2);
        return overNumbers || sentence || ABOUT_GRAPHS.matcher(text).matches();
    }

    /** Tells whether a row has a word such as "graph" or "edges", or ends with a colon, and is no code. */
    public static boolean speaksOfGraphs(Row row) {
        return ABOUT_GRAPHS.matcher(row.text()).matches() && !row.text().contains("(");
    }

    private static boolean isAboveNumbers(List<Row> body) {
        List<Row> numbers = body.stream().dropWhile(row -> !row.isNumber(0)).toList();
        return 2 * numbers.size() > body.size()
                && body.size() - numbers.size() < MOST_TITLE_ROWS
                && numbers.stream().allMatch(Row::startsWithNumbers);
    }

    /** Finds the first column that pandas and R fill with row numbers, under an empty corner. */
    private static boolean isIndexed(Table table) {
        return table.first().size() > 2
                && table.first().cell(0).isEmpty()
                && table.first().isNumber(1);
    }

    /** Finds a data frame as pandas and R print it: the header is one short, since the row numbers have none. */
    private static boolean isPrintedFrame(Table table) {
        Row header = table.first();
        boolean numbered = header.text().matches("0 1( 2)?")
                || (header.aligned() && header.text().matches("1 2( 3)?"));
        boolean named = header.cells().stream().noneMatch(cell -> Numbers.isReal(cell) || table.recurs(cell));

        return table.isSpaced() && header.size() > 1 && (numbered || named) && shift(table) == 1;
    }

    /** Finds the header "0,1", which pandas gives to columns without names, above rows that are not numbers. */
    private static boolean isNumberedByPandas(Table table) {
        return !table.isSpaced()
                && table.first().cells().equals(List.of("0", "1"))
                && table.body().size() > 1
                && table.body().stream().noneMatch(row -> row.isNumber(0) || row.isNumber(1));
    }

    private static Optional<Columns> byKeyword(Table table) {
        Row header = table.first();
        if (isNodeXlHeader(header) && !hasStemBelow(table, 0)) {
            return Optional.of(Columns.FIRST_TWO);
        }
        int source = find(header, SOURCE);
        int target = find(header, TARGET);
        if (source < 0 || target < 0 || source == target) {
            return Optional.empty();
        }
        boolean certain = !table.recurs(header.cell(source)) && !table.recurs(header.cell(target));
        return Optional.of(new Columns(source + shift(table), target + shift(table), certain));
    }

    private static Optional<Columns> byLooks(Table table) {
        Row header = table.first();
        List<Row> body = table.body();
        if (body.isEmpty() || header.cells().stream().anyMatch(cell -> !cell.isEmpty() && table.recurs(cell))) {
            return Optional.empty();
        }
        for (int column = 0; column + 1 < header.cells().size(); column++) {
            if (arePaired(table, column)
                    || (column < 2 && areVariables(table.first(), column) && !hasLettersBelow(table, column))) {
                return Optional.of(new Columns(column + shift(table), column + 1 + shift(table), false));
            }
        }
        boolean overNumbers = IntStream.range(0, header.cells().size())
                .anyMatch(column -> body.stream().allMatch(row -> row.isNumber(column)));
        boolean nouns =
                IntStream.of(0, 1).allMatch(column -> words(header, column).matches("(.* )?(" + NOUN + ")s?( .*)?"))
                        && !hasStemBelow(table, 0);
        if (table.isSpaced() && header.size() > table.row(1).size()) {
            return Optional.empty();
        }
        Columns columns = forced(table);
        return Optional.of(new Columns(columns.source(), columns.target(), false))
                .filter(found -> overNumbers || nouns || standsApart(table));
    }

    /** Finds the signs of a header in any language: a line under it, an empty corner, or words above mere letters and numbers. */
    private static boolean standsApart(Table table) {
        boolean overSymbols = table.first().cells().stream().allMatch(NameCheck::isWord)
                && table.body().stream()
                        .noneMatch(row -> NameCheck.isWord(row.cell(0)) || NameCheck.isWord(row.cell(1)));
        return overSymbols || table.isUnderlined() || table.first().cell(0).isEmpty();
    }

    /** Finds the letters by which a textbook calls an edge's ends, such as u and v. */
    public static boolean areVariables(Row row, int column) {
        return VARIABLES.contains((row.cell(column) + " " + row.cell(column + 1)).toLowerCase(Locale.ROOT));
    }

    /**
     * Tells whether later letters of the alphabet occur below the first row. If so, the letters in that row are
     * vertices and not headings.
     */
    private static boolean hasLettersBelow(Table table, int column) {
        String letter = table.first().cell(column);
        return table.body().stream()
                .flatMap(row -> Stream.of(row.cell(column), row.cell(column + 1)))
                .anyMatch(cell -> cell.length() == 1 && cell.compareToIgnoreCase(letter) > 0);
    }

    /** Finds names such as node1 and node2, or Course A and Course B. */
    private static boolean arePaired(Table table, int column) {
        String one = words(table.first(), column);
        String other = words(table.first(), column + 1);
        return (areFirstAndSecond(one, other) || areFirstAndSecond(other, one)) && !hasStemBelow(table, column);
    }

    private static boolean areFirstAndSecond(String first, String second) {
        return first.matches("\\D+ [1a]")
                && second.equals(first.substring(0, first.length() - 1) + (first.endsWith("1") ? "2" : "b"));
    }

    /** Tells whether a cell is one of a series, such as v1 above v3, rather than the name of a column. */
    private static boolean hasStemBelow(Table table, int column) {
        String stem = words(table.first(), column).replaceFirst(" \\w+$", "") + " ";
        return table.body().stream().anyMatch(row -> words(row, column).startsWith(stem));
    }

    /** Returns 1 if the rows are numbered in a column that has no name, as pandas and R write them, or else 0. */
    static int shift(Table table) {
        List<Row> body = table.body();
        int first = Numbers.whole(table.row(1).cell(0));
        boolean wider = !body.isEmpty()
                && body.stream()
                        .allMatch(row -> row.size() == table.first().size() + 1 && Numbers.whole(row.cell(0)) >= 0);
        boolean counting = first <= 1
                && IntStream.range(0, body.size())
                        .allMatch(row -> Numbers.whole(body.get(row).cell(0)) == first + row);
        // A frame that was filtered or sorted keeps its rows' numbers.
        boolean distinct = body.stream().map(row -> row.cell(0)).distinct().count() == body.size();
        // In a table of plain numbers, a short header more likely means that the last column, of weights, has no name.
        Lines rows = table.rowsBelow(table.first().line());
        boolean printed =
                rows.next() && (rows.isQuoted(0) || !rows.isNumber(1) || (rows.isSpaced() && rows.isAligned()));
        boolean padded = table.isSpaced() && table.first().aligned();
        return wider && (padded ? distinct : counting && printed) ? 1 : 0;
    }

    /** Returns the column that is called by one of the keywords, or else the first whose name has one, or -1. */
    private static int find(Row header, String keywords) {
        for (String pattern : List.of("(%s)", "((node|vertex) )?(%s)( node| vertex)?( id)?", "(.* )?(%s)( .*)?")) {
            Predicate<String> matches =
                    Pattern.compile(pattern.replace("%s", keywords)).asMatchPredicate();
            for (int column = 0; column < header.cells().size(); column++) {
                if (matches.test(words(header, column))) {
                    return column;
                }
            }
        }
        return -1;
    }

    /** Returns a heading as words in lower case, so that FromNodeId, from_node_id and "From node ID" are alike. */
    private static String words(Row row, int column) {
        return row.cell(column)
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|[^\\p{L}\\d]++", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
