package lexstep.lab.compiler;

import java.util.Collections;
import java.util.List;

/** C's integer types, narrowest first. A value of any of them is held in a {@code long}. */
public enum NumberType {
    VOID(0),
    BOOL(1),
    CHAR(1),
    UNSIGNED_CHAR(1),
    SHORT(2),
    UNSIGNED_SHORT(2),
    INT(4),
    UNSIGNED(4),
    LONG(8),
    UNSIGNED_LONG(8);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    public int bits() {
        return bytes * Byte.SIZE;
    }

    /** Converts a value to this type. */
    public long wrap(long value) {
        return this == INT
                ? (int) value
                : switch (this) {
                    case BOOL -> value == 0 ? 0 : 1;
                    case CHAR -> (byte) value;
                    case UNSIGNED_CHAR -> value & 0xFF;
                    case SHORT -> (short) value;
                    case UNSIGNED_SHORT -> value & 0xFFFF;
                    case UNSIGNED -> value & 0xFFFF_FFFFL;
                    default -> value;
                };
    }

    /** Returns the type in which C does arithmetic on this one and another. */
    NumberType with(NumberType other) {
        return Collections.max(List.of(INT, this, other));
    }
}
