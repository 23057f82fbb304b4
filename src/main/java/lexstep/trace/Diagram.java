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
    /** Calls the case for this kind of diagram. */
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
    default Optional<Exhibited> asExhibited() {
        return Optional.empty();
    }

    /** Returns the vertex that it singles out, such as the one picked or tested, or {@code Graph.NONE}. */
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

    /** One concern, for every kind of diagram: a kind that is left out does not compile. */
    interface Cases<R> {
        R sets(Sets sets);

        R prepared(Prepared prepared);

        R tested(Tested tested);

        R concluded(Concluded concluded);

        R intervalProof(IntervalProof proof);

        R exhibited(Exhibited exhibited);
    }

    /**
     * A search's unvisited vertices, in groups from the least to the most urgent.
     *
     * @param title such as "List L of label sets"
     * @param hint how to read it, such as "smallest label → largest"
     * @param joint what holds the groups together
     * @param groups from the least urgent to the most
     * @param contenders if this step picks the next vertex, all that it could have picked; otherwise empty
     * @param chosen the one that it picked, or {@code Graph.NONE}
     * @param cues what helps the room to see what comes
     */
    record Sets(
            String title, String hint, Joint joint, List<VertexGroup> groups, Ints contenders, int chosen, Cues cues)
            implements Diagram {
        /** Makes the sets of a search, to which the trace adds the cues. */
        public Sets(String title, String hint, Joint joint, List<VertexGroup> groups, Ints contenders, int chosen) {
            this(title, hint, joint, groups, contenders, chosen, Cues.NONE);
        }

        /** Returns the same structure in another state. */
        public Sets with(List<VertexGroup> otherGroups, Ints otherContenders, int otherChosen) {
            return new Sets(title, hint, joint, otherGroups, otherContenders, otherChosen, cues);
        }

        /** Returns the list as a textbook draws it, for where nothing shows that its arrows are cells of a memory. */
        public Sets asLinks() {
            return joint == Joint.ARROWS ? new Sets(title, hint, Joint.LINKS, groups, contenders, chosen, cues) : this;
        }

        public Sets withCues(Cues other) {
            return new Sets(title, hint, joint, groups, contenders, chosen, other);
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
     * What a picture of sets points out. Predict holds it back until its questions have been asked.
     *
     * @param neighbours the unvisited neighbours of the vertex that is being visited, which are ringed
     * @param next whether the end that the next vertex comes from is marked
     * @param emptiness whether a set looks empty as soon as it is, before the algorithm has found out
     */
    record Cues(Ints neighbours, boolean next, boolean emptiness) {
        public static final Cues NONE = new Cues(Ints.EMPTY, false, false);
    }

    /** What holds a search's groups together. */
    enum Joint {
        /** Each group points to the next more urgent one. */
        ARROWS,
        /** The groups are linked both ways, so the arrows follow the direction of reading. */
        LINKS,
        /** The groups are stretches of one array. */
        CUTS,
        /** Nothing: they only stand side by side. */
        GAPS;

        public boolean hasArrows() {
            return this == ARROWS || this == LINKS;
        }
    }

    /** The order is complete, and each vertex has its parent ({@code Graph.NONE} if it has no left neighbour). */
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
     * @param left its left neighbours, in the search's order
     * @param parent the latest of them, or {@code Graph.NONE}
     * @param missing those of the others that are no left neighbours of the parent; empty if the vertex passes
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
     * The end of the test.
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

    /** Whether the graph is an interval graph. */
    record IntervalProof(IntervalVerdict verdict) implements Diagram {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.intervalProof(this);
        }
    }

    /**
     * A step of a stage that goes on from the verdict.
     *
     * @param title such as "Clique tree"
     * @param hint how to read the side picture
     * @param sidePicture the picture beside the graph
     * @param graphHighlights how vertices and edges are marked, there and on the graph
     * @param ruling a yes or a no, to be shown in large type
     * @param conclusion what the follow-up has found, at its last step
     */
    record Exhibited(
            String title,
            String hint,
            SidePicture sidePicture,
            GraphHighlights graphHighlights,
            Optional<Ruling> ruling,
            Optional<FollowUpResult> conclusion)
            implements Diagram {
        public Exhibited(String title, String hint, SidePicture sidePicture, GraphHighlights graphHighlights) {
            this(title, hint, sidePicture, graphHighlights, Optional.empty(), Optional.empty());
        }

        public Exhibited ruling(boolean yes, String words) {
            return new Exhibited(
                    title, hint, sidePicture, graphHighlights, Optional.of(new Ruling(yes, words)), conclusion);
        }

        public Exhibited concluding(FollowUpResult found) {
            return new Exhibited(title, hint, sidePicture, graphHighlights, ruling, Optional.of(found));
        }

        @Override
        public List<VertexGroup> groups() {
            return sidePicture.groups();
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.exhibited(this);
        }

        @Override
        public Optional<Exhibited> asExhibited() {
            return Optional.of(this);
        }
    }

    /** A yes or a no, in a word or two. */
    record Ruling(boolean yes, String words) {}
}
