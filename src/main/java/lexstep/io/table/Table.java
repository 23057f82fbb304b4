package lexstep.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.io.text.Lines;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;

/** The rows of a text from some line on, with a sample of the first rows to judge them by. */
public final class Table {
    /** A line that starts with one of these marks is a comment. A slash must be doubled. */
    public static final String COMMENTS = "#%/";

    public static final int SAMPLE_ROWS = 200;
    static final int SAMPLE_COLUMNS = 64;

    private static final int SAMPLE_BYTES = 2000;

    private final Lines start;
    private final char separator;
    private final int underlined;
    private final Cells cells;
    private final List<Row> sample = new ArrayList<>();

    /** Says how far the cells are trusted to be names. */
    private enum Cells {
        /** A person may have typed the text, so a cell may be a piece of prose or of code. */
        DOUBTED,
        /** A program wrote the table, with comments or without. */
        VERBATIM,
        /** A program wrote the table, and some of its names start as a comment would. */
        VERBATIM_WITHOUT_COMMENTS
    }

    /**
     * A row of the sample.
     *
     * @param cells its first cells
     * @param size how many it has in all, without the empty ones at its end
     * @param line its line
     * @param aligned whether it was padded to line its cells up
     */
    public record Row(List<String> cells, int size, int line, boolean aligned) {
        /** Returns the cells with spaces between them. */
        public String text() {
            return String.join(" ", cells);
        }

        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        public boolean isNumber(int index) {
            return Numbers.isReal(cell(index));
        }

        public boolean isWholeNumbers() {
            return cells.stream().allMatch(cell -> cell.matches("\\d++"));
        }

        boolean startsWithNumbers() {
            return isNumber(0) && (size == 1 || isNumber(1));
        }
    }

    private Table(Lines start, char separator, int underlined, Cells cells) {
        this.underlined = underlined;
        this.cells = cells;
        this.start = start;
        this.separator = separator;
        for (Lines rows = rows(); sample.size() < SAMPLE_ROWS && rows.next(); ) {
            List<String> fields = IntStream.range(0, Math.min(rows.size(), SAMPLE_COLUMNS))
                    .mapToObj(rows::field)
                    .toList();
            sample.add(new Row(fields, rows.size(), rows.line(), rows.isAligned()));
        }
    }

    /**
     * Finds the separator, which Excel may announce in a first line, and passes over empty columns on the left.
     *
     * @param underlined the line that had a rule below it, or 0
     */
    public static Table of(Text text, int underlined) {
        List<String> lines = firstLines(text);
        if (isPlainNumbers(lines) && !text.isSheet()) {
            return spaced(text);
        }
        Optional<Character> announced = announcedSeparator(lines);
        char separator = announced.orElseGet(() -> text.isSheet() ? '\t' : Separators.of(lines));
        Lines start = new Lines(text, COMMENTS, separator);
        if (announced.isPresent()) {
            start.next();
        }
        return withoutMargin(start, separator, underlined, Cells.DOUBTED);
    }

    /** Returns a table whose cells are names, whatever they look like. */
    static Table verbatim(Text text, char separator, String commentMarks) {
        Cells cells = commentMarks.isEmpty() ? Cells.VERBATIM_WITHOUT_COMMENTS : Cells.VERBATIM;
        return withoutMargin(new Lines(text, commentMarks, separator), separator, 0, cells);
    }

    /** Returns a cursor over the cells of a CSV file in which no line is a comment. A file of one column has no separator. */
    public static Lines cellsOf(Text text) {
        Table table = CsvShape.regular(text).orElseGet(() -> of(text, 0));
        Lines rows = new Lines(text, "", table.isSpaced() ? '\t' : table.separator);
        if (announcedSeparator(firstLines(text)).isPresent()) {
            rows.next();
        }
        return rows;
    }

    private static Optional<Character> announcedSeparator(List<String> lines) {
        return lines.stream()
                .findFirst()
                .filter(line -> line.matches("(?i)\"?sep=[,;|\\t]\"?"))
                .map(line -> line.charAt(line.indexOf('=') + 1));
    }

