package lexstep.export.worksheet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.graph.Point;

/**
 * Distributes blocks over pages. A block is computed only when its page is wanted, so a long worksheet is never in
 * memory at once.
 */
public final class Pages implements Iterator<Figure> {
    private static final double PAGE_NUMBER_WIDTH = 80;
    private static final double FOOTER_OFFSET = 20;

    private final PageFormat format;
    private final String footer;
    private final List<Supplier<PageBlock>> blocks;

    /** The blocks that have been computed but not yet placed, starting with the top one of the next page. */
    private final List<PageBlock> ahead = new ArrayList<>();

    private Optional<PageBlock.Heading> lastHeading = Optional.empty();
    private int placed;
    private int pages;

    Pages(PageFormat format, String footer, List<Supplier<PageBlock>> blocks) {
        this.format = format;
        this.footer = footer;
        this.blocks = blocks;
    }

    /** Returns how much has been laid out, from 0 to 1. */
    public double fractionDone() {
        return (double) placed / blocks.size();
    }

    @Override
    public boolean hasNext() {
        return placed < blocks.size();
    }

    @Override
    public Figure next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        DrawingSurface surface = format.newSurface();
        Rect area = format.room();
        double y = area.y();
        int count = withoutLoneRows(fittingCount());
        for (int index = 0; index < count; index++) {
            PageBlock whole = withHeading(index);
            whole.painter().accept(surface.withPrefix("block" + index), new Point(area.x(), y));
            y += whole.height();
        }
        int used = isBreak(count) ? count + 1 : count;
        lastHeading = block(used - 1).heading();
        ahead.subList(0, used).clear();
        placed += used;
        pages++;
        String footerText = PageFormat.SMALL.fit(footer, area.width() - PAGE_NUMBER_WIDTH) + " · page " + pages;
        surface.centred(
                "footer",
                new Point(area.centre().x(), area.bottom() + FOOTER_OFFSET),
                footerText,
                PageFormat.SMALL,
                ColourRole.MUTED);
        return new Figure(format.width(), format.height(), surface.colour(ColourRole.SURFACE), surface.shapes());
    }

    /** Returns how many blocks fit on the next page. A block that is too tall for any page gets a page to itself. */
    private int fittingCount() {
        double height = 0;
        int count = 0;
        while (exists(count) && !isBreak(count)) {
            height += withHeading(count).height();
            if (count > 0 && height > format.room().height()) {
                break;
            }
            count++;
        }
        return count;
    }

    /** Ends the page a row or two early, if that leaves at least two rows of a table on each side of the break. */
    private int withoutLoneRows(int fittingCount) {
        return IntStream.of(fittingCount, fittingCount - 1, fittingCount - 2)
                .filter(count -> count > 0 && leavesNoLoneRow(count))
                .findFirst()
                .orElse(fittingCount);
    }

    /** Returns whether a page break before this block splits no table, or leaves two rows of it on each side. */
    private boolean leavesNoLoneRow(int index) {
        return !continuesTable(index) || (continuesTable(index - 1) && continuesTable(index + 1));
    }

    private PageBlock withHeading(int index) {
        PageBlock block = block(index);
        PageBlock.Heading heading = block.heading().orElse(PageBlock.Heading.NONE);
        boolean carriedOver = index == 0 && block.heading().equals(lastHeading);
        return continuesTable(index) ? block : (carriedOver ? heading.repeated() : heading.first()).above(block);
    }

    private boolean continuesTable(int index) {
        return index > 0
                && exists(index)
                && block(index).heading().isPresent()
                && block(index).heading().equals(block(index - 1).heading());
    }

    private boolean isBreak(int index) {
        return exists(index) && block(index).equals(PageBlock.PAGE_BREAK);
    }

    private boolean exists(int index) {
        return placed + index < blocks.size();
    }

    private PageBlock block(int index) {
        while (ahead.size() <= index) {
            ahead.add(blocks.get(placed + ahead.size()).get());
        }
        return ahead.get(index);
    }
}
