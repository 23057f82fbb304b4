package lexstep.lab.lanes;

import lexstep.device.LexBfsMemory;
import lexstep.device.McsMemory;
import lexstep.device.PeoMemory;
import lexstep.trace.LaunchMemory;
import lexstep.trace.Step;
import lexstep.trace.Trace;

/** Looks inside a step: it runs the step's kernel again in the interpreter, starting from the device's memory. */
public final class Lanes {
    private Lanes() {}

    /** A run whose kernels are changed, and that therefore simulates its launches itself. */
    public interface Source {
        ThreadLanes lanes(int number, long seed);
    }

    /**
     * Simulates the launch of a step that {@linkplain Trace#hasLanes has lanes}. Each seed gives a schedule of its own. It
     * blocks and fails like {@link Trace#step}.
     */
    public static ThreadLanes of(Trace trace, int number, long seed) {
        if (trace instanceof Source changed) {
            return changed.lanes(number, seed);
        }
        Step step = trace.step(number);
        return trace.launchMemory(number).match(new LaunchMemory.Cases<>() {
            @Override
            public ThreadLanes lexBfs(LexBfsMemory before) {
                return new LexBfsLanes(trace.graph(), trace.words(), step, before).shuffled(seed);
            }

            @Override
            public ThreadLanes mcs(McsMemory before, McsMemory after) {
                return new McsLanes(trace.graph(), trace.words(), step, before, after).shuffled(seed);
            }

            @Override
            public ThreadLanes peoTest(PeoMemory after) {
                PeoLanes lanes = new PeoLanes(trace.graph(), trace.words(), step.order(), after);
                return step.diagram()
                        .asTested()
                        .map(test -> lanes.testing(test.vertex(), seed))
                        .orElseGet(() -> lanes.preparation(seed));
            }
        });
    }
}
