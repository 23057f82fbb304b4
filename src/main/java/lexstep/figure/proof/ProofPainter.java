package lexstep.figure.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Verdict;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.figure.Theme;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.PathOfChips;
import lexstep.figure.parts.ProofColours;
import lexstep.figure.parts.ProofInWords;
import lexstep.figure.parts.ProofInWords.Piece;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VerdictBanner;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * Draws a verdict in large letters with its proof beside it: a clique and a colouring, a hole, a set of intervals, or
 * an asteroidal triple.
 */
public record ProofPainter(DrawingSurface surface, DisplayNames names, Rect panel) {

    /** With less height than this, a hole is drawn on a line instead of around a ring. */
    private static final double MIN_RING_HEIGHT = 90;

    public void paint(Verdict verdict) {
        if (verdict instanceof Verdict.Chordal chordal) {
            Style.header(
                    surface.withPrefix("list"),
                    panel,
                    "Verdict",
                    "as many colours as the clique has vertices: both are optimal");
            Rect bounds = VerdictBanner.paint(surface, panel, true, "Chordal");
            if (!isCut(chordal, bounds)
                    || !ProofInWords.paint(surface, names, bounds, name -> inWords(chordal, name))) {
                paintChordal(chordal, bounds);
            }
        } else if (verdict instanceof Verdict.NotChordal notChordal) {
            Style.header(surface.withPrefix("list"), panel, "Verdict", "a cycle of four or more without a chord");
            paintHole(notChordal.hole(), VerdictBanner.paint(surface, panel, false, "Not chordal"));
        }
    }

    public void paint(IntervalVerdict verdict) {
        String title = "Is it an interval graph?";
        if (verdict instanceof IntervalVerdict.Intervals intervals) {
            Style.header(surface.withPrefix("list"), panel, title, "neighbours are exactly the intervals that meet");
            IntervalPainter.paint(
                    surface.withPrefix("intervals"),
                    names,
                    intervals,
                    VerdictBanner.paint(surface, panel, true, "Interval graph"));
        } else if (verdict instanceof IntervalVerdict.Hole hole) {
            Style.header(surface.withPrefix("list"), panel, title, "an interval graph has no hole");
            paintHole(hole.cycle(), VerdictBanner.paint(surface, panel, false, "Not interval"));
        } else if (verdict instanceof IntervalVerdict.AsteroidalTriple asteroids) {
            Style.header(
                    surface.withPrefix("list"),
                    panel,
                    title,
                    "an asteroidal triple: each path avoids the third and its neighbours");
            paintPaths(asteroids, VerdictBanner.paint(surface, panel, false, "Not interval"));
        }
    }

    /** Tells whether a short proof would lose some of its chips. It finds that out by drawing them where nobody looks. */
    private boolean isCut(Verdict.Chordal chordal, Rect bounds) {
        if (names.count() > ProofInWords.MAX_VERTICES) {
            return false;
        }
        DrawingSurface trial = new DrawingSurface(Theme.LIGHT, 1);
        new ProofPainter(trial, names, panel).paintChordal(chordal, bounds);
        return trial.pointerTargets().size() < chordal.clique().size() + names.count();
    }

    private List<List<Piece>> inWords(Verdict.Chordal chordal, IntFunction<String> name) {
        List<Piece> clique = new ArrayList<>(List.of(new Piece("Clique:", ColourRole.MUTED)));
        chordal.clique().stream().forEach(v -> clique.add(new Piece(name.apply(v), ColourRole.INK)));
        List<Piece> colours = new ArrayList<>(List.of(new Piece("Colours:", ColourRole.MUTED)));
        for (int colour = 0; colour < chordal.clique().size(); colour++) {
            int wanted = colour;
            int[] members = IntStream.range(0, names.count())
                    .filter(v -> chordal.colouring().get(v) == wanted)
                    .toArray();
            for (int index = 0; index < members.length; index++) {
                String text = (index == 0 ? "{" : "") + name.apply(members[index]);
                colours.add(new Piece(text + (index == members.length - 1 ? "}" : ","), ColourRole.INK));
            }
        }
        return List.of(clique, colours);
    }

    private static List<Piece> inWords(Ints path, IntFunction<String> name, ColourRole colour) {
        return IntStream.range(0, path.size())
                .mapToObj(at -> new Piece(name.apply(path.get(at)) + (at < path.size() - 1 ? " –" : ""), colour))
                .toList();
    }

