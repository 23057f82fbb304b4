package lexstep.io.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.text.Entities;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.io.text.Tokens;

/** DOT's keywords, and its ways of writing an id. */
final class DotTokens {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\r\n|.)", Pattern.DOTALL);

    private final Tokens tokens;

    /** A name or a value. */
    record Term(String text, Kind kind) {
        enum Kind {
            BARE,
            QUOTED,
            HTML
        }

        /** Returns what Graphviz would draw for this label on a vertex, on one line. */
        String asLabel(String vertex) {
            String unbroken = text.replaceFirst("(?<!\\\\)\\\\[nlr]\\z", "");
            return Entities.unescape(ESCAPE.matcher(unbroken)
                    .replaceAll(escape -> Matcher.quoteReplacement(
                            switch (escape.group(1)) {
                                case "N" -> vertex;
                                case "n", "l", "r" -> " ";
                                default -> escape.group(1);
                            })));
        }
    }

    DotTokens(Text text) {
        tokens = new Tokens(text, "//", "/*", "#");
    }

    Term id(String what) {
        if (tokens.accept("<")) {
            return new Term(html(), Term.Kind.HTML);
        }
        if (isAt('"')) {
            StringBuilder joined = new StringBuilder(quoted());
            while (tokens.accept("+")) {
                joined.append(quoted());
            }
            return new Term(joined.toString(), Term.Kind.QUOTED);
        }
        boolean negative = isAt('-') && tokens.rawAhead(2).matches("-[\\d.]") && tokens.accept("-");
        return new Term((negative ? "-" : "") + tokens.word(DotTokens::isIdPart, what), Term.Kind.BARE);
    }

    boolean isAtKeyword(String keyword) {
        if (Character.toLowerCase(tokens.peek()) != keyword.charAt(0)) {
            return false;
        }
        String ahead = tokens.rawAhead(keyword.length() + 1) + " ";
        return ahead.regionMatches(true, 0, keyword, 0, keyword.length()) && !isIdPart(ahead.charAt(keyword.length()));
    }

    /** Passes over a keyword, in any letter case, if it comes next. */
    boolean keyword(String keyword) {
        boolean found = isAtKeyword(keyword);
        if (found) {
            tokens.word(DotTokens::isIdPart, keyword);
        }
        return found;
    }

    boolean isAt(char symbol) {
        return tokens.peek() == symbol;
    }

    boolean atEnd() {
        return tokens.peek() == Tokens.END;
    }

    boolean accept(String symbol) {
        return tokens.accept(symbol);
    }

    void expect(String symbol) {
        tokens.expect(symbol);
    }

    int line() {
        return tokens.line();
    }

    Malformed expected(String what) {
        return tokens.expected(what);
    }

    /** Only an escaped quote and an escaped line break mean something here; other escapes are resolved only in a label. */
    private String quoted() {
        if (!isAt('"')) {
            throw expected("a string in quotes");
        }
        return ESCAPE.matcher(tokens.quoted())
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                            case "\"" -> "\"";
                            case "\n", "\r", "\r\n" -> "";
                            default -> escape.group();
                        }));
    }

    private String html() {
        StringBuilder html = new StringBuilder();
        for (long open = 1; open > 0; open--) {
            String piece = tokens.rawUntil(">");
            open += piece.chars().filter(c -> c == '<').count();
            html.append(piece).append('>');
        }
        return html.substring(0, html.length() - 1);
    }

    private static boolean isIdPart(int c) {
        return c >= 0x80 || c == '_' || c == '.' || Character.isLetterOrDigit(c);
    }
}
