package lexstep.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Polygon;
import lexstep.figure.Shape.Raster;
import lexstep.figure.Shape.Text;
import lexstep.graph.Point;

/**
 * Computes the pictures in between two lists of shapes. A shape whose key is in both lists moves from its old place to
 * its new one, and all other shapes fade out or in.
 */
final class Tween {
    private final List<DoubleFunction<Shape>> animatedShapes = new ArrayList<>();

    /** Pairs the shapes up by key. */
    Tween(List<Shape> from, List<Shape> to) {
        Map<String, Integer> indexByKey = new HashMap<>();
        IntStream.range(0, from.size())
                .forEach(index -> indexByKey.put(from.get(index).key(), index));
        boolean[] stays = new boolean[from.size()];
        to.stream()
                .map(shape -> indexByKey.get(shape.key()))
                .filter(index -> index != null)
                .forEach(index -> stays[index] = true);

        addFadingOut(from, stays, 0);
        for (Shape shape : to) {
            Integer index = indexByKey.get(shape.key());
            if (index == null) {
                animatedShapes.add(t -> shape.faded(fadeInOpacity(t)));
            } else {
                addPair(from.get(index), shape);
                addFadingOut(from, stays, index + 1);
            }
        }
    }

    /** Returns the shapes at time t, from 0 to 1. */
    List<Shape> at(double t) {
        return animatedShapes.stream()
                .map(animatedShape -> animatedShape.apply(t))
                .toList();
    }

    static double between(double from, double to, double t) {
        return from + (to - from) * t;
    }

    /**
     * Adds the shapes from {@code start} on that fade out, up to the next one that stays. They keep their place in the
     * drawing order, directly in front of the shape that they followed.
     */
    private void addFadingOut(List<Shape> from, boolean[] stays, int start) {
        for (int index = start; index < from.size() && !stays[index]; index++) {
            Shape leavingShape = from.get(index);
            animatedShapes.add(t -> leavingShape.faded(fadeOutOpacity(t)));
        }
    }

    // Old shapes fade out in the first half of the time and new ones fade in during the second half, so that two texts
    // are never visible in the same place.
    private static double fadeOutOpacity(double t) {
        return Math.max(0, 1 - 2 * t);
    }

    private static double fadeInOpacity(double t) {
        return Math.max(0, 2 * t - 1);
    }

    private void addPair(Shape from, Shape to) {
        if (from.equals(to)) {
            animatedShapes.add(t -> to);
        } else if (from instanceof Box a && to instanceof Box b) {
            animatedShapes.add(t -> box(a, b, t));
        } else if (from instanceof Text a && to instanceof Text b) {
            animatedShapes.add(t -> text(a, b, t));
        } else if (from instanceof Curve a && to instanceof Curve b) {
            animatedShapes.add(t -> curve(a, b, t));
        } else if (from instanceof Polygon a
                && to instanceof Polygon b
                && a.corners().size() == b.corners().size()) {
            animatedShapes.add(t -> polygon(a, b, t));
        } else if (to instanceof Raster) {
            animatedShapes.add(t -> t < 0.5 ? from : to);
        } else {
            animatedShapes.add(t -> t < 0.5 ? from.faded(fadeOutOpacity(t)) : to.faded(fadeInOpacity(t)));
        }
    }

    private static Box box(Box a, Box b, double t) {
        Rect area = new Rect(
                between(a.area().x(), b.area().x(), t),
                between(a.area().y(), b.area().y(), t),
                between(a.area().width(), b.area().width(), t),
                between(a.area().height(), b.area().height(), t));
        return new Box(
                b.key(),
                area,
                between(a.radius(), b.radius(), t),
                a.fill().towards(b.fill(), t),
                stroke(a.stroke(), b.stroke(), t));
    }

    private static Text text(Text a, Text b, double t) {
        Text shown = t < 0.5 ? a : b;
        // Moving by the centre keeps a name inside its chip, even if the words change on the way.
        // Words that replace others in the same place do not move at all.
        Point centre = a.area().centre().towards(b.area().centre(), t);
        Point own = shown.area().centre();
        boolean replaced = !a.text().equals(b.text()) && a.area().overlaps(b.area());
        Point origin = replaced ? shown.origin() : shown.origin().plus(centre.x() - own.x(), centre.y() - own.y());
        Colour colour = a.text().equals(b.text())
                ? a.colour().towards(b.colour(), t)
                : shown.colour().faded(fadeOutOpacity(t) + fadeInOpacity(t));
        return new Text(b.key(), origin, shown.text(), shown.font(), colour);
    }

    private static Curve curve(Curve a, Curve b, double t) {
        return new Curve(
                b.key(),
                a.from().towards(b.from(), t),
                a.control1().towards(b.control1(), t),
                a.control2().towards(b.control2(), t),
                a.to().towards(b.to(), t),
                stroke(a.stroke(), b.stroke(), t));
    }

    private static Polygon polygon(Polygon a, Polygon b, double t) {
        List<Point> corners = IntStream.range(0, b.corners().size())
                .mapToObj(corner -> a.corners().get(corner).towards(b.corners().get(corner), t))
                .toList();
        return new Polygon(b.key(), corners, a.fill().towards(b.fill(), t));
    }

    private static Stroke stroke(Stroke a, Stroke b, double t) {
        return new Stroke(
                a.colour().towards(b.colour(), t), between(a.width(), b.width(), t), t < 0.5 ? a.dashed() : b.dashed());
    }
}
