// A faster parallel LexBFS. Read lexbfs.cu first.
//
// It runs in a single block, so __syncthreads() can be the barrier
// instead of the gap between two launches. One launch fills
// order[time ... stop - 1]. Each thread owns some words of 32
// vertices, and no other thread touches their label, movable and
// best. That is why steps 1 and 3 need no barrier before them.
//
// The list L needs no links here. Each set owns the consecutive
// places that its members will take in the order, and is named by
// the last of them. A member is "hit" if it is a neighbour of
// current. When a set splits, the members that are not hit keep
// its name, so only current's neighbours have any work. If two of
// set 9's six members are hit, they move up and become set 5:
//
//   place  4 5 6 7 8 9      4 5   6 7 8 9
//   label  9 9 9 9 9 9  ->  5 5   9 9 9 9
//
// The arrays have N cells, except for Rows and movable, which hold
// one bit for each vertex (see words.h):
//
//   label    the set that x is in; N once x is visited
//   size     a set's number of members
//   hits     how many of them are current's neighbours
//   touched  a list of the sets with hits
//   shift    how many places a set's hit members move up
//   movable  unvisited vertices not yet seen alone in their set
//   rank     x's place in a tie; ranked[rank[x]] = x
//
// The host puts the first vertex in set 0, and the rest in N - 1.

// A vertex's claim sorts it by its set and then by its rank, so
// the vertex with the smallest claim is the one to visit next.
#define CLAIM(x) (label[x] * N + rank[x])
#define NO_CLAIM (N * N)

DEVICE int bestClaim(int N, int w, Ints label, Ints rank) {
    int best = NO_CLAIM;
    for (int x = 32 * w; x < min(32 * w + 32, N); x++)
        best = min(best, CLAIM(x));
    return best;
}

KERNEL tunedLexBfs(int N, int time, int stop, Words Rows,
                   Ints label, Ints size, Ints hits, Ints touched,
                   Ints shift, Words movable, Ints rank,
                   Ints ranked, Ints order) {
    SHARED int best[MOST_WORDS]; // each word's smallest claim
    SHARED int winner;           // the smallest of all
    SHARED int touches;          // the length of touched
    SHARED int changes;          // whether step 5 has work
    int leader = INDEX_IN_BLOCK == 0;
    SHARE_OUT(w, W) best[w] = bestClaim(N, w, label, rank);
    if (leader) winner = NO_CLAIM;
    __syncthreads();

    for (; time < stop; time++) {
        // 1. Choose current.
        int claim = NO_CLAIM;
        SHARE_OUT(w, W) claim = min(claim, best[w]);
        if (claim < NO_CLAIM) atomicMin(&winner, claim);
        if (leader) touches = 0;
        __syncthreads();

        // 2. The thread that owns current visits it.
        int current = ranked[winner % N], home = current / 32;
        if (INDEX_IN_BLOCK == home % BLOCK_SIZE) {
            order[time] = current;
            size[label[current]]--;
            label[current] = N;
            movable[home] &= ~only(current, home);
            best[home] = bestClaim(N, home, label, rank);
            changes = 0;
        }

        // 3. Count current's neighbours in each set.
        Words row = Rows + current * W;
        SHARE_OUT(w, W) {
            unsigned bits = row[w] & movable[w];
            while (bits) { // one atomic for a run in the same set
                int set = label[lowest(bits, w)], run = 0;
                do {
                    run++;
                    bits &= bits - 1;
                } while (bits && label[lowest(bits, w)] == set);
                if (atomicAdd(&hits[set], run) == 0)
                    touched[atomicAdd(&touches, 1)] = set;
            }
        }
        __syncthreads();

        // 4. Split each set. If all its members are hit, they keep
        // its name.
        SHARE_OUT(i, touches) {
            int set = touched[i], stay = size[set] - hits[set];
            if (stay > 0 || hits[set] == 1) changes = 1;
            shift[set] = size[set] = stay;
            size[set - stay] = hits[set];
            hits[set] = 0;
        }
        if (leader) winner = NO_CLAIM;
        __syncthreads();

        // 5. Move the neighbours up, unless nothing would change.
        if (changes) SHARE_OUT(w, W) {
            unsigned bits = row[w] & movable[w];
            for (; bits; bits &= bits - 1) {
                int x = lowest(bits, w);
                label[x] -= shift[label[x]];
                best[w] = min(best[w], CLAIM(x));
                if (size[label[x]] == 1) movable[w] &= ~only(x, w);
            }
        }
    }
}