    private void paintChordal(Verdict.Chordal chordal, Rect bounds) {
        Chips chips = Chips.of(names);
        Ints clique = chordal.clique();
        boolean tall = bounds.height() > 170;
        double top = tall ? bounds.y() : bounds.centre().y() - Math.min(70, bounds.height() / 2);
        String size = Style.count(clique.size(), "vertex", "vertices");
        title("clique", bounds, top, "A maximum clique: " + size, "Clique: " + size);
        double width = chips.rowWidth(clique, bounds.width());
        double height = tall
                ? (width > bounds.width() ? 2 : 1) * (chips.height() + Chips.GAP) + 4
                : Math.min(70, bounds.height() / 2) - 20;
        Rect cliqueRoom = new Rect(bounds.x(), top + 19, Math.min(bounds.width(), width), height);
        chips.flow(
                surface.withPrefix("clique"),
                "rest",
                clique,
                cliqueRoom,
                v -> VertexStyle.shaded(
                        ProofColours.colouring(chordal.colouring().get(v))));
        double y = cliqueRoom.bottom() + (tall ? 8 : 1);
        String colours = Style.count(clique.size(), "colour", "colours");
        title("colours", bounds, y, "A colouring with " + colours, colours);
        paintColours(
                new Chips(names, 28), chordal.colouring(), clique.size(), bounds.inset(y + 19 - bounds.y(), 0, 0, 0));
    }

    private void title(String part, Rect bounds, double top, String whole, String brief) {
        String words = Style.STRONG.fit(Style.STRONG.firstThatFits(bounds.width(), whole, brief), bounds.width());
        surface.text(part + "/title", bounds.x(), top + 9, words, Style.STRONG, ColourRole.INK);
    }

    /** Draws each colour's vertices after its number, in as many rows as there is room for. */
    private void paintColours(Chips chips, Ints colouring, int colours, Rect bounds) {
        double pitch = chips.height() + 7;
        int rows = Math.max(1, Math.min(colours, (int) ((bounds.height() + 7) / pitch)));
        int columns =
                Math.min((colours + rows - 1) / rows, Math.max(1, (int) (bounds.width() / (chips.widest() + 66))));
        int shown = rows * columns >= colours ? colours : Math.max(1, rows * columns - 1);
        Ints all = Ints.from(IntStream.range(0, colouring.size()));
        boolean whole =
                rows == 1 && shown == colours && chips.rowWidth(all, bounds.width()) + 34 * colours <= bounds.width();
        double x = bounds.x();
        for (int colour = 0; colour < Math.min(colours, shown + 1); colour++) {
            int column = colour % columns;
            int line = colour / columns;
            x = column == 0 ? bounds.x() : x;
            double y = bounds.y() + (line + 0.5) * Math.min(pitch, bounds.height());
            if (colour == shown) {
                surface.text("colours/more", x, y, "+" + (colours - shown) + " more", Style.SMALL, ColourRole.MUTED);
                break;
            }
            int wanted = colour;
            Ints members = Ints.from(IntStream.range(0, colouring.size()).filter(v -> colouring.get(v) == wanted));
            // The number's box is square, because only vertices are round.
            Rect number = new Rect(x, y - 10, Math.max(20, Style.STRONG.width("" + (colour + 1)) + 8), 20);
            surface.box("colour" + colour, number, 3, ColourRole.INK, Stroke.NONE);
            surface.centred(
                    "colour" + colour + "/text",
                    number.centre(),
                    Integer.toString(colour + 1),
                    Style.STRONG,
                    ColourRole.SURFACE);
            double share = whole ? bounds.width() : (bounds.right() - x) / (columns - column) - number.width() - 18;
            Rect classRoom = new Rect(number.right() + 6, y - 14, Math.min(share, chips.rowWidth(members, share)), 28);
            chips.flow(
                    surface.withPrefix("colours"),
                    "rest" + colour,
                    members,
                    classRoom,
                    v -> VertexStyle.shaded(ProofColours.colouring(wanted)));
            x = rows > 1 ? bounds.x() + (column + 1) * bounds.width() / columns : classRoom.right() + 12;
        }
    }

