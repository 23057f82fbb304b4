package lexstep.ui.edit;

import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lexstep.device.search.ParallelSearch;
import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Graph;
import lexstep.layout.Layouts;

/** The choices of the Generate dialog, which last from one use to the next. */
final class GenerateViewModel {
    private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.CHORDAL);
    private final StringProperty size = new SimpleStringProperty("10");
    private final StringProperty seed = new SimpleStringProperty("1");

    /**
     * A graph that has been asked for. It is the one that {@code lexstep generate} writes for the same kind, size and
     * seed.
     */
    record Request(Kind kind, int size, long seed) {
        /** Makes the graph and lays it out, which can take long. */
        Graph graph() {
            return Layouts.placed(Generators.generate(kind, size, seed));
        }

        String title() {
            return kind.id() + "-" + size + "-seed-" + seed;
        }
    }

    ObjectProperty<Kind> kind() {
        return kind;
    }

    StringProperty size() {
        return size;
    }

    StringProperty seed() {
        return seed;
    }

    /** Returns what is wrong with the typed size or seed, if anything is. */
    Optional<String> problem() {
        if (number(size)
                .filter(n -> n >= 0 && n <= ParallelSearch.MOST_VERTICES)
                .isEmpty()) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "The number of vertices is a whole number from 0 to %,d.",
                    ParallelSearch.MOST_VERTICES));
        }
        return number(seed).isEmpty() ? Optional.of("A seed is a whole number.") : Optional.empty();
    }

    /** Returns the request, and moves on to the next seed. Call it only if there is no {@link #problem}. */
    Request take() {
        Request request = new Request(
                kind.get(), number(size).orElseThrow().intValue(), number(seed).orElseThrow());
        seed.set(Long.toString(request.seed() + 1));
        return request;
    }

    static String describe(Kind kind) {
        return switch (kind) {
            case CLIQUE -> "Every two vertices are joined. Chordal.";
            case DENSE -> "About half of all pairs are joined. Rarely chordal.";
            case SPARSE -> "Few edges, at random. Rarely chordal.";
            case TREE -> "Connected, without a cycle. Chordal.";
            case CHORDAL -> "Cliques of mixed sizes, glued like a tree.";
            case INTERVAL -> "Intervals, joined where they meet. Chordal.";
            case CYCLE -> "One cycle: a hole, from four vertices on.";
        };
    }

    private static Optional<Long> number(StringProperty field) {
        try {
            return Optional.of(Long.parseLong(field.get().strip()));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }
}
