package lexstep.lab.compiler;

import java.util.Optional;
import java.util.Set;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.Operands.Operand;

/** Compiles declarations: of variables, references, arrays, constants, enums and names of types. */
record VariableCompiler(TokenReader tokens, Scope scope, Assembler code) {
    private ExpressionCompiler expressions() {
        return new ExpressionCompiler(tokens, scope, code);
    }

    private TypeReader types() {
        return new TypeReader(tokens, scope);
    }

    private Operands operands() {
        return new Operands(code, scope);
    }

    /** Compiles a declaration that makes no variable, such as a {@code typedef}, and tells whether there was one. */
    boolean definition() {
        if (tokens.accept("typedef")) {
            Declarator alias = types().declarator(types().specified());
            // The lab knows some names, such as uint, that a source may well define for itself.
            scope.declare(alias.name().isWord() ? alias.name() : tokens.peek(-1), new Scope.Alias(alias.type()));
        } else if (tokens.accept("using")) {
            using();
        } else if (tokens.accept("enum")) {
            enumerate();
        } else if (tokens.peek().is("static_assert")) {
            staticAssert();
        } else {
            return false;
        }
        tokens.expect(";");
        return true;
    }

    /** Only {@code using Name = type} has an effect, because the lab has no namespaces. */
    private void using() {
        if (tokens.peek(1).is("=")) {
            Token name = tokens.word();
            tokens.next();
            scope.declare(name, new Scope.Alias(types().typeName()));
        } else {
            tokens.accept("namespace");
            tokens.word();
        }
    }

    private void staticAssert() {
        Token keyword = tokens.next();
        tokens.expect("(");
        boolean holds = expressions().constant() != 0;
        String message = tokens.accept(",") ? " " + tokens.string() : "";
        tokens.expect(")");
        if (!holds) {
            throw keyword.error("This static_assert does not hold." + message);
        }
    }

    private void enumerate() {
        Optional<Token> typeName = tokens.peek().isWord() ? Optional.of(tokens.next()) : Optional.empty();
        CType type = tokens.accept(":") ? types().typeName() : CType.INT;
        typeName.ifPresent(name -> scope.declare(name, new Scope.Alias(type)));
        tokens.expect("{");
        long[] next = {0};
        tokens.eachUntil("}", () -> {
            Token name = tokens.word();
            long value = tokens.accept("=") ? type.number().wrap(expressions().constant()) : next[0];
            scope.declare(name, new Scope.Known(type, value));
            next[0] = value + 1;
        });
    }

    /** Compiles a declaration of local variables, up to but without its semicolon, and returns the last one's name. */
    Token variables() {
        Token first = tokens.peek();
        TypeReader.Specified specified = types().specified();
        if (specified.words().contains("static") && !specified.isConstant()) {
            throw first.error("A static variable would be shared by all threads. Use one of the arrays.");
        }
        Declarator declared;
        do {
            declared = types().named(specified);
            if (declared.type().equals(CType.VOID)) {
                throw declared.name().error("A variable cannot be void.");
            }

            if (tokens.accept("[")) {
                array(declared);
            } else {
                variable(declared, specified.isAuto());
            }
        } while (tokens.accept(","));
        return declared.name();
    }

    private void variable(Declarator written, boolean auto) {
        Token name = written.name();
        int start = code.label();
        Optional<Operand> value = initialValue();
        if (value.isEmpty()) {
            if (auto || written.reference() || (written.constant() && scope.enforcesConst)) {
                throw name.error(name.quoted() + " must be given its value where it is declared.");
            }
            int slot = scope.reserve(name, 1);
            scope.declare(name, written.in(slot));
            markUnwritten(slot, 1);
            return;
        }
        define(auto ? deduced(written, value.get()) : written, value.get(), start);
    }

    /** Declares a variable with its first value, whose code begins at the given instruction. */
    void define(Declarator declared, Operand value, int start) {
        Token name = declared.name();
        operands().initialise(declared, value);
        boolean isConstantNumber = declared.constant() && !declared.slotType().isPointer();
        if (isConstantNumber && code.isOneConstantFrom(start)) {
            scope.declare(name, new Scope.Known(declared.type(), code.takeConstant()));
            return;
        }
        int slot = scope.reserve(name, 1);
        scope.declare(name, declared.in(slot));
        code.emit(Op.SET, slot);
        code.emit(Op.DROP);
    }

    /** Compiles the value in {@code int x = 1}, {@code int x(1)} or {@code int x{1}}, if there is one. */
    private Optional<Operand> initialValue() {
        boolean assigned = tokens.accept("=");
        if (tokens.peek().is("{") || (!assigned && tokens.peek().is("("))) {
            return Optional.of(expressions().inBrackets());
        }
        return assigned ? Optional.of(expressions().assignment()) : Optional.empty();
    }

    /** Gives an {@code auto} variable the type of its value. A reference to a constant cell is itself constant. */
    static Declarator deduced(Declarator written, Operand value) {
        if (written.reference()) {
            return new Declarator(written.name(), value.type().stored(), written.constant() || value.readOnly(), true);
        }
        if (written.type().isPointer() && !value.type().isPointer()) {
            throw value.token()
                    .error("Expected a pointer here, but this is "
                            + value.type().described() + ".");
        }
        return written.withType(
                written.type().pointsToConst()
                        ? value.type().withConstCells()
                        : value.type().stored());
    }

    private void array(Declarator cells) {
        Token name = cells.name();
        long length = tokens.peek().is("]") ? countValues(name) : expressions().constant();
        tokens.expect("]");
        if (tokens.peek().is("[")) {
            throw tokens.peek().error("An array has one index. Keep a matrix row by row, as in a[x * COLUMNS + y].");
        }
        int first = scope.reserve(name, length);
        scope.declare(name, new Scope.Local(cells.pointerToIt(), first, (int) length, false));
        markUnwritten(first, length);
        if (!tokens.accept("=") && !tokens.peek().is("{")) {
            return;
        }
        code.emit(Op.CONSTANT, length);
        code.emit(Op.CLEAR, first);
        tokens.expect("{");
        int[] filled = {0};
        tokens.eachUntil("}", () -> {
            if (filled[0] == length) {
                throw tokens.peek().error("There are more values than " + name.quoted() + " has cells.");
            }
            operands().valueAs(cells.type(), expressions().assignment());
            code.emit(Op.SET, first + filled[0]++);
            code.emit(Op.DROP);
        });
    }

    /** Looks ahead from the closing bracket of {@code a[] = {4, 5}}, and returns how many values there are. */
    private int countValues(Token name) {
        int bracket = tokens.position();
        tokens.next();
        tokens.accept("=");
        if (!tokens.accept("{")) {
            throw name.error(name.quoted() + " needs a length, or values in braces.");
        }
        int[] count = {0};
        tokens.eachUntil("}", () -> {
            tokens.balancedUpTo(Set.of(",", "}"));
            count[0]++;
        });
        tokens.moveTo(bracket);
        return count[0];
    }

    private void markUnwritten(int first, long slots) {
        code.emit(Op.CONSTANT, slots);
        code.emit(Op.DECLARE, first);
    }
}
