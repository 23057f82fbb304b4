package lexstep.trace.parallel;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.SetNames;

/** Writes the narration that says what the threads did in a launch of parallel LexBFS. */
final class LexBfsNarration extends LaunchNarration {
    LexBfsNarration(LexBfsLaunch launch, SetNames names, Diagram.Sets list) {
        super(launch, names, list);
    }

    Narration narration(VertexPhrases words) {
        int iteration = launch.iteration();
        return switch (launch.kernel()) {
            case 0 -> words.narrate("Start · parallel LexBFS", this::start);
            case 1 -> words.narrate(words.heading(iteration, "kernel1: visit and save"), this::visit);
            case 2 -> words.narrate(words.heading(iteration, "kernel2: link new sets"), this::link);
            case 3 -> words.narrate(words.heading(iteration, "kernel3: move and count"), w -> move(w) + " " + count(w));
            default ->
                words.narrate(words.heading(iteration, "kernel4: unlink and pick"), w -> unlink(w) + " " + choose(w));
        };
    }

    private String start(VertexPhrases w) {
        if (launch.n() == 0) {
            return "The graph has no vertices, so the list L is empty and there is nothing to visit.";
        }
        if (launch.n() == 1) {
            return current(w) + " is the only vertex, so the list L is one set, S1, and the search starts there.";
        }
        return singularOrPlural(launch.n() - 1, "Both", "All " + launch.n())
                + " vertices begin with the empty label, so the list L is a single set, S1. Each has its own thread,"
                + " and the search starts at " + current(w) + ".";
    }

    private String visit(VertexPhrases w) {
        int iteration = launch.iteration();
        int set = launch.before().label(launch.current());
        String visit;
        if (iteration > 1 && launch.isFirst(set)) {
            visit = current(w) + " has no visited neighbour, so it starts a new component and "
                    + w.takesPlace(iteration) + ".";
        } else {
            visit = current(w) + " leaves " + names.name(set) + " and " + w.takesPlace(iteration) + ".";
        }
        if (iteration == launch.n()) {
            return visit + " It was the last vertex, so no thread is active any more.";
        }
        String counters = singularOrPlural(list.groups().size(), "the counter drops", "the counters drop");
        return visit + " Each active thread saves its set's arrow, and " + counters + " to 0 for a fresh count.";
    }

    private String link(VertexPhrases w) {
        if (neighbours.isEmpty()) {
            return current(w)
                    + " has no unvisited neighbour, so no thread makes a new set and the list stays as it is.";
        }
        if (neighbours.size() == 1) {
            int x = neighbours.get(0);
            return w.name(x) + " is the only unvisited neighbour of " + current(w) + ". Its thread makes the set "
                    + names.name(launch.candidate(x)) + " in its cell " + names.cell(launch.candidate(x))
                    + ", and links it in " + w.byNotation("behind ", "ahead of ") + setOf(x) + "; it is empty for now.";
        }
        List<VertexGroup> raced = list.groups().stream()
                .filter(group -> !group.losers().isEmpty())
                .toList();
        if (raced.isEmpty()) {
            return w.names(neighbours) + " are neighbours of " + current(w)
                    + " and sit in different sets, so there is no race. Each links a new, empty set in "
                    + w.byNotation("behind", "ahead of") + " its own.";
        }
        Ints winners = Ints.from(raced.stream().mapToInt(group -> group.id() % launch.n()));
        String offers = w.names(neighbours) + " are neighbours of " + current(w) + ", so each offers a new set. ";
        if (raced.size() > 1) {
            return offers + "In " + raced.size() + " sets they race for the arrow: " + w.names(winners)
                    + " win, and the other offers are forgotten.";
        }
        return offers + race(w, winners.get(0));
    }

    private String race(VertexPhrases w, int winner) {
        int set = launch.after().label(winner);
        Ints rivals = Ints.from(neighbours.stream().filter(x -> launch.after().label(x) == set));
        return (rivals.size() == neighbours.size() ? "They" : w.names(rivals)) + " race for the arrow of "
                + names.name(set) + ": " + w.name(winner) + " wins, so its cell " + names.cell(launch.candidate(winner))
                + " is " + names.name(launch.candidate(winner)) + ".";
    }

    private String move(VertexPhrases w) {

        if (neighbours.isEmpty()) {
            return "No vertex moves, since " + current(w) + " has no unvisited neighbour.";
        }
        return w.names(neighbours) + singularOrPlural(neighbours.size(), " is a neighbour of ", " are neighbours of ")
                + current(w)
                + singularOrPlural(neighbours.size(), ", so it", ", so each")
                + " moves into a new set, whose label has " + w.appendedAndWhy(launch.iteration(), launch.current())
                + " appended.";
    }

    private String count(VertexPhrases w) {
        List<VertexGroup> empty = withStatus(Status.EMPTY);
        if (empty.isEmpty()) {
            return "No set is left empty.";
        }
        return sets(w, empty)
                + singularOrPlural(
                        empty.size(), " is left empty: its counter stays", " are left empty: their counters stay")
                + " at 0.";
    }

    private String unlink(VertexPhrases w) {
        List<VertexGroup> removed = withStatus(Status.REMOVED);
        if (removed.isEmpty()) {
            return "No set is empty, so no arrow changes.";
        }
        VertexGroup first = list.groups().get(0);
        if (first.status() != Status.REMOVED) {
            return jumps(w, removed) + ".";
        }
        if (removed.size() == 1) {
            return "The empty set " + first.name() + " has no arrow pointing to it, so it simply drops out.";
        }
        return jumps(w, removed.subList(1, removed.size())) + ", and the empty " + w.byNotation("first", "last")
                + " set " + first.name() + " drops out.";
    }

    private static String jumps(VertexPhrases w, List<VertexGroup> removed) {
        return singularOrPlural(
                        removed.size(), "An arrow jumps over the empty set ", "Arrows jump over the empty sets ")
                + sets(w, removed)
                + singularOrPlural(removed.size(), "", " at once");
    }

    private String choose(VertexPhrases w) {
        if (list.chosen() == Graph.NONE) {
            return "No vertex is left, and the order is complete.";
        }
        if (list.contenders().size() == 1) {
            return w.name(list.chosen()) + " is alone in the " + lastSet(w) + ", so it is visited next.";
        }
        return w.names(list.contenders()) + " share the " + lastSet(w) + ", and race to be visited next: "
                + w.name(list.chosen()) + " wins.";
    }

    private String lastSet(VertexPhrases w) {
        return w.last() + " set, " + setOf(list.chosen());
    }

    private String setOf(int x) {
        return names.name(launch.after().label(x));
    }
}
