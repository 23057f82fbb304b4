package lexstep.io.typed;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Spelling;
import lexstep.support.Cancellation;

/** A cursor over the words and the punctuation of typed text. A hyphen between two letters stays in its word. */
final class TypedTokens {
    /** Matches a dash or an arrow that cannot be the hyphen within a name. */
    static final String LINK = "<[-=]{1,3}>|[-=–—]{1,3}>|<-{1,3}|-{2,3}|[–—―─↔→←⇔⇒⟷⟶⟵➔➝~]";

    private static final String NUMBER = "-?\\d++(?:\\.\\d++)?";
    private static final Pattern ANY_LINK =
            Pattern.compile("(?<= )-{1,2}[(\\[]?" + NUMBER + "[)\\]]?-{1,2}>?(?= )|" + LINK + "|-(?!\\.?\\d)");
    private static final Pattern NAMED_WEIGHT = Pattern.compile("(?i)(?<=[^\\s{;])\\h*+[:,]?\\h*+(?<!\\w)(?:(?:with )?"
            + "(?:weight|cost|length|distance|capacity)\\h*+[:=]?|w ?=)\\h*+" + NUMBER + "(?![\\w-])");
    private static final Pattern UNIT = Pattern.compile("(?<=\\d) ?(?:km|miles|mi|min|ms)\\b(?! ?[-–:])");
    private static final Pattern CONJUNCTION = Pattern.compile("(?<!\\p{L})(\\p{L}++) and (\\p{L}++)");

    /** Finds the word "and" where it cannot join two things, as in a graph of words or of logic gates. */
    private static final Pattern AND_AS_A_NAME = Pattern.compile(
            "(?m)(?<!\\w)and(?:[,:)\\]}]| (?:" + LINK + "|-) )|(?:[(\\[{]|(?:" + LINK + "|-) ?)and(?=[,;]|$)");

    private static final Pattern LETTERS = Pattern.compile("\\p{L}++");
    private static final String PUNCTUATION = "()[]{},;:=";
    private static final String LINK_STARTS = "-<=–—―─↔→←⇔⇒⟷⟶⟵➔➝~";
    private static final String OPENING_QUOTES = "\"'“‘„";
    private static final String CLOSING_QUOTES = "\"'”’“";

    /** The sorts of token. A sign is a bracket, a comma, a semicolon, a colon or an equals sign. */
    enum Kind {
        WORD,
        QUOTED,
        LINK,
        SIGN,
        LINE_END,
        END
    }

    private final String source;
    private final Matcher link;

    /** These words occur somewhere without an "and" beside them, so each is a name by itself. */
    private final Set<String> standAlone;

    private final boolean andIsAName;

    private int position;
    private int line = 1;
    private Kind kind = Kind.LINE_END;
    private String text = "";
    private boolean spaced;

