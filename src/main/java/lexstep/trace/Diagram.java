package lexstep.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * The main thing that a step shows: a search's data structure, the PEO test or a proof. Code that must handle every
 * kind goes through {@link #match}, so that leaving one out does not compile. Code that is about a single kind asks for
 * it, as with {@link #asSets}.
 */
public sealed interface Diagram {
    /** Calls the method of {@code cases} that handles this kind of diagram, and returns its result. */
    <R> R match(Cases<R> cases);

    /** Returns this diagram if it shows a search's sets. */
    default Optional<Sets> asSets() {
        return Optional.empty();
    }

    /** Returns this diagram if it shows the preparation of the PEO test. */
    default Optional<Prepared> asPrepared() {
        return Optional.empty();
    }

    /** Returns this diagram if it shows the PEO test of one vertex. */
    default Optional<Tested> asTested() {
        return Optional.empty();
    }

    /** Returns this diagram if it shows the end of the PEO test. */
    default Optional<Concluded> asConcluded() {
        return Optional.empty();
    }

    /** Returns this diagram if it shows a step of a follow-up. */
    default Optional<AfterVerdict> asAfterVerdict() {
        return Optional.empty();
    }

    /** Returns the vertex that this diagram is about, such as the one picked or tested, or {@code Graph.NONE}. */
    default int subject() {
        return Graph.NONE;
    }

    /** Returns whether the graph is chordal, with the proof, if this diagram shows that. */
    default Optional<Verdict> proof() {
        return Optional.empty();
    }

    /** Returns the groups that it shows, if any. */
    default List<VertexGroup> groups() {
        return List.of();
    }

    /** A visitor with one method for each kind of diagram, so that code which forgets a kind does not compile. */
    interface Cases<R> {
        R sets(Sets sets);

        R prepared(Prepared prepared);

        R tested(Tested tested);

        R concluded(Concluded concluded);

        R intervalProof(IntervalProof proof);

        R afterVerdict(AfterVerdict afterVerdict);
    }

    /**
     * A search's unvisited vertices, divided into groups. A group is more <em>urgent</em> than another if the search
     * would take a vertex from it first, as LexBFS does from the set with the larger label.
     *
     * @param title the panel's title, such as "List L of label sets"
     * @param hint how to read the picture, such as "smallest label → largest"
     * @param connection what holds the groups together
     * @param groups the groups, from the least urgent to the most urgent
     * @param contenders if this step picks the next vertex, all that it could have picked; otherwise empty
     * @param chosen the one that it picked, or {@code Graph.NONE}
     * @param cues hints in the picture that help the audience see what comes next
     */
    record Sets(
            String title,
            String hint,
            Connection connection,
            List<VertexGroup> groups,
            Ints contenders,
            int chosen,
            Cues cues)
            implements Diagram {
        /** Creates the diagram without cues, which the trace adds later. */
        public Sets(
                String title,
                String hint,
                Connection connection,
                List<VertexGroup> groups,
                Ints contenders,
                int chosen) {
            this(title, hint, connection, groups, contenders, chosen, Cues.NONE);
        }

        /** Returns a diagram with the same title and style, but with other contents. */
        public Sets with(List<VertexGroup> otherGroups, Ints otherContenders, int otherChosen) {
            return new Sets(title, hint, connection, otherGroups, otherContenders, otherChosen, cues);
        }

        /** Returns the list as a textbook draws it, for slides that do not show the memory cells behind it. */
        public Sets withoutDevice() {
            Connection drawn = connection == Connection.ARROWS ? Connection.LINKS : connection;
            List<VertexGroup> plain =
                    groups.stream().map(VertexGroup::withoutDevice).toList();
            return new Sets(title, hint, drawn, plain, contenders, chosen, cues);
        }

        public Sets withCues(Cues other) {
            return new Sets(title, hint, connection, groups, contenders, chosen, other);
        }

        @Override
        public int subject() {
            return chosen;
        }

        @Override
        public Optional<Sets> asSets() {
            return Optional.of(this);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.sets(this);
        }
    }

    /**
     * The hints that a picture of sets gives. The Predict mode hides them until it has asked its questions.
     *
     * @param neighbours the unvisited neighbours of the vertex that is being visited, which are ringed
     * @param promoted the vertices whose label or weight has grown in this iteration, which is emphasised
     * @param next whether the set that the next vertex comes from is marked. It is false while that set may still split.
     * @param emptiness whether a set looks empty as soon as it is, before the algorithm has found out
     */
    record Cues(Ints neighbours, Ints promoted, boolean next, boolean emptiness) {
        public static final Cues NONE = new Cues(Ints.EMPTY, Ints.EMPTY, false, false);

        /** Returns the same cues, except for the mark on the set that the next vertex comes from. */
        public Cues withoutNext() {
            return new Cues(neighbours, promoted, false, emptiness);
        }
    }

    /** How a search's groups are connected in its data structure, which decides what is drawn between them. */
    enum Connection {
        /** Each group points to the next more urgent one. */
        ARROWS,
        /** The groups are linked both ways, so the arrows follow the direction of reading. */
        LINKS,
        /** The groups are consecutive parts of one sequence, so they are drawn touching. */
        CUTS,
        /** The groups are not connected, so they are drawn side by side with gaps. */
        GAPS;

        public boolean hasArrows() {
            return this == ARROWS || this == LINKS;
        }
    }

    /**
     * The start of the PEO test. The order is complete, and each vertex has its parent, which is the latest of its left
     * neighbours, or {@code Graph.NONE} if it has none.
     */
    record Prepared(Ints parents) implements Diagram {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.prepared(this);
        }

        @Override
        public Optional<Prepared> asPrepared() {
            return Optional.of(this);
        }
    }

    /**
     * The PEO test of one vertex.
     *
     * @param vertex the vertex tested
     * @param left its left neighbours, which are those visited before it, in the search's order
     * @param parent the latest of them, or {@code Graph.NONE}
     * @param missing its other left neighbours that are not left neighbours of the parent; empty if the vertex passes
     * @param failed the vertices up to and including this one that failed
     */
    record Tested(int vertex, Ints left, int parent, Ints missing, Ints failed) implements Diagram {
        /** Returns the vertices that the test is about, the most important first. */
        public Ints subjects() {
            IntStream rest = IntStream.concat(missing.stream(), left.reversed().stream());
            return Ints.from(IntStream.concat(IntStream.of(vertex, parent), rest)
                    .filter(v -> v != Graph.NONE)
                    .distinct());
        }

        @Override
        public int subject() {
            return vertex;
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.tested(this);
        }

        @Override
        public Optional<Tested> asTested() {
            return Optional.of(this);
        }
    }

    /**
     * The result of the whole PEO test.
     *
     * @param failed the vertices that failed it, in the search's order; empty if the order is a PEO
     * @param verdict absent if the order proves nothing, as when a BFS order fails
     */
    record Concluded(Ints failed, Optional<Verdict> verdict) implements Diagram {
        @Override
        public Optional<Verdict> proof() {
            return verdict;
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.concluded(this);
        }

        @Override
        public Optional<Concluded> asConcluded() {
            return Optional.of(this);
        }
    }

    /** The result of the interval test, with its proof. */
    record IntervalProof(IntervalVerdict verdict) implements Diagram {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.intervalProof(this);
        }
    }

    /**
     * A step of a follow-up, which is something that a run goes on to after its verdict.
     *
     * @param title such as "Clique tree"
     * @param hint how to read the side picture
     * @param sidePicture the picture beside the graph
     * @param graphHighlights how vertices and edges are marked, there and on the graph
     * @param answer a yes or a no, to be shown in large type
     */
    record AfterVerdict(
            String title,
            String hint,
            SidePicture sidePicture,
            GraphHighlights graphHighlights,
            Optional<YesOrNo> answer)
            implements Diagram {
        public AfterVerdict(String title, String hint, SidePicture sidePicture, GraphHighlights graphHighlights) {
            this(title, hint, sidePicture, graphHighlights, Optional.empty());
        }

        public AfterVerdict withAnswer(boolean yes, String words) {
            return new AfterVerdict(title, hint, sidePicture, graphHighlights, Optional.of(new YesOrNo(yes, words)));
        }

        @Override
        public List<VertexGroup> groups() {
            return sidePicture.groups();
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.afterVerdict(this);
        }

        @Override
        public Optional<AfterVerdict> asAfterVerdict() {
            return Optional.of(this);
        }
    }

    /** A yes or a no, with a word or two for the banner, such as "Transitive". */
    record YesOrNo(boolean yes, String words) {}
}
