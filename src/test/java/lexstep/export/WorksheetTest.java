package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.export.worksheet.Worksheet;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Graph;
import lexstep.lesson.Lesson;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Notation;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class WorksheetTest {
    @TempDir
    Path folder;

    @Test
    void theAnswersAreOnPagesOfTheirOwnAndNowhereElse() throws Exception {
        Sides sides = print(Runs.firstSample(), "0-");

        assertThat(sides.key())
                .contains("1 a b c d g S1 ⟨ ⟩ e f h S2 ⟨7⟩ b c d g", "4 d a b c c yes", "A maximum clique: a b c d");
        assertThat(sides.questions())
                .contains("before S1 ⟨ ⟩ a b c d e f g h 1 a 2 3 4 5 6 7 8")
                .doesNotContain("⟨7", "yes", "The graph is");
    }

    @Test
    void theKeyNamesWhatIsMissingAndTheHole() throws Exception {
        Sides sides = print(Runs.of(TestGraphs.letters("ab bc cd da")), "0-");

        assertThat(sides.key())
                .contains("4 c b d d no: b", "not chordal")
                .containsPattern("A hole: ([a-d] – ){3}[a-d]");
    }

    @Test
    void aTieThatNoStudentCouldForeseeIsPrinted() throws Exception {
        Ties chosen = Ties.LOWEST.withWinners(new Winners(Map.of(2, 3), Map.of()));

        assertThat(print(firstSample(Runs.ON_CPU.withTies(chosen)), "0-").questions())
                .contains("1 a 2 d 3 4");
    }

    @Test
    void aRangeStartsFromTheStateBeforeIt() throws Exception {
        assertThat(print(Runs.firstSample(), "9-16").questions())
                .contains(
                        "Visited so far, in this order: a b",
                        "S1 ⟨ ⟩ f h S3 ⟨6⟩ e S2 ⟨7⟩ g",
                        "⟨7, 6⟩ c d 3 4 Worksheet")
                .doesNotContain("PEO test", "verdict");
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theKeyFollowsEveryAlgorithm(Algorithm algorithm) throws Exception {
        Runs run = firstSample(Runs.ON_CPU.withAlgorithm(algorithm).with(FollowUp.INTERVAL, true));
        List<String> order = run.lesson()
                .graph()
                .names(run.trace().step(run.trace().outline().prepareStep()).order());

        String key = print(run, "0-").key();
        for (int place = 0; place < order.size(); place++) {
            assertThat(key).contains(" " + (place + 1) + " " + order.get(place) + " ");
        }
        assertThat(key).contains(algorithm.title(), "The verdict", "Is it an interval graph?");
    }

    @Test
    void noTextOverlapsOrLeavesThePageOfALargeGraphAndNoRowIsAlone() {
        Graph graph = TestGraphs.random(70, 0.2, 1);
        Runs run = Runs.of(graph);
        for (PictureSize size : List.of(PictureSize.A4, PictureSize.SLIDE)) {
            Worksheet worksheet = new Worksheet(
                    run.lesson(),
                    run.trace(),
                    StepSelection.all(run.trace().outline()),
                    size.width(),
                    size.height(),
                    SlideOptions.DEFAULT);
            worksheet.pages(Worksheet.Part.KEY).forEachRemaining(WorksheetTest::assertTidy);
        }
    }

    @Test
    void theTextbookNumbersDownAndWritesTheNextSetFirst() throws Exception {
        assertThat(print(firstSample(Runs.ON_CPU.withNotation(Notation.TEXTBOOK)), "0-")
                        .key())
                .contains(
                        "8 a b c d g S2 ⟨8⟩ b c d g S1 ⟨ ⟩ e f h",
                        "Later neighbours",
                        "5 d c b a c yes",
                        "so σ is a perfect")
                .doesNotContainIgnoringCase("left neighbour");
    }

    @Test
    void everyVertexOfTheKeyIsInADiscAndEachColourHasALine() {
        Runs run = Runs.star(List.of("101", "102", "103"));
        Figure key = run.export(run.request(ExportFormat.WORKSHEET, "0-")).preview(1);
        List<Rect> discs = key.shapes().stream()
                .filter(shape -> shape instanceof Shape.Box box
                        && box.radius() >= box.area().height() / 2)
                .map(shape -> ((Shape.Box) shape).area())
                .toList();
        List<Shape.Text> texts = key.shapes().stream()
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast)
                .toList();

        assertThat(texts)
                .filteredOn(text -> text.text().contains("10"))
                .isNotEmpty()
                .allMatch(text -> discs.stream()
                        .anyMatch(disc -> disc.contains(text.area().centre())));
        assertThat(texts.stream().map(Shape.Text::text))
                .containsSequence("colour", "1:", "101", "colour", "2:", "102", "103");
    }

    @Test
    void theKeyCanBeLeftOutOrStandAloneOrGoToASecondFile() throws Exception {
        Runs run = Runs.of(TestGraphs.letters("ab bc"));
        for (AnswerKeyPlacement answers :
                List.of(AnswerKeyPlacement.WITHOUT, AnswerKeyPlacement.ONLY, AnswerKeyPlacement.APART)) {
            run.write(
                    new ExportRequest(
                            ExportFormat.WORKSHEET,
                            StepSelection.all(run.trace().outline()),
                            PictureSize.A4,
                            SlideOptions.DEFAULT,
                            answers),
                    folder.resolve(answers + ".pdf"));
        }

        for (String questions : List.of("WITHOUT.pdf", "APART.pdf")) {
            assertThat(Tools.textOf(folder.resolve(questions)))
                    .contains("Worksheet:")
                    .doesNotContain("Answer key", "yes");
        }
        for (String key : List.of("ONLY.pdf", "APART-answers.pdf")) {
            assertThat(Tools.textOf(folder.resolve(key)))
                    .contains("Answer key:", "yes")
                    .doesNotContain("Worksheet");
        }
    }

    @Test
    void homeworkOfTenVerticesIsOneSurfaceWithACodeThatOnlyItsKeyShares() throws Exception {
        Sides sides = print(Runs.of(TestGraphs.random(10, 0.3, 1)), "0-");
        String code = sides.questions().replaceFirst(".*( graph [0-9A-F]{5} ).*", "$1");

        assertThat(sides.questions()).contains(code + "· page 2").doesNotContain("page 3");
        assertThat(sides.key()).contains(code);
        Files.delete(folder.resolve("sheet.pdf"));
        assertThat(print(Runs.of(TestGraphs.random(10, 0.3, 2)), "0-").key()).doesNotContain(code);
    }

    private static void assertTidy(Figure page) {
        assertThat(page.shapes().stream()
                        .filter(shape -> shape.key().endsWith("/cell"))
                        .map(cell -> ((Shape.Box) cell).area().y())
                        .distinct()
                        .count())
                .as("a head, and then just one row")
                .isNotEqualTo(2);
        List<Rect> taken = new ArrayList<>();
        for (Shape shape : page.shapes()) {
            if (shape instanceof Shape.Text text) {
                Rect area = text.area();
                assertThat(new Rect(0, 0, page.width(), page.height()).contains(area))
                        .as(text.text())
                        .isTrue();
                assertThat(taken.stream().anyMatch(area::overlaps))
                        .as(text.text())
                        .isFalse();
                taken.add(area);
            }
        }
    }

    private static Runs firstSample(RunOptions options) {
        return Runs.of(Lesson.of(TestGraphs.firstSample()).withOptions(options));
    }

    private Sides print(Runs run, String steps) throws Exception {
        String text = Tools.textOf(run.write(ExportFormat.WORKSHEET, steps, folder.resolve("sheet.pdf")));
        String[] parts = text.split("\f\\s*Answer key:", -1);
        assertThat(parts).hasSize(2);
        return new Sides(parts[0].replaceAll("\\s+", " "), parts[1].replaceAll("\\s+", " "));
    }

    private record Sides(String questions, String key) {}
}
