// A faster version of the test in peo.cu. It keeps the matrix as
// bits (see words.h), and so handles 32 cells at a time.
// Neighbouring threads work on neighbouring words of the same row.

// Each thread handles the 32 vertices of one column w of words. It
// goes through the order backwards, so the first neighbour of x
// that it meets after x is x's parent. On the way it turns each row
// of the matrix into that vertex's left neighbours, LN. `met` holds
// the column's vertices that it has passed so far, and `orphans`
// holds those of them that still have no parent.
KERNEL tunedPreparation(int N, Words Rows, Ints order, Ints p) {
    int w = THREAD;
    if (w >= W) return;
    unsigned met = 0, orphans = 0;
    for (int i = N - 1; i >= 0; i--) {
        int y = order[i];
        unsigned neighbours = Rows[y * W + w];
        unsigned bits = neighbours & orphans;
        for (; bits; bits &= bits - 1) p[lowest(bits, w)] = y;
        Rows[y * W + w] = neighbours & ~met;
        met |= only(y, w);
        orphans = (orphans & ~neighbours) | only(y, w);
    }
}

// Each block tests one vertex x. Before the two kernels run, the
// host sets all of p to NIL and the flag to 1.
KERNEL tunedTesting(int N, Words Rows, Ints p, Ints flag) {
    int x = BLOCK_INDEX;
    if (x >= N || p[x] == NIL) return;
    SHARE_OUT(w, W) {
        unsigned allowed = Rows[p[x] * W + w] | only(p[x], w);
        if (Rows[x * W + w] & ~allowed) *flag = 0;
    }
}
