package lexstep.homework;

/**
 * A student on a roster.
 *
 * @param id what identifies the student, exactly as the roster spells it
 * @param name the name to print on the sheet, or the empty string if the roster has none
 */
public record Student(String id, String name) {
    /** Returns the id, followed by the name if there is one. */
    public String title() {
        return name.isEmpty() || name.equals(id) ? id : id + " · " + name;
    }
}
