package lexstep.device;

/** A device is missing or has failed. The message is one plain sentence for the user. */
public final class DeviceException extends RuntimeException {
    public DeviceException(String sentence) {
        super(sentence);
    }

    public DeviceException(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    /** Returns the message with a further clause before its full stop. */
    public String withClause(String clause) {
        return String.valueOf(getMessage()).replaceFirst("\\.$", "") + ", " + clause + ".";
    }
}
