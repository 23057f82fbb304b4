package lexstep.figure.slide;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.ViewState;

/**
 * Chooses a layout that comes as close as it can to the text size that the user wants, hiding panels if that is
 * allowed. It starts at the usual size and enlarges in small increments, skipping any increment that would make some
 * text smaller. So asking for larger text never makes any text smaller.
 */
final class PanelLayoutChooser {
    private static final List<Panel> HIDING_ORDER = List.of(Panel.CODE, Panel.MEMORY, Panel.LIST, Panel.NARRATION);
    private static final double SCALE_INCREMENT = 0.05;

    /** Text that is up to a fifth larger, as in presentation mode, grows as far as it can without hiding any panel. */
    private static final int INCREMENTS_WITHOUT_HIDING = 4;

    /** For still larger text, a panel is hidden if the text otherwise stays below this fraction of the wanted size. */
    private static final double HIDE_BELOW = 0.9;

    /** The list and the narration explain the algorithm, so they are hidden only below this smaller fraction. */
    private static final double HIDE_LIST_OR_NARRATION_BELOW = 0.75;

    /** The share of its usual area that the drawing of the graph keeps, however large the text is. */
    private static final double MIN_DRAWING_SHARE = 0.7;

    /** The share of its usual area that a crowded drawing keeps in presentation mode, or once panels may be hidden. */
    private static final double MIN_CROWDED_DRAWING_SHARE = 0.9;

    private final LayoutCandidates candidates;
    private final ToDoubleFunction<PanelLayout> shortNameSize;
    private final Map<Set<Panel>, Double> largestScales = new HashMap<>();

    /**
     * Creates a chooser. The function gives the font size in pixels of the short names in the graph's discs for a
     * layout, or 0 if the discs are too small to hold them.
     */
    PanelLayoutChooser(LayoutCandidates candidates, ToDoubleFunction<PanelLayout> shortNameSize) {
        this.candidates = candidates;
        this.shortNameSize = shortNameSize;
    }

    /**
     * Arranges the panels that the options ask for. A panel that the user has brought back is never hidden for the sake
     * of larger text, and is the last to be hidden when the panels do not fit at all.
     */
    PanelLayout arrange(SlideOptions options, Optional<ViewState.PanelHiding> panelHiding) {
        Optional<List<Panel>> broughtBack = panelHiding.map(ViewState.PanelHiding::broughtBack);
        Set<Panel> panels = EnumSet.copyOf(options.panels());
        List<Panel> hideable = broughtBack.stream()
                .flatMap(kept -> HIDING_ORDER.stream().filter(panel -> !kept.contains(panel)))
                .filter(panel -> panel != Panel.CODE || !options.source())
                .toList();
        if (options.source() && panels.contains(Panel.CODE)) {
            panels.remove(Panel.MEMORY);
        }
        double usual = candidates.comfortableScale(panels);
        Stream.concat(hideable.stream(), broughtBack.stream().flatMap(List::stream))
                .filter(panel -> panel != Panel.GRAPH)
                .forEach(panel -> {
                    if (panels.size() > 1 && largestScale(panels) < 1) {
                        panels.remove(panel);
                    }
                });
        PanelLayout reached =
                candidates.arrange(panels, Math.min(usual * Math.min(1, options.textScale()), largestScale(panels)), 0);
        double minDrawingPixels = MIN_DRAWING_SHARE * reached.drawingPixels();
        double strictMinDrawingPixels =
                candidates.crowded() ? MIN_CROWDED_DRAWING_SHARE * reached.drawingPixels() : minDrawingPixels;
        boolean presenting =
                panelHiding.filter(ViewState.PanelHiding::presenting).isPresent();
        for (int increment = 1; increment <= Math.round((options.textScale() - 1) / SCALE_INCREMENT); increment++) {
            double wanted = usual * (1 + increment * SCALE_INCREMENT);
            if (increment > INCREMENTS_WITHOUT_HIDING) {
                reached = enlargeHidingPanels(reached, wanted, strictMinDrawingPixels, hideable);
            } else {
                reached = presenting
                        ? enlargeForPresentation(reached, wanted, strictMinDrawingPixels)
                        : enlargeHidingPanels(reached, wanted, minDrawingPixels, List.of());
            }
        }
        return reached;
    }

    /** Enlarges by one increment, unless that squeezes a panel or leaves the graph less than its guaranteed area. */
    private PanelLayout enlargeForPresentation(PanelLayout from, double wanted, double minDrawingPixels) {
        Set<Panel> panels = from.panels().keySet();
        double owed = Math.min(from.graphPixels(), candidates.graphPixelsOwed(panels));
        PanelLayout larger = enlarge(from, panels, wanted, minDrawingPixels);
        return larger.cramps(from) || larger.graphPixels() < owed ? from : larger;
    }

    /** Enlarges by one increment, and hides panels one at a time while the text stays well below the wanted size. */
    private PanelLayout enlargeHidingPanels(
            PanelLayout from, double wanted, double minDrawingPixels, List<Panel> hideable) {
        Set<Panel> panels = EnumSet.copyOf(from.panels().keySet());
        PanelLayout withAll = enlarge(from, panels, wanted, minDrawingPixels);
        PanelLayout reached = withAll;
        for (Panel panel : hideable) {
            double hideBelow = ViewMode.ALGORITHM.panels().contains(panel) ? HIDE_LIST_OR_NARRATION_BELOW : HIDE_BELOW;
            if (reached.scale() < hideBelow * wanted && panels.size() > 1 && panels.remove(panel)) {
                reached = enlarge(from, panels, wanted, minDrawingPixels);
            }
        }
        return reached.scale() > withAll.scale() && reached.scale() >= HIDE_LIST_OR_NARRATION_BELOW * wanted
                ? reached
                : withAll;
    }

    /** Returns a layout as close to the wanted scale as fits, or {@code from} if the graph or the list would suffer. */
    private PanelLayout enlarge(PanelLayout from, Set<Panel> panels, double wanted, double minDrawingPixels) {
        double scale = Math.min(wanted, largestScale(panels));
        if (scale <= from.scale()) {
            return from;
        }
        // The panels may fit the whole increment only by a plan that is bad for the graph, and yet half of it by a good
        // one.
        return enlargeTo(from, panels, scale, minDrawingPixels)
                .or(() -> enlargeTo(
                        from, panels, Math.min(scale, from.scale() * (1 + SCALE_INCREMENT / 2)), minDrawingPixels))
                .orElse(from);
    }

    private Optional<PanelLayout> enlargeTo(
            PanelLayout from, Set<Panel> panels, double scale, double minDrawingPixels) {
        double nameSize = shortNameSize.applyAsDouble(from);
        // The short names grow with the other text as long as the discs can hold them, and then keep their size.
        return Stream.of(nameSize * scale / from.scale(), nameSize)
                .map(minShortNameSize -> candidates.arrange(panels, scale, minShortNameSize))
                .filter(larger -> larger.drawingPixels() >= minDrawingPixels
                        && (nameSize == 0 || shortNameSize.applyAsDouble(larger) > 0))
                .filter(larger -> !larger.narrowsTheListOf(from))
                .findFirst();
    }

    private double largestScale(Set<Panel> panels) {
        return largestScales.computeIfAbsent(EnumSet.copyOf(panels), candidates::largestScale);
    }
}
