package lexstep.lab.compiler;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the names mean at one place of the source. */
final class Scope {
    /** The variables of one function may take so many slots, of which each holds one number or pointer. */
    static final int MOST_SLOTS = 4096;

    private final Map<String, CompiledFunction> functions;
    private final Deque<Map<String, Meaning>> blocks = new ArrayDeque<>(List.of(new HashMap<>()));
    /** The first call of each function, which must turn out to be defined. */
    final Map<CompiledFunction, Token> calls = new LinkedHashMap<>();

    /** Whether it is a mistake to write to something that is const. */
    final boolean enforcesConst;

    /** Whether the expression that is being compiled is an argument of printf or assert. */
    boolean allowsStrings;

    /** The name of the function that is being compiled, which is what {@code __func__} stands for. */
    String functionName = "";

    /** For each piece of host code that was passed over, by its name: why it does not compile as device code. */
    private final Map<String, SourceError> passedOver = new HashMap<>();

    private int slots;

    sealed interface Meaning {}

    /** A variable. The type of an array is the pointer to its cells, and only an array has a length above 0. */
    record Local(CType type, int slot, int length, boolean constant) implements Meaning {
        boolean isArray() {
            return length > 0;
        }
    }

    /** Another name for a cell. Its slot holds a pointer to that cell. */
    record Reference(CType pointer, int slot) implements Meaning {}

    /** A constant whose value the compiler knows. */
    record Known(CType type, long value) implements Meaning {}

    /** A name for a type. */
    record Alias(CType type) implements Meaning {}

    Scope(Map<String, CompiledFunction> functions, boolean enforcesConst) {
        this.enforcesConst = enforcesConst;
        this.functions = functions;
    }

    /** Returns the error for a name that means nothing here. The given words follow the name, unless more is known. */
    SourceError unknown(Token name, String otherwise) {
        return mistakeIn(name)
                .or(() -> Unsupported.refusal(name))
                .or(() -> Lexer.stray(name))
                .orElseGet(() -> name.error(name.quoted() + " " + otherwise));
    }

    /** Returns why the declaration of a name was passed over, if it was. */
    Optional<SourceError> mistakeIn(Token name) {
        return Optional.ofNullable(passedOver.get(unqualified(name.text())));
    }

    /** Forgets the blocks of a declaration that did not compile, and keeps its mistake. */
    void abandonDeclaration(Token name, SourceError mistake) {
        passedOver.put(name.text(), mistake);
        while (blocks.size() > 1) {
            close();
        }
        slots = 0;
        allowsStrings = false;
    }

    /** Returns a name without its namespace or enum. The lab keeps the names of all of these together. */
    static String unqualified(String name) {
        return name.substring(name.lastIndexOf(':') + 1);
    }

    Optional<Meaning> find(String name) {
        if (name.contains(CppNotation.QUALIFIER)) {
            // No local variable can hide a name such as limits::N.
            return Optional.ofNullable(blocks.getLast().get(unqualified(name)));
        }
        return blocks.stream()
                .flatMap(block -> Stream.ofNullable(block.get(name)))
                .findFirst();
    }

    Optional<CompiledFunction> function(String name) {
        return Optional.ofNullable(functions.get(unqualified(name)));
    }

    void declare(Token name, Meaning meaning) {
        if (blocks.getFirst().put(name.text(), meaning) != null) {
            throw name.error(name.quoted() + " is declared twice.");
        }
    }

    /** Returns the first of some fresh slots. */
    int reserve(Token place, long count) {
        if (count < 1 || count > MOST_SLOTS - slots) {
            throw place.error("A function's variables may take from 1 to " + MOST_SLOTS + " cells.");
        }
        slots += (int) count;
        return slots - (int) count;
    }

    void open() {
        blocks.push(new HashMap<>());
    }

    void close() {
        blocks.pop();
    }

    /** Returns how many slots the function has used, and frees them for the next. */
    int takeSlots() {
        int used = slots;
        slots = 0;
        return used;
    }
}
