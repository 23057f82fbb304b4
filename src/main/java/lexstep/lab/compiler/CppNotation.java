package lexstep.lab.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rewrites the notations that C++ has added to C, so that the compiler need not expect them before every name. */
final class CppNotation {
    /** This stands between a namespace or an enum and one of its names. */
    static final String QUALIFIER = "::";

    private final TokenReader tokens;
    private final List<Token> done = new ArrayList<>();
    /** The namespaces and the enums that the source has declared so far. */
    private final Set<String> groups = new HashSet<>();

    private CppNotation(List<Token> source) {
        tokens = new TokenReader(source, new Token("", 1, 1, 0));
    }

    /**
     * Drops attributes such as {@code [[maybe_unused]]}, makes {@code min} of {@code std::min} and {@code enum} of
     * {@code enum class}, and makes one token of a name that is qualified by the source's own namespace or enum.
     */
    static List<Token> simplified(List<Token> source) {
        CppNotation notation = new CppNotation(source);
        while (!notation.tokens.peek().isEnd()) {
            notation.rewrite(notation.tokens.next());
        }
        return notation.done;
    }

    private void rewrite(Token token) {
        if (token.is("[") && tokens.peek().is("[")) {
            tokens.balancedUpTo(Set.of("]"));
            tokens.accept("]");
            tokens.accept("]");
        } else if (token.is("namespace") || token.is("enum")) {
            done.add(token);
            tokens.accept("class");
            tokens.accept("struct");
            // Neither "using namespace std;" nor another name for a namespace declares one.
            if (tokens.peek(1).is("{") || tokens.peek(1).is(":")) {
                groups.add(tokens.peek().text());
            }
        } else if (token.is(QUALIFIER) && tokens.peek().isWord()) {
            qualify(tokens.next());
        } else if (!(token.is("std") && tokens.peek().is(QUALIFIER))) {
            done.add(token);
        }
    }

    private void qualify(Token name) {
        int last = done.size() - 1;
        if (last >= 0 && groups.contains(Scope.unqualified(done.get(last).text()))) {
            Token group = done.remove(last);
            done.add(name.withText(group.text() + QUALIFIER + name.text()));
        } else {
            done.add(name);
        }
    }
}
