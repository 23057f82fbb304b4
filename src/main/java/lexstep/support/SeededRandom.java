package lexstep.support;

import java.util.Random;
import java.util.random.RandomGenerator;

/** Repeatable randomness. {@link Random}'s sequence is fixed by its specification, so a seed means the same for good. */
public final class SeededRandom {
    private SeededRandom() {}

    /** The multiplier spreads small seeds, whose first draws would otherwise be alike. */
    public static Random seeded(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static void shuffle(int[] values, RandomGenerator random) {
        for (int i = values.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int swapped = values[i];
            values[i] = values[j];
            values[j] = swapped;
        }
    }
}
