package lexstep.lab.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexstep.lab.compiler.KernelProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class ExerciseFileTest {
    /** This file is never changed, since what a teacher has stored must open in every later release. */
    private static final Path VERSION_1 = Path.of("src/test/resources/lexstep/promises/exercises/version-1.exercise");

    @Test
    void version1OpensWhole() throws IOException {
        Exercise exercise = ExerciseFile.read(VERSION_1);
        assertThat(exercise.id()).isEqualTo("stop-at-the-parent-für-alle");
        assertThat(exercise.hints()).containsExactly("Skip the parent.", "Mind the surplus thread.");
        assertThat(exercise.goals()).containsExactly(new Goal.Parallel());
        assertThat(exercise.graphs())
                .singleElement()
                .matches(extra -> extra.graph().edgeCount() == 13);
        assertThat(exercise.start()).isEqualTo("""
                // Exercise: Stop at the parent, für alle
                //
                // Write the test. Keep it parallel.
                //
                // A second paragraph.

                #include "portable.h"

                KERNEL testing(int N, Bytes LN, Ints p, Ints flag) {
                    // Your code goes here.
                }
                """);
        assertThat(exercise.stillToDo(KernelProgram.edited(exercise.solution().orElseThrow())))
                .isEmpty();
    }

    @Test
    void aCopyForStudentsLacksOnlyTheSolution() throws IOException {
        Exercise whole = ExerciseFile.read(VERSION_1);
        String copy = ExerciseFile.text(whole.forStudents());
        assertThat(copy).doesNotContain("[solution]", "y != p[x]");
        assertThat(ExerciseFile.parse(copy, "copy"))
                .usingRecursiveComparison()
                .ignoringFields("solutionCode", "graphs.graph")
                .isEqualTo(whole);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '¦', textBlock = """
        version 1  ¦ version 2    ¦ line 1: this LexStep reads exercises of version 1 only
        [task]     ¦ [tusk]       ¦ line 6: there is no section [tusk]
        [task]     ¦ [hint]       ¦ the section [task] is missing
        [goal]     ¦ [title]      ¦ line 12: [title] occurs twice
        [solution] ¦ [solution] x ¦ a heading must stand alone
        parallel   ¦ fast         ¦ line 12: a goal is parallel, coalesced
        """)
    void aMistakeIsNamed(String piece, String replacement, String message) throws IOException {
        String text = Files.readString(VERSION_1).replace(piece, replacement);
        assertThatThrownBy(() -> ExerciseFile.parse(text, "own.exercise")).hasMessageContaining(message);
    }

    @ParameterizedTest
    @FieldSource("lexstep.lab.exercise.ShippedExercises#IDS")
    void aShippedExerciseSpeaksAsTheBoardDoesAndItsSolutionReachesItsGoal(String id) {
        Exercise exercise = ShippedExercises.get(id);
        assertThat(exercise.startCode()).doesNotContain("winner", "race", "priority");
        assertThat(exercise.stillToDo(KernelProgram.edited(exercise.solution().orElseThrow())))
                .isEmpty();
        String earlier = ShippedExercises.earlierStart(exercise).orElseThrow();
        assertThat(ShippedExercises.namedIn(earlier)).contains(exercise);
        assertThat(List.of(earlier, "// My name\n" + exercise.start())).allMatch(exercise::isUntouched);
        assertThat(exercise.isUntouched(exercise.solution().orElseThrow())).isFalse();
    }
}
