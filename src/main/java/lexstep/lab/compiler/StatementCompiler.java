package lexstep.lab.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.Operands.Operand;

/**
 * Compiles the body of one function. The code keeps the order in which a warp would run it: only the end of a loop,
 * and a switch, jump back.
 */
final class StatementCompiler {
    private final TokenReader tokens;
    private final Scope scope;
    private final CType result;
    private final Assembler code = new Assembler();
    private final Operands operands;
    private final ExpressionCompiler expressions;
    private final VariableCompiler declarations;
    /** For each open loop or switch, innermost first: the jumps that wait for its end, or for its next round. */
    private final Deque<List<Integer>> breaks = new ArrayDeque<>();

    private final Deque<List<Integer>> continues = new ArrayDeque<>();

    StatementCompiler(TokenReader tokens, Scope scope, CType result) {
        this.tokens = tokens;
        this.scope = scope;
        this.result = result;
        operands = new Operands(code, scope);
        expressions = new ExpressionCompiler(tokens, scope, code);
        declarations = new VariableCompiler(tokens, scope, code);
    }

    List<Instruction> body() {
        block(this::statement);
        code.at(tokens.peek(-1));
        code.emit(Op.CONSTANT, 0);
        code.emit(result.equals(CType.VOID) ? Op.RETURN : Op.FALL_OFF);
        return code.cut(0);
    }

