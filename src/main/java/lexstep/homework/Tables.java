package lexstep.homework;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lexstep.io.sheet.Sheet;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;
import lexstep.io.sheet.Spreadsheet;
import lexstep.io.text.Malformed;

/** What rosters and tables of answers have in common: reading the file, finding a column, and tidying a cell. */
public final class Tables {
    /** The headings that course systems give to a column of ids, as {@link #heading} writes them, the best first. */
    public static final List<String> ID_HEADINGS = List.of(
            "id",
            "id number",
            "student id",
            "student number",
            "student no",
            "sis user id",
            "orgdefinedid",
            "user id",
            "username",
            "login",
            "identifier",
            "email address",
            "email",
            "e mail");

    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    private Tables() {}

    /** Returns the sheets of a workbook, or the one sheet of a list or CSV file whose header may have these headings. */
    public static List<Sheet> read(Path file, List<String> headings, Consumer<String> notes)
            throws BadHomeworkException {
        try {
            return Spreadsheet.sheetsWithHeader(
                    Files.readAllBytes(file),
                    row -> column(row, headings).isPresent(),
                    () -> notes.accept(
                            file.getFileName()
                                    + " is not UTF-8, so its letters with accents were guessed. If they look wrong, save it as \"CSV UTF-8\" or as a workbook."));
        } catch (Malformed malformed) {
            String line = malformed.line() > 0 ? ":" + malformed.line() : "";
            throw new BadHomeworkException(file + line + ": " + malformed.reason(), malformed);
        } catch (IOException unreadable) {
            String cause = Files.isDirectory(file) ? "this is a folder" : "cannot be read";
            throw new BadHomeworkException(file + ": " + (Files.exists(file) ? cause : "no such file"), unreadable);
        }
    }

    /** Returns the column of the first of these headings that the row has. */
    public static OptionalInt column(Row header, List<String> headings) {
        return headings.stream()
                .flatMap(wanted -> header.cells().stream()
                        .filter(cell -> heading(cell.text()).equals(wanted)))
                .mapToInt(Cell::column)
                .findFirst();
    }

    /** Returns a heading's words in lower case, with one space between them and no punctuation. */
    public static String heading(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }

    /** Returns a cell on one line, without the invisible differences that would keep two equal ids apart. */
    public static String tidy(String text) {
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }
}
