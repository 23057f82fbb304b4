package lexstep.figure.graph;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Verdict;
import lexstep.figure.ColourRole;
import lexstep.figure.parts.ProofColours;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.SidePicture;
import lexstep.trace.Step;
import lexstep.trace.VertexGroup;

/** Works out which vertices and edges to colour, ring and name for a step, and returns that as {@link GraphMarks}. */
public final class StepMarks {

    /** At most this many of a vertex's neighbours are shown with their full names. */
    static final int NAMED_NEIGHBOURS = 8;

    private final Graph graph;
    private final GraphMarks marks;

    private StepMarks(Graph graph) {
        this.graph = graph;
        this.marks = new GraphMarks(graph.vertexCount());
    }

    static GraphMarks of(Graph graph, Step step, boolean labelled) {
        StepMarks marker = new StepMarks(graph);
        GraphMarks marks = step.diagram().match(marker.new Marker(step));
        marks.overlay(step.overlay());
        setsOf(step).ifPresent(sets -> {
            markSplittingSets(sets, marks);
            if (labelled) {
                LabelMarks.add(sets, graph.vertexCount(), marks);
            }
        });
        return marks;
    }

    /** Returns the sets of the search that a step belongs to, whether that comes before the verdict or after it. */
    static Optional<Diagram.Sets> setsOf(Step step) {
        return step.diagram()
                .asSets()
                .or(() -> step.diagram()
                        .asAfterVerdict()
                        .map(after ->
                                after.sidePicture() instanceof SidePicture.Ranking ranking ? ranking.sets() : null));
    }

    /** Marks each set that holds a neighbour of the visited vertex, and the set that the neighbour has just left. */
    private static void markSplittingSets(Diagram.Sets sets, GraphMarks marks) {
        BitSet neighbours = new BitSet();
        sets.cues().neighbours().stream().forEach(neighbours::set);
        List<VertexGroup> groups = sets.groups();
        for (int place = 0; place < groups.size(); place++) {
            if (groups.get(place).members().stream().anyMatch(neighbours::get)) {
                marks.markSplitting(groups.get(place).members());
                if (place > 0 && !sets.cues().promoted().isEmpty()) {
                    marks.markSplitting(groups.get(place - 1).members());
                }
            }
        }
    }

    public static GraphMarks of(Graph graph, Verdict verdict) {
        StepMarks marker = new StepMarks(graph);
        marker.markVerdict(verdict);
        return marker.marks;
    }

    private void markSearch(Step step, Diagram.Sets sets) {
        BitSet visited = new BitSet();
        step.order().stream().forEach(visited::set);
        sets.groups()
                .forEach(group -> marks.setStyle(group.members(), VertexStyle.shaded(ColourRole.shade(group.shade()))));
        marks.setStyle(step.order(), VertexStyle.FADED);
        numberVertices(step);
        boolean picksNextVertex = sets.chosen() != Graph.NONE && !visited.get(sets.chosen());
        int current = picksNextVertex ? sets.chosen() : step.current();
        if (current == Graph.NONE) {
            return;
        }
        marks.ring(current, ColourRole.ACCENT);
        marks.name(current);
        if (!picksNextVertex) {
            marks.setStyle(current, VertexStyle.solid(ColourRole.ACCENT));
            int[] waiting = graph.neighbours(current).stream()
                    .filter(v -> !visited.get(v))
                    .toArray();
            for (int v : waiting) {
                marks.light(current, v, ColourRole.ACCENT);
            }
            for (int v : sets.cues().neighbours().toArray()) {
                marks.setStyle(v, marks.styleOf(v).ringed());
            }
            IntStream.of(waiting).limit(NAMED_NEIGHBOURS).forEach(marks::name);
        }
    }

    private void markParents(Ints order, Ints parents) {
        marks.setStyle(order, VertexStyle.PLAIN);
        order.stream()
                .filter(v -> parents.get(v) != Graph.NONE)
                .forEach(v -> marks.light(v, parents.get(v), ColourRole.ACCENT));
    }

