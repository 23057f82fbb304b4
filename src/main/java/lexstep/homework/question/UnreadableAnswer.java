package lexstep.homework.question;

/** It is not clear what a student means, so the teacher must look. The message says what was expected. */
public final class UnreadableAnswer extends Exception {
    UnreadableAnswer(String expected) {
        super(expected);
    }
}
