package lexstep.trace.quiz;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.Feedback;
import lexstep.trace.Question;
import lexstep.trace.Question.Kind;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;

/**
 * The questions about what visiting the current vertex will do to its neighbours: which sets will split, which will
 * become empty, and which vertices will join the queue.
 */
final class UpdateQuestions {
    private final Graph graph;
    private final VertexPhrases words;
    private final Step shown;
    private final String noun;
    private final List<VertexGroup> groups;
    private final int current;

    UpdateQuestions(Trace trace, String noun, Step shown, int current) {
        this.noun = noun;
        this.shown = shown;
        this.current = current;
        words = trace.words();
        graph = trace.graph();
        groups = shown.diagram().groups().stream()
                .filter(group -> group.status() != Status.REMOVED)
                .toList();
    }

    static Ints members(List<VertexGroup> groups) {
        return Ints.from(
                groups.stream().flatMapToInt(group -> group.members().stream()).sorted());
    }

    Optional<Question> ask(Kind kind) {
        if (members(groups).stream().allMatch(x -> x == current)) {
            return Optional.empty();
        }
        return switch (kind) {
            // In BFS the first group is the unreached vertices, if there are any, and the last group is the queue.
            case ENQUEUE ->
                groups.size() > 1 ? Optional.of(enqueue(groups.get(0).members())) : Optional.empty();
            case SPLIT ->
                groups.stream()
                                .anyMatch(group ->
                                        movers(group).size() + stayers(group).size() > 1)
                        ? Optional.of(split())
                        : Optional.empty();
            case EMPTY -> Optional.of(empty());
            default -> throw new IllegalArgumentException(kind + " is not about the neighbours");
        };
    }

    private Question split() {
        return aboutSets(
                Kind.SPLIT,
                w -> w.name(current) + (shown.order().contains(current) ? " is visited." : " is visited next.")
                        + " Which " + noun + (noun.endsWith("s") ? "es" : "s")
                        + " will it split in two? Click them all, or answer none.",
                group -> !movers(group).isEmpty() && !stayers(group).isEmpty(),
                this::whetherSplit,
                w -> "No " + noun + " holds both a neighbour of " + w.name(current)
                        + " and another vertex, so none splits.");
    }

    private Question empty() {
        return aboutSets(
                Kind.EMPTY,
                w -> "Once the neighbours of " + w.name(current)
                        + " have moved, which of these sets will be empty? Click them all, or answer none.",
                group -> group.status() != Status.NEW && stayers(group).isEmpty(),
                this::whetherEmpty,
                w -> "Every old set keeps a vertex that is no neighbour of " + w.name(current)
                        + ", so none will be empty.");
    }

    private Question aboutSets(
            Kind kind,
            Function<VertexPhrases, String> prompt,
            Predicate<VertexGroup> wanted,
            BiFunction<VertexPhrases, VertexGroup, String> reason,
            Function<VertexPhrases, String> reasonForNone) {
        Ints solution = Ints.from(
                groups.stream().filter(wanted).mapToInt(VertexGroup::id).sorted());
        Function<Ints, Feedback> marking = answer -> {
            IndexLookup clicked = new IndexLookup(answer);
            boolean right = answer.equals(solution);
            Predicate<VertexGroup> worthExplaining =
                    right ? wanted : group -> wanted.test(group) == (clicked.of(group.id()) < 0);
            List<VertexGroup> explained =
                    groups.stream().filter(worthExplaining).toList();
            String others = right && explained.size() > 1 ? likewise(kind, explained.size() - 1) : "";
            return new Feedback(
                    right,
                    words.fit(w ->
                            explained.isEmpty() ? reasonForNone.apply(w) : reason.apply(w, explained.get(0)) + others));
        };
        Ints choices = Ints.from(groups.stream().mapToInt(VertexGroup::id));
        return question(kind, prompt, choices, solution, marking);
    }

