package lexstep.lab.whatif;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexstep.lab.interpreter.FaultKind;

/**
 * Why a run of edited kernels fails, in words.
 *
 * @param outcome what is wrong in the end, in a sentence
 * @param place where the first damage is done, such as "iteration 1, kernel2, line 38"
 * @param story how the damage comes about, and what it is
 * @param step the number of the run's broken step
 * @param kernel the kernel that does the damage
 * @param threads the names of the threads involved, by their line numbers in the edited file; empty if that kernel is
 *     not in the file
 * @param schedule the switches between threads that the failure needs, with one entry for each launch; empty if it
 *     fails even when the threads run one after another
 * @param race whether the damage goes away if the threads of the launch that does it run in another order
 * @param output what the threads print in this run
 */
public record Diagnosis(
        FaultKind kind,
        String outcome,
        String place,
        String story,
        int step,
        String kernel,
        Map<Integer, List<String>> threads,
        List<String> schedule,
        boolean race,
        List<PrintedLine> output) {
    /** Returns the whole explanation that the student reads. */
    public String message() {
        return outcome + " First damage: " + place + ". " + story;
    }

    /** Returns a sentence about the schedule if the fault is a race. Any other fault is not the schedule's doing. */
    public Optional<String> scheduleInWords() {
        if (!race) {
            return Optional.empty();
        }
        return Optional.of(
                schedule.isEmpty()
                        ? "This is a race. It shows when the threads run one after another, from the last to the first."
                        : "This is a race. Schedule: " + String.join("; ", schedule)
                                + ". Otherwise the threads run in turn, from the last to the first.");
    }
}
