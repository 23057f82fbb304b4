package lexstep.lab.compiler;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.Operands.Operand;

/** Compiles expressions, by recursive descent from the comma down to a name or a number. */
final class ExpressionCompiler {
    private static final Set<String> PREFIXES = Set.of("-", "+", "~", "!", "*", "&", "++", "--");
    private static final Set<String> NAMED_CASTS = Set.of("static_cast", "reinterpret_cast", "const_cast");

    /** The precedences of {@code ||} and {@code &&}, which are lower than that of any {@link Operator}. */
    private static final int OR = 1;

    private static final int AND = 2;

    private final TokenReader tokens;
    private final Scope scope;
    private final Assembler code;
    private final Operands operands;
    private final TypeReader types;

    ExpressionCompiler(TokenReader tokens, Scope scope, Assembler code) {
        this.tokens = tokens;
        this.scope = scope;
        this.code = code;
        operands = new Operands(code, scope);
        types = new TypeReader(tokens, scope);
    }

    Operand expression() {
        Operand last = assignment();
        while (tokens.accept(",")) {
            discard(last);
            last = assignment();
        }
        return last;
    }

    void discard(Operand operand) {
        operands.push(operand);
        code.emit(Op.DROP);
    }

    /** Reads an expression whose value is known at once, and emits nothing. */
    long constant() {
        return typedConstant().value();
    }

    Scope.Known typedConstant() {
        Token first = tokens.peek();
        int start = code.label();
        NumberType type = operands.number(conditional());
        if (!code.isOneConstantFrom(start)) {
            throw first.error("Expected a constant here, whose value is known before the kernel runs.");
        }
        return new Scope.Known(CType.of(type), code.takeConstant());
    }

    /** Compiles one value in round brackets or in braces. Empty ones stand for 0. */
    Operand inBrackets() {
        Token opening = tokens.next();
        String closing = opening.is("{") ? "}" : ")";
        Operand value = tokens.peek().is(closing) ? push(new Scope.Known(CType.ZERO, 0), opening) : assignment();
        tokens.expect(closing);
        return value;
    }

    Operand assignment() {
        return tokens.nested(() -> {
            int start = code.size();
            Operand target = conditional();
            Token sign = tokens.peek();
            if (tokens.accept("=")) {
                return operands.store(target, rightSide(start), sign);
            }
            Optional<Operator> operator =
                    sign.text().endsWith("=") ? Operator.of(sign.text().replaceFirst("=$", "")) : Optional.empty();
            if (operator.isEmpty()) {
                return target;
            }
            tokens.next();
            operands.fetch(target);
            return operands.store(
                    target, operands.compute(operator.get(), target.type(), rightSide(start), sign), sign);
        });
    }

    /**
     * Pushes the right side of an assignment, whose left side has been compiled from the given instruction on. C++17
     * evaluates the right side first. That shows only if a side changes something, and then the code of the right side is
     * moved to the front. Plain reads keep their order, as they may in any compiler.
     */
    private CType rightSide(int leftStart) {
        int rightStart = code.size();
        Operand right = assignment();
        CType type = operands.value(right);
        boolean orderShows =
                rightStart > leftStart && code.hasEffectsFrom(leftStart) && !code.isOneConstantFrom(rightStart);
        if (orderShows) {
            Operand kept = operands.setAside(type, right.token());
            code.swap(leftStart, rightStart);
            operands.push(kept);
        }
        return type;
    }

    private Operand conditional() {
        Operand condition = binary(OR);
        Token sign = tokens.peek();
        if (!tokens.accept("?")) {
            return condition;
        }
        operands.value(condition);
        if (code.endsInConstants(1)) {
            return decided(code.takeConstant() != 0, sign);
        }
        int otherwise = code.jump(Op.JUMP_IF_ZERO);
        CType first = operands.push(expression());
        int end = code.jump(Op.JUMP);
        tokens.expect(":");
        code.land(otherwise);
        CType second = operands.push(assignment());
        code.land(end);
        return common(first.stored().equals(second.stored()) ? second : first, second, sign);
    }

    /** Keeps only the chosen branch of a condition that is constant, so that the whole can be a constant too. */
    private Operand decided(boolean takesFirst, Token sign) {
        int start = code.size();
        CType first = operands.push(expression());
        if (!takesFirst) {
            code.cut(start);
        }
        tokens.expect(":");
        int middle = code.size();
        CType second = operands.push(assignment());
        if (takesFirst) {
            code.cut(middle);
        }
        return common(first, second, sign);
    }

