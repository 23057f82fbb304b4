package lexstep.io.text;

import java.util.List;
import java.util.function.IntPredicate;
import lexstep.support.Cancellation;

/** A cursor for the formats that nest. Every method but the raw ones first passes over white space and comments. */
public final class Tokens {
    /** What {@link #peek} returns after the last token. */
    public static final int END = -1;

    private final Text text;
    private final List<String> comments;
    private int position;
    private int line = 1;

    /** Takes the marks that start a comment. One that starts as in C ends as in C, any other with its line. */
    public Tokens(Text text, String... comments) {
        this.text = text;
        this.comments = List.of(comments);
    }

    /** Returns the first byte of the next token, or END. */
    public int peek() {
        while (true) {
            int next = text.at(position);
            int space = next == '\n' || next == '\r' ? 1 : text.spaceAt(position);
            if (space > 0) {
                advance(space);
            } else if (!skipComment()) {
                return next;
            }
        }
    }

    /** Returns the line of the next token, or at the end the last line. */
    public int line() {
        return peek() == END ? text.lineAt(position) : line;
    }

    /** Tells whether there is another token on the given line. */
    public boolean hasMoreOn(int sameLine) {
        return peek() != END && line == sameLine;
    }

    /** Returns the offset in the text of the next token. */
    public int offset() {
        peek();
        return position;
    }

    /** Passes over a piece of ASCII punctuation if it comes next, and tells whether it did. */
    public boolean accept(String symbol) {
        peek();
        boolean found = isAt(symbol);
        advance(found ? symbol.length() : 0);
        return found;
    }

    public void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    /** Returns the run of allowed bytes, up to white space, that must come next; {@code what} names it otherwise. */
    public String word(IntPredicate allowed, String what) {
        int start = offset();
        while (text.at(position) > ' ' && text.spaceAt(position) == 0 && allowed.test(text.at(position))) {
            advance(1);
        }
        if (position == start) {
            throw expected(what);
        }
        return text.slice(start, position);
    }

    /** Returns what stands between the next byte and its twin. A backslash shields the byte after it, and is kept. */
    public String quoted() {
        int quote = peek();
        int opened = line;
        int start = ++position;
        while (text.at(position) != quote) {
            if (text.at(position) == END) {
                throw new Malformed(opened, "a quotation mark is never closed");
            }
            advance(text.at(position) == '\\' && text.at(position + 1) != END ? 2 : 1);
        }
        return text.slice(start, position++);
    }

    /** Raw: returns everything up to a closing mark, and passes over the mark. */
    public String rawUntil(String mark) {
        int opened = line;
        int start = position;
        while (!isAt(mark)) {
            if (text.at(position) == END) {
                throw new Malformed(opened, "the file ends before the closing " + mark);
            }
            advance(1);
        }
        advance(mark.length());
        return text.slice(start, position - mark.length());
    }

    /** Raw: returns the next few bytes without passing over them. */
    public String rawAhead(int length) {
        return text.slice(position, position + length);
    }

    /** Raw: passes over what is left of this line. */
    public void skipLine() {
        while (text.at(position) != END && text.at(position) != '\n' && text.at(position) != '\r') {
            position++;
        }
    }

    /** Returns the fault that the next token is not what the format needs here. */
    public Malformed expected(String what) {
        String found = peek() == END
                ? "but the file ends"
                : "found " + Malformed.quote(rawAhead(24).split("\\s", 2)[0]);
        return new Malformed(line(), "expected " + what + ", " + found);
    }

    private boolean skipComment() {
        for (String mark : comments) {
            if (isAt(mark)) {
                position += mark.length();
                if (mark.equals("/*")) {
                    rawUntil("*/");
                } else {
                    skipLine();
                }
                return true;
            }
        }
        return false;
    }

    private boolean isAt(String symbol) {
        for (int i = 0; i < symbol.length(); i++) {
            if (text.at(position + i) != symbol.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private void advance(int count) {
        for (int i = 0; i < count; i++) {
            if (position % 4096 == 0) {
                Cancellation.check();
            }
            line += text.endsLine(position++) ? 1 : 0;
        }
    }
}
