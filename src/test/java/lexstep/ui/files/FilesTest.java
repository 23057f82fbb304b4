package lexstep.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.lesson.Samples;
import lexstep.ui.WindowRequest;
import lexstep.ui.WindowTestBase;
import lexstep.ui.model.LessonOrigin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

class FilesTest extends WindowTestBase {
    @Test
    void aFileOpensWithANoteOnWhatWasDroppedAndBecomesRecent() throws IOException {
        openFile("square.dot", "digraph { a -> b -> c -> d -> a; a -> a }");
        assertThat(texts()).contains("4 vertices · 4 edges");
        assertThat(screen()).contains("loop");
        key(KeyCode.END);
        assertThat(texts()).contains("Not chordal");

        choose("samplesMenu", "sample-sun");
        assertThat(texts()).contains("6 vertices · 9 edges");
        choose("fileMenu", "square.dot");
        assertThat(texts()).contains("4 vertices · 4 edges", "step 0");
    }

    @Test
    void aBadFileNamesItsLineAndLeavesTheOpenGraph() throws IOException {
        key(KeyCode.END);
        openFile("cut.dot", "graph {\n a -- b\n b -- ;\n}");
        assertThat(screen()).containsPattern("cut\\.dot.{1,8}3");
        assertThat(texts()).contains("Chordal", "step 42");
    }

