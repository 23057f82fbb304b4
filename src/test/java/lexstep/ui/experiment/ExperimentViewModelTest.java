package lexstep.ui.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import lexstep.device.DeviceChoice;
import lexstep.experiment.ExperimentPlan;
import lexstep.experiment.Results;
import lexstep.graph.Generators.Kind;
import lexstep.ui.ViewModelTestBase;
import lexstep.ui.model.Notices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentViewModelTest extends ViewModelTestBase {
    static final ExperimentPlan TINY = new ExperimentPlan(
            List.of(new ExperimentPlan.Case(Kind.CLIQUE, 30), new ExperimentPlan.Case(Kind.TREE, 50)),
            DeviceChoice.CPU,
            Duration.ZERO,
            1);

    /** Far more graphs than a test waits for. */
    static final ExperimentPlan ENDLESS = new ExperimentPlan(
            Collections.nCopies(100_000, new ExperimentPlan.Case(Kind.TREE, 300)), DeviceChoice.CPU, Duration.ZERO, 1);

    @Test
    void cancellingKeepsWhatWasMeasuredAndANewRunReplacesIt() {
        ExperimentViewModel model = new ExperimentViewModel(models, ui::add);
        model.start(ENDLESS);
        until(() -> model.results().getValue().isPresent());
        assertThat(model.progress().getValue().doubleValue()).isStrictlyBetween(0.0, 1.0);
        assertThat(model.status().getValue()).isEqualTo("Tree, N = 300…");
        model.cancel();
        settle();
        assertThat(model.status().getValue()).isEqualTo("Stopped before the end.");
        assertThat(model.results().getValue().orElseThrow().rows()).isNotEmpty();

        model.start(TINY);
        settle();
        assertThat(model.status().getValue()).isEqualTo("Measured 2 graphs.");
        assertThat(model.results().getValue().orElseThrow().rows())
                .extracting(Results.Row::vertices)
                .containsExactly(30, 50);
    }

    @Test
    void aFileThatCannotBeWrittenIsReportedAndTheResultsStay(@TempDir Path folder) {
        ExperimentViewModel model = new ExperimentViewModel(models, ui::add);
        model.start(TINY);
        settle();
        model.save(folder.resolve("missing/results.csv"));
        settle();
        assertThat(models.notices().shown()).extracting(Notices.Notice::kind).containsExactly(Notices.Kind.ERROR);
        assertThat(model.results().getValue()).isPresent();
        models.notices().shown().clear();
    }
}
