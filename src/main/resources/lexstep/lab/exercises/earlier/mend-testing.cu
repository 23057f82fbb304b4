// Exercise: Mend the paper's PEO test
//
// This is testing as the paper prints it. It rejects every
// graph that has an edge. Mend it.

KERNEL testing(int N, Bytes LN, Ints p, Ints failed_on,
               Ints flag) {
    int x = THREAD;
    if (x >= N) return;
    failed_on[x] = NIL;
    for (int y = 0; y < N; y++) {
        if (LN[x * N + y] && !LN[p[x] * N + y]) {
            *flag = 0;
            failed_on[x] = y;
            return;
        }
    }
}
