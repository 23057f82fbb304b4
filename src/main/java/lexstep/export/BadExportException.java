package lexstep.export;

/** An export cannot be made as asked. The message says why, in words for the user, without a capital or a full stop. */
public final class BadExportException extends RuntimeException {
    BadExportException(String message) {
        super(message);
    }

    BadExportException(String message, Throwable cause) {
        super(message, cause);
    }
}
