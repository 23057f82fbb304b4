package lexstep.io;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck.Look;
import lexstep.io.text.Text;

/**
 * Leaves out the footer of a table, such as "Total, 3" or "Prepared by J. Smith, March". It has two cells as an edge has,
 * but it stands last below an empty row, starts with a capital, shares no name with the rows above, and has a name of another kind than theirs.
 */
final class Footer {
    private static final int LONGEST = 500;
    private static final Pattern BELOW_EMPTY_ROW =
            Pattern.compile("\\n[ ,;\\t\\r]*+\\n([,;\\t\"]*+[^\\p{Ll}\\d\\n][^\\n]*+)[\\s,;]*+\\z");
    private static final Pattern LOWER_CASE_AFTER_SPACE = Pattern.compile(" \\p{Ll}{2}");

    /** The kind of a name: how it starts, and whether it runs on in lower case. */
    private record Kind(Look look, boolean phrase) {
        static Kind of(String name) {
            return new Kind(Look.of(name), LOWER_CASE_AFTER_SPACE.matcher(name).find());
        }
    }

    private Footer() {}

    /** Reads a text with the given reader, and once more without its last row if that is a footer. */
    static Reading readWithout(Text text, Function<Text, Reading> reader) {
        Reading whole = reader.apply(text);
        Matcher last = BELOW_EMPTY_ROW.matcher(text.slice(Math.max(0, text.length() - LONGEST), text.length()));
        if (whole.format() != Format.CSV || !last.find()) {
            return whole;
        }
        int line = text.lineAt(text.length() - 1 - (last.end() - last.end(1)));
        try {
            Reading above = reader.apply(text.onlyLines(1, line - 1));
            return isFooter(whole.graphs().get(0).graph(), above.graphs().get(0).graph())
                    ? above.withDoubt("Left out as a footer: "
                            + Malformed.quote(last.group(1).strip()) + " on line " + line
                            + ". If it belongs to the graph, delete the empty row above it.")
                    : whole;
        } catch (Malformed nothingAbove) {
            return whole;
        }
    }

    private static boolean isFooter(Graph whole, Graph above) {
        Set<String> names =
                IntStream.range(0, above.vertexCount()).mapToObj(above::name).collect(Collectors.toSet());
        Set<Kind> kinds = names.stream().map(Kind::of).collect(Collectors.toSet());
        List<Integer> added = IntStream.range(0, whole.vertexCount())
                .filter(v -> !names.contains(whole.name(v)))
                .boxed()
                .toList();
        return above.edgeCount() > 1
                && added.stream()
                        .flatMap(v -> whole.names(whole.neighbours(v)).stream())
                        .noneMatch(names::contains)
                && added.stream().anyMatch(v -> !kinds.contains(Kind.of(whole.name(v))));
    }
}
