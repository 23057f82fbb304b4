package lexstep.homework.setting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.Student;
import lexstep.homework.Tables;
import lexstep.io.sheet.Sheet;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;

/** Reads the students of a class from a list, a CSV file or a workbook. Every row that is left out gets a note. */
final class Roster {
    /** Titles may stand above the header, but the header is looked for no further down than this. */
    private static final int ROWS_SEARCHED_FOR_HEADER = 20;

    private static final List<String> ID = List.of("id");
    private static final List<String> FULL_NAME = List.of("name", "full name", "student name", "student", "students");
    private static final List<String> FIRST_NAME = List.of("first name", "firstname", "given name", "forename");
    private static final List<String> LAST_NAME = List.of("last name", "lastname", "surname", "family name");
    private static final List<String> KNOWN_HEADINGS = Stream.of(Tables.ID_HEADINGS, FULL_NAME, FIRST_NAME, LAST_NAME)
            .flatMap(List::stream)
            .toList();

    /** Canvas lists these among the students, in the first column. */
    private static final List<String> NOT_STUDENTS = List.of("points possible", "student test", "test student");

    private static final Row NO_HEADER = new Row(0, List.of());

    private final Path file;
    private final Consumer<String> notes;
    private final Row header;
    private final List<Row> rows;

    private Roster(Path file, Sheet sheet, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
        header = headerWith(sheet, ID)
                .or(() -> headerWith(sheet, KNOWN_HEADINGS))
                .or(() -> wordsAboveNumbers(sheet))
                .orElse(NO_HEADER);
        rows = filledRows(sheet).stream()
                .filter(row -> row.number() > header.number())
                .toList();
        filledRows(sheet).stream()
                .filter(row -> row.number() < header.number())
                .forEach(row -> notes.accept("Row " + row.number() + " ('" + firstCell(row)
                        + "') stands above the header, and is left out."));
    }

    /** Returns at least one student, in the roster's order. */
    static List<Student> read(Path file, Consumer<String> notes) throws BadHomeworkException {
        List<Sheet> sheets = Tables.read(file, KNOWN_HEADINGS, notes);
        Sheet sheet = Stream.of(ID, KNOWN_HEADINGS)
                .flatMap(headings -> sheets.stream()
                        .filter(each -> headerWith(each, headings).isPresent()))
                .findFirst()
                .orElse(sheets.isEmpty() ? new Sheet("", List.of()) : sheets.get(0));
        if (sheets.size() > 1) {
            notes.accept("Of the workbook's " + sheets.size() + " sheets, only '" + sheet.name() + "' was read.");
        }
        List<Student> students = new Roster(file, sheet, notes).students();
        if (students.isEmpty()) {
            throw new BadHomeworkException(file + ": the roster names no student");
        }
        return students;
    }

    /** A title may be a single word such as "Students", so of several rows with such a heading the widest is taken. */
    private static Optional<Row> headerWith(Sheet sheet, List<String> headings) {
        return sheet.rows().stream()
                .limit(ROWS_SEARCHED_FOR_HEADER)
                .filter(row -> hasHeading(sheet, row, headings))
                .filter(row -> headings.equals(ID) || hasOnlyTitlesAbove(sheet, row))
                .reduce((upper, lower) -> lower.cells().size() > upper.cells().size() ? lower : upper);
    }

    /** A word that stands below itself in other rows is a value, such as "Student" in a column of roles. */
    private static boolean hasHeading(Sheet sheet, Row row, List<String> headings) {
        return Tables.column(row, headings).stream()
                .anyMatch(column -> sheet.rows().stream()
                        .filter(other -> other.cells().size() == row.cells().size())
                        .filter(other -> !other.cells().equals(row.cells()))
                        .noneMatch(other -> other.text(column).equals(row.text(column))));
    }

    /** Tells a header from a student in the middle of a list, whose id merely looks like a heading. */
    private static boolean hasOnlyTitlesAbove(Sheet sheet, Row header) {
        List<Row> above = filledRows(sheet).stream()
                .filter(row -> row.number() < header.number())
                .toList();
        boolean followsABlankRow = above.stream().noneMatch(row -> row.number() == header.number() - 1);
        return followsABlankRow
                || above.stream()
                        .allMatch(row -> row.cells().size() < header.cells().size()
                                || firstCell(row).matches(".*[ :].*"));
    }

