package lexstep.io.sheet;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;
import lexstep.io.table.Table;
import lexstep.io.text.Decoder;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;

/** Reads the cells of a workbook or of a CSV file, whichever it is given, without asking what they mean. */
public final class Spreadsheet {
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
