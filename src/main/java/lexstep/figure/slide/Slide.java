package lexstep.figure.slide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Figure;
import lexstep.figure.Motion;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.graph.GraphGeometry;
import lexstep.figure.graph.GraphMarks;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.graph.GraphPanel;
import lexstep.figure.graph.Projection;
import lexstep.figure.panel.CodePainter;
import lexstep.figure.panel.NarrationPainter;
import lexstep.figure.panel.TablePainter;
import lexstep.figure.parts.Camera;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.figure.parts.ViewState;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Narration;
import lexstep.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Turns a {@link Step} of a run into a picture. The window and every export use this class, so they all show the same
 * thing.
 *
 * <p>A slide is made for one graph and one size. Its constructor lays the panels out once, and {@link #still} and
 * {@link #keyframes} then call each panel's painter for a step. Any thread may use a slide.
 */
public final class Slide {
    /** A slide that is this many pixels wide has room for the narration at its largest font size. */
    private static final double WIDTH_FOR_LARGEST_NARRATION = 1600;

    private static final double MAX_NARRATION_SIZE = 20;

    /** With a rule below it, a larger narration than this would take too much of the list's height. */
    private static final double MAX_NARRATION_SIZE_WITH_RULE = 18;

    /** A graph with more vertices than this, or with longer short names than the next limit, counts as crowded. */
    private static final int MAX_UNCROWDED_VERTICES = 14;

    private static final int MAX_UNCROWDED_NAME_LENGTH = 2;

    /** Typical widths of the narration panel, in units, at which the teacher's notes are compared. */
    private static final int NARROW_NARRATION_WIDTH = 400;

    private static final int WIDE_NARRATION_WIDTH = 1200;

    private final Graph graph;
    private final DisplayNames names;
    private final int width;
    private final int height;
    private final SlideOptions options;
    private final ViewState view;
    private final Map<Integer, String> notes;
    private final Optional<String> caveat;
    private final PanelLayout panelLayout;
    private final @Nullable GraphPanel graphPanel;

    /** The picture at which the latest animation ended, which is kept because the next one usually starts there. */
    private volatile @Nullable Still latestStill;

    private record Still(Step step, Keyframe frame) {
        /** Steps hold functions, so they cannot be compared by value. */
        @SuppressWarnings("ReferenceEquality")
        boolean isOf(Step other) {
            return step == other;
        }
    }

    /** The code, the memory and the narration, which are the same in all keyframes of a step. */
    private record TextPanels(DrawingSurface surface, Map<Panel, VisibleRange> scrolls) {}

    /** Prepares slides of the given size in pixels. The graph's vertices must have positions. */
    public Slide(Graph graph, int width, int height, SlideOptions options) {
        this(graph, width, height, options, Map.of(), Optional.empty());
    }

    /**
     * Prepares slides with a teacher's notes, which are keyed by step number and replace the narration of those steps.
     * The caveat, if there is one, is a warning shown in a banner on every slide.
     */
    public Slide(
            Graph graph,
            int width,
            int height,
            SlideOptions options,
            Map<Integer, String> notes,
            Optional<String> caveat) {
        this(graph, width, height, options, ViewState.whole(graph.positions().orElseThrow()), notes, caveat);
    }

    /** Prepares slides as the window shows them: zoomed, panned and scrolled. */
    public Slide(
            Graph graph,
            int width,
            int height,
            SlideOptions options,
            ViewState view,
            Map<Integer, String> notes,
            Optional<String> caveat) {
        this.graph = graph;
        this.names = new DisplayNames(graph);
        this.width = width;
        this.height = height;
        this.options = options;
        this.view = view;
        this.notes = Map.copyOf(notes);
        this.caveat = caveat;
        this.panelLayout = arrange();
        Rect place = panelLayout.panels().get(Panel.GRAPH);
        this.graphPanel = place == null
                ? null
                : new GraphPanel(
                        graph, names, geometry(view, place, panelLayout), place, view.graph(), options.theme());
    }

    /** Returns how long the movement to a step takes at normal speed, at most. */
    public static double secondsTo(Step step) {
        return Motion.seconds(DiagramPanel.segments(step));
    }

    /** Returns the picture of a step once its animation has ended. */
    public Figure still(Step step) {
        return new Figure(
                width,
                height,
                options.theme().colour(ColourRole.BACKDROP),
                frame(step).shapes());
    }

    /** Returns the movement from one step to the next. */
    public Motion motion(Step from, Step to) {
        return new Motion(keyframes(from, to).stream().map(Keyframe::shapes).toList());
    }

    /** Returns the graph alone, unmarked, on the whole slide. */
    public Figure blankGraph() {
        Rect area = new Rect(0, 0, width / scale(), height / scale());
        GraphPainter painter = new GraphPainter(graph, names, view, area, options.theme(), scale());
        GraphMarks marks = new GraphMarks(graph.vertexCount());
        marks.setStyle(Ints.from(IntStream.range(0, graph.vertexCount())), VertexStyle.PLAIN);
        DrawingSurface overGraph = surface();
        painter.paintOver(overGraph, marks, 1);
        List<Shape> shapes = Stream.concat(painter.discsAndLines(marks).shapes(), overGraph.shapes().stream())
                .toList();
        return new Figure(width, height, options.theme().colour(ColourRole.SURFACE), shapes);
    }

    /** Returns the same picture as {@link #still}, but split into layers. */
    public Keyframe frame(Step step) {
        Still known = latestStill;
        return known != null && known.isOf(step) ? known.frame() : keyframe(step, textPanels(step), 1);
    }

    /** Returns the keyframes of the animation between two steps, including the still pictures of both. */
    public List<Keyframe> keyframes(Step from, Step to) {
        List<Keyframe> keyframes = new ArrayList<>(List.of(frame(from)));
        int segments = GraphPainter.isDrawable(graph) ? DiagramPanel.segments(to) : 1;
        TextPanels textPanels = textPanels(to);
        for (int segment = 1; segment <= segments; segment++) {
            keyframes.add(keyframe(to, textPanels, (double) segment / segments));
        }
        latestStill = new Still(to, keyframes.get(segments));
        return keyframes;
    }

    /** Returns the number of pixels per unit. At a scale of 1, the smallest text is 14 pixels high. */
    public double scale() {
        return panelLayout.scale();
    }

    /** Returns a panel's place in pixels, if it is shown. */
    public Optional<Rect> place(Panel panel) {
        return Optional.ofNullable(panelLayout.panels().get(panel)).map(place -> place.scaled(scale()));
    }

    /** Returns the place of the warning banner in pixels, if there is one. */
    public Optional<Rect> banner() {
        return caveat.map(any -> panelLayout.banner().scaled(scale()));
    }

    /** Returns the panels that the options ask for, but that had to be hidden for lack of space. */
    public List<Panel> missing() {
        boolean source = options.source() && panelLayout.panels().containsKey(Panel.CODE);
        return options.panels().stream()
                .filter(panel -> !panelLayout.panels().containsKey(panel) && !(source && panel == Panel.MEMORY))
                .toList();
    }

    /** Returns the area in pixels that the drawing of the graph must stay within, if the graph panel is shown. */
    public Optional<Rect> graphArea() {
        return Optional.ofNullable(graphPanel).map(panel -> panel.area().scaled(scale()));
    }

    /** Returns the area in pixels that a panel's {@link Camera} pans and zooms, if the panel has one. */
    public Optional<Rect> cameraArea(Panel panel) {
        Optional<Rect> area = panel == Panel.GRAPH
                ? Optional.ofNullable(graphPanel).map(GraphPanel::cameraArea)
                : diagramPanel()
                        .filter(diagram -> panel == Panel.LIST && diagram.isBand())
                        .map(diagram -> diagram.band().band());
        return area.map(place -> place.scaled(scale()));
    }

    /** Returns the map between the graph's coordinates and pixels, if the graph is drawn. */
    public Optional<Projection> projection() {
        return Optional.ofNullable(graphPanel).flatMap(GraphPanel::projection);
    }

    /** Returns a step's words: the teacher's note if there is one, and otherwise the narration. */
    public Narration narration(Step step) {
        String note = notes.getOrDefault(step.number(), "");
        Narration own = showsDevice()
                ? step.narration()
                : step.narration().withoutDevice().orElse(step.narration());
        return note.isBlank() ? own : new Narration(own.heading(), note);
    }

    /** Returns the rule that stands below a step's words, which is empty if there is none or the rules are hidden. */
    public String rule(Step step) {
        return options.aids().rules() ? step.rule() : "";
    }

    /**
     * Tells whether words and pictures speak of threads and memory. They must do so beside the memory or the code, and
     * in a what-if run, whose faults lie there. Otherwise they speak only of vertices, labels and sets.
     */
    private boolean showsDevice() {
        return caveat.isPresent()
                || options.panels().contains(Panel.MEMORY)
                || options.panels().contains(Panel.CODE);
    }

    private TextPanels textPanels(Step step) {
        DrawingSurface panels = surface();
        Map<Panel, VisibleRange> scrolls = new EnumMap<>(Panel.class);
        panelLayout.panels().forEach((panel, place) -> {
            Integer scrolledTo = view.scrolls().get(panel);
            switch (panel) {
                case CODE ->
                    scrolls.put(
                            panel,
                            new CodePainter(names, place)
                                    .paint(panels.withPrefix("code"), step.code(), options.source(), scrolledTo));
                case MEMORY ->
                    scrolls.put(
                            panel,
                            new TablePainter(names, graph.vertexCount(), place)
                                    .paint(panels.withPrefix("memory"), step, scrolledTo));
                case NARRATION ->
                    NarrationPainter.paint(
                            panels.withPrefix("narration"), place, narration(step), rule(step), panelLayout.wordSize());
                case GRAPH, LIST -> {}
            }
        });
        return new TextPanels(panels, scrolls);
    }

    private Keyframe keyframe(Step original, TextPanels textPanels, double progress) {
        Step step = showsDevice() ? original : original.withoutDevice();
        DrawingSurface overGraph = surface();
        DrawingSurface panels = surface();
        panels.addAll(textPanels.surface());
        Map<Panel, VisibleRange> scrolls = new EnumMap<>(Panel.class);
        scrolls.putAll(textPanels.scrolls());
        // The list and the graph are drawn last, because chips fly from one to the other in front of everything else.
        diagramPanel().ifPresent(diagram -> scrolls.put(Panel.LIST, diagram.paint(panels, step, progress)));
        DiscsAndLines discsAndLines = graphPanel == null
                ? DiscsAndLines.NONE
                : graphPanel.paint(
                        overGraph, panels, original, progress, options.aids().labels());
        return new Keyframe(
                cards(),
                discsAndLines,
                overGraph.shapes(),
                panels.shapes(),
                overGraph.pointerTargets(),
                panels.pointerTargets(),
                scrolls);
    }

    private List<Shape> cards() {
        DrawingSurface surface = surface();
        panelLayout.panels().forEach((panel, place) -> {
            if (panel == Panel.NARRATION) {
                NarrationPainter.card(surface, place);
            } else {
                Style.card(surface, "card/" + panel.title(), place);
            }
        });
        caveat.ifPresent(words -> Style.caveat(surface, panelLayout.banner(), words));
        return surface.shapes();
    }

    private Optional<DiagramPanel> diagramPanel() {
        return Optional.ofNullable(panelLayout.panels().get(Panel.LIST))
                .map(place -> new DiagramPanel(graph, names, view, place));
    }

    private PanelLayout arrange() {
        boolean crowded =
                graph.vertexCount() > MAX_UNCROWDED_VERTICES || names.longestShortName() > MAX_UNCROWDED_NAME_LENGTH;
        double words = Math.max(
                NarrationPainter.USUAL_SIZE, MAX_NARRATION_SIZE * Math.min(1, width / WIDTH_FOR_LARGEST_NARRATION));
        if (options.aids().rules()) {
            words = Math.min(words, MAX_NARRATION_SIZE_WITH_RULE);
        }
        LayoutCandidates candidates = new LayoutCandidates(
                width,
                height,
                caveat.isPresent(),
                crowded,
                new MinimumPanelSizes(
                        options.source(), words, longestNotes(), options.aids().rules()));
        return new PanelLayoutChooser(candidates, this::shortNameSize).arrange(options, view.panelHiding());
    }

    /** Returns the notes that take the most lines in a narrow panel and in a wide one. */
    private List<String> longestNotes() {
        return Stream.of(NARROW_NARRATION_WIDTH, WIDE_NARRATION_WIDTH)
                .flatMap(panelWidth -> notes.values().stream()
                        .sorted()
                        .max(Comparator.comparingInt(
                                note -> Style.SMALL.wrap(note, panelWidth).size()))
                        .stream())
                .distinct()
                .toList();
    }

    /**
     * Returns the font size in pixels of the short names in the discs, or 0 if they do not fit. The zoom is ignored, so
     * that zooming in on the graph never rearranges the panels.
     */
    private double shortNameSize(PanelLayout tried) {
        return Optional.ofNullable(tried.panels().get(Panel.GRAPH))
                .flatMap(place -> geometry(view.withGraph(Camera.WHOLE), place, tried))
                .flatMap(GraphGeometry::shortNameFont)
                .map(font -> font.size() * tried.scale())
                .orElse(0.0);
    }

    /** Returns the geometry of the drawing in its panel, unless the graph is too large to draw. */
    private Optional<GraphGeometry> geometry(ViewState seen, Rect panel, PanelLayout within) {
        // A user who zooms out wants smaller discs, so the minimum size of the names no longer applies.
        double minShortNameSize = seen.graph().zoom() < 1 ? 0 : within.minShortNameSize();
        return Optional.of(graph)
                .filter(GraphPainter::isDrawable)
                .map(small -> new GraphGeometry(
                        small, names, seen, GraphPanel.drawingIn(panel, small), within.scale(), minShortNameSize));
    }

    private DrawingSurface surface() {
        return new DrawingSurface(options.theme(), scale());
    }
}
