package lexstep.homework.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lexstep.trace.Notation;
import lexstep.trace.run.FollowUp;

/** Decides which questions a homework asks. Stored homework depends on their columns, so none may be renamed. */
public final class Questions {
    private Questions() {}

    /** Returns the three questions that every sheet asks, followed by those on the follow-ups. */
    public static List<Question> of(Notation notation, Set<FollowUp> followUps) {
        List<Question> questions =
                new ArrayList<>(List.of(new OrderQuestion(notation), ClassQuestion.CHORDAL, new ProofQuestion()));
        followUps.forEach(followUp -> questions.addAll(on(followUp)));
        return questions;
    }

    private static List<Question> on(FollowUp followUp) {
        return switch (followUp) {
            case INTERVAL -> List.of(ClassQuestion.INTERVAL);
            case CLIQUE_TREE -> List.of(new FillQuestion(), new CliqueTreeQuestion());
            case INDEPENDENT_SET -> List.of(new IndependentSetQuestion());
            case ORIENT -> List.of(new OrientationQuestion(), ClassQuestion.PERMUTATION);
        };
    }
}
