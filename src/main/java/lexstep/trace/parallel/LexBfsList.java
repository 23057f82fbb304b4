package lexstep.trace.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.Diagram;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.SetNames;

/** Turns the memory after a launch into the diagram of the list L of label sets. */
final class LexBfsList {
    private final LexBfsLaunch launch;
    private final SetNames names;
    private final Ints ids;
    private final IndexLookup linked;
    private final GroupedVertices members;

    LexBfsList(LexBfsLaunch launch, SetNames names) {
        this.launch = launch;
        this.names = names;
        ids = launch.shown();
        linked = new IndexLookup(launch.after().list());
        IndexLookup places = new IndexLookup(ids);
        members = new GroupedVertices(
                launch.active(), ids.size(), x -> places.of(launch.after().label(x)));
    }

    Diagram.Sets diagram(Ints shades, VertexPhrases words) {
        LexBfsMemory memory = launch.after();
        List<VertexGroup> groups = new ArrayList<>();
        for (int place = 0; place < ids.size(); place++) {
            int set = ids.get(place);
            groups.add(new VertexGroup(
                    set,
                    names.name(set),
                    names.cell(set),
                    new VertexGroup.Rank.Label(() -> names.label(set)),
                    members.of(place),
                    shades.get(place),
                    OptionalInt.of(memory.counter(set)),
                    memory.nextLabel(set),
                    status(set),
                    losers(place)));
        }
        return new Diagram.Sets(
                "List L of label sets",
                words.labelHint(),
                Diagram.Connection.ARROWS,
                List.copyOf(groups),
                launch.kernel() == 4 ? launch.contenders() : Ints.EMPTY,
                launch.chosen());
    }

    private Status status(int set) {
        Status newOrPlain = launch.isNew(set) ? Status.NEW : Status.PLAIN;
        return switch (launch.kernel()) {
            case 2 -> newOrPlain;
            case 3 -> launch.after().counter(set) == 0 ? Status.EMPTY : newOrPlain;
            case 4 -> linked.of(set) < 0 ? Status.REMOVED : Status.PLAIN;
            default -> Status.PLAIN;
        };
    }

    private List<String> losers(int place) {
        if (launch.kernel() != 2 || !launch.isNew(ids.get(place))) {
            return List.of();
        }
        return members.of(place - 1).stream()
                .filter(x -> launch.isNeighbour(x) && !launch.won(x))
                .mapToObj(x -> names.cell(launch.candidate(x)))
                .toList();
    }
}
