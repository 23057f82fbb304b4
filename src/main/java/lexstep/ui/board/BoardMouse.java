package lexstep.ui.board;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.util.Duration;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.parts.Camera;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.ui.board.BoardViewModel.Picture;
import lexstep.ui.shell.WheelZoom;

/** Handles the mouse on the board: pointing, clicking, dragging a vertex, panning, zooming and scrolling. */
final class BoardMouse {
    private static final double DRAG_THRESHOLD = 4;

    /** One key press pans the graph by this share of the view. */
    private static final double PAN_PER_KEY = 0.2;
    /** A dragged vertex stays this many pixels inside its panel. */
    private static final double DRAG_MARGIN = 8;

    private static final double WHEEL_PIXELS_PER_ITEM = 40;
    private static final double MIN_ZOOM = 0.4;
    /** Any graph can be zoomed in this far, and a large one further, in proportion to its vertices. */
    private static final double BASE_MAX_ZOOM = 6;

    private static final double VERTICES_PER_ZOOM = 8;

    private final Node board;
    private final FramePane frames;
    private final BoardViewModel model;
    private final List<PanelView> panels;
    private final Tooltip tip = new Tooltip();
    private Point pressed = new Point(0, 0);
    private Consumer<Point> drag = place -> {};
    private boolean dragged;

    BoardMouse(Node board, FramePane frames, BoardViewModel model, List<PanelView> panels) {
        this.board = board;
        this.frames = frames;
        this.model = model;
        this.panels = panels;
        tip.setShowDelay(Duration.millis(250));
        board.setOnMouseMoved(event -> point(frames.subjectAt(place(event))));
        board.setOnMouseExited(event -> point(Optional.empty()));
        board.setOnMousePressed(this::press);
        board.setOnMouseDragged(event -> {
            if (dragged || place(event).distanceTo(pressed) > DRAG_THRESHOLD) {
                drag.accept(place(event));
                dragged = true;
            }
        });
        board.setOnMouseClicked(this::click);
        board.setOnScroll(this::wheel);
        board.setOnZoom(pinch -> zoom(new Point(pinch.getX(), pinch.getY()), pinch.getZoomFactor()));
    }

    /**
     * Zooms the graph or the list of sets around the pointer, if it is in one of them. Otherwise it zooms the graph
     * around its centre.
     */
    void zoomByKey(double factor) {
        frames.pointerTargets().stream()
                .filter(target -> model.pointer().get().equals(Optional.of(target.subject())))
                .map(target -> target.area().centre())
                .filter(place -> cameraPanelAt(place).isPresent())
                .findFirst()
                .or(() -> cameraArea(Panel.GRAPH).map(Rect::centre))
                .ifPresent(place -> zoom(place, factor));
    }

    void panByKey(int right, int down) {
        Camera camera = model.camera(Panel.GRAPH);
        double distance = PAN_PER_KEY / camera.zoom();
        model.setCamera(
                Panel.GRAPH, new Camera(camera.zoom(), camera.centre().plus(right * distance, down * distance)));
    }

    private void point(Optional<PointerSubject> subject) {
        if (subject.equals(model.pointer().get())) {
            return;
        }
        model.pointer().set(subject);
        board.setCursor(
                subject.filter(any -> !(any instanceof PointerSubject.Set)).isPresent() ? Cursor.HAND : null);
        Tooltip.uninstall(board, tip);
        tip.hide();
        model.picture()
                .getValue()
                .flatMap(picture -> subject.flatMap(pointed -> PanelDescriptions.tip(pointed, picture)))
                .ifPresent(words -> {
                    tip.setText(words);
                    Tooltip.install(board, tip);
                });
    }

    private void press(MouseEvent event) {
        board.requestFocus();
        pressed = place(event);
        dragged = false;
        drag = place -> {};
        cameraPanelAt(pressed).ifPresent(panel -> {
            Rect area = cameraArea(panel).orElseThrow();
            boolean onDrawing =
                    panel == Panel.GRAPH && slide().flatMap(Slide::projection).isPresent();
            if (onDrawing && frames.subjectAt(pressed).orElse(null) instanceof PointerSubject.Vertex vertex) {
                drag = place -> moveVertex(vertex.number(), place, area.inset(DRAG_MARGIN));
            } else {
                Camera camera = model.camera(panel);
                Point held = camera.toUnit(pressed, area);
                drag = place -> model.setCamera(panel, Camera.holding(held, place, area, camera.zoom()));
            }
        });
    }

    private void moveVertex(int v, Point place, Rect within) {
        Point inside = within.nearestTo(place);
        slide().flatMap(Slide::projection)
                .ifPresent(projection -> model.moveVertex(v, projection.toGraph(inside), !dragged));
    }

    private void click(MouseEvent event) {
        if (dragged || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Optional<PointerSubject> subject = frames.subjectAt(place(event));
        subject.ifPresent(model::click);
        if (subject.isEmpty() && event.getClickCount() == 2) {
            panelAt(place(event)).ifPresent(view -> model.choice().enlarge(view.panel()));
        }
    }

    private void wheel(ScrollEvent event) {
        Point place = new Point(event.getX(), event.getY());
        if (cameraPanelAt(place).isPresent()) {
            zoom(place, WheelZoom.zoomFactor(event));
        } else {
            panelAt(place)
                    .ifPresent(view -> view.scrollBy(-(event.getDeltaX() + event.getDeltaY()) / WHEEL_PIXELS_PER_ITEM));
        }
    }

    private void zoom(Point place, double factor) {
        cameraPanelAt(place).ifPresent(panel -> {
            Rect area = cameraArea(panel).orElseThrow();
            Camera camera = model.camera(panel);
            double maxZoom =
                    Math.max(BASE_MAX_ZOOM, graph().map(Graph::vertexCount).orElse(0) / VERTICES_PER_ZOOM);
            double zoom = Math.max(MIN_ZOOM, Math.min(maxZoom, camera.zoom() * factor));
            model.setCamera(panel, Camera.holding(camera.toUnit(place, area), place, area, zoom));
        });
    }

    private Optional<Panel> cameraPanelAt(Point place) {
        return Stream.of(Panel.GRAPH, Panel.LIST)
                .filter(panel ->
                        cameraArea(panel).filter(area -> area.contains(place)).isPresent())
                .findFirst();
    }

    private Optional<PanelView> panelAt(Point place) {
        return panels.stream()
                .filter(view -> slide().flatMap(slide -> slide.place(view.panel()))
                        .filter(area -> area.contains(place))
                        .isPresent())
                .findFirst();
    }

    private Optional<Rect> cameraArea(Panel panel) {
        return slide().flatMap(slide -> slide.cameraArea(panel));
    }

    private Optional<Slide> slide() {
        return model.picture().getValue().map(Picture::slide);
    }

    private Optional<Graph> graph() {
        return model.picture()
                .getValue()
                .map(picture -> picture.showing().lesson().graph());
    }

    private static Point place(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }
}
