// Exercise: Remove a barrier
//
// kernel3 and kernel4 have been made one launch, so the barrier
// between them is gone. Test it, watch it fail, and explain in
// a comment which read comes before which write. Then put the
// barrier back.

KERNEL kernel3(int N, int time, Ints winner, Bytes active,
               Bytes Adj, Ints label, Ints next_label,
               Ints old_next_label, Bytes counter, int race,
               Ints priority) {
    int x = THREAD, current = winner[time] % N;
    if (x >= N) return;
    if (active[x] && Adj[current * N + x])
        label[x] = next_label[label[x]];
    if (active[x]) {
        counter[label[x]] = 1;
        old_next_label[x] = next_label[label[x]];
    }
    // no barrier here
    if (active[x]) {
        int s = old_next_label[x];
        if (s != NIL && counter[s] == 0)
            next_label[label[x]] = next_label[s];
        // Of the members of the last set, one gets its way.
        if (next_label[label[x]] == NIL)
            claimCurrent(&winner[time + 1], x, race, priority);
    }
}

KERNEL kernel4() {}
