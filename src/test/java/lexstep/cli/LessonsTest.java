package lexstep.cli;

import static lexstep.lesson.LessonFileTest.VERSION_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command runs a lesson as it was saved. */
@Slow
class LessonsTest {
    private static final String SAVED_ORDER = "\"order\":[\"Zoë\",\"Di\",\"Bo\",\"Cy\",\"Ann\",\"Ed Lee\"]";

    @TempDir
    Path folder;

    @Test
    void bothRacesFallAsSaved() throws IOException {
        assertThat(trace(VERSION_1).lines().reduce((earlier, later) -> later).orElseThrow())
                .contains(SAVED_ORDER, "\"phase\":\"interval\"");
        // The set that thread x offers to Zoë's neighbours has the id 4 · 6 + x.
        List<String> racers = List.of("Ann", "Bo", "Cy", "Di");
        for (String winner : racers) {
            String kernel2 = trace(edited("[\"Cy\"]", "[\"" + winner + "\"]"))
                    .lines()
                    .toList()
                    .get(2);
            assertThat(kernel2).contains("{\"id\":" + (24 + racers.indexOf(winner)) + ",\"label\":[5]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"parallel-lexbfs", "parallel-mcs"})
    void aRacedRunIsSavedWithNoTieLeftOpen(String algorithm) throws IOException {
        Path lesson = folder.resolve("raced.lexstep.json");
        Outcome.of(
                "convert",
                "samples/forty.dot",
                "--algorithm",
                algorithm,
                "--ties",
                "race",
                "--start",
                "a2",
                "-o",
                lesson);
        String raced = trace(lesson);
        assertThat(raced).contains("\"order\":[\"a2\",");
        // Whatever rule is put in the race's place has nothing left to decide.
        String saved = Files.readString(lesson);
        assertThat(saved).contains("\"race\"");
        for (String rule : List.of("\"lowest\"", "\"random\"")) {
            Files.writeString(lesson, saved.replace("\"race\"", rule));
            assertThat(withoutNarration(trace(lesson))).isEqualTo(withoutNarration(raced));
        }
    }

    @Test
    void checkRunsItAsSaved() throws IOException {
        assertThat(Outcome.of("check", VERSION_1, "--json").out())
                .contains(SAVED_ORDER, "\"algorithm\":\"parallel-lexbfs\"", "\"interval\":true");
        assertThat(Outcome.of("check", edited("parallel-lexbfs", "mcs"), "--json")
                        .out())
                .contains(SAVED_ORDER, "\"algorithm\":\"mcs\"");
    }

    @Test
    void exportShowsTheSavedRunAndItsNotes() throws IOException {
        Path pictures = folder.resolve("pictures");
        assertThat(Outcome.of("export", VERSION_1, "--format", "svg", "--steps", "2,5", "-o", pictures)
                        .status())
                .isZero();
        try (var files = Files.list(pictures)) {
            List<Path> steps = files.sorted().toList();
            assertThat(steps.get(0)).content().contains("Four threads race here.");
            assertThat(steps.get(1)).content().contains("Di leaves S2");
        }
    }

    @Test
    void convertCopiesItAndVerifyTakesItsGraph() throws IOException {
        Path copy = folder.resolve("copy.lexstep.json");
        assertThat(Outcome.of("convert", VERSION_1, "-o", copy)).isEqualTo(new Outcome(0, "", ""));
        assertThat(trace(copy)).isEqualTo(trace(VERSION_1));
        assertThat(Outcome.of("verify", copy, "--order", "Zoë,Di,Bo,Cy,Ann,Ed Lee", "--json")
                        .out())
                .contains("\"lexbfs\":true");
    }

    @Test
    void anOptionThatChangesTheRunDropsTheWinners() {
        assertThat(Outcome.of("check", VERSION_1, "--json", "--ties", "lowest").out())
                .contains("\"order\":[\"Zoë\",\"Ann\",\"Bo\",\"Cy\",\"Di\",\"Ed Lee\"]");
    }

    @Test
    void aNewerVersionIsRefusedByNameAndLeftUntouched() throws IOException {
        Path newer = edited("\"version\": 1", "\"version\": 7");
        String before = Files.readString(newer);
        for (Outcome outcome : List.of(
                Outcome.of("check", newer),
                Outcome.of("trace", newer),
                Outcome.of("verify", newer, "--order", "Ann"),
                Outcome.of("export", newer, "-o", folder.resolve("run.pdf")),
                Outcome.of("convert", newer, "-o", newer, "--force"))) {
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err())
                    .contains("edited.lexstep.json", "version 7, from a newer LexStep")
                    .hasLineCount(1);
        }
        assertThat(newer).hasContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private Path edited(String old, String replacement) throws IOException {
        String text = Files.readString(VERSION_1);
        assertThat(text).contains(old);
        return Files.writeString(folder.resolve("edited.lexstep.json"), text.replace(old, replacement));
    }

    private static String trace(Path lesson) {
        return Outcome.of("trace", lesson, "--device", "cpu").out();
    }

    private static List<String> withoutNarration(String trace) {
        return trace.lines()
                .map(line -> line.substring(0, line.indexOf("\"narration\"")))
                .toList();
    }
}
