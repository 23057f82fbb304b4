// A host for the lab's kernels that g++ compiles, so that the tests can learn from a real compiler what a source
// means. It runs the threads of a launch one after another, in the order in which the lab does if nobody schedules.
#include <cassert>
#include <climits>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <sys/wait.h>
#include <unistd.h>

#define __global__
#define __device__
#define __forceinline__ inline
#define __launch_bounds__(threads)
#define __threadfence()
#define KERNEL void
#define DEVICE inline
#define Ints int *
#define Bytes unsigned char *
#define THREAD ((int) (blockIdx.x * blockDim.x + threadIdx.x))
#define NIL (-1)

struct { unsigned x; } threadIdx, blockIdx, blockDim, gridDim;
int min(int a, int b) { return a < b ? a : b; }
int max(int a, int b) { return a > b ? a : b; }
int __popc(unsigned bits) { return __builtin_popcount(bits); }
int __popcll(unsigned long long bits) { return __builtin_popcountll(bits); }
int __ffs(int bits) { return __builtin_ffs(bits); }
int __clz(int bits) { return bits ? __builtin_clz(bits) : 32; }
template <class T> T __ldg(const T *cell) { return *cell; }
int atomicExch(int *cell, int value) { int old = *cell; *cell = value; return old; }
int atomicAdd(int *cell, int value) { return atomicExch(cell, *cell + value); }
int atomicAnd(int *cell, int value) { return atomicExch(cell, *cell & value); }
int atomicMin(int *cell, int value) { return atomicExch(cell, min(*cell, value)); }
int atomicMax(int *cell, int value) { return atomicExch(cell, max(*cell, value)); }
int atomicCAS(int *cell, int old, int value) { return atomicExch(cell, *cell == old ? value : *cell); }

namespace host {
// An array that a kernel may take as a pointer to any type of cell.
struct Array {
    void *cells;
    template <class T> operator T *() const { return (T *) cells; }
};

template <class T> Array filled(int length, T value) {
    T *cells = (T *) malloc(length * sizeof(T));
    for (int i = 0; i < length; i++) cells[i] = value;
    return {cells};
}

int N, time, current, race = 1;
Array Adj, active, label, next_label, old_next_label, counter, order, winner, next_current, priority, LN, p, failed_on, flag;

void launch(void (*kernel)()) {
    for (blockDim.x = 2; (N + 1) % blockDim.x != 0;) blockDim.x++;
    gridDim.x = (N + 1) / blockDim.x;
    for (int thread = N; thread >= 0; thread--) {
        blockIdx.x = thread / blockDim.x;
        threadIdx.x = thread % blockDim.x;
        kernel();
    }
}

// Writes the order and the flag to standard error. The matrix is given as N x N digits.
void search(void (*const kernels[6])(), int n, int start, const char *matrix) {
    const int garbage = 1 << 30;
    N = n;
    Adj = filled<char>(N * N, 0), active = filled<char>(N, 1), counter = filled<char>(N * N, 0), LN = filled<char>(N * N, 1);
    label = filled(N, start * N + start), old_next_label = filled(N, NIL), next_label = filled(N * N, garbage);
    order = filled(N, garbage), p = filled(N, garbage), failed_on = filled(N, garbage), priority = filled(N, garbage);
    winner = filled(N + 1, INT_MAX), flag = filled(1, 1);
    for (int i = 0; i < N * N; i++) ((char *) Adj)[i] = matrix[i] == '1';
    for (int x = 0; x < N; x++) ((int *) next_label)[start * N + x] = NIL;
    ((char *) counter)[start * N + start] = 1;
    *(int *) winner = start;
    for (time = 0; time < N; time++) {
        if (((int *) winner)[time] == INT_MAX) _exit(1);
        current = ((int *) winner)[time] % N;
        next_current = {(int *) winner + time + 1};
        for (int k = 0; k < 4; k++) launch(kernels[k]);
    }
    launch(kernels[4]);
    launch(kernels[5]);
    fprintf(stderr, "%d", *(int *) flag != 0);
    for (int i = 0; i < N; i++) fprintf(stderr, " %d", ((int *) order)[i]);
    fprintf(stderr, "\n");
}

// Runs a search in a process of its own, and writes "crash" if a sanitizer or an assertion stops it.
void attempt(const char *name, void (*const kernels[6])(), int n, int start, const char *matrix) {
    fprintf(stderr, "\nresult of %s: ", name);
    if (fork() == 0) {
        freopen("/dev/null", "w", stdout);
        search(kernels, n, start, matrix);
        _exit(0);
    }
    int status;
    wait(&status);
    if (status != 0) fprintf(stderr, "\nresult of %s: crash\n", name);
}
}
