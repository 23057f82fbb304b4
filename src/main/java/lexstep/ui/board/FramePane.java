package lexstep.ui.board;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.scene.Group;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import lexstep.figure.ColourRole;
import lexstep.figure.Motion;
import lexstep.figure.PointerSubject;
import lexstep.figure.PointerTarget;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.Halos;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Point;
import org.jspecify.annotations.Nullable;

/**
 * Shows {@link Keyframe}s, still or animated. GraphStream draws the graph's discs and lines, between the layers of
 * other shapes. A halo is the ring around something that is pointed at or selected. This class knows nothing of runs.
 */
public final class FramePane extends Pane {
    /** A click that misses everything is tried again with targets that are larger by this many pixels. */
    private static final double CLICK_TOLERANCE = 5;

    private final ShapeLayer cards = new ShapeLayer();
    private final GraphStreamView discsAndLines = new GraphStreamView();
    private final ShapeLayer overGraph = new ShapeLayer();
    private final ShapeLayer graphHalos = new ShapeLayer();
    private final ShapeLayer panels = new ShapeLayer();
    private final ShapeLayer halos = new ShapeLayer();
    private final Rectangle clip = new Rectangle();
    private Keyframe frame =
            new Keyframe(List.of(), DiscsAndLines.NONE, List.of(), List.of(), List.of(), List.of(), Map.of());
    private Rect graphArea = new Rect(0, 0, 0, 0);
    private Theme theme = Theme.LIGHT;
    private Set<PointerSubject> pointedAt = Set.of();
    private Map<PointerSubject, ColourRole> selected = Map.of();
    private @Nullable Transition movement;

    /** Starts empty. The pane's size is decided by its parent, and never by what it shows. */
    public FramePane() {
        Group graph = new Group(overGraph, graphHalos);
        graph.setManaged(false);
        graph.setClip(clip);
        getChildren().addAll(cards, discsAndLines, graph, panels, halos);
        setMinSize(0, 0);
    }

    /** Shows a frame without animation. The graph, and the shapes drawn over it, are clipped to the area. */
    public void show(Keyframe shown, Rect area, Theme colours) {
        setFinalFrame(shown, area, colours);
        finishMovement();
    }

    /** Moves through the keyframes, from the last to the first if {@code backwards}, at the given multiple of normal speed. */
    public void play(List<Keyframe> keyframes, boolean backwards, double speed, Rect area, Theme colours) {
        setFinalFrame(keyframes.get(backwards ? 0 : keyframes.size() - 1), area, colours);
        Motion graphMotion =
                new Motion(keyframes.stream().map(Keyframe::overGraph).toList());
        Motion panelMotion = new Motion(keyframes.stream().map(Keyframe::panels).toList());
        movement = new Transition() {
            {
                setCycleDuration(Duration.seconds(panelMotion.seconds() / speed));
                setInterpolator(Interpolator.LINEAR);
            }

            @Override
            protected void interpolate(double fraction) {
                double t = backwards ? 1 - fraction : fraction;
                overGraph.show(graphMotion.at(t));
                panels.show(panelMotion.at(t));
            }
        };
        movement.setOnFinished(finished -> finishMovement());
        paintHalos();
        movement.play();
    }

    /** Tells whether a movement is under way. */
    public boolean isMoving() {
        return movement != null;
    }

    /** Returns the frontmost thing at a point. A near miss counts too, so that small discs are easy to hit. */
    public Optional<PointerSubject> subjectAt(Point place) {
        List<PointerTarget> pointerTargets =
                graphArea.contains(place) ? frame.graphPointerTargets() : frame.pointerTargets();
        return PointerTarget.subjectAt(pointerTargets, place, CLICK_TOLERANCE);
    }

    /** Returns everything that can be pointed at. */
    List<PointerTarget> pointerTargets() {
        return frame.allPointerTargets();
    }

    /** Highlights the subjects wherever they appear. */
    public void pointAt(Set<PointerSubject> subjects) {
        pointedAt = subjects;
        paintHalos();
    }

    /**
     * Draws a ring around each subject in its colour wherever it appears, until the next call. A ring that marks an
     * error is also dashed.
     */
    public void select(Map<PointerSubject, ColourRole> subjects) {
        selected = subjects;
        paintHalos();
    }

    private void setFinalFrame(Keyframe shown, Rect area, Theme colours) {
        if (movement != null) {
            movement.stop();
        }
        frame = shown;
        graphArea = area;
        theme = colours;
        clip.setX(area.x());
        clip.setY(area.y());
        clip.setWidth(area.width());
        clip.setHeight(area.height());
        cards.show(shown.cards());
        discsAndLines.show(shown.discsAndLines(), area, colours.colour(ColourRole.SURFACE));
    }

    private void finishMovement() {
        movement = null;
        overGraph.show(frame.overGraph());
        panels.show(frame.panels());
        paintHalos();
    }

    private void paintHalos() {
        graphHalos.show(halos(frame.graphPointerTargets()));
        halos.show(isMoving() ? List.of() : halos(frame.pointerTargets()));
    }

    private List<Shape> halos(List<PointerTarget> pointerTargets) {
        return new Halos(selected, pointedAt, theme).around(pointerTargets, getWidth(), getHeight());
    }
}
