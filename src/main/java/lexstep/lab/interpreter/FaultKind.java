package lexstep.lab.interpreter;

import java.util.Locale;

/** The ways in which kernels can be wrong. */
public enum FaultKind {
    WRONG_ORDER("The order that comes out is no LexBFS order."),
    WRONG_VERDICT("The verdict is wrong."),
    NO_NEXT_VERTEX("There is no next vertex."),
    OUT_OF_BOUNDS("An access is out of bounds."),
    UNWRITTEN_READ("A thread reads what nobody wrote."),
    ENDLESS("A thread does not end."),
    DIVISION_BY_ZERO("A thread divides by zero."),
    SHIFT_OUT_OF_RANGE("A thread shifts a number past its width."),
    FAILED_ASSERTION("An assertion fails.");

    private final String sentence;

    FaultKind(String sentence) {
        this.sentence = sentence;
    }

    /** Returns the name in JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String sentence() {
        return sentence;
    }
}
