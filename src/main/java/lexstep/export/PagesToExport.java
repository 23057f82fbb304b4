package lexstep.export;

import java.util.Locale;
import lexstep.lecture.Page;
import lexstep.lecture.PagePainter;
import lexstep.lecture.PageSequence;
import lexstep.support.Cancellation;

/**
 * The chosen pages of a run or of a lecture. Each is made when it is wanted and is not kept, so an export of any length
 * fits in memory.
 */
record PagesToExport(PageSequence all, ExportRequest request) {
    int size() {
        return request.steps().size();
    }

    Page page(int index) {
        Cancellation.check();
        return all.page(request.steps().get(index));
    }

    /** Returns a new painter for the size and the look that were asked for. */
    PagePainter painter() {
        return new PagePainter(request.size().width(), request.size().height(), request.slideOptions());
    }

    String title() {
        return all.title();
    }

    /** Returns "Step" or "Page", to stand before a page's number. */
    String capitalisedNoun() {
        return all.noun().substring(0, 1).toUpperCase(Locale.ROOT) + all.noun().substring(1);
    }
}