    private void paintHole(Ints hole, Rect bounds) {
        title("hole", bounds, bounds.y(), "A hole of " + Style.count(hole.size(), "vertex", "vertices"), "A hole");
        Stroke stroke = surface.stroke(ColourRole.DANGER, 3);
        Chips chips = Chips.of(names);
        Rect ring = bounds.inset(24 + chips.height() / 2, chips.widest() / 2, chips.height() / 2, chips.widest() / 2);
        double roughCircumference = 2.2 * ring.height() + ring.width() / 2;
        boolean fitsOnRing =
                ring.height() >= MIN_RING_HEIGHT && hole.size() * (chips.widest() + 8) <= roughCircumference;
        if (fitsOnRing) {
            paintRing(
                    chips,
                    hole,
                    Rect.around(ring.centre(), Math.min(ring.width(), 1.8 * ring.height()), ring.height()),
                    stroke);
            return;
        }
        double y = Math.min(bounds.y() + 60, bounds.centre().y() + 2);
        PathOfChips path = new PathOfChips(chips, hole, bounds.x(), y, bounds.width());
        Ints closed = Ints.from(IntStream.concat(hole.stream(), IntStream.of(hole.get(0))));
        if (!path.isWhole()
                && hole.size() <= ProofInWords.MAX_VERTICES
                && ProofInWords.paint(
                        surface.withPrefix("hole"),
                        names,
                        bounds.inset(20, 0, 0, 0),
                        name -> List.of(inWords(closed, name, ColourRole.DANGER)))) {
            return;
        }
        double drop = Math.min(26, bounds.bottom() - y - 18);
        surface.curve(Curve.arch(
                "hole/back", path.centre(0).plus(0, 14), path.lastCentre().plus(0, 14), -drop, stroke));
        path.paint(surface.withPrefix("hole"), stroke, v -> VertexStyle.solid(ColourRole.DANGER));
    }

    private void paintRing(Chips chips, Ints hole, Rect oval, Stroke stroke) {
        IntFunction<Point> corner = index -> {
            double angle = 2 * Math.PI * index / hole.size();
            return oval.centre().plus(Math.sin(angle) * oval.width() / 2, -Math.cos(angle) * oval.height() / 2);
        };
        DrawingSurface ring = surface.withPrefix("hole");
        IntStream.range(0, hole.size())
                .forEach(index -> ring.line("side" + index, corner.apply(index), corner.apply(index + 1), stroke));
        IntStream.range(0, hole.size())
                .forEach(index ->
                        chips.draw(ring, hole.get(index), corner.apply(index), VertexStyle.solid(ColourRole.DANGER)));
    }

    private static List<List<Piece>> inWords(IntervalVerdict.AsteroidalTriple asteroids, IntFunction<String> name) {
        List<List<Piece>> lines = new ArrayList<>();
        for (int index = 0; index < asteroids.paths().size(); index++) {
            ColourRole colour = ProofColours.PATH_COLOURS.get(index);
            List<Piece> line = new ArrayList<>(inWords(asteroids.paths().get(index), name, ColourRole.INK));
            line.add(0, new Piece("avoiding " + name.apply(asteroids.triple().get(index)) + ":", colour));
            lines.add(line);
        }
        return lines;
    }

    private void paintPaths(IntervalVerdict.AsteroidalTriple asteroids, Rect bounds) {
        Chips chips = new Chips(names, 26);
        double pitch = Math.min(46, bounds.height() / 3);
        double labelWidth = Style.SMALL.width("avoiding") + 14 + chips.widest() + 22;
        boolean whole = asteroids.paths().stream()
                .allMatch(path -> new PathOfChips(chips, path, 0, 0, bounds.width() - labelWidth).isWhole());
        if (!whole
                && ProofInWords.paint(surface.withPrefix("paths"), names, bounds, name -> inWords(asteroids, name))) {
            return;
        }
        for (int index = 0; index < 3; index++) {
            ColourRole colour = ProofColours.PATH_COLOURS.get(index);
            double y = bounds.centre().y() + (index - 1) * pitch;
            DrawingSurface row = surface.withPrefix("path" + index);
            row.text("avoiding", bounds.x(), y, "avoiding", Style.SMALL, ColourRole.INK);
            Point third = new Point(bounds.x() + labelWidth - 26 - chips.widest() / 2, y);
            chips.draw(row, asteroids.triple().get(index), third, VertexStyle.solid(colour));
            new PathOfChips(
                            chips,
                            asteroids.paths().get(index),
                            bounds.x() + labelWidth,
                            y,
                            bounds.width() - labelWidth)
                    .paint(row, surface.stroke(colour, 3), v -> VertexStyle.PLAIN);
        }
    }
}
