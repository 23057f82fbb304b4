package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lexstep.homework.marking.Marker;
import lexstep.homework.marking.Marks;
import lexstep.homework.marking.StudentMark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lexstep mark}: marks a class's answers to a homework. */
@Command(
        name = "mark",
        sortOptions = false,
        description = {
            "Mark a class's answers to a homework, and list the commonest mistakes.",
            "Any right answer is accepted. A missing student, an unknown id, a second submission and an unreadable cell"
                    + " are reported."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  lexstep mark week3 week3/answers.csv", "  lexstep mark week3 responses.xlsx -o marks.csv"})
final class MarkCommand implements Runnable {
    /** A longer id pushes the rest of its own row to the right, instead of widening the whole table. */
    private static final int MAX_ID_WIDTH = 32;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "The folder that 'lexstep homework' wrote.")
    private Path folder;

    @Parameters(
            index = "1",
            paramLabel = "ANSWERS",
            description = "A CSV file or a workbook with the columns of the folder's answers.csv.")
    private Path answers;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also write the marks to this CSV file.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Overwrite OUT if it exists.")
    private boolean force;

    @Option(names = "--json", description = "Print a line of JSON for each student.")
    private boolean json;

    @Override
    public void run() {
        Marks marks;
        try {
            marks = Marker.mark(folder, answers);
            if (output != null) {
                save(marks, output);
            }
        } catch (IOException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        }
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        marks.notes().forEach(note -> err.print("lexstep: " + CheckText.oneLine(note) + "\n"));
        if (json) {
            marks.rows().forEach(row -> JsonLines.print(out, fields -> write(fields, marks.columns(), row)));
            out.flush();
            printSummary(err, marks);
        } else {
            printTable(out, marks);
            printSummary(out, marks);
        }
    }

    private void save(Marks marks, Path file) throws IOException {
        Marks.refuseToReplaceInput(file, folder, answers);
        // The teacher may have corrected earlier marks by hand.
        if (!force && Files.isRegularFile(file) && !Arrays.equals(Files.readAllBytes(file), marks.csv())) {
            throw new BadInputException(file + " exists; add --force to overwrite it");
        }
        marks.write(file);
    }

    private static void write(JsonGenerator fields, List<String> columns, StudentMark row) throws IOException {
        fields.writeStringField("id", row.id());
        for (String column : columns) {
            Optional<Boolean> right = row.isRight(column);
            if (right.isPresent()) {
                fields.writeBooleanField(column, right.get());
            } else {
                fields.writeNullField(column);
            }
        }
        if (row.points().isPresent()) {
            fields.writeNumberField("points", row.points().getAsInt());
        } else {
            fields.writeNullField("points");
        }
        fields.writeStringField("comment", row.comment());
        fields.writeStringField("status", row.status().id());
        fields.writeArrayFieldStart("mistakes");
        for (String mistake : row.mistakes()) {
            fields.writeString(mistake);
        }
        fields.writeEndArray();
    }

    private static void printTable(PrintWriter out, Marks marks) {
        int longestId = marks.rows().stream().mapToInt(row -> row.id().length()).reduce(2, Math::max);
        StringBuilder pattern = new StringBuilder("%-" + Math.min(MAX_ID_WIDTH, longestId) + "s");
        marks.columns()
                .forEach(column -> pattern.append("  %-")
                        .append(Math.max(5, column.length()))
                        .append('s'));
        pattern.append("  %-6s  %s");
        List<String> header = new ArrayList<>(List.of("id"));
        header.addAll(marks.columns());
        header.addAll(List.of("points", "comment"));
        out.print(String.format(Locale.ROOT, pattern.toString(), header.toArray()) + "\n");
        for (StudentMark row : marks.rows()) {
            List<String> cells = new ArrayList<>(List.of(row.id()));
            marks.columns().forEach(column -> cells.add(row.verdictText(column)));
            cells.addAll(List.of(row.pointsText(), row.comment()));
            String line = String.format(Locale.ROOT, pattern.toString(), cells.toArray());
            out.print(CheckText.oneLine(line).stripTrailing() + "\n");
        }
        out.print("\n");
    }

    private static void printSummary(PrintWriter out, Marks marks) {
        out.print(marks.summary() + "\n");
        List<Marks.CommonMistake> mistakes = marks.commonestMistakes();
        if (!mistakes.isEmpty()) {
            out.print("The commonest mistakes, with the number of students who made each:\n");
            mistakes.forEach(mistake ->
                    out.print(String.format(Locale.ROOT, "%5d  %s", mistake.students(), mistake.kind()) + "\n"));
        }
    }
}
