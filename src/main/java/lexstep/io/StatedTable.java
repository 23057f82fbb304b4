package lexstep.io;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.table.AdjacencyFrame;
import lexstep.io.table.CsvShape;
import lexstep.io.table.Headings;
import lexstep.io.table.Table;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;

/**
 * Reads a file that says that it is a table, as pandas would read it back: each cell is one name, whatever it looks like.
 * A file that has the extension of a table but was typed or pasted together is left to the readers that clean it first.
 */
final class StatedTable {
    /** NetworkX's {@code to_pandas_edgelist} gives this header, after the nameless column of row numbers or without it. */
    private static final Pattern PANDAS_HEADER = Pattern.compile("([,;\\t]?)source[,;\\t]target[,;\\t\\r\\n]");

    private static final int HEADER_BYTES = 20;

    private static final Set<Format> TABLE_FORMATS = Set.of(
            Format.CSV, Format.EDGE_LIST, Format.EDGE_LIST_WITH_HEADER, Format.EDGE_LIST_WITHOUT_HEADER, Format.MATRIX);

    /** No program puts these into a name: a remark after a space, an invisible character, or an unusual space. */
    private static final Pattern TYPED_BY_HAND =
            Pattern.compile("\\s(#|//)\\s|[\\p{Cf}\\p{Z}&&[^ \\u200C\\u200D]]|\\t");

    private static final Pattern MARKUP = Pattern.compile("</?\\w++ ?/?>|&#?\\w++;|[“”„\\u200C\\u200D]");
    private static final Pattern EMPHASIS = Pattern.compile("^(\\*\\*|`)(.+)\\1$");
    private static final Pattern UNUSUAL_HYPHEN = Pattern.compile("[−‐‑﹣－]");
    private static final Pattern RULE_OR_ELLIPSIS = Pattern.compile("[-=_*─.]{3,}+|…");

    /** A typed row, with line breaks between its cells: a pair in brackets, an item of a list, or a vertex and a colon. */
    private static final Pattern DECORATED_ROW =
            Pattern.compile("(?s)\\w*+[(\\[{<][^)\\]}>\\n]*+\\n.*[)\\]}>][,;.]?|([-*•]|\\d++[.)]) .*|[^\\n]*: .*");

    private static final Pattern TYPED_EDGE =
            Pattern.compile("[(\\[{]?[\\p{L}\\d_.' ]++(<?[-–—→↔,]++>?[\\p{L}\\d_.' ]++)++[)\\]}]?");

    private StatedTable() {}

    /** Returns the reading, or nothing if the text is not a table as programs write them. */
    static Optional<Reading> read(Text text, String extension, Optional<Format> forced) {
        boolean named = isNamedTable(text, extension)
                || forced.equals(Optional.of(Format.CSV))
                || forced.equals(Optional.of(Format.MATRIX));
        boolean signed = PANDAS_HEADER.matcher(text.slice(0, HEADER_BYTES)).lookingAt();
        if (!(named || signed) || !TABLE_FORMATS.contains(forced.orElse(Format.CSV))) {
            return Optional.empty();
        }
        try {
            return CsvShape.regular(text)
                    .flatMap(table -> matrix(table, forced).or(() -> edges(text, table, forced)))
                    .filter(reading -> named || namesOf(reading).stream().noneMatch(NameCheck::isSentence));
        } catch (Malformed notAsProgramsWrite) {
            // The other readers either account for the fault, or report it.
            return Optional.empty();
        }
    }

    /** Reads the two columns that the user has chosen, or returns nothing if a program cannot have written the table. */
    static Optional<Reading> read(Text text, String extension, EdgeColumns columns) {
        try {
            return Optional.of(text)
                    .filter(any -> isNamedTable(text, extension) && !Table.startsWithPlainNumbers(text))
                    .flatMap(CsvShape::regular)
                    .filter(table -> !isDecorated(table))
                    .map(table -> new TableReader(text, table, "").read(columns))
                    .filter(reading -> !needsCleaning(reading));
        } catch (Malformed notAsProgramsWrite) {
            return Optional.empty();
        }
    }

    private static boolean isNamedTable(Text text, String extension) {
        return text.isSheet() || Format.CSV.extensions().contains(extension);
    }

    private static Optional<Reading> matrix(Table table, Optional<Format> forced) {
        Format wanted = forced.orElse(Format.MATRIX);
        return wanted == Format.MATRIX || wanted == Format.CSV
                ? AdjacencyFrame.read(table).map(graph -> new Reading(Format.MATRIX, graph))
                : Optional.empty();
    }

    private static Optional<Reading> edges(Text text, Table table, Optional<Format> forced) {
        if (forced.equals(Optional.of(Format.MATRIX)) || table.isEmpty() || !holdsEdges(table, forced.isPresent())) {
            return Optional.empty();
        }
        TableReader reader = new TableReader(text, table, "");
        return Optional.of(forced.isPresent() ? reader.read(forced.get()) : reader.guess())
                .filter(reading -> reading.columns().isPresent() && !needsCleaning(reading))
                .map(reading -> withDoubtOnProse(withDoubtOnComments(reading, table)));
    }

