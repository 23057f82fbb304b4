package lexstep.io.read;

import static lexstep.io.text.Numbers.counted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Point;
import lexstep.io.text.Limits;
import lexstep.io.text.Spelling;
import lexstep.support.Cancellation;

/**
 * A graph while it is being read. It refers to vertices by keys, because their numbers and names are known only at the
 * end. A subclass for each kind of file says what a key is.
 */
public abstract sealed class Draft permits NumberedDraft, DeclaredDraft, LooseDraft {
    /** A graph with fewer edges is built before a second thread would have started. */
    private static final int FEWEST_EDGES_FOR_ALL_CORES = 100_000;

    /** Building on all cores sorts each list of neighbours, which pays only while the lists are short. */
    private static final int MOST_EDGES_PER_VERTEX_FOR_ALL_CORES = 32;

    private final Map<Integer, String> labels = new HashMap<>();
    private final Map<Integer, Point> positions = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> doubts = new HashSet<>();
    private String title = "";
    private boolean keepsNames;
    private boolean directed;
    private boolean listsBothEnds;
    private int loops;

    /** This holds the keys of the edges' ends, two by two. */
    int[] ends = new int[32];

    int endCount;

    /** Settles the vertices, once everything has been read. */
    abstract Vertices vertices();

    public final void edge(int u, int v) {
        if (endCount == ends.length) {
            // Formats that list an edge at both its ends may name twice as many as the limit.
            int edges = edgesRead();
            Limits.edges(edges / 2 + 1L, 0);
            Cancellation.check();
            expectEdges(edges + edges / 2);
        }
        ends[endCount++] = u;
        ends[endCount++] = v;
        loops += u == v ? 1 : 0;
    }

    /** Replaces the edges by those whose keys stand two by two in an array, which the draft takes over. */
    public final void adoptEdges(int[] keys) {
        ends = keys;
        endCount = keys.length;
        countLoops();
    }

    /** Counts the loops afresh, after the keys of the ends have been replaced. */
    final void countLoops() {
        int[] keys = ends;
        int count = 0;
        for (int end = 0; end < endCount; end += 2) {
            count += keys[end] == keys[end + 1] ? 1 : 0;
        }
        loops = count;
    }

    /** Makes room for edges that are known to be there. */
    public final void expectEdges(int count) {
        ends = Arrays.copyOf(ends, Math.max(ends.length, 2 * Math.min(count, 2 * Graph.MAX_EDGES)));
    }

    /** Returns how many edges were added, loops and repeats included. */
    public final int edgesRead() {
        return endCount / 2;
    }

    /** Returns how many of the edges that were added are loops. */
    public final int loopsDropped() {
        return loops;
    }

    /** Tells whether each edge so far was added exactly once in each direction. */
    public final boolean isMutual() {
        long[] forth = arcs(0);
        return loops == 0
                && Arrays.equals(forth, arcs(1))
                && IntStream.range(1, forth.length).noneMatch(i -> forth[i] == forth[i - 1]);
    }

    private long[] arcs(int tail) {
        return IntStream.range(0, edgesRead())
                .mapToLong(edge -> ((long) ends[2 * edge + tail] << Integer.SIZE) + ends[2 * edge + 1 - tail])
                .sorted()
                .toArray();
    }

    public final void label(int key, String label) {
        if (!label.isBlank()) {
            labels.put(key, label);
        }
    }

    /** Places a vertex, with y growing downwards. A coordinate that is not finite leaves it without a place. */
    public final void position(int key, double x, double y) {
        if (Double.isFinite(x) && Double.isFinite(y)) {
            // Adding zero turns the -0.0 of a flipped axis into 0.0.
            positions.put(key, new Point(x + 0.0, y + 0.0));
        }
    }

    public final void title(String name) {
        title = name;
    }

    public final void note(String sentence) {
        notes.add(sentence);
    }

    /** Notes that the file could mean another graph. The sentences name the doubt and the way out. */
    public final void doubt(String sentences) {
        doubtOnce(sentences, sentences);
    }

    /** Notes a doubt, unless one of its kind has been noted. */
    public final void doubtOnce(String kind, String sentences) {
        if (doubts.add(kind)) {
            note(sentences);
        }
    }

    /** Leaves the names exactly as they are spelt, as is right for what LexStep itself has saved. */
    public final void keepNames() {
        keepsNames = true;
    }

    final boolean keepsNames() {
        return keepsNames;
    }

    /** Returns a name in the spelling that the graph will have. */
    final String spelt(String name) {
        return keepsNames ? name : Spelling.composed(name);
    }

