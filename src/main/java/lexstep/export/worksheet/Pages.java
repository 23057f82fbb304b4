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

/** Fills pages with blocks, each of which is worked out only when its page is wanted. */
public final class Pages implements Iterator<Figure> {
    private final PageFormat paper;
    private final String footer;
    private final List<Supplier<PageBlock>> blocks;

    /** The blocks that have been worked out, from the top of the coming page on. */
    private final List<PageBlock> ahead = new ArrayList<>();

    private Optional<PageBlock.Heading> lastHeading = Optional.empty();
    private int placed;
    private int pages;

    Pages(PageFormat paper, String footer, List<Supplier<PageBlock>> blocks) {
        this.paper = paper;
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
        DrawingSurface surface = paper.newSurface();
        Rect room = paper.room();
        double y = room.y();
        int count = withoutLoneRows(fitting());
        for (int index = 0; index < count; index++) {
            PageBlock whole = headed(index);
            whole.painter().accept(surface.withPrefix("block" + index), new Point(room.x(), y));
            y += whole.height();
        }
        int used = isBreak(count) ? count + 1 : count;
        lastHeading = block(used - 1).heading();
        ahead.subList(0, used).clear();
        placed += used;
        pages++;
        String words = PageFormat.SMALL.fit(footer, room.width() - 80) + " · page " + pages;
        surface.centred(
                "footer", new Point(room.centre().x(), room.bottom() + 20), words, PageFormat.SMALL, ColourRole.MUTED);
        return new Figure(paper.width(), paper.height(), surface.colour(ColourRole.SURFACE), surface.shapes());
    }

    /** Returns how many blocks the coming page has room for. One that is too tall for any page gets one to itself. */
    private int fitting() {
        double height = 0;
        int count = 0;
        while (exists(count) && !isBreak(count)) {
            height += headed(count).height();
            if (count > 0 && height > paper.room().height()) {
                break;
            }
            count++;
        }
        return count;
    }

    /** Ends the page a row or two early, if that leaves at least two rows of a table on each side of the break. */
    private int withoutLoneRows(int fitting) {
        return IntStream.of(fitting, fitting - 1, fitting - 2)
                .filter(count -> count > 0
                        && (!continuesTable(count) || (continuesTable(count - 1) && continuesTable(count + 1))))
                .findFirst()
                .orElse(fitting);
    }

    private PageBlock headed(int index) {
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
