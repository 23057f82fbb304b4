package lexstep.io;

import static lexstep.io.Format.ADJACENCY_LIST;
import static lexstep.io.Format.BRACKETS;
import static lexstep.io.Format.DASHES;
import static lexstep.io.Format.EDGE_LIST;
import static lexstep.io.Format.MATRIX;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.io.GraphText.TableRow;
import lexstep.io.clean.Cleaner;
import lexstep.io.clean.Cleaner.Cleaned;
import lexstep.io.table.CellLists;
import lexstep.io.table.Headings;
import lexstep.io.table.Table;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.io.text.Tokens;
import lexstep.io.typed.Mermaid;
import lexstep.io.typed.TypedForm;
import lexstep.io.typed.TypedGraphs;
import lexstep.io.typed.TypedReader;
import lexstep.io.typed.TypedTextDetector;

/**
 * Reads a text that does not say what it is. It is cleaned, and its punctuation then picks one grammar: that of typed
 * text, or that of tables. What that grammar cannot account for is refused, and never handed to the other.
 * {@link GraphFinder} then looks for a part of the text that is a graph.
 */
final class PlainText {
    /** A text without a vertex is refused with a quotation of at most this many of its first bytes. */
    private static final int LONGEST_BLAMED_START = 60;

    private final Text raw;
    private final Cleaned cleaned;
    private final Text text;
    private final String extension;

    PlainText(Text raw, String extension) {
        this.raw = raw;
        this.cleaned = Cleaner.clean(raw);
        this.text = cleaned.text();
        this.extension = extension;
    }

    /** Returns the first rows of a text that is in no structured format and is not typed. */
    static List<TableRow> firstRows(Text raw, String extension) {
        if (Signatures.of(raw.unfenced(), extension)
                .filter(format -> format != ADJACENCY_LIST)
                .isPresent()) {
            return List.of();
        }
        PlainText plain = new PlainText(raw, extension);
        TypedTextDetector typed = new TypedTextDetector(plain.text);
        if (Mermaid.recognises(raw) || (plain.isTyped(typed) && !typed.couldBeHyphenatedNames())) {
            return List.of();
        }
        Table table = plain.table();
        long alike = table.sample().stream()
                .filter(row ->
                        row.size() == table.row(table.sample().size() - 1).size())
                .count();
        // Words of prose are no columns.
        boolean columns =
                !table.isSpaced() || (alike > 1 && 2 * alike > table.sample().size());
        return table.sample().stream()
                .filter(row -> columns)
                .map(row -> new TableRow(row.line(), row.cells()))
                .toList();
    }

    /** Reads the whole text in the format that it most likely has. */
    Reading guess() {
        return withVertices(likeliest());
    }

    /** Reads a value in brackets that the user has not called one, so it must give a vertex. */
    Reading readBrackets() {
        return withVertices(read(BRACKETS));
    }

    /** Refuses a reading without vertices, unless a header counts 0 of them. Other texts give none only by mistake. */
    private Reading withVertices(Reading reading) {
        boolean counted = (reading.format() == Format.EDGE_LIST_WITH_HEADER
                        && reading.columns().isEmpty())
                || reading.format() == Format.METIS;
        if (!counted
                && !reading.graphs().isEmpty()
                && reading.graphs().get(0).graph().vertexCount() == 0) {
            Tokens start = new Tokens(raw);
            throw Malformed.leftOver(
                    start.line(),
                    start.rawAhead(LONGEST_BLAMED_START)
                            .lines()
                            .findFirst()
                            .orElse("")
                            .strip());
        }
        return reading;
    }

