// Exercise: Write kernel3
//
// kernel2 has linked a new set behind each set that holds a
// neighbour of current. Write kernel3: move the neighbours, and
// leave kernel4 what it needs to unlink the sets that ran
// empty.

KERNEL kernel3(int N, int time, Ints winner, Bytes active,
               Bytes Adj, Ints label, Ints next_label,
               Ints old_next_label, Bytes counter) {
    int x = THREAD, current = winner[time] % N;
    if (x >= N) return;
    // Your code goes here.
}
