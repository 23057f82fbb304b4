package lexstep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import lexstep.export.table.CsvTable;
import lexstep.io.AtomicFile;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.Mark;
import lexstep.trace.VertexPhrases;

/** The marks of a class's kernels, as a table: a row for each file, and then a row for each mark's total. */
record MarkSheet(List<Submission> submissions) {
    /** Returns, for example, "3 files: 2 solved, 0 not solved, 1 wrong, 0 does not compile, 0 untouched". */
    String totals() {
        return VertexPhrases.count(submissions.size(), "file", "files") + ": "
                + Arrays.stream(Mark.values())
                        .map(mark -> count(mark) + " " + mark.words())
                        .collect(Collectors.joining(", "));
    }

    void write(Path file) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("file", "exercise", "mark", "reason", "count"));
        for (Submission submission : submissions) {
            rows.add(List.of(
                    submission.file().toString(),
                    submission.exercise().map(Exercise::id).orElse(""),
                    submission.mark().words(),
                    submission.reason(),
                    ""));
        }
        for (Mark mark : Mark.values()) {
            rows.add(List.of("total", "", mark.words(), "", Long.toString(count(mark))));
        }
        AtomicFile.write(file, out -> out.write(CsvTable.bytes(rows)));
    }

    private long count(Mark mark) {
        return submissions.stream()
                .filter(submission -> submission.mark() == mark)
                .count();
    }
}
