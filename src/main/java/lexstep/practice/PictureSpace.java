package lexstep.practice;

import lexstep.figure.Theme;

/**
 * The room that the page has for its picture, in CSS pixels.
 *
 * @param small whether the whole window is too small to show all panels at once, as on a phone
 */
record PictureSpace(int width, int height, boolean small, Theme theme) {
    /** Text in a smaller picture could not be laid out, so the browser shrinks a picture of this size instead. */
    private static final int MIN_SIDE = 160;

    /** Returns a space of the same shape that is at least as large as a picture needs. */
    PictureSpace atLeast(int minWidth, int minHeight) {
        double factor = Math.max(1, Math.max((double) minWidth / width, (double) minHeight / height));
        return new PictureSpace((int) (factor * width), (int) (factor * height), small, theme);
    }

    /** Reads what the script reports: the width, the height, and whether the window is small. */
    static PictureSpace read(String report, Theme theme) {
        String[] values = report.split(",", -1);
        return new PictureSpace(
                        Math.max(1, Integer.parseInt(values[0])),
                        Math.max(1, Integer.parseInt(values[1])),
                        Boolean.parseBoolean(values[2]),
                        theme)
                .atLeast(MIN_SIDE, MIN_SIDE);
    }
}
