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
        rows = sheet.rows().stream()
                .filter(row -> row.number() > header.number() && !row.cells().isEmpty())
                .toList();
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
                .filter(row -> Tables.column(row, headings).isPresent())
                .reduce((upper, lower) -> lower.cells().size() > upper.cells().size() ? lower : upper);
    }

    /** Recognises a header in any language, if the ids below it have digits and it has none. */
    private static Optional<Row> wordsAboveNumbers(Sheet sheet) {
        List<Row> all =
                sheet.rows().stream().filter(row -> !row.cells().isEmpty()).toList();
        List<Row> withoutDigits = all.stream()
                .filter(row -> row.cells().get(0).text().chars().noneMatch(Character::isDigit))
                .toList();
        boolean isHeader = withoutDigits.size() == 1 && all.indexOf(withoutDigits.get(0)) < all.size() / 3;
        return isHeader ? Optional.of(withoutDigits.get(0)) : Optional.empty();
    }

    private List<Student> students() throws BadHomeworkException {
        int idColumn = idColumn();
        List<Student> students = new ArrayList<>();
        Map<String, Row> rowOfId = new HashMap<>();
        for (Row row : rows) {
            Student student = new Student(Tables.tidy(row.text(idColumn)), name(row));
            String firstCell = Tables.tidy(row.cells().get(0).text());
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
        notes.accept("No column is headed id, so the column '" + Tables.tidy(header.text(column))
                + "', whose heading is in row " + header.number() + ", identifies the students.");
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
