package lexstep.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import lexstep.ui.model.UserFolders;
import lexstep.ui.start.FirstFrame;
import lexstep.ui.start.JavaFxLibraries;
import org.graphstream.graph.implementations.SingleGraph;
import org.graphstream.ui.fx_viewer.FxViewPanel;
import org.graphstream.ui.fx_viewer.FxViewer;
import org.graphstream.ui.view.Viewer.ThreadingModel;

/** From launching to the first painted graph, beside a bare window with an empty GraphStream view. */
public final class StartSpeed {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String BARE = "bare JavaFX and GraphStream";

    private static final String FIRST_START = "`java -jar`, the very first start";

    private StartSpeed() {}

    /** Starts each program in turn, nine times or as often as the argument says. It needs a display, and the app. */
    public static void main(String[] args) throws IOException {
        int runs = args.length == 0 ? 9 : Integer.parseInt(args[0]);
        Map<String, List<String>> programs = new LinkedHashMap<>();
        programs.put(BARE, List.of(JAVA, "-cp", "target/bench:target/lexstep.jar", Bare.class.getName()));
        programs.put("the app", List.of(app()));
        programs.put("`java -jar`", List.of(JAVA, "-jar", "target/lexstep.jar"));
        programs.put(FIRST_START, List.of(JAVA, "-jar", "target/lexstep.jar"));
        programs.put(
                "`java -jar`, without its archive",
                List.of(JAVA, "-Dlexstep.archive=false", "-jar", "target/lexstep.jar"));
        programs.put("`mvn -q javafx:run`", List.of("mvn", "-q", "javafx:run"));

        Map<String, double[]> millis = new LinkedHashMap<>();
        for (var program : programs.entrySet()) {
            // The first start fills the caches.
            millis(program.getKey(), program.getValue());
            millis.put(program.getKey(), new double[runs]);
        }
        for (int run = 0; run < runs; run++) {
            for (var program : programs.entrySet()) {
                millis.get(program.getKey())[run] = millis(program.getKey(), program.getValue());
            }
        }
        Measured bare = Measured.of(true, millis.get(BARE));
        Markdown.table("The first usable window", "program", "ms", "against the bare window");
        millis.forEach((name, times) -> {
            Measured own = Measured.of(true, times);
            Markdown.row(name, own.time(), bare.against(own));
        });
    }

    private static String app() {
        return Stream.of("target/app/LexStep/bin/LexStep", "target/app/LexStep.app/Contents/MacOS/LexStep")
                .filter(launcher -> Files.exists(Path.of(launcher)))
                .findFirst()
                .orElseThrow();
    }

    private static double millis(String name, List<String> command) throws IOException {
        // A first start finds neither an archive nor JavaFX's libraries, so each one gets an empty folder of its own.
        Path benchFolder = Files.createDirectories(Path.of("target", "bench"));
        Path home = name.equals(FIRST_START)
                ? Files.createTempDirectory(benchFolder, "first")
                : benchFolder.resolve("home");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.DISCARD);
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Dlexstep.trial=true -Dlexstep.home=" + home);
        long start = System.nanoTime();
        Process process = builder.start();
        try (BufferedReader out = process.inputReader()) {
            if (out.lines().noneMatch(line -> line.contains(FirstFrame.PAINTED))) {
                throw new IOException(command + " opened no window. Is there a display?");
            }
            double millis = (System.nanoTime() - start) / 1e6;
            process.onExit().join();
            return millis;
        }
    }

    /** The peer, at the size that LexStep takes on a full HD screen. */
    static final class Bare {
        public static void main(String[] args) {
            JavaFxLibraries.provide(UserFolders.cache());
            System.setProperty("org.graphstream.ui", "javafx");
            Platform.startup(() -> {
                FxViewer viewer = new FxViewer(new SingleGraph("empty"), ThreadingModel.GRAPH_IN_GUI_THREAD);
                Stage stage = new Stage();
                stage.setScene(new Scene((FxViewPanel) viewer.addDefaultView(false), 1632, 950));
                stage.show();
                FirstFrame.await(stage.getScene(), () -> {
                    System.out.println(FirstFrame.PAINTED);
                    Runtime.getRuntime().halt(0);
                });
            });
        }
    }
}
