package lexstep.lab.compiler;

/**
 * A name that is being declared, with its type.
 *
 * @param constant whether the variable itself is {@code const}; for a reference, whether the cell that it names is
 * @param reference whether it is another name for a cell, as in {@code int &mine = label[x]}
 */
record Declarator(Token name, CType type, boolean constant, boolean reference) {
    /** Returns the type of the value that its slot holds. The slot of a reference holds a pointer. */
    CType slotType() {
        return reference ? pointerToIt() : type;
    }

    /** Returns the type of a pointer to this variable, or to the cells of an array of such variables. */
    CType pointerToIt() {
        return TypeReader.pointerTo(type, constant, name);
    }

    Declarator withType(CType other) {
        return new Declarator(name, other, constant, reference);
    }

    Scope.Meaning in(int slot) {
        return reference ? new Scope.Reference(pointerToIt(), slot) : new Scope.Local(type, slot, 0, constant);
    }
}
