package lexstep.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.export.draw.Pdf;
import lexstep.export.pptx.Deck;
import lexstep.lecture.Page;
import lexstep.lecture.PageContent;
import lexstep.lecture.PagePainter;

/** Writes all pages into one file of slides, which is divided by iterations or by a lecture's parts. */
record SlideShow(PagesToExport pages, IntConsumer progress) {
    void writePdf(OutputStream out) throws IOException {
        PagePictures pictures = PagePictures.of(pages);
        try (Pdf pdf = new Pdf(pages.title(), pages.request().size().pointsPerPixel())) {
            Page.Section section = null;
            for (int index = 0; index < pages.size(); index++) {
                Page page = pages.page(index);
                pdf.add(pictures.still(page.content()));
                if (!page.section().equals(section)) {
                    section = page.section();
                    pdf.bookmark(section.title());
                }
                progress.accept(index + 1);
            }
            pdf.save(out);
        }
    }

    void writePowerPoint(OutputStream out) throws IOException {
        PagePictures pictures = PagePictures.of(pages);
        PictureSize size = pages.request().size();
        // Slides of the usual size can be pasted into other decks as they are, so pixels give only their proportions.
        double pointsPerPixel = size.paper().isPresent()
                ? size.pointsPerPixel()
                : Deck.USUAL_WIDTH / Math.max(size.width(), size.height());
        Deck deck = new Deck(
                out,
                size.width() * pointsPerPixel,
                size.height() * pointsPerPixel,
                pages.request().slideOptions().theme());
        Page.Section section = null;
        for (int index = 0; index < pages.size(); index++) {
            Page page = pages.page(index);
            if (!page.section().equals(section)) {
                section = page.section();
                deck.startSection(section.title());
            }
            String heading = pictures.painter().narration(page.content()).heading();
            deck.add(
                    pictures.still(page.content()),
                    heading.isBlank() ? page.section().title() : heading,
                    notes(page, pictures.painter()));
            progress.accept(index + 1);
        }
        deck.finish(pages.title());
    }

    /** Returns what the lecturer reads while a slide is shown. A text page has no narration beyond what is on it. */
    private static String notes(Page page, PagePainter painter) {
        String narration = "";
        String rule = "";
        if (page.content() instanceof PageContent.RunStep shown) {
            narration = painter.narration(shown).text();
            rule = painter.slide(shown).rule(shown.step());
        }
        return Stream.of(narration, rule.isEmpty() ? "" : "Rule: " + rule, page.speakerNotes())
                .filter(words -> !words.isBlank())
                .collect(Collectors.joining("\n\n"));
    }
}
