package lexstep.device;

import lexstep.graph.Ints;

/** What {@code preparationLNandP} and {@code testing} left on the device. */
public interface PeoMemory {
    /** Returns {@code flag}: whether the order is a perfect elimination order. */
    boolean flag();

    /** Returns {@code p[x]}, the latest of x's left neighbours, or {@code Graph.NONE}. */
    int parent(int x);

    /** Returns the left neighbour of x that made thread x fail, because the parent lacks it, or {@code Graph.NONE}. */
    int failedOn(int x);

    /** Returns {@code LN[x]} in ascending order. This copies one row from the device. */
    Ints leftNeighbours(int x);
}