    private void block(Runnable item) {
        Token brace = tokens.peek();
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.peek().isEnd() || tokens.peek().is("__global__")) {
                throw brace.error("This brace is never closed.");
            }
            item.run();
        }
    }

    private void scoped(Runnable parse) {
        tokens.nested(() -> {
            scope.open();
            parse.run();
            scope.close();
            return scope;
        });
    }

    private void statement() {
        Token first = tokens.peek();
        if (first.is("{")) {
            scoped(() -> block(this::statement));
            return;
        }
        mark(first);
        switch (first.text()) {
            case "if" -> branch();
            case "while", "for" -> scoped(this::loop);
            case "do" -> doLoop();
            case "switch" -> scoped(this::choice);
            case "break" -> leave(breaks);
            case "continue" -> leave(continues);
            case "return" -> giveBack();
            case "else" -> throw first.error("This else has no if.");
            default -> simple();
        }
    }

    private void mark(Token token) {
        code.at(token);
        code.emit(Op.STATEMENT);
    }

    private void simple() {
        if (tokens.accept(";") || declarations.definition()) {
            return;
        }
        if (beginsDeclaration()) {
            declarations.variables();
        } else {
            expressions.discard(expressions.expression());
        }
        tokens.expect(";");
    }

    private void condition() {
        tokens.next();
        tokens.accept("constexpr");
        tokens.expect("(");
        test();
        tokens.expect(")");
    }

    /** Pushes the value that a branch or a loop tests. C++ lets it declare a variable first, as in {@code if (int s = f())}. */
    private void test() {
        if (!beginsDeclaration()) {
            operands.value(expressions.expression());
            return;
        }
        Token declared = declarations.variables();
        operands.value(
                tokens.accept(";") ? expressions.expression() : new NameCompiler(tokens, scope, code).name(declared));
    }

    private boolean beginsDeclaration() {
        TypeReader types = new TypeReader(tokens, scope);
        return types.begins(tokens.peek()) && !types.isFunctionalCast();
    }

    private void branch() {
        // A variable that the condition declares lasts to the end of the else.
        scope.open();
        condition();
        int skip = code.jump(Op.JUMP_IF_ZERO);
        scoped(this::statement);
        if (tokens.accept("else")) {
            int end = code.jump(Op.JUMP);
            code.land(skip);
            scoped(this::statement);
            skip = end;
        }
        code.land(skip);
        scope.close();
    }

    private void loop() {
        Token keyword = tokens.next();
        boolean counts = keyword.is("for");
        tokens.expect("(");
        if (counts && goesOverARange()) {
            rangeLoop(keyword);
            return;
        }
        if (counts) {
            simple();
        }
        int top = code.label();
        breaks.push(new ArrayList<>());
        if (!counts || !tokens.peek().is(";")) {
            test();
            breaks.getFirst().add(code.jump(Op.JUMP_IF_ZERO));
        }
        int step = tokens.position() + 1;
        if (counts) {
            tokens.expect(";");
            tokens.balancedUpTo(Set.of(")", "{", ";"));
        }
        tokens.expect(")");
        round(keyword);
        if (counts) {
            stepAt(step);
        }
        code.emit(Op.JUMP, top);
        breaks.pop().forEach(code::land);
    }

    private boolean goesOverARange() {
        int start = tokens.position();
        tokens.balancedUpTo(Set.of(":", ";", "=", ")"));
        boolean range = tokens.peek().is(":");
        tokens.moveTo(start);
        return range && beginsDeclaration();
    }

    /** Compiles {@code for (int v : array)} as a loop over a hidden index. */
    private void rangeLoop(Token keyword) {
        TypeReader types = new TypeReader(tokens, scope);
        TypeReader.Specified specified = types.specified();
        Declarator element = types.named(specified);
        tokens.expect(":");
        Token name = tokens.next();
        if (!(scope.find(name.text()).orElse(null) instanceof Scope.Local array) || !array.isArray()) {
            throw name.error("In the lab, a for can range only over a local array, since only that has a length.");
        }
        tokens.expect(")");
        code.emit(Op.CONSTANT, 0);
        Operand index = operands.setAside(CType.INT, keyword);
        int top = code.label();
        operands.push(index);
        code.emit(Op.CONSTANT, array.length());
        code.compute(Operator.LESS, NumberType.INT);
        breaks.push(new ArrayList<>(List.of(code.jump(Op.JUMP_IF_ZERO))));
        int start = code.label();
        operands.address(array, array.length());
        operands.push(index);
        code.emit(Op.OFFSET, 1);
        Operand cell = Operands.cell(array.type(), name);
        declarations.define(specified.isAuto() ? VariableCompiler.deduced(element, cell) : element, cell, start);
        round(keyword);
        operands.push(index);
        code.emit(Op.CONSTANT, 1);
        code.compute(Operator.PLUS, NumberType.INT);
        expressions.discard(operands.store(index, CType.INT, keyword));
        code.emit(Op.JUMP, top);
        breaks.pop().forEach(code::land);
    }

    /** The third part of a {@code for} runs after the body, and so is read after it. */
    private void stepAt(int position) {
        int after = tokens.position();
        tokens.moveTo(position);
        if (!tokens.accept(")")) {
            expressions.discard(expressions.expression());
            tokens.expect(")");
        }
        tokens.moveTo(after);
    }

    private void round(Token keyword) {
        continues.push(new ArrayList<>());
        scoped(this::statement);
        continues.pop().forEach(code::land);
        mark(keyword);
    }

    private void doLoop() {
        int top = code.label();
        breaks.push(new ArrayList<>());
        round(tokens.next());
        if (!tokens.peek().is("while")) {
            tokens.expect("while");
        }
        condition();
        tokens.expect(";");
        code.emit(Op.JUMP_UNLESS_ZERO, top);
        breaks.pop().forEach(code::land);
    }

    private void choice() {
        int slot = scope.reserve(tokens.peek(), 1);
        condition();
        code.emit(Op.SET, slot);
        code.emit(Op.DROP);
        int dispatch = code.jump(Op.JUMP);
        Map<Optional<Long>, Integer> cases = new LinkedHashMap<>();
        breaks.push(new ArrayList<>());
        block(() -> caseOrStatement(cases));
        breaks.getFirst().add(code.jump(Op.JUMP));
        code.land(dispatch);
        cases.forEach((value, target) -> value.ifPresent(constant -> {
            code.emit(Op.GET, slot);
            code.emit(Op.CONSTANT, constant);
            code.compute(Operator.EQUAL, NumberType.INT);
            code.emit(Op.JUMP_UNLESS_ZERO, target);
        }));
        Optional.ofNullable(cases.get(Optional.<Long>empty())).ifPresent(target -> code.emit(Op.JUMP, target));
        breaks.pop().forEach(code::land);
    }

    private void caseOrStatement(Map<Optional<Long>, Integer> cases) {
        Token first = tokens.peek();
        if (!tokens.accept("case") && !tokens.accept("default")) {
            statement();
            return;
        }
        Optional<Long> value = first.is("case") ? Optional.of(expressions.constant()) : Optional.empty();
        tokens.expect(":");
        if (cases.put(value, code.label()) != null) {
            throw first.error("This case occurs twice.");
        }
    }

    private void leave(Deque<List<Integer>> open) {
        Token keyword = tokens.next();
        if (open.isEmpty()) {
            throw keyword.error("This " + keyword.text() + " is in no loop.");
        }
        open.getFirst().add(code.jump(Op.JUMP));
        tokens.expect(";");
    }

    private void giveBack() {
        Token keyword = tokens.next();
        if (tokens.peek().is(";") != result.equals(CType.VOID)) {
            throw keyword.error("This function returns " + result.described() + ".");
        }
        if (result.equals(CType.VOID)) {
            code.emit(Op.CONSTANT, 0);
        } else {
            operands.valueAs(result, expressions.expression());
        }
        tokens.expect(";");
        code.emit(Op.RETURN);
    }
}
