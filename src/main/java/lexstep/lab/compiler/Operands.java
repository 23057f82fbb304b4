package lexstep.lab.compiler;

import java.util.Optional;
import lexstep.lab.compiler.Instruction.Op;

/** Emits what C does with the parts of an expression, and checks their types. */
record Operands(Assembler code, Scope scope) {
    /**
     * A compiled part of an expression.
     *
     * @param variable present for a variable, of which nothing has been pushed yet
     * @param cell whether a pointer to it has been pushed, and not its value
     * @param readOnly whether it is a variable or a cell that is {@code const}
     */
    record Operand(CType type, Token token, Optional<Scope.Local> variable, boolean cell, boolean readOnly) {
        /** Returns an operand whose value is on the stack already. */
        static Operand pushed(CType type, Token token) {
            return new Operand(type, token, Optional.empty(), false, false);
        }

        static Operand of(Scope.Local variable, Token name) {
            return new Operand(variable.type(), name, Optional.of(variable), false, variable.constant());
        }

        boolean hasAddress() {
            return cell || variable.isPresent();
        }
    }

    /** Pushes an operand's value, even if that is the void result of a call. */
    CType push(Operand operand) {
        code.at(operand.token());
        operand.variable()
                .ifPresent(
                        local -> code.emit(Op.GET, local.slot(), operand.token().text()));
        if (operand.cell()) {
            code.access(Op.LOAD, operand.type().number(), operand.token().text());
        }
        return operand.type();
    }

    CType value(Operand operand) {
        if (operand.type().equals(CType.VOID)) {
            throw operand.token().error("This has no value.");
        }
        return push(operand);
    }

    NumberType number(Operand operand) {
        require(CType.INT, value(operand), operand.token());
        return operand.type().number();
    }

    /** Pushes the value as one of the wanted type. */
    void valueAs(CType wanted, Operand operand) {
        convert(wanted, push(operand), operand.token());
    }

    /** Pushes what a new variable or a parameter begins with: the value, or for a reference the pointer to it. */
    void initialise(Declarator declared, Operand value) {
        if (!declared.reference()) {
            valueAs(declared.type(), value);
        } else if (value.hasAddress() && value.type().equals(declared.type())) {
            convert(declared.slotType(), address(value).type(), value.token());
        } else if (declared.constant()) {
            // A const reference may name any value. C++ then keeps a copy of that value for it.
            valueAs(declared.type(), value);
            address(setAside(declared.type(), value.token()));
        } else {
            throw value.token().error("A reference must be given a variable or a cell of its own type.");
        }
    }

    /** Moves the value on top of the stack into a fresh variable. */
    Operand setAside(CType type, Token place) {
        int slot = scope.reserve(place, 1);
        code.emit(Op.SET, slot);
        code.emit(Op.DROP);
        return Operand.of(new Scope.Local(type, slot, 0, false), place);
    }

    /** Converts the value on top of the stack as C does unasked, which never takes away a {@code const}. */
    void convert(CType wanted, CType found, Token place) {
        if (scope.enforcesConst && found.pointsToConst() && wanted.isPointer() && !wanted.pointsToConst()) {
            throw place.error(place.quoted() + " is const, so it cannot be given to something that may write to it.");
        }
        cast(wanted, found, place);
    }

    /** Converts the value on top of the stack as a cast does. */
    void cast(CType wanted, CType found, Token place) {
        boolean asksIfNull = wanted.held() == NumberType.BOOL && found.isPointer();
        if (!asksIfNull) {
            require(wanted, found, place);
        }
        if (wanted.held() != found.held()) {
            code.convert(wanted.held());
        }
    }

    static void require(CType wanted, CType found, Token place) {
        if (!wanted.accepts(found)) {
            throw place.error("Expected " + wanted.described() + " here, but this is " + found.described() + ".");
        }
    }

    /** Takes a pushed pointer as the cell that it points to. */
    static Operand cell(CType pointer, Token place) {
        if (!pointer.isPointer()) {
            throw place.error(place.quoted() + " is no array and no pointer.");
        }
        return new Operand(CType.of(pointer.number()), place, Optional.empty(), true, pointer.pointsToConst());
    }

    Operand address(Operand target) {
        if (!target.hasAddress()) {
            throw target.token().error("This is no variable and no cell, so it has no address.");
        }
        target.variable().ifPresent(local -> address(local, 1));
        return Operand.pushed(TypeReader.pointerTo(target.type(), target.readOnly(), target.token()), target.token());
    }

    void address(Scope.Local local, int length) {
        code.emit(Op.CONSTANT, length);
        code.emit(Op.ADDRESS, local.slot());
    }

    /** Combines the two values on top of the stack. */
    CType compute(Operator operator, CType left, CType right, Token sign) {
        code.at(sign);
        if (left.isPointer() || right.isPointer()) {
            return computeOnPointer(operator, left, right, sign);
        }
        NumberType type = left.number().with(operator.shifts() ? NumberType.INT : right.number());
        code.compute(operator, type);
        return CType.of(operator.compares() ? NumberType.BOOL : type);
    }

    private CType computeOnPointer(Operator operator, CType left, CType right, Token sign) {
        if (operator.compares() && (left.isPointer() ? left.accepts(right) : right.accepts(left))) {
            code.compute(operator, NumberType.LONG);
            return CType.of(NumberType.BOOL);
        }
        if (operator == Operator.MINUS && right.isPointer() && left.accepts(right)) {
            code.compute(operator, NumberType.LONG);
            return CType.of(NumberType.LONG);
        }
        if (right.isPointer() || (operator != Operator.PLUS && operator != Operator.MINUS)) {
            throw sign.error(sign.quoted() + " cannot take an array here. Is an index in [ ] missing?");
        }
        code.emit(Op.OFFSET, operator == Operator.PLUS ? 1 : -1);
        return left;
    }

    /** Pushes the value of a target, and keeps under it the pointer that {@link #store} needs. */
    void fetch(Operand target) {
        requireWritable(target);
        if (target.cell()) {
            code.emit(Op.DUPLICATE);
        }
        push(target);
    }

    /** Writes the value on top of the stack to a target. */
    Operand store(Operand target, CType found, Token sign) {
        requireWritable(target);
        convert(target.type(), found, sign);
        code.at(target.token());
        target.variable()
                .ifPresentOrElse(
                        local -> code.emit(Op.SET, local.slot()),
                        () -> code.access(
                                Op.STORE, target.type().number(), target.token().text()));
        return Operand.pushed(target.type(), target.token());
    }

    private void requireWritable(Operand target) {
        if (scope.enforcesConst && target.readOnly()) {
            throw target.token().error(target.token().quoted() + " is const, so it cannot be changed.");
        }
        if (!target.hasAddress()) {
            throw target.token().error("This is no variable and no cell that can be changed.");
        }
    }
}
