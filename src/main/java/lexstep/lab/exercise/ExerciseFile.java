package lexstep.lab.exercise;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.io.BadGraphException;
import lexstep.io.GraphFile;
import lexstep.io.GraphReader;
import lexstep.lab.SourceFiles;
import lexstep.lab.judge.Trial;

/**
 * Reads and writes an exercise as plain text, which a teacher can edit anywhere. The first line gives the version of
 * the format. The rest is sections, each of which begins with a line such as {@code [task]}. Failures are
 * {@link IOException}s with a message for the user.
 */
public final class ExerciseFile {
    public static final String EXTENSION = ".exercise";

    private static final int VERSION = 1;
    private static final String SIGNATURE = "LexStep exercise, version ";
    private static final Pattern FIRST_LINE = Pattern.compile(SIGNATURE + "(\\d{1,6})");
    private static final Pattern HEADING = Pattern.compile("\\[([A-Za-z]+)]\\s*");
    private static final List<String> ONCE = List.of("title", "id", "task", "start", "solution");
    private static final List<String> REPEATED = List.of("goal", "hint", "graph");

    private final String fileName;
    private final List<Section> sections = new ArrayList<>();

    /** A section begins on a line of the file, counted from 1. Its text has no blank lines at its ends. */
    private record Section(String name, int line, String text) {
        /** Returns the text with each paragraph on one line. */
        String prose() {
            return text.strip().replaceAll("\\h*\\n\\h*", "\n").replaceAll("(?<!\\n)\\n(?!\\n)", " ");
        }

        String code() {
            return text + "\n";
        }
    }

    private ExerciseFile(String fileName) {
        this.fileName = fileName;
    }