    /** Converts the value of either branch of a condition to the type that suits both. */
    private Operand common(CType first, CType second, Token sign) {
        if (first.equals(second)) {
            return Operand.pushed(first.stored(), sign);
        }
        if (first.isPointer() || second.isPointer()) {
            boolean secondDecides = second.pointsToConst() || !first.isPointer();
            Operands.require(secondDecides ? second : first, secondDecides ? first : second, sign);
            return Operand.pushed(secondDecides ? second : first, sign);
        }
        Operands.require(second, first, sign);
        NumberType type = first.number().with(second.number());
        code.convert(type);
        return Operand.pushed(CType.of(type), sign);
    }

    private Operand binary(int lowest) {
        Operand left = unary();
        while (precedence(tokens.peek()) >= lowest) {
            Token sign = tokens.next();
            CType type = operands.value(left);
            if (precedence(sign) <= AND) {
                type = shortCircuit(sign);
            } else {
                type = operands.compute(
                        Operator.of(sign.text()).orElseThrow(),
                        type,
                        operands.value(binary(precedence(sign) + 1)),
                        sign);
            }
            left = Operand.pushed(type, left.token());
        }
        return left;
    }

    private static int precedence(Token sign) {
        return switch (sign.text()) {
            case "||" -> OR;
            case "&&" -> AND;
            default -> Operator.of(sign.text()).map(Operator::precedence).orElse(0);
        };
    }

    private CType shortCircuit(Token sign) {
        boolean and = sign.is("&&");
        if (code.endsInConstants(1)) {
            boolean decided = (code.takeConstant() == 0) == and;
            int start = code.size();
            operands.value(binary(precedence(sign) + 1));
            if (decided) {
                code.cut(start);
                code.emit(Op.CONSTANT, and ? 0 : 1);
            }
        } else {
            code.emit(Op.DUPLICATE);
            int end = code.jump(and ? Op.JUMP_IF_ZERO : Op.JUMP_UNLESS_ZERO);
            code.emit(Op.DROP);
            operands.value(binary(precedence(sign) + 1));
            code.land(end);
        }
        code.convert(NumberType.BOOL);
        return CType.of(NumberType.BOOL);
    }

    private Operand unary() {
        Token sign = tokens.peek();
        if (types.isInBrackets()) {
            tokens.next();
            CType type = types.typeName();
            tokens.expect(")");
            return cast(type, tokens.nested(this::unary));
        }
        if (tokens.accept("sizeof")) {
            return push(new Scope.Known(CType.of(NumberType.UNSIGNED_LONG), size()), sign);
        }
        if (!PREFIXES.contains(sign.text())) {
            return postfix(primary());
        }
        tokens.next();
        Operand operand = tokens.nested(this::unary);
        return switch (sign.text()) {
            case "*" -> dereference(operand, sign);
            case "&" -> operands.address(operand);
            case "++", "--" -> count(operand, sign);
            case "-" -> withConstant(CType.of(operands.number(operand)), Operator.TIMES, -1, sign);
            case "+" -> withConstant(CType.of(operands.number(operand)), Operator.PLUS, 0, sign);
            case "~" -> withConstant(CType.of(operands.number(operand)), Operator.XOR, -1, sign);
            default -> withConstant(CType.of(operands.value(operand).held()), Operator.EQUAL, 0, sign);
        };
    }

    /** The token of the cell that is returned spells out the whole of it, such as "*flag". */
    private Operand dereference(Operand pointer, Token star) {
        Token place = pointer.token();
        Operands.cell(operands.value(pointer), place);
        return Operands.cell(
                pointer.type(), place.withText(tokens.writtenFrom(star).orElse("*" + place.text())));
    }

    private Operand withConstant(CType type, Operator operator, int constant, Token sign) {
        code.emit(Op.CONSTANT, constant);
        return Operand.pushed(operands.compute(operator, type, CType.INT, sign), sign);
    }

    private Operand count(Operand target, Token sign) {
        operands.fetch(target);
        Operator operator = sign.is("++") ? Operator.PLUS : Operator.MINUS;
        return operands.store(
                target, withConstant(target.type(), operator, 1, sign).type(), sign);
    }

