package lexstep.figure.slide;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lexstep.figure.Rect;
import lexstep.figure.parts.Panel;

/**
 * A way to divide a rectangle among panels. It is either a single panel, or two smaller splits side by side or one
 * above the other.
 */
sealed interface PanelSplit {
    double GAP = 8;

    /** Returns this split with only the given panels. If one of two halves has none, the other takes its space. */
    Optional<PanelSplit> keeping(Set<Panel> panels);

    double minWidth(MinimumPanelSizes minimumSizes);

    /** Returns the minimum height at the given width. It depends on the width because text wraps. */
    double minHeight(MinimumPanelSizes minimumSizes, double width);

    /** Returns the weight by which spare height is shared out: twice the weight gets twice as much of it. */
    double growthWeight();

    /** Divides the bounds among this split's panels, and puts each panel's rectangle into the map. */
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
        public double growthWeight() {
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

    /** Two splits side by side. The right one gets {@code share} of the width, as far as the minimum sizes allow. */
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
            double widthOfRight = rightWidth(minimumSizes, width);
            return Math.max(
                    left.minHeight(minimumSizes, width - widthOfRight - GAP),
                    right.minHeight(minimumSizes, widthOfRight));
        }

        @Override
        public double growthWeight() {
            return Math.max(left.growthWeight(), right.growthWeight());
        }

        @Override
        public void place(MinimumPanelSizes minimumSizes, Rect bounds, Map<Panel, Rect> places) {
            double widthOfRight = rightWidth(minimumSizes, bounds.width());
            left.place(minimumSizes, bounds.inset(0, widthOfRight + GAP, 0, 0), places);
            right.place(minimumSizes, bounds.inset(0, 0, 0, bounds.width() - widthOfRight), places);
        }

        private double rightWidth(MinimumPanelSizes minimumSizes, double width) {
            return Math.max(
                    right.minWidth(minimumSizes), Math.min(share * width, width - GAP - left.minWidth(minimumSizes)));
        }
    }

    /** Two splits, one above the other. */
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
        public double growthWeight() {
            return top.growthWeight() + bottom.growthWeight();
        }

        @Override
        public void place(MinimumPanelSizes minimumSizes, Rect bounds, Map<Panel, Rect> places) {
            double spare = bounds.height() - minHeight(minimumSizes, bounds.width());
            double upper = top.minHeight(minimumSizes, bounds.width()) + spare * top.growthWeight() / growthWeight();
            top.place(minimumSizes, bounds.inset(0, 0, bounds.height() - upper, 0), places);
            bottom.place(minimumSizes, bounds.inset(upper + GAP, 0, 0, 0), places);
        }
    }
}
