package lexstep.figure.proof;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Verdict;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.Chips.Coat;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.PathOfChips;
import lexstep.figure.parts.ProofColours;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VerdictBanner;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/** A verdict in large type, and beside it the proof: a clique and a colouring, a hole, or an interval proof. */
public record ProofPainter(DrawingSurface surface, DisplayNames names, Rect panel) {

    public void paint(Verdict verdict) {
        if (verdict instanceof Verdict.Chordal chordal) {
            Style.header(
                    surface.under("list"),
                    panel,
                    "Verdict",
                    "as many colours as the clique has vertices: both are optimal");
            paintChordal(chordal, VerdictBanner.paint(surface, panel, true, "Chordal"));
        } else if (verdict instanceof Verdict.NotChordal notChordal) {
            Style.header(surface.under("list"), panel, "Verdict", "a cycle of four or more without a chord");
            paintHole(notChordal.hole(), VerdictBanner.paint(surface, panel, false, "Not chordal"));
        }
    }

    public void paint(IntervalVerdict verdict) {
        String title = "Is it an interval graph?";
        if (verdict instanceof IntervalVerdict.Intervals intervals) {
            Style.header(surface.under("list"), panel, title, "neighbours are exactly the intervals that meet");
            IntervalPainter.paint(
                    surface.under("intervals"),
                    names,
                    intervals,
                    VerdictBanner.paint(surface, panel, true, "Interval graph"));
        } else if (verdict instanceof IntervalVerdict.Hole hole) {
            Style.header(surface.under("list"), panel, title, "an interval graph has no hole");
            paintHole(hole.cycle(), VerdictBanner.paint(surface, panel, false, "Not interval"));
        } else if (verdict instanceof IntervalVerdict.AsteroidalTriple asteroids) {
            Style.header(
                    surface.under("list"),
                    panel,
                    title,
                    "an asteroidal triple: each path avoids the third and its neighbours");
            paintPaths(asteroids, VerdictBanner.paint(surface, panel, false, "Not interval"));
        }
    }

    private void paintChordal(Verdict.Chordal chordal, Rect room) {
        Chips chips = Chips.of(names);
        Ints clique = chordal.clique();
        boolean tall = room.height() > 170;
        double top = tall ? room.y() : room.centre().y() - Math.min(70, room.height() / 2);
        String size = Style.count(clique.size(), "vertex", "vertices");
        title("clique", room, top, "A maximum clique: " + size, "Clique: " + size);
        double width = chips.rowWidth(clique, room.width());
        double height = tall
                ? (width > room.width() ? 2 : 1) * (chips.height() + Chips.GAP) + 4
                : Math.min(70, room.height() / 2) - 20;
        Rect cliqueRoom = new Rect(room.x(), top + 19, Math.min(room.width(), width), height);
        chips.flow(
                surface.under("clique"),
                "rest",
                clique,
                cliqueRoom,
                v -> Coat.shaded(ProofColours.colouring(chordal.colouring().get(v))));
        double y = cliqueRoom.bottom() + (tall ? 8 : 1);
        String colours = Style.count(clique.size(), "colour", "colours");
        title("colours", room, y, "A colouring with " + colours, colours);
        paintColours(new Chips(names, 28), chordal.colouring(), clique.size(), room.inset(y + 19 - room.y(), 0, 0, 0));
    }

    private void title(String part, Rect room, double top, String whole, String brief) {
        String words = Style.STRONG.fit(Style.STRONG.firstThatFits(room.width(), whole, brief), room.width());
        surface.text(part + "/title", room.x(), top + 9, words, Style.STRONG, ColourRole.INK);
    }

