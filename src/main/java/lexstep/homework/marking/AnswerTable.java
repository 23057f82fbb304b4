package lexstep.homework.marking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.Tables;
import lexstep.io.sheet.Sheet;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;

/** Finds the students' answers in a CSV file or a workbook. Titles above the header and other columns are ignored. */
final class AnswerTable {
    private final Row header;
    private final int idColumn;
    private final Map<String, Integer> columnOfQuestion = new LinkedHashMap<>();

    /**
     * A row that has at least one answer.
     *
     * @param place where the row is, such as "row 7"
     * @param answers the text under each question that the table has a column for
     * @param isSplitAtCommas whether a list of vertices has spread over several cells and shifted the rest
     */
    record Submission(String place, String id, Map<String, String> answers, boolean isSplitAtCommas) {}

    private AnswerTable(Row header, int idColumn, List<String> questions) {
        this.header = header;
        this.idColumn = idColumn;
        for (String question : questions) {
            // A form may number its questions or explain them, as in "1. Order (with commas)".
            String wanted = Tables.heading(question);
            header.cells().stream()
                    .filter(cell -> Tables.heading(cell.text()).matches("(q?\\d+ )?" + wanted + "( .*)?"))
                    .min(Comparator.comparingInt(cell -> cell.text().length()))
                    .ifPresent(cell -> columnOfQuestion.put(question, cell.column()));
        }
    }

    /** Returns the submissions on every sheet that has a header, from top to bottom. */
    static List<Submission> read(Path file, List<String> questions, Consumer<String> notes)
            throws BadHomeworkException {
        List<Sheet> sheets = Tables.read(file, Tables.ID_HEADINGS, notes);
        List<Submission> submissions = new ArrayList<>();
        boolean found = false;
        for (Sheet sheet : sheets) {
            String sheetName = sheets.size() > 1 ? " of '" + sheet.name() + "'" : "";
            Optional<AnswerTable> table = in(sheet, questions);
            if (table.isEmpty()) {
                notes.accept("The sheet '" + sheet.name() + "' has no columns of answers, and was not read.");
                continue;
            }
            found = true;
            questions.stream()
                    .filter(question -> !table.get().columnOfQuestion.containsKey(question))
                    .forEach(question -> notes.accept(
                            "The header" + sheetName + " has no column " + question + ", so that is not marked."));
            sheet.rows().forEach(row -> table.get().submission(row, sheetName).ifPresent(submissions::add));
        }
        if (!found) {
            throw new BadHomeworkException(
                    file + ": no row has the headings of the answers, which are id, " + String.join(", ", questions));
        }
        return submissions;
    }

    private static Optional<AnswerTable> in(Sheet sheet, List<String> questions) {
        return sheet.rows().stream()
                .flatMap(row -> Tables.column(row, Tables.ID_HEADINGS).stream()
                        .mapToObj(idColumn -> new AnswerTable(row, idColumn, questions)))
                .filter(table -> !table.columnOfQuestion.isEmpty())
                .findFirst();
    }

    private Optional<Submission> submission(Row row, String sheetName) {
        Map<String, String> answers = new LinkedHashMap<>();
        columnOfQuestion.forEach((question, column) -> {
            String text = row.text(column);
            answers.put(question, Tables.tidy(text).isEmpty() ? "" : text.strip());
        });
        List<Cell> headings = header.cells();
        int lastColumn = headings.get(headings.size() - 1).column();
        boolean overflows = row.cells().stream().anyMatch(cell -> cell.column() > lastColumn);
        long loneLetters = row.cells().stream()
                .filter(cell -> Tables.heading(cell.text()).matches("[a-z]"))
                .count();
        // Without several lone letters, what stands beyond the header is a remark in the margin.
        boolean isSplitAtCommas = overflows && loneLetters > 1;
        boolean isEmpty = !isSplitAtCommas && answers.values().stream().allMatch(String::isEmpty);
        if (isEmpty || row.number() <= header.number() || row.cells().equals(headings)) {
            return Optional.empty();
        }
        return Optional.of(new Submission(
                "row " + row.number() + sheetName, Tables.tidy(row.text(idColumn)), answers, isSplitAtCommas));
    }
}
