package lexstep.io.sheet;

import java.util.List;
import java.util.function.Predicate;

/**
 * One sheet of a workbook, or a whole CSV file, as plain cells. Empty rows and empty cells are not stored, so a value
 * in the last of Excel's 16,384 columns costs no more memory than any other.
 *
 * @param name the name on the sheet's tab, or the empty string for a CSV file
 * @param rows the rows that hold something, from top to bottom
 */
public record Sheet(String name, List<Row> rows) {
    /**
     * A row that holds something.
     *
     * @param number the row's number as a spreadsheet shows it, counted from 1
     * @param cells the cells that are not empty, from left to right
     */
    public record Row(int number, List<Cell> cells) {
        /** Returns the text in a column, counted from 0. An empty cell gives the empty string. */
        public String text(int column) {
            return cells.stream()
                    .filter(cell -> cell.column() == column)
                    .map(Cell::text)
                    .findFirst()
                    .orElse("");
        }
    }

    /**
     * A cell that is not empty.
     *
     * @param column the cell's column, counted from 0
     * @param text the cell's value: a number without its formatting, a date as 2024-03-15, or the result of a formula
     */
    public record Cell(int column, String text) {
        /** This text stands for a formula that a program has written and no spreadsheet has computed yet. */
        public static final String NOT_COMPUTED = "#UNCOMPUTED!";
    }

    /** Returns the sheet with only the cells that pass a test. A row that keeps no cell is left out. */
    public Sheet keeping(Predicate<Cell> wanted) {
        return new Sheet(
                name,
                rows.stream()
                        .map(row -> new Row(
                                row.number(),
                                row.cells().stream().filter(wanted).toList()))
                        .filter(row -> !row.cells().isEmpty())
                        .toList());
    }
}
