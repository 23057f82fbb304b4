package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lexstep.testing.Slow;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class DeckTest {
    @TempDir
    Path folder;

    @Test
    void hasAVectorPageForEachStepAndABookmarkForEachIteration() throws Exception {
        Path file = Runs.firstSample().write(ExportFormat.PDF, "0-", folder.resolve("deck.pdf"));

        try (PDDocument deck = Loader.loadPDF(file.toFile())) {
            assertThat(deck.getNumberOfPages()).isEqualTo(43);
            List<String> bookmarks = new ArrayList<>();
            for (PDOutlineItem item :
                    deck.getDocumentCatalog().getDocumentOutline().children()) {
                bookmarks.add(item.getTitle() + " @" + deck.getPages().indexOf(item.findDestinationPage(deck)));
            }
            assertThat(bookmarks)
                    .hasSize(11)
                    .startsWith("Start @0", "Iteration 1: a @1", "Iteration 2: b @5")
                    .endsWith("Iteration 8: h @29", "PEO test @33", "Verdict @42");
            PDResources resources = deck.getPage(7).getResources();
            assertThat(resources.getXObjectNames()).isEmpty();
            assertThat(resources.getFontNames()).isNotEmpty();
            for (COSName font : resources.getFontNames()) {
                assertThat(resources.getFont(font).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void aPageLooksLikeItsStepAndUnlikeAnother() throws Exception {
        Runs run = Runs.firstSample();
        var page = Tools.render(run.write(ExportFormat.PDF, "6,7", folder.resolve("deck.pdf")), 2, run.figure(7));

        assertThat(Tools.difference(page, run.figure(7))).isLessThan(0.005);
        assertThat(Tools.difference(page, run.figure(6))).isGreaterThan(0.03);
    }

    @Test
    void everyNameCanBeSearchedForEvenWithoutAGlyph() throws Exception {
        Path file = Runs.star(Runs.AWKWARD_NAMES).write(ExportFormat.PDF, "3", folder.resolve("deck.pdf"));

        assertThat(Tools.textOf(file)).contains(Runs.AWKWARD_NAMES);
    }

    @Test
    void aNoteTakesThePlaceOfTheNarration() throws Exception {
        Runs run = Runs.of(Runs.firstSample().lesson().withNotes(Map.of(7, "Ask the first row: why efficient?")));

        assertThat(Tools.textOf(run.write(ExportFormat.PDF, "7", folder.resolve("deck.pdf"))))
                .contains("Ask the first row: why efficient?")
                .doesNotContain(run.trace().step(7).narration().text().substring(0, 30));
    }
}
