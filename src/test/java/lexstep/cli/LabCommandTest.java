package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexstep.lab.KernelEdits;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.testing.Slow;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class LabCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonNode line(Outcome outcome, int index) throws IOException {
        List<String> lines = outcome.out().lines().toList();
        return new ObjectMapper().readTree(lines.get(Math.floorMod(index, lines.size())));
    }

    @Test
    void anExerciseFailsAndItsLessonEndsBroken() throws IOException {
        Path source = folder.resolve("mine.cu");
        Path lesson = folder.resolve("failing.lexstep.json");
        assertThat(Outcome.of("lab", "--exercise", "mend-testing", "-o", source).status())
                .isZero();

        Outcome marked = Outcome.of("lab", source, "--json", "-o", lesson);
        assertThat(marked.status()).isZero();
        assertThat(line(marked, 0).get("correct").asBoolean()).isFalse();
        assertThat(line(marked, 0).get("fault").toString())
                .contains("\"kind\":\"wrong-verdict\"", "\"vertices\":[\"a\",\"b\"]", "\"edges\":[[\"a\",\"b\"]]");
        assertThat(line(Outcome.of("trace", lesson), -1).get("phase").asText()).isEqualTo("broken");
        assertThat(Outcome.of("lab", source, "-o", lesson).status())
                .as("the next attempt")
                .isZero();
    }

    @Test
    void aSourceThatDoesNotCompileLetsTheOthersBeMarked() throws IOException {
        Outcome outcome = Outcome.of(
                "lab",
                file("typo.cu", "KERNEL kernel1() {\n  int x = y;\n}"),
                file("empty.cu", "KERNEL kernel4() {}"),
                "--json");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("typo.cu: line 2, column 11: 'y' is not declared.");
        assertThat(line(outcome, 1).at("/fault/kind").asText()).isEqualTo("no-next-vertex");
    }

    @Test
    void rightKernelsNeedNotSolveAnExercise() throws IOException {
        assumeTrue(Boolean.getBoolean("lexstep.requireAll"), "a pass takes seconds");
        JsonNode marked = line(
                Outcome.of(
                        "lab",
                        "--exercise",
                        "three-launches",
                        file("paper.cu", KernelEdits.shipped(List.of("kernel2"))),
                        "--json"),
                0);
        assertThat(marked.toString())
                .contains("\"correct\":true", "\"solved\":false", "\"complete\":true", "\"replaced\":[\"kernel2\"]");
    }

    @Test
    void aFolderIsMarkedAgainstATeachersExercise() throws IOException {
        Path exercise = Path.of("src/test/resources/lexstep/promises/exercises/version-1.exercise");
        Path handIns = Files.createDirectories(folder.resolve("class/late")).getParent();
        Outcome.of("lab", "--exercise", exercise, "-o", handIns.resolve("ann.cu"));
        file("class/late/bo.cu", "KERNEL testing(Ints flag) { *flag = 0; }");
        file("class/cy.cu", "KERNEL testing(Ints flag) { *flag = 0 }");
        file("class/._cy.cu", "");
        // Only the exercise's own graph has thirteen vertices.
        file("class/di.cu", KernelEdits.replaced("testing", "x >= N", "x >= N || N == 13"));
        Path marks = folder.resolve("marks.csv");

        assertThat(Outcome.of("lab", handIns, "--exercise", exercise, "-o", marks)
                        .status())
                .isEqualTo(2);
        assertThat(CSVParser.parse(Files.readString(marks), CSVFormat.DEFAULT).getRecords().stream()
                        .map(row -> (row.get(2) + " " + row.get(4)).strip()))
                .containsExactly(
                        "mark count",
                        "untouched",
                        "does not compile",
                        "wrong",
                        "wrong",
                        "solved 0",
                        "not solved 0",
                        "wrong 2",
                        "does not compile 1",
                        "untouched 1");
        assertThat(Outcome.of("lab", handIns, "-o", marks).err()).contains("exists already");
    }

    @Test
    void workThatMissesItsGoalIsHeadedNotSolved() {
        assumeTrue(Boolean.getBoolean("lexstep.requireAll"), "a pass takes seconds");
        assertThat(Outcome.of("lab", "src/test/resources/lexstep/lab/kernels/one-thread-does-all.cu")
                        .out())
                .contains(".cu: not solved\n", "not shared among the threads");
    }

    @Test
    void aFaultThatIsNoRaceComesWithItsOutputAndWithoutASchedule() throws IOException {
        Path source = file(
                "chatty.cu", "KERNEL kernel4(int N, int current) { if (THREAD < N) printf(\"at %d\\n\", current); }");
        assertThat(Outcome.of("lab", source).out())
                .contains("iteration 1, kernel4\n      a: at 0\n      b: at 0\n")
                .doesNotContain("chedule", "in turn");
    }

    @Test
    void aStartingFileDoesNotReplaceAStudentsWork() throws IOException {
        Path work = file("mine.cu", "// three hours of work");
        assertThat(Outcome.of("lab", "--exercise", "coalesce", "-o", work).status())
                .isEqualTo(2);
        assertThat(work).hasContent("// three hours of work");
    }

    @Test
    void editedKernelsRunInTraceAndExportButOnNoDriver() throws IOException {
        Path graph = file("square.txt", "a b\nb c\nc d\nd a\n");
        Path source = file(
                "three.cu", ShippedExercises.get("three-launches").solution().orElseThrow());
        JsonNode verdict = line(Outcome.of("trace", graph, "--kernels", source), -1);
        assertThat(List.of(
                        verdict.get("edited").asBoolean(),
                        verdict.get("chordal").asBoolean()))
                .containsExactly(true, false);

        Path picture = folder.resolve("kernel1.svg");
        assertThat(Outcome.of("export", graph, "--kernels", source, "--steps", 1, "-o", picture)
                        .status())
                .isZero();
        assertThat(picture).content(StandardCharsets.UTF_8).contains("Edited kernels");
        assertThat(Outcome.of("trace", graph, "--kernels", source, "--device", "opencl")
                        .status())
                .isEqualTo(2);
    }
}
