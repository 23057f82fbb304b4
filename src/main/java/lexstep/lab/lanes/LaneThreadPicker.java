package lexstep.lab.lanes;

import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.Arrays;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.trace.Narration;
import lexstep.trace.VertexPhrases;

/** Chooses the few threads that get a lane, and writes the narration that introduces them. */
public final class LaneThreadPicker {

    private LaneThreadPicker() {}

    /**
     * Chooses from groups of threads, the most interesting group first. It takes one thread of each group, and then
     * fills the remaining lanes group by group, so that as many rivals in a race as possible are shown.
     */
    public static Ints of(Ints... groups) {
        IntStream firsts =
                Arrays.stream(groups).flatMapToInt(group -> group.stream().limit(1));
        IntStream more =
                Arrays.stream(groups).flatMapToInt(group -> group.stream().limit(ThreadLanes.MOST_THREADS));
        return Ints.from(IntStream.concat(firsts, more)
                .distinct()
                .limit(ThreadLanes.MOST_THREADS)
                .sorted());
    }

    /** Says which threads are shown, out of the given number of threads that have work to do. */
    public static Narration introduce(VertexPhrases words, String kernel, Ints shown, int threads) {
        return words.narrate("Inside " + kernel, w -> {
            if (shown.isEmpty()) {
                return "No thread is active any more, so this launch touches nothing.";
            }
            if (threads == 1) {
                return "Only the thread of " + w.names(shown) + " has work to do, so there is just one schedule.";
            }
            int unseen = threads - shown.size();
            return "The threads of " + w.names(shown) + " take turns in a random order, one memory access at a time."
                    + (unseen == 0
                            ? " A GPU may pick any such order."
                            : " " + count(unseen, "more thread", "more threads")
                                    + singularOrPlural(unseen, " runs", " run") + " out of sight.");
        });
    }
}
