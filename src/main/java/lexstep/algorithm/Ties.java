package lexstep.algorithm;

import java.util.OptionalInt;
import lexstep.support.SeededRandom;

/**
 * How a search picks among equally good vertices.
 *
 * @param rule what decides a tie
 * @param seed the seed of {@link Rule#RANDOM}
 * @param start the first vertex; if absent, the rule picks it
 * @param winners ties that are settled beforehand, whatever the rule
 */
public record Ties(Rule rule, long seed, OptionalInt start, Winners winners) {
    /** The lowest vertex starts and wins every tie. */
    public static final Ties LOWEST = new Ties(Rule.LOWEST, 0, OptionalInt.empty(), Winners.NONE);

    /** What decides a tie. */
    public enum Rule {
        /** The vertex with the lowest number. */
        LOWEST,
        /** The first vertex in a seeded shuffle of all vertices. */
        RANDOM,
        /** Whichever thread's write survives. */
        RACE
    }

    public Ties withRule(Rule newRule, long newSeed) {
        return new Ties(newRule, newSeed, start, winners);
    }

    public Ties withStart(OptionalInt newStart) {
        return new Ties(rule, seed, newStart, winners);
    }

    public Ties withWinners(Winners newWinners) {
        return new Ties(rule, seed, start, newWinners);
    }

    /** Returns each vertex's priority, a permutation of 0 … n − 1. The smaller priority wins a tie. */
    public int[] priorities(int n) {
        int[] priority = new int[n];
        for (int v = 0; v < n; v++) {
            priority[v] = v;
        }
        if (rule == Rule.RANDOM) {
            SeededRandom.shuffle(priority, SeededRandom.seeded(seed));
        }
        return priority;
    }
}
