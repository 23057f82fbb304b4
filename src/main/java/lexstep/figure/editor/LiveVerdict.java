package lexstep.figure.editor;

import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Narration;
import lexstep.trace.Notation;
import lexstep.trace.VertexPhrases;

/**
 * What the editor says about its graph.
 *
 * @param verdict absent while it is hidden or being worked out
 * @param words the verdict and its proof, or why there is none
 */
public record LiveVerdict(Optional<Verdict> verdict, Narration words) {
    public static final LiveVerdict PENDING = none("Is it chordal?", "The test is running.");
    public static final LiveVerdict SWITCHED_OFF = none("Is it chordal?", "The verdict is switched off. V shows it.");
    public static final LiveVerdict WITHHELD = none("Is it chordal?", "The verdict is hidden while Predict is on.");

    public static LiveVerdict of(Graph graph) {
        Verdict verdict = Chordality.test(graph);
        Narration words = verdict instanceof Verdict.NotChordal proof
                ? new VertexPhrases(graph, Notation.PAPER)
                        .narrate("✗ Not chordal", wording -> hole(wording, fromItsLowest(proof.hole())))
                : new VertexPhrases(graph, Notation.PAPER)
                        .narrate("✓ Chordal", wording -> clique(wording, ((Verdict.Chordal) verdict).clique()));
        return new LiveVerdict(Optional.of(verdict), words);
    }

    private static LiveVerdict none(String heading, String why) {
        return new LiveVerdict(Optional.empty(), new Narration(heading, why));
    }

    private static String hole(VertexPhrases wording, Ints hole) {
        return "A hole, which is a cycle with no chord, runs through " + hole.size() + " vertices: "
                + wording.names(hole) + ".";
    }

    private static Ints fromItsLowest(Ints cycle) {
        int size = cycle.size();
        int lowest = cycle.indexOf(cycle.stream().min().orElseThrow());
        int direction = cycle.get((lowest + 1) % size) < cycle.get((lowest + size - 1) % size) ? 1 : -1;
        return Ints.from(IntStream.range(0, size).map(at -> cycle.get(Math.floorMod(lowest + direction * at, size))));
    }

    private static String clique(VertexPhrases wording, Ints clique) {
        if (clique.size() < 2) {
            return "Without edges there is no cycle, and so no hole.";
        }
        return "There is no hole. " + clique.size() + " colours are enough, and a largest clique needs them all: "
                + wording.names(clique) + ".";
    }
}
