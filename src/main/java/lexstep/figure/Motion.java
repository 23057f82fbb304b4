package lexstep.figure;

import java.util.List;
import java.util.stream.IntStream;

/** A movement through several keyframes, each a list of shapes. Played from 1 to 0, it is the same movement backwards. */
public final class Motion {
    private final List<List<Shape>> keyframes;
    private final List<Tween> segments;

    /** Takes the keyframes in order: at least two. */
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

    /** Returns how long a movement of so many beats should take at normal speed. */
    public static double seconds(int segments) {
        return Math.min(1.8, 0.25 + 0.45 * segments);
    }

    /** Returns the shapes at time t, from 0 to 1. Each beat starts and ends gently. */
    public List<Shape> at(double t) {
        if (t <= 0 || t >= 1) {
            return keyframes.get(t <= 0 ? 0 : segments.size());
        }
        int segment = (int) (t * segments.size());
        double within = t * segments.size() - segment;
        return segments.get(segment).at(within * within * (3 - 2 * within));
    }
}
