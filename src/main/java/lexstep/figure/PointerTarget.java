package lexstep.figure;

import java.util.List;
import java.util.Optional;
import lexstep.graph.Point;

/** An area of a picture, in pixels and with round corners, that stands for a vertex, a set or a tab under the mouse. */
public record PointerTarget(PointerSubject subject, Rect area, double radius) {
    /** Returns the frontmost thing at a place or, if there is none, the nearest one within the tolerance in pixels. */
    public static Optional<PointerSubject> subjectAt(List<PointerTarget> backToFront, Point place, double tolerance) {
        return backToFront.stream()
                .filter(target -> target.area().inset(-tolerance).contains(place))
                .reduce((back, front) -> front.distanceTo(place) <= back.distanceTo(place) ? front : back)
                .map(PointerTarget::subject);
    }

    private double distanceTo(Point place) {
        return area.nearestTo(place).distanceTo(place);
    }
}
