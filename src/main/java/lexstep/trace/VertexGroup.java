package lexstep.trace;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lexstep.graph.Ints;

/**
 * A group of vertices in a search's data structure: a label set, a class, a bucket or a queue.
 *
 * @param id a number that stays the same for the group's whole life. For a set on a device, it is the index of its
 *     memory cell.
 * @param name a name such as "S3", numbered in the order in which sets are made; empty if the group is called by its
 *     rank
 * @param cell the id as a cell of the device's memory, such as "[b][c]"; empty without a device
 * @param rank what the members have in common
 * @param members its vertices, in the order in which to draw them
 * @param shade the number of its colour, below {@link #SHADES}. It differs from those of the groups beside it, and from
 *     all others while a colour is unused. Shade 0, which is grey, is only for the vertices that the search has not
 *     reached.
 * @param counter its {@code counter} cell, if the algorithm has one
 * @param next the id of the group that its arrow points to, or {@link #NONE} for NULL
 * @param status what is happening to it
 * @param losers the cells that other threads have just offered for this new set, and that lost the race to be linked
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
        Status status,
        List<String> losers) {
    /** The id that refers to no group. */
    public static final int NONE = -1;

    /** How many colours groups can have. */
    public static final int SHADES = 7;

    /** Returns the group without what only a device has: its memory cell, its counter and the race to link it. */
    VertexGroup withoutDevice() {
        return new VertexGroup(id, name, "", rank, members, shade, OptionalInt.empty(), next, status, List.of());
    }

    /** What the members of a group have in common. */
    public sealed interface Rank {
        /** A LexBFS label. It is computed only when it is shown, because all labels together can have O(M) numbers. */
        record Label(Supplier<Ints> numbers) implements Rank {}

        /** The number of visited neighbours. */
        record Weight(int count) implements Rank {}

        /** Anything else, such as "queue". */
        record Named(String text) implements Rank {}
    }

    /** What is happening to a group. */
    public enum Status {
        PLAIN,
        /** The group was split off the group before it in this iteration. */
        NEW,
        /** The algorithm has found the group to be empty, but it is still linked. */
        EMPTY,
        /** This step has unlinked the group. It is still listed in its old place, so that it can be seen to go. */
        REMOVED,
        /** The group has members, but a faulty kernel has left no link that leads to it. */
        LOST
    }
}