    private Reading likeliest() {
        if (Table.startsWithPlainNumbers(text)) {
            return tables(extension).guess();
        }
        if (Mermaid.recognises(raw.unfenced())) {
            return typed(raw.unfenced(), Optional.empty());
        }
        TypedTextDetector typed = new TypedTextDetector(text);
        if (extension.equals("json") && !typed.hasValues()) {
            throw new Malformed(new Tokens(text).line(), "expected JSON, which starts with { or [");
        }
        Optional<Text> column = typed.hasValues() ? Optional.empty() : columnOfEdges();
        if (column.isPresent()) {
            return new PlainText(column.get(), "").guess();
        }
        if (!isTyped(typed)) {
            return tables(extension).guess();
        }
        if (typed.isPairsOfLetters()) {
            return typed(text, Optional.empty())
                    .ratherThan(EDGE_LIST, "Each word was read as the two ends of an edge.");
        }
        if (!typed.couldBeHyphenatedNames()) {
            return typed(text, Optional.empty());
        }
        return typed.hasHyphenatedNames()
                ? tables(extension).guess().ratherThan(DASHES, "Hyphens were read as parts of names.")
                : typed(text, Optional.empty())
                        .ratherThan(EDGE_LIST, "Hyphens were read as edges, not as parts of names.");
    }

    /** Reads the text in the format that the user or the extension names. */
    Reading read(Format format) {
        TypedTextDetector typed = new TypedTextDetector(text);
        Optional<TypedForm> form =
                switch (format) {
                    case DASHES -> Optional.of(TypedForm.DASHES);
                    case BRACKETS -> Optional.of(TypedForm.BRACKETS);
                    case ADJACENCY_LIST ->
                        Optional.of(TypedForm.LISTS).filter(any -> isTyped(typed) && !typed.couldBeHyphenatedNames());
                    case EDGE_LIST -> Optional.of(TypedForm.PAIRS).filter(any -> typed.hasValues());
                    case MATRIX -> Optional.of(TypedForm.MATRIX).filter(any -> typed.hasValues());
                    default -> Optional.empty();
                };
        if (form.isEmpty()) {
            return tables("").read(format);
        }
        return new Reading(
                format,
                typed(Mermaid.recognises(raw.unfenced()) ? raw.unfenced() : text, form)
                        .graphs());
    }

    Reading read(EdgeColumns columns) {
        return tables("").read(columns);
    }

    /**
     * Tells whether the grammar of typed text applies. A text under a header such as "Source, Target", and a matrix
     * with dashes for zeros, are tables whatever their cells hold.
     */
    private boolean isTyped(TypedTextDetector typed) {
        if (!typed.isTyped()) {
            return false;
        }
        try {
            Table table = table();
            boolean punctuated =
                    table.sample().stream().allMatch(row -> row.cell(1).equals("-"))
                            || table.row(1).cell(0).endsWith(":");
            return table.isEmpty()
                    || typed.hasValues()
                    || !(Headings.isSurelyHeaded(table)
                            || new CellLists(table).areSure()
                            || (!punctuated && TableReader.isMatrix(table)));
        } catch (Malformed noTable) {
            return true;
        }
    }

    /** Finds a table that has each edge in one cell, under the heading "Edge", and returns that column alone. */
    private Optional<Text> columnOfEdges() {
        if (!Table.firstLines(text).stream().limit(1).allMatch(line -> line.matches("(?i).*\\bedges?\\b[^:\"]*+"))) {
            return Optional.empty();
        }
        Table table = table();
        return IntStream.range(
                        0,
                        table.isSpaced() || table.body().isEmpty()
                                ? 0
                                : table.first().cells().size())
                .filter(column -> table.first().cell(column).matches("(?i)edges?|end ?points|ends")
                        && !Headings.isSurelyHeaded(table))
                .filter(column ->
                        table.body().stream().allMatch(row -> row.cell(column).matches(".+[-–—→↔,].+")))
                .mapToObj(column -> text.with(table.rest().column(column)))
                .findFirst();
    }

    private Table table() {
        return Table.of(text, cleaned.underlined());
    }

    private TableReader tables(String named) {
        return new TableReader(text, table(), named);
    }

    private static Reading typed(Text text, Optional<TypedForm> wanted) {
        TypedGraphs typed = TypedReader.read(text, wanted);
        Reading reading = new Reading(formatOf(typed.form()), typed.graphs());
        return typed.rival()
                .map(rival -> reading.ratherThan(formatOf(rival.form()), rival.sentence()))
                .orElse(reading);
    }

    private static Format formatOf(TypedForm form) {
        return switch (form) {
            case DASHES -> DASHES;
            case LISTS -> ADJACENCY_LIST;
            case BRACKETS -> BRACKETS;
            case PAIRS -> EDGE_LIST;
            case MATRIX -> MATRIX;
        };
    }
}
