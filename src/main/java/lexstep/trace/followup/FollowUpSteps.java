package lexstep.trace.followup;

import java.util.List;
import java.util.function.Supplier;
import lexstep.trace.FollowUpResult;
import lexstep.trace.Stage;

/**
 * A follow-up as a part of one run.
 *
 * @param stages the stages that show it, of which there is at least one
 * @param result what those stages arrive at. The run asks for it at their last step, and attaches it to that step for
 *     the {@code trace} command and the worksheet to print.
 */
public record FollowUpSteps(List<Stage> stages, Supplier<FollowUpResult> result) {
    public FollowUpSteps {
        if (stages.isEmpty()) {
            throw new IllegalArgumentException("a follow-up needs a stage to show its result");
        }
        stages = List.copyOf(stages);
    }
}
