// Sets of vertices as bits: vertex x is bit x % 32 of word x / 32.
// Rows holds the adjacency matrix in this way, W words to a row.

#define W ((N + 31) / 32)
#define MOST_WORDS 625 // for 20,000 vertices

// The block's threads take the numbers below `count` in turn, so
// neighbouring threads read neighbouring cells, which lets the GPU
// combine (coalesce) their reads into one.
#define SHARE_OUT(i, count) \
    for (int i = INDEX_IN_BLOCK; i < (count); i += BLOCK_SIZE)

// Returns word w of the set that holds only x.
DEVICE unsigned only(int x, int w) {
    return x / 32 == w ? 1u << x % 32 : 0;
}

// Returns the lowest vertex in `bits`, which is word w of a set.
// The caller can then remove that vertex with `bits &= bits - 1`.
DEVICE int lowest(unsigned bits, int w) {
    return 32 * w + popcount(~bits & (bits - 1));
}
