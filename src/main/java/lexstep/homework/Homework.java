package lexstep.homework;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.GraphBuilder;
import lexstep.homework.question.Question;
import lexstep.homework.question.Questions;

/**
 * A homework that has been set.
 *
 * @param assignments one for each student, in the order in which they were added
 */
public record Homework(HomeworkOptions options, List<Assignment> assignments) {
    /** Copies the list. */
    public Homework {
        assignments = List.copyOf(assignments);
    }

    /** Returns the questions, in the order in which the sheets ask them. */
    public List<Question> questions() {
        return Questions.of(options.notation(), options.followUps());
    }

    /** Starts a graph whose vertices are named a, b, c and so on. */
    public static GraphBuilder letteredVertices(int count) {
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, count).forEach(v -> builder.vertex(String.valueOf((char) ('a' + v))));
        return builder;
    }
}
