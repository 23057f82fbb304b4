package lexstep.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lexstep.device.DeviceChoice;
import lexstep.experiment.Experiment;
import lexstep.experiment.ExperimentPlan;
import lexstep.experiment.ResultFiles;
import lexstep.experiment.ResultTables;
import lexstep.experiment.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lexstep bench}: repeats the paper's timings on this computer, and prints or saves the results. */
@Command(
        name = "bench",
        sortOptions = false,
        description = {
            "Repeat the paper's experiment on this computer.",
            "It times partition refinement and the kernels, the paper's and the tuned ones, on every usable"
                    + " device: on cliques of 1,000 to 10,000"
                    + " vertices, and on a dense graph, a sparse graph, a tree and a chordal graph of 10,000. That takes"
                    + " some minutes. The paper's ratios stand beside the results."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  lexstep bench --quick", "  lexstep bench -o results.csv -o plot.png"})
final class BenchCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--quick", description = "Stop at 2,000 vertices, which takes seconds.")
    private boolean quick;

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    @Option(names = "--csv", description = "Print CSV in place of the table.")
    private boolean csv;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also write the results to a .csv or .json file, or a plot to a .png, .svg or .pdf file."
                    + " May be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--force", description = "Overwrite files that exist.")
    private boolean force;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            converter = OptionValues.Devices.class,
            description = "Only this device: cuda, opencl, cpu.")
    private DeviceChoice device = DeviceChoice.AUTO;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random graphs (default: 1).")
    private long seed = ExperimentPlan.FULL.seed();

    @Override
    public void run() {
        if (json && csv) {
            throw new BadInputException("--json and --csv cannot both be printed; write one of them with -o");
        }
        outputs.forEach(this::refuseIfUnwritable);
        ExperimentPlan plan = (quick ? ExperimentPlan.QUICK : ExperimentPlan.FULL)
                .withDevice(device)
                .withSeed(seed);
        try {
            Results results = Experiment.run(plan, this::show);
            spec.commandLine()
                    .getOut()
                    .print(
                            json
                                    ? ResultTables.json(results)
                                    : csv ? ResultTables.csv(results) : ResultTables.text(results));
            for (Path output : outputs) {
                ResultFiles.write(results, output);
            }
        } catch (IOException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        }
    }

    /**
     * Checks an output file before the experiment starts, so that nobody waits for minutes only to learn that the
     * results cannot be saved.
     */
    private void refuseIfUnwritable(Path output) {
        if (!ResultFiles.canWrite(output)) {
            throw new BadInputException(output + ": the name must end in .csv, .json, .png, .svg or .pdf");
        }
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(output + ": its folder does not exist or cannot be written to");
        }
        if (Files.isDirectory(output)) {
            throw new BadInputException(output + ": this is a folder");
        }
        if (Files.exists(output) && !force) {
            throw new BadInputException(output + " exists; --force overwrites it");
        }
    }

    private void show(Experiment.Progress progress) {
        PrintWriter err = spec.commandLine().getErr();
        err.print(String.format(Locale.ROOT, "%3.0f%%  %s", 100 * progress.fraction(), progress.task()) + "\n");
        err.flush();
    }
}
