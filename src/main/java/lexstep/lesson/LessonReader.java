package lexstep.lesson;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.io.BadGraphException;
import lexstep.io.GraphFile;
import lexstep.io.read.JsonValue;
import lexstep.io.read.JsonValue.Kind;
import lexstep.io.read.NodeLink;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;
import lexstep.lab.SourceFiles;
import lexstep.trace.Notation;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;

/**
 * Reads the "lexstep" object of a lesson file. A member that is left out gets its default, and a wrong one is refused
 * with its line number.
 */
final class LessonReader {
    private final GraphFile file;
    private final Graph graph;
    private final Map<String, Integer> vertices = new HashMap<>();

    LessonReader(GraphFile file) {
        this.file = file;
        this.graph = file.graph(0);
        for (int v = 0; v < graph.vertexCount(); v++) {
            vertices.put(graph.name(v), v);
        }
    }

    Lesson read(JsonValue saved) throws BadGraphException {
        try {
            if (saved.get("version").number() != NodeLink.LESSON_VERSION || file.count() > 1) {
                throw new Malformed(
                        saved.get("version").line(),
                        "a lesson has one graph and \"version\": " + NodeLink.LESSON_VERSION);
            }
            return new Lesson(
                    graphWithPositions(member(saved, "positions", Kind.OBJECT)),
                    options(saved),
                    notes(saved, "bookmarks"),
                    notes(saved, "speaker_notes"),
                    member(saved, "lab_source", Kind.STRING).text());
        } catch (Malformed fault) {
            throw new BadGraphException(file.name(), fault.line(), fault.reason());
        }
    }

    private static Map<Integer, String> notes(JsonValue saved, String key) {
        return byNumber(
                saved, key, 0, note -> checked(note, "a note", Kind.STRING).text());
    }

    private RunOptions options(JsonValue saved) {
        Algorithm algorithm =
                choice(saved, "algorithm", Algorithm.values(), Algorithm::id).orElse(RunOptions.DEFAULT.algorithm());
        Optional<WhatIf> whatIf = choice(saved, "what_if", WhatIf.values(), WhatIf::id);
        if (whatIf.isPresent() && algorithm != Algorithm.PARALLEL_LEXBFS) {
            throw new Malformed(saved.get("what_if").line(), "\"what_if\" goes only with parallel-lexbfs");
        }
        return RunOptions.DEFAULT
                .withAlgorithm(algorithm)
                .withTies(ties(saved))
                .withFollowUps(Stream.of(FollowUp.values())
                        .filter(followUp -> member(saved, followUp.key(), Kind.BOOLEAN)
                                .text()
                                .equals("true"))
                        .collect(Collectors.toSet()))
                .withNotation(choice(saved, "notation", Notation.values(), Notation::id)
                        .orElse(Notation.PAPER))
                .withWhatIf(whatIf)
                .withKernels(kernels(saved, algorithm == Algorithm.PARALLEL_LEXBFS && whatIf.isEmpty()));
    }

    private static Optional<String> kernels(JsonValue saved, boolean allowed) {
        JsonValue source = member(saved, "kernels", Kind.STRING);
        if (!source.isPresent()) {
            return Optional.empty();
        }
        if (!allowed) {
            throw new Malformed(source.line(), "\"kernels\" goes only with parallel-lexbfs, and not with \"what_if\"");
        }
        SourceFiles.firstMistake(source.text()).ifPresent(mistake -> {
            throw new Malformed(source.line(), "\"kernels\" does not compile: " + mistake);
        });
        return Optional.of(source.text());
    }

    private Ties ties(JsonValue saved) {
        JsonValue start = saved.get("start");
        return new Ties(
                choice(saved, "ties", Ties.Rule.values(), rule -> rule.name().toLowerCase(Locale.ROOT))
                        .orElse(Ties.Rule.LOWEST),
                seed(member(saved, "seed", Kind.NUMBER)),
                start.isPresent() ? OptionalInt.of(vertex(start)) : OptionalInt.empty(),
                new Winners(
                        byNumber(saved, "visit_winners", 1, this::vertex),
                        byNumber(saved, "link_winners", 1, this::vertexList)));
    }

    private static long seed(JsonValue seed) {
        try {
            return seed.isPresent() ? Long.parseLong(seed.text()) : 0;
        } catch (NumberFormatException other) {
            throw new Malformed(seed.line(), "\"seed\" must be a whole number of at most 64 bits");
        }
    }

    private Graph graphWithPositions(JsonValue positions) {
        if (positions.members().isEmpty()) {
            return graph;
        }
        List<Point> points = new ArrayList<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            JsonValue pair = positions.members().getOrDefault(graph.name(v), positions);
            Point point = new Point(pair.get(0).number(), pair.get(1).number());
            if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
                throw new Malformed(pair.line(), "\"positions\" needs [x, y] for " + quote(graph.name(v)));
            }
            points.add(point);
        }
        return graph.withPositions(points);
    }

    private int vertex(JsonValue name) {
        Integer v = vertices.get(name.text());
        if (v == null) {
            throw new Malformed(name.line(), "the lesson names " + quote(name.text()) + ", which is not a vertex");
        }
        return v;
    }

    private Ints vertexList(JsonValue names) {
        return Ints.from(checked(names, "a list of winners", Kind.ARRAY).elements().stream()
                .mapToInt(this::vertex));
    }

    private static <T> Map<Integer, T> byNumber(JsonValue saved, String key, int first, Function<JsonValue, T> read) {
        Map<Integer, T> values = new HashMap<>();
        member(saved, key, Kind.OBJECT).members().forEach((number, value) -> {
            if (Numbers.whole(number) < first) {
                throw new Malformed(value.line(), "the keys of \"" + key + "\" are numbers from " + first);
            }
            values.put(Numbers.whole(number), read.apply(value));
        });
        return values;
    }

    private static <T> Optional<T> choice(JsonValue saved, String key, T[] choices, Function<T, String> id) {
        JsonValue value = member(saved, key, Kind.STRING);
        for (T choice : choices) {
            if (id.apply(choice).equals(value.text())) {
                return Optional.of(choice);
            }
        }
        if (value.isPresent()) {
            throw new Malformed(value.line(), "\"" + key + "\" cannot be " + quote(value.text()));
        }
        return Optional.empty();
    }

    private static JsonValue member(JsonValue saved, String key, Kind kind) {
        return checked(saved.get(key), '"' + key + '"', kind);
    }

    private static JsonValue checked(JsonValue value, String what, Kind kind) {
        if (value.isPresent() && value.kind() != kind) {
            throw new Malformed(
                    value.line(), what + " must be a JSON " + kind.name().toLowerCase(Locale.ROOT));
        }
        return value;
    }
}
