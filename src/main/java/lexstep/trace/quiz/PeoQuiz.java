package lexstep.trace.quiz;

import java.util.List;
import lexstep.trace.Question;
import lexstep.trace.Quiz;
import lexstep.trace.Step;
import lexstep.trace.Trace;

/** The questions of the PEO test. */
public record PeoQuiz() implements Quiz {
    @Override
    public List<Question> before(Trace trace, int number) {
        // In a what-if run the test can be wrong on purpose, and a student's answers must not be judged against that.
        if (trace.caveat().isPresent()) {
            return List.of();
        }
        Step coming = trace.step(number);
        return coming.diagram()
                .asTested()
                .map(test -> new PeoQuestions(trace, coming, test).all())
                .orElse(List.of());
    }

    /** Hides the parents that the test has not come to yet. */
    @Override
    public Step withoutSpoilers(Step step) {
        int known = step.diagram()
                .asTested()
                .map(test -> step.order().indexOf(test.vertex()) + 1)
                .orElse(0);
        return PeoQuestions.withFirstParents(step, known);
    }
}
