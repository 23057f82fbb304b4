package lexstep.lab.whatif;

import java.util.List;
import java.util.Map;
import lexstep.lab.interpreter.FaultKind;

/**
 * Why a run of edited kernels fails, in words.
 *
 * @param outcome what is wrong in the end, in a sentence
 * @param place where the first damage is done, such as "iteration 1, kernel2, line 38"
 * @param story how it is done, and what it is
 * @param step the number of the run's broken step
 * @param kernel the kernel that does it
 * @param threads the names of the threads involved, by their lines in the edited file; none if that kernel is not in it
 * @param schedule the turns that the failure needs, one entry a launch; none if it fails with the threads in turn
 */
public record Diagnosis(
        FaultKind kind,
        String outcome,
        String place,
        String story,
        int step,
        String kernel,
        Map<Integer, List<String>> threads,
        List<String> schedule) {
    /** Returns all that a student is told. */
    public String message() {
        return outcome + " First damage: " + place + ". " + story;
    }

    /** Says which schedule it takes. */
    public String scheduleInWords() {
        return schedule.isEmpty()
                ? "It needs no switch: the threads run in turn, from the last to the first."
                : "Schedule: " + String.join("; ", schedule)
                        + ". Otherwise the threads run in turn, from the last to the first.";
    }
}
