package lexstep.homework.question;

/** An answer is wrong. The message tells the student why, with the names of the vertices. */
public final class Mistake extends Exception {
    private final String kind;

    /** Takes the kind of mistake, which is worded alike for every graph, and the explanation for this graph. */
    public Mistake(String kind, String explanation) {
        super(explanation);
        this.kind = kind;
    }

    /** Returns the words under which the mistake is counted over the class. */
    public String kind() {
        return kind;
    }
}
