package lexstep.lab.compiler;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the type at the start of a declaration or in a cast. */
record TypeReader(TokenReader tokens, Scope scope) {
    private static final Set<String> QUALIFIERS = Set.of(
            "const",
            "constexpr",
            "volatile",
            "static",
            "inline",
            "register",
            "__launch_bounds__",
            "restrict",
            "extern",
            "\"C\"",
            "__restrict__",
            "__restrict",
            "__global",
            "__global__",
            "__device__",
            "__host__",
            "__constant__",
            "__forceinline__",
            "__inline__",
            "__noinline__");
    private static final Set<String> PARTS = Set.of("signed", "unsigned", "char", "short", "int", "long", "auto");
    private static final Map<String, NumberType> NAMED = Map.ofEntries(
            Map.entry("void", NumberType.VOID),
            Map.entry("bool", NumberType.BOOL),
            Map.entry("_Bool", NumberType.BOOL),
            Map.entry("uchar", NumberType.UNSIGNED_CHAR),
            Map.entry("uint8_t", NumberType.UNSIGNED_CHAR),
            Map.entry("int8_t", NumberType.CHAR),
            Map.entry("int16_t", NumberType.SHORT),
            Map.entry("uint16_t", NumberType.UNSIGNED_SHORT),
            Map.entry("ushort", NumberType.UNSIGNED_SHORT),
            Map.entry("ptrdiff_t", NumberType.LONG),
            Map.entry("uint", NumberType.UNSIGNED),
            Map.entry("uint32_t", NumberType.UNSIGNED),
            Map.entry("int32_t", NumberType.INT),
            Map.entry("size_t", NumberType.UNSIGNED_LONG),
            Map.entry("uint64_t", NumberType.UNSIGNED_LONG),
            Map.entry("int64_t", NumberType.LONG));

    /** A type before any star, with the words that qualify it. */
    record Specified(CType type, Set<String> words) {
        /** Tells whether the type is to be taken from the variable's first value. */
        boolean isAuto() {
            return words.contains("auto")
                    && Collections.disjoint(words, Set.of("char", "short", "int", "long", "unsigned"));
        }

        boolean isConstant() {
            return words.contains("const") || words.contains("constexpr");
        }
    }

    boolean begins(Token token) {
        return QUALIFIERS.contains(token.text())
                || PARTS.contains(token.text())
                || named(token).isPresent();
    }

    /** Tells whether a type in brackets comes next, as in the cast {@code (int) x}. */
    boolean isInBrackets() {
        return tokens.peek().is("(")
                && begins(tokens.peek(1))
                && !tokens.peek(2).is("(")
                && !tokens.peek(2).is("{");
    }

    /** Tells whether a cast that looks like a call comes next, as in {@code int(x)}. */
    boolean isFunctionalCast() {
        boolean isType =
                PARTS.contains(tokens.peek().text()) || named(tokens.peek()).isPresent();
        return isType && (tokens.peek(1).is("(") || tokens.peek(1).is("{"));
    }

    Specified specified() {
        Set<String> words = new HashSet<>();
        Optional<CType> named = Optional.empty();
        while (begins(tokens.peek())) {
            Token word = tokens.next();
            named = named.or(() -> named(word));
            words.add(word.text());
            if (word.is("__launch_bounds__")) {
                tokens.expect("(");
                tokens.balancedUpTo(Set.of(")"));
                tokens.expect(")");
            }
        }
        if (named.isEmpty() && Collections.disjoint(words, PARTS)) {
            throw scope.unknown(tokens.peek(), "is no type: expected one such as int, Ints or Bytes.");
        }
        if (tokens.peek(1).isWord() && !words.contains("__global__")) {
            // A word such as __shared__ may stand between the type and the name.
            Unsupported.refusal(tokens.peek()).ifPresent(refusal -> {
                throw refusal;
            });
        }
        return new Specified(named.orElseGet(() -> CType.of(composed(words))), words);
    }

    /** Reads a type that is not followed by a name, as in a cast. */
    CType typeName() {
        return declarator(specified()).type();
    }

    /** Reads what follows the type in a declaration, which must have a name. */
    Declarator named(Specified specified) {
        Declarator declared = declarator(specified);
        if (!declared.name().isWord()) {
            throw Lexer.stray(declared.name())
                    .orElseGet(() -> declared.name()
                            .error("Expected a name, not " + declared.name().quoted() + "."));
        }
        return declared;
    }

    /** Reads any star or ampersand after a type, and then the name. If there is no name, the next token stands for it. */
    Declarator declarator(Specified specified) {
        CType type = specified.type();
        boolean constant = specified.isConstant();
        while (tokens.peek().is("*") || QUALIFIERS.contains(tokens.peek().text())) {
            Token word = tokens.next();
            if (word.is("*")) {
                // A const before the star belongs to the cells, and one after it to the pointer.
                type = pointerTo(type, constant, word);
                constant = false;
            }
            constant |= word.is("const");
        }
        boolean reference = tokens.accept("&") || tokens.accept("&&");
        return new Declarator(tokens.peek().isWord() ? tokens.next() : tokens.peek(), type, constant, reference);
    }

    static CType pointerTo(CType type, boolean constant, Token place) {
        if (type.isPointer() || type.equals(CType.VOID)) {
            throw place.error("In the lab, a pointer, a reference or an array can only lead to numbers.");
        }
        CType pointer = CType.pointerTo(type.number());
        return constant ? pointer.withConstCells() : pointer;
    }

    private Optional<CType> named(Token word) {
        Optional<Scope.Meaning> own = scope.find(word.text());
        if (own.isPresent()) {
            return own.get() instanceof Scope.Alias alias ? Optional.of(alias.type()) : Optional.empty();
        }
        return Optional.ofNullable(NAMED.get(word.text())).map(CType::of);
    }

    private static NumberType composed(Set<String> words) {
        boolean unsigned = words.contains("unsigned");
        if (words.contains("char")) {
            return unsigned ? NumberType.UNSIGNED_CHAR : NumberType.CHAR;
        }
        if (words.contains("short")) {
            return unsigned ? NumberType.UNSIGNED_SHORT : NumberType.SHORT;
        }
        if (words.contains("long")) {
            return unsigned ? NumberType.UNSIGNED_LONG : NumberType.LONG;
        }
        return unsigned ? NumberType.UNSIGNED : NumberType.INT;
    }
}
