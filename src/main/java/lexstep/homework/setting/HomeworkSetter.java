package lexstep.homework.setting;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.export.PictureSize.Paper;
import lexstep.export.draw.TextRun;
import lexstep.export.table.CsvTable;
import lexstep.homework.Assignment;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.Homework;
import lexstep.homework.HomeworkFile;
import lexstep.homework.HomeworkOptions;
import lexstep.homework.IdMatcher;
import lexstep.homework.Student;
import lexstep.homework.question.Question;
import lexstep.io.AtomicFile;
import lexstep.support.Cancellation;
import lexstep.trace.VertexPhrases;
import lexstep.trace.VertexText;

/**
 * Sets a homework in a folder, or adds a roster's new students to the homework that is there. Nothing that was handed
 * out or entered is ever changed. The command line and the window both use this class.
 */
public final class HomeworkSetter {
    /** The name of the table in which the answers can be entered. */
    public static final String ANSWERS = "answers.csv";

    private final Path folder;
    private final HomeworkFile file;
    private final List<String> notes = new ArrayList<>();

    /**
     * What was done, for the teacher to read.
     *
     * @param summary sentences on the graphs and the files
     * @param notes sentences on whatever was left out, kept or named differently
     */
    public record Report(List<String> summary, List<String> notes) {}

    private HomeworkSetter(Path folder) {
        this.folder = folder;
        file = new HomeworkFile(folder);
    }

    /**
     * Writes the folder. If this is cancelled or fails halfway, calling it again writes what is missing.
     *
     * @param progress is told the fraction that is done
     * @throws IOException with a message for the teacher
     */
    public static Report set(Path roster, Path folder, HomeworkOptions options, Paper paper, DoubleConsumer progress)
            throws IOException {
        HomeworkSetter setter = new HomeworkSetter(folder);
        Homework earlier = setter.earlierHomework(options);
        List<Student> newcomers = setter.newcomers(Roster.read(roster, setter.notes::add), earlier);
        Homework homework = new Dealer(earlier).add(newcomers);
        setter.write(homework, newcomers, paper, progress);
        setter.warnOfMissingLetters(newcomers);
        return new Report(setter.summary(homework, earlier), List.copyOf(setter.notes));
    }

