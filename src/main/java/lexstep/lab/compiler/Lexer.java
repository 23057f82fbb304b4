package lexstep.lab.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a source into lines of tokens. A comment or a backslash may carry a line on. */
final class Lexer {
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "[A-Za-z_]\\w*+",
            "\\d(?:[\\w.]|'(?=\\w))*+",
            "\"(?:[^\"\\\\\\n]|\\\\.)*+\"",
            "'(?:[^'\\\\\\n]|\\\\.){1,4}+'",
            "<<=|>>=|\\+\\+|--|->|&&|\\|\\||<<|>>|::|##|\\.\\.\\.|[-+*/%&|^<>=!]=",
            "[-+*/%&|^<>=!~?:;,.#(){}\\[\\]]"));
    private static final Pattern BLANK = Pattern.compile("[\\h\\f\\r\\uFEFF]++|//[^\\n]*+|\\\\\\h*+\\r?\\n");

    /** The start of a raw string, such as {@code R"end(text)end"}, in which quotes and line breaks need no backslash. */
    private static final Pattern RAW_STRING = Pattern.compile("R\"(\\w{0,16}+)\\(");

    private final String source;
    private int position;
    private int line = 1;
    private int lineStart;

    private Lexer(String source) {
        this.source = source;
    }

    static List<List<Token>> lines(String source) {
        return new Lexer(source).read();
    }

    static List<String> words(String source) {
        return lines(source).stream().flatMap(List::stream).map(Token::text).toList();
    }

    private List<List<Token>> read() {
        List<List<Token>> lines = new ArrayList<>();
        List<Token> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(source);
        Matcher blank = BLANK.matcher(source);
        Matcher raw = RAW_STRING.matcher(source);
        while (position < source.length()) {
            if (source.charAt(position) == '\n') {
                lines.add(tokens);
                tokens = new ArrayList<>();
                skipTo(position + 1);
            } else if (source.startsWith("/*", position)) {
                int end = source.indexOf("*/", position + 2);
                if (end < 0) {
                    throw here("/*").error("This comment is never closed.");
                }
                skipTo(end + 2);
            } else if (blank.region(position, source.length()).lookingAt()) {
                skipTo(blank.end());
            } else if (raw.region(position, source.length()).lookingAt()) {
                tokens.add(rawString(raw.end(), ")" + raw.group(1) + '"'));
            } else if (token.region(position, source.length()).lookingAt()) {
                tokens.add(here(token.group()));
                position = token.end();
            } else {
                // Such a character is a mistake only if it is compiled, and not in the host's code or under #if 0.
                String character = Character.toString(source.codePointAt(position));
                tokens.add(here(character));
                position += character.length();
            }
        }
        lines.add(tokens);
        return lines;
    }

    /** Moves past a raw string, and returns the ordinary string that has the same text. */
    private Token rawString(int textStart, String closing) {
        Token start = here("R");
        int end = source.indexOf(closing, textStart);
        if (end < 0) {
            throw start.error("This string is never closed.");
        }
        skipTo(end + closing.length());
        return start.withText(Literals.quoted(source.substring(textStart, end)));
    }

    /** Returns the error for a token that is a character which C does not know. */
    static Optional<SourceError> stray(Token token) {
        if (token.isEnd() || TOKEN.matcher(token.text()).lookingAt()) {
            return Optional.empty();
        }
        int sign = token.text().codePointAt(0);
        String shown = Character.isISOControl(sign) ? String.format(Locale.ROOT, "U+%04X", sign) : token.text();
        return Optional.of(token.error(
                token.is("\"") ? "This string is never closed." : "The character " + shown + " means nothing here."));
    }

    private Token here(String text) {
        return new Token(text, line, position - lineStart + 1, text.length());
    }

    private void skipTo(int end) {
        for (; position < end; position++) {
            if (source.charAt(position) == '\n') {
                line++;
                lineStart = position + 1;
            }
        }
    }
}
