package lexstep.trace;

import java.util.Locale;

/** What a run can go on to after its verdict. Those that are chosen follow in this order. */
public enum FollowUp {
    INTERVAL("Is it an interval graph?"),
    CLIQUE_TREE("Fill-in and clique tree"),
    INDEPENDENT_SET("Independent set, if chordal"),
    ORIENT("Transitive orientation");

    private final String title;

    FollowUp(String title) {
        this.title = title;
    }

    /** Returns the name in menus and under "What next?". */
    public String title() {
        return title;
    }

    /** Returns its key in a lesson. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
