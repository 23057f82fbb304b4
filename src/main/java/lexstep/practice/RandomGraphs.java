package lexstep.practice;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lexstep.figure.editor.SelectablePart.Edge;
import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.practice.Screen.Place;
import lexstep.support.SeededRandom;

/** The controls that make another random graph, of a size and a kind that the student chooses. */
final class RandomGraphs {
    private static final List<Integer> SIZES = List.of(5, 6, 8, 10, 12, 15, 20, 30, 50, Material.MAX_VERTICES);
    private static final int USUAL_SIZE = 8;
    private static final int LETTERS = 26;

    /** The first choice leaves it to the student to find out whether the graph is chordal. */
    private static final List<Choice> CHOICES = List.of(
            new Choice("Any kind", List.of(Kind.CHORDAL, Kind.SPARSE)),
            Choice.of(Kind.CHORDAL),
            Choice.of(Kind.INTERVAL),
            Choice.of(Kind.TREE),
            Choice.of(Kind.SPARSE),
            Choice.of(Kind.DENSE));

    private final Random random;
    private Choice choice = CHOICES.get(0);
    private int size = USUAL_SIZE;

    private record Choice(String title, List<Kind> kinds) {
        static Choice of(Kind kind) {
            return new Choice(kind.title(), List.of(kind));
        }
    }

    RandomGraphs(int seed) {
        random = SeededRandom.seeded(seed);
    }

    /** Adds the controls. Using any of them makes a graph, which has no positions yet. */
    void offer(Screen screen, Consumer<Graph> made) {
        screen.add(
                Place.TOOLS,
                Control.button("random", "Random", () -> made.accept(next())).withKey("r"),
                Control.menu("kind", "Kind of random graph", CHOICES, Choice::title, Optional.of(choice), chosen -> {
                    choice = chosen;
                    made.accept(next());
                }),
                Control.menu(
                        "size",
                        "Size of random graph",
                        SIZES,
                        count -> count + " vertices",
                        Optional.of(size),
                        chosen -> {
                            size = chosen;
                            made.accept(next());
                        }));
    }

    private Graph next() {
        Kind kind = choice.kinds().get(random.nextInt(choice.kinds().size()));
        Graph graph = Generators.generate(kind, size, random.nextLong());
        return size <= LETTERS ? lettered(graph) : graph;
    }

    /** Labels and places in the order are numbers, so letters make names that cannot be mistaken for them. */
    private static Graph lettered(Graph graph) {
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, graph.vertexCount()).forEach(v -> builder.vertex(String.valueOf((char) ('a' + v))));
        Edge.allOf(graph).forEach(edge -> builder.edge(edge.u(), edge.v()));
        return builder.build();
    }
}
