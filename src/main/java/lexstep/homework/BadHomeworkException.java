package lexstep.homework;

import java.io.IOException;

/** A roster, a homework folder or a table of answers cannot be used. The message is written for the teacher. */
public final class BadHomeworkException extends IOException {
    public BadHomeworkException(String message) {
        super(message);
    }

    public BadHomeworkException(String message, Throwable cause) {
        super(message, cause);
    }
}
