package lexstep.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.lesson.Lesson;
import lexstep.testing.TestGraphs;
import lexstep.trace.run.RunOptions;
import lexstep.ui.ViewModelTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest extends ViewModelTestBase {
    @Test
    void aStackOverflowEndsItsJobAndSteppingGoesOn() {
        open(TestGraphs.firstSample(), RunOptions.DEFAULT.withDevice(DeviceChoice.CPU));

        models.stepLoader().ask("Simulating the threads", trace -> forEver(), never -> {});
        models.stepLoader().show(1, false);
        settle();

        assertThat(stepShown()).isEqualTo(1);
        assertThat(takeNotices())
                .singleElement()
                .asString()
                .startsWith("Simulating the threads failed")
                .contains("StackOverflowError");
        assertThat(log()).contains("FailuresTest.forEver").hasSizeLessThan(5_000);
    }

    @Test
    void aBugIsNotShownAsIfItWereAdviceAndItsTraceIsLogged() {
        models.jobs().run("Laying out the graph", () -> (new int[3])[7], never -> {});
        settle();

        assertThat(takeNotices())
                .containsExactly("Laying out the graph failed through a fault in LexStep"
                        + " (ArrayIndexOutOfBoundsException). Your work is kept.");
        assertThat(log()).contains("Laying out the graph", "Index 7 out of bounds for length 3", "at lexstep.ui");
    }

    @Test
    void aSentenceForTheUserIsShownAsItIs() {
        models.jobs()
                .run(
                        "Saving",
                        () -> {
                            throw new IOException("cannot write a.dot: the disk is full");
                        },
                        never -> {});
        settle();

        assertThat(takeNotices()).containsExactly("cannot write a.dot: the disk is full");
    }

    @Test
    void cancelIsNoFailure() {
        models.jobs()
                .run(
                        "Waiting",
                        () -> {
                            new CountDownLatch(1).await();
                            return 0;
                        },
                        never -> {})
                .cancel();
        settle();

        assertThat(takeNotices()).isEmpty();
        assertThat(log()).isEmpty();
    }

    @Test
    void anEditThatCannotRunIsStillThereUnderRedo() {
        open(TestGraphs.firstSample(), RunOptions.DEFAULT.withDevice(DeviceChoice.CPU));
        Lesson good = models.document().lesson();
        Ties absentStart = Ties.LOWEST.withStart(OptionalInt.of(good.graph().vertexCount()));
        Lesson bad = good.withOptions(good.options().withTies(absentStart));

        models.document().rerun(bad, 0);
        settle();

        assertThat(takeNotices()).hasSize(1);
        assertThat(models.document().lesson()).isEqualTo(good);
        models.document().redo();
        assertThat(models.document().lesson()).isEqualTo(bad);
        settle();
        assertThat(takeNotices()).hasSize(1);
    }

    @Test
    void aFaultOnAnyThreadIsToldOnceThoughItRepeats() {
        Throwable fault =
                catchThrowable(() -> Failures.during("Painting", () -> List.of().get(0)));

        for (int frame = 0; frame < 3; frame++) {
            models.jobs().failures().uncaughtException(Thread.currentThread(), fault);
        }
        until(ui::isEmpty);

        assertThat(takeNotices()).singleElement().asString().startsWith("Painting failed");
        assertThat(models.jobs().failures().log().latest(3)).hasSize(1);
    }

    @Test
    void theLogStaysSmallAndKeepsTheLatest(@TempDir Path home) {
        FailureLog log = new FailureLog(home);
        for (int entry = 1; entry <= 200; entry++) {
            log.add("Job " + entry, new IllegalStateException());
        }

        assertThat(home.toFile().listFiles()).hasSize(2).allMatch(file -> file.length() < 1.1 * FailureLog.MAX_BYTES);
        assertThat(new FailureLog(home).latest(2))
                .satisfiesExactly(
                        entry -> assertThat(entry).contains("Job 199"),
                        entry -> assertThat(entry).contains("Job 200"));
    }

    @Test
    void whatCannotBeWrittenStillReachesTheDiagnostics(@TempDir Path folder) throws IOException {
        FailureLog log = new FailureLog(Files.createFile(folder.resolve("a file")));

        assertThat(log.add("Saving", new IllegalStateException("lost?"))).isFalse();
        assertThat(log.latest(1)).singleElement().asString().contains("Saving", "lost?");
    }

    private static int forEver() {
        return forEver() + 1;
    }

    private String log() {
        return String.join("", models.jobs().failures().log().latest(1));
    }

    private List<String> takeNotices() {
        List<String> texts =
                models.notices().shown().stream().map(Notices.Notice::text).toList();
        models.notices().shown().clear();
        return texts;
    }
}
