package lexstep.lab.compiler;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** A parser's place among the tokens. */
final class TokenReader {
    /** Brackets, statements and macros may be nested so deep, which keeps the compiler within its own stack. */
    static final int DEEPEST = 100;

    private final List<Token> tokens;
    private final Token end;
    private final List<String> lines;
    private int position;
    private int depth;

    /** Reads tokens that are no whole file. If there are none, errors point at the given one. */
    TokenReader(List<Token> tokens, Token fallback) {
        this(tokens, fallback, List.of());
    }

    /** Reads the tokens of a file, which has the given lines. */
    TokenReader(List<Token> tokens, Token fallback, List<String> lines) {
        this.tokens = tokens;
        this.lines = lines;
        end = new Token("", 0, 0, 0).at(tokens.isEmpty() ? fallback : tokens.get(tokens.size() - 1));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        int index = position + ahead;
        return index >= 0 && index < tokens.size() ? tokens.get(index) : end;
    }

    Token next() {
        position++;
        return peek(-1);
    }

    boolean accept(String text) {
        boolean there = peek().is(text);
        position += there ? 1 : 0;
        return there;
    }

    void expect(String text) {
        if (!accept(text)) {
            Optional<SourceError> stray = Lexer.stray(peek());
            if (stray.isPresent()) {
                throw stray.get();
            }
            // If something is missing at the end of a line, the error points to that line and not to the next.
            Token place = position > 0 && peek(-1).line() < peek().line() ? peek(-1) : peek();
            throw place.error("Expected '" + text + "' before " + peek().quoted() + ".");
        }
    }

    Token word() {
        if (!peek().isWord()) {
            throw peek().error("Expected a name, not " + peek().quoted() + ".");
        }
        return next();
    }

    /** Reads items with commas between them, and the bracket that closes them. */
    void eachUntil(String closing, Runnable item) {
        if (!accept(closing)) {
            do {
                item.run();
            } while (accept(",") && !(closing.equals("}") && peek().is("}")));
            expect(closing);
        }
    }

    /** Moves on to the next of the given stops that is outside all round brackets, and returns the tokens on the way. */
    List<Token> balancedUpTo(Set<String> stops) {
        int start = position;
        for (int open = 0; !peek().isEnd() && (open > 0 || !stops.contains(peek().text())); position++) {
            open += peek().is("(") ? 1 : peek().is(")") ? -1 : 0;
        }
        return tokens.subList(Math.min(start, tokens.size()), Math.min(position, tokens.size()));
    }

    List<Token> rest() {
        return balancedUpTo(Set.of());
    }

    /** Reads the strings that stand side by side here, which C joins into one. */
    String string() {
        StringBuilder joined = new StringBuilder();
        while (peek().isString()) {
            joined.append(Literals.text(next()));
        }
        return joined.toString();
    }

    /**
     * Returns the source's own text from a bracket to the token that was read last. There is none if they are on different
     * lines, or if a macro has put them there.
     */
    Optional<String> writtenFrom(Token bracket) {
        Token last = peek(-1);
        if (bracket.line() != last.line()
                || bracket.column() >= last.column()
                || !isWritten(bracket)
                || !isWritten(last)) {
            return Optional.empty();
        }
        return Optional.of(lines.get(last.line() - 1).substring(bracket.column() - 1, last.column()));
    }

    private boolean isWritten(Token token) {
        return token.line() <= lines.size() && lines.get(token.line() - 1).startsWith(token.text(), token.column() - 1);
    }

    int position() {
        return position;
    }

    void moveTo(int other) {
        position = other;
    }

    /** Goes back to the start of a declaration, after a mistake has cut the reading of it short. */
    void restartAt(int start) {
        position = start;
        depth = 0;
    }

    /** Parses something that lies one level deeper. */
    <T> T nested(Supplier<T> parse) {
        if (++depth > DEEPEST) {
            throw peek().error("This is nested more than " + DEEPEST + " levels deep.");
        }
        T parsed = parse.get();
        depth--;
        return parsed;
    }
}