    /**
     * Recognises a header in any language, if the ids below it have digits and it has none. A sheet too many does less
     * harm than a student without one, so a list of one column has such a header only above plain numbers.
     */
    private static Optional<Row> wordsAboveNumbers(Sheet sheet) {
        List<Row> all = filledRows(sheet);
        List<Row> withoutDigits = all.stream()
                .filter(row -> firstCell(row).chars().noneMatch(Character::isDigit))
                .toList();
        if (withoutDigits.size() != 1) {
            return Optional.empty();
        }
        Row words = withoutDigits.get(0);
        int place = all.indexOf(words);
        boolean isAbovePlainNumbers =
                all.stream().skip(place + 1L).allMatch(row -> firstCell(row).matches("\\d+"));
        boolean isHeader = place < all.size() / 3
                && hasOnlyTitlesAbove(sheet, words)
                && (words.cells().size() > 1 || isAbovePlainNumbers);
        return isHeader ? Optional.of(words) : Optional.empty();
    }

    private static List<Row> filledRows(Sheet sheet) {
        return sheet.rows().stream().filter(row -> !row.cells().isEmpty()).toList();
    }

    private static String firstCell(Row row) {
        return Tables.tidy(row.cells().get(0).text());
    }

    private List<Student> students() throws BadHomeworkException {
        int idColumn = idColumn();
        List<Student> students = new ArrayList<>();
        Map<String, Row> rowOfId = new HashMap<>();
        for (Row row : rows) {
            Student student = new Student(Tables.tidy(row.text(idColumn)), name(row));
            String firstCell = firstCell(row);
            boolean repeatsHeader = row.cells().equals(header.cells());
            if (repeatsHeader || NOT_STUDENTS.contains(Tables.heading(firstCell))) {
                notes.accept("Row " + row.number() + " ('" + firstCell + "') is no student, and is left out.");
            } else if (student.id().isEmpty() || student.id().equals(Cell.NOT_COMPUTED)) {
                notes.accept("Row " + row.number() + " ('" + firstCell + "') has no id, and is left out.");
            } else if (rowOfId.containsKey(student.id())) {
                reportRepeat(student.id(), rowOfId.get(student.id()), row);
            } else {
                rowOfId.put(student.id(), row);
                students.add(student);
            }
        }
        return students;
    }

    /** A student who is in two groups stands on the roster twice. Two students with one id could not be told apart. */
    private void reportRepeat(String id, Row first, Row second) throws BadHomeworkException {
        String clash = first.number() + " and " + second.number() + " both have the id '" + id + "'";
        boolean hasName = !name(first).isEmpty() && !name(first).equals(id);
        boolean sameStudent =
                hasName ? name(first).equals(name(second)) : first.cells().equals(second.cells());
        if (!sameStudent) {
            throw new BadHomeworkException(file + ": rows " + clash
                    + ", but seem to be different students; give each an id of their own, in a column headed id");
        }
        notes.accept("Rows " + clash + ", which gets one sheet.");
    }

    private int idColumn() {
        OptionalInt headedId = Tables.column(header, ID);
        if (headedId.isPresent()) {
            return headedId.getAsInt();
        }
        int first =
                rows.stream().mapToInt(row -> row.cells().get(0).column()).min().orElse(0);
        if (header.equals(NO_HEADER)) {
            if (rows.stream().anyMatch(row -> row.cells().size() > 1)) {
                notes.accept("No header was found, so every row is a student, whom its first cell identifies.");
            }
            return first;
        }
        // Moodle and Blackboard begin with one half of the name, which cannot tell the students apart.
        String firstHeading = Tables.heading(header.text(first));
        boolean isHalfAName = FIRST_NAME.contains(firstHeading) || LAST_NAME.contains(firstHeading);
        int column = isHalfAName ? filledColumnOfIds().orElse(first) : first;
        String heading = Tables.tidy(header.text(column));
        boolean headerIsAGuess = Tables.column(header, KNOWN_HEADINGS).isEmpty();
        String wayToKeep = " If '" + heading + "' is a student, who now has no sheet, add a row above it with the word"
                + " id in that column, and set the homework again.";
        notes.accept("No column is headed id, so the column '" + heading + "', whose heading is in row "
                + header.number() + ", identifies the students." + (headerIsAGuess ? wayToKeep : ""));
        return column;
    }

    private OptionalInt filledColumnOfIds() {
        return Tables.ID_HEADINGS.stream()
                .flatMapToInt(heading -> Tables.column(header, List.of(heading)).stream())
                .filter(column ->
                        rows.stream().noneMatch(row -> row.text(column).isBlank()))
                .findFirst();
    }

    private String name(Row row) {
        boolean inTwoColumns = Tables.column(header, FIRST_NAME).isPresent()
                && Tables.column(header, LAST_NAME).isPresent();
        return Tables.tidy((inTwoColumns ? Stream.of(FIRST_NAME, LAST_NAME) : Stream.of(FULL_NAME))
                .flatMapToInt(headings -> Tables.column(header, headings).stream())
                .mapToObj(row::text)
                .collect(Collectors.joining(" ")));
    }
}
