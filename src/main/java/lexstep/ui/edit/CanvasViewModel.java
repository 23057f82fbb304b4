package lexstep.ui.edit;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import lexstep.figure.Rect;
import lexstep.figure.editor.EditorSlide;
import lexstep.figure.editor.EditorViewport;
import lexstep.figure.editor.GraphEdits;
import lexstep.figure.editor.LiveVerdict;
import lexstep.figure.editor.SelectablePart;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.ui.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Decides what presses, drags and the wheel in the editor's drawing do to the graph and to the view. A "place" is a
 * position in pixels, and a "point" is one in the graph's coordinates.
 */
final class CanvasViewModel implements AutoCloseable {
    private static final double DRAG_THRESHOLD = 5;

    /** One key press pans by the width or height of the view divided by this. */
    private static final int PANS_PER_VIEW = 6;
    /** A nudge looks for free space up to this many vertex radii away. */
    private static final int MAX_NUDGE_RADII = 100;

    private static final int MIN_SIDE_PIXELS = 300;

    private final EditorViewModel editor;
    private final Settings settings;
    private final BooleanProperty moving = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Picture>> picture = new SimpleObjectProperty<>(Optional.empty());
    private final Subscription subscription;
    private double width;
    private double height;
    private EditorViewport viewport;
    private EditorSlide slide;
    private Optional<SelectablePart> pointedAt = Optional.empty();
    private @Nullable Drag drag;

    /** A frame, the area of its drawing, and whether the change from the frame before is animated. */
    record Picture(Keyframe frame, Rect area, boolean animated) {}

    private enum Purpose {
        JOIN,
        MOVE,
        PAN
    }

    /**
     * A mouse press on {@code vertex}, or on the point {@code held} in the graph's coordinates. It counts as a click
     * until the mouse has moved far enough to give it an end.
     */
    private record Drag(Purpose purpose, int vertex, Point start, Point held, Optional<Point> end) {
        Drag to(Point place) {
            return new Drag(purpose, vertex, start, held, Optional.of(place));
        }
    }

    CanvasViewModel(EditorViewModel editor, Settings settings) {
        this.editor = editor;
        this.settings = settings;
        viewport = fitted();
        slide = new EditorSlide(editor.graph(), viewport, settings.theme().get());
        subscription = Subscription.combine(
                editor.state().subscribe((before, after) -> follow(before.graph(), after.graph())),
                settings.theme().subscribe((before, after) -> redraw(false)),
                settings.textScale().subscribe((before, after) -> setViewport(fitted(), false)));
    }

    ObservableValue<Optional<Picture>> picture() {
        return picture;
    }

    /** Returns whether dragging a vertex moves it, instead of pulling an edge out of it. */
    BooleanProperty moving() {
        return moving;
    }

    Optional<SelectablePart> pointedAt() {
        return pointedAt;
    }

    void resize(double newWidth, double newHeight) {
        width = newWidth;
        height = newHeight;
        setViewport(fitted(), false);
    }

    void fit() {
        setViewport(fitted(), true);
    }

    void zoom(Point place, double factor) {
        setViewport(viewport.zoomed(place, factor), false);
    }

    /** Zooms around the selected vertex, or else the middle. */
    void zoom(double factor) {
        OptionalInt v = editor.selectedVertex();
        zoom(v.isPresent() ? places().placeOf(v.getAsInt()) : viewport.pixels().centre(), factor);
    }

    void pan(int right, int down) {
        Rect area = viewport.pixels();
        Point next = area.centre().plus(right * area.width() / PANS_PER_VIEW, down * area.height() / PANS_PER_VIEW);
        setViewport(viewport.holding(viewport.toGraph(next), area.centre()), false);
    }

    /** Brings the selection into view, if it is not. */
    void reveal() {
        editor.selected()
                .map(part -> places().placeOf(
                                part instanceof SelectablePart.Edge edge
                                        ? edge.u()
                                        : ((SelectablePart.Vertex) part).number()))
                .filter(place -> !viewport.pixels().contains(place))
                .ifPresent(place -> setViewport(
                        viewport.holding(
                                viewport.toGraph(place), viewport.pixels().centre()),
                        false));
    }

    /** Moves the selected vertex a little, jumping over any vertex that is in its way. */
    void nudge(int right, int down) {
        editor.selectedVertex()
                .ifPresent(v -> IntStream.rangeClosed(1, MAX_NUDGE_RADII)
                        .mapToObj(steps -> places().placeOf(v)
                                .plus(right * steps * viewport.radius(), down * steps * viewport.radius()))
                        .filter(place -> places().room().contains(place)
                                && places().obstacle(place, v).isEmpty())
                        .findFirst()
                        .map(viewport::toGraph)
                        .ifPresent(to -> editor.nudge(
                                v,
                                down == 0
                                        ? new Point(to.x(), places().pointOf(v).y())
                                        : to)));
    }

    void point(Point place) {
        Optional<SelectablePart> part = partAt(place);
        if (!part.equals(pointedAt)) {
            pointedAt = part;
            publish(false);
        }
    }

