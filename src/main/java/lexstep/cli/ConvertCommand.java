package lexstep.cli;

import lexstep.lesson.Lesson;
import lexstep.runs.Traces;
import lexstep.trace.RunOutline;
import lexstep.trace.Trace;
import lexstep.trace.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lexstep convert}: writes a graph in another format, or saves it as a lesson. */
@Command(
        name = "convert",
        sortOptions = false,
        description = {
            "Write a graph in another format, or as a lesson.",
            "A lesson also holds positions, the run options and the ties as they fell, so that it replays exactly."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep convert clashes.csv -o clashes.graphml",
            "  lexstep convert all7.g6 --graph 12 -o -",
            "  lexstep convert graph.dot --ties race --start c -o week3.lexstep.json"
        })
final class ConvertCommand implements Runnable {
    @Mixin
    private GraphInput input;

    @Mixin
    private GraphOutput output;

    @Mixin
    private RunArguments.WithWhatIf run;

    @Override
    public void run() {
        output.check();
        if (!output.isLesson() && run.isAnyGiven()) {
            throw new BadInputException(
                    "only a lesson holds run options; let OUT end in .lexstep.json, or leave them out");
        }
        Lesson lesson = input.lesson(run);
        if (output.isLesson()) {
            output.write(withWinners(lesson));
            if (run.mayRenumber(lesson.options()) && lesson.hasNotes()) {
                output.note("The bookmarks keep their step numbers, though the options may have changed the run.");
            }
        } else {
            output.write(lesson.graph());
            if (input.isLesson()) {
                output.note("Only the graph was written; the lesson's run, bookmarks and notes are lost.");
            }
        }
    }

    /** Runs the search to its end, and records the winner of every tie in the lesson, so that it replays exactly. */
    private static Lesson withWinners(Lesson lesson) {
        RunOptions options = lesson.options();
        try (Trace trace = Traces.open(lesson.graph(), options)) {
            RunOutline outline = trace.outline();
            trace.step(Math.min(outline.endOfIteration(outline.vertices()), outline.lastStep()));
            return lesson.withOptions(options.withTies(options.ties().withWinners(trace.winners())));
        }
    }
}
