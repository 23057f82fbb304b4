package lexstep.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A typeface at a certain size. It measures text, and shortens or wraps it to fit a width. */
public record Font(FontFace face, double size) {
    private static final String ELLIPSIS = "…";

    /** The height of a capital letter in the DejaVu fonts, as a fraction of the font size. */
    private static final double CAP_HEIGHT_PER_SIZE = 0.73;

    public double width(String text) {
        return face.width(text) * size;
    }

    /** Returns the height of a capital letter. */
    public double capHeight() {
        return CAP_HEIGHT_PER_SIZE * size;
    }

    /**
     * Returns the text, cut short with an ellipsis if it is wider than {@code maxWidth}. If not even the ellipsis fits,
     * the result is empty.
     */
    public String fit(String text, double maxWidth) {
        if (width(text) <= maxWidth + 1e-6) {
            return text;
        }
        int end = prefixThatFits(text, maxWidth - width(ELLIPSIS));
        return end == 0 && width(ELLIPSIS) > maxWidth
                ? ""
                : text.substring(0, end).stripTrailing() + ELLIPSIS;
    }

    /** Returns the first of the texts that is no wider than {@code maxWidth}, or the last one if none fits. */
    public String firstThatFits(double maxWidth, String... texts) {
        return Stream.of(texts)
                .filter(text -> width(text) <= maxWidth)
                .findFirst()
                .orElse(texts[texts.length - 1]);
    }

    /** Breaks the text into lines no wider than {@code maxWidth}. A word is split only if it is too long for a line. */
    public List<String> wrap(String text, double maxWidth) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.replace('\r', '\n').split("\n", -1)) {
            String rest = paragraph.strip();
            while (!rest.isEmpty()) {
                int end = Math.max(prefixThatFits(rest, maxWidth), rest.offsetByCodePoints(0, 1));
                int space = rest.lastIndexOf(' ', end);
                // Words that are joined by no-break spaces part there before any of them is split.
                space = space > 0 ? space : rest.lastIndexOf('\u00a0', end);
                int cut = end < rest.length() && space > 0 ? space : end;
                lines.add(rest.substring(0, cut));
                rest = rest.substring(rest.startsWith("\u00a0", cut) ? cut + 1 : cut)
                        .stripLeading();
            }
        }
        return lines;
    }

    private int prefixThatFits(String text, double maxWidth) {
        double used = 0;
        int end = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            used += width(text.substring(end, next));
            if (used > maxWidth) {
                break;
            }
            end = next;
        }
        return end;
    }
}
