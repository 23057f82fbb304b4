package lexstep.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import lexstep.cli.Main;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader may leave the lab unread, because a run of the true kernels never comes to it. */
@Slow
class PlainRunTest {
    private static final String END_OF_PLAIN_RUNS = "From here on the lab is wanted.";
    private static final String LAB = " lexstep.lab.";

    @Test
    void theCommandsAndTheWindowLoadNoClassOfTheLab(@TempDir Path folder) {
        List<String> arguments = new ArrayList<>(List.of("-Xlog:class+load:stdout:tags", "-XX:TieredStopAtLevel=1"));
        // The new JVM needs the same settings as this one to open a window without a display.
        System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.matches("(testfx|glass|monocle|headless|prism)\\..*|java.awt.headless"))
                .forEach(key -> arguments.add("-D" + key + "=" + System.getProperty(key)));
        arguments.addAll(List.of("-Dlexstep.home=" + folder, PlainRuns.class.getName(), folder.toString()));

        Fork fork = Fork.java(Map.of(), arguments.toArray(String[]::new));

        assertThat(fork.status()).as(fork.err()).isZero();
        String[] halves = fork.out().split(END_OF_PLAIN_RUNS, -1);
        assertThat(halves[0].lines().filter(line -> line.contains(LAB))).isEmpty();
        assertThat(halves[1].contains(LAB)).as("a what-if shows up in the log").isTrue();
    }

    /** Runs in a JVM of its own, which has loaded nothing yet. */
    static final class PlainRuns extends WindowTestBase {
        public static void main(String[] args) {
            try {
                PlainRuns runs = new PlainRuns();
                runs.folder = Path.of(args[0]);
                runs.run();
            } catch (Throwable failure) {
                failure.printStackTrace();
                System.exit(1);
            }
            System.exit(0);
        }

        private void run() throws Exception {
            String graph = "samples/first.dot";
            String lesson = folder.resolve("first.lexstep.json").toString();
            lexstep("convert", graph, "--device", "cpu", "-o", lesson);
            lexstep("trace", lesson, "--interval", "--clique-tree", "--independent-set", "--orient");
            lexstep("check", graph, "--device", "cpu");
            lexstep(
                    "export",
                    lesson,
                    "--steps",
                    "3",
                    "--source",
                    "-o",
                    folder.resolve("run.html").toString());
            openWindow();
            key(KeyCode.RIGHT);
            key(KeyCode.END);
            assertThat(stepShown()).isPositive();

            System.out.println(END_OF_PLAIN_RUNS);
            lexstep("trace", graph, "--what-if", "printed-testing");
        }

        private static void lexstep(String... args) throws ReflectiveOperationException {
            Method run = Main.class.getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
            run.setAccessible(true);
            Object status = run.invoke(null, new PrintWriter(Writer.nullWriter()), new PrintWriter(System.err), args);
            assertThat(status).as(String.join(" ", args)).isEqualTo(0);
        }
    }
}
