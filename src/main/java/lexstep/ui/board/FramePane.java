package lexstep.ui.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.scene.Group;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import lexstep.figure.Colour;
import lexstep.figure.ColourRole;
import lexstep.figure.Motion;
import lexstep.figure.PointerSubject;
import lexstep.figure.PointerTarget;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.figure.Theme;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Point;
import org.jspecify.annotations.Nullable;

/** Shows {@link Keyframe}s, at rest or in motion, with GraphStream between their layers. It knows nothing of runs. */
public final class FramePane extends Pane {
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

    /** Starts empty. Whoever lays the pane out decides its size: what it shows never does. */
    public FramePane() {
        Group graph = new Group(overGraph, graphHalos);
        graph.setManaged(false);
        graph.setClip(clip);
        getChildren().addAll(cards, discsAndLines, graph, panels, halos);
        setMinSize(0, 0);
    }

    /** Shows a frame at once. Its network, and what lies over that, are confined to the area. */
    public void show(Keyframe shown, Rect area, Theme colours) {
        settle(shown, area, colours);
        rest();
    }

    /** Moves through the keyframes, from the last to the first if {@code backwards}, at the given multiple of normal speed. */
    public void play(List<Keyframe> keyframes, boolean backwards, double speed, Rect area, Theme colours) {
        settle(keyframes.get(backwards ? 0 : keyframes.size() - 1), area, colours);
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
        movement.setOnFinished(finished -> rest());
        paintHalos();
        movement.play();
    }

    /** Tells whether a movement is under way. */
    public boolean isMoving() {
        return movement != null;
    }

    /** Returns the frontmost thing at a place. Small discs are given a few pixels' grace. */
    public Optional<PointerSubject> subjectAt(Point place) {
        List<PointerTarget> pointerTargets =
                graphArea.contains(place) ? frame.graphPointerTargets() : frame.pointerTargets();
        return Stream.of(0.0, 5.0)
                .flatMap(grace -> pointerTargets.stream()
                        .filter(spot -> spot.area().inset(-grace).contains(place))
                        .reduce((back, front) -> front)
                        .stream())
                .map(PointerTarget::subject)
                .findFirst();
    }

    /** Returns everything that can be pointed at. */
    List<PointerTarget> pointerTargets() {
        return Stream.concat(frame.graphPointerTargets().stream(), frame.pointerTargets().stream())
                .toList();
    }

    /** Lights the subjects up wherever they appear. */
    public void pointAt(Set<PointerSubject> subjects) {
        pointedAt = subjects;
        paintHalos();
    }

    /** Rings each subject in its colour wherever it appears, until the next call. What is wrong is dashed as well. */
    public void select(Map<PointerSubject, ColourRole> subjects) {
        selected = subjects;
        paintHalos();
    }

    private void settle(Keyframe shown, Rect area, Theme colours) {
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

    private void rest() {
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
        double scale = Math.max(1, Math.min(getWidth() / 1280, getHeight() / 690));
        List<Shape> shapes = new ArrayList<>();
        for (PointerTarget spot : pointerTargets) {
            ColourRole role = selected.get(spot.subject());
            if (role != null) {
                shapes.add(halo(
                        shapes.size(), spot, new Stroke(theme.colour(role), 4 * scale, role == ColourRole.DANGER)));
            }
            if (pointedAt.contains(spot.subject())) {
                shapes.add(halo(
                        shapes.size(),
                        spot,
                        new Stroke(theme.colour(ColourRole.ACCENT).faded(0.5), 6 * scale, false)));
            }
        }
        return shapes;
    }

    private static Shape halo(int number, PointerTarget spot, Stroke stroke) {
        double grow = stroke.width() / 2;
        return new Shape.Box("halo" + number, spot.area().inset(-grow), spot.radius() + grow, Colour.NONE, stroke);
    }
}
