package lexstep.figure.predict;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.PointerSubject;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Feedback;
import lexstep.trace.Narration;
import lexstep.trace.Question;
import lexstep.trace.Question.Target;
import lexstep.trace.Step;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/** A question on the screen: what the user has picked so far and, once it has been answered or skipped, the outcome. */
public record OpenQuestion(Question question, VertexPhrases words, Ints picked, State state, String explanation) {
    /** Whether a question is still open, and otherwise how it ended. */
    public enum State {
        OPEN,
        RIGHT,
        WRONG,
        SKIPPED
    }

    public static OpenQuestion open(Question question, VertexPhrases words) {
        return new OpenQuestion(question, words, Ints.EMPTY, State.OPEN, "");
    }

    public boolean isOpen() {
        return state == State.OPEN;
    }

    /** Returns the choice that a click stands for. Where sets are asked for, a vertex stands for its set. */
    public OptionalInt choiceOf(PointerSubject subject) {
        IntStream meant =
                switch (question.kind().target()) {
                    case VERTICES ->
                        subject instanceof PointerSubject.Vertex vertex
                                ? IntStream.of(vertex.number())
                                : IntStream.empty();
                    case SETS ->
                        groups().stream()
                                .filter(group -> subject instanceof PointerSubject.Vertex vertex
                                        ? group.members().contains(vertex.number())
                                        : subject.equals(new PointerSubject.Set(group.id())))
                                .mapToInt(VertexGroup::id);
                    case YES_OR_NO -> IntStream.empty();
                };
        return meant.filter(question.choices()::contains).findFirst();
    }

    /** Returns the vertices that can be clicked as part of an answer. */
    public Ints pickableVertices() {
        return question.kind().target() == Target.SETS
                ? Ints.from(groups().stream()
                        .flatMapToInt(group -> group.members().stream())
                        .sorted())
                : question.choices();
    }

    public OpenQuestion toggling(int choice) {
        IntStream toggled = picked.contains(choice)
                ? picked.stream().filter(other -> other != choice)
                : IntStream.concat(picked.stream(), IntStream.of(choice)).sorted();
        return new OpenQuestion(question, words, Ints.from(toggled), state, explanation);
    }

    public OpenQuestion judged(Ints answer, Feedback feedback) {
        return new OpenQuestion(
                question, words, answer, feedback.right() ? State.RIGHT : State.WRONG, feedback.explanation());
    }

    public OpenQuestion skipped() {
        String why = question.judge(question.solution()).explanation();
        return new OpenQuestion(question, words, Ints.EMPTY, State.SKIPPED, why);
    }

    /** Returns the step that the board draws while this question or its answer is shown. */
    public Step step() {
        if (isOpen()) {
            return question.backdrop();
        }
        // The judgement goes into the narration's text, which is large enough to be read from the back row.
        String judgement =
                switch (state) {
                    case RIGHT -> "✓ Right. ";
                    case WRONG -> "✗ Not quite. ";
                    case OPEN, SKIPPED -> "";
                };
        return question.backdrop()
                .withNarration(new Narration("The answer: " + spell(question.solution()), judgement + explanation));
    }

    /**
     * Returns what has a ring around it: the user's picks and, once the question is over, the right answers and the
     * wrong picks.
     */
    public Map<PointerSubject, ColourRole> rings() {
        Map<PointerSubject, ColourRole> rings = new HashMap<>();
        if (!question.kind().takesSeveral() && question.subject() != Graph.NONE) {
            rings.put(new PointerSubject.Vertex(question.subject()), ColourRole.ACCENT);
        }
        if (question.kind().target() != Target.YES_OR_NO) {
            picked.stream()
                    .forEach(choice -> rings.put(subject(choice), isOpen() ? ColourRole.INK : ColourRole.DANGER));
            if (!isOpen()) {
                question.solution().stream().forEach(choice -> rings.put(subject(choice), ColourRole.SUCCESS));
            }
        }
        return rings;
    }

    /** Says what the user has picked or answered, unless the question is open and nothing is picked yet. */
    public Optional<String> status() {
        return switch (state) {
            case OPEN -> picked.isEmpty() ? Optional.empty() : Optional.of("Picked: " + spell(picked));
            case RIGHT -> Optional.of("✓ Your answer: " + spell(picked));
            case WRONG -> Optional.of("✗ Your answer: " + spell(picked));
            case SKIPPED -> Optional.of("Skipped: this one counts neither way.");
        };
    }

    /** Says what to do instead, after a click on something that is no {@linkplain #choiceOf choice}. */
    public String advice(PointerSubject clicked) {
        Target target = question.kind().target();
        if (target == Target.YES_OR_NO) {
            return "Answer with Yes or No, under the board.";
        }
        if (target == Target.SETS) {
            return "Click one of the boxes, or a vertex that is in one.";
        }
        return clicked instanceof PointerSubject.Vertex vertex
                ? words.name(vertex.number())
                        + (vertex.number() == question.subject()
                                ? " is the vertex in question. Click another."
                                : " has been visited already.")
                : "Click a vertex.";
    }

    /** Puts an answer into words, so that the rings' colours are never the only sign. */
    public String spell(Ints answer) {
        if (answer.isEmpty()) {
            return "none";
        }
        return switch (question.kind().target()) {
            case VERTICES -> words.fit(w -> w.names(answer));
            case SETS -> words.fit(w -> w.list(answer.size(), index -> describe(w, answer.get(index))));
            case YES_OR_NO -> question.kind().spell(answer.equals(Question.YES));
        };
    }

    private String describe(VertexPhrases w, int id) {
        VertexGroup group =
                groups().stream().filter(each -> each.id() == id).findFirst().orElseThrow();
        return w.name(group);
    }

    private PointerSubject subject(int choice) {
        return question.kind().target() == Target.SETS
                ? new PointerSubject.Set(choice)
                : new PointerSubject.Vertex(choice);
    }

    private List<VertexGroup> groups() {
        return question.backdrop().diagram().groups();
    }
}
