package lexstep.trace.quiz;

import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.Diagram;
import lexstep.trace.Feedback;
import lexstep.trace.Narration;
import lexstep.trace.Question;
import lexstep.trace.Step;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Rank;
import lexstep.trace.VertexPhrases;

/** The question of which vertices can be visited next. Any of the tied vertices is right, whichever wins the tie. */
final class NextQuestion {
    private final VertexPhrases words;
    private final Step shown;
    private final List<VertexGroup> groups;
    private final Ints contenders;

    NextQuestion(VertexPhrases words, Step shown, Ints contenders) {
        this.words = words;
        Diagram.Sets sets = shown.diagram().asSets().orElseThrow();
        // The hint is removed, because it says which end the next vertex comes from.
        this.shown = shown.withDiagram(new Diagram.Sets(
                sets.title(), "", sets.connection(), sets.groups(), sets.contenders(), sets.chosen(), sets.cues()));
        groups = sets.groups();
        this.contenders = Ints.from(contenders.stream().sorted());
    }

    Optional<Question> ask() {
        Ints unvisited = UpdateQuestions.members(groups);
        if (unvisited.size() == contenders.size()) {
            return Optional.empty();
        }
        Step backdrop = shown.withNarration(new Narration(
                "Predict · the next vertex", "Which vertices can be visited next? Click one of them, or all."));
        return Optional.of(new Question(
                Question.Kind.NEXT, shown.number() + 1, backdrop, Graph.NONE, unvisited, contenders, this::judge));
    }

    private Feedback judge(Ints answer) {
        IndexLookup right = new IndexLookup(contenders);
        OptionalInt wrong = answer.stream().filter(x -> right.of(x) < 0).findFirst();
        if (wrong.isEmpty()) {
            return new Feedback(!answer.isEmpty(), words.fit(this::reason));
        }
        return new Feedback(
                false,
                words.fit(w -> objection(w, wrong.getAsInt()) + " Only " + w.names(contenders) + " can be next."));
    }

    private String reason(VertexPhrases w) {
        int size = contenders.size();
        Rank best = groupOf(contenders.get(0)).orElseThrow().rank();
        String why;
        if (best instanceof Rank.Label label) {
            why = singularOrPlural(size, " has", " have") + " the largest label, "
                    + w.label(label.numbers().get());
        } else if (best instanceof Rank.Weight weight) {
            why = singularOrPlural(size, " has", " have") + " the most visited neighbours, " + weight.count();
        } else {
            why = singularOrPlural(size, " has waited", " joined the queue together and have waited") + " longest";
        }
        return w.names(contenders) + why + singularOrPlural(size, ", so it is next.", ", so any of them can be next.");
    }

    private String objection(VertexPhrases w, int x) {
        Optional<VertexGroup> own = groupOf(x);
        if (own.isEmpty()) {
            return w.name(x) + " has been visited already.";
        }
        String leader = w.name(contenders.get(0));
        VertexGroup best = groupOf(contenders.get(0)).orElseThrow();
        if (own.get().rank() instanceof Rank.Label label && best.rank() instanceof Rank.Label largest) {
            Ints less = label.numbers().get();
            Ints more = largest.numbers().get();
            return w.name(x) + " has the label " + w.label(less) + ", but " + leader + " has " + w.label(more) + ", "
                    + whyLarger(less, more) + ".";
        }
        if (own.get().rank() instanceof Rank.Weight weight && best.rank() instanceof Rank.Weight most) {
            return w.name(x) + " has " + count(weight.count(), "visited neighbour", "visited neighbours") + ", but "
                    + leader + " has " + most.count() + ".";
        }
        return w.name(x)
                + (own.get().id() == best.id()
                        ? " joined the queue after " + leader + "."
                        : " is not in the queue yet.");
    }

    private static String whyLarger(Ints less, Ints more) {
        int first = Arrays.mismatch(less.toArray(), more.toArray());
        if (first == less.size()) {
            return less.isEmpty() ? "and the empty label is the smallest" : "which starts the same and goes on";
        }
        return "and where they first differ, " + more.get(first) + " beats " + less.get(first);
    }

    private Optional<VertexGroup> groupOf(int x) {
        return groups.stream().filter(group -> group.members().contains(x)).findFirst();
    }
}
