package lexstep.trace.parallel;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.device.McsMemory;
import lexstep.graph.Ints;
import lexstep.trace.Narration;
import lexstep.trace.VertexPhrases;

/** Tells a launch of parallel MCS in vertices and weights alone, as the Algorithm view needs it. */
record McsAlgorithmNarration(int n, int iteration, int current, McsMemory memory) {
    Narration narration(VertexPhrases words, int kernel) {
        return switch (kernel) {
            case 0 -> words.narrate("Start · maximum cardinality search", this::start);
            case 1 -> words.narrate(words.heading(iteration, "visit and count"), this::visit);
            case 2 -> words.narrate(words.heading(iteration, "find the largest weight"), w -> largest());
            default -> words.narrate(words.heading(iteration, "choose the next vertex"), this::choose);
        };
    }

    private String start(VertexPhrases w) {
        return n == 0
                ? "The graph has no vertices, so there is nothing to visit."
                : "MCS visits the vertices one by one, always one with the largest weight. Every weight is 0, so any"
                        + " vertex may start: " + w.name(current) + " does.";
    }

    private String visit(VertexPhrases w) {
        Ints neighbours = unvisited(memory::adjRow);
        String visit = w.name(current) + " " + w.takesPlace(iteration) + ". ";
        return neighbours.isEmpty()
                ? visit + "It has no unvisited neighbour, so no weight changes."
                : visit + "Its unvisited " + singularOrPlural(neighbours.size(), "neighbour ", "neighbours ")
                        + w.names(neighbours) + singularOrPlural(neighbours.size(), " gains", " each gain")
                        + " 1 in weight.";
    }

    private String largest() {
        return iteration == n
                ? "No vertex is left, so there is no weight to compare."
                : "The largest weight among the unvisited vertices is " + memory.largest() + ".";
    }

    private String choose(VertexPhrases w) {
        Ints leaders = unvisited(x -> memory.label(x) == memory.largest());
        if (leaders.isEmpty()) {
            return "No vertex is left, and the order is complete.";
        }
        String largest = " the largest weight, " + memory.largest();
        return leaders.size() == 1
                ? "Only " + w.names(leaders) + " has" + largest + ", so it is visited next."
                : w.names(leaders) + " share" + largest + ", so any of them may be next. "
                        + w.winsTie(memory.current(), leaders) + ".";
    }

    private Ints unvisited(IntPredicate wanted) {
        return Ints.from(IntStream.range(0, n).filter(memory::active).filter(wanted));
    }
}
