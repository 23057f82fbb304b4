package lexstep.io;

import java.util.Optional;
import lexstep.io.sheet.Sheet;
import lexstep.io.sheet.SheetText;
import lexstep.io.text.Text;

/**
 * A text that is read on its own: a whole file, or one sheet of a workbook.
 *
 * @param sheet the cells that the text was made from, if it comes from a workbook
 */
record Page(Text text, Optional<Sheet> sheet) {
    static Page of(Sheet sheet) {
        return new Page(SheetText.of(sheet), Optional.of(sheet));
    }

    /** Returns the page with only these lines, which keep their numbers. */
    Page only(LineRange lines) {
        return new Page(
                text.onlyLines(lines.first(), lines.last()),
                sheet.map(whole -> new Sheet(
                        whole.name(),
                        whole.rows().stream()
                                .filter(row -> row.number() >= lines.first() && row.number() <= lines.last())
                                .toList())));
    }

    /** Returns the sheet's name, or the empty string for a whole file. */
    String name() {
        return sheet.map(Sheet::name).orElse("");
    }
}
