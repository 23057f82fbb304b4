package lexstep.lesson;

import static lexstep.io.Shown.edges;
import static lexstep.io.Shown.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.io.AwkwardGraphs;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.io.Shown;
import lexstep.testing.NetworkX;
import lexstep.testing.TestGraphs;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class LessonFileTest {
    /** Teachers keep their lessons, so this file must never be changed, and must always open. */
    public static final Path VERSION_1 = Path.of("src/test/resources/lexstep/lesson/version-1.lexstep.json");

    @TempDir
    Path folder;

    @Test
    void version1Opens() throws Exception {
        Lesson lesson = open(VERSION_1);
        assertThat(names(lesson.graph())).containsExactly("Ann", "Bo", "Cy", "Di", "Zoë", "Ed Lee");
        assertThat(edges(lesson.graph())).isEqualTo("Ann~Zoë Bo~Zoë Cy~Zoë Di~Zoë Ed Lee");
        assertThat(lesson.graph().positions().orElseThrow()).endsWith(new Point(1, 1), new Point(4.5, -1.25));
        Winners winners = new Winners(Map.of(2, 3, 3, 1, 4, 2), Map.of(1, Ints.of(2)));
        assertThat(lesson.options())
                .isEqualTo(RunOptions.DEFAULT
                        .with(FollowUp.INTERVAL, true)
                        .withTies(new Ties(Ties.Rule.RACE, 0, OptionalInt.of(4), winners)));
        assertThat(lesson.notes()).isEqualTo(Map.of(2, "Four threads race here.\nWho links the \"new\" set?", 9, ""));
    }

    @Test
    void whatIsSavedIsWhatOpens() throws Exception {
        Path file = folder.resolve("any.lexstep.json");
        for (int seed = 0; seed < 120; seed++) {
            Lesson lesson = randomLesson(AwkwardGraphs.of(seed), new Random(seed * 7919L));
            LessonFile.write(lesson, file);
            assertThat(contents(open(file))).as(Files.readString(file)).isEqualTo(contents(lesson));
        }
    }

    @Test
    void networkXReadsALesson() throws Exception {
        LessonFile.write(open(VERSION_1), folder.resolve("week3.lexstep.json"));
        String script = """
                g = nx.node_link_graph(json.load(open('week3.lexstep.json')))
                print(type(g).__name__, json.dumps(dict(g.degree)))
                """;
        assertThat(NetworkX.run(folder, script))
                .containsExactly(
                        "Graph {\"Ann\": 1, \"Bo\": 1, \"Cy\": 1, \"Di\": 1, \"Zo\\u00eb\": 4, \"Ed Lee\": 0}");
    }

    @Test
    void aSaveThatIsCutShortLeavesTheOldLesson() throws Exception {
        Path file = Files.copy(VERSION_1, folder.resolve("week3.lexstep.json"));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> LessonFile.write(Lesson.of(TestGraphs.firstSample()), file))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(file).hasSameBinaryContentAs(VERSION_1);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void theExampleInTheDocsOpens() throws Exception {
        String example = Files.readString(Path.of("docs", "reference", "lessons.md"))
                .replaceFirst("(?s).*```json\n(.*?)```.*", "$1");
        Lesson lesson =
                LessonFile.savedIn(Shown.read("g.lexstep.json", example)).orElseThrow();
        assertThat(lesson.options().ties().winners()).isEqualTo(new Winners(Map.of(2, 2), Map.of(1, Ints.of(0))));
    }

    @Test
    void onlyTheVersionIsRequired() throws Exception {
        Lesson lesson = parse("\"version\": 1, \"added_later\": [1]");
        assertThat(lesson.options()).isEqualTo(RunOptions.DEFAULT);
        assertThat(LessonFile.savedIn(Shown.read("g.json", "{\"nodes\": [], \"links\": []}")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "version": 2, "algorithm": "quantum"                     | version 2, from a newer LexStep
            "algorithm": "mcs"                                       | "version": 1
            "version": 1, "algorithm": "quantum"                     | "algorithm" cannot be 'quantum'
            "version": 1, "algorithm": "mcs", "what_if": "printed-testing" | only with parallel-lexbfs
            "version": 1, "start": "z"                               | 'z', which is not a vertex
            "version": 1, "seed": 0.5                                | whole number
            "version": 1, "visit_winners": {"0": "a"}                | numbers from 1
            "version": 1, "link_winners": {"1": "a"}                 | must be a JSON array
            "version": 1, "bookmarks": {"3": 7}                      | must be a JSON string
            "version": 1, "positions": {"a": [0, 0], "B": [1, 1]}    | needs [x, y] for 'b'
            """)
    void whatIsWrongIsRefusedWithItsLine(String members, String cause) {
        assertThatThrownBy(() -> parse(members))
                .isInstanceOf(BadGraphException.class)
                .hasMessageStartingWith("g.lexstep.json, line 2: ")
                .hasMessageContaining(cause);
    }

    private static Lesson randomLesson(Graph graph, Random random) {
        int n = graph.vertexCount();
        Map<Integer, Integer> visits = new HashMap<>();
        Map<Integer, Ints> links = new HashMap<>();
        Map<Integer, String> notes = new HashMap<>();
        for (int count = random.nextInt(n + 1); count > 0; count--) {
            visits.put(1 + random.nextInt(n), random.nextInt(n));
            links.put(1 + random.nextInt(n), Ints.from(random.ints(2, 0, n)));
            notes.put(random.nextInt(5 * n), graph.name(random.nextInt(n)));
        }
        OptionalInt start = n > 0 && random.nextBoolean() ? OptionalInt.of(random.nextInt(n)) : OptionalInt.empty();
        Algorithm algorithm = random.nextBoolean() ? Algorithm.PARALLEL_LEXBFS : any(Algorithm.values(), random);
        boolean broken = algorithm == Algorithm.PARALLEL_LEXBFS && random.nextBoolean();
        RunOptions options = RunOptions.DEFAULT
                .withAlgorithm(algorithm)
                .withTies(
                        new Ties(any(Ties.Rule.values(), random), random.nextLong(), start, new Winners(visits, links)))
                .with(FollowUp.INTERVAL, random.nextBoolean())
                .withWhatIf(broken ? Optional.of(any(WhatIf.values(), random)) : Optional.empty());
        return new Lesson(graph, options, notes);
    }

    private static <T> T any(T[] choices, Random random) {
        return choices[random.nextInt(choices.length)];
    }

    private static List<Object> contents(Lesson lesson) {
        Graph graph = lesson.graph();
        return List.of(names(graph), Shown.neighbours(graph), graph.positions(), lesson.options(), lesson.notes());
    }

    private static Lesson parse(String members) throws BadGraphException {
        String text = "{\"nodes\": [\"a\", \"b\"], \"links\": [],\n\"lexstep\": {" + members + "}}";
        return LessonFile.savedIn(Shown.read("g.lexstep.json", text)).orElseThrow();
    }

    private static Lesson open(Path file) throws BadGraphException {
        return LessonFile.savedIn(GraphReader.read(file, Optional.empty())).orElseThrow();
    }
}
