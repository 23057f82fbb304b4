import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import lexstep.ui.start.QuickStart;

/**
 * Builds {@code target/app}: a Java runtime with an archive of the classes that a start loads, wrapped by jpackage. An
 * archive of a jar would stop fitting when the app is moved or installed, but a runtime's own always fits. So the jar
 * becomes a module of the runtime.
 *
 * <p>Maven runs this file with the jar on the class path. The arguments are the version, a description and a type of
 * package: APP-IMAGE, DEB, RPM, MSI or DMG.
 */
final class BuildApp {
    private static final Path WORK = Path.of("target", "app-work");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path APP = Path.of("target", "app");
    private static final String MAIN = "lexstep/lexstep.cli.Main";
    private static final boolean LINUX = System.getProperty("os.name").equals("Linux");
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final String MODULE = """
            open module lexstep {
                requires java.desktop;
                requires java.logging;
                requires java.scripting;
                requires java.sql;
                requires jdk.jfr;
                requires jdk.unsupported;

                uses org.apache.commons.logging.LogFactory;
            }
            """;

    private BuildApp() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String version = args[0];
        String description = args[1];
        String packageType = args[2].toLowerCase(Locale.ROOT);
        deleteAll(WORK);
        deleteAll(APP);
        Files.createDirectories(WORK);
        link(asModule(Path.of("target", "lexstep.jar"), version));
        archiveClasses();
        Files.move(Path.of("target", "app-licences"), RUNTIME.resolve("legal").resolve("lexstep"));
        wrap(
                packageType,
                List.of(
                        "--name",
                        "LexStep",
                        "--vendor",
                        "LexStep",
                        "--app-version",
                        version,
                        "--description",
                        description));
    }

    private static Path asModule(Path jar, String version) throws IOException {
        Path source = Files.writeString(WORK.resolve("module-info.java"), MODULE);
        tool(
                "javac",
                List.of(
                        "-nowarn",
                        "--patch-module",
                        "lexstep=" + jar,
                        "--module-version",
                        version,
                        "-d",
                        WORK,
                        source));
        Path module = Files.copy(jar, WORK.resolve("lexstep.jar"));
        try (FileSystem zip = FileSystems.newFileSystem(module)) {
            Files.copy(WORK.resolve("module-info.class"), zip.getPath("module-info.class"));
        }
        return module;
    }

    private static void link(Path module) {
        String options =
                "-XX:MaxRAMPercentage=50 --enable-native-access=lexstep " + String.join(" ", QuickStart.javaOptions());
        tool(
                "jlink",
                List.of("--module-path", module, "--add-modules", "lexstep,jdk.charsets", "--add-options=" + options),
                List.of("--no-header-files", "--no-man-pages", "--output", RUNTIME));
    }

    /** Opens the window once, to list its classes, and archives them where the runtime looks by itself. */
    private static void archiveClasses() throws IOException, InterruptedException {
        String java = RUNTIME.resolve("bin").resolve("java").toString();
        Path classes = WORK.resolve("classes.list");
        Path log = WORK.resolve("java.log");
        String home = "-Dlexstep.home=" + WORK.resolve("home");
        if (!succeeds(
                log,
                java,
                "-XX:DumpLoadedClassList=" + classes,
                "-Dlexstep.trial=true",
                home,
                "-m",
                MAIN,
                "samples/first.dot")) {
            System.out.println("[WARNING] The window did not open, so the app will start more slowly."
                    + " Without a display, build under xvfb-run.");
        }
        if (!succeeds(log, java, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-m", "lexstep")) {
            throw new IOException("The classes could not be archived. See " + log);
        }
        // Java leaves the archive read-only, which on Windows would keep it from being deleted.
        try (Stream<Path> files = Files.walk(RUNTIME)) {
            files.filter(file -> file.toString().endsWith(".jsa"))
                    .forEach(file -> file.toFile().setWritable(true));
        }
    }

    private static void wrap(String type, List<String> about) throws IOException {
        String icon =
                LINUX ? "src/main/resources/lexstep/ui/icon.png" : "src/package/icon." + (WINDOWS ? "ico" : "icns");
        List<Object> output = List.of("--icon", icon, "--dest", APP);
        List<Object> content = List.of("--runtime-image", RUNTIME, "--module", MAIN);
        boolean installer = !type.equals("app-image");
        if (!LINUX) {
            List<String> console =
                    WINDOWS ? List.of("--add-launcher", "lexstep-cli=src/package/console.properties") : List.of();
            tool(
                    "jpackage",
                    List.of("--type", type),
                    about,
                    output,
                    content,
                    console,
                    installer ? installerOptions() : List.of());
            return;
        }
        tool("jpackage", List.of("--type", "app-image"), about, output, content);
        Path image = APP.resolve("LexStep");
        Files.write(image.resolve("bin/LexStep"), Files.readAllBytes(Path.of("src/package/launcher.sh")));
        if (installer) {
            tool("jpackage", List.of("--type", type, "--app-image", image), about, output, installerOptions());
        }
    }

    private static List<String> installerOptions() {
        if (WINDOWS) {
            // Without a group of its own, the Start menu would list LexStep under "Unknown".
            return List.of(
                    "--file-associations",
                    "src/package/graphs-windows.properties",
                    "--win-menu",
                    "--win-menu-group",
                    "LexStep");
        }
        if (LINUX) {
            return List.of(
                    "--file-associations",
                    "src/package/graphs.properties",
                    "--linux-shortcut",
                    "--linux-menu-group",
                    "Education");
        }
        // The Finder hands a file over as an event, which JavaFX has no public way to receive. So a DMG claims no
        // files.
        return List.of();
    }

    private static boolean succeeds(Path log, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .start();
        try {
            return process.waitFor(3, TimeUnit.MINUTES) && process.exitValue() == 0;
        } finally {
            process.destroyForcibly();
        }
    }

    private static void tool(String name, List<?>... groups) {
        String[] arguments =
                Stream.of(groups).flatMap(List::stream).map(String::valueOf).toArray(String[]::new);
        if (ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments) != 0) {
            throw new IllegalStateException(name + " failed");
        }
    }

    private static void deleteAll(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }
}