    TypedTokens(String typed) {
        source = UNIT.matcher(NAMED_WEIGHT.matcher(Spelling.composed(typed)).replaceAll(""))
                .replaceAll("");
        link = ANY_LINK.matcher(source).useTransparentBounds(true);
        standAlone = source.contains(" and ")
                ? LETTERS.matcher(CONJUNCTION.matcher(source).replaceAll(" "))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.toSet())
                : Set.of();
        andIsAName = source.contains("and") && AND_AS_A_NAME.matcher(source).find();
        advance();
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return text;
    }

    int line() {
        return line;
    }

    /** Tells whether white space stands before this token. */
    boolean isSpaced() {
        return spaced;
    }

    /** Tells whether this token is one of the signs. */
    boolean isAt(String signs) {
        return kind == Kind.SIGN && signs.contains(text);
    }

    /** Tells whether a bracket opens the next line that is not blank. */
    boolean isAboveBracket() {
        int at = position;
        while (Character.isWhitespace(at(at))) {
            at++;
        }
        return kind == Kind.LINE_END && "([{".indexOf(at(at)) >= 0;
    }

    /** Returns this token's text, and moves on. */
    String take() {
        String taken = text;
        advance();
        return taken;
    }

    private void advance() {
        boolean startsLine = kind == Kind.LINE_END;
        line += startsLine && position > 0 && position < source.length() ? 1 : 0;
        String before = text;
        int start = position;
        skipBlanks(startsLine);
        spaced = position > start;
        char next = at(position);
        if (position == source.length()) {
            set(Kind.END, position);
        } else if (next == '\n') {
            Cancellation.check();
            set(Kind.LINE_END, position + 1);
        } else if (isLinkAt(position)) {
            set(Kind.LINK, link.end());
        } else if (PUNCTUATION.indexOf(next) >= 0) {
            set(Kind.SIGN, position + 1);
        } else if (OPENING_QUOTES.indexOf(next) >= 0) {
            quotation(CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(next)));
        } else {
            word(before);
        }
    }

    /** Passes over spaces, a line that is a comment, and the full stop at the end of a sentence. */
    private void skipBlanks(boolean startsLine) {
        while ((at(position) != '\n' && Character.isWhitespace(at(position)))
                || isFullStop(position)
                || (at(position) == '.' && at(position - 1) == ')')) {
            position++;
        }
        if (startsLine && (at(position) == '#' || at(position) == '%' || source.startsWith("//", position))) {
            int end = source.indexOf('\n', position);
            position = end < 0 ? source.length() : end;
        }
    }

    private boolean isFullStop(int at) {
        if (at(at) != '.' || at(at - 1) == '.' || at(at - 2) == '.') {
            return false;
        }
        int after = at + 1;
        while (at(after) == ' ' || at(after) == '\r') {
            after++;
        }
        return after == source.length() || at(after) == '\n' || (at(at - 1) == '}' && after > at + 1);
    }

    private void word(String before) {
        int end = position + 1;
        while (end < source.length() && !endsWord(end)) {
            end++;
        }
        set(Kind.WORD, end);
        if ((text.equals("and") && !andIsAName && !joinsOneName(before))
                || (text.equals("&") && !NameCheck.isWord(before))) {
            kind = Kind.SIGN;
            text = ",";
        }
    }

    private boolean endsWord(int at) {
        char c = source.charAt(at);
        if (c == '-' && (Character.isLetterOrDigit(at(at + 1)) || at(at + 1) == '_')) {
            return false;
        }
        return Character.isWhitespace(c) || PUNCTUATION.indexOf(c) >= 0 || isLinkAt(at) || isFullStop(at);
    }

    /**
     * Tells whether an "and" is inside one name, as in "Trinidad and Tobago". It is not if either word also stands
     * alone.
     */
    private boolean joinsOneName(String before) {
        Matcher after = LETTERS.matcher(source).region(Math.min(position + 1, source.length()), source.length());
        return after.lookingAt()
                && LETTERS.matcher(before).matches()
                && NameCheck.isWord(before)
                && NameCheck.isWord(after.group())
                && !before.equals(after.group())
                && at(after.end()) != '-'
                && !standAlone.contains(before)
                && !standAlone.contains(after.group());
    }

    private void quotation(char closing) {
        StringBuilder inside = new StringBuilder();
        for (position++; at(position) != closing; position++) {
            position += at(position) == '\\' && (at(position + 1) == closing || at(position + 1) == '\\') ? 1 : 0;
            if (position >= source.length() || at(position) == '\n') {
                throw new Malformed(line, "a quotation mark is never closed");
            }
            inside.append(at(position));
        }
        position++;
        kind = Kind.QUOTED;
        text = inside.toString();
    }

    private boolean isLinkAt(int at) {
        return LINK_STARTS.indexOf(at(at)) >= 0
                && link.region(at, source.length()).lookingAt();
    }

    private void set(Kind found, int end) {
        kind = found;
        text = source.substring(position, end);
        position = end;
    }

    private char at(int index) {
        return index >= 0 && index < source.length() ? source.charAt(index) : '\0';
    }
}
