package lexstep.lab.compiler;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the numbers, characters and strings that are written out in a source. */
final class Literals {
    /** The first four groups hold the digits, in the bases of {@link #BASES}, and the fifth holds the suffix. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:0x([0-9a-f]+)|0b([01]+)|(0[0-7]*)|([1-9][0-9]*))([ul]{0,3})");

    private static final int DECIMAL = 10;
    private static final List<Integer> BASES = List.of(16, 2, 8, DECIMAL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final Map<String, String> ESCAPED = Map.of("n", "\n", "t", "\t", "r", "\r", "0", "\0");

    private Literals() {}

    static Scope.Known number(Token token) {
        Matcher parts = NUMBER.matcher(token.text().toLowerCase(Locale.ROOT).replace("'", ""));
        if (!parts.matches()) {
            throw token.error(token.quoted() + " is no whole number, and the lab has no others.");
        }
        int group = IntStream.range(0, BASES.size())
                .filter(index -> parts.group(index + 1) != null)
                .findFirst()
                .orElseThrow();
        long value;
        try {
            value = Long.parseUnsignedLong(parts.group(group + 1), BASES.get(group));
        } catch (NumberFormatException tooLarge) {
            throw token.error("This number is too large.");
        }
        NumberType type = typeOf(value, parts.group(BASES.size() + 1), BASES.get(group) == DECIMAL);
        return new Scope.Known(token.is("0") ? CType.ZERO : CType.of(type), value);
    }

    /** C gives a number the first type that can hold it, but never makes a decimal number unsigned unasked. */
    private static NumberType typeOf(long value, String suffix, boolean decimal) {
        boolean unsigned = suffix.contains("u");
        if (!suffix.contains("l") && value >>> Integer.SIZE == 0) {
            if (!unsigned && value <= Integer.MAX_VALUE) {
                return NumberType.INT;
            }
            return unsigned || !decimal ? NumberType.UNSIGNED : NumberType.LONG;
        }
        return unsigned || value < 0 ? NumberType.UNSIGNED_LONG : NumberType.LONG;
    }

    static Scope.Known character(Token token) {
        String text = text(token);
        if (text.length() != 1) {
            throw token.error("Single quotes hold one character.");
        }
        return new Scope.Known(CType.of(NumberType.CHAR), NumberType.CHAR.wrap(text.charAt(0)));
    }

    /** Returns a text as a string in the source would have it. */
    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    /** Returns what stands between a token's quotes, with each escape such as {@code \n} replaced. */
    static String text(Token token) {
        return ESCAPE.matcher(token.text().substring(1, token.text().length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(ESCAPED.getOrDefault(escape.group(1), escape.group(1))));
    }
}
