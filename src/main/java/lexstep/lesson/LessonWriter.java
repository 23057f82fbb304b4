package lexstep.lesson;

import static lexstep.io.write.JsonWriter.quoted;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.io.read.NodeLink;
import lexstep.io.write.JsonWriter;
import lexstep.trace.Notation;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;

/** Writes a lesson with one entry a line, so that two versions of it can be compared. */
final class LessonWriter {
    private final Lesson lesson;

    LessonWriter(Lesson lesson) {
        this.lesson = lesson;
    }

    /** The "lexstep" object comes first, so that a reader meets the version before anything that depends on it. */
    void write(Writer out) throws IOException {
        out.write("{\n  \"lexstep\": {\n    " + String.join(",\n    ", members()) + "\n  },\n");
        JsonWriter.writeMembers(lesson.graph(), false, out);
        out.write("\n}\n");
    }

    private List<String> members() {
        RunOptions options = lesson.options();
        Ties ties = options.ties();
        List<String> members = new ArrayList<>();
        members.add("\"version\": " + NodeLink.LESSON_VERSION);
        members.add("\"algorithm\": " + quoted(options.algorithm().id()));
        members.add(
                "\"start\": " + (ties.start().isPresent() ? name(ties.start().getAsInt()) : "null"));
        members.add("\"ties\": " + quoted(ties.rule().name().toLowerCase(Locale.ROOT)));
        members.add("\"seed\": " + ties.seed());
        for (FollowUp followUp : FollowUp.values()) {
            // A key that the first release did not know is written only when its value is true.
            if (followUp == FollowUp.INTERVAL || options.has(followUp)) {
                members.add(quoted(followUp.key()) + ": " + options.has(followUp));
            }
        }
        if (options.notation() != Notation.PAPER) {
            members.add("\"notation\": " + quoted(options.notation().id()));
        }
        members.add("\"what_if\": "
                + options.whatIf().map(fault -> quoted(fault.id())).orElse("null"));
        options.kernels().ifPresent(source -> members.add("\"kernels\": " + quoted(source)));
        if (!lesson.labSource().isEmpty()) {
            members.add("\"lab_source\": " + quoted(lesson.labSource()));
        }
        members.add(byNumber("visit_winners", ties.winners().visits(), this::name));
        members.add(byNumber("link_winners", ties.winners().links(), this::names));
        members.add(byNumber("bookmarks", lesson.notes(), JsonWriter::quoted));
        if (!lesson.speakerNotes().isEmpty()) {
            members.add(byNumber("speaker_notes", lesson.speakerNotes(), JsonWriter::quoted));
        }
        List<Point> points = lesson.graph().positions().orElse(List.of());
        members.add(object(
                "positions",
                IntStream.range(0, points.size())
                        .mapToObj(v -> name(v) + ": [" + points.get(v).x() + ", "
                                + points.get(v).y() + "]")));
        return members;
    }

    private static <T> String byNumber(String key, Map<Integer, T> values, Function<T, String> json) {
        return object(
                key,
                values.entrySet().stream().map(entry -> "\"" + entry.getKey() + "\": " + json.apply(entry.getValue())));
    }

    private static String object(String key, Stream<String> members) {
        String body = members.collect(Collectors.joining(",\n      "));
        return quoted(key) + (body.isEmpty() ? ": {}" : ": {\n      " + body + "\n    }");
    }

    private String name(int v) {
        return quoted(lesson.graph().name(v));
    }

    private String names(Ints vertices) {
        return vertices.stream().mapToObj(this::name).collect(Collectors.joining(", ", "[", "]"));
    }
}