    private Operand cast(CType type, Operand operand) {
        if (type.equals(CType.VOID)) {
            operands.push(operand);
        } else {
            operands.cast(type, operands.push(operand), operand.token());
        }
        return Operand.pushed(type, operand.token());
    }

    /** Reads the operand of {@code sizeof}, which is not evaluated, and returns its size in bytes. */
    private long size() {
        if (types.isInBrackets()) {
            tokens.next();
            CType type = types.typeName();
            tokens.expect(")");
            return type.held().bytes();
        }
        int start = code.label();
        Operand operand = tokens.nested(this::unary);
        List<Instruction> unused = code.cut(start);
        // The name of an array compiles to its length and an ADDRESS.
        boolean isArray = unused.size() == 2 && unused.get(1).op() == Op.ADDRESS && !operand.cell();
        return isArray
                ? unused.get(0).operand() * operand.type().number().bytes()
                : operand.type().held().bytes();
    }

    private Operand postfix(Operand first) {
        Operand operand = first;
        while (true) {
            Token sign = tokens.peek();
            if (tokens.accept("[")) {
                if (operand.cell()) {
                    throw sign.error("An array takes one index. A matrix goes row by row, as in Adj[x * N + y].");
                }
                operand = indexed(operand);
            } else if (tokens.accept("++") || tokens.accept("--")) {
                CType type = count(operand, sign).type();
                CType undone = withConstant(type, sign.is("++") ? Operator.MINUS : Operator.PLUS, 1, sign)
                        .type();
                operands.convert(type, undone, sign);
                operand = Operand.pushed(type, sign);
            } else {
                return operand;
            }
        }
    }

    /** The token of the cell that is returned spells out the whole of it, such as "label[x]", for messages and for Cost. */
    private Operand indexed(Operand array) {
        Token bracket = tokens.peek(-1);
        Token name = array.token();
        CType pointer = operands.value(array);
        Operands.cell(pointer, name);
        operands.number(expression());
        tokens.expect("]");
        code.emit(Op.OFFSET, 1);
        String written = name.text() + tokens.writtenFrom(bracket).orElse("[…]");
        return Operands.cell(pointer, name.withText(written));
    }

    private Operand primary() {
        Token token = tokens.peek();
        code.at(token);
        if (token.isString() || token.is("__func__")) {
            return string(token);
        }
        if (types.isFunctionalCast()) {
            CType type = types.specified().type();
            return cast(type, inBrackets());
        }
        tokens.next();
        if (token.is("(")) {
            Operand inner = expression();
            tokens.expect(")");
            return inner;
        }
        if (token.isNumber() || token.isCharacter()) {
            return push(token.isNumber() ? Literals.number(token) : Literals.character(token), token);
        }
        if (token.is("[")) {
            throw token.error("A lambda is left out of the lab. Write a __device__ function.");
        }
        if (!token.isWord()) {
            throw Lexer.stray(token).orElseGet(() -> token.error("Expected a value, not " + token.quoted() + "."));
        }
        if (NAMED_CASTS.contains(token.text())) {
            return namedCast(token);
        }
        return tokens.accept("(")
                ? new CallCompiler(tokens, scope, code, this::assignment).call(token)
                : new NameCompiler(tokens, scope, code).name(token);
    }

    private Operand namedCast(Token keyword) {
        tokens.expect("<");
        CType type = types.typeName();
        tokens.expect(">");
        tokens.expect("(");
        Operand operand = expression();
        tokens.expect(")");
        if (operand.type().pointsToConst() && type.isPointer() && !type.pointsToConst() && !keyword.is("const_cast")) {
            throw keyword.error(keyword.quoted() + " cannot take away a const.");
        }
        return cast(type, operand);
    }

    private Operand string(Token first) {
        if (!scope.allowsStrings) {
            throw first.error("In the lab, a string can stand only in a printf or an assert.");
        }
        code.emit(Op.STRING, 0, tokens.accept("__func__") ? scope.functionName : tokens.string());
        return Operand.pushed(CType.INT, first);
    }

    private Operand push(Scope.Known constant, Token place) {
        code.emit(Op.CONSTANT, constant.value());
        return Operand.pushed(constant.type(), place);
    }
}
