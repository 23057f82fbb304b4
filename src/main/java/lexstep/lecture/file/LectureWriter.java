package lexstep.lecture.file;

import static lexstep.io.write.JsonWriter.quoted;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.Lecture;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.ShownSteps;
import lexstep.lecture.StepView;
import lexstep.lecture.TextPart;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;

/** Writes a lecture with one entry a line, so that two versions of it can be compared. */
final class LectureWriter {
    private LectureWriter() {}

    /** The format and its version come first, so that a reader meets them before anything that depends on them. */
    static String json(Lecture lecture) throws IOException {
        List<String> parts = new ArrayList<>();
        for (Part part : lecture.parts()) {
            List<String> members = part instanceof RunPart run ? members(run) : members((TextPart) part);
            parts.add(lines("{", members, "}"));
        }
        return lines(
                        "{",
                        List.of(
                                "\"format\": " + quoted(LectureFile.FORMAT),
                                "\"version\": " + LectureFile.VERSION,
                                "\"title\": " + quoted(lecture.title()),
                                "\"parts\": " + lines("[", parts, "]")),
                        "}")
                + "\n";
    }

    private static List<String> members(TextPart page) throws IOException {
        List<String> members = new ArrayList<>(List.of(
                "\"kind\": \"text\"",
                "\"markdown\": " + quoted(page.text().markdown()),
                "\"speaker_notes\": " + quoted(page.speakerNotes())));
        if (page.illustration().isPresent()) {
            GraphBesideText graph = page.illustration().get();
            List<String> ofGraph = view(graph.view());
            graph.step().ifPresent(step -> ofGraph.add("\"step\": " + step));
            ofGraph.add(lesson(graph.lesson()));
            members.add("\"graph\": " + lines("{", ofGraph, "}"));
        }
        return members;
    }

    private static List<String> members(RunPart run) throws IOException {
        List<String> members = new ArrayList<>(List.of("\"kind\": \"run\"", "\"title\": " + quoted(run.title())));
        members.addAll(view(run.view()));
        ShownSteps steps = run.steps();
        members.add("\"steps\": "
                + (steps.kind() == ShownSteps.Kind.CHOSEN
                        ? steps.chosen().toList()
                        : quoted(ViewNames.of(steps.kind()))));
        members.add("\"ask\": " + run.asked().toList());
        members.add("\"speaker_notes\": " + quoted(run.speakerNotes()));
        members.add(lesson(run.lesson()));
        return members;
    }

    private static List<String> view(StepView view) {
        List<String> members = new ArrayList<>();
        members.add(view.mode()
                .map(mode -> "\"view\": " + quoted(mode.id()))
                .orElseGet(() -> "\"panels\": "
                        + view.panels().stream()
                                .map(panel -> quoted(ViewNames.of(panel)))
                                .toList()));
        if (view.source()) {
            members.add("\"source\": true");
        }
        return members;
    }

    private static String lesson(Lesson lesson) throws IOException {
        StringWriter json = new StringWriter();
        LessonFile.writeJson(lesson, json);
        return "\"lesson\": " + json.toString().strip();
    }

    private static String lines(String opening, List<String> entries, String closing) {
        return opening + "\n" + String.join(",\n", entries).indent(2) + closing;
    }
}
