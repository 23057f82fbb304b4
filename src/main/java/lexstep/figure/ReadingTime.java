package lexstep.figure;

import lexstep.trace.Narration;

/** How long an animation or a web page that plays by itself stays on a step, so that its words can be read. */
public final class ReadingTime {
    /** The longest stay, in hundredths of a second. */
    public static final int LONGEST = 500;

    private static final int SHORTEST = 60;

    private ReadingTime() {}

    /** Returns the time in hundredths of a second: a base time, and one more for each character of the text. */
    public static int hundredths(Narration narration) {
        return Math.min(LONGEST, SHORTEST + narration.text().length());
    }
}
