package lexstep.figure;

/** What a {@link PointerTarget} stands for. */
public sealed interface PointerSubject {
    /** A vertex, or its thread. */
    record Vertex(int number) implements PointerSubject {}

    /** A set, class, bucket or queue. */
    record Set(int id) implements PointerSubject {}

    /** One of the phases that take turns in the code panel, such as a kernel, by its place among them. */
    record Phase(int tab) implements PointerSubject {}
}
