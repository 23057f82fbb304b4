package lexstep.trace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceInUse;
import lexstep.graph.Graph;

/**
 * A run of an algorithm as a numbered sequence of {@link Step}s, which are computed when they are first asked for. Any
 * thread may use it. Only the methods that say so, and {@link #close}, can block.
 */
public interface Trace extends AutoCloseable {
    Graph graph();

    /** Returns the phrase maker for this graph. It is shared because making one takes a pass over all the names. */
    VertexPhrases words();

    RunOutline outline();

    /** Returns the first step of the follow-up with the given key, if the run goes on to it. */
    default OptionalInt startOfFollowUp(String key) {
        return OptionalInt.empty();
    }

    /**
     * Returns a step, which is the same on every call. It runs the algorithm as far as needed, so it can block for
     * long.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; the trace stays usable
     * @throws lexstep.device.DeviceException if the device fails and no other may take over
     */
    Step step(int number);

    /** Returns what Predict asks before a step. It blocks and fails like {@link #step}. */
    default List<Question> questionsBefore(int number) {
        return outline().stageInfoAt(number).quiz().before(this, number).stream()
                .map(question -> question.withRuleOf(step(number)))
                .toList();
    }

    /** Returns one of its steps as Predict shows it. */
    default Step withoutSpoilers(Step step) {
        return outline().stageInfoAt(step.number()).quiz().withoutSpoilers(step);
    }

    /** Tells whether a step is a launch of a kernel, whose threads can be watched. */
    boolean hasLanes(int number);

    /** Returns the memory at a step that {@linkplain #hasLanes is a launch}. It blocks and fails like {@link #step}. */
    LaunchMemory launchMemory(int number);

    /** Returns how many steps, from the start, the run has reached so far. */
    int reached();

    /** Returns the notable steps among those reached, in order. */
    List<Highlight> highlights();

    /** Returns the winners of the ties so far. A new trace that is given them repeats this one. */
    Winners winners();

    /** Returns the device, unless the algorithm is sequential. */
    Optional<DeviceInUse> device();

    /** Returns the warning that every picture of this run must carry, if it is not a true run of the algorithm. */
    Optional<String> caveat();

    @Override
    void close();

    /** A notable step, which the timeline marks. */
    record Highlight(int step, Kind kind) {
        /** Why a step is notable. */
        public enum Kind {
            /** A set is split into two that both have members. */
            SPLIT,
            REMOVAL,
            FIRST_FAILURE
        }
    }
}
