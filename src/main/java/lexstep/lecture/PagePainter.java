package lexstep.lecture;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Figure;
import lexstep.figure.Motion;
import lexstep.figure.Placement;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.Style;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.text.TextSlide;
import lexstep.graph.Graph;
import lexstep.lecture.PageContent.BareGraph;
import lexstep.lecture.PageContent.RunStep;
import lexstep.lecture.PageContent.Words;
import lexstep.lesson.Lesson;
import lexstep.trace.Narration;
import org.jspecify.annotations.Nullable;

/** Draws pages at one size and in one look, for the window and for every export alike. Use it from one thread. */
public final class PagePainter {
    /** The share of a text page that a graph takes, and the share that several panels take. */
    private static final double GRAPH_SHARE = 0.45;

    private static final double PANELS_SHARE = 0.54;

    /** A small graph without marks is drawn this much larger than usual, so that its names match the text beside it. */
    private static final double BARE_GRAPH_ZOOM = 1.3;

    private static final int MOST_VERTICES_TO_ZOOM = 10;

    private final int width;
    private final int height;
    private final SlideOptions slideOptions;

    /** Preparing a slide takes time, and one slide serves all the steps of a run, so the latest is kept. */
    private @Nullable PreparedSlide latest;

    private record PreparedSlide(Lesson lesson, SlideOptions slideOptions, Slide slide) {}

    /** Takes a size in pixels. Of the panels that a page asks for, it draws those that the look has too. */
    public PagePainter(int width, int height, SlideOptions slideOptions) {
        this.width = width;
        this.height = height;
        this.slideOptions = slideOptions;
    }

    /** Returns painters for the two shapes that projectors have, with which to find out whether text will fit. */
    public static List<PagePainter> projectors() {
        return List.of(
                new PagePainter(1920, 1080, SlideOptions.DEFAULT), new PagePainter(1024, 768, SlideOptions.DEFAULT));
    }

    /** Returns the picture of a page at rest. */
    public Figure still(PageContent content) {
        if (content instanceof RunStep shown) {
            return slide(shown).still(shown.step());
        }
        if (content instanceof BareGraph bare) {
            return new Slide(bare.graph(), width, height, slideOptions.withPanels(Set.of(Panel.GRAPH))).blankGraph();
        }
        Words words = (Words) content;
        TextSlide slide = textSlide(words);
        Figure text = slide.figure();
        List<Shape> shapes = new ArrayList<>(text.shapes());
        words.beside().ifPresent(beside -> shapes.addAll(picture(beside, slide)));
        return new Figure(width, height, text.background(), List.copyOf(shapes));
    }

    /** Returns the movement between two pages: a run's own from one step to the next, and otherwise a plain blend. */
    public Motion motion(PageContent from, PageContent to) {
        if (from instanceof RunStep before && to instanceof RunStep after && follows(before, after)) {
            return slide(after).motion(before.step(), after.step());
        }
        return new Motion(List.of(still(from).shapes(), still(to).shapes()));
    }

    /** Returns a page's heading and its words: a step's caption or narration, or the text of a text page. */
    public Narration narration(PageContent content) {
        if (content instanceof RunStep shown) {
            return slide(shown).narration(shown.step());
        }
        if (content instanceof Words words) {
            return new Narration(words.text().plainTitle(), words.text().plainBody());
        }
        return new Narration("Graph", Style.size(((BareGraph) content).graph()));
    }

    /** Returns the rule that a page shows, which is empty if it shows none. */
    public String rule(PageContent content) {
        return content instanceof RunStep shown ? slide(shown).rule(shown.step()) : "";
    }

    /** Counts the lines of a text page that do not fit. The page itself says that they are missing. */
    public int linesLeftOut(PageContent content) {
        return content instanceof Words words ? textSlide(words).linesLeftOut() : 0;
    }

    /** Returns the slide that a step is drawn on. */
    public Slide slide(RunStep shown) {
        SlideOptions own = lookOf(shown);
        Lesson lesson = shown.lesson();
        if (latest == null
                || !latest.lesson().equals(lesson)
                || !latest.slideOptions().equals(own)) {
            latest = new PreparedSlide(
                    lesson, own, new Slide(lesson.graph(), width, height, own, lesson.notes(), shown.caveat()));
        }
        return latest.slide();
    }

    private SlideOptions lookOf(RunStep shown) {
        Set<Panel> panels = new HashSet<>(shown.view().panels());
        panels.retainAll(slideOptions.panels());
        boolean source = slideOptions.source()
                || (shown.view().source() && !shown.step().code().source().isEmpty());
        return new SlideOptions(
                slideOptions.theme(),
                panels.isEmpty() ? shown.view().panels() : panels,
                slideOptions.textScale(),
                source,
                slideOptions.aids());
    }

    private static boolean follows(RunStep before, RunStep after) {
        return after.step().number() == before.step().number() + 1
                && after.lesson().equals(before.lesson())
                && after.view().equals(before.view());
    }

    private TextSlide textSlide(Words words) {
        double share = words.beside()
                .map(beside ->
                        beside instanceof RunStep shown && shown.view().panels().size() > 1
                                ? PANELS_SHARE
                                : GRAPH_SHARE)
                .orElse(0.0);
        return new TextSlide(
                words.text(), new AvailableSpace(width, height, slideOptions.theme(), slideOptions.textScale()), share);
    }

    /** The picture is drawn in the text page's units and then scaled, so that it looks the same at every size. */
    private List<Shape> picture(PageContent beside, TextSlide slide) {
        Rect area = slide.pictureArea();
        double zoom = 1;
        if (beside instanceof BareGraph bare && hasRoomToSpare(bare.graph())) {
            zoom = BARE_GRAPH_ZOOM;
            // A drawing stretches to fill its room, and in a tall column a square would no longer look like one.
            double spare = Math.max(0, area.height() - area.width());
            area = area.inset(spare / 2, 0, spare / 2, 0);
        }
        PagePainter painter = new PagePainter(
                Math.max(1, (int) (area.width() / zoom)),
                Math.max(1, (int) (area.height() / zoom)),
                slideOptions.withPanels(EnumSet.allOf(Panel.class)));
        Figure picture = painter.still(beside);
        return Placement.fitting(picture, area.scaled(slide.scale())).apply(picture.shapes());
    }

    /** Many vertices, or names that do not fit into their discs, need all the room that there is. */
    private static boolean hasRoomToSpare(Graph graph) {
        return graph.vertexCount() <= MOST_VERTICES_TO_ZOOM
                && IntStream.range(0, graph.vertexCount())
                        .allMatch(v -> graph.name(v).length() <= 2);
    }
}
