package lexstep.lecture.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.ViewMode;
import lexstep.graph.Ints;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.Lecture;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.ShownSteps;
import lexstep.lecture.StepView;
import lexstep.lecture.TextPart;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LectureFileTest {
    /** Lecturers keep their lectures, so this file must never be changed, and must always open. */
    private static final Path VERSION_1 = Path.of("src/test/resources/lexstep/promises/version-1.lecture.json");

    @TempDir
    Path folder;

    @Test
    void version1OpensWhole() {
        Lecture lecture = LectureFile.read(VERSION_1);
        assertThat(lecture.title()).isEqualTo("Week 3: Łupińska's kernels");
        assertThat(lecture.parts())
                .extracting(Part::title)
                .containsExactly("Holes", "A hole", "Labels", "Every iteration", "Every step");
        assertThat(lecture.parts())
                .extracting(Part::speakerNotes)
                .containsExactly("Ask who has seen BFS.", "", "Slowly.", "", "");

        TextPart holes = (TextPart) lecture.parts().get(0);
        assertThat(holes.text().plainBody()).isEqualTo("A hole has no chord.\n• C₄\n• C₅");
        assertThat(holes.illustration().orElseThrow().step()).isEmpty();
        GraphBesideText hole =
                ((TextPart) lecture.parts().get(1)).illustration().orElseThrow();
        assertThat(hole.step()).hasValue(22);
        assertThat(hole.view().panels()).containsExactly(Panel.GRAPH, Panel.LIST);

        RunPart labels = (RunPart) lecture.parts().get(2);
        assertThat(labels.lesson().options().algorithm()).isEqualTo(Algorithm.LABELS);
        assertThat(labels.view()).isEqualTo(StepView.of(ViewMode.ALGORITHM));
        assertThat(labels.steps().chosen()).isEqualTo(Ints.of(0, 1, 2, 8));
        assertThat(labels.asked()).isEqualTo(Ints.of(5));
        assertThat(labels.lesson().notes()).isEqualTo(Map.of(2, "For the room."));
        assertThat(labels.lesson().speakerNotes()).isEqualTo(Map.of(2, "For me."));
        assertThat(((RunPart) lecture.parts().get(3)).steps()).isEqualTo(ShownSteps.ITERATIONS);
        assertThat(((RunPart) lecture.parts().get(4)).steps()).isEqualTo(ShownSteps.ALL);
        assertThat(((RunPart) lecture.parts().get(4)).view().source()).isTrue();
    }

    @Test
    void whatIsSavedIsWhatOpens() throws IOException {
        Lecture lecture = LectureFile.read(VERSION_1);
        Path copy = folder.resolve("copy.lecture.json");
        LectureFile.write(lecture, copy);
        assertThat(LectureFile.read(copy)).usingRecursiveComparison().isEqualTo(lecture);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "version": 1,            | "version": 2, "parts2": 0, | this lecture is version 2, from a newer LexStep
        "version": 1,            |                       | needs "version": 1
        "kind": "run"            | "kind": "film"        | part 3: "kind" must be
        "ask": [5]               | "ask": [-5]           | part 3: "ask" has '-5', which is no step number
        "ask": [5]               | "ask": 5              | "ask" must be a JSON array
        "ask": [5]               | "ask": [5], "ask": [] | Duplicate field 'ask'
        [0, 1, 2, 8]             | []                    | at least one step
        "view": "algorithm"      | "view": "side"        | "view" cannot be 'side'; there are device, algorithm
        "algorithm": "labels"    | "algorithm": "dfs"    | part 3: "algorithm" cannot be 'dfs'
        "markdown"               | "markup"              | part 1: a text page needs "markdown"
        "lexstep-lecture"        | "slides"              | this is no lecture
        """)
    void aMistakeIsRefusedWithItsCause(String right, String wrong, String cause) throws IOException {
        String text = Files.readString(VERSION_1).replaceFirst(Pattern.quote(right), wrong == null ? "" : wrong);
        Path file = Files.writeString(folder.resolve("bad.lecture.json"), text);
        assertThatThrownBy(() -> LectureFile.read(file))
                .isInstanceOf(BadLectureException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsCutShortIsStillTakenForALectureAndRefused() throws IOException {
        String whole = Files.readString(VERSION_1).strip();
        Path file = folder.resolve("cut.lecture.json");
        for (int length = 0; length < whole.length(); length += 197) {
            Files.writeString(file, whole.substring(0, length));
            assertThat(LectureFile.isLecture(file)).isTrue();
            assertThatThrownBy(() -> LectureFile.read(file))
                    .as("cut at " + length)
                    .isInstanceOf(BadLectureException.class)
                    .hasMessageMatching(".*(is empty|bad JSON.*)");
        }
    }

    @Test
    void theContentsDecideWhatIsALecture() throws IOException {
        assertThat(LectureFile.isLecture(Files.copy(VERSION_1, folder.resolve("week3.lecture (1).json"))))
                .isTrue();
        Path graph = Files.writeString(folder.resolve("g.lecture.json"), "{\"nodes\": [\"a\"], \"links\": []}");
        assertThat(LectureFile.isLecture(graph)).isFalse();
    }
}
