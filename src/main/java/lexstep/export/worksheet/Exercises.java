package lexstep.export.worksheet;

import java.util.Optional;
import lexstep.trace.Diagram;

/**
 * Returns the worksheet's exercise for the verdict or a step after it. The steps of the search and of the PEO test have
 * none, because {@link Worksheet} asks about them in tables.
 */
record Exercises(AnswerText text) implements Diagram.Cases<Optional<Exercises.Exercise>> {
    /** A task with its answer, and the height of the empty space that is left for the student's work. */
    record Exercise(String title, String task, String answer, double space) {
        static final double FEW_LINES = 70;
        static final double DRAWING = 180;

        Exercise(String title, String task, String answer) {
            this(title, task, answer, FEW_LINES);
        }

        boolean isDrawn() {
            return space == DRAWING;
        }
    }

    @Override
    public Optional<Exercise> sets(Diagram.Sets sets) {
        return Optional.empty();
    }

    @Override
    public Optional<Exercise> prepared(Diagram.Prepared prepared) {
        return Optional.empty();
    }

    @Override
    public Optional<Exercise> tested(Diagram.Tested tested) {
        return Optional.empty();
    }

    @Override
    public Optional<Exercise> concluded(Diagram.Concluded concluded) {
        String task = "Is " + text.words().say("the order", "σ")
                + " a perfect elimination order? Does that tell whether the graph is chordal?"
                + " If it does, prove it: give a maximum clique and a colouring, or a hole.";
        return Optional.of(new Exercise("The verdict", task, text.verdict(concluded)));
    }

    @Override
    public Optional<Exercise> intervalProof(Diagram.IntervalProof proof) {
        String task = "Is it an interval graph? Give the intervals, or say why not.";
        return Optional.of(new Exercise("Intervals", task, text.intervals(proof.verdict())));
    }

    @Override
    public Optional<Exercise> exhibited(Diagram.Exhibited exhibited) {
        return exhibited.conclusion().map(found -> found.match(new FollowUpExercises(text)));
    }
}
