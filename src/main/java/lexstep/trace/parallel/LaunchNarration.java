package lexstep.trace.parallel;

import java.util.List;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.SetNames;

/** What the two ways of telling a launch of parallel LexBFS, with threads and without, both need to know. */
abstract class LaunchNarration {
    final LexBfsLaunch launch;
    final SetNames names;
    final Diagram.Sets list;
    final Ints neighbours;

    LaunchNarration(LexBfsLaunch launch, SetNames names, Diagram.Sets list) {
        this.launch = launch;
        this.names = names;
        this.list = list;
        neighbours = launch.neighbours();
    }

    List<VertexGroup> withStatus(Status status) {
        return list.groups().stream().filter(group -> group.status() == status).toList();
    }

    static String sets(VertexPhrases w, List<VertexGroup> groups) {
        return w.list(groups.size(), index -> groups.get(index).name());
    }

    String current(VertexPhrases w) {
        return w.name(launch.current());
    }
}
