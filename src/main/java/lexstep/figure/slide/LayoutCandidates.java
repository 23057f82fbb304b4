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
 * The possible ways of dividing a slide of a given size in pixels among its panels. Each way is called a plan. This
 * class finds out which plans fit at a given scale, and picks the best of them.
 *
 * @param crowded whether the graph has so much detail that giving it space matters more than a wide list or large text
 */
record LayoutCandidates(double width, double height, boolean banner, boolean crowded, MinimumPanelSizes minimumSizes) {
    private static final PanelSplit GRAPH = new PanelSplit.One(Panel.GRAPH);
    private static final PanelSplit LIST = new PanelSplit.One(Panel.LIST);
    private static final PanelSplit NARRATION = new PanelSplit.One(Panel.NARRATION);

    /** The comfortable width of a slide, in units, if its panels need width and if they do not. */
    private static final double WIDE_SLIDE_UNITS = 1280;

    private static final double NARROW_SLIDE_UNITS = 720;

    private static final double MIN_WIDTH_OF_WIDE_PLAN = 680;

    /** A slide is comfortably high when it has this many times its minimum height. */
    private static final double SPARE_HEIGHT_FACTOR = 1.18;

    /** With a crowded graph everything else is drawn this much smaller, which leaves the graph more space. */
    private static final double CROWDED_SCALE_FACTOR = 0.8;

    private static final PanelSplit CODE_AND_MEMORY =
            new Stack(new PanelSplit.One(Panel.CODE), new PanelSplit.One(Panel.MEMORY));
    private static final PanelSplit LIST_ABOVE_NARRATION = new Stack(LIST, NARRATION);
    private static final PanelSplit LIST_BESIDE_NARRATION = new Row(LIST, NARRATION, 0.37);

    /**
     * The plans for the device view, in order of preference. Those with the widest list come first, then those that
     * need the least height, and last a single column.
     */
    private static final List<PanelSplit> DEVICE_PLANS = List.of(
            new Stack(new Row(GRAPH, CODE_AND_MEMORY, 0.44), LIST_ABOVE_NARRATION),
            new Stack(new Row(new Stack(GRAPH, NARRATION), CODE_AND_MEMORY, 0.41), LIST),
            new Stack(new Row(GRAPH, CODE_AND_MEMORY, 0.44), new Row(LIST, NARRATION, 0.31)),
            new Stack(new Row(GRAPH, CODE_AND_MEMORY, 0.44), LIST_BESIDE_NARRATION),
            new Row(new Stack(GRAPH, LIST), new Stack(CODE_AND_MEMORY, NARRATION), 0.44),
            new Row(new Stack(GRAPH, LIST), new Stack(CODE_AND_MEMORY, NARRATION), 0.52),
            new Row(GRAPH, new Stack(CODE_AND_MEMORY, LIST_ABOVE_NARRATION), 0.44),
            new Stack(new Stack(GRAPH, CODE_AND_MEMORY), LIST_ABOVE_NARRATION));

    private static final List<PanelSplit> ALGORITHM_PLANS = List.of(
            new Row(GRAPH, LIST_ABOVE_NARRATION, 0.34),
            new Stack(new Row(GRAPH, LIST, 0.34), NARRATION),
            new Stack(GRAPH, LIST_ABOVE_NARRATION));

    /** With this share of the slide, the graph covers half of the window that the slide is in. */
    private static final double GRAPH_SHARE_IN_ALGORITHM_VIEW = 0.57;

    /** A graph panel whose shorter side has this many units is large enough, so a larger one scores no better. */
    private static final double SUFFICIENT_GRAPH_SIDE = 200;

    private static final double SUFFICIENT_CROWDED_GRAPH_SIDE = 300;

    /** Returns a scale, in pixels per unit and never less than 1, at which the panels have some space to spare. */
    double comfortableScale(Set<Panel> panels) {
        PanelSplit plan = plans(panels).get(0);
        boolean wide =
                plan.minWidth(minimumSizes) > MIN_WIDTH_OF_WIDE_PLAN || (panels.contains(Panel.LIST) && width > height);
        double comfortableWidth = wide ? WIDE_SLIDE_UNITS : NARROW_SLIDE_UNITS;
        double comfortableHeight = SPARE_HEIGHT_FACTOR * (plan.minHeight(minimumSizes, comfortableWidth) + margins());
        return Math.max(
                1,
                (crowded ? CROWDED_SCALE_FACTOR : 1) * Math.min(width / comfortableWidth, height / comfortableHeight));
    }

    /**
     * Returns the area in pixels that the graph should keep, at the usual text size and in presentation mode. Only the
     * algorithm view guarantees such an area, so the result is otherwise 0.
     */
    double graphPixelsOwed(Set<Panel> panels) {
        return panels.equals(ViewMode.ALGORITHM.panels()) ? GRAPH_SHARE_IN_ALGORITHM_VIEW * width * height : 0;
    }

    /** Returns the largest scale, in pixels per unit, at which the panels fit by some plan. */
    double largestScale(Set<Panel> panels) {
        return plans(panels).stream().mapToDouble(this::largestScale).max().orElseThrow();
    }

    /** Places the panels by the plan that is best for the graph. The scale must not exceed {@link #largestScale}. */
    PanelLayout arrange(Set<Panel> panels, double scale, double minShortNameSize) {
        boolean algorithmView = panels.equals(ViewMode.ALGORITHM.panels());
        Map<Panel, Rect> best = plans(panels).stream()
                .filter(plan -> fits(plan, scale))
                .map(plan -> places(plan, scale))
                .max(Comparator.comparingDouble(places -> score(places.get(Panel.GRAPH), scale, algorithmView)))
                .orElseThrow();
        Rect strip = new Rect(PanelSplit.GAP, PanelSplit.GAP, bounds(scale).width(), Style.BANNER);
        return new PanelLayout(scale, best, strip, minimumSizes.wordSize(), minShortNameSize);
    }

    private double score(@Nullable Rect graph, double scale, boolean algorithmView) {
        if (graph == null) {
            return 0;
        }
        return algorithmView
                ? Math.min(
                        GRAPH_SHARE_IN_ALGORITHM_VIEW,
                        graph.width() * graph.height() * scale * scale / (width * height))
                : Math.min(
                        crowded ? SUFFICIENT_CROWDED_GRAPH_SIDE : SUFFICIENT_GRAPH_SIDE,
                        Math.min(graph.width(), graph.height()));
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
