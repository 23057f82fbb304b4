package lexstep.lecture;

import lexstep.graph.Ints;

/**
 * Which steps of a run a lecture shows.
 *
 * @param chosen the steps' numbers, ascending, if the kind is {@link Kind#CHOSEN}; otherwise empty
 */
public record ShownSteps(Kind kind, Ints chosen) {
    public static final ShownSteps ALL = new ShownSteps(Kind.ALL, Ints.EMPTY);
    public static final ShownSteps ITERATIONS = new ShownSteps(Kind.ITERATIONS, Ints.EMPTY);

    /** The ways to choose. */
    public enum Kind {
        ALL,
        ITERATIONS,
        CHOSEN
    }

    /** Chooses steps by their numbers, in any order. */
    public static ShownSteps of(Ints steps) {
        if (steps.isEmpty()) {
            throw new BadLectureException("a run must show at least one step");
        }
        return new ShownSteps(Kind.CHOSEN, Ints.from(steps.stream().distinct().sorted()));
    }
}
