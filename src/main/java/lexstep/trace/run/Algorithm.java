package lexstep.trace.run;

import java.util.Locale;
import lexstep.trace.RunCost;
import lexstep.trace.SearchDefinition;
import lexstep.trace.parallel.ParallelLexBfs;
import lexstep.trace.parallel.ParallelMcs;
import lexstep.trace.sequential.BfsState;
import lexstep.trace.sequential.LabelsState;
import lexstep.trace.sequential.McsState;
import lexstep.trace.sequential.PartitionState;
import lexstep.trace.sequential.SetsState;

/**
 * The searches that LexStep can show. One line here registers a search: the menus, {@code --algorithm}, {@code check}
 * and the lesson files all go by this list. The name of a constant is stored in lessons, so it must not change.
 */
public enum Algorithm {
    PARALLEL_LEXBFS("Parallel LexBFS", "O(N²)", ParallelLexBfs.DEFINITION),
    BFS("BFS", "O(N + M)", BfsState.DEFINITION),
    LABELS("LexBFS with labels", "O((N + M) log N)", LabelsState.DEFINITION),
    SETS("LexBFS with sets", "O(N + M)", SetsState.DEFINITION),
    PARTITION("LexBFS by partition", "O(N + M)", PartitionState.DEFINITION),
    MCS("MCS", "O((N + M) log N)", McsState.DEFINITION),
    PARALLEL_MCS("Parallel MCS", "O(N²)", ParallelMcs.DEFINITION);

    private final String title;
    private final String workBound;

    @SuppressWarnings("ImmutableEnumChecker") // A definition keeps no state.
    private final SearchDefinition definition;

    Algorithm(String title, String workBound, SearchDefinition definition) {
        this.title = title;
        this.workBound = workBound;
        this.definition = definition;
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
        return definition.isParallel();
    }

    /** Tells whether its order passes the PEO test on every chordal graph. */
    public boolean decidesChordality() {
        return definition.family().decidesChordality();
    }

    public SearchDefinition definition() {
        return definition;
    }
}
