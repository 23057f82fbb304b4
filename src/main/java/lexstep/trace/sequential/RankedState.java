package lexstep.trace.sequential;

import static lexstep.trace.VertexPhrases.count;

import java.util.ArrayList;
import java.util.List;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Fate;
import lexstep.trace.VertexGroup.Rank;
import lexstep.trace.VertexPhrases;

/** LexBFS after one step, where a group is simply the vertices of one label, and only ever parts or runs out. */
abstract class RankedState extends SequentialState {
    RankedState(StepChange at) {
        super(at);
    }

    /** A pick that empties the last group still lists it, so that it is seen to go. */
    @Override
    public final Ints groupIds() {
        return ids((at.picks() ? at.before() : at.after()).groups());
    }

    @Override
    public final Ints emptyPlaces() {
        return lastGroupRanOut() ? Ints.of(at.after().groups().size()) : Ints.EMPTY;
    }

    final List<VertexGroup> groups(Ints shades) {
        List<Ints> members = at.after().groups();
        Ints ids = groupIds();
        int[] formerly = indexIn(at.before().groups());
        List<VertexGroup> groups = new ArrayList<>();
        for (int k = 0; k < members.size(); k++) {
            int v = members.get(k).get(0);
            boolean splitOff =
                    k > 0 && formerly[v] == formerly[members.get(k - 1).get(0)];
            groups.add(group(ids.get(k), labelOf(v), members.get(k), shades.get(k), splitOff ? Fate.NEW : Fate.PLAIN));
        }
        if (lastGroupRanOut()) {
            int k = members.size();
            groups.add(group(ids.get(k), labelOf(at.current()), Ints.EMPTY, shades.get(k), Fate.REMOVED));
        }
        return groups;
    }

    final boolean lastGroupRanOut() {
        return at.after().groups().size() < at.before().groups().size();
    }

    /** Makes the row that names the group of each vertex. */
    final ArrayTable.Row setRow(String name) {
        int[] index = indexIn(at.after().groups());
        Ints ids = groupIds();

        return unvisitedRow(
                name, v -> new Cell(at.setName(ids.get(index[v])), ids.get(index[v]), ArrayTable.Mark.PLAIN));
    }

    /** Says who has got ahead of whom in the last two of the groups that this step has parted. */
    final String overtaking(VertexPhrases w, List<Ints> parted) {
        int count = parted.size();
        return overtaking(w, parted.get(count - 1))
                + (count > 1 ? ", and " + overtaking(w, parted.get(count - 2)) : "")
                + (count > 2 ? ", among others" : "");
    }

    private String overtaking(VertexPhrases w, Ints group) {
        return w.names(Ints.from(group.stream().filter(this::isNeighbour))) + " ahead of "
                + w.names(Ints.from(group.stream().filter(v -> !isNeighbour(v))));
    }

    private Rank labelOf(int v) {
        return new Rank.Label(() -> at.label(v, at.updated()));
    }

    /**
     * Vertices only ever leave a group to the right, so the number of vertices to its left names it for life. The id 0
     * is kept for the vertices with the empty label.
     */
    private Ints ids(List<Ints> groups) {
        int[] ids = new int[groups.size()];
        for (int k = 0, left = 0; k < ids.length; left += groups.get(k++).size()) {
            ids[k] = k == 0 && !at.isReached(groups.get(0).get(0), at.updated()) ? 0 : left + 1;
        }
        return Ints.wrap(ids);
    }
}
