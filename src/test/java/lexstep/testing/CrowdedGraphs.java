package lexstep.testing;

import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.layout.Layouts;

/** Graphs as teachers bring them: numbered, or crowded with long names. The real ones are skipped where absent. */
public enum CrowdedGraphs {
    NUMBERED,
    /** Sixty long names on a random graph, which has holes. */
    TOWNS,
    /** Forty-five long names on a chordal graph. */
    CHORDAL_TOWNS,
    KARATE,
    MISERABLES,
    THRONES;

    private static final String[] STARTS = {"Ash", "Bram", "Castle ", "Dun", "Elm", "Fair", "Glen", "Little ", "Mar"};
    private static final String[] ENDS = {"bury", "Combe", "field", "ford", "haven", "minster", "wick"};

    /** Returns the graph, with positions. */
    public Graph graph() {
        return Layouts.placed(
                switch (this) {
                    case NUMBERED -> TestGraphs.letters("12 13 23 24 25 35 46 56 57 67");
                    case TOWNS -> towns(TestGraphs.random(60, 0.08, 1));
                    case CHORDAL_TOWNS -> towns(Generators.generate(Generators.Kind.CHORDAL, 45, 1));
                    case KARATE -> shared("gml/karate.gml");
                    case MISERABLES -> shared("json/miserables.json");
                    case THRONES -> shared("graphml/got-graph.graphml");
                });
    }

    private static Graph towns(Graph shape) {
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, shape.vertexCount())
                .forEach(v -> builder.vertex(STARTS[v % STARTS.length] + ENDS[v % ENDS.length]));
        IntStream.range(0, shape.vertexCount())
                .forEach(v -> shape.neighbours(v).stream().forEach(u -> builder.edge(u, v)));
        return builder.build();
    }

    private static Graph shared(String file) {
        try {
            return GraphReader.read(Needs.sharedGraphs().resolve(file), Optional.empty())
                    .graph(0);
        } catch (BadGraphException unreadable) {
            throw new AssertionError(unreadable);
        }
    }
}
