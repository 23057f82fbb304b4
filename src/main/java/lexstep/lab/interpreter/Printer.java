package lexstep.lab.interpreter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import lexstep.lab.compiler.PrintFormat;

/** Collects what the threads of one launch print with {@code printf}. */
final class Printer {
    /** A thread's output is cut off after so many characters, since it may be printing in an endless loop. */
    private static final int MOST_CHARACTERS = 2_000;

    private final List<String> strings = new ArrayList<>();
    private final Map<Integer, StringBuilder> byThread = new HashMap<>();
    private boolean on;

    void switchOn() {
        on = true;
    }

    boolean isOn() {
        return on;
    }

    /** Returns the number that stands for a string on a thread's stack. Like a pointer to a string, it is never 0. */
    int numberOf(String string) {
        if (!strings.contains(string)) {
            strings.add(string);
        }
        return strings.indexOf(string) + 1;
    }

    void print(int thread, String format, List<OptionalLong> values) {
        StringBuilder output = byThread.computeIfAbsent(thread, absent -> new StringBuilder());
        if (output.length() <= MOST_CHARACTERS) {
            output.append(PrintFormat.apply(format, values, strings));
        }
    }

    SortedMap<Integer, List<String>> lines() {
        SortedMap<Integer, List<String>> lines = new TreeMap<>();
        byThread.forEach((thread, output) -> {
            String text =
                    output.length() > MOST_CHARACTERS ? output.substring(0, MOST_CHARACTERS) + "…" : output.toString();
            // Control characters are replaced, so that a source cannot give orders to the terminal of whoever marks it.
            lines.put(
                    thread,
                    text.lines()
                            .map(line -> line.replaceAll("[\\p{Cc}&&[^\\t]]", "?"))
                            .toList());
        });
        return lines;
    }
}
