package lexstep.lab.judge;

import java.util.SplittableRandom;
import lexstep.graph.Ints;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.support.SeededRandom;

/**
 * Picks a style for each launch. Single random steps alone would rarely let one thread get far ahead, which is what
 * most races need.
 */
public final class RandomScheduler implements Scheduler {
    private static final int MOST_TURNS_A_THREAD = 60;
    private static final int LONGEST_BURST = 12;

    private static final Style[] STYLES = Style.values();

    private final SplittableRandom random;

    /** How a launch begins. Whatever is left of the threads then runs in a random order, one thread after another. */
    private enum Style {
        ONE_AFTER_ANOTHER,
        SHORT_BURSTS,
        LONG_BURSTS,
        IN_STEP_UP_TO_A_LINE,
        ONE_HEAD_START,
        HEAD_STARTS_FOR_ALL
    }

    public RandomScheduler(long seed) {
        random = new SplittableRandom(seed);
    }

    @Override
    public void run(int number, KernelLaunch launch) {
        int[] threads = launch.threads().toArray();
        SeededRandom.shuffle(threads, random);
        switch (STYLES[random.nextInt(STYLES.length)]) {
            case ONE_AFTER_ANOTHER -> {}
            case SHORT_BURSTS -> inBursts(launch, threads, 2);
            case LONG_BURSTS -> inBursts(launch, threads, LONGEST_BURST);
            case IN_STEP_UP_TO_A_LINE ->
                launch.inStep(Ints.wrap(threads), anyLine(launch.kernel().body()));
            case ONE_HEAD_START -> launch.run(threads[threads.length - 1], 1 + random.nextInt(2 * LONGEST_BURST));
            case HEAD_STARTS_FOR_ALL -> {
                for (int thread : threads) {
                    launch.run(thread, random.nextInt(2 * LONGEST_BURST));
                }
                SeededRandom.shuffle(threads, random);
            }
        }
        launch.finish(Ints.wrap(threads));
    }

    private int anyLine(CompiledFunction.Body body) {
        return random.nextInt(body.firstLine(), body.lastLine() + 1) + 1;
    }

    private void inBursts(KernelLaunch launch, int[] threads, int longest) {
        int open = threads.length;
        for (int turn = 0; open > 0 && turn < MOST_TURNS_A_THREAD * threads.length; turn++) {
            int index = random.nextInt(open);
            int thread = threads[index];
            launch.run(thread, 1 + random.nextInt(longest));
            if (launch.isDone(thread)) {
                threads[index] = threads[--open];
                threads[open] = thread;
            }
        }
    }
}