    @Test
    void pastedTextOpensAndSoDoTheSmallestGraphs() throws IOException {
        onUi(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "a-b, b-c")));
        key(KeyCode.V, KeyCode.SHORTCUT);
        key(KeyCode.ENTER);
        assertThat(texts()).contains("3 vertices · 2 edges");

        openFile("one.dot", "graph { a }");
        assertThat(texts()).contains("1 vertex · 0 edges");
        openFile("none.dot", "graph { }");
        key(KeyCode.END);
        assertThat(texts()).contains("This graph has no vertices.", "Chordal");
    }

    @Test
    void oneOfSeveralGraphsCanBeChosen() throws IOException {
        openFile("two.g6", "Bw\nCr\n");
        assertThat(texts()).contains("This is graph 1 of 2 in the file.", "3 vertices · 3 edges");
        click("Choose another…");
        typeText("4 vertices");
        key(KeyCode.ENTER);
        assertThat(texts()).contains("This is graph 2 of 2 in the file.", "4 vertices · 4 edges");
    }

    @Test
    void saveAsWritesTheFormatOfTheNameAndSaysWhatIsLost() throws BadGraphException {
        Path file = folder.resolve("first.g6");
        chosenFiles.add(file);
        key(KeyCode.S, KeyCode.SHORTCUT, KeyCode.SHIFT);
        assertThat(GraphReader.read(file, Optional.empty()).graph(0).edgeCount())
                .isEqualTo(14);
        assertThat(screen()).containsIgnoringCase("names").contains("Only a lesson file keeps everything.");
    }

    @Test
    void closingAsksAboutUnsavedWorkAndALessonBringsItBack() {
        writeNote("Who is next?");
        quit();
        onUi(() -> workbench.stage().fireEvent(new WindowEvent(workbench.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
        settle();
        assertThat(texts()).containsOnlyOnce("Save your changes?");
        click("Cancel");
        assertThat(ask(() -> workbench.stage().getTitle())).startsWith("•");

        Path lesson = folder.resolve("monday.lexstep.json");
        quit();
        chosenFiles.add(lesson);
        click("Save");
        assertThat(ask(() -> workbench.stage().isShowing())).isFalse();

        open(WindowRequest.PLAIN);
        choose("fileMenu", "monday.lexstep.json");
        assertThat(texts()).contains("Who is next?");
        assertThat(ask(() -> workbench.stage().getTitle())).isEqualTo("monday.lexstep.json – LexStep");
    }

    @Test
    void workThatACrashLeftBehindIsOfferedBack() throws IOException {
        writeNote("Nearly lost");
        until(() -> !copies().isEmpty());
        // A crash leaves the copy under the name of a process that is gone.
        Path orphan = copies().get(0).resolveSibling("1-1.lexstep.json");
        Files.copy(copies().get(0), orphan);
        onUi(() -> workbench.stage().close());
        assertThat(copies()).containsExactly(orphan);

        open(WindowRequest.PLAIN);
        until(() -> !models.notices().shown().isEmpty());
        settle();
        click("Restore it");
        assertThat(texts()).contains("Nearly lost");
        assertThat(ask(() -> models.document().unsaved().getValue())).isTrue();
    }

    @Test
    void savingOverAnotherProgramsChangeAsksAndCanKeepBoth() throws IOException {
        Path file = folder.resolve("monday.lexstep.json");
        LessonFile.write(Samples.all().get(0).lesson(), file);
        Files.writeString(folder.resolve("monday (2).lexstep.json"), "taken");
        chosenFiles.add(file);
        key(KeyCode.O, KeyCode.SHORTCUT);
        writeNote("Mine");
        LessonFile.write(Samples.all().get(1).lesson(), file);
        String theirs = Files.readString(file);

        key(KeyCode.S, KeyCode.SHORTCUT);
        click("Cancel");
        assertThat(ask(() -> models.document().unsaved().getValue())).isTrue();

        chosenFiles.add(file);
        key(KeyCode.S, KeyCode.SHORTCUT, KeyCode.SHIFT);
        assertThat(screen()).contains("This file has changed", "monday (3).lexstep.json");
        click("Keep both");
        assertThat(Files.readString(file)).isEqualTo(theirs);
        assertThat(folder.resolve("monday (2).lexstep.json")).hasContent("taken");
        assertThat(Files.readString(folder.resolve("monday (3).lexstep.json"))).contains("Mine");
        assertThat(ask(() -> workbench.stage().getTitle())).isEqualTo("monday (3).lexstep.json – LexStep");
    }

    @Test
    void onlyAChangeOfContentsByOthersIsAskedAbout() throws IOException {
        Path file = folder.resolve("monday.lexstep.json");
        chosenFiles.add(file);
        key(KeyCode.S, KeyCode.SHORTCUT);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        writeNote("Mine");
        onUi(() -> {
            new LessonSaver(workbench).save(() -> {});
            new LessonSaver(workbench).save(() -> {});
        });
        settle();
        Files.delete(file);
        key(KeyCode.S, KeyCode.SHORTCUT);
        assertThat(screen()).doesNotContain("This file has changed");

        Files.writeString(file, Files.readString(file).replace("Mine", "Hers"));
        key(KeyCode.S, KeyCode.SHORTCUT);
        click("Replace it");
        assertThat(Files.readString(file)).contains("Mine");
    }

    /** The window leaves Cmd+Q to macOS, which a test cannot reach, so there the menu is used. */
    private void quit() {
        if (OS.MAC.isCurrentOs()) {
            choose("fileMenu", "Quit");
        } else {
            key(KeyCode.Q, KeyCode.SHORTCUT);
        }
    }

    private void writeNote(String note) {
        key(KeyCode.M, KeyCode.SHIFT);
        typeText(note);
        click("OK");
    }

    private List<Path> copies() throws IOException {
        Path unsaved = folder.resolve("home/unsaved");
        if (!Files.isDirectory(unsaved)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(unsaved)) {
            return files.filter(file -> file.getFileName().toString().matches("\\d.*\\.lexstep\\.json"))
                    .toList();
        }
    }

    private void openFile(String name, String content) throws IOException {
        chosenFiles.add(Files.writeString(folder.resolve(name), content));
        key(KeyCode.O, KeyCode.SHORTCUT);
    }

    @Test
    void aSaveThatEndsLateLeavesTheNextLessonAlone() {
        Path file = folder.resolve("monday.lexstep.json");
        chosenFiles.add(file);
        onUi(() -> {
            new LessonSaver(workbench).save(() -> {});
            openSecondSample();
        });
        settle();
        assertThat(file).exists();
        assertThat(ask(() -> models.document().origin().getValue().lessonFile()))
                .isEmpty();
        assertThat(ask(() -> workbench.stage().getTitle())).isEqualTo("second – LexStep");
    }

    @Test
    void aFileThatIsStillBeingReadGivesWayToALaterChoice() {
        Lesson later = Samples.all().get(1).lesson();
        onUi(() -> {
            FileOpener opener = new FileOpener(models, workbench.dialogs(), Runnable::run);
            opener.open(new GraphSource.Pasted("a-b, b-c"));
            opener.replace(later, LessonOrigin.of("second", later));
        });
        settle();
        assertThat(ask(() -> models.document().lesson())).isEqualTo(later);
    }

    @Test
    void aNoteIsNotWrittenIntoALessonThatOpenedBehindItsDialog() {
        key(KeyCode.M, KeyCode.SHIFT);
        typeText("About the first graph");
        onUi(this::openSecondSample);
        settle();
        click("OK");
        assertThat(ask(() -> models.document().lesson().notes())).isEmpty();
    }

    private void openSecondSample() {
        Lesson lesson = Samples.all().get(1).lesson();
        models.document().open(lesson, LessonOrigin.of("second", lesson));
    }
}
