package lexstep.io.read;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.text.Limits;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.support.Cancellation;

/** Reads nauty's graph6, sparse6 and digraph6: one graph a line, six bits a character. */
public final class Graph6 {
    /** A character stands for six bits by its distance from the question mark. */
    private static final int ZERO = '?';

    private static final int BITS = 6;
    private static final int ALL_ONES = 63;
    private static final int LOOK_AHEAD = 1000;

    // The first character of a line tells its format, and a line of graph6 has no such mark.
    private static final char SPARSE6 = ':';
    private static final char INCREMENTAL = ';';
    private static final char DIGRAPH6 = '&';

    // A large number of vertices takes three characters after one ~, and a huge number six characters after two.
    private static final int LARGE_SIZE_CHARACTERS = 3;
    private static final int HUGE_SIZE_CHARACTERS = 6;

    private final Text text;
    private final int end;
    private final int line;
    private final int kind;
    private final int n;
    private int position;

    private Graph6(Text text, int start, int end, int line) {
        this.text = text;
        this.end = end;
        this.line = line;
        this.kind = text.at(start);
        this.position = kind == SPARSE6 || kind == DIGRAPH6 ? start + 1 : start;
        if (kind == INCREMENTAL) {
            throw new Malformed(line, "incremental sparse6 cannot be read; convert it with nauty's copyg -s");
        }
        for (int at = position; at < end; at++) {
            if (text.at(at) < ZERO || text.at(at) > ZERO + ALL_ONES) {
                throw new Malformed(line, "character " + (at - start + 1) + " is not one that graph6 or sparse6 uses");
            }
        }
        this.n = Limits.vertices(readSize(), line);
    }

    /** Checks every line, and returns a list that decodes a graph when it is asked for. */
    public static List<Parsed> read(Text text) {
        IntStream.Builder found = IntStream.builder();
        Lines lines = new Lines(text, "#");
        while (lines.next()) {
            int start = afterHeader(text, lines.start(0));
            // Collections put figures after a graph, so only the first word counts. A line of sparse6 is taken whole,
            // since it has no length that would reveal a space that broke it in two.
            int end = lines.end(text.at(start) == SPARSE6 || start == lines.end(0) ? lines.size() - 1 : 0);
            if (start < end) {
                Graph6 graph = new Graph6(text, start, end, lines.line());
                graph.checkLength();
                graph.checkLimit();
                found.add(start).add(end).add(lines.line());
            }
        }
        // Each graph has three numbers here: where it starts, where it ends, and its line.
        int[] places = found.build().toArray();
        return new AbstractList<>() {
            @Override
            public Parsed get(int index) {
                return new Graph6(text, places[3 * index], places[3 * index + 1], places[3 * index + 2]).decode();
            }

            @Override
            public int size() {
                return places.length / 3;
            }
        };
    }

    /** Tells whether the cursor's line is a graph, and the next few hold one word each. */
    public static boolean recognises(Text text, Lines lines) {
        try {
            Graph6 first = new Graph6(text, lines.start(0), lines.end(lines.size() - 1), lines.line());
            first.checkLength();
            if (!first.isPaddedWithZeros()) {
                return false;
            }
        } catch (Malformed other) {
            return false;
        }
        // An edge list may start with isolated vertices whose names happen to be valid, such as Bo.
        for (int ahead = 0; ahead < LOOK_AHEAD && lines.next(); ahead++) {
            if (lines.size() > 1 || !lines.field(0).matches("[:;&]?[?-~]+")) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the first graph is in sparse6. */
    public static boolean isSparse(Text text) {
        Lines lines = new Lines(text, "#");
        return lines.next() && text.at(afterHeader(text, lines.start(0))) == SPARSE6;
    }

    private static int afterHeader(Text text, int start) {
        if (text.at(start) == '>') {
            for (String header : List.of(">>graph6<<", ">>sparse6<<", ">>digraph6<<")) {
                if (text.slice(start, start + header.length()).equalsIgnoreCase(header)) {
                    return start + header.length();
                }
            }
        }
        return start;
    }

    private long readSize() {
        int characters = 1;
        if (text.at(position) == ZERO + ALL_ONES) {
            boolean huge = text.at(position + 1) == ZERO + ALL_ONES;
            characters = huge ? HUGE_SIZE_CHARACTERS : LARGE_SIZE_CHARACTERS;
            position += huge ? 2 : 1;
        }
        if (position + characters > end) {
            throw new Malformed(line, "the line ends before the number of vertices does");
        }
        long size = bits(0, BITS * characters);
        position += characters;
        return size;
    }

    private void checkLength() {
        long needed = (pairs() + BITS - 1) / BITS;
        if (kind != SPARSE6 && end - position != needed) {
            throw new Malformed(
                    line,
                    n + " vertices need " + needed + " characters after the size, but there are " + (end - position));
        }
    }

    /** Counts the edges of a line that is long enough to pass the limit, since decoding must not fail later. */
    private void checkLimit() {
        if ((long) BITS * (end - position) > Graph.MAX_EDGES) {
            long[] edges = {0};
            forEachEdge((u, v) -> Limits.edges(++edges[0], line));
        }
    }

    private long pairs() {
        return kind == DIGRAPH6 ? (long) n * n : (long) n * (n - 1) / 2;
    }

    private boolean isPaddedWithZeros() {
        return kind == SPARSE6 || bits(pairs(), Math.floorMod(-pairs(), BITS)) == 0;
    }

    private Parsed decode() {
        NumberedDraft draft = new NumberedDraft(n, 0, line);
        draft.directed(kind == DIGRAPH6);
        forEachEdge(draft::edge);
        return draft.finish();
    }

    private void forEachEdge(EdgeSink sink) {
        if (kind == SPARSE6) {
            decodeSparse(sink);
            return;
        }
        long bit = 0;
        for (int v = 0; v < n; v++) {
            Cancellation.check();
            for (int u = 0; u < (kind == DIGRAPH6 ? n : v); u++) {
                if (bits(bit++, 1) == 1) {
                    sink.edge(u, v);
                }
            }
        }
    }

    /** Each entry is a bit that moves on to the next vertex, then a number: a later vertex to jump to, or a neighbour. */
    private void decodeSparse(EdgeSink sink) {
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(n - 1, 0));
        long v = 0;
        for (long bit = 0; bit + 1 + width <= (long) BITS * (end - position); bit += 1 + width) {
            v += bits(bit, 1);
            long x = bits(bit + 1, width);
            if (x > v) {
                v = x;
            } else if (v < n) {
                sink.edge((int) x, (int) v);
            }
        }
    }

    private long bits(long first, int count) {
        long value = 0;
        for (long bit = first; bit < first + count; bit++) {
            value = (value << 1) | (((text.at(position + (int) (bit / BITS)) - ZERO) >> (BITS - 1 - bit % BITS)) & 1);
        }
        return value;
    }

    private interface EdgeSink {
        void edge(int u, int v);
    }
}