    /** Draws each colour's vertices after its number, in as many rows as there is room for. */
    private void paintColours(Chips chips, Ints colouring, int colours, Rect room) {
        double pitch = chips.height() + 7;
        int rows = Math.max(1, Math.min(colours, (int) ((room.height() + 7) / pitch)));
        int columns = Math.min((colours + rows - 1) / rows, Math.max(1, (int) (room.width() / (chips.widest() + 66))));
        int shown = rows * columns >= colours ? colours : Math.max(1, rows * columns - 1);
        Ints all = Ints.from(IntStream.range(0, colouring.size()));
        boolean whole =
                rows == 1 && shown == colours && chips.rowWidth(all, room.width()) + 34 * colours <= room.width();
        double x = room.x();
        for (int colour = 0; colour < Math.min(colours, shown + 1); colour++) {
            int column = colour % columns;
            int line = colour / columns;
            x = column == 0 ? room.x() : x;
            double y = room.y() + (line + 0.5) * Math.min(pitch, room.height());
            if (colour == shown) {
                surface.text("colours/more", x, y, "+" + (colours - shown) + " more", Style.SMALL, ColourRole.MUTED);
                break;
            }
            int wanted = colour;
            Ints members = Ints.from(IntStream.range(0, colouring.size()).filter(v -> colouring.get(v) == wanted));
            // Square, since only vertices are round.
            Rect number = new Rect(x, y - 10, Math.max(20, Style.STRONG.width("" + (colour + 1)) + 8), 20);
            surface.box("colour" + colour, number, 3, ColourRole.INK, Stroke.NONE);
            surface.centred(
                    "colour" + colour + "/text",
                    number.centre(),
                    Integer.toString(colour + 1),
                    Style.STRONG,
                    ColourRole.SURFACE);
            double share = whole ? room.width() : (room.right() - x) / (columns - column) - number.width() - 18;
            Rect classRoom = new Rect(number.right() + 6, y - 14, Math.min(share, chips.rowWidth(members, share)), 28);
            chips.flow(
                    surface.under("colours"),
                    "rest" + colour,
                    members,
                    classRoom,
                    v -> Coat.shaded(ProofColours.colouring(wanted)));
            x = rows > 1 ? room.x() + (column + 1) * room.width() / columns : classRoom.right() + 12;
        }
    }

    private void paintHole(Ints hole, Rect room) {
        title("hole", room, room.y(), "A hole of " + Style.count(hole.size(), "vertex", "vertices"), "A hole");
        Stroke stroke = surface.stroke(ColourRole.DANGER, 3);
        Chips chips = Chips.of(names);
        Rect ring = room.inset(24 + chips.height() / 2, chips.widest() / 2, chips.height() / 2, chips.widest() / 2);
        if (ring.height() >= 90 && hole.size() * (chips.widest() + 8) <= 2.2 * ring.height() + ring.width() / 2) {
            paintRing(
                    chips,
                    hole,
                    Rect.around(ring.centre(), Math.min(ring.width(), 1.8 * ring.height()), ring.height()),
                    stroke);
            return;
        }
        double y = Math.min(room.y() + 60, room.centre().y() + 2);
        PathOfChips chain = new PathOfChips(chips, hole, room.x(), y, room.width());
        double drop = Math.min(26, room.bottom() - y - 18);
        surface.curve(Curve.arch(
                "hole/back", chain.centre(0).plus(0, 14), chain.lastCentre().plus(0, 14), -drop, stroke));
        chain.paint(surface.under("hole"), stroke, v -> Coat.solid(ColourRole.DANGER));
    }

    private void paintRing(Chips chips, Ints hole, Rect oval, Stroke stroke) {
        IntFunction<Point> corner = index -> {
            double angle = 2 * Math.PI * index / hole.size();
            return oval.centre().plus(Math.sin(angle) * oval.width() / 2, -Math.cos(angle) * oval.height() / 2);
        };
        DrawingSurface ring = surface.under("hole");
        IntStream.range(0, hole.size())
                .forEach(index -> ring.line("side" + index, corner.apply(index), corner.apply(index + 1), stroke));
        IntStream.range(0, hole.size())
                .forEach(
                        index -> chips.draw(ring, hole.get(index), corner.apply(index), Coat.solid(ColourRole.DANGER)));
    }

    private void paintPaths(IntervalVerdict.AsteroidalTriple asteroids, Rect room) {
        Chips chips = new Chips(names, 26);
        double pitch = Math.min(46, room.height() / 3);
        double labelWidth = Style.SMALL.width("avoiding") + 14 + chips.widest() + 22;
        for (int index = 0; index < 3; index++) {
            ColourRole colour = ProofColours.PATH_COLOURS.get(index);
            double y = room.centre().y() + (index - 1) * pitch;
            DrawingSurface row = surface.under("path" + index);
            row.text("avoiding", room.x(), y, "avoiding", Style.SMALL, ColourRole.INK);
            Point third = new Point(room.x() + labelWidth - 26 - chips.widest() / 2, y);
            chips.draw(row, asteroids.triple().get(index), third, Coat.solid(colour));
            new PathOfChips(chips, asteroids.paths().get(index), room.x() + labelWidth, y, room.width() - labelWidth)
                    .paint(row, surface.stroke(colour, 3), v -> Coat.PLAIN);
        }
    }
}
