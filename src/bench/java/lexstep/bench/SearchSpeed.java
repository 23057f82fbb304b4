package lexstep.bench;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.algorithm.PeoTest;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Graph;
import lexstep.hardware.Devices;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The warm search and PEO test on the paper's five classes. No time includes building a library's own graph. */
public final class SearchSpeed {
    private static final List<Kind> CLASSES = List.of(Kind.CLIQUE, Kind.DENSE, Kind.SPARSE, Kind.TREE, Kind.CHORDAL);
    private static final List<Kind> QUADRATIC = List.of(Kind.CLIQUE, Kind.DENSE);

    private SearchSpeed() {}

    /** Prints one table for partition refinement and one for the CPU device, of the classes named or else all. */
    public static void main(String[] args) {
        for (Kind kind : CLASSES) {
            Measured.of(200, partition(Generators.generate(kind, 300, 2)));
        }
        List<Kind> kinds = named(args);
        Map<Kind, Measured> ours = new EnumMap<>(Kind.class);
        Map<Kind, Measured> igraph = new EnumMap<>(Kind.class);
        for (Kind kind : kinds) {
            Graph graph = graph(kind);
            Programs.load(graph);
            int runs = isLarge(graph) ? 5 : 101;
            List<Measured> both =
                    Measured.inTurns(() -> Measured.warm(runs, partition(graph)), () -> Programs.igraph(runs));
            ours.put(kind, both.get(0));
            igraph.put(kind, both.get(1));
        }
        var cpu = measure(
                kinds.stream().filter(QUADRATIC::contains).toList(),
                graph -> Measured.warm(15, kernels(graph, DeviceChoice.CPU)));
        // JGraphT goes last, since its gigabytes of garbage slow whatever follows.
        for (Kind kind : CLASSES) {
            Measured.of(10, jgrapht(Generators.generate(kind, 300, 2)));
        }
        var jgrapht = measure(
                kinds, graph -> isLarge(graph) ? Measured.of(1, jgrapht(graph)) : Measured.warm(9, jgrapht(graph)));

        printSearches(ours, igraph, jgrapht);
        printKernels(cpu, jgrapht);
    }

    static List<Kind> named(String[] names) {
        return names.length == 0
                ? CLASSES
                : Arrays.stream(names)
                        .map(name -> Kind.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
    }

    private static void printSearches(
            Map<Kind, Measured> ours, Map<Kind, Measured> igraph, Map<Kind, Measured> jgrapht) {
        Markdown.table(
                "The search and PEO test of `check`",
                "graph",
                "N",
                "M",
                "LexStep",
                "igraph",
                "ratio",
                "JGraphT",
                "ratio");
        ours.forEach((kind, own) -> {
            Graph graph = graph(kind);
            Markdown.row(
                    kind.id(),
                    graph.vertexCount(),
                    graph.edgeCount(),
                    own.time(),
                    igraph.get(kind).time(),
                    own.against(igraph.get(kind)),
                    jgrapht.get(kind).time(),
                    own.against(jgrapht.get(kind)));
        });
    }

    private static void printKernels(Map<Kind, Measured> cpu, Map<Kind, Measured> jgrapht) {
        Markdown.table(
                "The packed kernels on the same graphs, with allocation", "graph", "CPU device", "JGraphT", "ratio");
        cpu.forEach((kind, own) ->
                Markdown.row(kind.id(), own.time(), jgrapht.get(kind).time(), own.against(jgrapht.get(kind))));
    }

    private static Map<Kind, Measured> measure(List<Kind> kinds, Function<Graph, Measured> timing) {
        Map<Kind, Measured> results = new EnumMap<>(Kind.class);
        kinds.forEach(kind -> results.put(kind, timing.apply(graph(kind))));
        return results;
    }

    private static boolean isLarge(Graph graph) {
        return graph.edgeCount() > 1_000_000;
    }

    static BooleanSupplier kernels(Graph graph, DeviceChoice device) {
        return () -> Devices.runLexBfs(graph, device, Ties.LOWEST).peo();
    }

    /** JGraphT needs gigabytes and a quarter of a minute for a clique of 3,000 already. */
    private static Graph graph(Kind kind) {
        return Generators.generate(kind, QUADRATIC.contains(kind) ? 3000 : 10_000, 1);
    }

    static BooleanSupplier partition(Graph graph) {
        return () -> new PeoTest(graph, new PartitionLexBfs(graph, Ties.LOWEST).run()).passes();
    }

    private static BooleanSupplier jgrapht(Graph graph) {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        for (int v = 0; v < graph.vertexCount(); v++) {
            int later = v;
            copy.addVertex(later);
            graph.neighbours(v).stream().filter(u -> u < later).forEach(u -> copy.addEdge(u, later));
        }
        return () -> GraphTests.isChordal(copy);
    }
}
