package lexstep.lecture.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.ViewMode;
import lexstep.graph.Ints;
import lexstep.io.BadGraphException;
import lexstep.io.Format;
import lexstep.io.GraphFile;
import lexstep.io.GraphReader;
import lexstep.io.text.Malformed;
import lexstep.layout.Layouts;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.Lecture;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.ShownSteps;
import lexstep.lecture.StepView;
import lexstep.lecture.TextPart;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;

/** Reads a lecture's JSON. Whatever is left out has its default, an unknown key is ignored, and a mistake is refused. */
final class LectureReader {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private LectureReader() {}

    static Lecture read(byte[] bytes) {
        JsonNode root = tree(bytes);
        if (!root.path("format").asText().equals(LectureFile.FORMAT)) {
            throw new BadLectureException(
                    root.isMissingNode()
                            ? "the file is empty"
                            : "this is no lecture, since it lacks \"format\": \"" + LectureFile.FORMAT + "\"");
        }
        JsonNode version = root.path("version");
        if (version.isNumber() && version.asDouble() > LectureFile.VERSION) {
            throw new BadLectureException("this lecture is version " + version
                    + ", from a newer LexStep; this one reads version " + LectureFile.VERSION);
        }
        if (!version.isInt() || version.asInt() != LectureFile.VERSION) {
            throw new BadLectureException("a lecture needs \"version\": " + LectureFile.VERSION);
        }
        List<Part> parts = new ArrayList<>();
        for (JsonNode part : member(root, "parts", JsonNodeType.ARRAY)) {
            try {
                parts.add(part(part));
            } catch (BadLectureException fault) {
                throw fault.in("part " + (parts.size() + 1));
            }
        }
        return new Lecture(text(root, "title"), parts);
    }

    private static JsonNode tree(byte[] bytes) {
        try {
            return JSON.readTree(bytes);
        } catch (JsonProcessingException damaged) {
            String message = damaged.getOriginalMessage().replaceFirst("(?s) \\((for|of type|start marker) .*", "");
            String line = damaged.getLocation() == null
                    ? ""
                    : "line " + damaged.getLocation().getLineNr() + ": ";
            throw new BadLectureException(
                    line + "bad JSON: " + (message.contains("end-of-input") ? "the file ends too soon" : message),
                    damaged);
        } catch (IOException undecodable) {
            throw new BadLectureException("bad JSON: " + undecodable.getMessage(), undecodable);
        }
    }

    private static Part part(JsonNode part) {
        return switch (text(part, "kind")) {
            case "text" -> textPart(part);
            case "run" ->
                new RunPart(
                        text(part, "title"),
                        lesson(part),
                        view(part, StepView.of(ViewMode.DEVICE)),
                        shownSteps(part.path("steps")),
                        steps(member(part, "ask", JsonNodeType.ARRAY), "ask"),
                        text(part, "speaker_notes"));
            default -> throw new BadLectureException("\"kind\" must be \"text\" or \"run\"");
        };
    }

    private static TextPart textPart(JsonNode page) {
        if (!page.hasNonNull("markdown")) {
            throw new BadLectureException("a text page needs \"markdown\"");
        }
        Optional<GraphBesideText> illustration = Optional.of(member(page, "graph", JsonNodeType.OBJECT))
                .filter(JsonNode::isObject)
                .map(graph -> new GraphBesideText(
                        lesson(graph),
                        graph.hasNonNull("step")
                                ? OptionalInt.of(step(graph.path("step"), "step"))
                                : OptionalInt.empty(),
                        view(graph, StepView.GRAPH_ALONE)));
        return Markdown.page(text(page, "markdown"), illustration, text(page, "speaker_notes"));
    }

    private static Lesson lesson(JsonNode owner) {
        JsonNode json = member(owner, "lesson", JsonNodeType.OBJECT);
        if (!json.isObject()) {
            throw new BadLectureException("\"lesson\" is missing");
        }
        try {
            GraphFile file = GraphReader.read(
                    new ByteArrayInputStream(JSON.writeValueAsBytes(json)), "lesson", Optional.of(Format.JSON));
            Lesson lesson = LessonFile.savedIn(file).orElseGet(() -> Lesson.of(file.graph(0)));
            return lesson.withGraph(Layouts.placed(lesson.graph()));
        } catch (BadGraphException bad) {
            throw new BadLectureException(bad.reason(), bad);
        } catch (JsonProcessingException unwritable) {
            throw new BadLectureException("bad JSON: " + unwritable.getOriginalMessage(), unwritable);
        }
    }

    private static StepView view(JsonNode owner, StepView usual) {
        Set<Panel> panels = owner.hasNonNull("view") ? ViewNames.view(text(owner, "view")) : usual.panels();
        if (owner.hasNonNull("panels")) {
            List<String> names = new ArrayList<>();
            member(owner, "panels", JsonNodeType.ARRAY).forEach(name -> names.add(name.asText()));
            panels = ViewNames.panels(names);
        }
        return new StepView(
                panels, member(owner, "source", JsonNodeType.BOOLEAN).asBoolean());
    }

    private static ShownSteps shownSteps(JsonNode steps) {
        if (steps.isArray()) {
            return ShownSteps.of(steps(steps, "steps"));
        }
        return switch (steps.isMissingNode() || steps.isNull() ? "all" : steps.asText()) {
            case "all" -> ShownSteps.ALL;
            case "iterations" -> ShownSteps.ITERATIONS;
            default ->
                throw new BadLectureException("\"steps\" must be \"all\", \"iterations\" or an array of step numbers");
        };
    }

    private static Ints steps(JsonNode array, String key) {
        return Ints.from(IntStream.range(0, array.size()).map(index -> step(array.path(index), key)));
    }

    private static int step(JsonNode number, String key) {
        if (!number.isInt() || number.asInt() < 0) {
            throw new BadLectureException(
                    "\"" + key + "\" has " + Malformed.quote(number.toString()) + ", which is no step number");
        }
        return number.asInt();
    }

    private static String text(JsonNode owner, String key) {
        return member(owner, key, JsonNodeType.STRING).asText("");
    }

    /** Returns a member that has the right type, or is missing or null. */
    private static JsonNode member(JsonNode owner, String key, JsonNodeType type) {
        JsonNode member = owner.path(key);
        if (owner.hasNonNull(key) && member.getNodeType() != type) {
            throw new BadLectureException("\"" + key + "\" must be a JSON " + ViewNames.of(type));
        }
        return member;
    }
}
