package lexstep.io.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads CSV that people have typed into. A quotation mark that is never closed spoils only its own line, which is then
 * split at every separator.
 */
final class ForgivingCsv {
    private ForgivingCsv() {}

    static Sheet read(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        List<String> lines = text.lines().toList();
        int linesRead = 0;
        while (linesRead < lines.size()) {
            int start = linesRead;
            try (CSVParser parser = CSVParser.parse(String.join("\n", lines.subList(start, lines.size())), format)) {
                for (CSVRecord record : parser) {
                    rows.add(row(rows.size() + 1, record.toList()));
                    linesRead = start + (int) parser.getCurrentLineNumber();
                }
                break;
            } catch (IOException | UncheckedIOException strayQuote) {
                String[] cells = lines.get(linesRead++).split(Pattern.quote(String.valueOf(separator)), -1);
                rows.add(row(rows.size() + 1, List.of(cells)));
            }
        }
        return new Sheet("", rows).keeping(cell -> !cell.text().isEmpty());
    }

    private static Row row(int number, List<String> cells) {
        return new Row(
                number,
                IntStream.range(0, cells.size())
                        .mapToObj(column -> new Cell(column, cells.get(column)))
                        .toList());
    }
}
