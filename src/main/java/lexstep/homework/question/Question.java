package lexstep.homework.question;

import java.util.Map;
import lexstep.graph.Graph;

/** One question of a homework sheet, which is worth one point. */
public interface Question {
    /** Returns the heading of the question's column in the answers and in the marks. */
    String column();

    /** Returns what the sheet asks, and how to write the answer. It is the same for every graph. */
    String task();

    /** Returns one right answer, as a student could type it. */
    String modelAnswer(Graph graph);

    /**
     * Marks an answer that is not empty, and returns normally if it is right.
     *
     * @param allAnswers all the student's answers by column, for a question that builds on another
     * @throws Mistake if the answer is wrong
     * @throws UnreadableAnswer if it is not clear what the student means
     */
    void check(Graph graph, String answer, Map<String, String> allAnswers) throws Mistake, UnreadableAnswer;
}
