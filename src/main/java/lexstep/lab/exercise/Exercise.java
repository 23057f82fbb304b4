package lexstep.lab.exercise;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.lab.compiler.KernelProgram;

/**
 * A task for the kernel lab, as an {@link ExerciseFile} states it.
 *
 * @param id its name on the command line and in JSON
 * @param startCode the source that a student begins with, without the heading
 * @param solutionCode absent in a copy for students
 * @param graphs graphs that an answer is tried on, besides the judge's own
 * @param goals what an answer must achieve, besides being right
 */
public record Exercise(
        String id,
        String title,
        String task,
        String startCode,
        List<String> hints,
        Optional<String> solutionCode,
        List<ExtraGraph> graphs,
        List<Goal> goals) {
    private static final String FIRST_LINE = "// Exercise: ";

    /** The task is wrapped so that its comment fits the editor on a screen of 1024 pixels. */
    private static final Pattern LINE_OF_TASK = Pattern.compile("(.{1,53}|\\S+)(?: |$)\\n?|\\n", Pattern.MULTILINE);

    /** A graph, with the text that the teacher wrote for it. */
    public record ExtraGraph(String text, Graph graph) {}

    /** Returns the title of the exercise that a source began as, which its first line names. */
    public static Optional<String> titleIn(String source) {
        return source.lines()
                .findFirst()
                .map(String::strip)
                .filter(line -> line.startsWith(FIRST_LINE))
                .map(line -> line.substring(FIRST_LINE.length()));
    }

    /** Returns the starting file, which begins with the title and the task. */
    public String start() {
        return heading() + startCode;
    }

    public Optional<String> solution() {
        return solutionCode.map(code -> heading() + code);
    }

    /** Returns the copy that is handed to students, which has no solution. */
    public Exercise forStudents() {
        return new Exercise(id, title, task, startCode, hints, Optional.empty(), graphs, goals);
    }

    /** Tells whether a source is still the starting file, but for its comments and its spacing. */
    public boolean isUntouched(String source) {
        return Stream.concat(Stream.of(startCode), ShippedExercises.earlierStart(this).stream())
                .anyMatch(start -> KernelProgram.isSameCode(start, source));
    }

    /** Returns what a program that the judge found right still lacks to solve this exercise. */
    public Optional<String> stillToDo(KernelProgram program) {
        return missingKernels(program)
                .or(() -> goals.stream()
                        .flatMap(goal -> goal.missedBy(program).stream())
                        .findFirst());
    }

    /** An answer that leaves out a kernel gets LexStep's own, and so would pass without doing the task. */
    private Optional<String> missingKernels(KernelProgram program) {
        if (goals.stream().anyMatch(Goal.FewLaunches.class::isInstance)) {
            // Launches can be saved by changing other kernels than those of the starting file.
            return Optional.empty();
        }
        List<String> missing = KernelProgram.kernelsNamedIn(startCode).stream()
                .filter(name -> !program.replaced().contains(name))
                .toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("The exercise is about " + String.join(" and ", missing)
                        + ", which the source does not define.");
    }

    private String heading() {
        String comment = LINE_OF_TASK
                .matcher(task)
                .results()
                .map(line -> ("// " + line.group()).strip() + "\n")
                .collect(Collectors.joining());
        return FIRST_LINE + title + "\n//\n" + comment + "\n";
    }
}
