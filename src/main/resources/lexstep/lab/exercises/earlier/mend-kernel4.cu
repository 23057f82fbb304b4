// Exercise: Mend the paper's kernel4
//
// This is kernel4 as the paper prints it. It should unlink the
// sets that have run empty, but it never does. Mend it.

KERNEL kernel4(int N, int time, Ints winner, Bytes active,
               Ints label, Ints next_label, Ints old_next_label,
               Bytes counter, int race, Ints priority) {
    int x = THREAD;
    if (x >= N) return;
    if (active[x]) {
        int s = old_next_label[x];
        if (counter[label[x]] == 0)
            next_label[label[x]] = next_label[s];
        // Of the members of the last set, one gets its way.
        if (next_label[label[x]] == NIL)
            claimCurrent(&winner[time + 1], x, race, priority);
    }
}