    /**
     * Begins a click or a drag. With {@code otherTool} (Shift), a drag moves a vertex if the Draw tool is chosen, and
     * draws an edge if the Move tool is.
     */
    void press(Point place, boolean otherTool) {
        if (!viewport.pixels().contains(place) || !GraphPainter.isDrawable(editor.graph())) {
            return;
        }
        if (partAt(place).orElse(null) instanceof SelectablePart.Vertex vertex) {
            editor.select(Optional.of(vertex));
            Purpose purpose = moving.get() != otherTool ? Purpose.MOVE : Purpose.JOIN;
            drag = new Drag(purpose, vertex.number(), place, places().pointOf(vertex.number()), Optional.empty());
        } else {
            drag = new Drag(Purpose.PAN, Graph.NONE, place, viewport.toGraph(place), Optional.empty());
        }
    }

    void drag(Point place) {
        Drag begun = drag;
        if (begun == null || (begun.end().isEmpty() && place.distanceTo(begun.start()) < DRAG_THRESHOLD)) {
            return;
        }
        drag = begun.to(place);
        pointedAt =
                partAt(place).filter(part -> begun.purpose() == Purpose.JOIN && part instanceof SelectablePart.Vertex);
        switch (begun.purpose()) {
            case JOIN -> publish(false);
            case MOVE -> redraw(false);
            case PAN -> setViewport(viewport.holding(begun.held(), place), false);
        }
    }

    void release() {
        Drag ended = drag;
        if (ended == null) {
            return;
        }
        drag = null;
        if (ended.end().isEmpty()) {
            click(ended.start());
        } else if (ended.purpose() == Purpose.MOVE) {
            destination(ended).ifPresent(to -> editor.move(ended.vertex(), to));
        } else if (ended.purpose() == Purpose.JOIN) {
            join(ended.vertex(), ended.end().get());
        }
        redraw(false);
    }

    @Override
    public void close() {
        subscription.unsubscribe();
    }

    private void click(Point place) {
        Optional<SelectablePart> part = partAt(place);
        if (part.isPresent() || moving.get()) {
            editor.select(part);
        } else {
            places().freePoint(place, Graph.NONE)
                    .ifPresent(at -> editor.addVertex(Optional.of(at), OptionalInt.empty()));
        }
    }

    /**
     * Finishes dragging an edge. If it ends on empty space, a new vertex is added there. If it ends outside the
     * drawing, nothing happens.
     */
    private void join(int from, Point place) {
        if (partAt(place).orElse(null) instanceof SelectablePart.Vertex to) {
            editor.join(from, to.number());
        } else if (viewport.pixels().contains(place)
                && places().obstacle(place, Graph.NONE)
                        .filter(places().placeOf(from)::equals)
                        .isEmpty()) {
            places().freePoint(place, Graph.NONE)
                    .ifPresent(at -> editor.addVertex(Optional.of(at), OptionalInt.of(from)));
        }
    }

    private Optional<SelectablePart> partAt(Point place) {
        return viewport.pixels().contains(place) ? slide.partAt(place) : Optional.empty();
    }

    private Optional<Point> destination(Drag moved) {
        Point from = places().placeOf(moved.vertex());
        return moved.end()
                .map(end -> end.plus(
                        from.x() - moved.start().x(), from.y() - moved.start().y()))
                .flatMap(place -> places().freePoint(place, moved.vertex()));
    }

    private void follow(Graph before, Graph after) {
        if (before.equals(after)) {
            publish(false);
            return;
        }
        drag = null;
        pointedAt = Optional.empty();
        boolean needsFitting = GraphPainter.isDrawable(after) && places().needsFitting(before);
        setViewport(needsFitting ? fitted() : viewport, needsFitting && before.vertexCount() == after.vertexCount());
    }

    private VertexPlaces places() {
        return new VertexPlaces(editor.graph(), viewport);
    }

    private EditorViewport fitted() {
        return EditorViewport.fitting(
                editor.graph(),
                Math.max(MIN_SIDE_PIXELS, width),
                Math.max(MIN_SIDE_PIXELS, height),
                settings.textScale().get());
    }

    private void setViewport(EditorViewport other, boolean animated) {
        viewport = other;
        redraw(animated);
    }

    /**
     * Draws the graph again. A vertex that is being dragged is only drawn at its new place: the document changes when
     * it is put down.
     */
    private void redraw(boolean animated) {
        Graph graph = Optional.ofNullable(drag)
                .filter(begun -> begun.purpose() == Purpose.MOVE)
                .flatMap(begun -> destination(begun).map(to -> GraphEdits.moved(editor.graph(), begun.vertex(), to)))
                .orElse(editor.graph());
        slide = new EditorSlide(graph, viewport, settings.theme().get());
        publish(animated);
    }

    private void publish(boolean animated) {
        LiveVerdict live = editor.state().getValue().verdict();
        Optional<Point> band = Optional.ofNullable(drag)
                .filter(begun -> begun.purpose() == Purpose.JOIN)
                .flatMap(Drag::end);
        Keyframe frame =
                slide.frame(live.verdict(), live.words(), new EditorSlide.Activity(editor.selected(), pointedAt, band));
        picture.set(Optional.of(new Picture(
                frame, viewport.pixels(), animated && !settings.reducedMotion().get())));
    }
}
