package lexstep.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import lexstep.device.DeviceInUse;
import lexstep.lesson.Lesson;
import lexstep.runs.Traces;
import lexstep.trace.Notation;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lexstep trace}: prints every step of a run as one line of JSON. */
@Command(
        name = "trace",
        sortOptions = false,
        description = {
            "Print every step of a run, as JSON Lines.",
            "Each line has step, phase, order and narration, and gives the state after its phase."
        },
        footer = {
            "",
            "Examples:",
            "  lexstep trace graph.txt",
            "  lexstep trace graph.txt --algorithm partition --start c",
            "  lexstep trace graph.txt --what-if no-barrier-2-3 | tail -n 1"
        })
final class TraceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private GraphInput input;

    @Mixin
    private RunArguments.WithWhatIf run;

    private int handoversPrinted;

    @Override
    public Integer call() {
        Lesson lesson = input.lesson(run);
        // Scripts read these lines, so they are the same in every notation.
        RunOptions options = lesson.options().withNotation(Notation.PAPER);
        PrintWriter out = spec.commandLine().getOut();
        try (Trace trace = Traces.open(lesson.graph(), options)) {
            // An error on standard output means that the program reading it has ended, as "head" does.
            for (int number = 0; number < trace.outline().size() && !out.checkError(); number++) {
                Step step = trace.step(number);
                JsonLines.print(out, json -> new StepJson(json, lesson.graph(), options).write(step));
                printHandovers(trace);
            }
        }
        return 0;
    }

    private void printHandovers(Trace trace) {
        List<String> handovers = trace.device().map(DeviceInUse::handovers).orElse(List.of());
        PrintWriter err = spec.commandLine().getErr();
        while (handoversPrinted < handovers.size()) {
            err.print("lexstep: " + handovers.get(handoversPrinted++) + "\n");
            err.flush();
        }
    }
}
