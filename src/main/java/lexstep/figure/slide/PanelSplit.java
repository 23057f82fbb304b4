package lexstep.figure.slide;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lexstep.figure.Rect;
import lexstep.figure.parts.Panel;

/** A way to divide a rectangle among panels: one panel, or two tiles beside or above each other. */
sealed interface PanelSplit {
    double GAP = 8;

    /** Returns the tile of those panels alone. Where one of two halves goes, the other takes its room. */
    Optional<PanelSplit> keeping(Set<Panel> panels);

    double minWidth(MinimumPanelSizes minimumSizes);

    /** Returns the least height at a width: words need more lines in a narrower panel. */
    double minHeight(MinimumPanelSizes minimumSizes, double width);

    /** Returns how much the tile makes of spare height, compared with others. */
    double appetite();

    /** Adds the place of each of its panels. */
    void place(MinimumPanelSizes minimumSizes, Rect bounds, Map<Panel, Rect> places);

    record One(Panel panel) implements PanelSplit {
        @Override
        public Optional<PanelSplit> keeping(Set<Panel> panels) {
            return panels.contains(panel) ? Optional.of(this) : Optional.empty();
        }

        @Override
        public double minWidth(MinimumPanelSizes minimumSizes) {
            return minimumSizes.width(panel);
        }

        @Override
        public double minHeight(MinimumPanelSizes minimumSizes, double width) {
            return minimumSizes.height(panel, width);
        }

        @Override
        public double appetite() {
            return switch (panel) {
                case GRAPH -> 6;
                case LIST -> 2.4;
                case CODE, MEMORY -> 1;
                case NARRATION -> 0.1;
            };
        }

        @Override
        public void place(MinimumPanelSizes minimumSizes, Rect bounds, Map<Panel, Rect> places) {
            places.put(panel, bounds);
        }
    }

    /** The right tile gets its {@code share} of the width, as far as both tiles' minimum sizes allow. */
    record Row(PanelSplit left, PanelSplit right, double share) implements PanelSplit {
        @Override
        public Optional<PanelSplit> keeping(Set<Panel> panels) {
            Optional<PanelSplit> rest = right.keeping(panels);
            return left.keeping(panels)
                    .map(first -> rest.<PanelSplit>map(second -> new Row(first, second, share))
                            .orElse(first))
                    .or(() -> rest);
        }

        @Override
        public double minWidth(MinimumPanelSizes minimumSizes) {
            return left.minWidth(minimumSizes) + GAP + right.minWidth(minimumSizes);
        }

        @Override
        public double minHeight(MinimumPanelSizes minimumSizes, double width) {
            double side = rightWidth(minimumSizes, width);
            return Math.max(left.minHeight(minimumSizes, width - side - GAP), right.minHeight(minimumSizes, side));
        }

        @Override
        public double appetite() {
            return Math.max(left.appetite(), right.appetite());
        }

        @Override
        public void place(MinimumPanelSizes minimumSizes, Rect bounds, Map<Panel, Rect> places) {
            double side = rightWidth(minimumSizes, bounds.width());
            left.place(minimumSizes, bounds.inset(0, side + GAP, 0, 0), places);
            right.place(minimumSizes, bounds.inset(0, 0, 0, bounds.width() - side), places);
        }

        private double rightWidth(MinimumPanelSizes minimumSizes, double width) {
            return Math.max(
                    right.minWidth(minimumSizes), Math.min(share * width, width - GAP - left.minWidth(minimumSizes)));
        }
    }

    record Stack(PanelSplit top, PanelSplit bottom) implements PanelSplit {
        @Override
        public Optional<PanelSplit> keeping(Set<Panel> panels) {
            Optional<PanelSplit> rest = bottom.keeping(panels);
            return top.keeping(panels)
                    .map(first -> rest.<PanelSplit>map(second -> new Stack(first, second))
                            .orElse(first))
                    .or(() -> rest);
        }

        @Override
        public double minWidth(MinimumPanelSizes minimumSizes) {
            return Math.max(top.minWidth(minimumSizes), bottom.minWidth(minimumSizes));
        }

        @Override
        public double minHeight(MinimumPanelSizes minimumSizes, double width) {
            return top.minHeight(minimumSizes, width) + GAP + bottom.minHeight(minimumSizes, width);
        }

        @Override
        public double appetite() {
            return top.appetite() + bottom.appetite();
        }

        @Override
        public void place(MinimumPanelSizes minimumSizes, Rect bounds, Map<Panel, Rect> places) {
            double spare = bounds.height() - minHeight(minimumSizes, bounds.width());
            double upper = top.minHeight(minimumSizes, bounds.width()) + spare * top.appetite() / appetite();
            top.place(minimumSizes, bounds.inset(0, 0, bounds.height() - upper, 0), places);
            bottom.place(minimumSizes, bounds.inset(upper + GAP, 0, 0, 0), places);
        }
    }
}
