package lexstep.trace;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lexstep.graph.Ints;

/**
 * Vertices that a search holds together: a label set, a class, a bucket or a queue.
 *
 * @param id the same for the group's whole life; for a set on a device, its cell
 * @param name such as "S3": sets are numbered as they are made. Empty if its rank is its name
 * @param cell the id as a cell of the device's memory, such as "[b][c]"; empty without a device
 * @param rank what the members have in common
 * @param members in the order to draw them
 * @param shade its colour, below {@link #SHADES}: never that of a neighbour, nor another's while one is free, and 0
 *     (grey) only for the group of vertices that the search has not reached
 * @param counter its {@code counter} cell, if the algorithm has one
 * @param next the id of the group that its arrow points to, or {@link #NONE} for NULL
 * @param fate what is happening to it
 * @param losers the cells of the offers that have just lost the race to be this one
 */
public record VertexGroup(
        int id,
        String name,
        String cell,
        Rank rank,
        Ints members,
        int shade,
        OptionalInt counter,
        int next,
        Fate fate,
        List<String> losers) {
    /** Stands where there is no group. */
    public static final int NONE = -1;

    /** How many colours groups can have. */
    public static final int SHADES = 7;

    /** What the members of a group have in common. */
    public sealed interface Rank {
        /** A LexBFS label, worked out when it is looked at, since all of them together can take O(M). */
        record Label(Supplier<Ints> numbers) implements Rank {}

        /** The number of visited neighbours. */
        record Weight(int count) implements Rank {}

        /** Anything else, such as "queue". */
        record Named(String text) implements Rank {}
    }

    /** What is happening to a group. */
    public enum Fate {
        PLAIN,
        /** Made in this iteration, out of the group before it. */
        NEW,
        /** Known to have no members, but still linked. */
        EMPTY,
        /** Unlinked by this very step: listed where it was, but no longer part of the structure. */
        REMOVED,
        /** Has members, but a faulty kernel left no way to reach it. */
        LOST
    }
}
