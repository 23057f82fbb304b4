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
 * Weighs the size of the text against the panels. It starts at the usual size and climbs to the chosen one in small
 * rungs, and takes a rung only if no text shrinks on it. So larger text never makes any text smaller.
 */
final class PanelLayoutChooser {
    private static final List<Panel> FIRST_TO_GO = List.of(Panel.CODE, Panel.MEMORY, Panel.LIST, Panel.NARRATION);
    private static final double RUNG = 0.05;

    /** Text up to a fifth larger, as that of a presentation is, grows as far as it can and costs no panel. */
    private static final int FREE_RUNGS = 4;

    /** Beyond that, a panel goes once the text has only this much of the size that was asked for. */
    private static final double SHORTFALL = 0.9;

    /** The list and the narration tell the story, so they stay for longer. */
    private static final double STORY_SHORTFALL = 0.75;

    /** The share of its usual area that the drawing keeps, however large the text. */
    private static final double MIN_GRAPH = 0.7;

    /** The same for a crowded drawing in a presentation, or once panels may go for it. */
    private static final double MIN_CROWD = 0.9;

    private final LayoutCandidates floor;
    private final ToDoubleFunction<PanelLayout> shortNameSize;
    private final Map<Set<Panel>, Double> largestScales = new HashMap<>();

    /** Takes the size in pixels that the graph's tags have in a panel layout, or 0 where the discs cannot hold them. */
    PanelLayoutChooser(LayoutCandidates floor, ToDoubleFunction<PanelLayout> shortNameSize) {
        this.floor = floor;
        this.shortNameSize = shortNameSize;
    }

    /** Arranges the look's panels. Recalled ones go for no larger text, and last for lack of room. */
    PanelLayout arrange(SlideOptions options, Optional<ViewState.PanelHiding> panelHiding) {
        Optional<List<Panel>> recalled = panelHiding.map(ViewState.PanelHiding::recalled);
        Set<Panel> panels = EnumSet.copyOf(options.panels());
        List<Panel> dispensable = recalled.stream()
                .flatMap(kept -> FIRST_TO_GO.stream().filter(panel -> !kept.contains(panel)))
                .filter(panel -> panel != Panel.CODE || !options.source())
                .toList();
        if (options.source() && panels.contains(Panel.CODE)) {
            panels.remove(Panel.MEMORY);
        }
        double usual = floor.comfortableScale(panels);
        Stream.concat(dispensable.stream(), recalled.stream().flatMap(List::stream))
                .filter(panel -> panel != Panel.GRAPH)
                .forEach(panel -> {
                    if (panels.size() > 1 && largestScale(panels) < 1) {
                        panels.remove(panel);
                    }
                });
        PanelLayout reached =
                floor.arrange(panels, Math.min(usual * Math.min(1, options.textScale()), largestScale(panels)), 0);
        double leastGraph = MIN_GRAPH * reached.drawingPixels();
        double guarded = floor.crowded() ? MIN_CROWD * reached.drawingPixels() : leastGraph;
        boolean presenting =
                panelHiding.filter(ViewState.PanelHiding::presenting).isPresent();
        for (int rung = 1; rung <= Math.round((options.textScale() - 1) / RUNG); rung++) {
            double wanted = usual * (1 + rung * RUNG);
            if (rung > FREE_RUNGS) {
                reached = climb(reached, wanted, guarded, dispensable);
            } else {
                reached = presenting ? gently(reached, wanted, guarded) : climb(reached, wanted, leastGraph, List.of());
            }
        }
        return reached;
    }

    /** Takes a rung of a presentation, unless it cramps a panel or breaks a promise to the graph. */
    private PanelLayout gently(PanelLayout from, double wanted, double leastGraph) {
        Set<Panel> panels = from.panels().keySet();
        double owed = Math.min(from.graphPixels(), floor.graphPixelsOwed(panels));
        PanelLayout larger = grown(from, panels, wanted, leastGraph);
        return larger.cramps(from) || larger.graphPixels() < owed ? from : larger;
    }

    private PanelLayout climb(PanelLayout from, double wanted, double leastGraph, List<Panel> dispensable) {
        Set<Panel> panels = EnumSet.copyOf(from.panels().keySet());
        PanelLayout withAll = grown(from, panels, wanted, leastGraph);
        PanelLayout reached = withAll;
        for (Panel panel : dispensable) {
            double shortfall = ViewMode.ALGORITHM.panels().contains(panel) ? STORY_SHORTFALL : SHORTFALL;
            if (reached.scale() < shortfall * wanted && panels.size() > 1 && panels.remove(panel)) {
                reached = grown(from, panels, wanted, leastGraph);
            }
        }
        return reached.scale() > withAll.scale() && reached.scale() >= STORY_SHORTFALL * wanted ? reached : withAll;
    }

    /** Returns the panels as near to the wanted scale as they fit, unless that is at the graph's or the list's expense. */
    private PanelLayout grown(PanelLayout from, Set<Panel> panels, double wanted, double leastGraph) {
        double scale = Math.min(wanted, largestScale(panels));
        if (scale <= from.scale()) {
            return from;
        }
        double tags = shortNameSize.applyAsDouble(from);
        // The tags grow with the text while the discs can hold them, and then stay as they are.
        return Stream.of(tags * scale / from.scale(), tags)
                .map(minShortNameSize -> floor.arrange(panels, scale, minShortNameSize))
                .filter(larger ->
                        larger.drawingPixels() >= leastGraph && (tags == 0 || shortNameSize.applyAsDouble(larger) > 0))
                .filter(larger -> !larger.narrowsTheListOf(from))
                .findFirst()
                .orElse(from);
    }

    private double largestScale(Set<Panel> panels) {
        return largestScales.computeIfAbsent(EnumSet.copyOf(panels), floor::largestScale);
    }
}
