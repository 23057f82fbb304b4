package lexstep.io.table;

import java.util.List;
import java.util.Optional;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/**
 * Recognises CSV as programs write it, in which every row has the same number of cells. Such a table needs no cleaning,
 * and any punctuation in a cell is part of a name.
 */
public final class CsvShape {
    private static final String SEPARATORS = ",;\t|";

    private CsvShape() {}

    /** Returns the text as a table whose cells are taken as they stand, if one separator makes all its rows equally wide. */
    public static Optional<Table> regular(Text text) {
        List<Character> fitting = (text.isSheet() ? "\t" : SEPARATORS)
                .chars()
                .mapToObj(separator -> (char) separator)
                .filter(separator -> isRegular(text, separator, "") || isRegular(text, separator, Table.COMMENTS))
                .toList();
        if (fitting.isEmpty()) {
            return Optional.empty();
        }
        char separator = fitting.get(0);
        if (fitting.size() > 1) {
            // Decimal commas can be as regular as the semicolons or tabs between them.
            char likely = Separators.of(Table.firstLines(text));
            separator = fitting.contains(likely) && likely != '|' ? likely : separator;
        }
        return Optional.of(Table.verbatim(text, separator, marksStartNames(text, separator) ? "" : Table.COMMENTS));
    }

    /** Returns the first line that was passed over as a comment, although its second cell stands in the table too. */
    public static Optional<Integer> commentLikeAnEdge(Table table) {
        for (Lines rows = table.rows().remainder(""); table.hasComments() && rows.next(); ) {
            if (isMarked(rows, 0) && rows.size() > 1 && table.recurs(rows.field(1))) {
                return Optional.of(rows.line());
            }
        }
        return Optional.empty();
    }

    private static boolean isRegular(Text text, char separator, String commentMarks) {
        try {
            Lines rows = new Lines(text, commentMarks, separator);
            int width = rows.next() ? rows.cells() : 0;
            while (width > 1 && rows.next()) {
                if (rows.cells() != width) {
                    return false;
                }
            }
            return width > 1;
        } catch (Malformed quotesDoNotFit) {
            return false;
        }
    }

    /** A # or % at the start of a line begins a name rather than a comment if it also begins a cell further right. */
    private static boolean marksStartNames(Text text, char separator) {
        if (!isRegular(text, separator, "")) {
            return false;
        }
        for (Lines rows = new Lines(text, "", separator); rows.next(); ) {
            for (int field = 1; field < rows.size(); field++) {
                if (isMarked(rows, field)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isMarked(Lines rows, int field) {
        if (rows.whole(field) >= 0 || rows.isQuoted(field)) {
            return false;
        }
        String cell = rows.field(field);
        return cell.startsWith("#") || cell.startsWith("%") || cell.startsWith("//");
    }
}
