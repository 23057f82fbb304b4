package lexstep.io.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lexstep.io.read.Xml;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;
import lexstep.io.text.Numbers;
import lexstep.support.Cancellation;

/** Reads the XML of one sheet: its cells, and then the ranges of cells that are merged into one. */
final class SheetPart {
    private final CellValues values;
    private final NavigableMap<Integer, List<Cell>> cellsByRow = new TreeMap<>();

    // A row or a cell may leave its address out, and then follows the one before it.
    private int row;
    private int column;

    private int lastUsedColumn;

    SheetPart(CellValues values) {
        this.values = values;
    }

    /** Reads one child of the sheet's root element. */
    void read(Xml xml, String element) {
        if (element.equals("sheetData")) {
            xml.children(any -> readRow(xml));
        } else if (element.equals("mergeCells")) {
            xml.children(any -> {
                String[] corners = xml.attribute("ref").split(":", -1);
                spread(CellAddress.parse(corners[0]), CellAddress.parse(corners[corners.length - 1]));
            });
        }
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        cellsByRow.forEach((number, cells) -> {
            cells.sort(Comparator.comparingInt(Cell::column));
            rows.add(new Row(number, cells));
        });
        return rows;
    }

    private void readRow(Xml xml) {
        row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r"));
        column = -1;
        List<Cell> cells = new ArrayList<>();
        xml.children(element -> {
            if (element.equals("c")) {
                String address = xml.attribute("r");
                column = (address.isEmpty() ? new CellAddress(column + 1, row) : CellAddress.parse(address)).column();
                String text = readCell(xml);
                if (!text.isBlank()) {
                    cells.add(new Cell(column, text));
                    lastUsedColumn = Math.max(lastUsedColumn, column);
                }
            }
        });
        if (!cells.isEmpty()) {
            cellsByRow
                    .computeIfAbsent(new CellAddress(0, row).row(), any -> new ArrayList<>(cells.size()))
                    .addAll(cells);
        }
    }

    private String readCell(Xml xml) {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        StringBuilder text = new StringBuilder();
        List<String> elements = new ArrayList<>();
        xml.children(element -> {
            elements.add(element);
            if (element.equals("is")) {
                text.append(CellValues.richText(xml));
            } else if (element.equals("v")) {
                String stored = xml.children(none -> {});
                text.append(stored.isEmpty() ? "" : values.text(stored, type, style));
            }
        });
        // A formula whose result is the empty text has the type "str". One that was never computed has no such type.
        boolean notComputed = elements.contains("f") && text.isEmpty() && !type.equals("str");
        return notComputed ? Cell.NOT_COMPUTED : text.toString();
    }

    /**
     * Copies the value of a merged range, which is stored in its top left cell only, to the other rows that it stands
     * beside. Only a number is also copied across, as a matrix needs: words that span columns are a title or a heading.
     */
    private void spread(CellAddress topLeft, CellAddress bottomRight) {
        int left = topLeft.column();
        Optional<String> value = cellsByRow.getOrDefault(topLeft.row(), List.of()).stream()
                .filter(cell -> cell.column() == left)
                .map(Cell::text)
                .findFirst();
        if (value.isEmpty()) {
            return;
        }
        int right = Numbers.isReal(value.get()) ? Math.min(bottomRight.column(), lastUsedColumn) : left;
        for (List<Cell> cells :
                cellsByRow.subMap(topLeft.row(), true, bottomRight.row(), true).values()) {
            Cancellation.check();
            if (cells.stream().anyMatch(cell -> cell.column() < left || cell.column() > bottomRight.column())) {
                cells.removeIf(cell -> cell.column() >= left && cell.column() <= bottomRight.column());
                for (int covered = left; covered <= right; covered++) {
                    cells.add(new Cell(covered, value.get()));
                }
            }
        }
    }
}
