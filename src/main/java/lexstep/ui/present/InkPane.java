package lexstep.ui.present;

import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import lexstep.figure.Rect;
import lexstep.graph.Point;
import lexstep.ui.present.Ink.Segment;
import lexstep.ui.present.Ink.Tool;

/** Lies over a picture and shows the ink. It takes the mouse only while the pen or the pointer is in use. */
public final class InkPane extends Pane {
    /** The pen's width and the pointer's radius, as shares of the picture's height. */
    private static final double PEN_WIDTH = 0.006;

    private static final double POINTER_RADIUS = 0.016;

    private final Ink ink;
    private final Group lines = new Group();
    private final Circle dot = new Circle();
    private Point last = new Point(0, 0);

    /** Follows the ink for as long as that exists, so make one pane for each place and keep it. */
    public InkPane(Ink ink) {
        this.ink = ink;
        lines.setManaged(false);
        dot.setManaged(false);
        dot.getStyleClass().add("ink-pointer");
        getChildren().addAll(lines, dot);
        setMinSize(0, 0);
        mouseTransparentProperty().bind(ink.tool().isEqualTo(Tool.NONE));
        cursorProperty().bind(ink.tool().map(tool -> tool == Tool.PEN ? Cursor.CROSSHAIR : Cursor.NONE));
        setOnMouseMoved(this::point);
        setOnMouseExited(event -> ink.pointer().set(Optional.empty()));
        setOnMousePressed(event -> {
            last = place(event);
            draw(event);
        });
        setOnMouseDragged(this::draw);
        ink.tool().subscribe(tool -> showPointer());
        ink.pointer().subscribe(place -> showPointer());
        ink.segments().subscribe(this::showLines);
        layoutBoundsProperty().subscribe(bounds -> {
            lines.getChildren().clear();
            showLines();
        });
    }

    private void point(MouseEvent event) {
        ink.pointer().set(Optional.of(place(event)));
    }

    private void draw(MouseEvent event) {
        point(event);
        if (ink.tool().get() == Tool.PEN) {
            ink.segments().add(new Segment(last, place(event)));
            last = place(event);
        }
    }

    private void showPointer() {
        dot.setVisible(ink.tool().get() == Tool.POINTER && ink.pointer().get().isPresent());
        ink.pointer().get().ifPresent(place -> {
            dot.setCenterX(place.x() * getWidth());
            dot.setCenterY(place.y() * getHeight());
            dot.setRadius(POINTER_RADIUS * getHeight());
        });
    }

    /** Segments are only ever added at the end, or erased all at once. */
    private void showLines() {
        List<Segment> segments = ink.segments();
        if (segments.size() < lines.getChildren().size()) {
            lines.getChildren().clear();
        }
        for (Segment segment : segments.subList(lines.getChildren().size(), segments.size())) {
            Line line = new Line(
                    segment.from().x() * getWidth(),
                    segment.from().y() * getHeight(),
                    segment.to().x() * getWidth(),
                    segment.to().y() * getHeight());
            line.setStrokeWidth(PEN_WIDTH * getHeight());
            line.setStrokeLineCap(StrokeLineCap.ROUND);
            line.getStyleClass().add("ink-line");
            lines.getChildren().add(line);
        }
    }

    private Point place(MouseEvent event) {
        Point inside = new Rect(0, 0, getWidth(), getHeight()).nearestTo(new Point(event.getX(), event.getY()));
        return new Point(inside.x() / getWidth(), inside.y() / getHeight());
    }
}
