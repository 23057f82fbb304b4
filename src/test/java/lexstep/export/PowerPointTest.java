package lexstep.export;

import static lexstep.export.OfficeFile.all;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lexstep.export.pptx.Deck;
import lexstep.figure.Figure;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.ViewMode;
import lexstep.graph.Ints;
import lexstep.lecture.LecturePages;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.file.ShippedLecture;
import lexstep.runs.Traces;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

@Slow
class PowerPointTest {
    @TempDir
    Path folder;

    @Test
    void aRunHasTitlesNotesSectionsAndShapesThatKeepTheirNames() throws Exception {
        Runs plain = Runs.firstSample();
        Runs run = Runs.of(plain.lesson().withSpeakerNotes(Map.of(7, "Ask who moves.")));
        Path file = run.write(run.request(ExportFormat.PPTX, "0,6,7,37,42"), folder.resolve("run.pptx"));
        OfficeFile deck = new OfficeFile(file);

        deck.assertValid();
        Element presentation = deck.part("ppt/presentation.xml");
        assertThat(all(presentation, "sldSz").get(0).getAttribute("cx")).isEqualTo("12192000");
        assertThat(all(presentation, "section"))
                .extracting(section -> section.getAttribute("name") + " "
                        + all(section, "sldId").size())
                .hasSize(4)
                .contains("Iteration 2: b 2");
        Element slide = deck.slide(3);
        assertThat(titleOf(slide)).isEqualTo(run.trace().step(7).narration().heading());
        assertThat(deck.part("ppt/notesSlides/notesSlide3.xml").getTextContent())
                .contains(run.trace().step(7).narration().text(), "Ask who moves.");
        assertThat(slide.getTextContent()).doesNotContain("Ask who moves.");
        assertThat(all(slide, "morph")).hasSize(1);
        assertThat(all(all(slide, "Fallback").get(0), "fade")).hasSize(1);

        // Vertex c moves into a new set between these two slides.
        String chip = "!!"
                + run.figure(7).shapes().stream()
                        .map(shape -> shape.key())
                        .filter(key -> key.matches("(list/)?chip/2"))
                        .findFirst()
                        .orElseThrow();
        Map<String, Element> before = shapesOf(deck.slide(2));
        Map<String, Element> after = shapesOf(slide);
        assertThat(after.get(chip).getTextContent()).isEqualTo("c");
        assertThat(all(after.get(chip), "off").get(0).getAttribute("x"))
                .isNotEqualTo(all(before.get(chip), "off").get(0).getAttribute("x"));
        assertThat(after.get("!!vertex/2").getTextContent()).isEqualTo("c");
        assertThat(all(slide, "latin"))
                .extracting(font -> font.getAttribute("typeface"))
                .containsOnly("Arial", "Courier New");
        assertThat(run.write(run.request(ExportFormat.PPTX, "0,6,7,37,42"), folder.resolve("again.pptx")))
                .hasSameBinaryContentAs(file);
    }

    @Test
    void wrappedNarrationIsOneParagraphAgainAndNamesStayText() throws Exception {
        Runs run = Runs.star(Runs.AWKWARD_NAMES);
        String note =
                "A note that is long enough to be wrapped over several lines of the narrow panel, as <b>this</b> one & others are.";
        Runs noted = Runs.of(run.lesson().withNotes(Map.of(3, note + "\nShort.\nIts own line.")));
        SlideOptions slideOptions = SlideOptions.DEFAULT.withPanels(ViewMode.ALGORITHM.panels());
        OfficeFile deck = new OfficeFile(noted.write(
                new ExportRequest(ExportFormat.PPTX, Ints.of(0, 3), PictureSize.SLIDE, slideOptions),
                folder.resolve("names.pptx")));

        deck.assertValid();
        assertThat(all(shapesOf(deck.slide(2)).get("!!narration/line"), "t"))
                .extracting(Element::getTextContent)
                .containsExactly(note, "Short.", "Its own line.");
        assertThat(deck.slide(2).getTextContent()).contains(Runs.AWKWARD_NAMES);
        assertThat(all(deck.slide(1), "grpSp"))
                .extracting(Element::getTextContent)
                .anyMatch(vertex -> vertex.contains("Москва"));
    }

    @Test
    void aLecturesPartsAreSectionsAndItsTextIsEditable() throws Exception {
        Path file = folder.resolve("lecture.pptx");
        try (LectureRuns runs = new LectureRuns(
                lesson -> Traces.open(lesson.graph(), lesson.options().withDevice(Runs.ON_CPU.device())))) {
            LecturePages pages = new LecturePages(ShippedLecture.INTRODUCTION.read(runs), runs);
            Export export = new Export(
                    pages,
                    new ExportRequest(
                            ExportFormat.PPTX, Ints.of(1, pages.last()), PictureSize.SLIDE, SlideOptions.DEFAULT));
            export.write(export.to(file), false, done -> {});
            OfficeFile deck = new OfficeFile(file);

            deck.assertValid();
            List<String> titles = List.of(
                    pages.page(1).section().title(),
                    pages.page(pages.last()).section().title());
            assertThat(all(deck.part("ppt/presentation.xml"), "section"))
                    .extracting(section -> section.getAttribute("name"))
                    .isEqualTo(titles);
            assertThat(List.of(titleOf(deck.slide(1)), titleOf(deck.slide(2)))).isEqualTo(titles);
            assertThat(all(deck.slide(2), "buAutoNum")).isNotEmpty();
        }
    }

    @Test
    void impressDrawsEveryKindOfShapeAsThePictureHasIt() throws Exception {
        Runs run = Runs.firstSample();
        Figure sampler = PicturesTest.sampler();
        Figure withoutText = new Figure(
                480,
                270,
                sampler.background(),
                sampler.shapes().stream()
                        .filter(shape -> !(shape instanceof Shape.Text))
                        .toList());
        List<Figure> figures = List.of(run.figure(7), run.figure(37), run.figure(42), withoutText);
        Path file = folder.resolve("deck.pptx");
        try (OutputStream out = Files.newOutputStream(file)) {
            Deck deck = new Deck(out, 960, 540, Theme.LIGHT);
            deck.startSection("All");
            for (Figure figure : figures) {
                deck.add(figure, "A title", "");
            }
            deck.finish("Shapes");
        }
        new OfficeFile(file).assertValid();

        Tools.run(
                folder,
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "pdf",
                "deck.pptx");
        for (int page = 1; page <= figures.size(); page++) {
            Figure figure = figures.get(page - 1);
            // Arial is narrower than the picture's font, so the ends of lines differ.
            assertThat(Tools.difference(Tools.render(folder.resolve("deck.pdf"), page, figure), figure))
                    .as("slide " + page)
                    .isLessThan(figure.equals(withoutText) ? 0.005 : 0.03);
        }
    }

    private static String titleOf(Element slide) {
        List<Element> titles = all(slide, "sp").stream()
                .filter(shape -> all(shape, "ph").stream()
                        .anyMatch(role -> role.getAttribute("type").equals("title")))
                .toList();
        assertThat(titles).hasSize(1);
        return titles.get(0).getTextContent();
    }

    /** Fails if two shapes have one name, which would keep Morph from pairing them. */
    private static Map<String, Element> shapesOf(Element slide) {
        return all(slide, "sp").stream()
                .collect(Collectors.toMap(shape -> all(shape, "cNvPr").get(0).getAttribute("name"), shape -> shape));
    }
}
