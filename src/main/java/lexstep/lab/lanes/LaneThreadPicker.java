package lexstep.lab.lanes;

import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.pick;

import java.util.Arrays;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.trace.Narration;
import lexstep.trace.VertexPhrases;

/** Picks the threads that get a lane, and introduces them. */
public final class LaneThreadPicker {

    private LaneThreadPicker() {}

    /** Takes one thread of each role, and then fills the lanes role by role, so that as many rivals as possible can win. */
    public static Ints of(Ints... roles) {
        IntStream firsts =
                Arrays.stream(roles).flatMapToInt(role -> role.stream().limit(1));
        IntStream more = Arrays.stream(roles).flatMapToInt(role -> role.stream().limit(ThreadLanes.MOST_THREADS));
        return Ints.from(IntStream.concat(firsts, more)
                .distinct()
                .limit(ThreadLanes.MOST_THREADS)
                .sorted());
    }

    /** Says who is shown, of how many threads that have work to do. */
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
                            : " " + count(unseen, "more thread", "more threads") + pick(unseen, " runs", " run")
                                    + " out of sight.");
        });
    }
}
