package lexstep.lab.compiler;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Recognises the parts of a file that run on the host, such as {@code main}. LexStep is the host, so it needs none. */
final class HostCode {
    private static final Set<String> DEVICE_WORDS = Set.of("__global__", "__device__", "__constant__", "__shared__");
    private static final Set<String> OPENING = Set.of("(", "{");
    private static final Set<String> CLOSING = Set.of(")", "}");

    private final TokenReader tokens;
    private final boolean hasMain;

    /** Takes a reader that stands at the start of the file. */
    HostCode(TokenReader tokens) {
        this.tokens = tokens;
        hasMain = IntStream.iterate(0, ahead -> !tokens.peek(ahead).isEnd(), ahead -> ahead + 1)
                .anyMatch(ahead ->
                        tokens.peek(ahead).is("main") && tokens.peek(ahead + 1).is("("));
    }

    /**
     * Moves past the declaration that begins at a position, if it can be the host's. Any function that is not marked for
     * the device can be, and so can types and variables in a file that has a {@code main}.
     *
     * @return the name that it declares, or nothing if it is not the host's
     */
    Optional<Token> passOver(int start) {
        tokens.restartAt(start);
        List<Token> head = tokens.balancedUpTo(Set.of("(", "{", ";", "="));
        boolean isFunction = tokens.peek().is("(") && head.size() > 1;
        boolean forDevice = head.stream()
                .anyMatch(word -> DEVICE_WORDS.contains(word.text())
                        || KernelProgram.KERNELS.contains(word.text())
                        || KernelProgram.HELPERS.contains(word.text()));
        if (head.isEmpty() || forDevice || !(isFunction || hasMain) || !skipRest()) {
            return Optional.empty();
        }
        return Optional.of(head.get(head.size() - 1));
    }

    /** Moves past the next semicolon or closing brace outside all brackets. No kernel may be lost on the way. */
    private boolean skipRest() {
        int depth = 0;
        while (!tokens.peek().isEnd() && !tokens.peek().is("__global__") && depth >= 0) {
            Token token = tokens.next();
            depth += OPENING.contains(token.text()) ? 1 : 0;
            depth -= CLOSING.contains(token.text()) ? 1 : 0;
            if (depth == 0 && (token.is(";") || token.is("}"))) {
                return true;
            }
        }
        return false;
    }
}
