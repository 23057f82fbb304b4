package lexstep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import lexstep.export.PictureSize.Paper;
import lexstep.homework.HomeworkFile;
import lexstep.homework.HomeworkOptions;
import lexstep.homework.setting.HomeworkSetter;
import lexstep.trace.Notation;
import lexstep.trace.run.FollowUp;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lexstep homework}: gives each student of a class a graph and a sheet. */
@Command(
        name = "homework",
        sortOptions = false,
        description = {
            "Give each student a different graph of equal difficulty, with a sheet and a key.",
            "Run it again on the same folder to add students. The others keep their graphs, the options stay as they"
                    + " were, and no answer is lost."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep homework class.csv -o week3",
            "  lexstep homework class.xlsx -o week4 --seed 4 --vertices 12 --clique-tree",
            "  lexstep mark week3 week3/answers.csv -o marks.csv"
        })
final class HomeworkCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "ROSTER",
            description = "A list, a CSV file or a workbook. Its column id, or else its first, identifies a student.")
    private Path roster;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "The folder to write.")
    private Path folder;

    @Option(
            names = "--vertices",
            paramLabel = "N",
            description = "The size of each graph, from 6 to 26; 10 by default.")
    private @Nullable Integer vertices;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Another seed gives everybody another graph; 0 by default.")
    private @Nullable Long seed;

    @Option(
            names = "--notation",
            paramLabel = "NAME",
            converter = OptionValues.Notations.class,
            description = "paper (the default) asks for the order of the visits, and textbook for its reverse, σ.")
    private @Nullable Notation notation;

    @Option(names = "--size", paramLabel = "PAPER", description = "The size of the sheets: a4 (the default), letter.")
    private Paper paper = Paper.A4;

    /** Picocli calls this while it sets the command up. Each registered follow-up gets a flag. */
    @Spec
    void addFollowUpFlags(CommandSpec command) {
        for (FollowUp followUp : FollowUp.values()) {
            command.addOption(OptionSpec.builder(followUp.flag())
                    .type(boolean.class)
                    .initialValue(false)
                    .description("Add questions on: " + followUp.title())
                    .build());
        }
    }

    @Override
    public void run() {
        try {
            HomeworkFile file = new HomeworkFile(folder);
            HomeworkOptions options = givenOver(file.exists() ? file.read().options() : HomeworkOptions.DEFAULT);
            HomeworkSetter.Report report = HomeworkSetter.set(roster, folder, options, paper, done -> {});
            report.notes().forEach(note -> spec.commandLine().getErr().print("lexstep: " + note + "\n"));
            report.summary().forEach(line -> spec.commandLine().getOut().print(line + "\n"));
        } catch (IOException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private HomeworkOptions givenOver(HomeworkOptions saved) {
        Set<FollowUp> followUps = new HashSet<>(saved.followUps());
        for (FollowUp followUp : FollowUp.values()) {
            if (spec.findOption(followUp.flag()).<Boolean>getValue()) {
                followUps.add(followUp);
            }
        }
        return new HomeworkOptions(
                Objects.requireNonNullElse(vertices, saved.vertices()),
                Objects.requireNonNullElse(seed, saved.seed()),
                Objects.requireNonNullElse(notation, saved.notation()),
                followUps);
    }
}
