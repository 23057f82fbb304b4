package lexstep.trace;

import java.util.Locale;

/** The searches that can be shown. */
public enum Algorithm {
    PARALLEL_LEXBFS("Parallel LexBFS", "O(N²)"),
    BFS("BFS", "O(N + M)"),
    LABELS("LexBFS with labels", "O((N + M) log N)"),
    SETS("LexBFS with sets", "O(N + M)"),
    PARTITION("LexBFS by partition", "O(N + M)"),
    MCS("MCS", "O((N + M) log N)"),
    PARALLEL_MCS("Parallel MCS", "O(N²)");

    private final String title;
    private final String workBound;

    Algorithm(String title, String workBound) {
        this.title = title;
        this.workBound = workBound;
    }

    /** Returns the name in menus and on slides. */
    public String title() {
        return title;
    }

    /** Returns the name on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns how its {@linkplain RunCost#work work} grows. */
    public String workBound() {
        return workBound;
    }

    /** Returns how its {@linkplain RunCost#time time} grows. */
    public String timeBound() {
        return isParallel() ? "O(N)" : workBound;
    }

    /** Tells whether it runs as kernels on a device. */
    public boolean isParallel() {
        return this == PARALLEL_LEXBFS || this == PARALLEL_MCS;
    }
}
