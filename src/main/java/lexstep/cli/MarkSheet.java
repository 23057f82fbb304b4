package lexstep.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexstep.io.AtomicFile;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.Mark;
import lexstep.trace.VertexPhrases;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The marks of a class's kernels, as a table: a row for each file, and then a row for each mark's total. */
record MarkSheet(List<Submission> submissions) {
    /** A spreadsheet would run a cell that begins with one of these as a formula. */
    private static final Pattern FORMULA = Pattern.compile("^(?=[=+@\\-\\t\\r])");

    /** Returns, for example, "3 files: 2 solved, 0 not solved, 1 wrong, 0 does not compile, 0 untouched". */
    String totals() {
        return VertexPhrases.count(submissions.size(), "file", "files") + ": "
                + Arrays.stream(Mark.values())
                        .map(mark -> count(mark) + " " + mark.words())
                        .collect(Collectors.joining(", "));
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = CSVFormat.DEFAULT.print(text)) {
            csv.printRecord("file", "exercise", "mark", "reason", "count");
            for (Submission submission : submissions) {
                csv.printRecord(
                        asText(submission.file().toString()),
                        asText(submission.exercise().map(Exercise::id).orElse("")),
                        submission.mark().words(),
                        asText(submission.reason()),
                        "");
            }
            for (Mark mark : Mark.values()) {
                csv.printRecord("total", "", mark.words(), "", count(mark));
            }
        }
        // Excel reads a file as UTF-8 only if it has a byte order mark. Plain ASCII needs none, and scripts prefer
        // none.
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
            text.insert(0, '\uFEFF');
        }
        AtomicFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private long count(Mark mark) {
        return submissions.stream()
                .filter(submission -> submission.mark() == mark)
                .count();
    }

    private static String asText(String cell) {
        return FORMULA.matcher(cell).replaceFirst("'");
    }
}
