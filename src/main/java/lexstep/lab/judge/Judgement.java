package lexstep.lab.judge;

import java.util.Locale;
import java.util.Optional;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;

/**
 * What testing a program showed.
 *
 * @param graphs how many graphs were tried
 * @param schedules how many runs were made on them, each under a schedule of its own
 * @param allUpTo every labelled graph of up to so many vertices was among them
 * @param largest the most vertices of any
 * @param counterexample the smallest graph that was found to break it
 */
public record Judgement(int graphs, int schedules, int allUpTo, int largest, Optional<Counterexample> counterexample) {
    /** A graph, and the ties that name the vertex to start from. */
    public record Counterexample(Graph graph, Ties ties) {}

    /** Tells whether the test got through all the labelled graphs that it means to try. */
    public boolean isComplete() {
        return allUpTo == Judge.EXHAUSTIVE;
    }

    /** Says what was tried, and how little a pass means. */
    public String tried() {
        String sizes = !isComplete()
                ? "the kernels take so many steps that the test stopped among those of " + largest + " vertices"
                : "all labelled graphs of up to " + allUpTo + " vertices, and larger ones of up to " + largest;
        return String.format(
                Locale.ROOT,
                "No fault in %,d schedules on %,d graphs: %s. This is no proof: another schedule or a larger graph may still break it.",
                schedules,
                graphs,
                sizes);
    }
}
