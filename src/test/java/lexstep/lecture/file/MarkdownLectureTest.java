package lexstep.lecture.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.device.DeviceChoice;
import lexstep.figure.Figure;
import lexstep.figure.Shape;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.text.PageText;
import lexstep.figure.text.PageText.Span;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.Cue;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePages;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.PagePainter;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.TextPart;
import lexstep.runs.Traces;
import lexstep.testing.FigureChecks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownLectureTest {
    private final LectureRuns runs = new LectureRuns(
            lesson -> Traces.open(lesson.graph(), lesson.options().withDevice(DeviceChoice.CPU)));

    @Test
    void threeDashesStartAPageEvenDirectlyBelowTextButNotInCodeOrANote() {
        List<Part> parts = read("# One\r\nwords\r\n---\r\n# Two\n```\n---\n```\n<!-- a\n---\nb -->\n\n---\n")
                .parts();
        assertThat(parts).extracting(Part::title).containsExactly("One", "Two");
        assertThat(((TextPart) parts.get(1)).text().plainBody()).isEqualTo("---");
        assertThat(parts.get(1).speakerNotes()).isEqualTo("a\n--- b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- secret -->",
                "a <!-- secret --> b",
                "a <!-- one\n\nsecret --> b",
                "- item <!-- secret -->",
                "a\n\n    <!-- secret -->",
                "> <!--secret-->",
                "# Title <!-- secret -->"
            })
    void aCommentIsNeverShown(String markdown) {
        TextPart page = (TextPart) read(markdown).parts().get(0);
        assertThat(page.speakerNotes()).contains("secret");
        assertThat(page.text().markdown()).doesNotContain("secret");
        assertThat(Markdown.page(markdown, Optional.empty(), "").speakerNotes()).isEqualTo(page.speakerNotes());
        PageText typed = Markdown.parse(markdown.replace("-->", ""));
        assertThat(typed.plainTitle() + typed.plainBody()).doesNotContain("secret");
    }

    @Test
    void stylesListsAndHtmlAreRead() {
        PageText text = Markdown.parse("# T\n***a*** `<!-- c -->` <b>\n\n3. x\n   - y\n4. z");
        assertThat(text.blocks().get(0).spans())
                .contains(new Span("a", true, true, false), new Span("<!-- c -->", false, false, true));
        assertThat(text.plainBody()).isEqualTo("a <!-- c --> <b>\n3. x\n– y\n4. z");
        assertThat(text.blocks()).extracting(PageText.Block::depth).containsExactly(0, 1, 2, 1);
    }

    @Test
    void aTableKeepsItsRows() {
        String table = "| a | b |\n|---|---|\n| 1 | 2 |";
        assertThat(Markdown.parse(table).plainBody()).isEqualTo(table);
        assertThat(Markdown.parse("|V| is\nsmall").plainBody()).isEqualTo("|V| is small");
    }

    @Test
    void frontMatterGivesTheTitle() {
        Lecture lecture = read("---\nmarp: true\ntitle: \"Week 3\"\n---\n# One");
        assertThat(lecture.title()).isEqualTo("Week 3");
        assertThat(lecture.parts()).hasSize(1);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
        a;;<!-- open                                      | line 3: this speaker's note has no -->
        ;;---                                             | the file has no text
        a;---;```lexstep-run;sample: square;steps: 99;``` | line 3: there is no step 99
        ```lexstep-run;sample: square;stpes: 1;```        | is not "key: value"
        ```lexstep-run;steps: 1;```                       | needs either "file" or "sample"
        words;```lexstep-run;sample: square;```           | no other text
        """)
    void aMistakeIsRefusedWithItsLine(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n')))
                .isInstanceOf(BadLectureException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void textThatDoesNotFitIsReportedOnThePageAndToItsAuthor() {
        for (int items = 1; items <= 40; items += 3) {
            LecturePages pages = new LecturePages(read("# Long\n" + "- item\n".repeat(items)), runs);
            PagePainter painter = new PagePainter(1024, 768, SlideOptions.DEFAULT);
            Figure figure = painter.still(pages.page(1).content());
            List<String> texts = figure.shapes().stream()
                    .flatMap(shape -> shape instanceof Shape.Text text ? Stream.of(text.text()) : Stream.empty())
                    .toList();
            int missing = items - Collections.frequency(texts, "item");
            assertThat(FigureChecks.faults(figure.shapes(), 1024, 768)).isEmpty();
            assertThat(texts.stream().anyMatch(text -> text.startsWith(missing + " more line")))
                    .isEqualTo(missing > 0);
            assertThat(pages.overflows(List.of(painter))).hasSize(Math.min(1, missing));
            assertThat(missing > 0).as(items + " items").isEqualTo(items > 21);
        }
    }

    @Test
    void aLabelStaysOnOneLineAndALongFormulaBreaksAtItsSpaces() {
        for (int words = 0; words < 30; words++) {
            assertThat(linesOf("is ".repeat(words) + "⟨7, 4, 3⟩")).anyMatch(line -> line.endsWith("⟨7, 4, 3⟩"));
        }
        assertThat(linesOf("Amsterdam → ".repeat(12) + "Amsterdam"))
                .hasSizeGreaterThan(1)
                .allMatch(line -> line.matches("((Amsterdam|→) ?)+"));
    }

    @ParameterizedTest
    @EnumSource
    void aShippedLectureFitsAndAsksAllThatItMeansTo(ShippedLecture shipped) {
        Lecture lecture = shipped.read(runs);
        assertThat(new LecturePages(lecture, runs).overflows(PagePainter.projectors()))
                .isEmpty();
        for (Part part : lecture.parts()) {
            if (part instanceof RunPart run) {
                List<Integer> asked = runs.cues(run).stream()
                        .filter(cue -> cue.kind() == Cue.Kind.QUESTION)
                        .map(Cue::step)
                        .distinct()
                        .toList();
                assertThat(asked).as(run.title()).isEqualTo(run.asked().toList());
                assertThat(run.lesson().annotatedSteps())
                        .as(run.title())
                        .isSubsetOf(runs.steps(run).toList());
            }
        }
    }

    private List<String> linesOf(String markdown) {
        return new PagePainter(1024, 768, SlideOptions.DEFAULT)
                .still(new LecturePages(read(markdown), runs).page(1).content()).shapes().stream()
                        .flatMap(shape -> shape instanceof Shape.Text text ? Stream.of(text.text()) : Stream.empty())
                        .toList();
    }

    private Lecture read(String markdown) {
        return new MarkdownLecture(
                        file -> {
                            throw new AssertionError(file);
                        },
                        runs)
                .read(markdown);
    }
}