    private Homework earlierHomework(HomeworkOptions options) throws BadHomeworkException {
        if (options.vertices() < HomeworkOptions.MIN_VERTICES || options.vertices() > HomeworkOptions.MAX_VERTICES) {
            throw new BadHomeworkException(options.vertices() + " vertices are too "
                    + (options.vertices() < HomeworkOptions.MIN_VERTICES ? "few" : "many")
                    + " for a homework; choose from " + HomeworkOptions.MIN_VERTICES + " to "
                    + HomeworkOptions.MAX_VERTICES);
        }
        if (file.exists()) {
            Homework earlier = file.read();
            if (!earlier.options().equals(options)) {
                throw new BadHomeworkException(folder + " holds a homework that was set with "
                        + earlier.options().asFlags()
                        + ". Its sheets may have been handed out, so choose a new folder for other options.");
            }
            return earlier;
        }
        for (String name : List.of(Printouts.SHEETS, Printouts.GRAPHS, Printouts.ALL_SHEETS, Printouts.ALL_KEYS)) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadHomeworkException(folder + " has no " + HomeworkFile.NAME + ", but has " + name
                        + " already; choose a new folder");
            }
        }
        return new Homework(options, List.of());
    }

    /** A spreadsheet may have dropped the zeros from an earlier student's id, which must not make a new student. */
    private List<Student> newcomers(List<Student> roster, Homework earlier) {
        Set<String> earlierIds = earlier.assignments().stream()
                .map(assignment -> assignment.student().id())
                .collect(Collectors.toSet());
        Set<String> rosterIds = roster.stream().map(Student::id).collect(Collectors.toSet());
        List<Assignment> absent = new ArrayList<>(earlier.assignments());
        absent.removeIf(assignment -> rosterIds.contains(assignment.student().id()));
        List<Student> newcomers = new ArrayList<>();
        List<String> respelt = new ArrayList<>();
        for (Student student : roster) {
            if (earlierIds.contains(student.id())) {
                continue;
            }
            List<Assignment> same = new IdMatcher(absent).matches(student.id());
            if (same.size() == 1) {
                absent.remove(same.get(0));
                IdMatcher.noteOn(student.id(), same.get(0)).ifPresent(respelt::add);
            } else {
                newcomers.add(student);
            }
        }
        IdMatcher.summary(respelt).ifPresent(notes::add);
        if (!absent.isEmpty()) {
            notes.add("These students are not on this roster, and keep their homework: "
                    + VertexText.list(
                            absent.size(), k -> absent.get(k).student().id()) + ".");
        }
        return newcomers;
    }

    private void write(Homework homework, List<Student> newcomers, Paper paper, DoubleConsumer progress)
            throws IOException {
        try {
            Files.createDirectories(folder);
            // This file comes first, so that no sheet exists whose graph is not on record.
            if (!newcomers.isEmpty()) {
                file.write(homework);
            }
            Files.createDirectories(folder.resolve(Printouts.SHEETS));
            Files.createDirectories(folder.resolve(Printouts.GRAPHS));
        } catch (FileSystemException refused) {
            throw new BadHomeworkException(
                    "cannot make the folder " + refused.getFile() + ": a file is in the way, or the place is read-only",
                    refused);
        }
        writeAnswerTable(homework, newcomers);
        List<Assignment> assignments = homework.assignments();
        try (Printouts printouts = new Printouts(homework, folder, paper.upright())) {
            for (int index = 0; index < assignments.size(); index++) {
                Cancellation.check();
                Assignment assignment = assignments.get(index);
                printouts.add(assignment);
                Student student = assignment.student();
                if (newcomers.contains(student) && !assignment.fileName().equals(student.id())) {
                    notes.add("The id '" + student.id() + "' cannot name a file of its own on every system, so its"
                            + " sheet is " + assignment.fileName() + ".pdf.");
                }
                progress.accept((index + 1.0) / assignments.size());
            }
            printouts.finish();
        }
    }

    private void warnOfMissingLetters(List<Student> students) {
        List<String> titles = students.stream()
                .map(Student::title)
                .filter(TextRun::hasMissingLetters)
                .toList();
        if (!titles.isEmpty()) {
            notes.add(
                    "Some letters print as empty boxes, because this computer has no font for them, on the sheets of: "
                            + VertexText.list(titles.size(), titles::get)
                            + ". Install such a font or respell the names, and set the homework in a new folder.");
        }
    }

    /** Writes the table with a row for each student, unless the teacher has changed the one that is there. */
    private void writeAnswerTable(Homework homework, List<Student> newcomers) throws IOException {
        Path answers = folder.resolve(ANSWERS);
        int classSize = homework.assignments().size();
        if (!Files.exists(answers)
                || Arrays.equals(Files.readAllBytes(answers), emptyTable(homework, classSize - newcomers.size()))) {
            AtomicFile.write(answers, out -> out.write(emptyTable(homework, classSize)));
        } else if (!newcomers.isEmpty()) {
            notes.add(ANSWERS + " has been edited, so it is left as it is. Add a row to it for each of: "
                    + newcomers.stream().map(Student::id).collect(Collectors.joining(", ")) + ".");
        }
    }

    private static byte[] emptyTable(Homework homework, int students) {
        List<String> columns =
                homework.questions().stream().map(Question::column).toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("id"), columns.stream()).toList());
        for (Assignment assignment : homework.assignments().subList(0, students)) {
            List<String> row = new ArrayList<>(Collections.nCopies(columns.size(), ""));
            row.add(0, assignment.student().id());
            rows.add(row);
        }
        return CsvTable.bytes(rows);
    }

    private List<String> summary(Homework homework, Homework earlier) {
        int students = homework.assignments().size();
        int added = students - earlier.assignments().size();
        IntSummaryStatistics edges = homework.assignments().stream()
                .mapToInt(assignment -> assignment.graph().edgeCount())
                .summaryStatistics();
        return List.of(
                folder + " holds the homework of " + VertexPhrases.count(students, "student", "students")
                        + (earlier.assignments().isEmpty()
                                ? "."
                                : ": " + added + " new, and " + (students - added) + " unchanged."),
                "Each graph has " + homework.options().vertices() + " vertices and "
                        + (edges.getMin() == edges.getMax() ? "" : edges.getMin() + " to ") + edges.getMax()
                        + " edges. Chordal graphs: " + Dealer.countChordal(homework) + " of " + students + ".",
                "Print " + Printouts.ALL_SHEETS + ", or send each student their file from the folder "
                        + Printouts.SHEETS + ". Keep " + Printouts.ALL_KEYS + " to yourself.",
                "Enter the answers in " + ANSWERS + ", or collect them in any table with the same columns.");
    }
}
