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
import lexstep.figure.ReadingTime;
import lexstep.figure.Shape;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Polygon;
import lexstep.figure.Shape.Text;
import lexstep.lecture.PageContent;
import lexstep.lecture.PagePainter;
import lexstep.support.Cancellation;

/**
 * Turns a run into the frames of a GIF: each step's animation, then a pause in which to read its text. Times are in
 * hundredths of a second.
 *
 * <p>A fade would store the same letters again in every frame, and make the file several times as large. So shapes move
 * as they do on the screen, but they appear, vanish and change colour at once, half-way between two keyframes.
 */
final class GifAnimation {
    private static final int FRAME_DURATION = 8;
    private static final int PALETTE_SAMPLES = 8;

    /** The legend's entries shift in most steps. Their movement teaches nothing and is costly to store, so they jump. */
    private static final String LEGEND_KEY = "graph/legend/";

    private GifAnimation() {}

    static void write(PagesToExport pages, OutputStream out, IntConsumer progress) throws IOException {
        PagePainter painter = pages.painter();
        List<Colour> theme = Arrays.stream(ColourRole.values())
                .map(pages.request().slideOptions().theme()::colour)
                .toList();
        List<Figure> samples = IntStream.range(0, PALETTE_SAMPLES)
                .map(sample -> sample * (pages.size() - 1) / (PALETTE_SAMPLES - 1))
                .distinct()
                .mapToObj(index -> painter.still(pages.page(index).content()))
                .toList();
        Gif gif = new Gif(out, theme, samples);
        PageContent previous = pages.page(0).content();
        for (int index = 0; index < pages.size(); index++) {
            PageContent content = pages.page(index).content();
            Figure still = painter.still(content);
            if (index > 0) {
                addMotionFrames(painter.motion(previous, content), still, gif);
            }
            gif.add(
                    still,
                    index == pages.size() - 1
                            ? ReadingTime.LONGEST
                            : ReadingTime.hundredths(painter.narration(content)));
            previous = content;
            progress.accept(index + 1);
        }
        gif.finish();
    }

    private static void addMotionFrames(Motion motion, Figure end, Gif gif) throws IOException {
        List<Map<String, Shape>> keyframes = motion.keyframes().stream()
                .map(keyframe -> keyframe.stream()
                        .collect(Collectors.toMap(Shape::key, shape -> shape, (first, second) -> second)))
                .toList();
        int intervals = keyframes.size() - 1;
        long frames = intervals * Math.round(100 * motion.seconds() / intervals / FRAME_DURATION);
        for (int frame = 1; frame < frames; frame++) {
            Cancellation.check();
            double time = (double) frame / frames;
            int interval = (int) (time * intervals);
            boolean early = time * intervals - interval < 0.5;
            List<Shape> shapes = withoutFades(
                    motion.at(time),
                    keyframes.get(early ? interval : interval + 1),
                    keyframes.get(early ? interval + 1 : interval));
            gif.add(new Figure(end.width(), end.height(), end.background(), shapes), FRAME_DURATION);
        }
    }

    private static List<Shape> withoutFades(List<Shape> blend, Map<String, Shape> nearer, Map<String, Shape> farther) {
        List<Shape> shapes = new ArrayList<>();
        for (Shape shape : blend) {
            Shape near = nearer.get(shape.key());
            Shape far = farther.get(shape.key());
            if (near != null) {
                boolean jumps = far == null || far.equals(near) || shape.key().startsWith(LEGEND_KEY);
                shapes.add(jumps ? near : moved(near, shape));
            }
        }
        return shapes;
    }

    /**
     * Returns a shape with the colours that it has in the nearer keyframe, at the position that it has reached on its
     * way.
     */
    private static Shape moved(Shape near, Shape onItsWay) {
        if (near instanceof Box styled && onItsWay instanceof Box placed) {
            return new Box(styled.key(), placed.area(), placed.radius(), styled.fill(), styled.stroke());
        }
        if (near instanceof Curve styled && onItsWay instanceof Curve placed) {
            return new Curve(
                    styled.key(), placed.from(), placed.control1(), placed.control2(), placed.to(), styled.stroke());
        }
        if (near instanceof Polygon styled && onItsWay instanceof Polygon placed) {
            return new Polygon(styled.key(), placed.corners(), styled.fill());
        }
        if (near instanceof Text styled && onItsWay instanceof Text placed) {
            return new Text(styled.key(), placed.origin(), placed.text(), placed.font(), styled.colour());
        }
        return near;
    }
}
