// Exercise: Beat the paper: three launches
//
// kernel2 and kernel3 have been made one launch, and that is
// wrong. Make it right with kernel3 left empty: three launches
// an iteration, where the paper needs four.

KERNEL kernel2(int N, int time, Ints winner, Bytes active,
               Bytes Adj, Ints label, Ints next_label,
               Ints old_next_label, int race, Ints priority,
               Bytes counter) {
    int x = THREAD, current = winner[time] % N;
    if (x >= N) return;
    if (active[x] && Adj[current * N + x]) {
        int new_set = current * N + x;
        // Of the neighbours in one set, one gets its way.
        claimLink(&next_label[label[x]], old_next_label[x],
                  new_set, N, race, priority);
        next_label[new_set] = old_next_label[x];
    }
    // no barrier here
    if (active[x] && Adj[current * N + x])
        label[x] = next_label[label[x]];
    if (active[x]) {
        counter[label[x]] = 1;
        old_next_label[x] = next_label[label[x]];
    }
}

KERNEL kernel3() {}

KERNEL kernel4(int N, int time, Ints winner, Bytes active,
               Ints label, Ints next_label, Ints old_next_label,
               Bytes counter, int race, Ints priority) {
    int x = THREAD;
    if (x >= N) return;
    if (active[x]) {
        int s = old_next_label[x];
        if (s != NIL && counter[s] == 0)
            next_label[label[x]] = next_label[s];
        // Of the members of the last set, one gets its way.
        if (next_label[label[x]] == NIL)
            claimCurrent(&winner[time + 1], x, race, priority);
    }
}
