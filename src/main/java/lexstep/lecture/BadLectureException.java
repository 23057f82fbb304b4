package lexstep.lecture;

/** A lecture, or a file that one is made from, cannot be used. The message tells the user where and why. */
public final class BadLectureException extends RuntimeException {
    public BadLectureException(String message) {
        super(message);
    }

    public BadLectureException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the same fault with a place, such as a file's name or "part 3", before its message. */
    public BadLectureException in(String place) {
        return new BadLectureException(place + ": " + getMessage(), this);
    }
}
