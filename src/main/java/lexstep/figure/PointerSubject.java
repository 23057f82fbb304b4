package lexstep.figure;

/** The thing that the user points at when the mouse is over a {@link PointerTarget}. */
public sealed interface PointerSubject {
    /** A vertex, or its thread. */
    record Vertex(int number) implements PointerSubject {}

    /** A group of vertices in a search's data structure: a set, class, bucket or queue. */
    record Set(int id) implements PointerSubject {}

    /** A tab of the code panel, by its index. Each tab is one phase of the algorithm, such as a kernel. */
    record Phase(int tab) implements PointerSubject {}
}
