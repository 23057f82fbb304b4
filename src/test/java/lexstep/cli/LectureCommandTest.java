package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lexstep.testing.Slow;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class LectureCommandTest {
    @TempDir
    Path folder;

    private Path lecture;

    /** Two text pages, the 23 steps of the square, and a last text page. */
    @BeforeEach
    void makeALecture() throws IOException {
        Path first = Files.writeString(
                folder.resolve("first.md"), "# Welcome\n*Holes* & <b>\n<!-- secret one -->\n---\n# Same\nwords");
        Path last = Files.writeString(folder.resolve("last.md"), "# Same\nthe end");
        Path lesson = Files.writeString(folder.resolve("square.lexstep.json"), """
            {"lexstep": {"version": 1, "bookmarks": {"1": "A caption."}, "speaker_notes": {"1": "secret two"}},
             "nodes": ["a", "b", "c", "d"], "links": [["a", "b"], ["b", "c"], ["c", "d"], ["d", "a"]]}""");
        lecture = folder.resolve("week3.lecture.json");
        assertThat(Outcome.of("lecture", first, lesson, last, "-o", lecture)).isEqualTo(new Outcome(0, "", ""));
        assertThat(lecture).content().contains("secret one", "secret two");
    }

    @Test
    void thePdfHasEveryPageWithBookmarksAndNoSpeakersNote() throws IOException {
        Path pdf = folder.resolve("week3.pdf");
        assertThat(Outcome.of("export", lecture, "-o", pdf, "--device", "cpu")).isEqualTo(new Outcome(0, "", ""));
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(document.getNumberOfPages()).isEqualTo(26);
            assertThat(document.getDocumentCatalog().getDocumentOutline().children())
                    .extracting(item -> item.getTitle())
                    .containsExactly("Welcome", "Same", "square", "Same");
            assertThat(new PDFTextStripper().getText(document))
                    .contains("Holes & <b>", "A caption.", "the end")
                    .doesNotContain("secret");
        }
    }

    @Test
    void theOtherFormatsTakeChosenPagesOrSayWhyNot() throws IOException {
        Path html = folder.resolve("a.html");
        assertThat(Outcome.of("export", lecture, "-o", html, "--steps", "1,4").status())
                .isZero();
        assertThat(html).content().contains("Welcome", "A caption.").doesNotContain("secret");
        assertThat(Outcome.of("export", lecture, "-o", folder.resolve("svg"), "--format", "svg", "--steps", "1,26")
                        .status())
                .isZero();
        assertThat(folder.resolve("svg").toFile().list()).containsExactlyInAnyOrder("page-001.svg", "page-026.svg");

        assertRefused("not from a lecture", "export", lecture, "-o", folder.resolve("w.pdf"), "--format", "worksheet");
        assertRefused(
                "this lecture has pages 1 to 26", "export", lecture, "-o", folder.resolve("w.pdf"), "--steps", "0");
        assertRefused("its own run", "export", lecture, "-o", folder.resolve("w.pdf"), "--algorithm", "mcs");
        assertRefused("is a lecture", "check", lecture);
        assertRefused(
                "first run: lexstep lecture",
                "export",
                "samples/lectures/first-class.md",
                "-o",
                folder.resolve("w.pdf"));
    }

    @Test
    void nothingIsWrittenOverOrFromBadInput() throws IOException {
        String before = Files.readString(lecture);
        assertRefused("--force", "lecture", "samples/square.dot", "-o", lecture);
        assertRefused("missing.md: no such file", "lecture", folder.resolve("missing.md"), "-o", lecture, "--force");
        assertThat(lecture).hasContent(before);
        Files.writeString(lecture, before.replace("\"steps\": \"all\"", "\"steps\": [23]"));
        assertRefused("part 3, “square”: there is no step 23", "export", lecture, "-o", folder.resolve("w.pdf"));
    }

    private static void assertRefused(String cause, Object... args) {
        Outcome outcome = Outcome.of(args);
        assertThat(outcome.err()).contains(cause);
        assertThat(outcome.status()).isEqualTo(2);
    }
}
