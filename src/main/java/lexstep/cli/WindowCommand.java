package lexstep.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.graph.GraphBuilder;
import lexstep.hardware.Devices;
import lexstep.io.BadGraphException;
import lexstep.io.GraphFile;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.file.LectureFile;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.lesson.Samples;
import lexstep.system.ProgramVersion;
import lexstep.ui.WindowApplication;
import lexstep.ui.WindowRequest;
import lexstep.ui.files.FileOpener.Opened;
import lexstep.ui.files.GraphSource;
import lexstep.ui.files.ReadRequest;
import lexstep.ui.model.FailureLog;
import lexstep.ui.model.UserFolders;
import lexstep.ui.start.StartFailure;
import lexstep.ui.start.WindowProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code lexstep [FILE]}: opens the window. A bad file or a missing device is reported before it opens. */
@Command(
        name = "lexstep",
        versionProvider = WindowCommand.Version.class,
        sortOptions = false,
        customSynopsis = {"lexstep [FILE] [--play] [OPTIONS]", "       lexstep COMMAND ..."},
        description =
                "Shows parallel LexBFS and the chordality test, step by step. Without a command it opens the window.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep                           open the window on a sample",
            "  lexstep graph.dot --play          open a graph and play it",
            "  lexstep check graph.dot           is it chordal? with a proof",
            "  lexstep export graph.dot -o a.pdf one slide a step",
            "  lexstep check --help              more about one command",
            "",
            "Exit status: 0 it ran, 1 a bug, 2 bad input or usage, 3 a device failed."
        })
final class WindowCommand implements Runnable {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A graph, a lesson or a lecture; - is standard input.")
    private @Nullable String path;

    @Option(names = "--play", description = "Start playing at once.")
    private boolean play;

    @Mixin
    private ReadingArguments reading;

    @Option(names = "--graph", paramLabel = "K", description = "Of a file with several graphs, the Kth (from 1).")
    private int graph = 1;

    @Mixin
    private RunArguments.WithWhatIf run;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Override
    public void run() {
        WindowRequest request;
        try {
            request = request();
        } catch (BadInputException bad) {
            // A double click on the app has nowhere to print, so the app opens anyway and shows the error.
            if (!ProgramVersion.isApp()) {
                throw bad;
            }
            request = new WindowRequest(
                    Optional.empty(),
                    0,
                    lesson -> lesson,
                    Optional.empty(),
                    false,
                    Optional.ofNullable(bad.getMessage()));
        }
        if (run.device().orElse(DeviceChoice.AUTO) == DeviceChoice.AUTO) {
            Devices.prepareAuto();
        }
        open(request);
    }

    static void open(WindowRequest request) {
        try {
            WindowApplication.run(request);
        } catch (UnsupportedOperationException noDisplay) {
            StartFailure.show("The window cannot open: " + noDisplay.getMessage() + ".");
            throw new BadInputException(
                    "the window cannot open (" + noDisplay.getMessage() + "); the commands in --help work without it",
                    noDisplay);
        } catch (RuntimeException | Error fault) {
            // After a second Java, the first one tries again, and it reports the failure if it meets it too.
            if (!WindowProcess.isThisProcess()) {
                StartFailure.show("The window failed to open. The details are in "
                        + new FailureLog(UserFolders.folder()).file() + ".");
            }
            throw fault;
        }
    }

    /** Reads the file, and tries the options and the device on it, so that any error comes before the window. */
    private WindowRequest request() {
        Optional<Opened> file;
        try {
            if (path != null && LectureFile.isLecture(Path.of(path))) {
                return lectureRequest(Path.of(path));
            }
            file = path == null ? Optional.empty() : Optional.of(read(path));
            if (file.isPresent()) {
                GraphFile read = file.get().file();
                withOptions(LessonFile.savedIn(read).orElseGet(() -> Lesson.of(read.graph(graph - 1))));
            } else {
                withOptions(Samples.all().get(0).lesson());
            }
        } catch (BadGraphException | IOException | InvalidPathException bad) {
            throw new BadInputException(
                    bad.getMessage() + (path == null ? "" : GraphInput.adviceOnMarkdown(path)), bad);
        }
        run.device()
                .filter(device -> device != DeviceChoice.AUTO)
                .ifPresent(device -> Devices.runLexBfs(GraphBuilder.numbered(1).build(), device, Ties.LOWEST));
        return new WindowRequest(file, graph - 1, this::withOptions, run.notation(), play, Optional.empty());
    }

    /** The lecture is read here too, so that a damaged one is reported before the window opens. */
    private WindowRequest lectureRequest(Path lecture) {
        if (run.changesTheSteps() || run.notation().isPresent() || play) {
            throw new BadInputException(
                    "each part of a lecture has its own run; of the options, only --device goes with a lecture");
        }
        try {
            LectureFile.read(lecture);
        } catch (BadLectureException bad) {
            throw new BadInputException(String.valueOf(bad.getMessage()), bad);
        }
        return new WindowRequest(
                Optional.empty(),
                0,
                this::withOptions,
                Optional.empty(),
                false,
                Optional.empty(),
                Optional.of(lecture));
    }

    private Opened read(String name) throws BadGraphException, IOException {
        GraphSource source = name.equals("-")
                ? new GraphSource.Piped(System.in.readAllBytes())
                : new GraphSource.OnDisk(Path.of(name));
        GraphFile file = reading.read(source.load(reading.encoding()));
        if (graph < 1 || graph > file.count()) {
            throw new BadInputException(
                    "--graph " + graph + ": the graphs of " + file.name() + " run from 1 to " + file.count());
        }
        return new Opened(
                new ReadRequest(source, reading.encoding(), reading.lines(), reading.format(), reading.columnsOf(file)),
                file);
    }

    private Lesson withOptions(Lesson lesson) {
        return lesson.withOptions(run.applyTo(lesson.options(), lesson.graph()));
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {ProgramVersion.name()};
        }
    }
}
