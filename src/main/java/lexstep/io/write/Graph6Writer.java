package lexstep.io.write;

import java.io.IOException;
import java.io.Writer;
import lexstep.graph.Graph;
import lexstep.support.Cancellation;

/** Writes graph6: the size, then the upper triangle of the matrix by columns, six bits a character. */
public final class Graph6Writer implements FormatWriter {
    private static final int ZERO = '?';
    private static final int BITS = 6;
    private static final int ALL_ONES = 63;
    private static final int LARGEST_SHORT_SIZE = 62;
    /** With more vertices than this, the file would be too large to read back. */
    private static final int MOST_VERTICES = 160_000;

    @Override
    public void write(Graph graph, Writer out) throws IOException {
        int n = graph.vertexCount();
        if (n > MOST_VERTICES) {
            throw new IOException("graph6 takes a bit for each pair, which for " + n + " vertices is over 2 GB");
        }
        if (n > LARGEST_SHORT_SIZE) {
            out.write('~');
            out.write(ZERO + (n >> (2 * BITS)));
            out.write(ZERO + ((n >> BITS) & ALL_ONES));
        }
        out.write(ZERO + (n & ALL_ONES));
        int bits = 0;
        int count = 0;
        for (int v = 0; v < n; v++) {
            Cancellation.check();
            int arc = graph.firstArc(v);
            for (int u = 0; u < v; u++) {
                int bit = arc < graph.firstArc(v + 1) && graph.arcTarget(arc) == u ? 1 : 0;
                arc += bit;
                bits = 2 * bits + bit;
                if (++count == BITS) {
                    out.write(ZERO + bits);
                    bits = 0;
                    count = 0;
                }
            }
        }
        if (count > 0) {
            out.write(ZERO + (bits << (BITS - count)));
        }
        out.write('\n');
    }

    @Override
    public boolean holdsName(String name, int v) {
        return name.equals(Integer.toString(v));
    }

    @Override
    public boolean holdsPositions() {
        return false;
    }
}
