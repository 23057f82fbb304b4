package lexstep.ui.toolbar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.graph.Graph;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import lexstep.ui.ViewModelTestBase;
import lexstep.ui.model.Notices;
import lexstep.ui.model.Notices.Topic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** In the first sample, b, c, d and g tie after a. The teacher lets d win. */
@Slow
class RunChoicesTest extends ViewModelTestBase {
    private static final int FIRST_TIE = 4;

    private final Graph graph = TestGraphs.firstSample();
    private RunChoices choices;

    @BeforeEach
    void letDWin() {
        open(graph, RunOptions.DEFAULT.withDevice(DeviceChoice.CPU));
        choices = new RunChoices(models);
        models.playback().jumpTo(FIRST_TIE);
        settle();
        click("d");
    }

    @ParameterizedTest
    @EnumSource(names = {"PARTITION", "MCS", "PARALLEL_MCS"})
    void anotherAlgorithmWithTheSameTieKeepsTheWinner(Algorithm algorithm) {
        choices.algorithm(algorithm);
        settle();

        assertThat(order()).startsWith("a", "d");
        assertThat(said()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aClickOnAPossibleNextVertexChoosesItBeforeTheStepThatPicks(Algorithm algorithm) {
        open(graph, RunOptions.DEFAULT.withDevice(DeviceChoice.CPU).withAlgorithm(algorithm));
        int picking = 1;
        while (TieStep.at(shown().trace().step(picking))
                .filter(tie -> tie.iteration() == 2)
                .isEmpty()) {
            picking++;
        }
        models.playback().jumpTo(picking - 1);
        settle();

        click("g");

        assertThat(order()).startsWith("a", "g");
        assertThat(stepShown()).isEqualTo(picking);
    }

    @Test
    void aStrayClickAtTheStartSaysWhatItDidAndLosesNothing() {
        models.playback().jumpTo(0);
        settle();
        click("h");
        assertThat(said())
                .isEqualTo(
                        "The search now starts from h. Your choice of d in iteration 2 does not apply: this run has no such tie.");

        click("a");
        assertThat(order()).startsWith("a", "d");
        models.notices().end(Topic.STEP);
    }

    @Test
    void aRuleForAllTiesSaysThatTheWinnerIsForgottenAndUndoBringsItBack() {
        choices.ties(Ties.Rule.LOWEST, 0);
        settle();
        assertThat(order()).startsWith("a", "b");
        assertThat(said()).isEqualTo("Your choice of d in iteration 2 is forgotten.");

        models.notices().shown().get(0).choices().get(0).action().run();
        settle();
        assertThat(order()).startsWith("a", "d");
    }

    @ParameterizedTest
    @EnumSource
    void goingOnToAFollowUpLandsJustAfterTheVerdictOfTheSameSearch(FollowUp followUp) {
        choices.goOnTo(followUp);
        settle();

        assertThat(stepShown()).isEqualTo(shown().trace().outline().verdictStep() + 1);
        assertThat(order()).startsWith("a", "d");
    }

    @Test
    void aNoteStaysWithItsFollowUpWhenAnEarlierOneComesAndGoes() {
        int noted = noteTheStartOf(FollowUp.ORIENT);

        choices.goOnTo(FollowUp.CLIQUE_TREE);
        settle();
        assertThat(stepShown()).isEqualTo(noted);
        assertThat(notes())
                .containsOnlyKeys(FollowUp.ORIENT.startIn(shown().trace()).orElseThrow());

        choices.toggle(FollowUp.CLIQUE_TREE);
        settle();
        assertThat(notes()).containsOnlyKeys(noted);
    }

    @Test
    void theNotesOfAFollowUpThatIsTakenOutGoToTheVerdictUntilUndo() {
        int noted = noteTheStartOf(FollowUp.ORIENT);

        choices.toggle(FollowUp.ORIENT);
        settle();
        assertThat(notes()).containsOnlyKeys(shown().trace().outline().verdictStep());
        assertThat(said()).contains("now stand at the verdict");

        models.notices().shown().get(0).choices().get(0).action().run();
        settle();
        assertThat(notes()).containsOnlyKeys(noted);
        assertThat(choices.options().has(FollowUp.ORIENT)).isTrue();
    }

    @Test
    void anotherAlgorithmSaysThatEditedKernelsNoLongerRunAndKeepsThemForTheLab() {
        String source = "__global__ void kernel3() {}";
        open(graph, RunOptions.DEFAULT.withKernels(Optional.of(source)));

        choices.algorithm(Algorithm.MCS);
        settle();

        assertThat(said()).isEqualTo("This run does not use the edited kernels.");
        assertThat(models.document().lesson().labSource()).isEqualTo(source);
        models.notices().end(Topic.STEP);
    }

    private int noteTheStartOf(FollowUp followUp) {
        choices.goOnTo(followUp);
        settle();
        models.document().amend(models.document().lesson().withNotes(Map.of(stepShown(), "Look here")));
        return stepShown();
    }

    private Map<Integer, String> notes() {
        return models.document().lesson().notes();
    }

    private void click(String name) {
        choices.choose(graph.vertexNamed(name).orElseThrow());
        settle();
    }

    private List<String> order() {
        return graph.names(
                shown().trace().step(shown().trace().outline().prepareStep()).order());
    }

    private String said() {
        return models.notices().shown().stream().map(Notices.Notice::text).collect(Collectors.joining());
    }
}
