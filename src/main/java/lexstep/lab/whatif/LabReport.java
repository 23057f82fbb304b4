package lexstep.lab.whatif;

import java.util.List;
import java.util.Optional;
import lexstep.graph.Graph;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.Mark;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.lab.judge.Judge;
import lexstep.lab.judge.Judgement;
import lexstep.trace.Notation;
import lexstep.trace.VertexPhrases;
import lexstep.trace.run.RunOptions;

/**
 * The result of testing a student's kernel source in the lab.
 *
 * @param diagnosis why the source fails on the judgement's counterexample; absent if it passes
 * @param launches the number of an iteration's kernels that are not empty
 * @param replaced the kernels that the source defines
 * @param stillToDo what is still missing, if the source passes the test but does not yet solve its exercise
 */
public record LabReport(
        String source,
        Judgement judgement,
        Optional<Diagnosis> diagnosis,
        int launches,
        List<String> replaced,
        Optional<Exercise> exercise,
        Optional<String> stillToDo) {

    /**
     * Compiles and tests a source, which takes a few seconds.
     *
     * @throws SourceError if it does not compile
     */
    public static LabReport of(String source) {
        return of(source, ShippedExercises.namedIn(source));
    }

    /** Like {@link #of(String)}, as an answer to the given exercise. */
    public static LabReport of(String source, Optional<Exercise> task) {
        KernelProgram program = KernelProgram.edited(source);
        Judgement judgement = Judge.test(
                program,
                task.stream()
                        .flatMap(exercise -> exercise.graphs().stream())
                        .map(Exercise.ExtraGraph::graph)
                        .toList());
        Optional<Diagnosis> diagnosis = judgement
                .counterexample()
                .map(found -> new EditedRun(
                                program, found.graph(), found.ties(), new VertexPhrases(found.graph(), Notation.PAPER))
                        .diagnosis()
                        .orElseThrow());
        return new LabReport(
                source,
                judgement,
                diagnosis,
                program.launchesOfAnIteration(),
                program.replaced(),
                task,
                diagnosis.isPresent() ? Optional.empty() : stillToDo(source, task, program));
    }

    /** Tells whether the source has passed the whole test, and does what its exercise asks. */
    public boolean isSolved() {
        return diagnosis.isEmpty() && judgement.isComplete() && stillToDo.isEmpty();
    }

    /** Tells whether no fault was found in the source, but it does not solve the exercise that it is meant for. */
    public boolean missesItsGoal() {
        return diagnosis.isEmpty() && (stillToDo.isPresent() || (exercise.isPresent() && !isSolved()));
    }

    /** Returns the mark that the test has earned, whether or not the source was touched. */
    public Mark mark() {
        if (diagnosis.isPresent()) {
            return Mark.WRONG;
        }
        return isSolved() ? Mark.SOLVED : Mark.NOT_SOLVED;
    }

    /** Returns why the source has its mark. */
    public String reason() {
        String noGoal = exercise.isEmpty() ? "The source names no exercise, so no goal was checked. " : "";
        return diagnosis.map(Diagnosis::message).or(() -> stillToDo).orElseGet(() -> noGoal + judgement.tried());
    }

    private static Optional<String> stillToDo(String source, Optional<Exercise> task, KernelProgram program) {
        if (task.isPresent()) {
            return task.get().stillToDo(program);
        }
        return Exercise.titleIn(source)
                .map(
                        title -> "The first line names the exercise \"" + title
                                + "\", whose goal cannot be checked without its file. Open that file, or give it with --exercise.");
    }

    /**
     * Returns the smallest graph that was found to break the source. It may be called only if the source has failed.
     */
    public Graph graph() {
        return judgement.counterexample().orElseThrow().graph();
    }

    /** Returns the options under which {@link #graph} runs into the fault. */
    public RunOptions failingRun() {
        return RunOptions.DEFAULT
                .withTies(judgement.counterexample().orElseThrow().ties())
                .withKernels(Optional.of(source));
    }
}
