package lexstep.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table as CSV that is safe to open in a spreadsheet, whatever its cells hold. */
public final class CsvTable {
    /**
     * Matches the place where a spreadsheet would start a formula. That is also after a semicolon or a tab, because
     * where those separate the columns, the spreadsheet begins a new cell there.
     */
    private static final Pattern FORMULA = Pattern.compile("(?:^|(?<=[;\\t]))(?=[ \"]*[=+@\\-\\t\\r])");

    private CsvTable() {}

    /** Returns the file's bytes. An apostrophe is put before any text that could be taken for a formula. */
    public static byte[] bytes(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = CSVFormat.DEFAULT.print(text)) {
            for (List<String> row : rows) {
                csv.printRecord(row.stream().map(CsvTable::asText));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        // Excel reads a file as UTF-8 only if it has a byte order mark. Plain ASCII needs none, and scripts prefer
        // none.
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
            text.insert(0, '\uFEFF');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Returns a cell's text as it is written to the file. */
    public static String asText(String cell) {
        return FORMULA.matcher(cell).replaceAll("'");
    }
}
