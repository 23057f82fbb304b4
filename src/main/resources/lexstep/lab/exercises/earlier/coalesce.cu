// Exercise: Coalesce the PEO test
//
// In these kernels, thread x works along row x of LN and Adj,
// so neighbouring threads are N cells apart. Look at Cost, then
// bring their cells side by side. The starting file has turned
// round one index only, and is wrong.

KERNEL preparationLNandP(int N, Bytes Adj, Ints order,
                         Bytes LN, Ints p) {
    int x = THREAD;
    if (x >= N) return;
    int left = 1;
    p[x] = NIL;
    for (int i = 0; i < N; i++) {
        int y = order[i];
        if (y == x) left = 0;
        LN[y * N + x] = left && Adj[x * N + y];
        if (LN[x * N + y]) p[x] = y;
    }
}

KERNEL testing(int N, Bytes LN, Ints p, Ints failed_on,
               Ints flag) {
    int x = THREAD;
    if (x >= N) return;
    failed_on[x] = NIL;
    for (int y = 0; y < N; y++) {
        if (LN[x * N + y] && y != p[x] && !LN[p[x] * N + y]) {
            *flag = 0;
            failed_on[x] = y;
            return;
        }
    }
}
