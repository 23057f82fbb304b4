package lexstep.export.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table as CSV that is safe to open in a spreadsheet, whatever its cells hold. */
public final class CsvTable {
    /**
     * Matches the place where a spreadsheet would start a formula. That is also after a semicolon or a tab, because
     * where those separate the columns, the spreadsheet begins a new cell there.
     */
    private static final Pattern FORMULA = Pattern.compile("(?:^|(?<=[;\\t]))(?=[ \"]*[=+@\\-\\t\\r])");

    /** A cell that is only a negative whole number begins like a formula, but is harmless. */
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[1-9]\\d*");

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final CSVPrinter csv;

    /**
     * Starts a table that is written row by row. Excel reads a file as UTF-8 only if it begins with a byte order mark.
     * Scripts prefer none, so a table in plain ASCII gets none.
     *
     * @param out receives the text, which must be stored as UTF-8
     * @param texts all texts in the table that might not be plain ASCII
     */
    public CsvTable(Appendable out, Stream<String> texts) throws IOException {
        if (!texts.allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode)) {
            out.append(BYTE_ORDER_MARK);
        }
        csv = CSVFormat.DEFAULT.print(out);
    }

    /** Writes a row. An apostrophe is put before any text that could be taken for a formula. */
    public void add(List<String> row) throws IOException {
        csv.printRecord(row.stream().map(CsvTable::asText));
    }

    /** Returns the bytes of a file with these rows. */
    public static byte[] bytes(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try {
            CsvTable table = new CsvTable(text, rows.stream().flatMap(List::stream));
            for (List<String> row : rows) {
                table.add(row);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Returns a cell's text as it is written to the file. */
    public static String asText(String cell) {
        return NEGATIVE_NUMBER.matcher(cell).matches()
                ? cell
                : FORMULA.matcher(cell).replaceAll("'");
    }
}
