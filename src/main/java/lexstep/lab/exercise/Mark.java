package lexstep.lab.exercise;

import java.util.Locale;

/** What a teacher writes down for a student's file. */
public enum Mark {
    /** The kernels are right, and reach the exercise's goals. */
    SOLVED,
    /** The kernels are right, but they miss a goal. */
    NOT_SOLVED,
    WRONG,
    DOES_NOT_COMPILE,
    /** The code is still that of the starting file. */
    UNTOUCHED;

    /** Returns the mark as it is written in a table and in JSON, such as "not solved". */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
