package lexstep.ui.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lexstep.lab.lanes.ThreadLanes.Access;
import lexstep.testing.TestGraphs;
import lexstep.trace.Runs;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.ui.ViewModelTestBase;
import lexstep.ui.lanes.LanesViewModel.Place;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the first sample's first iteration, b, c, d and g race in kernel2 and again in kernel4. */
class LanesViewModelTest extends ViewModelTestBase {
    private static final int END = Integer.MAX_VALUE;

    private LanesViewModel model;

    @BeforeEach
    void openTheFirstSample() {
        open(TestGraphs.firstSample(), Runs.CPU);
    }

    @ParameterizedTest
    @CsvSource({
        "PARALLEL_LEXBFS, 2, [a][b] [a][c] [a][d] [a][g]",
        "PARALLEL_LEXBFS, 4, b c d g",
        "PARALLEL_MCS, 3, b c d g"
    })
    void reshufflingLetsEveryRivalWinAndTheResultStaysEquivalent(Algorithm algorithm, int step, String rivals) {
        open(TestGraphs.firstSample(), Runs.CPU.withAlgorithm(algorithm));
        enter(step);
        model.jumpTo(END);
        Set<List<Access>> schedules = new HashSet<>();
        for (int round = 0; round < 39; round++) {
            model.reshuffle();
            settle();
            schedules.add(place().kernel().lanes().accesses());
            assertThat(place().moment().narration().heading()).contains("an equivalent");
        }
        assertThat(schedules).hasSize(39);
        assertThat(place().moment().winners()).hasSize(40).containsOnly(rivals.split(" "));
    }

    @Test
    void theMeetingsOfKernel2AreTheWritesThatOverwrite() {
        enter(2);
        List<String> told = new ArrayList<>();
        for (model.jumpToMeeting(1); !place().isEnd(); model.jumpToMeeting(1)) {
            told.add(place().moment().narration().text());
        }
        assertThat(told).hasSize(3).allMatch(text -> text.contains("This overwrites"));
        model.jumpToMeeting(-1);
        assertThat(place().moment().narration().text()).isEqualTo(told.get(2));
    }

    @Test
    void steppingLeadsOnIntoTheNextKernelAndTheBoardFollows() {
        enter(1);
        model.step(-1);
        settle();
        assertThat(place().kernel().title()).as("nothing lies before it").startsWith("Inside kernel1");

        model.jumpTo(END);
        model.step(1);
        settle();
        assertThat(place().kernel().title()).startsWith("Inside kernel2");
        assertThat(place().moment().number()).isZero();
        assertThat(place().moment().before().orElseThrow().groups())
                .singleElement()
                .satisfies(set -> assertThat(set.members().toList()).containsExactly(1, 2, 3, 4, 5, 6, 7));

        model.close();
        settle();
        assertThat(stepShown()).isEqualTo(2);
    }

    @Test
    void theTestsOfAllVerticesAreOneLaunch() {
        enter(shown().trace().outline().prepareStep() + 4);
        assertThat(place().kernel().title()).startsWith("Inside testing");
        assertThat(model.hasKernel(1)).isFalse();
        model.changeKernel(-1);
        settle();
        assertThat(place().kernel().title()).startsWith("Inside preparationLNandP");
    }

    @Test
    void playStopsAtTheResult() {
        enter(2);
        models.playback().speed().set(2048);
        model.jumpTo(place().moment().last() - 3);
        model.togglePlay();
        assertThat(place().isEnd()).isFalse();
        until(() -> !model.playing().getValue());
        assertThat(place().isEnd()).isTrue();
        assertThat(place().kernel().step().number()).isEqualTo(2);
    }

    @Test
    void predictKeepsShutWhatIsStillToCome() {
        models.playback().spoilersHidden().set(true);
        enter(2);
        assertThat(model.hasKernel(-1)).isTrue();
        assertThat(model.hasKernel(1)).isFalse();
    }

    @Test
    void theScheduleThatBreaksARunClaimsNoEquivalence() {
        open(TestGraphs.letters("ab ac"), Runs.CPU.withWhatIf(Optional.of(WhatIf.NO_BARRIER_2_3)));
        enter(shown().trace().outline().lastStep());
        model.jumpTo(END);
        assertThat(place().moment().narration().heading()).contains("a lost set");
        assertThat(place().moment().winners()).isEmpty();
    }

    @Test
    void theUserCanBreakARunAndTakeItBack() {
        open(TestGraphs.letters("ab ac"), Runs.CPU.withWhatIf(Optional.of(WhatIf.NO_BARRIER_2_3)));
        enter(shown().trace().outline().lastStep());
        model.toggleSteering();
        settle();
        for (int turn = 0; !place().isEnd(); turn++) {
            model.pick(turn % 2);
            settle();
        }
        assertThat(place().moment().narration().heading()).as("in step").contains("no harm");

        while (!place().kernel().picks().orElseThrow().isEmpty()) {
            model.takeBack();
            settle();
        }
        while (!place().isEnd()) {
            model.pick(place().kernel().lanes().waiting().size() == 2 ? 0 : 1);
            settle();
        }
        assertThat(place().moment().narration().text()).as("b, then c").contains("No arrow leads to b");
    }

    private void enter(int step) {
        models.stepLoader().show(step, false);
        settle();
        model = new LanesViewModel(models, step, false, ui::add);
        settle();
    }

    private Place place() {
        return model.place().getValue().orElseThrow();
    }
}
