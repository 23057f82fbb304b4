package lexstep.lab.whatif;

import java.util.function.Consumer;
import lexstep.graph.Ints;
import lexstep.lab.interpreter.KernelLaunch;

/**
 * A schedule for a launch with any number of threads. They run as one warp, which hides a missing barrier, but for a
 * few: those run from start to end when the others have got to a line.
 */
record FewThreadsSchedule(Ints strays, int line) implements Consumer<KernelLaunch> {
    static final FewThreadsSchedule NONE = new FewThreadsSchedule(Ints.EMPTY, 0);

    @Override
    public void accept(KernelLaunch launch) {
        Ints warp = Ints.from(launch.threads().stream().filter(thread -> !strays.contains(thread)));
        launch.inStep(warp, line);
        launch.finish(strays);
        launch.inStep(warp, Integer.MAX_VALUE);
        launch.finish();
    }
}
