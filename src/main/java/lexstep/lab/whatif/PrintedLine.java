package lexstep.lab.whatif;

import java.util.ArrayList;
import java.util.List;

/**
 * A line that a thread has printed with {@code printf}.
 *
 * @param launch such as "iteration 2, kernel3"
 * @param thread the name of the thread's vertex, or "surplus"
 */
public record PrintedLine(String launch, String thread, String text) {
    /** Of a longer output, only so many lines at the end are kept, since a run that fails ends with its fault. */
    public static final int MOST_LINES = 2_000;

    /** Returns the lines under a heading for each launch, each after the name of its thread. */
    public static List<String> listing(List<PrintedLine> lines) {
        List<String> listing = new ArrayList<>();
        String launch = "";
        for (PrintedLine line : lines) {
            if (!line.launch().equals(launch)) {
                launch = line.launch();
                listing.add(launch);
            }
            listing.add("  " + line.thread() + ": " + line.text());
        }
        return listing;
    }
}
