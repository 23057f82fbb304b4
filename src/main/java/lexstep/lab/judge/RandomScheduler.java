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

    private final SplittableRandom random;

    public RandomScheduler(long seed) {
        random = new SplittableRandom(seed);
    }

    @Override
    public void run(int number, KernelLaunch launch) {
        int[] threads = launch.threads().toArray();
        SeededRandom.shuffle(threads, random);
        switch (random.nextInt(6)) {
            case 0 -> {}
            case 1 -> inBursts(launch, threads, 2);
            case 2 -> inBursts(launch, threads, LONGEST_BURST);
            case 3 -> launch.inStep(Ints.wrap(threads), anyLine(launch.kernel().body()));
            case 4 -> launch.run(threads[threads.length - 1], 1 + random.nextInt(2 * LONGEST_BURST));
            default -> {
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
