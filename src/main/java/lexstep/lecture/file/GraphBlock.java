package lexstep.lecture.file;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import lexstep.algorithm.Winners;
import lexstep.figure.slide.ViewMode;
import lexstep.graph.Ints;
import lexstep.io.text.Malformed;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.RunPart;
import lexstep.lecture.ShownSteps;
import lexstep.lecture.StepList;
import lexstep.lecture.StepView;
import lexstep.lesson.Lesson;
import lexstep.lesson.Sample;
import lexstep.lesson.Samples;
import lexstep.trace.Notation;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import org.commonmark.node.FencedCodeBlock;

/**
 * A fenced block of lines "key: value" that brings a graph into a lecture's Markdown. A block {@code lexstep-graph}
 * puts the graph beside the page's text, and a block {@code lexstep-run} makes the page a run.
 */
final class GraphBlock {
    static final String PREFIX = "lexstep-";

    private static final String RUN = PREFIX + "run";
    private static final String GRAPH = PREFIX + "graph";
    private static final List<String> COMMON_KEYS =
            List.of("file", "sample", "algorithm", "notation", "view", "panels");
    private static final List<String> GRAPH_KEYS = List.of("step");
    private static final List<String> RUN_KEYS = List.of("steps", "ask", "caption STEP", "note STEP");

    private final boolean run;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Lesson lesson;
    private final LectureRuns runs;

    /** Reads the block. The function returns the lesson in a file that the block names. */
    GraphBlock(FencedCodeBlock block, Function<String, Lesson> files, LectureRuns runs) {
        this.runs = runs;
        run = block.getInfo().equals(RUN);
        if (!run && !block.getInfo().equals(GRAPH)) {
            throw new BadLectureException(
                    "there is no block " + Malformed.quote(block.getInfo()) + "; there are " + GRAPH + " and " + RUN);
        }
        // An indented line continues the value above it.
        block.getLiteral()
                .replaceAll("\n[ \t]+", " ")
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(this::readLine);
        if (values.containsKey("file") == values.containsKey("sample")) {
            throw new BadLectureException("the block needs either \"file\" or \"sample\"");
        }
        lesson = withChoices(value("file").map(files).orElseGet(this::sample));
    }

    boolean isRun() {
        return run;
    }

    GraphBesideText illustration() {
        Optional<Ints> step = value("step").map(this::steps);
        if (step.filter(steps -> steps.size() > 1).isPresent()) {
            throw new BadLectureException("a graph beside text shows one step");
        }
        return new GraphBesideText(
                lesson,
                step.map(steps -> OptionalInt.of(steps.get(0))).orElse(OptionalInt.empty()),
                view(StepView.GRAPH_ALONE));
    }

    RunPart runPart(String title, String speakerNotes) {
        String list = value("steps").orElse("all");
        ShownSteps shown =
                switch (list) {
                    case "all" -> ShownSteps.ALL;
                    case "iterations" -> ShownSteps.ITERATIONS;
                    default -> ShownSteps.of(steps(list));
                };
        Lesson annotated = lesson.withNotes(notes("caption ", lesson.notes()))
                .withSpeakerNotes(notes("note ", lesson.speakerNotes()));
        return new RunPart(
                title,
                annotated,
                view(StepView.of(ViewMode.DEVICE)),
                shown,
                value("ask").map(this::steps).orElse(Ints.EMPTY),
                speakerNotes);
    }

    private void readLine(String line) {
        String[] keyAndValue = line.split(":", 2);
        String key = keyAndValue[0].strip();
        List<String> keys = Stream.concat(COMMON_KEYS.stream(), (run ? RUN_KEYS : GRAPH_KEYS).stream())
                .toList();
        if (keyAndValue.length < 2 || !keys.contains(key.replaceFirst(" \\d+$", " STEP"))) {
            throw new BadLectureException(
                    Malformed.quote(line) + " is not \"key: value\" with one of the keys " + String.join(", ", keys));
        }
        if (values.put(key, keyAndValue[1].strip()) != null) {
            throw new BadLectureException("\"" + key + "\" is given twice");
        }
    }

    private Lesson sample() {
        return ViewNames.choice(
                        "sample", value("sample").orElseThrow(), Samples.all().toArray(Sample[]::new), Sample::id)
                .lesson();
    }

    private Lesson withChoices(Lesson saved) {
        RunOptions options = saved.options();
        Algorithm algorithm = value("algorithm")
                .map(name -> ViewNames.choice("algorithm", name, Algorithm.values(), Algorithm::id))
                .orElse(options.algorithm());
        if (algorithm != options.algorithm()) {
            // Faults and the winners of ties belong to the saved search.
            options = options.withAlgorithm(algorithm)
                    .withWhatIf(Optional.empty())
                    .withTies(options.ties().withWinners(Winners.NONE));
        }
        Notation notation = value("notation")
                .map(name -> ViewNames.choice("notation", name, Notation.values(), Notation::id))
                .orElse(options.notation());
        return saved.withOptions(options.withNotation(notation));
    }

    private StepView view(StepView usual) {
        return value("panels")
                .map(names -> ViewNames.panels(List.of(names.split(",", -1))))
                .or(() -> value("view").map(ViewNames::view))
                .map(panels -> new StepView(panels, false))
                .orElse(usual);
    }

    private Map<Integer, String> notes(String keyStart, Map<Integer, String> saved) {
        Map<Integer, String> notes = new HashMap<>(saved);
        values.forEach((key, note) -> {
            if (key.startsWith(keyStart)) {
                notes.put(steps(key.substring(keyStart.length())).get(0), note);
            }
        });
        return notes;
    }

    private Ints steps(String list) {
        int last = runs.trace(lesson).outline().lastStep();
        try {
            return StepList.parse(list, "step", 0, last);
        } catch (IllegalArgumentException wrong) {
            throw new BadLectureException(String.valueOf(wrong.getMessage()), wrong);
        }
    }

    private Optional<String> value(String key) {
        return Optional.ofNullable(values.get(key));
    }
}