    /**
     * Without a header, the sign of a table of edges is that whole cells come again. They do not where each cell is a
     * typed edge such as a-b, or where every row starts with a bracket or a bullet.
     */
    private static boolean holdsEdges(Table table, boolean forced) {
        // A semicolon at the end of every row closes a typed statement, and is not part of a name.
        if (table.body().size() > 1
                && table.body().stream().allMatch(row -> row.text().endsWith(";"))) {
            return false;
        }
        if (table.sample().stream().flatMap(row -> row.cells().stream()).allMatch(Numbers::isReal)) {
            // Numbers come through the cleaning unharmed, and may be counts or lists rather than edges.
            return false;
        }
        if (Headings.isSurelyHeaded(table)) {
            return true;
        }
        if (TableReader.isMatrix(table) && !forced) {
            return false;
        }
        List<String> first = column(table.sample(), 0);
        boolean numberedRows = first.get(0).isEmpty() || first.equals(rowNumbers(first.size()));
        if (numberedRows || !Collections.disjoint(first, column(table.sample(), 1))) {
            return true;
        }
        return !isDecorated(table) && (forced || (hasRepeatedCell(table) && !startsWithTypedEdges(table)));
    }

    private static boolean hasRepeatedCell(Table table) {
        return IntStream.of(0, 1)
                .mapToObj(index -> column(table.sample(), index))
                .anyMatch(cells -> Set.copyOf(cells).size() < cells.size());
    }

    /** Finds rows such as "a-b,3", in which the first cell is a whole edge and the second its weight or its colour. */
    private static boolean startsWithTypedEdges(Table table) {
        return column(table.body(), 0).stream().allMatch(TYPED_EDGE.asMatchPredicate())
                && column(table.body(), 1).stream().noneMatch(TYPED_EDGE.asMatchPredicate());
    }

    private static boolean isDecorated(Table table) {
        return table.sample().stream()
                .allMatch(row ->
                        DECORATED_ROW.matcher(String.join("\n", row.cells())).matches());
    }

    private static List<String> rowNumbers(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }

    private static List<String> column(List<Row> rows, int index) {
        return rows.stream().map(row -> row.cell(index)).toList();
    }

    /** Finds names that came from a web page or a word processor, such as a bold copy of another name. */
    private static boolean needsCleaning(Reading reading) {
        Graph graph = reading.graphs().get(0).graph();
        List<String> unusual = namesOf(reading).stream()
                .filter(name -> !name.chars().allMatch(Character::isLetterOrDigit))
                .toList();
        Set<String> cleaned = unusual.stream()
                .filter(name -> !withoutMarkup(name).equals(name))
                .map(StatedTable::withoutMarkup)
                .filter(name -> name.chars().anyMatch(Character::isLetterOrDigit))
                .collect(Collectors.toSet());
        boolean hasTwins = !cleaned.isEmpty() && namesOf(reading).stream().anyMatch(cleaned::contains);
        boolean hasRule = IntStream.range(0, graph.vertexCount())
                .anyMatch(v -> graph.degree(v) == 0
                        && RULE_OR_ELLIPSIS.matcher(graph.name(v)).matches());
        return hasTwins || hasRule || unusual.stream().anyMatch(TYPED_BY_HAND.asPredicate());
    }

    private static String withoutMarkup(String name) {
        String plain = EMPHASIS.matcher(MARKUP.matcher(name).replaceAll("")).replaceFirst("$2");
        return UNUSUAL_HYPHEN.matcher(plain).replaceAll("-").strip();
    }

    private static List<String> namesOf(Reading reading) {
        Graph graph = reading.graphs().get(0).graph();
        return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
    }

    /** A sentence with a comma has two cells, as an edge has, but it touches nothing else in the graph. */
    private static Reading withDoubtOnProse(Reading reading) {
        Graph graph = reading.graphs().get(0).graph();
        return IntStream.range(0, graph.vertexCount())
                .filter(v ->
                        graph.degree(v) == 1 && graph.degree(graph.neighbours(v).get(0)) == 1)
                .mapToObj(graph::name)
                .filter(name -> name.contains(" ") && (NameCheck.isSentence(name) || NameCheck.isLongWinded(name)))
                .findFirst()
                .map(name -> reading.withDoubt(
                        Malformed.quote(name) + " was read as a vertex. If its row is a remark, remove that row."))
                .orElse(reading);
    }

    private static Reading withDoubtOnComments(Reading reading, Table table) {
        boolean headed = reading.columns().orElseThrow().headerLine() > 0;
        return CsvShape.commentLikeAnEdge(table)
                .filter(line -> !headed)
                .map(line -> reading.withDoubt(
                        "Line " + line + " was taken as a comment. If it is an edge, put its first name in quotes."))
                .orElse(reading);
    }
}
