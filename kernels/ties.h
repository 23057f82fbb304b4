// The two writes in which several threads compete for one cell.
//
// With `race`, each is a plain write and any one survives.
// Otherwise the smallest priority wins. The host makes sure that
// priority[x] % N = x, so a priority also names its thread.
//
// `current` is kept in winner[time]: a fresh cell for each
// iteration, which starts as the largest int.

// Tries to make x the vertex that the next iteration visits.
DEVICE void claimCurrent(Ints cell, int x, int race,
                         Ints priority) {
    if (race)
        *cell = x;
    else
        atomicMin(cell, priority[x]);
}

// Tries to write new_set to a cell that held `old` at the launch.
// A new set's id % N is the thread that offers it.
DEVICE void claimLink(Ints cell, int old, int new_set, int N,
                      int race, Ints priority) {
    if (race) {
        *cell = new_set;
        return;
    }
    int mine = priority[new_set % N];
    int seen = old;
    while (seen == old || mine < priority[seen % N]) {
        int found = atomicCAS(cell, seen, new_set);
        if (found == seen) return;
        seen = found;
    }
}
