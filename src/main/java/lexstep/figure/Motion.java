package lexstep.figure;

import java.util.List;
import java.util.stream.IntStream;

/**
 * An animation through several keyframes, each of which is a list of shapes. The movement from one keyframe to the next
 * is called a segment. Playing from time 1 to time 0 gives the same movement backwards.
 */
public final class Motion {

    private static final double MAX_SECONDS = 1.8;

    private static final double BASE_SECONDS = 0.25;

    private static final double SECONDS_PER_SEGMENT = 0.45;

    private final List<List<Shape>> keyframes;
    private final List<Tween> segments;

    /** Creates an animation through the keyframes in the given order. There must be at least two. */
    public Motion(List<List<Shape>> keyframes) {
        this.keyframes = List.copyOf(keyframes);
        this.segments = IntStream.range(1, keyframes.size())
                .mapToObj(keyframe -> new Tween(keyframes.get(keyframe - 1), keyframes.get(keyframe)))
                .toList();
    }

    public List<List<Shape>> keyframes() {
        return keyframes;
    }

    /** Returns how long the movement should take at normal speed. */
    public double seconds() {
        return seconds(segments.size());
    }

    /** Returns how long a movement of the given number of segments should take at normal speed. */
    public static double seconds(int segments) {
        return Math.min(MAX_SECONDS, BASE_SECONDS + SECONDS_PER_SEGMENT * segments);
    }

    /** Returns the shapes at time t, from 0 to 1. Each segment speeds up at its start and slows down at its end. */
    public List<Shape> at(double t) {
        if (t <= 0 || t >= 1) {
            return keyframes.get(t <= 0 ? 0 : segments.size());
        }
        int segment = (int) (t * segments.size());
        double within = t * segments.size() - segment;
        return segments.get(segment).at(within * within * (3 - 2 * within));
    }
}
