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

    double leastWidth(MinimumPanelSizes minimumSizes);

    /** Returns the least height at a width: words need more lines in a narrower panel. */
    double leastHeight(MinimumPanelSizes minimumSizes, double width);

    /** Returns how much the tile makes of spare height, compared with others. */
    double appetite();

    /** Adds the place of each of its panels. */
    void place(MinimumPanelSizes minimumSizes, Rect room, Map<Panel, Rect> places);

    record One(Panel panel) implements PanelSplit {
        @Override
        public Optional<PanelSplit> keeping(Set<Panel> panels) {
            return panels.contains(panel) ? Optional.of(this) : Optional.empty();
        }

        @Override
        public double leastWidth(MinimumPanelSizes minimumSizes) {
            return minimumSizes.width(panel);
        }

        @Override
        public double leastHeight(MinimumPanelSizes minimumSizes, double width) {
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
        public void place(MinimumPanelSizes minimumSizes, Rect room, Map<Panel, Rect> places) {
            places.put(panel, room);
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
        public double leastWidth(MinimumPanelSizes minimumSizes) {
            return left.leastWidth(minimumSizes) + GAP + right.leastWidth(minimumSizes);
        }

        @Override
        public double leastHeight(MinimumPanelSizes minimumSizes, double width) {
            double side = rightWidth(minimumSizes, width);
            return Math.max(left.leastHeight(minimumSizes, width - side - GAP), right.leastHeight(minimumSizes, side));
        }

        @Override
        public double appetite() {
            return Math.max(left.appetite(), right.appetite());
        }

        @Override
        public void place(MinimumPanelSizes minimumSizes, Rect room, Map<Panel, Rect> places) {
            double side = rightWidth(minimumSizes, room.width());
            left.place(minimumSizes, room.inset(0, side + GAP, 0, 0), places);
            right.place(minimumSizes, room.inset(0, 0, 0, room.width() - side), places);
        }

        private double rightWidth(MinimumPanelSizes minimumSizes, double width) {
            return Math.max(
                    right.leastWidth(minimumSizes),
                    Math.min(share * width, width - GAP - left.leastWidth(minimumSizes)));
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
        public double leastWidth(MinimumPanelSizes minimumSizes) {
            return Math.max(top.leastWidth(minimumSizes), bottom.leastWidth(minimumSizes));
        }

        @Override
        public double leastHeight(MinimumPanelSizes minimumSizes, double width) {
            return top.leastHeight(minimumSizes, width) + GAP + bottom.leastHeight(minimumSizes, width);
        }

        @Override
        public double appetite() {
            return top.appetite() + bottom.appetite();
        }

        @Override
        public void place(MinimumPanelSizes minimumSizes, Rect room, Map<Panel, Rect> places) {
            double spare = room.height() - leastHeight(minimumSizes, room.width());
            double upper = top.leastHeight(minimumSizes, room.width()) + spare * top.appetite() / appetite();
            top.place(minimumSizes, room.inset(0, 0, room.height() - upper, 0), places);
            bottom.place(minimumSizes, room.inset(upper + GAP, 0, 0, 0), places);
        }
    }
}
