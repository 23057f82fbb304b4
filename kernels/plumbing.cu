// Helper kernels for showing LexBFS step by step, not the paper's.
//
//   first  1       the first set of L
//   sets   1 + 6N  a count, then for each set its id, its
//                  next_label and its counter

// Before an iteration: drops an emptied first set, which no kernel
// unlinks, and wipes the row that the iteration is about to use.
// The first iteration's row comes from the host.
KERNEL clearRow(int N, int time, Ints winner, Ints next_label,
                Bytes counter, Ints first) {
    int x = THREAD, current = winner[time] % N;
    if (x == 0 && counter[*first] == 0)
        *first = next_label[*first];
    if (x < N && time > 0) {
        next_label[current * N + x] = NIL;
        counter[current * N + x] = 0;
    }
}

// Packs the cells of the sets in L, so that the host need not copy
// a matrix. L never has more than 2N sets.
KERNEL gatherList(int N, Ints next_label, Bytes counter,
                  Ints first, Ints sets) {
    if (THREAD != 0) return;
    int count = 0;
    int set = *first;
    while (set != NIL && count < 2 * N) {
        Ints cells = sets + 1 + 3 * count++;
        cells[0] = set;
        cells[1] = next_label[set];
        cells[2] = counter[set];
        set = cells[1];
    }
    sets[0] = count;
}

// Restores a list that gatherList packed. It has at most N sets.
KERNEL scatterList(Ints next_label, Bytes counter, Ints sets) {
    if (THREAD >= sets[0]) return;
    Ints cells = sets + 1 + 3 * THREAD;
    next_label[cells[0]] = cells[1];
    counter[cells[0]] = cells[2];
}
