package lexstep.export;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.trace.RunOutline;

/** Picks the steps of a run to export. */
public final class StepSelection {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*([-–])\\s*(\\d{1,9})?)?");

    private StepSelection() {}

    public static Ints all(RunOutline outline) {
        return Ints.from(IntStream.range(0, outline.size()));
    }

    /**
     * Reads a list such as "0,7-12,30-" into ascending step numbers, each once. A range without an end goes to the last
     * step.
     */
    public static Ints parse(String list, RunOutline outline) {
        BitSet chosen = new BitSet();
        for (String item : list.split(",", -1)) {
            Matcher range = RANGE.matcher(item.strip());
            if (!range.matches()) {
                throw new BadExportException("'" + list + "' is no list of steps; write it like 0,7-12");
            }
            int first = step(range.group(1), outline);
            int last = range.group(2) == null ? first : outline.lastStep();
            if (range.group(3) != null) {
                last = step(range.group(3), outline);
            }
            if (last < first) {
                throw new BadExportException("the range of steps " + item.strip() + " runs backwards");
            }
            chosen.set(first, last + 1);
        }
        return Ints.from(chosen.stream());
    }

    /** Keeps the start, the end of each iteration, the start of the PEO test and the verdict. */
    public static Ints oneAnIteration(Ints steps, RunOutline outline) {
        Ints kept = Ints.from(steps.stream().filter(outline::isLandmark));
        if (kept.isEmpty()) {
            throw new BadExportException("none of the chosen steps ends an iteration");
        }
        return kept;
    }

    private static int step(String digits, RunOutline outline) {
        int step = Integer.parseInt(digits);
        if (step > outline.lastStep()) {
            throw new BadExportException(
                    "there is no step " + step + "; this run has steps 0 to " + outline.lastStep());
        }
        return step;
    }
}
