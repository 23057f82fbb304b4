package lexstep.lab.compiler;

/** The type of a value in the lab's C: a number, or a pointer to one. */
record CType(NumberType number, Form form) {
    static final CType INT = of(NumberType.INT);
    static final CType VOID = of(NumberType.VOID);
    static final CType ZERO = new CType(NumberType.INT, Form.ZERO);

    enum Form {
        NUMBER,
        /** The type of {@code 0} and {@code NULL}, which C takes both as a number and as the null pointer. */
        ZERO,
        POINTER,
        /** A pointer through which nothing may be written. */
        POINTER_TO_CONST
    }

    static CType of(NumberType number) {
        return new CType(number, Form.NUMBER);
    }

    static CType pointerTo(NumberType number) {
        return new CType(number, Form.POINTER);
    }

    boolean isPointer() {
        return form == Form.POINTER || form == Form.POINTER_TO_CONST;
    }

    boolean pointsToConst() {
        return form == Form.POINTER_TO_CONST;
    }

    CType withConstCells() {
        return new CType(number, Form.POINTER_TO_CONST);
    }

    /** Returns the type of a variable that holds this value. In a variable, a zero is a number like any other. */
    CType stored() {
        return form == Form.ZERO ? INT : this;
    }

    /** Returns the number type in which the interpreter holds such a value. It holds a pointer in a long. */
    NumberType held() {
        return isPointer() ? NumberType.LONG : number;
    }

    String described() {
        if (!isPointer()) {
            return number == NumberType.VOID ? "nothing" : "a number";
        }
        return switch (number.bytes()) {
            case Byte.BYTES -> "a pointer to bytes (Bytes)";
            case Integer.BYTES -> "a pointer to ints (Ints)";
            default -> "a pointer";
        };
    }

    /** Tells whether a value of the other type can be converted to this one, if {@code const} is disregarded. */
    boolean accepts(CType other) {
        if (isPointer()) {
            return other.equals(ZERO) || (other.isPointer() && number.bytes() == other.number.bytes());
        }
        return !other.isPointer() && !other.equals(VOID);
    }
}
