package lexstep.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.export.draw.Gif;
import lexstep.figure.Colour;
import lexstep.figure.ColourRole;
import lexstep.figure.Figure;
import lexstep.figure.Motion;
import lexstep.figure.Shape;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Polygon;
import lexstep.figure.Shape.Text;
import lexstep.figure.slide.Slide;
import lexstep.support.Cancellation;
import lexstep.trace.Narration;
import lexstep.trace.Step;

/**
 * Films a run for a GIF: each step's motion, then a pause in which to read it. Times are in hundredths of a second.
 *
 * <p>A fade would store the same letters again in every frame, and make the file several times as large. So shapes
 * travel as they do on the screen, but appear, vanish and change colour at once, half-way through each beat.
 */
final class GifAnimation {
    private static final int FRAME = 7;
    private static final int LAST_PAUSE = 500;
    private static final int PALETTE_SAMPLES = 8;

    private GifAnimation() {}

    /** Returns how long a step stays before the next one comes. */
    static int pause(Narration words) {
        return Math.min(LAST_PAUSE, 60 + words.text().length());
    }

    static void write(StepsToExport board, OutputStream out, IntConsumer progress) throws IOException {
        Slide slide = board.slide();
        List<Colour> theme = Arrays.stream(ColourRole.values())
                .map(board.request().look().theme()::colour)
                .toList();
        List<Figure> samples = IntStream.range(0, PALETTE_SAMPLES)
                .map(sample -> sample * (board.size() - 1) / (PALETTE_SAMPLES - 1))
                .distinct()
                .mapToObj(index -> slide.still(board.step(index)))
                .toList();
        Gif gif = new Gif(out, theme, samples);
        Step previous = board.step(0);
        for (int index = 0; index < board.size(); index++) {
            Step step = board.step(index);
            Figure still = slide.still(step);
            if (index > 0) {
                film(StepsToExport.motion(slide, previous, step), still, gif);
            }
            gif.add(still, index == board.size() - 1 ? LAST_PAUSE : pause(slide.narration(step)));
            previous = step;
            progress.accept(index + 1);
        }
        gif.finish();
    }

    private static void film(Motion motion, Figure end, Gif gif) throws IOException {
        List<Map<String, Shape>> keyframes = motion.keyframes().stream()
                .map(keyframe -> keyframe.stream()
                        .collect(Collectors.toMap(Shape::key, shape -> shape, (first, second) -> second)))
                .toList();
        int beats = keyframes.size() - 1;
        long frames = beats * Math.round(100 * motion.seconds() / beats / FRAME);
        for (int frame = 1; frame < frames; frame++) {
            Cancellation.check();
            double time = (double) frame / frames;
            int beat = (int) (time * beats);
            boolean early = time * beats - beat < 0.5;
            List<Shape> shapes = withoutFades(
                    motion.at(time), keyframes.get(early ? beat : beat + 1), keyframes.get(early ? beat + 1 : beat));
            gif.add(new Figure(end.width(), end.height(), end.background(), shapes), FRAME);
        }
    }

    private static List<Shape> withoutFades(List<Shape> blend, Map<String, Shape> nearer, Map<String, Shape> farther) {
        List<Shape> shapes = new ArrayList<>();
        for (Shape shape : blend) {
            Shape near = nearer.get(shape.key());
            Shape far = farther.get(shape.key());
            if (near != null) {
                shapes.add(far == null || far.equals(near) ? near : moved(near, shape));
            }
        }
        return shapes;
    }

    /** Returns the shape with the look that it has in the nearer keyframe, at the place that it has on its way. */
    private static Shape moved(Shape near, Shape onItsWay) {
        if (near instanceof Box look && onItsWay instanceof Box place) {
            return new Box(look.key(), place.area(), place.radius(), look.fill(), look.stroke());
        }
        if (near instanceof Curve look && onItsWay instanceof Curve place) {
            return new Curve(look.key(), place.from(), place.control1(), place.control2(), place.to(), look.stroke());
        }
        if (near instanceof Polygon look && onItsWay instanceof Polygon place) {
            return new Polygon(look.key(), place.corners(), look.fill());
        }
        if (near instanceof Text look && onItsWay instanceof Text place) {
            return new Text(look.key(), place.origin(), place.text(), place.font(), look.colour());
        }
        return near;
    }
}
