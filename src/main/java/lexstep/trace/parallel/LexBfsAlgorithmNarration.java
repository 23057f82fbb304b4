package lexstep.trace.parallel;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.RuleSentences;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.SetNames;

/**
 * Tells a launch of parallel LexBFS in vertices, labels and sets alone, as the Algorithm view needs it. {@link
 * LexBfsNarration} tells the same launch in threads and memory cells.
 */
final class LexBfsAlgorithmNarration extends LaunchNarration {
    LexBfsAlgorithmNarration(LexBfsLaunch launch, SetNames names, Diagram.Sets list) {
        super(launch, names, list);
    }

    /** Returns the rule that a launch follows, which both views show. */
    static String rule(LexBfsLaunch launch, VertexPhrases words) {
        return switch (launch.kernel()) {
            case 0 -> RuleSentences.LABELS_AND_SETS;
            case 1 ->
                "In iteration i of N, the chosen vertex is visited: it leaves its set and "
                        + words.byNotation("takes place i in the order.", "gets the number N + 1 − i.");
            case 2 ->
                "The visited vertex's neighbours (ringed) get a new set beside their own, so a set that also holds other vertices splits.";
            case 3 -> RuleSentences.append(words.notation()) + ", and so move to the new sets.";
            default -> "Empty sets go, and next is " + RuleSentences.ANY_WITH_LARGEST_LABEL;
        };
    }

    Narration narration(VertexPhrases words) {
        int iteration = launch.iteration();
        return switch (launch.kernel()) {
            case 0 -> words.narrate("Start · LexBFS", this::start);
            case 1 -> words.narrate(words.heading(iteration, "visit a vertex"), this::visit);
            case 2 -> words.narrate(words.heading(iteration, "make new sets"), this::makeSets);
            case 3 -> words.narrate(words.heading(iteration, "extend the labels"), this::append);
            default -> words.narrate(words.heading(iteration, "choose the next vertex"), w -> remove(w) + choose(w));
        };
    }

    private String start(VertexPhrases w) {
        if (launch.n() == 0) {
            return "The graph has no vertices, so there is nothing to visit.";
        }
        return "LexBFS visits the N = " + launch.n() + " vertices one by one, always one with the largest label"
                + w.byNotation("", ", and fills the order σ from the right")
                + ". Every label is empty, so there is one set, S1, and any vertex may start: " + current(w) + " does.";
    }

    private String visit(VertexPhrases w) {
        int set = launch.before().label(launch.current());
        boolean newComponent = launch.iteration() > 1 && launch.isFirst(set);
        String visit = current(w)
                + (newComponent
                        ? " has no visited neighbour, so it starts a new component and "
                        : " leaves " + names.name(set) + " and ")
                + w.takesPlace(launch.iteration()) + ".";
        // The neighbours are not named here, because Predict asks about them next.
        return launch.iteration() == launch.n() ? visit + " It was the last vertex." : visit;
    }

    private String makeSets(VertexPhrases w) {
        if (neighbours.isEmpty()) {
            return current(w) + " has no unvisited neighbour, so no new set is needed.";
        }
        // A new set directly follows the set whose members it will get. The most urgent ones are told first.
        Ints made = Ints.from(IntStream.range(1, list.groups().size())
                        .filter(place -> list.groups().get(place).status() == Status.NEW))
                .reversed();
        return "The new " + singularOrPlural(made.size(), "set ", "sets ")
                + w.list(
                        made.size(),
                        k -> list.groups().get(made.get(k)).name() + " (for " + movers(w, made.get(k) - 1) + ")")
                + singularOrPlural(made.size(), " is", " are") + " still empty. " + splitting(w, made);
    }

    private String movers(VertexPhrases w, int place) {
        return w.names(Ints.from(list.groups().get(place).members().stream().filter(launch::isNeighbour)));
    }

    private String splitting(VertexPhrases w, Ints made) {
        List<VertexGroup> mixed = made.stream()
                .mapToObj(place -> list.groups().get(place - 1))
                .filter(group -> !group.members().stream().allMatch(launch::isNeighbour))
                .toList();
        return mixed.isEmpty()
                ? "No set holds both neighbours of " + current(w) + " and other vertices, so none will split."
                : sets(w, mixed) + singularOrPlural(mixed.size(), " also holds", " also hold")
                        + " vertices that are not joined to " + current(w)
                        + singularOrPlural(mixed.size(), ", so it will split.", ", so they will split.");
    }

    private String append(VertexPhrases w) {
        List<VertexGroup> empty = withStatus(Status.EMPTY);
        String emptied = empty.isEmpty()
                ? ""
                : " " + sets(w, empty) + singularOrPlural(empty.size(), " is", " are") + " left empty.";
        if (neighbours.isEmpty()) {
            return current(w) + " has no unvisited neighbour, so no label changes." + emptied;
        }
        return w.names(neighbours)
                + singularOrPlural(neighbours.size(), " is an unvisited neighbour of ", " are unvisited neighbours of ")
                + current(w)
                + singularOrPlural(neighbours.size(), ", so it", ", so each") + " appends "
                + w.appendedAndWhy(launch.iteration(), launch.current())
                + " to its label and moves to the set with that label." + emptied;
    }

    private String remove(VertexPhrases w) {
        List<VertexGroup> removed = withStatus(Status.REMOVED);
        return removed.isEmpty()
                ? ""
                : singularOrPlural(removed.size(), "The empty set ", "The empty sets ") + sets(w, removed)
                        + singularOrPlural(removed.size(), " is", " are") + " removed. ";
    }

    private String choose(VertexPhrases w) {
        if (list.chosen() == Graph.NONE) {
            return "No vertex is left, and the order is complete.";
        }
        String largest =
                " the largest label, " + w.label(names.label(launch.after().label(list.chosen())));
        return list.contenders().size() == 1
                ? "Only " + w.name(list.chosen()) + " has" + largest + ", so it is visited next."
                : w.names(list.contenders()) + " share" + largest + ", so any of them may be next. "
                        + w.winsTie(list.chosen(), list.contenders()) + ".";
    }
}