    private static String likewise(Kind kind, int others) {
        String predicate = kind == Kind.EMPTY ? " will be empty" : singularOrPlural(others, " splits", " split");
        return (others == 1 ? " One more" : " " + others + " more") + predicate + " too.";
    }

    private String whetherSplit(VertexPhrases w, VertexGroup group) {
        Ints movers = movers(group);
        Ints stayers = stayers(group);
        if (movers.isEmpty()) {
            return describe(w, group) + " holds no neighbour of " + w.name(current) + ", so it does not split.";
        }
        if (stayers.isEmpty()) {
            return describe(w, group) + " holds only " + neighbours(w, movers) + ", so it moves as a whole.";
        }
        return describe(w, group) + " splits: it holds " + neighbours(w, movers) + ", but also " + w.names(stayers)
                + ".";
    }

    private String whetherEmpty(VertexPhrases w, VertexGroup group) {
        if (group.status() == Status.NEW) {
            VertexGroup parent = groups.get(groups.indexOf(group) - 1);
            return describe(w, group) + " is empty now, but " + w.names(movers(parent)) + " will move into it.";
        }
        Ints stayers = stayers(group);
        if (!stayers.isEmpty()) {
            return describe(w, group) + " keeps " + w.names(stayers) + ", "
                    + singularOrPlural(stayers.size(), "which is no neighbour of ", "which are no neighbours of ")
                    + w.name(current)
                    + ".";
        }
        return group.members().isEmpty()
                ? describe(w, group) + " lost its last member when " + w.name(current) + " was visited, so it is empty."
                : describe(w, group) + " holds only " + neighbours(w, group.members()) + ", so it will be left empty.";
    }

    private Question enqueue(Ints unreached) {
        Ints solution = Ints.from(unreached.stream().filter(this::isNeighbour).sorted());
        Function<Ints, Feedback> marking = answer -> new Feedback(answer.equals(solution), words.fit(w -> {
            String objection = answer.stream()
                    .filter(x -> !solution.contains(x))
                    .mapToObj(x -> w.name(x)
                            + (unreached.contains(x)
                                    ? " is no neighbour of " + w.name(current)
                                    : " has been reached already")
                            + ". ")
                    .findFirst()
                    .orElse("");
            return objection
                    + (solution.isEmpty()
                            ? w.name(current) + " has no neighbour that is still unreached, so nobody joins."
                            : w.name(current) + " is the first to reach " + w.names(solution) + ", so "
                                    + singularOrPlural(solution.size(), "it joins.", "they join."));
        }));
        return question(
                Kind.ENQUEUE,
                w -> w.name(current)
                        + " is visited. Which vertices will join the queue? Click them all, or answer none.",
                members(groups),
                solution,
                marking);
    }

    private Question question(
            Kind kind,
            Function<VertexPhrases, String> prompt,
            Ints choices,
            Ints solution,
            Function<Ints, Feedback> marking) {
        String topic =
                switch (kind) {
                    case SPLIT -> "the splits";
                    case EMPTY -> "the empty sets";
                    default -> "the queue";
                };
        Step backdrop = shown.withNarration(words.narrate("Predict · " + topic, prompt));
        return new Question(kind, shown.number() + 1, backdrop, current, choices, solution, marking);
    }

    private String describe(VertexPhrases w, VertexGroup group) {
        return group.name().isEmpty() ? "The " + noun + " with " + w.name(group) : group.name();
    }

    /** Returns "c, a neighbour of b" or "c and d, neighbours of b". */
    private String neighbours(VertexPhrases w, Ints vertices) {
        return w.names(vertices)
                + singularOrPlural(vertices.size(), ", a neighbour of ", ", neighbours of ")
                + w.name(current);
    }

    private Ints movers(VertexGroup group) {
        return Ints.from(group.members().stream().filter(this::isNeighbour));
    }

    private Ints stayers(VertexGroup group) {
        return Ints.from(group.members().stream().filter(x -> x != current && !isNeighbour(x)));
    }

    private boolean isNeighbour(int x) {
        return graph.adjacent(current, x);
    }
}
