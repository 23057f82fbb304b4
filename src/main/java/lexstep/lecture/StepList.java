package lexstep.lecture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.graph.Ints;

/** Reads and writes a list of step or page numbers as people type it: "0,7-12,30-". */
public final class StepList {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*([-–])\\s*(\\d{1,9})?)?");

    private StepList() {}

    /**
     * Returns the numbers in a list, ascending and each once. A range without an end runs on to the last number.
     *
     * @param noun "step" if the numbers are those of a run, or "page" if they are those of a lecture
     * @throws IllegalArgumentException with a message for the user
     */
    public static Ints parse(String list, String noun, int first, int last) {
        BitSet chosen = new BitSet();
        for (String item : list.split(",", -1)) {
            Matcher range = RANGE.matcher(item.strip());
            if (!range.matches()) {
                throw new IllegalArgumentException(
                        "'" + list + "' is no list of " + noun + "s; write it like " + first + ",7-12");
            }
            int from = Integer.parseInt(range.group(1));
            int to = range.group(2) == null ? from : last;
            if (range.group(3) != null) {
                to = Integer.parseInt(range.group(3));
            }
            for (int number : new int[] {from, to}) {
                if (number < first || number > last) {
                    throw new IllegalArgumentException(
                            "there is no " + noun + " " + number + "; this " + (noun.equals("step") ? "run" : "lecture")
                                    + " has " + noun + "s " + first + " to " + last);
                }
            }
            if (to < from) {
                throw new IllegalArgumentException("the range of " + noun + "s " + item.strip() + " runs backwards");
            }
            chosen.set(from, to + 1);
        }
        return Ints.from(IntStream.range(0, chosen.length()).filter(chosen::get));
    }

    /** Writes ascending numbers in the form that {@link #parse} reads. */
    public static String format(Ints numbers) {
        List<String> items = new ArrayList<>();
        int start = 0;
        while (start < numbers.size()) {
            int end = start;
            while (end + 1 < numbers.size() && numbers.get(end + 1) == numbers.get(end) + 1) {
                end++;
            }
            items.add(numbers.get(start) + (end > start ? "-" + numbers.get(end) : ""));
            start = end + 1;
        }
        return String.join(", ", items);
    }
}
