package lexstep.lab.compiler;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** What C computes from two numbers. */
public enum Operator {
    TIMES("*", 10),
    DIVIDE("/", 10),
    REMAINDER("%", 10),
    PLUS("+", 9),
    MINUS("-", 9),
    LEFT("<<", 8),
    RIGHT(">>", 8),
    LESS("<", 7),
    AT_MOST("<=", 7),
    MORE(">", 7),
    AT_LEAST(">=", 7),
    EQUAL("==", 6),
    UNEQUAL("!=", 6),
    AND("&", 5),
    XOR("^", 4),
    OR("|", 3),
    MIN("min", 0),
    MAX("max", 0),
    /** The second number, for {@code atomicExch}. */
    SECOND("", 0),
    /** The steps of {@code atomicInc} and {@code atomicDec}, which wrap round at the second number. */
    COUNT_UP("", 0),
    COUNT_DOWN("", 0),
    /** {@code __popc}, {@code __ffs}, {@code __clz} and {@code __brev} look only at the first number. */
    COUNT_ONES("", 0),
    FIRST_ONE("", 0),
    LEADING_ZEROS("", 0),
    REVERSE_BITS("", 0);

    private final String sign;
    private final int precedence;
    private final boolean common;

    Operator(String sign, int precedence) {
        this.sign = sign;
        this.precedence = precedence;
        common = Set.of("+", "*", "<", "<=", ">", ">=", "==", "!=").contains(sign);
    }

    static Optional<Operator> of(String sign) {
        return Arrays.stream(values())
                .filter(operator -> operator.precedence > 0 && operator.sign.equals(sign))
                .findFirst();
    }

    int precedence() {
        return precedence;
    }

    boolean compares() {
        return precedence == LESS.precedence || precedence == EQUAL.precedence;
    }

    public boolean shifts() {
        return this == LEFT || this == RIGHT;
    }

    /** Tells whether C defines the result. It does not for a division by zero, or for a shift past the type's width. */
    public boolean isDefinedFor(NumberType type, long right) {
        if (shifts()) {
            return right >= 0 && right < type.bits();
        }
        return (this != DIVIDE && this != REMAINDER) || type.wrap(right) != 0;
    }

    /** Computes in the given type. The result must be {@linkplain #isDefinedFor defined}. */
    public long apply(NumberType type, long left, long right) {
        long a = type.wrap(left);
        long b = type.wrap(right);
        boolean unsigned = type == NumberType.UNSIGNED_LONG;
        int sign = unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b);
        return type.wrap(compares() ? (holds(sign) ? 1 : 0) : compute(a, b, sign, type));
    }

    /** Tells whether this is one of the operators that kernels use most, which are defined for all ints. */
    public boolean isCommon() {
        return common;
    }

    /** Computes a {@linkplain #isCommon common} operator on ints, as {@link #apply} does but much faster. */
    public int applyCommon(int a, int b) {
        if (this == PLUS) {
            return a + b;
        }
        if (this == TIMES) {
            return a * b;
        }
        return holds(Integer.compare(a, b)) ? 1 : 0;
    }

    private boolean holds(int sign) {
        return switch (this) {
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case MORE -> sign > 0;
            case AT_LEAST -> sign >= 0;
            case EQUAL -> sign == 0;
            default -> sign != 0;
        };
    }

    private long compute(long a, long b, int sign, NumberType type) {
        boolean unsigned = type == NumberType.UNSIGNED_LONG;
        return switch (this) {
            case TIMES -> a * b;
            case DIVIDE -> unsigned ? Long.divideUnsigned(a, b) : a / b;
            case REMAINDER -> unsigned ? Long.remainderUnsigned(a, b) : a % b;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case LEFT -> a << b;
            case RIGHT -> unsigned ? a >>> b : a >> b;
            case AND -> a & b;
            case XOR -> a ^ b;
            case OR -> a | b;
            case MIN -> sign < 0 ? a : b;
            case MAX -> sign > 0 ? a : b;
            case COUNT_UP -> sign >= 0 ? 0 : a + 1;
            case COUNT_DOWN -> a == 0 || sign > 0 ? b : a - 1;
            case COUNT_ONES -> Long.bitCount(a);
            case FIRST_ONE -> a == 0 ? 0 : Long.numberOfTrailingZeros(a) + 1;
            case LEADING_ZEROS -> Long.numberOfLeadingZeros(a) - (Long.SIZE - type.bits());
            case REVERSE_BITS -> Long.reverse(a) >>> (Long.SIZE - type.bits());
            default -> b;
        };
    }
}
