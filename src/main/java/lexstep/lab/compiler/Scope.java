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
    /** The most slots that a function's variables take. */
    static final int MOST_SLOTS = 4096;

    private static final Map<String, String> MISSING = missing();

    private final Map<String, CompiledFunction> functions;
    private final Deque<Map<String, Meaning>> blocks = new ArrayDeque<>(List.of(new HashMap<>()));
    /** The first call of each function, which must turn out to be defined. */
    final Map<CompiledFunction, Token> calls = new LinkedHashMap<>();

    private int slots;

    sealed interface Meaning {}

    /** A variable; for an array, its type is the pointer to its cells and its length is positive. */
    record Local(CType type, int slot, int length, boolean constant) implements Meaning {}

    record Known(CType type, long value) implements Meaning {}

    record Alias(CType type) implements Meaning {}

    Scope(Map<String, CompiledFunction> functions) {
        this.functions = functions;
    }

    private static Map<String, String> missing() {
        Map<String, String> reasons = new HashMap<>();
        for (String barrier : List.of("__syncthreads", "__syncwarp", "barrier")) {
            reasons.put(
                    barrier,
                    "waits for one block only, and a graph may need many. The only barrier is the gap between two launches.");
        }
        for (String word : List.of(
                "__shared__",
                "float",
                "double",
                "struct",
                "union",
                "goto",
                "sizeof",
                "printf",
                "assert",
                "malloc",
                "template",
                "asm")) {
            reasons.put(
                    word, "is not part of the lab's C, which has integers, arrays, pointers, functions and atomics.");
        }
        reasons.put("NULL", "would be 0, which is a set. Write NIL for no set.");
        return reasons;
    }

    static SourceError unknown(Token name, String otherwise) {
        return name.error(name.quoted() + " " + MISSING.getOrDefault(name.text(), otherwise));
    }

    Optional<Meaning> find(String name) {
        return blocks.stream()
                .flatMap(block -> Stream.ofNullable(block.get(name)))
                .findFirst();
    }

    Optional<CompiledFunction> function(String name) {
        return Optional.ofNullable(functions.get(name));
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
