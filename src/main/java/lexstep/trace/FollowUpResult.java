package lexstep.trace;

import java.util.List;

/**
 * The result of a follow-up, with its proof. The {@code check} command, the last line of the {@code trace}
 * command and a worksheet's answer key all report this same value.
 */
public interface FollowUpResult {
    /** Writes the keys that {@code check --json} and the last line of the follow-up in {@code trace} print. */
    void writeJson(JsonFields json);

    /** Returns the rows that {@code check} prints for people. */
    List<Row> rows(VertexText words);

    /** Returns the worksheet's exercise. The wording of its task must not give away the answer or the verdict. */
    Exercise exercise(AnswerWording text);

    /** Returns the classes of graphs that the result decides on, which {@code check} counts over a file of many graphs. */
    default List<Membership> memberships() {
        return List.of();
    }

    /** One line of {@code check}'s output. */
    record Row(String key, String value) {}

    /** Whether the graph belongs to a class, such as "interval". */
    record Membership(String graphClass, boolean isMember) {}

    /** A task on a worksheet, its answer for the key, and the room that a student needs for it. */
    record Exercise(String title, String task, String answer, Room room) {}

    /** The room that a worksheet leaves under a task. */
    enum Room {
        FEW_LINES,
        MANY_LINES,
        /** A fresh picture of the graph, and room to draw under it. */
        DRAWING
    }
}
