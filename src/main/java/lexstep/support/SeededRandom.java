package lexstep.support;

import java.util.Random;
import java.util.random.RandomGenerator;

/**
 * Random numbers that a seed fixes for good, on every platform. This is the generator that the documentation of
 * {@link Random} specifies. It is written out here because a compiler for the browser may bring a {@code Random} that
 * draws other numbers. The core may only draw with the three public methods below. It is not for use by several threads.
 */
public final class SeededRandom extends Random {
    // The state is a number of 48 bits, and each draw replaces it by state × MULTIPLIER + INCREMENT.
    private static final int STATE_BITS = 48;
    private static final long STATE_MASK = (1L << STATE_BITS) - 1;
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;

    /** A double has 53 binary digits, which take two draws. */
    private static final int HIGH_DIGITS = 26;

    private static final int LOW_DIGITS = 27;

    /** This is 2⁶⁴ divided by the golden ratio. Multiplying by it sends neighbouring numbers far apart. */
    private static final long SEED_SPREADER = 0x9E3779B97F4A7C15L;

    private long state;

    /** Makes a generator that draws what {@code new Random(seed)} draws on the JVM. */
    public SeededRandom(long seed) {
        super(seed);
        state = (seed ^ MULTIPLIER) & STATE_MASK;
    }

    /** Makes the generator for a seed that a user gave. Small seeds are spread, or their first draws would be alike. */
    public static Random seeded(long seed) {
        return new SeededRandom(seed * SEED_SPREADER);
    }

    /** Puts the values into a random order, in which every order is as likely as any other. */
    public static void shuffle(int[] values, RandomGenerator random) {
        for (int i = values.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int swapped = values[i];
            values[i] = values[j];
            values[j] = swapped;
        }
    }

    @Override
    protected int next(int bits) {
        state = (state * MULTIPLIER + INCREMENT) & STATE_MASK;
        return (int) (state >>> (STATE_BITS - bits));
    }

    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("The bound must be positive, and is " + bound);
        }
        if (Integer.bitCount(bound) == 1) {
            // The low bits of this generator repeat soonest, so a power of two takes the high ones.
            return (int) (((long) bound * next(Integer.SIZE - 1)) >> (Integer.SIZE - 1));
        }
        while (true) {
            int drawn = next(Integer.SIZE - 1);
            int remainder = drawn % bound;
            // A draw from the last, incomplete block of remainders would favour the small ones, so it is repeated.
            if (drawn - remainder <= Integer.MAX_VALUE - (bound - 1)) {
                return remainder;
            }
        }
    }

    @Override
    public long nextLong() {
        long high = next(Integer.SIZE);
        return (high << Integer.SIZE) + next(Integer.SIZE);
    }

    @Override
    public double nextDouble() {
        long high = next(HIGH_DIGITS);
        return (double) ((high << LOW_DIGITS) + next(LOW_DIGITS)) / (double) (1L << (HIGH_DIGITS + LOW_DIGITS));
    }
}
