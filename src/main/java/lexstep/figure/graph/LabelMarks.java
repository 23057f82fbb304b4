package lexstep.figure.graph;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Rank;

/** Chooses which unvisited vertices get their label, or their weight, beside them, and which of them come first. */
final class LabelMarks {
    /** A graph of up to this size offers every vertex its label. */
    private static final int MAX_FULLY_LABELLED = 60;

    /** A larger one gets at most this many labels, because more would hide the drawing. */
    private static final int MOST_ON_A_CROWDED_GRAPH = 12;

    private final Diagram.Sets sets;
    private final GraphMarks marks;
    private final BitSet promoted = new BitSet();
    private final int most;

    private LabelMarks(Diagram.Sets sets, int vertices, GraphMarks marks) {
        this.sets = sets;
        this.marks = marks;
        sets.cues().promoted().stream().forEach(promoted::set);
        most = vertices <= MAX_FULLY_LABELLED ? vertices : MOST_ON_A_CROWDED_GRAPH;
    }

    /**
     * Adds the labels of a step. The vertices that the step names come first, then the other neighbours of the visited
     * vertex and those that could be next, and then the rest from the largest label down.
     */
    static void add(Diagram.Sets sets, int vertices, GraphMarks marks) {
        LabelMarks labels = new LabelMarks(sets, vertices, marks);
        BitSet involved = new BitSet();
        Stream.of(sets.cues().neighbours(), sets.cues().promoted(), sets.contenders())
                .flatMapToInt(Ints::stream)
                .forEach(involved::set);
        labels.addWhere(marks.named()::contains, true);
        labels.addWhere(involved::get, true);
        marks.endImportantLabels();
        labels.addWhere(v -> true, vertices <= MAX_FULLY_LABELLED);
    }

    private void addWhere(IntPredicate wanted, boolean evenIfEmpty) {
        for (int place = sets.groups().size() - 1; place >= 0 && marks.labels().size() < most; place--) {
            VertexGroup group = sets.groups().get(place);
            Ints members = Ints.from(group.members().stream()
                    .filter(v -> wanted.test(v) && !marks.labels().containsKey(v))
                    .limit(most - marks.labels().size()));
            for (int v : members.toArray()) {
                List<VertexLabel> spellings = spellings(group.rank(), promoted.get(v));
                if (!spellings.isEmpty() && (evenIfEmpty || !spellings.get(0).isEmpty())) {
                    marks.label(v, spellings);
                }
            }
        }
    }

    /** Returns nothing for a vertex of plain BFS, which has neither a label nor a weight. */
    private static List<VertexLabel> spellings(Rank rank, boolean fresh) {
        if (rank instanceof Rank.Label label) {
            return VertexLabel.spellings(label.numbers().get(), fresh);
        }
        return rank instanceof Rank.Weight weight ? List.of(VertexLabel.ofWeight(weight.count(), fresh)) : List.of();
    }
}
