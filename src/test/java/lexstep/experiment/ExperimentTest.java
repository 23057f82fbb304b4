package lexstep.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceException;
import lexstep.experiment.Experiment.Progress;
import lexstep.experiment.ExperimentPlan.Case;
import lexstep.experiment.Implementation.Run;
import lexstep.experiment.Results.Row;
import lexstep.experiment.Results.Timing;
import lexstep.graph.Generators.Kind;
import lexstep.hardware.CandidateDevice;
import lexstep.testing.Needs;
import org.junit.jupiter.api.Test;

class ExperimentTest {
    private static final ExperimentPlan TINY = new ExperimentPlan(
            List.of(new Case(Kind.CLIQUE, 30), new Case(Kind.DENSE, 40), new Case(Kind.TREE, 50)),
            DeviceChoice.CPU,
            Duration.ZERO,
            1);

    @Test
    void measuresEveryGraphOnEveryRunner() throws IOException {
        List<Progress> progress = new ArrayList<>();
        List<Row> rows = Experiment.run(TINY, progress::add).rows();
        assertThat(rows).extracting(Row::chordal).containsExactly(true, false, true);
        assertThat(rows.get(0).edges()).isEqualTo(30 * 29 / 2);
        for (Row row : rows) {
            assertThat(row.timings()).extracting(Timing::id).containsExactly("partition", "cpu");
            assertThat(row.timings())
                    .allMatch(timing -> timing.runs() == 3 && timing.wholeMillis() > timing.aloneMillis());
        }
        assertThat(progress).extracting(Progress::fraction).isSorted().allMatch(fraction -> fraction < 1);
        assertThat(progress.get(3).task()).isEqualTo("Tree, N = 50");
        assertThat(progress.get(3).soFar().rows()).isEqualTo(rows.subList(0, 2));
    }

    @Test
    void openClRunsThePapersKernelsAndTheTunedOnes() throws IOException {
        Needs.that(
                CandidateDevice.of(DeviceChoice.OPENCL).get(0).probe() instanceof CandidateDevice.Usable,
                "an OpenCL device");
        Row clique = Experiment.run(TINY.withDevice(DeviceChoice.OPENCL), progress -> {})
                .rows()
                .get(0);

        assertThat(clique.devices()).extracting(Timing::id).containsExactly("opencl", "opencl-tuned");
        int peoTest = 2;
        assertThat(clique.devices())
                .extracting(timing -> timing.traffic().orElseThrow().launches())
                .containsExactly(4 * clique.vertices() + peoTest, 1 + peoTest);
    }

    @Test
    void stopsAtADeviceThatDisagrees() {
        Implementation gullible = new Implementation(
                "cuda",
                "A faulty GPU",
                true,
                100,
                graph -> new Run(Implementation.PARTITION.test().apply(graph).order(), true, 1, 2, Optional.empty()));
        assertThatThrownBy(() ->
                        Experiment.run(TINY, List.of(Implementation.PARTITION, gullible), List.of(), progress -> {}))
                .isInstanceOf(DeviceException.class)
                .hasMessage("Dense, N = 40: cuda on A faulty GPU disagrees with partition refinement.");
    }

    @Test
    void leavesOutWhatDoesNotFitADevice() throws IOException {
        Implementation small = new Implementation("cuda", "a small GPU", true, 45, Implementation.PARTITION.test());
        Results results = Experiment.run(TINY, List.of(Implementation.PARTITION, small), List.of(), progress -> {});
        assertThat(results.rows()).extracting(row -> row.devices().size()).containsExactly(1, 1, 0);
        assertThat(results.notes()).containsExactly("Tree, N = 50 is too large for cuda on a small GPU.");
    }

    @Test
    void anInterruptCancelsIt() {
        try {
            assertThatThrownBy(() -> Experiment.run(TINY, progress -> {
                        if (progress.fraction() > 0) {
                            Thread.currentThread().interrupt();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theFullPlanIsThePapers() {
        assertThat(ExperimentPlan.FULL.cases())
                .hasSize(14)
                .startsWith(new Case(Kind.CLIQUE, 1000), new Case(Kind.CLIQUE, 2000));
        assertThat(ExperimentPlan.FULL.cases().subList(9, 14)).allMatch(each -> each.vertices() == 10_000);
    }
}
