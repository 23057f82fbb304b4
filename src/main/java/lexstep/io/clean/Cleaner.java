package lexstep.io.clean;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import lexstep.io.text.Text;

/**
 * The cleaning pass. It takes off only what cannot be part of a graph, and leaves the rest to the grammars, which must
 * account for all of it. Lines keep their numbers, and what stands in quotes keeps its punctuation.
 */
public final class Cleaner {
    /** A text of at most this many bytes is cleaned without first asking whether it needs that. */
    private static final int SHORT_TEXT = 1 << 13;

    /** A prime above the value of any byte, by which the shape of a line is hashed. */
    private static final long HASH_FACTOR = 1_000_003;

    private Cleaner() {}

    /**
     * A text without its decoration.
     *
     * @param underlined the first line that had a rule below it, as a table's header has, or 0
     */
    public record Cleaned(Text text, int underlined) {}

    /** Cleans a text. A long one that needs no cleaning, as most files of programs, costs one pass over its bytes. */
    public static Cleaned clean(Text text) {
        if (isNumbers(text) || (text.length() > SHORT_TEXT && !hasDecoration(text))) {
            return new Cleaned(text, 0);
        }
        CleaningRules decoration = new CleaningRules();
        return new Cleaned(text.with(decoration.strip(text.slice(0, text.length()))), decoration.underlined());
    }

    /** Takes off only the characters that cannot be seen, each of which would make a second vertex of a name. */
    public static Text withoutInvisibles(Text text) {
        return text.isAscii() ? text : text.with(Characters.withoutInvisibles(text.slice(0, text.length())));
    }

    private static boolean isNumbers(Text text) {
        for (int i = 0; i < text.length(); i++) {
            int c = text.at(i);
            if (c > ' ' && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    /** Tries the rules on the start of the text, and on one line of each shape that occurs anywhere in it. */
    private static boolean hasDecoration(Text text) {
        String head = text.slice(0, SHORT_TEXT).replace("\r\n", "\n");
        return Stream.of(head.substring(0, head.lastIndexOf('\n') + 1), oneLineOfEachShape(text))
                .anyMatch(lines -> !new CleaningRules().strip(lines).equals(lines));
    }

    /** Two lines have the same shape if they differ only within runs of ASCII letters, and within runs of digits. */
    private static String oneLineOfEachShape(Text text) {
        Set<Long> shapes = new HashSet<>();
        StringBuilder examples = new StringBuilder();
        long lastShape = 0;
        for (int start = 0, end = 0; start < text.length(); start = ++end) {
            long shape = 0;
            for (int before = -1; end < text.length() && text.at(end) != '\n' && text.at(end) != '\r'; end++) {
                int kind = kindOf(text.at(end));
                boolean continuesRun = kind == before && (kind == 'a' || kind == '0');
                shape = continuesRun ? shape : HASH_FACTOR * shape + kind;
                before = kind;
            }
            if (end > start && shape != lastShape && shapes.add(shape)) {
                examples.append(text.slice(start, end)).append('\n');
            }
            lastShape = shape;
        }
        return examples.toString();
    }

    private static int kindOf(int character) {
        if (character >= '0' && character <= '9') {
            return '0';
        }
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ? 'a' : character;
    }
}
