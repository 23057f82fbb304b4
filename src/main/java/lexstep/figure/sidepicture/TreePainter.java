package lexstep.figure.sidepicture;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.CliqueTree;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.SidePicture;
import lexstep.trace.SidePicture.Bag;

/**
 * Draws a clique tree with the members of every clique and separator, in the most legible way that fits. If no way
 * fits, it draws a {@link TreeOverview} instead. Every box is also a pointer target for each vertex in it, so that
 * pointing at a vertex highlights the subtree of the cliques that contain it.
 */
record TreePainter(
        DrawingSurface surface, DisplayNames names, SidePicture.Tree sidePicture, IntFunction<VertexStyle> styles) {
    private static final int MAX_CLIQUES = 40;
    private static final double PADDING = 5;
    private static final double LINK_STUB_LENGTH = 11;
    private static final double SEPARATOR_CHIP = 22;
    /** Chips up to this size all have the same font, so less space never makes a name smaller. */
    private static final double LARGE_CHIP = 28;

    void paint(Rect bounds) {
        plans(bounds)
                .filter(Plan::fits)
                .findFirst()
                .ifPresentOrElse(
                        Plan::paint,
                        () -> new TreeOverview(surface, new Chips(names, LARGE_CHIP), sidePicture, styles)
                                .paint(bounds));
    }

    /**
     * Returns the ways to draw the tree, the best first. Full names matter most. Next comes a layout that does not fold
     * all branches to one side of the centre, and then the size of the chips.
     */
    private Stream<Plan> plans(Rect bounds) {
        if (sidePicture.tree().cliques().size() > MAX_CLIQUES) {
            return Stream.empty();
        }
        Function<TreeLayout.Root, TreeLayout> layoutFrom =
                root -> new TreeLayout(sidePicture.tree().parents(), root);
        List<TreeLayout> straight =
                List.of(layoutFrom.apply(TreeLayout.Root.MIDDLE), layoutFrom.apply(TreeLayout.Root.FIRST));
        List<TreeLayout> folded = List.of(layoutFrom.apply(TreeLayout.Root.CENTRE));
        boolean wide = bounds.width() >= bounds.height();
        return Stream.of(false, true)
                .flatMap(useShortNames -> Stream.of(straight, folded)
                        .flatMap(layouts -> packings(useShortNames)
                                .flatMap(bags -> layouts.stream()
                                        .flatMap(layout -> Stream.of(wide, !wide)
                                                .map(horizontal -> new Plan(layout, horizontal, bags, bounds))))));
    }

    private Stream<ChipPacking> packings(boolean useShortNames) {
        Chips large = new Chips(names, LARGE_CHIP);
        Chips small = new Chips(names, 24);
        return Stream.of(
                new ChipPacking(large, useShortNames, 1),
                new ChipPacking(small, useShortNames, 1),
                new ChipPacking(large, useShortNames, 2),
                new ChipPacking(small, useShortNames, 2),
                new ChipPacking(small, useShortNames, 3));
    }

    /**
     * Makes an area a pointer target for each of the vertices, so that it lights up with any of them. The caller must
     * add another target on top, or the mouse would pick one of these vertices anywhere in the area.
     */
    static void addVertexTargets(DrawingSurface surface, Ints vertices, Rect area, double radius) {
        vertices.stream().forEach(v -> surface.addPointerTarget(new PointerSubject.Vertex(v), area, radius));
    }

    /** One way to draw the tree. Its levels follow each other along the one axis, and its slots lie across it. */
    private final class Plan {
        private final CliqueTree tree = sidePicture.tree();
        private final TreeLayout layout;
        private final boolean horizontal;
        private final ChipPacking bags;
        private final ChipPacking separators;
        private final Rect bounds;
        private final double[] thickness; // Of each level at even indices, and of the gaps at odd ones.
        private final double breadth; // The size of one slot, across the levels.

        Plan(TreeLayout layout, boolean horizontal, ChipPacking bags, Rect bounds) {
            this.layout = layout;
            this.horizontal = horizontal;
            this.bags = bags;
            this.bounds = bounds;
            separators = new ChipPacking(
                    new Chips(names, SEPARATOR_CHIP), bags.useShortNames(), horizontal ? bags.rows() : 1);
            thickness = new double[2 * layout.levels() - 1];
            double broadest = 0;
            for (int k = 0; k < tree.cliques().size(); k++) {
                Rect bag = bagAround(new Point(0, 0), k, tree.cliques().get(k));
                thickness[2 * layout.level(k)] = Math.max(thickness[2 * layout.level(k)], along(bag));
                broadest = Math.max(broadest, across(bag));
                if (k > 0) {
                    Rect separator = separatorAround(new Point(0, 0), k);
                    thickness[gap(k)] = Math.max(thickness[gap(k)], along(separator) + 2 * LINK_STUB_LENGTH);
                    broadest = Math.max(broadest, across(separator));
                }
            }
            breadth = broadest + 5;
        }

        boolean fits() {
            return length() <= along(bounds) && layout.slots() * breadth - 5 <= across(bounds);
        }

        void paint() {
            double spare = Math.min(44, (along(bounds) - length()) / Math.max(1, layout.levels() - 1));
            for (int gap = 1; gap < thickness.length; gap += 2) {
                thickness[gap] += spare;
            }
            List<Bag> grown = sidePicture.grown();
            IntStream.range(1, grown.size()).forEach(this::paintLink);
            for (Bag bag : grown) {
                Rect box =
                        bagAround(point(middle(2 * layout.level(bag.id())), slot(bag.id())), bag.id(), bag.members());
                addVertexTargets(surface, bag.members(), box, 9);
                VertexBoxesPainter.paintBox(surface, bag, box, bag.id() == sidePicture.focus());
                bags.paint(
                        surface.withPrefix("clique" + bag.id()),
                        bag.members(),
                        box.centre().plus(VertexBoxesPainter.nameWidth(bag) / 2, 0),
                        styles);
            }
        }

        /**
         * Draws the link between clique k and its parent. It leaves the clique nearer to the root, turns into the slot
         * of the other clique, and shows their separator there.
         */
        private void paintLink(int k) {
            int outer = layout.outer(k, tree.parents().get(k));
            int inner = outer == k ? tree.parents().get(k) : k;
            int direction = layout.level(outer) - layout.level(inner);
            double bend = middle(gap(k)) - direction * (thickness[gap(k)] / 2 - LINK_STUB_LENGTH * 0.7);
            List<Point> corners = List.of(
                    point(middle(2 * layout.level(inner)), slot(inner)),
                    point(bend, slot(inner)),
                    point(bend, slot(outer)),
                    point(middle(2 * layout.level(outer)), slot(outer)));
            Ints shared = tree.separator(k);
            DrawingSurface link = surface.withPrefix("link" + k);
            Stroke stroke = shared.isEmpty()
                    ? surface.stroke(ColourRole.EDGE, 1.5).asDashed()
                    : surface.stroke(ColourRole.INK, 2);
            for (int leg = 1; leg < corners.size(); leg++) {
                link.line("leg" + leg, corners.get(leg - 1), corners.get(leg), stroke);
            }
            if (!shared.isEmpty()) {
                Rect pill = separatorAround(point(middle(gap(k)) + direction * LINK_STUB_LENGTH * 0.3, slot(outer)), k);
                addVertexTargets(surface, shared, pill, 8);
                link.box("separator", pill, 8, ColourRole.BACKDROP, surface.stroke(ColourRole.EDGE, 1));
                separators.paint(link, shared, pill.centre(), v -> VertexStyle.PLAIN);
            }
        }

        private int gap(int k) {
            return layout.level(k) + layout.level(tree.parents().get(k));
        }

        private Rect bagAround(Point centre, int k, Ints clique) {
            double name = Style.SMALL.width(SidePicture.Tree.name(k)) + 5;
            return Rect.around(centre, bags.width(clique) + name + 2 * PADDING, bags.height(clique) + 2 * PADDING);
        }

        private Rect separatorAround(Point centre, int k) {
            Ints shared = tree.separator(k);
            return Rect.around(centre, separators.width(shared) + 5, separators.height(shared) + 5);
        }

        private double length() {
            return Arrays.stream(thickness).sum();
        }

        /** Returns the middle of a level or gap, from the middle of the bounds. */
        private double middle(int index) {
            return Arrays.stream(thickness, 0, index).sum() + thickness[index] / 2 - length() / 2;
        }

        private double slot(int k) {
            return (layout.across(k) - 0.5) * Math.min(across(bounds) + 5, layout.slots() * (breadth + 24));
        }

        private Point point(double along, double across) {
            return horizontal
                    ? bounds.centre().plus(along, across)
                    : bounds.centre().plus(across, along);
        }

        private double along(Rect area) {
            return horizontal ? area.width() : area.height();
        }

        private double across(Rect area) {
            return horizontal ? area.height() : area.width();
        }
    }
}
