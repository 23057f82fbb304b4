/**
 * Finds a place in the plane for each vertex.
 *
 * <p>The force layout draws each component with low {@code StressLayout}, will {@code EvenSpreading} a large one over the panel,
 * and lets {@code Annealing} anneal its {@code DrawingPenalty} away; {@code ComponentPacking} then sets the components side by side. All
 * randomness is seeded and all arithmetic is exactly specified, so every JVM draws the same picture.
 *
 * <p>GraphStream's SpringBox repeats when seeded, but knows nothing of discs or edges: on the karate club its closest
 * vertices are half as far apart, and edges run through some twenty discs, where here they run through none.
 */
package lexstep.layout;
