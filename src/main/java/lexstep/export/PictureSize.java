package lexstep.export;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of a picture, in pixels.
 *
 * @param paper the sheet that the picture fills, if the size was given by its name
 */
public record PictureSize(int width, int height, Optional<Paper> paper) {
    public static final PictureSize SLIDE = new PictureSize(1920, 1080);
    static final PictureSize WEB = new PictureSize(1120, 500);
    static final PictureSize SMALL = new PictureSize(1024, 576);

    /** A sheet of A4 paper, at the 96 pixels to the inch that worksheets use. */
    static final PictureSize A4 = new PictureSize(794, 1123, Optional.of(Paper.A4));

    static final PictureSize LETTER = new PictureSize(816, 1056, Optional.of(Paper.LETTER));

    private static final int SMALLEST = 32;
    private static final int LARGEST = 16384;
    private static final Pattern PAIR = Pattern.compile("(\\d{1,9})\\s*[x×]\\s*(\\d{1,9})");

    /** At this scale, 1920 × 1080 pixels become the usual slide of 13⅓ × 7½ inches. */
    private static final double USUAL_POINTS_PER_PIXEL = 0.5;

    /** A size of paper, with its width in points, of which an inch has 72. */
    public enum Paper {
        A4("A4", 595.276),
        LETTER("Letter", 612);

        private final String title;
        private final double width;

        Paper(String title, double width) {
            this.title = title;
            this.width = width;
        }

        public String title() {
            return title;
        }

        /** Returns the size of an upright sheet. */
        public PictureSize upright() {
            return this == A4 ? PictureSize.A4 : PictureSize.LETTER;
        }
    }

    public PictureSize(int width, int height) {
        this(width, height, Optional.empty());
    }

    /** Refuses a side that is too short to draw on, or too long for PDF and TeX. */
    public PictureSize {
        if (Math.min(width, height) < SMALLEST || Math.max(width, height) > LARGEST) {
            throw new BadExportException(
                    "each side of a picture must be from " + SMALLEST + " to " + LARGEST + " pixels");
        }
    }

    /** Reads "1920x1080", "a4" or "letter". */
    public static PictureSize parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Matcher pair = PAIR.matcher(word);
        if (pair.matches()) {
            return new PictureSize(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)));
        }
        return switch (word) {
            case "a4" -> A4;
            case "letter" -> LETTER;
            default -> throw new BadExportException("'" + text + "' is no size; write it like 1920x1080");
        };
    }

    /** Returns how large a pixel is on a page of PDF or TikZ. */
    public double pointsPerPixel() {
        return paper.map(sheet -> sheet.width / width).orElse(USUAL_POINTS_PER_PIXEL);
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return paper.map(sheet -> sheet.title).orElse(width + "x" + height);
    }
}
