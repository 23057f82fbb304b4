package lexstep.figure.slide;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexstep.figure.Rect;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.Style;
import lexstep.figure.slide.PanelSplit.Row;
import lexstep.figure.slide.PanelSplit.Stack;
import org.jspecify.annotations.Nullable;

/**
 * A slide's pixels, and the plans by which panels can share them.
 *
 * @param crowded whether the graph needs room for detail more than the list needs width, or the text size
 */
record LayoutCandidates(double width, double height, boolean banner, boolean crowded, MinimumPanelSizes minimumSizes) {
    private static final PanelSplit GRAPH = new PanelSplit.One(Panel.GRAPH);
    private static final PanelSplit LIST = new PanelSplit.One(Panel.LIST);
    private static final PanelSplit NARRATION = new PanelSplit.One(Panel.NARRATION);
    private static final PanelSplit DEVICE =
            new Stack(new PanelSplit.One(Panel.CODE), new PanelSplit.One(Panel.MEMORY));
    private static final PanelSplit WORDS_BELOW = new Stack(LIST, NARRATION);
    private static final PanelSplit WORDS_BESIDE = new Row(LIST, NARRATION, 0.37);

    /** From the plans with the widest list to those that need the least height, and last a single column. */
    private static final List<PanelSplit> DEVICE_PLANS = List.of(
            new Stack(new Row(GRAPH, DEVICE, 0.44), WORDS_BELOW),
            new Stack(new Row(new Stack(GRAPH, NARRATION), DEVICE, 0.41), LIST),
            new Stack(new Row(GRAPH, DEVICE, 0.44), new Row(LIST, NARRATION, 0.31)),
            new Stack(new Row(GRAPH, DEVICE, 0.44), WORDS_BESIDE),
            new Row(new Stack(GRAPH, LIST), new Stack(DEVICE, NARRATION), 0.44),
            new Row(GRAPH, new Stack(DEVICE, WORDS_BELOW), 0.44),
            new Stack(new Stack(GRAPH, DEVICE), WORDS_BELOW));

    private static final List<PanelSplit> ALGORITHM_PLANS = List.of(
            new Row(GRAPH, WORDS_BELOW, 0.34),
            new Stack(new Row(GRAPH, LIST, 0.34), NARRATION),
            new Stack(GRAPH, WORDS_BELOW));

    /** With this much of the board, the graph has half of the window around it. */
    private static final double ALGORITHM_SHARE = 0.57;

    /** In units. A plan that gives the graph this much need not look further. */
    private static final double AMPLE_GRAPH = 200;

    private static final double AMPLE_CROWDED_GRAPH = 300;

    /** Returns the pixels to a unit at which the panels have room to breathe, which is never under 1. */
    double comfortableScale(Set<Panel> panels) {
        PanelSplit plan = plans(panels).get(0);
        boolean wide = plan.minWidth(minimumSizes) > 680 || (panels.contains(Panel.LIST) && width > height);
        double across = wide ? 1280 : 720;
        double down = 1.18 * (plan.minHeight(minimumSizes, across) + margins());
        return Math.max(1, (crowded ? 0.8 : 1) * Math.min(width / across, height / down));
    }

    /** Returns the pixels that the panels promise the graph, at the usual size of text and in a presentation. */
    double graphPixelsOwed(Set<Panel> panels) {
        return panels.equals(ViewMode.ALGORITHM.panels()) ? ALGORITHM_SHARE * width * height : 0;
    }

    /** Returns the most pixels to a unit at which some plan holds the panels. */
    double largestScale(Set<Panel> panels) {
        return plans(panels).stream().mapToDouble(this::largestScale).max().orElseThrow();
    }

    /** Places the panels by the plan that serves the graph best, at no more than the largest scale. */
    PanelLayout arrange(Set<Panel> panels, double scale, double minShortNameSize) {
        boolean algorithm = panels.equals(ViewMode.ALGORITHM.panels());
        Map<Panel, Rect> best = plans(panels).stream()
                .filter(plan -> fits(plan, scale))
                .map(plan -> places(plan, scale))
                .max(Comparator.comparingDouble(places -> merit(places.get(Panel.GRAPH), scale, algorithm)))
                .orElseThrow();
        Rect strip = new Rect(PanelSplit.GAP, PanelSplit.GAP, bounds(scale).width(), Style.BANNER);
        return new PanelLayout(scale, best, strip, minimumSizes.wordSize(), minShortNameSize);
    }

    private double merit(@Nullable Rect graph, double scale, boolean algorithm) {
        if (graph == null) {
            return 0;
        }
        return algorithm
                ? Math.min(ALGORITHM_SHARE, graph.width() * graph.height() * scale * scale / (width * height))
                : Math.min(crowded ? AMPLE_CROWDED_GRAPH : AMPLE_GRAPH, Math.min(graph.width(), graph.height()));
    }

    private static List<PanelSplit> plans(Set<Panel> panels) {
        return (panels.equals(ViewMode.ALGORITHM.panels()) ? ALGORITHM_PLANS : DEVICE_PLANS)
                .stream()
                        .flatMap(plan -> plan.keeping(panels).stream())
                        .distinct()
                        .toList();
    }

    private Map<Panel, Rect> places(PanelSplit plan, double scale) {
        Map<Panel, Rect> places = new EnumMap<>(Panel.class);
        plan.place(minimumSizes, bounds(scale), places);
        return places;
    }

    private double largestScale(PanelSplit plan) {
        double fitting = 0;
        double tooLarge = width / plan.minWidth(minimumSizes);
        while (tooLarge - fitting > 1e-3 * tooLarge) {
            double scale = (fitting + tooLarge) / 2;
            if (fits(plan, scale)) {
                fitting = scale;
            } else {
                tooLarge = scale;
            }
        }
        return fitting;
    }

    private boolean fits(PanelSplit plan, double scale) {
        Rect bounds = bounds(scale);
        return plan.minWidth(minimumSizes) <= bounds.width()
                && plan.minHeight(minimumSizes, bounds.width()) <= bounds.height();
    }

    private Rect bounds(double scale) {
        return new Rect(0, 0, width / scale, height / scale)
                .inset(margins() - PanelSplit.GAP, PanelSplit.GAP, PanelSplit.GAP, PanelSplit.GAP);
    }

    private double margins() {
        return 2 * PanelSplit.GAP + (banner ? Style.BANNER + PanelSplit.GAP : 0);
    }
}
