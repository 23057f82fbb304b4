package lexstep.ui.toolbar;

import lexstep.trace.Trace;
import lexstep.trace.run.FollowUp;

/**
 * The range of steps that a follow-up adds to a run or removes from it. It is used to move notes with their steps.
 *
 * @param start the first of them
 * @param gained how many they are; negative if they are removed
 * @param oldSize how many steps the run had before
 * @param verdict the step of the verdict, which comes before all follow-ups
 */
record StepShift(int start, int gained, int oldSize, int verdict) {
    /** Compares two runs that differ only in whether they have the follow-up. */
    static StepShift of(FollowUp followUp, Trace before, Trace after) {
        int oldSize = before.outline().size();
        int start = followUp.startIn(after).orElse(followUp.startIn(before).orElse(oldSize));
        return new StepShift(
                start,
                after.outline().size() - oldSize,
                oldSize,
                after.outline().verdictStep());
    }

    boolean removes(int step) {
        return step >= start && step < start - gained;
    }

    /** Returns the new number of a step. The steps that are gone are gathered at the verdict. */
    int placeOf(int step) {
        if (removes(step)) {
            return verdict;
        }
        return step < start || step >= oldSize ? step : step + gained;
    }
}
