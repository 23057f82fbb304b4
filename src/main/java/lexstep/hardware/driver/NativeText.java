package lexstep.hardware.driver;

import java.nio.charset.StandardCharsets;

/** Text from a driver. */
public final class NativeText {
    private NativeText() {}

    /** Reads a C string: up to its first zero byte, and without the padding that some drivers add. */
    public static String of(byte[] bytes) {
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        return new String(bytes, 0, length, StandardCharsets.UTF_8).strip().replaceAll("\\s+", " ");
    }
}
