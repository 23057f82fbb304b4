package lexstep.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.export.draw.Bounds;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.lecture.PageContent;
import lexstep.lecture.PagePainter;

/** Draws the pages of an export as still pictures, whole or bare as the request says. Use it from one thread. */
final class PagePictures {
    /** A preview takes its crop from about this many pages, so that it comes quickly however long the run is. */
    private static final int PAGES_MEASURED_FOR_PREVIEW = 50;

    private final ExportRequest request;
    private final PagePainter painter;

    /** The part of every page that a bare export shows. It is the same for all, so that nothing jumps between them. */
    private final Optional<Rect> crop;

    private PagePictures(PagesToExport pages, IntStream measured) {
        request = pages.request();
        painter = pages.painter();
        crop = request.bare()
                ? measured.mapToObj(index -> bareShapes(pages.page(index).content()))
                        .filter(shapes -> !shapes.isEmpty())
                        .map(shapes -> BareFigures.crop(shapes.stream()))
                        .reduce(Bounds::union)
                        .or(() -> Optional.of(new Rect(
                                0, 0, request.size().width(), request.size().height())))
                : Optional.empty();
    }

    /** Prepares the pictures of all pages. For a bare export, that draws each page once to measure it. */
    static PagePictures of(PagesToExport pages) {
        return new PagePictures(pages, IntStream.range(0, pages.size()));
    }

    static Figure preview(PagesToExport pages, int shown) {
        int stride = Math.max(1, pages.size() / PAGES_MEASURED_FOR_PREVIEW);
        IntStream sample = IntStream.range(0, pages.size()).filter(index -> index % stride == 0 || index == shown);
        return new PagePictures(pages, sample).still(pages.page(shown).content());
    }

    Figure still(PageContent content) {
        return crop.map(area -> BareFigures.cropped(bareShapes(content), area)).orElseGet(() -> painter.still(content));
    }

    /** Returns the painter, which also has each page's words. */
    PagePainter painter() {
        return painter;
    }

    /** Returns the width of every picture, divided by its height. */
    double aspect() {
        return crop.map(area -> area.width() / area.height())
                .orElse((double) request.size().width() / request.size().height());
    }

    private List<Shape> bareShapes(PageContent content) {
        List<Shape> shapes = BareFigures.content(painter.still(content).shapes());
        return request.format().hasSlideTitles() ? BareFigures.withoutPageTitle(shapes) : shapes;
    }
}
