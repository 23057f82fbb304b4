package lexstep.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.testing.TestGraphs;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import lexstep.ui.ViewModelTestBase;
import lexstep.ui.model.Job;
import org.junit.jupiter.api.Test;

class CompareViewModelTest extends ViewModelTestBase {
    private static final RunOptions ON_CPU = RunOptions.DEFAULT.withDevice(DeviceChoice.CPU);

    @Test
    void startsWithTheOpenRunWithoutItsFaultAndKeepsThePlaceWhenASideChanges() {
        CompareViewModel model = compare(ON_CPU.withWhatIf(Optional.of(WhatIf.values()[0])));
        assertThat(model.options(0).getValue()).isEqualTo(ON_CPU);
        assertThat(model.options(1).getValue().algorithm()).isEqualTo(Algorithm.PARTITION);
        model.jumpTo(5);
        model.choose(1, Algorithm.MCS);
        settle();
        assertThat(now(model).narration().text()).startsWith("Parallel LexBFS visits g. MCS visits e.");
    }

    @Test
    void theLastOfManyWishesWinsAndStaysWithinTheRun() {
        CompareViewModel model = compare(ON_CPU);
        IntStream.range(0, 20).forEach(press -> model.step(1));
        model.step(-1);
        settle();
        assertThat(now(model).number()).isEqualTo(8);
    }

    @Test
    void playsToTheEndAndThenFromTheStart() {
        CompareViewModel model = compare(ON_CPU);
        models.playback().speed().set(256);
        model.togglePlay();
        until(() -> !model.playing().getValue());
        assertThat(now(model).number()).isEqualTo(9);
        model.togglePlay();
        until(() -> now(model).number() == 0);
        assertThat(model.playing().getValue()).isTrue();
    }

    @Test
    void eachSideHasItsOwnTiesAndOnlyKernelsRace() {
        CompareViewModel model = compare(ON_CPU);
        model.choose(0, Ties.Rule.RANDOM);
        model.choose(1, Ties.Rule.RANDOM);
        settle();
        assertThat(now(model).firstDifference()).isPresent();
        model.copyTiesTo(1);
        settle();
        assertThat(now(model).firstDifference()).isEmpty();
        model.choose(0, Ties.Rule.RACE);
        model.copyTiesTo(1);
        assertThat(model.options(1).getValue().ties().rule()).isEqualTo(Ties.Rule.LOWEST);
    }

    @Test
    void cancelledRunsAreSaidToBeStoppedAndCanBeStartedAgain() {
        CompareViewModel model = compare(ON_CPU);
        model.choose(1, Algorithm.BFS);
        assertThat(model.stopped().getValue()).isFalse();
        models.jobs().running().forEach(Job::cancel);
        settle();
        model.step(1);
        assertThat(model.stopped().getValue()).isTrue();
        model.choose(1, Algorithm.BFS);
        settle();
        assertThat(model.stopped().getValue()).isFalse();
        assertThat(now(model).costs().get(1).algorithm()).isEqualTo(Algorithm.BFS);
    }

    private CompareViewModel compare(RunOptions options) {
        open(TestGraphs.firstSample(), options);
        CompareViewModel model = new CompareViewModel(models, ui::add);
        settle();
        return model;
    }

    private static StepPair now(CompareViewModel model) {
        return model.shown().getValue().orElseThrow();
    }
}
