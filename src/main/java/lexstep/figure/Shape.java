package lexstep.figure;

import java.util.List;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * One element of a picture, in pixels. Its key is unique within the figure, and is the same in every figure that shows
 * the same thing. That is how an animation knows which shape turns into which.
 */
public sealed interface Shape {
    String key();

    /** Returns the same shape with its colours' alpha multiplied. */
    Shape faded(double opacity);

    /** A rectangle with round corners: a disc or a pill once the radius is half its height. */
    record Box(String key, Rect area, double radius, Colour fill, Stroke stroke) implements Shape {
        /** Limits the radius to what the area allows. */
        public Box {
            radius = Math.min(radius, Math.min(area.width(), area.height()) / 2);
        }

        @Override
        public Box faded(double opacity) {
            return new Box(key, area, radius, fill.faded(opacity), stroke.faded(opacity));
        }
    }

    /** One line of plain text, which starts on its baseline at {@code origin}. It has no control characters. */
    record Text(String key, Point origin, String text, Font font, Colour colour) implements Shape {
        /**
         * Returns the rectangle that the letters cover, from the tops of the capitals to the bottoms of the descenders.
         */
        public Rect area() {
            return new Rect(origin.x(), origin.y() - font.capHeight(), font.width(text), 0.94 * font.size());
        }

        @Override
        public Text faded(double opacity) {
            return new Text(key, origin, text, font, colour.faded(opacity));
        }
    }

    /** A cubic Bézier curve. Straight lines are curves too, so that an animation can bend them. */
    record Curve(String key, Point from, Point control1, Point control2, Point to, Stroke stroke) implements Shape {
        public static Curve straight(String key, Point from, Point to, Stroke stroke) {
            return new Curve(key, from, from.towards(to, 1.0 / 3), from.towards(to, 2.0 / 3), to, stroke);
        }

        /** Returns an arch whose top is {@code rise} above its ends; a negative rise hangs below them. */
        public static Curve arch(String key, Point from, Point to, double rise, Stroke stroke) {
            double lift = -rise * 4 / 3;
            return new Curve(
                    key,
                    from,
                    from.towards(to, 0.15).plus(0, lift),
                    from.towards(to, 0.85).plus(0, lift),
                    to,
                    stroke);
        }

        public boolean isStraight() {
            return control1.distanceTo(from.towards(to, 1.0 / 3)) + control2.distanceTo(from.towards(to, 2.0 / 3))
                    < 0.01;
        }

        /** Returns the point at parameter t, from 0 to 1. */
        public Point at(double t) {
            return blossom(t, t, t);
        }

        /** Returns the piece of this curve from parameter s to t. */
        public Curve between(double s, double t) {
            return new Curve(key, at(s), blossom(s, s, t), blossom(s, t, t), at(t), stroke);
        }

        /**
         * Runs De Casteljau's construction with a separate parameter for each of its three rounds. Three equal
         * parameters give a point of the curve, and mixed ones give the control points of a piece of it.
         */
        private Point blossom(double first, double second, double third) {
            Point middle = control1.towards(control2, first);
            Point early = from.towards(control1, first).towards(middle, second);
            return early.towards(middle.towards(control2.towards(to, first), second), third);
        }

        @Override
        public Curve faded(double opacity) {
            return new Curve(key, from, control1, control2, to, stroke.faded(opacity));
        }
    }

    /** A filled polygon, such as an arrow's head. */
    record Polygon(String key, List<Point> corners, Colour fill) implements Shape {
        @Override
        public Polygon faded(double opacity) {
            return new Polygon(key, corners, fill.faded(opacity));
        }
    }

    /** A grid of 0xRRGGBB pixels, row by row, stretched over the area without smoothing. */
    record Raster(String key, Rect area, int columns, Ints pixels, double opacity) implements Shape {
        public int rows() {
            return pixels.size() / columns;
        }

        @Override
        public Raster faded(double factor) {
            return new Raster(key, area, columns, pixels, opacity * factor);
        }
    }
}
