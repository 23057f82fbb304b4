package lexstep.export.worksheet;

import java.util.Optional;
import lexstep.trace.Diagram;
import lexstep.trace.FollowUpResult.Exercise;
import lexstep.trace.FollowUpResult.Room;
import lexstep.trace.Step;

/**
 * Finds the worksheet's exercise for the verdict and for each follow-up. The steps of the search and of the PEO test have
 * none, because {@link Worksheet} asks about them in tables.
 */
record Exercises(AnswerText text) {
    private static final double FEW_LINES_HEIGHT = 70;
    private static final double DRAWING_HEIGHT = 180;

    /** Returns the height of the empty space that is left for the student's work. */
    static double height(Room room) {
        return switch (room) {
            case FEW_LINES -> FEW_LINES_HEIGHT;
            case MANY_LINES -> 2 * FEW_LINES_HEIGHT;
            case DRAWING -> DRAWING_HEIGHT;
        };
    }

    Optional<Exercise> of(Step step) {
        return step.result()
                .map(found -> found.exercise(text))
                .or(() -> step.diagram().asConcluded().map(this::verdict));
    }

    private Exercise verdict(Diagram.Concluded concluded) {
        String task = "Is " + text.words().byNotation("the order", "σ")
                + " a perfect elimination order? Does that tell whether the graph is chordal?"
                + " If it does, prove it: give a maximum clique and a colouring, or a hole.";
        return new Exercise("The verdict", task, text.verdict(concluded), Room.FEW_LINES);
    }
}
