package lexstep.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lexstep.algorithm.LimitException;
import lexstep.device.DeviceException;
import lexstep.device.GraphTooLargeException;
import lexstep.hardware.Devices;
import lexstep.lecture.BadLectureException;
import lexstep.system.SystemCodePage;
import lexstep.ui.WindowRequest;
import lexstep.ui.model.FailureLog;
import lexstep.ui.model.UserFolders;
import lexstep.ui.start.QuickStart;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The entry point: runs a command, or opens the window, and turns every failure into a line and an exit status. */
public final class Main {
    private static final int FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int DEVICE_FAILED = 3;
    private static final int BYTES_PER_MEGABYTE = 1024 * 1024;

    private Main() {}

    /** Runs LexStep and exits. */
    public static void main(String[] args) {
        // Exports draw with Java2D, which must never claim the display that JavaFX uses.
        System.setProperty("java.awt.headless", "true");
        OptionalInt statusOfWindowProcess = QuickStart.run(Main.class, args);
        if (statusOfWindowProcess.isPresent()) {
            System.exit(statusOfWindowProcess.getAsInt());
        }
        PrintWriter err = StandardStreams.err();
        // Once the window is open, it replaces this handler with one that shows a notice.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failed(failure, err);
            err.flush();
        });
        StandardOutput out = new StandardOutput(new FileOutputStream(FileDescriptor.out));
        System.exit(run(out, err, SystemCodePage.restoreHomeFolder(args)));
    }

    /** Runs a command, and makes sure that its results were written. */
    static int run(StandardOutput out, PrintWriter err, String... args) {
        int status = run(StandardStreams.out(out), err, args);
        Optional<String> reason = out.reasonForLoss();
        if (reason.isEmpty()) {
            return status;
        }
        complain(err, "cannot write to standard output: " + reason.get());
        err.flush();
        return status == 0 ? BAD_INPUT : status;
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            // Without arguments the parser is left out, since setting it up delays the window by a fifth of a second.
            return args.length == 0 ? openWindow() : parser(out, err, args).execute(args);
        } catch (OutOfMemoryError full) {
            long megabytes = Runtime.getRuntime().maxMemory() / BYTES_PER_MEGABYTE;
            complain(err, "out of memory (Java may use " + megabytes + " MB); allow more with java -Xmx…");
            return BAD_INPUT;
        } catch (RuntimeException | Error failure) {
            return failed(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int openWindow() {
        Devices.prepareAuto();
        WindowCommand.open(WindowRequest.PLAIN);
        return 0;
    }

    private static CommandLine parser(PrintWriter out, PrintWriter err, String... args) {
        List<String> words = List.of(args);
        Map<String, Supplier<Object>> commands = commands(EarlyReading.start(words));
        // No option takes a date or a database, and the parser would load classes for them at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine line = new CommandLine(new WindowCommand());
        // Reading a command's annotations takes time, so only those that are named, or that help lists, are set up.
        boolean asksForHelp = words.contains("-h") || words.contains("--help");
        boolean listsAllCommands = asksForHelp && !commands.containsKey(args[0]);
        if (!listsAllCommands) {
            commands.keySet().retainAll(words);
        }
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, ignored) -> usageError(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err));
    }

    private static Map<String, Supplier<Object>> commands(Optional<EarlyReading> early) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("check", () -> new CheckCommand(early));
        commands.put("trace", TraceCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("lecture", LectureCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("homework", HomeworkCommand::new);
        commands.put("mark", MarkCommand::new);
        // A method reference would load this command, and with it a part of the lab, at every start.
        commands.put("lab", () -> new LabCommand());
        commands.put("convert", ConvertCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("devices", DevicesCommand::new);
        commands.put("bench", BenchCommand::new);
        return commands;
    }

    private static int usageError(ParameterException wrong, PrintWriter err) {
        String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
        complain(err, wrong.getMessage() + "\nTry '" + command + " --help'.");
        return BAD_INPUT;
    }

    static int failed(Throwable failure, PrintWriter err) {
        boolean badInput = failure instanceof BadInputException
                || failure instanceof BadLectureException
                || failure instanceof GraphTooLargeException
                || failure instanceof LimitException;
        if (badInput || failure instanceof DeviceException) {
            complain(err, String.valueOf(failure.getMessage()));
            return badInput ? BAD_INPUT : DEVICE_FAILED;
        }
        FailureLog log = new FailureLog(UserFolders.folder());
        boolean logged = log.add("The command line", failure);
        complain(
                err,
                "stopped by a fault in LexStep (" + failure + ")"
                        + (logged ? "; the details are in " + log.file() : ""));
        if (!logged) {
            failure.printStackTrace(err);
        }
        return FAULT;
    }

    /** Lines end in a line feed on every system, as those of the commands' output do. */
    private static void complain(PrintWriter err, String complaint) {
        err.print("lexstep: " + complaint + "\n");
    }
}