    private void markTest(Diagram.Tested test) {
        marks.fadeAll();
        marks.setStyle(test.vertex(), VertexStyle.solid(ColourRole.ACCENT));
        marks.ring(test.vertex(), test.missing().isEmpty() ? ColourRole.ACCENT : ColourRole.DANGER);
        marks.name(test.vertex());
        IntStream.concat(IntStream.of(test.parent()), IntStream.concat(test.missing().stream(), test.left().stream()))
                .filter(y -> y != Graph.NONE)
                .distinct()
                .limit(NAMED_NEIGHBOURS)
                .forEach(marks::name);
        for (int y : test.left().toArray()) {
            marks.setStyle(y, ProofColours.ofLeft(test, y));
            marks.light(test.vertex(), y, ColourRole.ACCENT);
            if (y != test.parent() && test.missing().contains(y)) {
                marks.miss(test.parent(), y);
            } else if (y != test.parent()) {
                marks.light(test.parent(), y, ColourRole.SUCCESS);
            }
        }
    }

    private void markFailures(Step step, Ints failed) {
        numberVertices(step);
        marks.setStyle(step.order(), VertexStyle.PLAIN);
        marks.setStyle(failed, ProofColours.FAILED);
        failed.stream().limit(NAMED_NEIGHBOURS).forEach(marks::name);
    }

    private void markVerdict(Verdict verdict) {
        if (verdict instanceof Verdict.Chordal chordal) {
            for (int v = 0; v < graph.vertexCount(); v++) {
                marks.setStyle(
                        v,
                        VertexStyle.shaded(
                                ProofColours.colouring(chordal.colouring().get(v))));
                marks.badge(v, Integer.toString(chordal.colouring().get(v) + 1));
            }
            marks.badgeColours();
            marks.name(chordal.clique());
            for (int u : chordal.clique().toArray()) {
                marks.ring(u, ColourRole.SUCCESS);
                chordal.clique().stream().filter(v -> v < u).forEach(v -> marks.light(u, v, ColourRole.SUCCESS));
            }
        } else if (verdict instanceof Verdict.NotChordal notChordal) {
            markHole(notChordal.hole());
        }
    }

    private void markInterval(IntervalVerdict verdict) {
        if (verdict instanceof IntervalVerdict.Hole hole) {
            markHole(hole.cycle());
        } else if (verdict instanceof IntervalVerdict.AsteroidalTriple asteroids) {
            marks.fadeAll();
            marks.name(asteroids.triple());
            for (int index = 0; index < ProofColours.PATH_COLOURS.size(); index++) {
                Ints path = asteroids.paths().get(index);
                marks.setStyle(path, VertexStyle.PLAIN);
                for (int at = 1; at < path.size(); at++) {
                    marks.light(path.get(at - 1), path.get(at), ProofColours.PATH_COLOURS.get(index));
                }
            }
            for (int index = 0; index < ProofColours.PATH_COLOURS.size(); index++) {
                marks.setStyle(asteroids.triple().get(index), VertexStyle.solid(ProofColours.PATH_COLOURS.get(index)));
                marks.ring(asteroids.triple().get(index), ProofColours.PATH_COLOURS.get(index));
            }
        } else {
            for (int v = 0; v < graph.vertexCount(); v++) {
                marks.setStyle(v, VertexStyle.shaded(ProofColours.interval(v)));
            }
        }
    }

    private void markHole(Ints cycle) {
        marks.fadeAll();
        marks.setStyle(cycle, VertexStyle.solid(ColourRole.DANGER));
        marks.trace(cycle);
    }

    private void numberVertices(Step step) {
        for (int place = 0; place < step.order().size(); place++) {
            marks.badge(
                    step.order().get(place), Integer.toString(step.notation().number(place + 1, graph.vertexCount())));
        }
    }

    /** Marks the graph for whatever kind of diagram a step has. */
    private final class Marker implements Diagram.Cases<GraphMarks> {
        private final Step step;

        Marker(Step step) {
            this.step = step;
        }

        @Override
        public GraphMarks sets(Diagram.Sets sets) {
            markSearch(step, sets);
            return marks;
        }

        @Override
        public GraphMarks prepared(Diagram.Prepared prepared) {
            numberVertices(step);
            markParents(step.order(), prepared.parents());
            return marks;
        }

        @Override
        public GraphMarks tested(Diagram.Tested tested) {
            numberVertices(step);
            markTest(tested);
            return marks;
        }

        @Override
        public GraphMarks concluded(Diagram.Concluded concluded) {
            concluded
                    .verdict()
                    .ifPresentOrElse(StepMarks.this::markVerdict, () -> markFailures(step, concluded.failed()));
            return marks;
        }

        @Override
        public GraphMarks intervalProof(Diagram.IntervalProof proof) {
            markInterval(proof.verdict());
            return marks;
        }

        @Override
        public GraphMarks afterVerdict(Diagram.AfterVerdict afterVerdict) {
            return HighlightMarks.of(graph, afterVerdict);
        }
    }
}
