package lexstep.lab.figure.lanes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lexstep.figure.AvailableSpace;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Theme;
import lexstep.figure.panel.CodePainter;
import lexstep.figure.panel.NarrationPainter;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.ViewState;
import lexstep.figure.sets.SetsPainter;
import lexstep.figure.slide.DiagramPanel;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.Notation;

/**
 * Draws the view inside a kernel launch. The lanes are at the top. Below them are the code and the cells that threads
 * share, or the list of sets before the first access and after the last.
 */
public final class LanesSlide {
    private static final double GAP = 8;
    private static final double MIN_WIDTH = 960;
    private static final double MIN_HEIGHT = 460;

    /** The height at which six lanes have room for whole cards. */
    private static final double FULL_HEIGHT = 550;

    private static final double TALLY_WIDTH = 220;

    private final Graph graph;
    private final DisplayNames names;
    private final Theme theme;
    private final Optional<String> caveat;
    private final Notation notation;
    private final double scale;
    private final Rect banner;
    private final Rect top;
    private final Rect middle;
    private final Rect bottom;

    /**
     * A moment inside a kernel.
     *
     * @param lanes the threads and all their accesses
     * @param kernel the kernel's code, which is shown when no access is happening
     * @param before the list before the launch; absent for the kernels of the PEO test
     * @param number 0 before the first access, k for the k-th, and {@link #last} for the result
     * @param winners who won the kernel's race in each schedule so far; empty if it has none
     */
    public record Instant(
            ThreadLanes lanes, CodeListing kernel, Optional<Diagram.Sets> before, int number, List<String> winners) {
        /** Returns the number of the result. */
        public int last() {
            return lanes.accesses().size() + 1;
        }

        /** Returns what is happening, in words. */
        public Narration narration() {
            if (number == 0 || number == last()) {
                return number == 0 ? lanes.opening() : lanes.closing();
            }
            ThreadLanes.Access access = lanes.accesses().get(number - 1);
            String heading = "Access " + number
                    + (lanes.waiting().isEmpty() ? " of " + lanes.accesses().size() : "") + " · "
                    + (access.writes() ? "a write to " : "a read of ") + access.cell();
            return new Narration(heading, access.narration());
        }

        private AccessesSoFar schedule() {
            return new AccessesSoFar(lanes, number);
        }

        /** Returns the list to draw, if any. While the threads are running it is half updated, and so is not drawn. */
        private Optional<Diagram.Sets> list() {
            return number == 0 ? before : lanes.result().filter(any -> number == last());
        }

        private CodeListing code() {
            if (number > 0 && number < last()) {
                return lanes.accesses().get(number - 1).code();
            }
            CodeListing shown =
                    number == 0 && last() > 1 ? lanes.accesses().get(0).code() : kernel;
            return shown.unlit();
        }
    }

    /** Prepares slides in pixels, which all carry the what-if's caveat if there is one. */
    public LanesSlide(Graph graph, AvailableSpace space, Optional<String> caveat, Notation notation) {
        this.notation = notation;
        this.graph = graph;
        this.caveat = caveat;
        theme = space.theme();
        names = new DisplayNames(graph);
        double bannerHeight = caveat.isPresent() ? Style.BANNER + GAP : 0;
        scale = space.scaleFor(MIN_WIDTH, FULL_HEIGHT + bannerHeight);
        Rect whole = space.inUnits(scale);
        Rect bounds =
                new Rect(0, 0, Math.max(MIN_WIDTH, whole.width()), Math.max(MIN_HEIGHT, whole.height())).inset(GAP);
        double spare = Math.max(0, Math.min(150, whole.height() - FULL_HEIGHT - bannerHeight));
        banner = new Rect(bounds.x(), bounds.y(), bounds.width(), Style.BANNER);
        bottom = bounds.inset(bounds.height() - 72 - 0.15 * spare, 0, 0, 0);
        middle = new Rect(bounds.x(), bottom.y() - GAP - 152 - 0.15 * spare, bounds.width(), 152 + 0.15 * spare);
        top = bounds.inset(bannerHeight, 0, bounds.bottom() - middle.y() + GAP, 0);
    }

    /** Returns the picture of a moment. */
    public Keyframe frame(Instant moment) {
        DrawingSurface cards = new DrawingSurface(theme, scale);
        DrawingSurface panels = new DrawingSurface(theme, scale);

        caveat.ifPresent(words -> Style.caveat(cards, banner, words));
        Style.card(cards, "card/lanes", top);
        lanes(panels.withPrefix("lanes"), moment).paint();
        Optional<Diagram.Sets> list = moment.list();
        if (list.isPresent()) {
            paintList(cards, panels, list.get(), moment.number() == 0 ? List.of() : moment.winners());
        } else {
            Rect code = middle.inset(0, middle.width() - Math.max(470, 0.44 * middle.width()), 0, 0);
            Rect cells = middle.inset(0, 0, 0, code.width() + GAP);
            Style.card(cards, "card/code", code);
            Style.card(cards, "card/cells", cells);
            new CodePainter(names, code).paint(panels.withPrefix("code"), moment.code(), false, null);
            new SharedCellsPainter(names, moment.schedule(), cells).paint(panels.withPrefix("cells"));
        }
        NarrationPainter.card(cards, bottom);
        NarrationPainter.paint(panels.withPrefix("narration"), bottom, moment.narration());
        return new Keyframe(
                cards.shapes(), DiscsAndLines.NONE, List.of(), panels.shapes(), List.of(), List.of(), Map.of());
    }

    /** Returns the number of the moment whose access is drawn at a pixel. */
    public OptionalInt momentAt(Instant shown, Point pixel) {
        return lanes(new DrawingSurface(theme, scale), shown)
                .accessAt(new Point(pixel.x() / scale, pixel.y() / scale))
                .stream()
                .map(index -> index + 1)
                .findFirst();
    }

    /** Returns the lane, from 0, that lies at a pixel. */
    public OptionalInt laneAt(Instant shown, Point pixel) {
        return lanes(new DrawingSurface(theme, scale), shown).laneAt(new Point(pixel.x() / scale, pixel.y() / scale));
    }

    private LanesPainter lanes(DrawingSurface surface, Instant moment) {
        return new LanesPainter(
                surface,
                names,
                moment.schedule(),
                moment.before().map(Diagram.Sets::groups).orElse(List.of()),
                top);
    }

    private void paintList(DrawingSurface cards, DrawingSurface panels, Diagram.Sets sets, List<String> winners) {
        Rect list = winners.isEmpty() ? middle : middle.inset(0, TALLY_WIDTH + GAP, 0, 0);
        Style.card(cards, "card/list", list);
        DiagramPanel diagram = new DiagramPanel(graph, names, ViewState.whole(List.of()), list);
        if (diagram.isBand()) {
            diagram.band().paint(panels, sets, notation);
        } else {
            new SetsPainter(panels, names, sets, notation, list, 1, null).paint();
        }
        if (!winners.isEmpty()) {
            Rect tally = middle.inset(0, 0, 0, list.width() + GAP);
            Style.card(cards, "card/tally", tally);
            TallyPainter.paint(panels.withPrefix("tally"), tally, winners);
        }
    }
}
