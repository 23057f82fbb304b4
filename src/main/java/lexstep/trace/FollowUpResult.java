package lexstep.trace;

import java.util.Optional;
import lexstep.algorithm.CliqueCover;
import lexstep.algorithm.CliqueTree;
import lexstep.algorithm.PermutationVerdict;
import lexstep.algorithm.Triangulation;
import lexstep.graph.Graph;

/** What a follow-up finds, with its proof: the same for {@code check}, a trace's last line and a worksheet's key. */
public sealed interface FollowUpResult {
    /** Calls the case for this kind of conclusion. */
    <R> R match(Cases<R> cases);

    /** One concern, for every kind of conclusion. */
    interface Cases<R> {
        R decomposed(Decomposed decomposed);

        R covered(Covered covered);

        R oriented(Oriented oriented);
    }

    /** The fill, which is empty for a chordal graph, and the clique tree of the filled graph. */
    record Decomposed(Triangulation triangulation, CliqueTree tree) implements FollowUpResult {
        /** Reads the tree off the triangulation's order. */
        public static Decomposed of(Graph graph, Triangulation triangulation) {
            return new Decomposed(
                    triangulation, CliqueTree.of(graph.plus(triangulation.fill()), triangulation.order()));
        }

        /** Returns what the tree's width may be called: with fill, it only bounds the treewidth. */
        public String widthName() {
            return triangulation.fill().isEmpty() ? "treewidth" : "width";
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.decomposed(this);
        }
    }

    /** A largest independent set and a smallest clique cover; none unless the graph is chordal. */
    record Covered(Optional<CliqueCover> cover) implements FollowUpResult {
        /** Returns what a clique of the cover is called, which is not what those of a clique tree are. */
        public static String name(int clique) {
            return "K" + (clique + 1);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.covered(this);
        }
    }

    /** Whether the graph and its complement are comparability graphs. */
    record Oriented(PermutationVerdict verdict) implements FollowUpResult {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.oriented(this);
        }
    }
}
