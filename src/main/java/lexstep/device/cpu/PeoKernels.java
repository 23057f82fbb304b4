package lexstep.device.cpu;

import static lexstep.graph.Graph.NONE;

import lexstep.device.backend.DeviceArray;

/** {@code kernels/peo.cu} in Java: each method is what thread x does in one launch. */
final class PeoKernels {
    private final int n;
    private final byte[] adj; // the adjacency matrix, row by row
    private final int[] order; // the order under test
    private final byte[] ln; // row x marks x's left neighbours
    private final int[] p; // the latest of them, or NONE
    private final int[] failedOn; // a left neighbour that p[x] lacks, or NONE
    private final int[] flag; // 1 until a thread fails

    PeoKernels(CpuBuffers buffers) {
        this.n = buffers.vertexCount();
        this.adj = buffers.bytes(DeviceArray.ADJ);
        this.order = buffers.ints(DeviceArray.ORDER);
        this.ln = buffers.bytes(DeviceArray.LN);
        this.p = buffers.ints(DeviceArray.P);
        this.failedOn = buffers.ints(DeviceArray.FAILED_ON);
        this.flag = buffers.ints(DeviceArray.FLAG);
    }

    /**
     * Finds x's left neighbours and its parent. Java's arrays start as zeros, so only the cells of earlier vertices are
     * written.
     */
    void preparationLNandP(int x) {
        p[x] = NONE;
        for (int i = 0; order[i] != x; i++) {
            int y = order[i];
            ln[x * n + y] = adj[x * n + y];
            if (ln[x * n + y] != 0) {
                p[x] = y;
            }
        }
    }

    /** Checks that x's other left neighbours are left neighbours of its parent too. */
    void testing(int x) {
        failedOn[x] = NONE;
        for (int y = 0; y < n; y++) {
            if (ln[x * n + y] != 0 && y != p[x] && ln[p[x] * n + y] == 0) {
                flag[0] = 0;
                failedOn[x] = y;
                return;
            }
        }
    }
}
