package lexstep.trace;

import java.util.List;
import java.util.OptionalInt;
import lexstep.algorithm.CliqueTree;
import lexstep.algorithm.PermutationVerdict.CrossingLines;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** The picture that a step after the verdict shows beside the graph. {@link GraphHighlights} colours its vertices. */
public sealed interface SidePicture {
    /** Calls the method of {@code cases} that handles this kind of picture, and returns its result. */
    <R> R match(Cases<R> cases);

    /** Returns the sets of vertices in it that can be pointed at. */
    default List<VertexGroup> groups() {
        return List.of();
    }

    /** A visitor with one method for each kind of picture, so that code which forgets a kind does not compile. */
    interface Cases<R> {
        R ranking(Ranking ranking);

        R orderOnLine(OrderOnLine orderOnLine);

        R bags(Bags bags);

        R tree(Tree tree);

        R forcing(Forcing forcing);

        R crossing(Crossing crossing);
    }

    /** The sets of unvisited vertices of a further search, such as LEX M, drawn like those of the main search. */
    record Ranking(Diagram.Sets sets) implements SidePicture {
        @Override
        public List<VertexGroup> groups() {
            return sets.groups();
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.ranking(this);
        }
    }

    /** Vertices on a line from left to right, with a graph's edges as arcs. */
    record OrderOnLine(Ints order, Graph edges) implements SidePicture {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.orderOnLine(this);
        }
    }

    /**
     * All the vertices, divided into sets called bags, which are drawn side by side from left to right.
     *
     * @param focus the index of the bag that must be shown, if not all fit
     * @param partition whether the bags are classes, which later steps split
     * @param arcs the edges that explain a split
     */
    record Bags(List<Bag> bags, int focus, boolean partition, List<Arc> arcs) implements SidePicture {
        @Override
        public List<VertexGroup> groups() {
            return bags.stream().map(Bag::asGroup).toList();
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.bags(this);
        }
    }

    /** A set of vertices that keeps its id from step to step. Its name may be empty. */
    record Bag(int id, String name, Ints members, GraphHighlights.VertexColour colour) {
        private VertexGroup asGroup() {
            VertexGroup.Rank size =
                    new VertexGroup.Rank.Named(VertexPhrases.count(members.size(), "vertex", "vertices"));
            return new VertexGroup(
                    id,
                    name,
                    "",
                    size,
                    members,
                    colour.shade(),
                    OptionalInt.empty(),
                    VertexGroup.NONE,
                    VertexGroup.Status.PLAIN,
                    List.of());
        }
    }

    /**
     * A clique tree as far as it has grown.
     *
     * @param tree the whole tree, which decides where each clique is drawn
     * @param grown its first cliques, with the members that they have so far
     * @param focus the clique that the step is about
     */
    record Tree(CliqueTree tree, List<Bag> grown, int focus) implements SidePicture {
        /**
         * Returns the name of a clique, such as "Bag1", since the nodes of such a tree are called bags. A single letter
         * would not do: C4 is a hole, and K4 a complete graph.
         */
        public static String name(int clique) {
            return "Bag" + (clique + 1);
        }

        @Override
        public List<VertexGroup> groups() {
            return grown.stream().map(Bag::asGroup).toList();
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.tree(this);
        }
    }

    /** A forcing chain, of which the first {@code shown} arcs are drawn. */
    record Forcing(List<Arc> arcs, int shown) implements SidePicture {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.forcing(this);
        }
    }

    /** The diagram of a permutation graph. */
    record Crossing(CrossingLines lines) implements SidePicture {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.crossing(this);
        }
    }
}
