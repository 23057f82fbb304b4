package lexstep.figure.sidepicture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.HighlightColours;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Arc;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.SidePicture;
import lexstep.trace.SidePicture.Bag;

/** Draws sets of vertices, called bags, as boxes that run from left to right and wrap into rows like text. */
record VertexBoxesPainter(DrawingSurface surface, Chips chips, IntFunction<VertexStyle> styles) {
    private static final double PADDING = 7;
    private static final double GAP = 10;
    private static final double COUNT_WIDTH = 52;

    private static final double MAX_ARC_HEIGHT = 70;

    /**
     * Draws the bags in one row with arcs above it, if that fits. Otherwise it draws as many as fit in several rows.
     */
    static void paint(
            DrawingSurface surface,
            DisplayNames names,
            SidePicture.Bags sidePicture,
            IntFunction<VertexStyle> styles,
            Rect bounds) {
        VertexBoxesPainter painter = new VertexBoxesPainter(surface, Chips.of(names), styles);
        if (painter.holdsAllInOneRow(sidePicture, bounds)) {
            painter.paintRow(sidePicture, bounds);
        } else {
            painter.paintAround(sidePicture.bags(), sidePicture.focus(), bounds);
        }
    }

    /**
     * Tells whether the bags fit in one row. For a partition it allows for every class splitting into single vertices,
     * so that the picture stays one row in all later steps.
     */
    private boolean holdsAllInOneRow(SidePicture.Bags sidePicture, Rect bounds) {
        int vertices = chips.names().count();
        double frames = sidePicture.partition()
                ? vertices * (2 * PADDING + GAP)
                : sidePicture.bags().stream()
                        .limit((int) bounds.width())
                        .mapToDouble(bag -> 2 * PADDING
                                + GAP
                                + nameWidth(bag)
                                + (bag.members().size() - 1) * Chips.GAP)
                        .sum();
        return IntStream.range(0, vertices).mapToDouble(chips::width).sum() + frames <= bounds.width();
    }

    private void paintRow(SidePicture.Bags sidePicture, Rect bounds) {
        double rise = sidePicture.partition() ? Math.min(MAX_ARC_HEIGHT, bounds.height() - height() - 6) : 0;
        double top = bounds.centre().y() - (height() - rise) / 2;
        Map<Integer, Point> tops = new HashMap<>();
        paintLines(List.of(sidePicture.bags()), bounds, top, bounds.width()).forEach((bag, box) -> {
            double x = box.x() + PADDING + nameWidth(bag);
            for (int v : bag.members().toArray()) {
                tops.put(v, new Point(x + chips.width(v) / 2, top + PADDING));
                x += chips.width(v) + Chips.GAP;
            }
        });
        for (Arc arc : sidePicture.arcs()) {
            Point from = tops.getOrDefault(arc.tail(), bounds.centre());
            Point to = tops.getOrDefault(arc.head(), bounds.centre());
            double span = from.distanceTo(to);
            surface.curve(Shape.Curve.arch(
                    "arc" + arc.tail() + "/" + arc.head(),
                    from,
                    to,
                    PADDING + rise * span / (span + 160),
                    surface.stroke(ColourRole.ACCENT, 2.4)));
        }
    }