    private static Table withoutMargin(Lines start, char separator, int underlined, Cells cells) {
        int margin = new Table(start, separator, 0, cells)
                .sample.stream()
                        .filter(row -> row.size() > 1)
                        .mapToInt(row -> (int)
                                row.cells().stream().takeWhile(String::isEmpty).count())
                        .min()
                        .orElse(0);
        return new Table(start.withMargin(separator == Lines.SPACES ? 0 : margin), separator, underlined, cells);
    }

    public static Table spaced(Text text) {
        return new Table(new Lines(text, COMMENTS, Lines.SPACES), Lines.SPACES, 0, Cells.DOUBTED);
    }

    /** Tells whether the first lines hold whole numbers and white space alone, which spares many other guesses. */
    public static boolean startsWithPlainNumbers(Text text) {
        return isPlainNumbers(firstLines(text));
    }

    private static boolean isPlainNumbers(List<String> lines) {
        String all = String.join(" ", lines);
        return !all.contains("\t\t")
                && all.chars().allMatch(c -> c == ' ' || c == '\t' || (c >= '0' && c <= '9'))
                && !all.startsWith("\t");
    }

    /** Returns the first lines that are no comments, each cut to a length that is cheap to judge. */
    public static List<String> firstLines(Text text) {
        List<String> first = new ArrayList<>();
        for (Lines lines = new Lines(text, COMMENTS); first.size() < SAMPLE_ROWS && lines.next(); ) {
            int from = lines.start(0);
            int to = lines.end(lines.size() - 1);
            from -= from > 0 && text.at(from - 1) == '\t' ? 1 : 0;
            to += text.at(to - 1) == '=' && text.at(to) == '\t' ? 1 : 0;
            first.add(text.slice(from, Math.min(to, from + SAMPLE_BYTES)));
        }
        return first;
    }

    /** Returns a new cursor, before the first row. */
    public Lines rows() {
        return start.remainder();
    }

    /** Returns the table without its first row. */
    public Table rest() {
        Lines rows = rows();
        rows.next();
        return new Table(rows, separator, underlined, cells);
    }

    /** Returns the text of one column, each cell on the line of its row. */
    public String column(int index) {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Lines rows = rows(); rows.next(); line = rows.line()) {
            text.append("\n".repeat(rows.line() - line)).append(rows.field(index));
        }
        return text.toString();
    }

    /** Returns a cursor over the rows below the given line. */
    public Lines rowsBelow(int line) {
        Lines rows = rows();
        for (Lines ahead = rows(); ahead.next() && ahead.line() <= line; ) {
            rows.next();
        }
        return rows;
    }

    /** Tells whether a rule stood below the first row, as below the header of a Markdown table. */
    boolean isUnderlined() {
        return first().line() == underlined;
    }

    /** Tells whether a program wrote the table, so that every cell is taken as it stands. */
    boolean isVerbatim() {
        return cells != Cells.DOUBTED;
    }

    boolean hasComments() {
        return cells != Cells.VERBATIM_WITHOUT_COMMENTS;
    }

    public boolean isSpaced() {
        return separator == Lines.SPACES;
    }

    public boolean isEmpty() {
        return sample.isEmpty();
    }

    public Row first() {
        return row(0);
    }

    /** Returns a row of the sample; past the last, an empty one. */
    public Row row(int index) {
        return index < sample.size() ? sample.get(index) : new Row(List.of(), 0, 0, false);
    }

    public List<Row> sample() {
        return sample;
    }

    /** Returns the sample without its first row. */
    public List<Row> body() {
        return sample.subList(Math.min(1, sample.size()), sample.size());
    }

    /** Tells whether a later row of the sample, other than a copy of the first, has this cell. */
    public boolean recurs(String cell) {
        return body().stream()
                .anyMatch(row -> row.cells().contains(cell) && !row.cells().equals(first().cells()));
    }
}
