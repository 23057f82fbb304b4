package lexstep.device.cpu;

import lexstep.device.backend.DeviceArray;

/**
 * The arrays that the kernels of both searches use on the CPU, and the way they settle ties: {@code kernels/ties.h} in
 * Java.
 */
abstract class SearchKernels {
    final int n;
    final int time;
    final int current; // the vertex that this iteration visits
    final byte[] adj; // the adjacency matrix, row by row
    final byte[] active; // 1 until a vertex is visited
    final int[] order; // the result
    final boolean race; // whether the last write wins a tie
    final int[] priority; // otherwise the smallest wins; priority[x] % n = x
    private final int[] winner; // for each iteration, the claim that won it

    SearchKernels(CpuBuffers buffers, int time, boolean race) {
        this.n = buffers.vertexCount();
        this.time = time;
        this.race = race;
        this.adj = buffers.bytes(DeviceArray.ADJ);
        this.active = buffers.bytes(DeviceArray.ACTIVE);
        this.order = buffers.ints(DeviceArray.ORDER);
        this.priority = buffers.ints(DeviceArray.PRIORITY);
        this.winner = buffers.ints(DeviceArray.WINNER);
        this.current = winner[time] % n;
    }

    final boolean isActive(int x) {
        return active[x] != 0;
    }

    final boolean isActiveNeighbour(int x) {
        return (active[x] & adj[current * n + x]) != 0;
    }

    /** The paper's {@code current ← x}. */
    final void claimCurrent(int x) {
        winner[time + 1] = race ? x : Math.min(winner[time + 1], priority[x]);
    }
}
