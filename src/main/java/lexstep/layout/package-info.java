/**
 * Finds a place in the plane for each vertex. Start at {@link lexstep.layout.Layouts}.
 *
 * <p>The force layout handles each connected component separately. {@code StressLayout} first places the vertices so
 * that their distances match those in the graph. {@code EvenSpreading} spreads a large component over the panel. {@code
 * Annealing} then makes small moves that lower the {@code DrawingPenalty}. Last, {@code ComponentPacking} places the
 * components side by side. All randomness is seeded and all arithmetic is exactly specified, so every JVM draws the
 * same picture.
 *
 * <p>GraphStream's SpringBox layout is also repeatable when seeded, but it does not keep discs apart or clear of edges.
 * On Zachary's karate club graph, its closest vertices are half as far apart as here, and its edges run through about
 * twenty discs, where here they run through none.
 */
package lexstep.layout;