    private void paintAround(List<Bag> bags, int focus, Rect bounds) {
        int rows = Math.max(1, (int) ((bounds.height() + GAP) / (height() + GAP)));
        double widest = bounds.width();
        List<List<Bag>> lines = lines(bags, 0, rows, bounds.width(), widest);
        while (count(lines) < bags.size() && widest > bounds.width() / 4) {
            widest *= 0.8;
            lines = lines(bags, 0, rows, bounds.width(), widest);
        }
        int first = 0;
        if (count(lines) < bags.size()) {
            double width = bounds.width() - 2 * COUNT_WIDTH;
            widest = Math.min(width, Math.max(widest, 4 * chips.widest()));
            first = Math.max(0, focus - count(lines) / 3);
            while (first + count(lines(bags, first, rows, width, widest)) <= focus) {
                first++;
            }
            lines = lines(bags, first, rows, width, widest);
        }
        double top = bounds.centre().y() - (lines.size() * (height() + GAP) - GAP) / 2;
        paintLines(lines, bounds, top, widest);
        int after = bags.size() - first - count(lines);
        surface.text(
                "before",
                bounds.x(),
                top + height() / 2,
                first == 0 ? "" : "‹ " + first,
                Style.STRONG,
                ColourRole.MUTED);
        surface.textBefore(
                "after",
                bounds.right(),
                2 * bounds.centre().y() - top - height() / 2,
                after == 0 ? "" : after + " ›",
                Style.STRONG,
                ColourRole.MUTED);
    }

    private Map<Bag, Rect> paintLines(List<List<Bag>> lines, Rect bounds, double top, double widest) {
        Map<Bag, Rect> boxes = new LinkedHashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            double used = lines.get(line).stream()
                            .mapToDouble(bag -> width(bag, widest) + GAP)
                            .sum()
                    - GAP;
            double x = bounds.centre().x() - used / 2;
            for (Bag bag : lines.get(line)) {
                boxes.put(bag, new Rect(x, top + line * (height() + GAP), width(bag, widest), height()));
                x += width(bag, widest) + GAP;
            }
        }
        boxes.forEach((bag, box) -> paintBox(surface, bag, box, false));
        // Members come last, so that they slide in front of every box.
        boxes.forEach((bag, box) -> paintMembers(bag, box.inset(PADDING, PADDING, PADDING, PADDING + nameWidth(bag))));
        return boxes;
    }

    /**
     * Draws a bag's members. If not all fit, highlighted members come first, so that the count does not replace them.
     */
    private void paintMembers(Bag bag, Rect bounds) {
        Ints members = bag.members();
        if (chips.shownIn(members, bounds) < members.size()) {
            IntPredicate plain = v -> styles.apply(v).equals(VertexStyle.PLAIN);
            members = Ints.from(IntStream.concat(
                    members.stream().filter(plain.negate()), members.stream().filter(plain)));
        }
        chips.flow(surface, "bag" + bag.id() + "/rest", members, bounds, styles);
    }

    /** Draws a bag's box, with its name at the left. */
    static void paintBox(DrawingSurface surface, Bag bag, Rect box, boolean emphasised) {
        surface.box(
                "bag" + bag.id(),
                box,
                9,
                HighlightColours.role(bag.colour()),
                emphasised ? surface.stroke(ColourRole.ACCENT, 2.6) : surface.stroke(ColourRole.EDGE, 1.2));
        surface.text(
                "bag" + bag.id() + "/name", box.x() + 6, box.centre().y(), bag.name(), Style.SMALL, ColourRole.INK);
        surface.addPointerTarget(new PointerSubject.Set(bag.id()), box, 9);
    }

    static double nameWidth(Bag bag) {
        return bag.name().isEmpty() ? 0 : Style.SMALL.width(bag.name()) + 5;
    }

    private List<List<Bag>> lines(List<Bag> bags, int first, int rows, double width, double widest) {
        List<List<Bag>> lines = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Bag bag : bags.subList(first, bags.size())) {
            if (used + width(bag, widest) > width) {
                if (lines.size() == rows) {
                    break;
                }
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(bag);
            used += width(bag, widest) + GAP;
        }
        return lines;
    }

    private static int count(List<List<Bag>> lines) {
        return lines.stream().mapToInt(List::size).sum();
    }

    private double width(Bag bag, double widest) {
        double frame = 2 * PADDING + nameWidth(bag);
        return Math.min(Math.max(widest, frame + chips.widest() + 46), frame + chips.rowWidth(bag.members(), widest));
    }

    private double height() {
        return chips.height() + 2 * PADDING;
    }
}