    /** Records that the file gives an edge a direction, if it does. */
    public final void directed(boolean hasDirection) {
        directed |= hasDirection;
    }

    /** Records that the format names each edge at both its ends, so that this is not worth a note. */
    public final void listsBothEnds() {
        listsBothEnds = true;
    }

    /** Makes the graph. The draft cannot be used afterwards. */
    public final Parsed finish() {
        Vertices vertices = vertices();
        Limits.vertices(vertices.count(), 0);
        for (int end = 0; end < endCount; end++) {
            ends[end] = vertices.number(ends[end]);
        }
        GraphBuilder builder = labelled(vertices).orElseGet(vertices::byId).adoptEdges(ends, edgesRead());
        ends = new int[0];
        Cancellation.check();
        boolean largeAndSparse = edgesRead() >= FEWEST_EDGES_FOR_ALL_CORES
                && edgesRead() / MOST_EDGES_PER_VERTEX_FOR_ALL_CORES <= vertices.count();
        Graph graph = largeAndSparse
                ? builder.build(tasks -> tasks.parallelStream().forEach(Runnable::run))
                : builder.build();
        Limits.edges(graph.edgeCount(), 0);
        noteDropped(graph.edgeCount());
        return new Parsed(placed(graph, vertices), title, List.copyOf(notes), !doubts.isEmpty());
    }

    /** Names the vertices by their labels, unless two would then share a name. */
    private Optional<GraphBuilder> labelled(Vertices vertices) {
        if (labels.isEmpty()) {
            return Optional.empty();
        }
        Graph ids = vertices.byId().build();
        String[] names =
                IntStream.range(0, vertices.count()).mapToObj(ids::name).toArray(String[]::new);
        labels.forEach((key, label) -> {
            if (vertices.number(key) != Graph.NONE) {
                names[vertices.number(key)] = spelt(label);
            }
        });
        GraphBuilder builder = new GraphBuilder();
        for (int v = 0; v < names.length; v++) {
            if (builder.vertex(names[v]) != v) {
                note("Two vertices share a label, so all are named by their ids.");
                return Optional.empty();
            }
        }
        return Optional.of(builder);
    }

    private Graph placed(Graph graph, Vertices vertices) {
        if (positions.isEmpty()) {
            return graph;
        }
        Point[] points = new Point[graph.vertexCount()];
        positions.forEach((key, point) -> {
            if (vertices.number(key) != Graph.NONE) {
                points[vertices.number(key)] = point;
            }
        });
        List<Point> places = Arrays.asList(points);
        boolean usable = !places.contains(null)
                && (places.size() == 1 || places.stream().anyMatch(point -> !point.equals(points[0])));
        return usable ? graph.withPositions(places) : graph;
    }

    private void noteDropped(int kept) {
        int repeats = edgesRead() - loops - (listsBothEnds ? 2 * kept : kept);
        if (repeats < 0 && !directed) {
            note("Edges that are listed in one direction only were kept, without the direction.");
        }
        List<String> dropped = new ArrayList<>();
        if (directed && kept > 0) {
            dropped.add("the edges' directions");
        }
        if (loops > 0) {
            dropped.add(counted(loops, "loop", "loops"));
        }
        if (repeats > 0) {
            dropped.add(counted(repeats, "repeated edge", "repeated edges"));
        }
        if (!dropped.isEmpty()) {
            String last = dropped.remove(dropped.size() - 1);
            note("Dropped " + (dropped.isEmpty() ? "" : String.join(", ", dropped) + " and ") + last + ".");
        }
    }

    /**
     * The vertices of a finished draft.
     *
     * @param count how many there are
     * @param numberOfKey gives a key's vertex, or NONE if the file has removed it
     * @param builders makes a builder that has the vertices, named by their ids
     */
    record Vertices(int count, IntUnaryOperator numberOfKey, Supplier<GraphBuilder> builders) {
        static Vertices named(List<String> ids, IntUnaryOperator numberOfKey) {
            return new Vertices(ids.size(), numberOfKey, () -> {
                GraphBuilder builder = new GraphBuilder();
                ids.forEach(builder::vertex);
                return builder;
            });
        }

        static Vertices numbered(int count, int first, IntUnaryOperator numberOfKey) {
            return new Vertices(count, numberOfKey, () -> GraphBuilder.numbered(count, v -> v + first));
        }

        int number(int key) {
            return numberOfKey.applyAsInt(key);
        }

        GraphBuilder byId() {
            return builders.get();
        }
    }
}