    public static boolean hasExtension(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public static Exercise read(Path file) throws IOException {
        return parse(SourceFiles.read(file), file.toString());
    }

    /** Reads an exercise from a text whose lines end in line feeds. The name is for messages. */
    public static Exercise parse(String text, String fileName) throws IOException {
        ExerciseFile file = new ExerciseFile(fileName);
        file.split(text.lines().toList());
        return file.exercise();
    }

    public static void write(Exercise exercise, Path file) throws IOException {
        SourceFiles.write(text(exercise), file);
    }

    public static String text(Exercise exercise) {
        StringBuilder text = new StringBuilder(SIGNATURE + VERSION + "\n");
        BiConsumer<String, String> section =
                (name, content) -> text.append("\n[" + name + "]\n" + content.stripTrailing() + "\n");
        section.accept("title", exercise.title());
        section.accept("id", exercise.id());
        section.accept("task", exercise.task());
        exercise.goals().forEach(goal -> section.accept("goal", goal.words()));
        section.accept("start", exercise.startCode());
        exercise.hints().forEach(hint -> section.accept("hint", hint));
        exercise.graphs().forEach(graph -> section.accept("graph", graph.text()));
        exercise.solutionCode().ifPresent(code -> section.accept("solution", code));
        return text.toString();
    }

    private void split(List<String> lines) throws IOException {
        Matcher first = FIRST_LINE.matcher(lines.isEmpty() ? "" : lines.get(0).strip());
        if (!first.matches()) {
            throw mistake(1, "an exercise begins with the line \"" + SIGNATURE + VERSION + "\"");
        }
        if (Integer.parseInt(first.group(1)) != VERSION) {
            throw mistake(1, "this LexStep reads exercises of version " + VERSION + " only");
        }
        for (int start = 1, end; start < lines.size(); start = end) {
            Matcher heading = HEADING.matcher(lines.get(start));
            end = start + 1;
            if (heading.matches()) {
                while (end < lines.size() && !HEADING.matcher(lines.get(end)).matches()) {
                    end++;
                }
                String text = String.join("\n", lines.subList(start + 1, end));
                add(new Section(
                        heading.group(1).toLowerCase(Locale.ROOT),
                        start + 1,
                        text.replaceFirst("^\\s*\\n", "").stripTrailing()));
            } else if (!lines.get(start).isBlank()) {
                throw mistake(start + 1, "expected a heading such as [title], on a line of its own");
            }
        }
    }

    private void add(Section section) throws IOException {
        String heading = "[" + section.name() + "]";
        if (!ONCE.contains(section.name()) && !REPEATED.contains(section.name())) {
            throw mistake(
                    section.line(),
                    "there is no section " + heading + "; the sections are " + String.join(", ", ONCE) + ", "
                            + String.join(", ", REPEATED));
        }
        if (ONCE.contains(section.name()) && !all(section.name()).isEmpty()) {
            throw mistake(section.line(), heading + " occurs twice");
        }
        if (section.text().isBlank()) {
            throw mistake(section.line(), heading + " is empty");
        }
        // A heading with text after it would be taken for a part of the section above, and a solution might go
        // unnoticed.
        Optional<String> crowded = section.text()
                .lines()
                .filter(line -> Stream.concat(ONCE.stream(), REPEATED.stream())
                        .anyMatch(name -> line.strip().toLowerCase(Locale.ROOT).startsWith("[" + name + "]")))
                .findFirst();
        if (crowded.isPresent()) {
            throw mistake(
                    section.line(),
                    "a heading must stand alone, at the start of its line: "
                            + crowded.get().strip());
        }
        sections.add(section);
    }

    private Exercise exercise() throws IOException {
        String title = oneLine(required("title"));
        String id = all("id").isEmpty() ? idFor(title) : oneLine(required("id"));
        List<Goal> goals = new ArrayList<>();
        for (Section goal : all("goal")) {
            goals.add(Goal.named(goal.prose())
                    .orElseThrow(() ->
                            mistake(goal.line(), "a goal is " + Goal.CHOICES + ", not \"" + goal.prose() + "\"")));
        }
        List<Exercise.ExtraGraph> graphs = new ArrayList<>();
        for (Section graph : all("graph")) {
            graphs.add(new Exercise.ExtraGraph(graph.text(), graph(graph)));
        }
        return new Exercise(
                id,
                title,
                required("task").prose(),
                required("start").code(),
                all("hint").stream().map(Section::prose).toList(),
                all("solution").stream().map(Section::code).findFirst(),
                List.copyOf(graphs),
                List.copyOf(goals));
    }

    /** Returns the title in small letters and with hyphens, which also suits a file's name. */
    public static String idFor(String title) {
        String id = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "exercise" : id;
    }

    private String oneLine(Section section) throws IOException {
        if (section.text().contains("\n")) {
            throw mistake(section.line(), "[" + section.name() + "] must be one line");
        }
        return section.text().strip();
    }

    private Graph graph(Section section) throws IOException {
        GraphFile read;
        try {
            read = GraphReader.parse(section.text(), Optional.empty());
        } catch (BadGraphException bad) {
            throw mistake(section.line(), "this graph cannot be read: " + bad.reason());
        }
        if (read.count() != 1 || read.isDoubtful(0) || read.ambiguity().isPresent()) {
            throw mistake(
                    section.line(), "a [graph] must hold one graph that can be read in one way only, such as a-b b-c");
        }
        int n = read.graph(0).vertexCount();
        if (n == 0 || n > Trial.MOST_VERTICES) {
            throw mistake(section.line(), "a graph must have from 1 to " + Trial.MOST_VERTICES + " vertices");
        }
        return read.graph(0);
    }

    private List<Section> all(String name) {
        return sections.stream().filter(section -> section.name().equals(name)).toList();
    }

    private Section required(String name) throws IOException {
        return all(name).stream()
                .findFirst()
                .orElseThrow(() -> new IOException(fileName + ": the section [" + name + "] is missing"));
    }

    private IOException mistake(int line, String reason) {
        return new IOException(fileName + ": line " + line + ": " + reason);
    }
}
