package lexstep.figure.sidepicture;

import static lexstep.graph.Graph.NONE;

import java.util.List;
import java.util.function.IntFunction;
import lexstep.algorithm.CliqueTree;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.HighlightColours;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.SidePicture;
import lexstep.trace.SidePicture.Bag;

/**
 * Draws a clique tree that is too large to show every member. The clique that the step is about is shown in full, and
 * the whole tree is shown beside it with a small square for each clique.
 */
record TreeOverview(
        DrawingSurface surface, Chips chips, SidePicture.Tree sidePicture, IntFunction<VertexStyle> styles) {
    private static final int MAX_SQUARES = 800;
    private static final double CAPTION_HEIGHT = 20;
    private static final double SMALL_CHIP = 22;

    void paint(Rect bounds) {
        if (sidePicture.tree().cliques().size() > MAX_SQUARES) {
            paintFocus(bounds);
        } else if (bounds.width() > 2 * bounds.height()) {
            double split = Math.max(200, 0.38 * bounds.width());
            paintFocus(bounds.inset(0, bounds.width() - split, 0, 0));
            paintSquares(bounds.inset(0, 0, 0, split + 16));
        } else {
            double split = Math.max(110, 0.4 * bounds.height());
            paintFocus(bounds.inset(0, 0, bounds.height() - split, 0));
            paintSquares(bounds.inset(split + 12, 0, 0, 0));
        }
    }

    private void paintFocus(Rect bounds) {
        Bag bag = sidePicture.grown().get(sidePicture.focus());
        int parent = sidePicture.tree().parents().get(bag.id());
        Ints separator = sidePicture.tree().separator(bag.id());
        double share = Math.min(bounds.height() / 2, 3 * chips.height() + 2 * CAPTION_HEIGHT);
        Rect box = new Rect(bounds.x(), bounds.centre().y() - share, bounds.width(), share - 4);
        VertexBoxesPainter.paintBox(surface.withPrefix("focus"), bag, box, true);
        // The step is about the newest member, so the members are reversed to keep it visible if not all fit.
        Ints members = bag.members().reversed();
        Rect inside = box.inset(4, 6, 4, 8 + VertexBoxesPainter.nameWidth(bag));
        chipsFor(members, inside).flow(surface.withPrefix("focus"), "rest", members, inside, styles);
        String caption = parent == NONE
                ? "the first of " + Style.count(sidePicture.tree().cliques().size(), "clique", "cliques")
                : "shares with " + SidePicture.Tree.name(parent) + (separator.isEmpty() ? " nothing" : ":");
        surface.text(
                "shares",
                bounds.x(),
                bounds.centre().y() + CAPTION_HEIGHT / 2,
                Style.SMALL.fit(caption, bounds.width()),
                Style.SMALL,
                ColourRole.MUTED);
        Rect shared = new Rect(
                bounds.x(),
                bounds.centre().y() + CAPTION_HEIGHT,
                Math.min(bounds.width(), chips.rowWidth(separator, bounds.width())),
                share - CAPTION_HEIGHT);
        chipsFor(separator, shared)
                .flow(surface.withPrefix("separator"), "rest", separator, shared, v -> VertexStyle.PLAIN);
    }

    /** Returns the usual chips if they show all the vertices in the area, and otherwise small ones with short names. */
    private Chips chipsFor(Ints vertices, Rect area) {
        return chips.shownIn(vertices, area) == vertices.size()
                ? chips
                : new Chips(chips.names().withShortChips(), SMALL_CHIP);
    }

    private void paintSquares(Rect bounds) {
        CliqueTree tree = sidePicture.tree();
        TreeLayout layout = new TreeLayout(tree.parents(), TreeLayout.Root.CENTRE);
        boolean horizontal = (layout.levels() > layout.slots()) == (bounds.width() > bounds.height());
        double along = (horizontal ? bounds.width() : bounds.height()) / layout.levels();
        double across = (horizontal ? bounds.height() : bounds.width()) / layout.slots();
        double largest = Math.max(4, Math.min(22, 0.8 * Math.min(along, across)));
        Rect inner = bounds.inset(2);
        IntFunction<Point> centre = k -> {
            double level = (layout.level(k) + 0.5) / layout.levels();
            return new Point(
                    inner.x() + inner.width() * (horizontal ? level : layout.across(k)),
                    inner.y() + inner.height() * (horizontal ? layout.across(k) : level));
        };
        List<Bag> grown = sidePicture.grown();
        for (int k = 1; k < grown.size(); k++) {
            surface.line(
                    "twig" + k,
                    centre.apply(tree.parents().get(k)),
                    centre.apply(k),
                    surface.stroke(ColourRole.EDGE, largest > 8 ? 1.4 : 0.8));
        }
        int mostMembers = tree.width() + 1;
        for (Bag bag : grown) {
            double side = largest * (0.5 + 0.5 * bag.members().size() / mostMembers);
            Rect square = Rect.around(centre.apply(bag.id()), side, side);
            boolean focus = bag.id() == sidePicture.focus();
            TreePainter.addVertexTargets(surface, bag.members(), square, 2);
            surface.box(
                    "square" + bag.id(),
                    square,
                    2,
                    focus ? ColourRole.ACCENT : HighlightColours.role(bag.colour()),
                    surface.stroke(focus ? ColourRole.ACCENT : ColourRole.INK, largest > 8 ? 1 : 0.5));
            surface.addPointerTarget(new PointerSubject.Set(bag.id()), square, 2);
        }
    }
}
