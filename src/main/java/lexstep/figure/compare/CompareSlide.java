package lexstep.figure.compare;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lexstep.figure.AvailableSpace;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.panel.NarrationPainter;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.TeachingAids;
import lexstep.graph.Graph;
import lexstep.trace.Narration;
import lexstep.trace.RunCost;
import lexstep.trace.run.Algorithm;

/**
 * Lays out the comparison of two runs: two slides of equal size side by side, with the costs and the narration below.
 */
public final class CompareSlide {
    private static final double GAP = 8;
    private static final double NARRATION_HEIGHT = 91;
    private static final double FOOTER_HEIGHT = CostPainter.HEIGHT + NARRATION_HEIGHT + 2 * GAP;

    private final AvailableSpace space;
    private final double scale;
    private final Rect left;
    private final Slide side;

    /** What one of the runs has cost so far, and what it costs in all. */
    public record Cost(Algorithm algorithm, RunCost soFar, RunCost total) {}

    /** Prepares the layout for a graph, whose vertices must have positions. If {@code labels}, they stand beside the vertices. */
    public CompareSlide(Graph graph, AvailableSpace space, boolean labels) {
        this.space = space;
        scale = space.scaleFor(1000, 580);
        // The two slides share the margin between them.
        int width = (int) (space.width() + GAP * scale) / 2;
        int height = (int) Math.max(space.height() / 2.0, space.height() - FOOTER_HEIGHT * scale);
        left = new Rect(0, 0, width, height);
        Set<Panel> panels = EnumSet.of(Panel.GRAPH, Panel.LIST);
        SlideOptions usual = new SlideOptions(space.theme(), panels, 1, false);
        double usualScale = new Slide(graph, width, height, usual).scale();
        side = new Slide(
                graph,
                width,
                height,
                new SlideOptions(
                        space.theme(),
                        panels,
                        Math.max(1, scale / usualScale),
                        false,
                        new TeachingAids(labels, false)));
    }

    /** Returns the slide that draws either run. */
    public Slide side() {
        return side;
    }

    /** Returns the place, in pixels, of the left (0) or the right (1) slide. */
    public Rect place(int index) {
        return new Rect(index * (space.width() - left.width()), 0, left.width(), left.height());
    }

    /** Draws what lies below the two slides. The left run's cost comes first. */
    public List<Shape> foot(List<Cost> costs, Narration narration) {
        DrawingSurface surface = new DrawingSurface(space.theme(), scale);
        Rect foot = space.inUnits(scale).inset(left.height() / scale, GAP, GAP, GAP);
        new CostPainter(surface.withPrefix("cost"), costs)
                .paint(new Rect(foot.x(), foot.y(), foot.width(), CostPainter.HEIGHT));
        Rect words = foot.inset(CostPainter.HEIGHT + GAP, 0, 0, 0);
        NarrationPainter.card(surface, words);
        NarrationPainter.paint(surface.withPrefix("narration"), words, narration);
        return surface.shapes();
    }
}
