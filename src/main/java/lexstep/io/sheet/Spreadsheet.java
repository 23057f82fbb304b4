package lexstep.io.sheet;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;
import lexstep.io.table.Table;
import lexstep.io.text.Decoder;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/** Reads the cells of a workbook or of a CSV file, whichever it is given, without asking what they mean. */
public final class Spreadsheet {
    /** The tab comes first, so that a table of one column is not split at the commas in its cells. */
    private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|');

    private Spreadsheet() {}

    /**
     * Returns the visible sheets of a workbook that are not empty, or the one sheet of a CSV file. The separator of a
     * CSV file is found from its content, and so is its encoding unless one is given.
     *
     * @throws Malformed if the file is damaged, or is of a kind that cannot be read
     */
    public static List<Sheet> sheets(byte[] file, Optional<Charset> encoding) {
        return Workbook.sheets(file).orElseGet(() -> List.of(csv(Table.cellsOf(Decoder.decode(file, encoding)))));
    }

    /**
     * Does the same for a table whose header can be recognised. The separator of a CSV file is then the one that splits
     * the header into the most cells, however many commas and semicolons the cells below it hold.
     *
     * @throws Malformed if the file is damaged, or is of a kind that cannot be read
     */
    public static List<Sheet> sheetsWithHeader(byte[] file, Predicate<Row> isHeader, Runnable whenEncodingIsGuessed) {
        return Workbook.sheets(file).orElseGet(() -> {
            Text text = Decoder.decode(file, Optional.empty());
            if (!text.notes().isEmpty()) {
                whenEncodingIsGuessed.run();
            }
            Sheet best = null;
            int mostCells = 0;
            for (char separator : SEPARATORS) {
                Sheet sheet = ForgivingCsv.read(text.slice(0, text.length()), separator);
                int cells = sheet.rows().stream()
                        .filter(isHeader)
                        .mapToInt(row -> row.cells().size())
                        .reduce(0, Math::max);
                if (cells > mostCells) {
                    best = sheet;
                    mostCells = cells;
                }
            }
            return List.of(best == null ? csv(Table.cellsOf(text)) : best);
        });
    }

    private static Sheet csv(Lines lines) {
        List<Row> rows = new ArrayList<>();
        while (lines.next()) {
            rows.add(new Row(
                    lines.line(),
                    IntStream.range(0, lines.size())
                            .mapToObj(column -> new Cell(column, lines.field(column)))
                            .filter(cell -> !cell.text().isEmpty())
                            .toList()));
        }
        return new Sheet("", rows);
    }
}
