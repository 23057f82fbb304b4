package lexstep.io.clean;

import static lexstep.io.clean.Rewrite.drop;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replaces the characters that come from word processors, web pages and PDF files by those of a keyboard. */
final class Characters {
    private static final List<Rewrite> INVISIBLE = List.of(
            Rewrite.of("\\r\\n?|[\\u0085\\u2028\\u2029]", "\n"),
            drop("[\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF\\u00AD\\x1A]"),
            // Within Persian words and emoji, the zero-width joiners are part of the spelling.
            drop("(?<!\\P{ASCII})[\\u200C\\u200D]|[\\u200C\\u200D](?!\\P{ASCII})"),
            Rewrite.of("[\\p{Zs}&&[^ ]]", " "));

    /** A PDF builds a tall bracket from pieces, which are copied as Unicode's characters or as Adobe's private ones. */
    private static final Pattern BRACKET_PIECE = Pattern.compile("[\\u239B-\\u23AD\\uF8EB-\\uF8FE]");

    /** Formulas in a PDF use Unicode's mathematical letters and digits. The italic h stands apart from the others. */
    private static final Pattern MATHEMATICAL_LETTER = Pattern.compile("[\\x{1D400}-\\x{1D7FF}\\u210E]");

    private static final Pattern CURLY_QUOTES = Pattern.compile("(?<![^ ])[“„]([^“”„\"]++)[”“](?![^ ])");

    private Characters() {}

    static String withoutInvisibles(String text) {
        return Rewrite.apply(INVISIBLE, text);
    }

    static String asTyped(String copied) {
        String text = BRACKET_PIECE.matcher(withoutInvisibles(copied)).replaceAll(" ");
        text = MATHEMATICAL_LETTER
                .matcher(text)
                .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFKC));
        return text.contains("“") || text.contains("„")
                ? Stream.of(text.split("\n", -1))
                        .map(Characters::withStraightQuotes)
                        .collect(Collectors.joining("\n"))
                : text;
    }

    /** Curly quotes hold a name together where spaces part the names. Before a comma or a tab, they are part of it. */
    private static String withStraightQuotes(String line) {
        int lastSeparator = Math.max(line.lastIndexOf(','), Math.max(line.lastIndexOf(';'), line.lastIndexOf('\t')));
        return CURLY_QUOTES.matcher(line).replaceAll(name -> name.end() > lastSeparator ? "\"$1\"" : "$0");
    }
}
