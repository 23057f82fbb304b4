package lexstep.export.draw;

import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lexstep.figure.Colour;
import lexstep.figure.Figure;

/** Chooses the up to 255 colours of a GIF. The last index is transparent, and so means "as in the frame before". */
final class GifPalette {
    static final int UNCHANGED = 255;

    /**
     * A colour whose squared distance from a chosen one is at most this (12 in each channel) gets no entry of its own.
     * Fewer colours make a smaller file.
     */
    private static final int CLOSE_ENOUGH = 3 * 12 * 12;

    private final int[] colours;
    private final Map<Integer, Integer> nearest = new HashMap<>();

    /**
     * Starts with the colours that must be exact. It then repeatedly adds the colour of the sample frames that is worst
     * approximated so far, weighted by how often it occurs.
     */
    GifPalette(Collection<Colour> exact, List<Figure> samples) {
        List<Integer> chosen =
                new ArrayList<>(exact.stream().map(Colour::rgb).distinct().toList());
        Map<Integer, Integer> counts = count(samples);
        int[] seen = counts.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] weight = counts.values().stream().mapToDouble(Math::sqrt).toArray();
        int[] error = new int[seen.length];
        Arrays.fill(error, Integer.MAX_VALUE);
        for (int next = 0; next < chosen.size(); next++) {
            int worst = -1;
            for (int index = 0; index < seen.length; index++) {
                error[index] = Math.min(error[index], distance(seen[index], chosen.get(next)));
                if (error[index] > CLOSE_ENOUGH
                        && (worst < 0 || error[index] * weight[index] > error[worst] * weight[worst])) {
                    worst = index;
                }
            }
            if (next == chosen.size() - 1 && chosen.size() < UNCHANGED && worst >= 0) {
                chosen.add(seen[worst]);
            }
        }
        colours = chosen.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns the squared distance between two colours. */
    private static int distance(int a, int b) {
        int red = (a >> 16 & 0xff) - (b >> 16 & 0xff);
        int green = (a >> 8 & 0xff) - (b >> 8 & 0xff);
        int blue = (a & 0xff) - (b & 0xff);
        return red * red + green * green + blue * blue;
    }

    int indexOf(int rgb) {
        return nearest.computeIfAbsent(rgb, this::search);
    }

    IndexColorModel model() {
        return new IndexColorModel(8, 256, Arrays.copyOf(colours, 256), 0, false, UNCHANGED, 0);
    }

    private int search(int rgb) {
        int best = 0;
        for (int index = 1; index < colours.length; index++) {
            if (distance(rgb, colours[index]) < distance(rgb, colours[best])) {
                best = index;
            }
        }
        return best;
    }

    private static Map<Integer, Integer> count(List<Figure> samples) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (Figure sample : samples) {
            int[] pixels = new PixelCanvas(sample.width(), sample.height()).paint(sample, 0);
            for (int index = 1; index < pixels.length; index++) {
                if (pixels[index] != pixels[index - 1]) {
                    counts.merge(pixels[index] & 0xffffff, 1, Integer::sum);
                }
            }
        }
        return counts;
    }
}
