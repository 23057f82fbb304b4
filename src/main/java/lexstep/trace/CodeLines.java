package lexstep.trace;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Ints;

/** Makes lines of pseudocode from text that is indented by two spaces for each level. */
public final class CodeLines {
    private CodeLines() {}

    /** Returns a line that is never highlighted, such as a condition. */
    public static CodeListing.Line plain(String text) {
        return line(text, false, Ints.EMPTY);
    }

    /** Returns a line with the vertices that ran it. It is highlighted if there are any. */
    public static CodeListing.Line ran(String text, Ints vertices) {
        return line(text, !vertices.isEmpty(), vertices);
    }

    /** Returns a line that has no vertices beside it, and is highlighted if {@code lit} is true. */
    public static CodeListing.Line lit(String text, boolean lit) {
        return line(text, lit, Ints.EMPTY);
    }

    /** Returns the lines of a text, each with the vertices that ran it. */
    public static List<CodeListing.Line> ran(List<String> text, Ints... vertices) {
        return IntStream.range(0, text.size())
                .mapToObj(index -> ran(text.get(index), vertices[index]))
                .toList();
    }

    private static CodeListing.Line line(String text, boolean lit, Ints vertices) {
        String words = text.stripLeading();
        return new CodeListing.Line((text.length() - words.length()) / 2, words, lit, vertices);
    }
}
