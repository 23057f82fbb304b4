package lexstep.trace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceInUse;
import lexstep.graph.Graph;

/**
 * A run as a sequence of steps. A trace from {@code lexstep.runs.Traces} may be used by any thread, and only the
 * methods that say so, and {@link #close}, can block.
 */
public interface Trace extends AutoCloseable {
    Graph graph();

    /** Returns the wording of its graph, which takes a pass over all names to make. */
    VertexPhrases words();

    RunOutline outline();

    /** Returns the first step of the follow-up with the given key, if the run goes on to it. */
    default OptionalInt startOfFollowUp(String key) {
        return OptionalInt.empty();
    }

    /**
     * Returns a step, the same every time. It runs the algorithm as far as need be, which can take long.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; the trace stays usable
     * @throws lexstep.device.DeviceException if the device fails and no other may take over
     */
    Step step(int number);

    /** Returns what Predict asks before a step. It blocks and fails like {@link #step}. */
    default List<Question> questionsBefore(int number) {
        return outline().stageInfoAt(number).quiz().before(this, number);
    }

    /** Returns one of its steps as Predict shows it. */
    default Step veiled(Step step) {
        return outline().stageInfoAt(step.number()).quiz().veiled(step);
    }

    /** Tells whether a step is a launch of a kernel, whose threads can be watched. */
    boolean hasLanes(int number);

    /** Returns the memory at a step that {@linkplain #hasLanes is a launch}. It blocks and fails like {@link #step}. */
    LaunchMemory launchMemory(int number);

    /** Returns how many steps, from the start, the run has reached so far. */
    int reached();

    /** Returns the notable steps among those reached, in order. */
    List<Highlight> highlights();

    /** Returns the ties as they have fallen so far, with which a new trace repeats this one. */
    Winners winners();

    /** Returns the device, unless the algorithm is sequential. */
    Optional<DeviceInUse> device();

    /** Returns what every picture of this run must be marked with, if it is not a true run of the algorithm. */
    Optional<String> caveat();

    @Override
    void close();

    /** A notable step. */
    record Highlight(int step, Kind kind) {
        /** Why a step is notable. */
        public enum Kind {
            /** A set is parted into two that both have members. */
            SPLIT,
            REMOVAL,
            FIRST_FAILURE
        }
    }
}
