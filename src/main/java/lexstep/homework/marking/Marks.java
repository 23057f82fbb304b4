package lexstep.homework.marking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lexstep.export.table.CsvTable;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.HomeworkFile;
import lexstep.homework.marking.StudentMark.Status;
import lexstep.io.AtomicFile;
import lexstep.trace.VertexPhrases;

/**
 * The marks of a class.
 *
 * @param columns the questions, by the headings of their columns
 * @param rows a row for each student, and then one for each row of answers with an unknown id
 * @param notes sentences on the table of answers as a whole
 */
public record Marks(List<String> columns, List<StudentMark> rows, List<String> notes) {
    private static final int MISTAKES_LISTED = 8;

    /** A kind of mistake, and how many students made it. */
    public record CommonMistake(String kind, long students) {}

    /** Returns the kinds of mistake that were made most often, the commonest first. */
    public List<CommonMistake> commonestMistakes() {
        Map<String, Long> counts = rows.stream()
                .flatMap(row -> row.mistakes().stream())
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MISTAKES_LISTED)
                .map(entry -> new CommonMistake(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Returns, for example, "60 students: 57 marked, 1 to check, 2 missing. The mean is 2.4 of 3 points." */
    public String summary() {
        int unknown = count(Status.UNKNOWN_ID);
        OptionalDouble mean =
                rows.stream().flatMapToInt(row -> row.points().stream()).average();
        return VertexPhrases.count(rows.size() - unknown, "student", "students") + ": " + count(Status.MARKED)
                + " marked, " + count(Status.CHECK) + " to check, " + count(Status.MISSING) + " missing."
                + (unknown == 0 ? "" : " " + VertexPhrases.count(unknown, "row has", "rows have") + " an unknown id.")
                + (mean.isEmpty()
                        ? ""
                        : String.format(
                                Locale.ROOT, " The mean is %.1f of %d points.", mean.getAsDouble(), columns.size()));
    }

    /** Returns the marks as a CSV file. It has no row of totals, so that a course system can import it. */
    public byte[] csv() {
        List<String> header = new ArrayList<>(List.of("id"));
        header.addAll(columns);
        header.addAll(List.of("points", "comment", "status"));
        List<List<String>> table = new ArrayList<>(List.of(header));
        for (StudentMark row : rows) {
            List<String> cells = new ArrayList<>(List.of(row.id()));
            columns.forEach(
                    column -> cells.add(row.isRight(column).map(String::valueOf).orElse("")));
            cells.addAll(List.of(row.pointsText(), row.comment(), row.status().id()));
            table.add(cells);
        }
        return CsvTable.bytes(table);
    }

    /** Creates or replaces a CSV file of the marks. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, out -> out.write(csv()));
    }

    /** Refuses a file for the marks that holds the answers or the homework, since those could not be made again. */
    public static void refuseToReplaceInput(Path file, Path folder, Path answers) throws IOException {
        for (Path input : List.of(answers, folder.resolve(HomeworkFile.NAME))) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new BadHomeworkException(file + " is what the marks are made from; choose another name for them");
            }
        }
    }

    private int count(Status status) {
        return (int) rows.stream().filter(row -> row.status() == status).count();
    }
}
