package lexstep.lab.whatif;

import java.util.List;
import java.util.Optional;
import lexstep.algorithm.Ties;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.lab.Exercise;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.cost.CostRow;
import lexstep.lab.cost.WarpCost;
import lexstep.lab.judge.Judge;
import lexstep.lab.judge.Judgement;
import lexstep.lab.judge.Trial;
import lexstep.trace.Notation;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;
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
    private static final int WARP = 8;

    /**
     * Compiles and tests a source, which takes a few seconds.
     *
     * @throws SourceError if it does not compile
     */
    public static LabReport of(String source) {
        return of(source, Exercise.of(source));
    }

    /** Like {@link #of(String)}, as an answer to the given exercise. */
    public static LabReport of(String source, Optional<Exercise> task) {
        KernelProgram program = KernelProgram.edited(source);
        Judgement judgement = Judge.test(program);
        Optional<Diagnosis> diagnosis = judgement
                .counterexample()
                .map(found -> new EditedRun(
                                program, found.graph(), found.ties(), new VertexPhrases(found.graph(), Notation.PAPER))
                        .diagnosis()
                        .orElseThrow());
        int launches = (int) Pseudocode.KERNELS.stream()
                .filter(name -> !program.kernel(name).isEmpty())
                .count();
        return new LabReport(
                source,
                judgement,
                diagnosis,
                launches,
                replaced(program),
                task,
                task.filter(any -> diagnosis.isEmpty()).flatMap(exercise -> stillToDo(exercise, program, launches)));
    }

    private static List<String> replaced(KernelProgram program) {
        return KernelProgram.KERNELS.stream()
                .filter(name -> program.kernel(name).body().edited())
                .toList();
    }

    /** Tells whether the source has passed the whole test, and does what its exercise asks. */
    public boolean isSolved() {
        return diagnosis.isEmpty() && judgement.isComplete() && stillToDo.isEmpty();
    }

    private static Optional<String> stillToDo(Exercise exercise, KernelProgram program, int launches) {
        List<String> missing = replaced(KernelProgram.edited(exercise.start())).stream()
                .filter(name -> !program.kernel(name).body().edited())
                .toList();
        if (!missing.isEmpty() && exercise != Exercise.THREE_LAUNCHES) {
            return Optional.of(
                    "The exercise is about " + String.join(" and ", missing) + ", which the source does not define.");
        }
        if (exercise == Exercise.THREE_LAUNCHES && launches > 3) {
            return Optional.of("It still takes four launches an iteration: one kernel must be empty.");
        }
        boolean strides = exercise == Exercise.COALESCE
                && WarpCost.count(
                                new Trial(program, Generators.generate(Generators.Kind.CLIQUE, WARP, 0), Ties.LOWEST),
                                WARP)
                        .rows()
                        .stream()
                        .anyMatch(row -> row.spread() == CostRow.Spread.STRIDE);
        return Optional.of("Some access still has its lanes N cells apart: see Cost.")
                .filter(any -> strides);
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
