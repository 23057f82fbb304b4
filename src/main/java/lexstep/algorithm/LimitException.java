package lexstep.algorithm;

import java.util.Locale;

/**
 * Thrown when a graph exceeds the stated size limit of an algorithm that takes more than linear time. The message is a
 * sentence for the user.
 */
public final class LimitException extends IllegalArgumentException {
    LimitException(String pattern, Object... figures) {
        super(String.format(Locale.ROOT, pattern, figures));
    }
}
