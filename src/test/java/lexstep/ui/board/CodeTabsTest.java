package lexstep.ui.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lexstep.lesson.Sample;
import lexstep.lesson.Samples;
import lexstep.runs.Traces;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import org.junit.jupiter.api.Test;

class CodeTabsTest {
    @Test
    void aPillLeadsToAStepThatLightsItIfThereIsOneAndStaysInItsIteration() {
        for (Sample sample : Samples.all()) {
            try (Trace trace = Traces.open(
                    sample.lesson().graph(), sample.lesson().options().withDevice(Runs.CPU.device()))) {
                List<Step> steps = Runs.steps(trace);
                steps.forEach(step -> assertPillsLeadToTheirSteps(sample.title(), trace, steps, step));
            }
        }
    }

    private static void assertPillsLeadToTheirSteps(String title, Trace trace, List<Step> steps, Step step) {
        for (int tab = 0; tab < step.code().tabs().size(); tab++) {
            int wanted = tab;
            List<Step> highlighted = steps.stream()
                    .filter(other -> other.code().tabs().equals(step.code().tabs())
                            && other.code().tab() == wanted)
                    .toList();
            List<Step> near = highlighted.stream()
                    .filter(other -> other.iteration() == step.iteration())
                    .toList();
            if (tab != step.code().tab() && !highlighted.isEmpty()) {
                assertThat(CodeTabs.stepOf(tab, step, trace).orElse(-1))
                        .as("%s, pill %d from step %d", title, tab, step.number())
                        .isIn((near.isEmpty() ? highlighted : near)
                                .stream().map(Step::number).toList());
            }
        }
    }
}
