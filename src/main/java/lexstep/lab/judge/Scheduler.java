package lexstep.lab.judge;

import lexstep.lab.interpreter.KernelLaunch;

/** Decides whose turn it is in each launch of a run. Threads that it leaves unfinished then run in turn. */
public interface Scheduler {
    /** This scheduler gives no turns, so that each thread runs to its end before the next begins. */
    Scheduler IN_TURN = (number, launch) -> {};

    /** This scheduler runs all threads together, as one warp would. */
    Scheduler IN_STEP = (number, launch) -> launch.inStep(launch.threads(), Integer.MAX_VALUE);

    /** Runs the threads of a run's launch; the first has the number 0. */
    void run(int number, KernelLaunch launch);
}
