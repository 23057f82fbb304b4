package lexstep.trace.sequential;

import static lexstep.trace.VertexPhrases.count;

import java.util.ArrayList;
import java.util.List;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Rank;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;

/**
 * The base class for the versions of LexBFS in which a group is simply all the vertices with one label. Such a group
 * can only split or become empty.
 */
abstract class LabelGroupsState extends SequentialState {
    LabelGroupsState(StepChange change) {
        super(change);
    }

    /** If a pick empties the last group, that group is still listed, so that the picture can show its removal. */
    @Override
    public final Ints groupIds() {
        return ids((change.picks() ? change.before() : change.after()).groups());
    }

    @Override
    public final Ints emptyPlaces() {
        return lastGroupRanOut() ? Ints.of(change.after().groups().size()) : Ints.EMPTY;
    }

    final List<VertexGroup> groups(Ints shades) {
        List<Ints> members = change.after().groups();
        Ints ids = groupIds();
        int[] formerly = indexIn(change.before().groups());
        List<VertexGroup> groups = new ArrayList<>();
        for (int k = 0; k < members.size(); k++) {
            int v = members.get(k).get(0);
            boolean splitOff =
                    k > 0 && formerly[v] == formerly[members.get(k - 1).get(0)];
            groups.add(
                    group(ids.get(k), labelOf(v), members.get(k), shades.get(k), splitOff ? Status.NEW : Status.PLAIN));
        }
        if (lastGroupRanOut()) {
            int k = members.size();
            groups.add(group(ids.get(k), labelOf(change.current()), Ints.EMPTY, shades.get(k), Status.REMOVED));
        }
        return groups;
    }

    final boolean lastGroupRanOut() {
        return change.after().groups().size() < change.before().groups().size();
    }

    /** Makes the row that names the group of each vertex. */
    final ArrayTable.Row setRow(String name) {
        int[] index = indexIn(change.after().groups());
        Ints ids = groupIds();

        return unvisitedRow(
                name, v -> new Cell(change.setName(ids.get(index[v])), ids.get(index[v]), ArrayTable.Mark.PLAIN));
    }

    /** Says which vertices have got ahead of which, in the last two of the groups that this step has split. */
    final String overtaking(VertexPhrases w, List<Ints> splitGroups) {
        int count = splitGroups.size();
        return overtaking(w, splitGroups.get(count - 1))
                + (count > 1 ? ", and " + overtaking(w, splitGroups.get(count - 2)) : "")
                + (count > 2 ? ", among others" : "");
    }

    private String overtaking(VertexPhrases w, Ints group) {
        return w.names(Ints.from(group.stream().filter(this::isNeighbour))) + " ahead of "
                + w.names(Ints.from(group.stream().filter(v -> !isNeighbour(v))));
    }

    private Rank labelOf(int v) {
        return new Rank.Label(() -> change.label(v, change.updated()));
    }

    /**
     * Returns the groups' ids. A vertex only ever leaves its group towards the right, so the number of vertices to a
     * group's left never changes and can serve as its id. The id 0 is kept for the vertices with the empty label.
     */
    private Ints ids(List<Ints> groups) {
        int[] ids = new int[groups.size()];
        for (int k = 0, left = 0; k < ids.length; left += groups.get(k++).size()) {
            ids[k] = k == 0 && !change.isReached(groups.get(0).get(0), change.updated()) ? 0 : left + 1;
        }
        return Ints.wrap(ids);
    }
}
