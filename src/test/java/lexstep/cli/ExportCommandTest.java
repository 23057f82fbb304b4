package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import javax.imageio.ImageIO;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class ExportCommandTest {
    @TempDir
    Path folder;

    private Path graph;

    /** A triangle: the start, 3 × 4 kernels, the preparation, 3 tests and the verdict make steps 0 to 17. */
    @BeforeEach
    void writeGraph() throws IOException {
        graph = Files.writeString(folder.resolve("graph.txt"), "a b\nb c\nc a\n");
    }

    @Test
    void writesAPngForEachChosenStepUnderItsNumber() throws IOException {
        assertThat(export("deep/steps", "--steps 9-10,0,10,17-")).isEqualTo(new Outcome(0, "", ""));

        assertThat(files("deep/steps")).containsExactly("step-000.png", "step-009.png", "step-010.png", "step-017.png");
        BufferedImage image =
                ImageIO.read(folder.resolve("deep/steps/step-009.png").toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1920, 1080);
    }

    @Test
    void theAlgorithmViewLeavesOutTheDeviceAndGoesWithNoOtherChoiceOfPanels() {
        export("view.svg", "--steps 1 --view algorithm");
        assertThat(folder.resolve("view.svg"))
                .content(StandardCharsets.UTF_8)
                .contains(">Graph<")
                .doesNotContain(">Code<");
        assertThat(export("both.svg", "--steps 1 --view algorithm --panels list")
                        .err())
                .contains("either it or --panels");
    }

    @Test
    void answersGoOnlyWithAWorksheet() {
        assertThat(export("sheet.pdf", "--format worksheet --answers without")).isEqualTo(new Outcome(0, "", ""));
        assertThat(export("deck.pdf", "--answers without").err())
                .contains("--answers goes only with --format worksheet");
        assertThat(folder.resolve("deck.pdf")).doesNotExist();
    }

    @Test
    void thePracticePageRefusesWhatABrowserCannotRunAndPointsToTheRecordedPage() throws IOException {
        assertThat(export("p.html", "--format practice --what-if printed-testing")
                        .err())
                .contains("faulty kernels", "format html");
        assertThat(export("p.html", "--format practice --steps 3").err())
                .contains("--steps does not go with --format practice");
        Files.write(
                graph, IntStream.range(0, 100).mapToObj(v -> v + " " + (v + 1)).toList());
        assertThat(export("p.html", "--format practice").err()).contains("101 vertices", "format html");
        assertThat(folder.resolve("p.html")).doesNotExist();
    }

    @Test
    void everyIterationKeepsTheEndsOfIterationsAndTheVerdict() {
        export("steps", "--every iteration --format svg");

        assertThat(files("steps").stream().map(name -> Integer.valueOf(name.replaceAll("\\D", ""))))
                .containsExactly(0, 4, 8, 12, 13, 17);
    }

    @ParameterizedTest
    @CsvSource({"one.png,PNG", "one.SVG,<svg", "one.pdf,%PDF", "one.gif,GIF89a", "one.htm,<!DOCTYPE", "one.tex,tikz"})
    void theExtensionDecidesTheFormat(String name, String sign) throws IOException {
        assertThat(export(name, "--steps 3 --size 640x360").status()).isZero();

        assertThat(folder.resolve(name)).content(StandardCharsets.ISO_8859_1).contains(sign);
    }

    @Test
    void thePrintThemeHasNoColourAndPanelsCanBeLeftOut() throws IOException {
        export("print.png", "--steps 3 --size 600x200 --theme print --panels list");
        export("list.svg", "--steps 3 --panels list,narration");

        int[] pixels = ImageIO.read(folder.resolve("print.png").toFile()).getRGB(0, 0, 600, 200, null, 0, 600);
        assertThat(Arrays.stream(pixels).filter(rgb -> (rgb & 0xffffff) != (rgb & 0xff) * 0x010101))
                .isEmpty();
        assertThat(folder.resolve("list.svg")).content().contains("List L").doesNotContain("Device memory", ">Graph<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"32x32", "3000x40", "40x3000"})
    void anySizeWorksInEveryFormat(String size) {
        for (String format : formatsWithASize()) {
            assertThat(export(nameFor(format), "--steps 3,17 --format " + format + " --size " + size))
                    .isEqualTo(new Outcome(0, "", ""));
        }
    }

    @Test
    void theEmptyGraphWorksInEveryFormat() throws IOException {
        graph = Files.writeString(folder.resolve("empty.g6"), "?\n");

        for (String format : formatsWithASize()) {
            assertThat(export(nameFor(format), "--size 640x360 --format " + format))
                    .isEqualTo(new Outcome(0, "", ""));
        }
        assertThat(export("practice.html", "--format practice")).isEqualTo(new Outcome(0, "", ""));
    }

    /** Returns every format but the practice page, which fits itself to the student's screen. */
    private static List<String> formatsWithASize() {
        return StreamSupport.stream(new ExportCommand.Formats().spliterator(), false)
                .filter(format -> !format.equals("practice"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"a4,595.28,841.89", "letter,612,792", "794x1123,397,561.5"})
    void aNamedSizeIsThatOfThePaper(String size, float width, float height) throws IOException {
        export("page.pdf", "--steps 3 --size " + size);

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("page.pdf").toFile())) {
            PDRectangle page = pdf.getPage(0).getMediaBox();
            assertThat(new float[] {page.getWidth(), page.getHeight()})
                    .containsExactly(new float[] {width, height}, within(0.1f));
        }
    }

    @Test
    void aFolderWithTheNameOfAFileIsMentioned() {
        assertThat(export("quiz.xml", "--steps 3 --size 64x64").err()).contains("quiz.xml is a folder of PNG files");
        assertThat(files("quiz.xml")).containsExactly("step-003.png");
        assertThat(export("trace.csv", "--steps 3 --size 64x64").err()).contains("--format table");
        assertThat(export("week-1.2", "--steps 3 --size 64x64").err()).isEmpty();
    }

    @Test
    void everyIterationSaysWhichNotesItLeavesOutAndCanKeepThem() throws IOException {
        Lesson lesson = Lesson.of(TestGraphs.firstSample()).withNotes(Map.of(2, "Look.", 4, "An end.", 7, "And here."));
        graph = folder.resolve("noted.lexstep.json");
        LessonFile.write(lesson, graph);

        assertThat(export("few", "--steps 0-8 --every iteration --format svg").err())
                .contains("left out steps 2 and 7, which have notes");
        assertThat(export("more", "--steps 0-8 --every iteration --keep-noted --format svg"))
                .isEqualTo(new Outcome(0, "", ""));
        assertThat(files("more"))
                .containsExactly("step-000.svg", "step-002.svg", "step-004.svg", "step-007.svg", "step-008.svg");
    }

    private static String nameFor(String format) {
        return format.equals("table") ? "table.pdf" : format;
    }

    @Test
    void nothingIsWrittenWhileOneFileIsInTheWay() throws IOException {
        Path mine =
                Files.writeString(Files.createDirectory(folder.resolve("steps")).resolve("step-002.svg"), "mine");

        Outcome refused = export("steps", "--steps 0-2 --format svg");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("step-002.svg", "--force").hasLineCount(1);
        assertThat(files("steps")).containsExactly("step-002.svg");
        assertThat(mine).hasContent("mine");

        assertThat(export("steps", "--steps 0-2 --format svg --force").status()).isZero();
        assertThat(files("steps")).hasSize(3);
        assertThat(mine).content().contains("<svg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out | --steps 18 | steps 0 to 17
            out | --steps 5-3 | backwards
            out | --steps 1,,2 | like 0,7-12
            out | --steps 99999999999 | like 0,7-12
            out | --steps 1-2 --every iteration | ends an iteration
            out | --size 0x0 | from 32 to 16384
            out | --size big | like 1920x1080
            out.gif | --size 5000x100 | at most 4096
            out | --text-scale NaN | 0.5 to 4
            out | --format bmp | png, svg
            out | --panels list,clock | 'clock'
            out.png | --steps 1-2 | one step, not 2
            out.jpg | --steps 1 | cannot write that format
            graph.txt | --force | needs a folder
            graph.txt/run.pdf | --steps 1 | cannot write
            . | --format pdf --force | is a folder
            """)
    void aBadRequestGetsALineAndWritesNothing(String out, String options, String cause) {
        Outcome outcome = export(out, options);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err().lines().findFirst().orElseThrow()).contains(cause);
        assertThat(files(".")).containsExactly("graph.txt");
    }

    @Test
    void thousandsOfStepsAreAnnouncedBeforeAnythingIsWritten() throws IOException {
        Files.writeString(
                graph, IntStream.range(1, 250).mapToObj(v -> "v0 v" + v + "\n").collect(Collectors.joining()));

        // The path cannot be written, so the export ends right after its announcement.
        assertThat(export("graph.txt/steps", "--size 64x64").err().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("1253 steps", "--every iteration"),
                        second -> assertThat(second).contains("cannot write"));
    }

    private Outcome export(String out, String options) {
        List<Object> words = new ArrayList<>(List.of("export", graph, "--device", "cpu", "-o", folder.resolve(out)));
        words.addAll(List.of(options.split(" ")));
        return Outcome.of(words.toArray());
    }

    private List<String> files(String subfolder) {
        return Arrays.stream(folder.resolve(subfolder).toFile().list()).sorted().toList();
    }
}
