package lexstep.lab.figure.lanes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Point;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.lab.lanes.ThreadLanes.Access;

/**
 * Draws the cells that one thread writes and another uses, each with its values so far and the threads that wrote them.
 */
record SharedCellsPainter(DisplayNames names, AccessesSoFar schedule, Rect panel) {
    private static final String TITLE = "Cells where threads meet";
    private static final double ROW_HEIGHT = 28;
    private static final double GAP = 6;

    void paint(DrawingSurface surface) {
        Rect body = Style.body(panel).inset(4, 0, 0, 0);
        List<String> cells = List.copyOf(schedule.sharedCells().keySet());
        if (cells.isEmpty()) {
            Style.header(surface, panel, TITLE, "");
            List<String> lines = Style.SMALL.wrap(
                    schedule.lanes().waiting().isEmpty()
                            ? "None: no cell is written in one lane and touched in another."
                            : "None so far.",
                    body.width());
            for (int index = 0; index < lines.size(); index++) {
                surface.text(
                        "none" + index,
                        body.x(),
                        body.y() + 12 + 20 * index,
                        lines.get(index),
                        Style.SMALL,
                        ColourRole.MUTED);
            }
            return;
        }
        int latest = IntStream.range(0, cells.size())
                .boxed()
                .max(Comparator.comparingInt(place -> lastTouch(cells.get(place))))
                .orElseThrow();
        VisibleRange scroll = VisibleRange.around(latest, (int) (body.height() / ROW_HEIGHT), cells.size(), null);
        Style.header(surface, panel, TITLE, scroll.isPartial() ? scroll.range() : "oldest value → newest");
        double nameWidth = Math.min(
                0.45 * body.width(),
                cells.stream().mapToDouble(Style.MONO::width).max().orElseThrow());
        for (int place = scroll.first(); place < scroll.end(); place++) {
            Rect row = new Rect(body.x(), body.y() + (place - scroll.first()) * ROW_HEIGHT, body.width(), ROW_HEIGHT);
            paintRow(surface.withPrefix("cell" + place), cells.get(place), row, nameWidth);
        }
    }

    private void paintRow(DrawingSurface surface, String cell, Rect row, double nameWidth) {
        if (schedule.current() != ThreadLanes.NONE && lastTouch(cell) == schedule.current()) {
            surface.box("lit", row.inset(0, -4, 0, -4), 4, ColourRole.ACCENT_TINT, Stroke.NONE);
        }
        double y = row.centre().y();
        surface.text("name", row.x(), y, Style.MONO.fit(cell, nameWidth), Style.MONO, ColourRole.INK);
        double x = row.x() + nameWidth + 12;
        List<Integer> touches = touchesSoFar(cell);
        // A read that comes before every write tells what the cell held at the start.
        List<Integer> values = touches.stream()
                .filter(index -> schedule.access(index).writes() || index.equals(touches.get(0)))
                .toList();
        if (values.isEmpty()) {
            surface.text("untouched", x, y, "not touched yet", Style.SMALL, ColourRole.MUTED);
        }
        double space = row.right() - x - 20;
        int first = 0;
        while (first < values.size() - 1 && width(values.subList(first, values.size())) > space) {
            first++;
        }
        if (first > 0) {
            surface.text("earlier", x, y, "…", Style.SMALL, ColourRole.MUTED);
            x += 20;
        }
        for (int index : values.subList(first, values.size())) {
            Rect box = new Rect(x, row.y() + 3, Math.min(space, width(List.of(index)) - GAP), ROW_HEIGHT - 6);
            paintValue(surface.withPrefix("value" + index), index, box);
            x = box.right() + GAP;
        }
    }

    private void paintValue(DrawingSurface surface, int index, Rect box) {
        boolean written = schedule.access(index).writes();
        boolean lost = schedule.hasLost(index);
        AccessCards.paintGround(surface, box, written, lost);
        surface.centred(
                "text",
                box.centre(),
                Style.SMALL.fit(text(index), box.width() - 12),
                Style.SMALL,
                AccessCards.ink(written, lost));
        if (lost) {
            Point start = new Point(box.x() + 3, box.centre().y() + 1);
            surface.line("strike", start, start.plus(box.width() - 6, 0), surface.stroke(ColourRole.DANGER, 1));
        }
    }

    private double width(List<Integer> values) {
        return values.stream()
                .mapToDouble(index -> Style.SMALL.width(text(index)) + 13 + GAP)
                .sum();
    }

    private String text(int index) {
        Access access = schedule.access(index);
        return access.writes() ? access.value() + " by " + names.shortName(access.thread()) : access.value();
    }

    private List<Integer> touchesSoFar(String cell) {
        return schedule.sharedCells().getOrDefault(cell, List.of()).stream()
                .filter(index -> index < schedule.done())
                .toList();
    }

    private int lastTouch(String cell) {
        return touchesSoFar(cell).stream().reduce(ThreadLanes.NONE, Math::max);
    }
}
