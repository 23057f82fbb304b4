package lexstep.io.read;

import lexstep.graph.Graph;
import lexstep.io.text.Limits;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/** Reads METIS: the counts, then on line i the neighbours of vertex i. A blank line is an isolated vertex. */
public final class Metis {
    // The header's third number is three binary flags, which say what a line holds besides the neighbours.
    private static final int VERTEX_SIZES = 0b100;
    private static final int VERTEX_WEIGHTS = 0b010;
    private static final int EDGE_WEIGHTS = 0b001;

    private final Lines lines;
    private final NumberedDraft draft;
    private final int header;
    private final int promised;
    private final int firstNeighbour;
    private final int stride;

    private Metis(Text text) {
        lines = new Lines(text, "%#");
        lines.next();
        header = lines.line();
        draft = new NumberedDraft(lines.count(0, "the number of vertices"), 1, header);
        promised = Limits.edges(lines.count(1, "the number of edges"), header);
        String flags = lines.size() > 2 ? lines.field(2) : "0";
        if (!flags.matches("[01]{1,3}") || lines.size() > 4) {
            throw lines.fault("expected a METIS header: the two counts, then at most three flags and a number");
        }
        int format = Integer.parseInt(flags, 2);
        long weights = lines.size() > 3 ? Math.max(1, lines.count(3, "the number of vertex weights")) : 1;
        long numbersInFront = ((format & VERTEX_SIZES) == 0 ? 0 : 1) + ((format & VERTEX_WEIGHTS) == 0 ? 0 : weights);
        firstNeighbour = (int) Math.min(Graph.MAX_VERTICES, numbersInFront);
        stride = (format & EDGE_WEIGHTS) == 0 ? 1 : 2;
    }

    public static Parsed read(Text text) {
        return new Metis(text).read();
    }

    private Parsed read() {
        int n = draft.count();
        int filled = 0;
        for (Lines ahead = lines.remainder(); ahead.next(); ) {
            filled++;
        }
        int[] lastNamedBy = new int[n];
        for (int v = 0; v < n; v++) {
            // If every vertex has a line with something on it, blank lines are only for show.
            boolean present = filled == n ? lines.next() : lines.nextOrBlank();
            // A blank last line leaves no trace in a file without a final newline.
            if (!present && v < n - 1) {
                throw lines.fault("the file ends after " + v + " of its " + n + " vertices");
            }
            readNeighbours(v, lastNamedBy);
        }
        if (lines.next()) {
            throw lines.fault("more lines than the " + n + " vertices that the header promises");
        }
        int listed = draft.edgesRead();
        draft.listsBothEnds();
        Parsed parsed = draft.finish();
        int distinct = parsed.graph().edgeCount();
        if (promised != distinct && promised != 2 * distinct) {
            throw Malformed.edgeCount(header, promised, distinct);
        }
        if (listed != 2 * distinct) {
            throw new Malformed(header, "METIS lists each edge at both its ends, but this file does not");
        }
        return parsed;
    }

    private void readNeighbours(int v, int[] lastNamedBy) {
        if (lines.size() < firstNeighbour || (lines.size() - firstNeighbour) % stride != 0) {
            throw lines.fault("a weight that the header promises is missing");
        }
        for (int field = firstNeighbour; field < lines.size(); field += stride) {
            int u = draft.key(lines, field);
            if (u == v || lastNamedBy[u] == v + 1) {
                throw lines.fault("METIS allows no loop or repeated neighbour, such as " + (u + 1) + " here");
            }
            lastNamedBy[u] = v + 1;
            draft.edge(v, u);
        }
    }
}
