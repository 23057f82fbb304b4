package lexstep.cli;

/** The user's file or options are at fault. The message is all that is printed, and the exit status is 2. */
final class BadInputException extends RuntimeException {
    BadInputException(String message) {
        super(message);
    }

    BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
