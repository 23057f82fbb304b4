package lexstep.homework.setting;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexstep.export.PictureSize;
import lexstep.export.draw.Pdf;
import lexstep.export.worksheet.QuestionSheet;
import lexstep.export.worksheet.Worksheet;
import lexstep.figure.Figure;
import lexstep.graph.Graph;
import lexstep.homework.Assignment;
import lexstep.homework.Homework;
import lexstep.homework.StudentFileNames;
import lexstep.io.AtomicFile;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.runs.Traces;
import lexstep.trace.Trace;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;

/** Writes each student's sheet and lesson, unless they exist, and collects the sheets and keys of the whole class. */
final class Printouts implements Closeable {
    static final String SHEETS = "sheets";
    static final String GRAPHS = "graphs";
    static final String ALL_SHEETS = "all-sheets.pdf";
    static final String ALL_KEYS = "all-keys.pdf";

    private final Homework homework;
    private final Path folder;
    private final PictureSize paper;
    private final Pdf allSheets;
    private final Pdf allKeys;

    Printouts(Homework homework, Path folder, PictureSize paper) {
        this.homework = homework;
        this.folder = folder;
        this.paper = paper;
        allSheets = new Pdf("Homework", paper.pointsPerPixel());
        allKeys = new Pdf("Homework: answer keys", paper.pointsPerPixel());
    }

    void add(Assignment assignment) throws IOException {
        Lesson lesson = lessonOn(assignment.graph());
        Graph graph = lesson.graph();
        String student = assignment.student().title();
        List<QuestionSheet.Item> items = homework.questions().stream()
                .map(question ->
                        new QuestionSheet.Item(question.column(), question.task(), question.modelAnswer(graph)))
                .toList();
        List<Figure> pages;
        try (Trace trace = Traces.open(graph, lesson.options().withFollowUps(Set.of()))) {
            QuestionSheet sheet = new QuestionSheet(graph, trace, student, items, paper.width(), paper.height());
            pages = sheet.pages(Worksheet.Part.QUESTIONS);
            append(allKeys, sheet.pages(Worksheet.Part.KEY), student);
        }
        append(allSheets, pages, student);
        if (!StudentFileNames.systemCanSpell(assignment.fileName())) {
            throw new IOException("cannot write the files of " + student + " in this locale; choose a UTF-8 locale");
        }
        Path sheetFile = folder.resolve(SHEETS).resolve(assignment.fileName() + ".pdf");
        if (!Files.exists(sheetFile)) {
            try (Pdf own = new Pdf("Homework for " + student, paper.pointsPerPixel())) {
                for (Figure page : pages) {
                    own.add(page);
                }
                AtomicFile.write(sheetFile, own::save);
            }
        }
        Path lessonFile = folder.resolve(GRAPHS).resolve(assignment.fileName() + LessonFile.EXTENSION);
        if (!Files.exists(lessonFile)) {
            LessonFile.write(lesson, lessonFile);
        }
    }

    /** Writes the two files of the whole class. */
    void finish() throws IOException {
        AtomicFile.write(folder.resolve(ALL_SHEETS), allSheets::save);
        AtomicFile.write(folder.resolve(ALL_KEYS), allKeys::save);
    }

    @Override
    public void close() throws IOException {
        try (allSheets) {
            allKeys.close();
        }
    }

    /** The vertices stand on a circle, because a layout with few crossings would show a hole as an empty area. */
    private Lesson lessonOn(Graph graph) {
        RunOptions run = RunOptions.DEFAULT
                .withAlgorithm(Algorithm.LABELS)
                .withNotation(homework.options().notation())
                .withFollowUps(homework.options().followUps());
        return new Lesson(graph.withPositions(Layouts.circle(graph)), run, Map.of());
    }

    private static void append(Pdf pdf, List<Figure> pages, String bookmark) throws IOException {
        pdf.add(pages.get(0));
        pdf.bookmark(bookmark);
        for (Figure page : pages.subList(1, pages.size())) {
            pdf.add(page);
        }
    }
}
