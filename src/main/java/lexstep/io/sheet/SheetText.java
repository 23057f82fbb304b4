package lexstep.io.sheet;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;
import lexstep.io.text.Bytes;
import lexstep.io.text.Decoder;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.support.Cancellation;

/** Prepares a sheet for the readers of graphs, which take text. */
public final class SheetText {
    /** A wider run of empty columns is cut to this many, so that one far cell does not lengthen every line. */
    private static final int WIDEST_GAP = 32;

    private static final Pattern WHITE_SPACE = Pattern.compile("[\\s\\p{Cntrl}]++");

    /** A cell that starts like this would be taken for a quotation or a comment, unless it is put in quotes. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("\"|#(?! |N/A)|%|//");

    private SheetText() {}

    /** Returns the text that copying the cells would give: each row on the line of its number, with tabs between cells. */
    public static Text of(Sheet sheet) {
        int[] places = placesOfColumns(sheet);
        int lastPlace = places.length == 0 ? 0 : places[places.length - 1];
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Row row : sheet.rows()) {
            Cancellation.check();
            text.append("\n".repeat(row.number() - line));
            int place = 0;
            for (Cell cell : row.cells()) {
                text.append("\t".repeat(places[cell.column()] - place)).append(field(cell.text()));
                place = places[cell.column()];
            }
            // Every row gets the full width, since a short line of text would be taken for one that was cut off.
            text.append("\t".repeat(lastPlace - place)).append('\n');
            Bytes.allowed(text.length());
            line = row.number() + 1;
        }
        Text decoded = Decoder.ofUtf8(text.toString().getBytes(StandardCharsets.UTF_8));
        return lastPlace > 0 ? decoded.asSheet() : decoded;
    }

    /**
     * Returns the sheet without the remarks beside its table, if it has any. Those are cells that an empty column parts
     * from the table, in columns that are mostly empty.
     */
    public static Optional<Sheet> withoutSideRemarks(Sheet sheet) {
        BitSet used = usedColumns(sheet);
        int first = Math.max(used.nextSetBit(0), 0);
        int gap = used.nextClearBit(first);
        Sheet table = sheet.keeping(cell -> cell.column() < gap);
        Sheet remarks = sheet.keeping(cell -> cell.column() > gap);
        long fullRows = table.rows().stream()
                .filter(row -> row.cells().size() >= Math.min(2, gap - first))
                .count();
        boolean areRemarks = !remarks.rows().isEmpty()
                && 2 * fullRows > table.rows().size()
                && (gap - first > 1 || 2 * remarks.rows().size() < table.rows().size());
        return areRemarks ? Optional.of(table) : Optional.empty();
    }

    /** Blames a formula that shows an error: the first in the given row if it has one, and otherwise the sheet's first. */
    public static Optional<Malformed> blame(Sheet sheet, String error, int likelyRow) {
        String cause = error.equals(Cell.NOT_COMPUTED)
                ? " has no value; open the workbook and save it again"
                : " gives the error " + error + ", not a name";
        return sheet.keeping(cell -> cell.text().equals(error)).rows().stream()
                .min(Comparator.comparing(row -> row.number() != likelyRow))
                .map(row -> new Malformed(
                        row.number(),
                        "the formula in " + new CellAddress(row.cells().get(0).column(), row.number()) + cause));
    }

    /** Returns, for each column up to the last in use, how many tabs stand before it in a line. */
    private static int[] placesOfColumns(Sheet sheet) {
        BitSet used = usedColumns(sheet);
        int[] places = new int[used.length()];
        int previous = -1;
        int place = -1;
        for (int column = used.nextSetBit(0); column >= 0; column = used.nextSetBit(column + 1)) {
            place += Math.min(column - previous, WIDEST_GAP + 1);
            places[column] = place;
            previous = column;
        }
        return places;
    }

    private static BitSet usedColumns(Sheet sheet) {
        BitSet used = new BitSet();
        sheet.rows().forEach(row -> row.cells().forEach(cell -> used.set(cell.column())));
        return used;
    }

    private static String field(String cell) {
        String line = WHITE_SPACE.matcher(cell).replaceAll(" ").strip();
        return NEEDS_QUOTES.matcher(line).lookingAt() ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }
}
