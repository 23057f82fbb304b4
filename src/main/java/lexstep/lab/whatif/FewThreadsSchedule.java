package lexstep.lab.whatif;

import java.util.function.Consumer;
import lexstep.graph.Ints;
import lexstep.lab.interpreter.KernelLaunch;

/**
 * A schedule for a launch with any number of threads. Most of them run in lockstep, like one warp, which hides a
 * missing barrier. The few {@code outOfStep} threads run from start to end while the others wait at {@code line}.
 */
record FewThreadsSchedule(Ints outOfStep, int line) implements Consumer<KernelLaunch> {
    static final FewThreadsSchedule NONE = new FewThreadsSchedule(Ints.EMPTY, 0);

    @Override
    public void accept(KernelLaunch launch) {
        Ints warp = Ints.from(launch.threads().stream().filter(thread -> !outOfStep.contains(thread)));
        launch.inStep(warp, line);
        launch.finish(outOfStep);
        launch.inStep(warp, Integer.MAX_VALUE);
        launch.finish();
    }
}
