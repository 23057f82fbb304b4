package lexstep.homework.marking;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One row of the marks.
 *
 * @param right for each question that could be marked, by its column, whether the answer is right
 * @param mistakes the kind of each mistake, such as "order: is written backwards"
 * @param comment the first mistake in a sentence, followed by whatever the teacher should look at
 */
public record StudentMark(String id, Status status, Map<String, Boolean> right, List<String> mistakes, String comment) {
    /** Whether the row can be taken as it is. */
    public enum Status {
        MARKED,
        /** There are points, but a cell is unreadable, or the student has handed in more than once. */
        CHECK,
        /** The student has handed in nothing. */
        MISSING,
        /** These answers belong to no student of the homework. */
        UNKNOWN_ID;

        /** Returns the value in JSON and in the table of marks. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static StudentMark unmarked(String id, Status status, String comment) {
        return new StudentMark(id, status, Map.of(), List.of(), comment);
    }

    /** Returns whether the answer in a column is right, or nothing if it could not be marked. */
    public Optional<Boolean> isRight(String column) {
        return Optional.ofNullable(right.get(column));
    }

    /** Returns the number of right answers. If no answer could be marked there are no points, not even zero. */
    public OptionalInt points() {
        return right.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of((int)
                        right.values().stream().filter(Boolean::booleanValue).count());
    }

    /** Returns "right" or "wrong", or "?" for an answer that the teacher must look at, or "-" if there is none. */
    public String verdictText(String column) {
        return isRight(column).map(yes -> yes ? "right" : "wrong").orElse(status == Status.CHECK ? "?" : "-");
    }

    /** Returns the points as a table shows them. */
    public String pointsText() {
        return points().isPresent() ? Integer.toString(points().getAsInt()) : "";
    }
}
