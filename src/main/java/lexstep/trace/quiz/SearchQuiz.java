package lexstep.trace.quiz;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.Question;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.Quiz;
import lexstep.trace.Step;
import lexstep.trace.Trace;

/** Asks the questions that a search lists in its {@link QuestionsByPhase}. */
public record SearchQuiz(QuestionsByPhase questionsByPhase) implements Quiz {
    @Override
    public List<Question> before(Trace trace, int number) {
        Step coming = trace.step(number);
        if (number == 0 || coming.phase().equals(Step.BROKEN)) {
            return List.of();
        }
        Step shown = trace.withoutSpoilers(trace.step(number - 1));
        UpdateQuestions updates = new UpdateQuestions(trace, questionsByPhase.group(), shown, coming.current());
        return questionsByPhase.questions().get(phaseOf(number)).stream()
                .flatMap(kind -> (kind == Question.Kind.NEXT ? next(trace, shown) : updates.ask(kind)).stream())
                .toList();
    }

    /**
     * Hides the marker of the next vertex. It also hides the rings on the current vertex's neighbours for as long as
     * the iteration has more questions about them.
     */
    @Override
    public Step withoutSpoilers(Step step) {
        List<List<Question.Kind>> phases = questionsByPhase.questions();
        boolean hasMoreQuestions = step.number() > 0
                && phases.subList(phaseOf(step.number()) + 1, phases.size()).stream()
                        .flatMap(List::stream)
                        .anyMatch(kind -> kind != Question.Kind.NEXT);
        Diagram.Sets sets = step.diagram().asSets().orElseThrow();
        if (hasMoreQuestions) {
            return step.withDiagram(sets.withCues(Diagram.Cues.NONE))
                    .withTable(step.table().leading(Ints.of(step.current())));
        }
        return step.withDiagram(sets.withCues(sets.cues().withoutNext()));
    }

    /**
     * Asks for the next vertex. A search may ask this a step before it picks, because that step reveals the answer, so
     * this looks ahead for the next pick within the iteration.
     */
    private Optional<Question> next(Trace trace, Step shown) {
        int coming = shown.number() + 1;
        int end = Math.min(
                trace.outline().size(), coming + questionsByPhase.questions().size() - phaseOf(coming));
        return IntStream.range(coming, end)
                .mapToObj(number ->
                        trace.step(number).diagram().asSets().orElseThrow().contenders())
                .filter(contenders -> !contenders.isEmpty())
                .findFirst()
                .flatMap(contenders -> new NextQuestion(trace.words(), shown, contenders).ask());
    }

    private int phaseOf(int number) {
        return (number - 1) % questionsByPhase.questions().size();
    }
}
