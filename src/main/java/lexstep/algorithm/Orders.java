package lexstep.algorithm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Reads and writes orders as people type them: names separated by commas or line breaks, such as {@code a, b, c}. If
 * the text has neither, spaces separate the names. A name that contains a comma goes in double quotes, within which a
 * quote is doubled, as in CSV.
 */
public final class Orders {
    /** Matches the spaces that do not end a line. */
    private static final String SPACES = "[ \t\u00a0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]*+";

    private static final Pattern FIELD =
            Pattern.compile("\\s*+\"((?:[^\"]++|\"\")*+)\"" + SPACES + "(?=[,\\r\\n]|\\z)|[^,\\r\\n]++");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\"\\r\\n]|\\A\\z");
    private static final int NAMES_LISTED = 8;

    private Orders() {}

    /**
     * Reads an order of all the graph's vertices.
     *
     * @throws IllegalArgumentException with a sentence for the user, if a name is unknown, repeated or left out
     */
    public static Ints parse(Graph graph, String text) {
        Ints order = parseBeginning(graph, text);
        BitSet absent = new BitSet();
        absent.set(0, graph.vertexCount());
        order.stream().forEach(absent::clear);
        if (!absent.isEmpty()) {
            int unlisted = absent.cardinality() - NAMES_LISTED;
            throw new IllegalArgumentException("the order leaves out "
                    + format(graph, Ints.from(absent.stream().limit(NAMES_LISTED)))
                    + (unlisted > 0 ? " and " + unlisted + " more" : ""));
        }
        return order;
    }

    /**
     * Reads an order that need not be complete yet.
     *
     * @throws IllegalArgumentException with a sentence for the user, if a name is unknown or repeated
     */
    public static Ints parseBeginning(Graph graph, String text) {
        return parseNames(graph, text, Map.of());
    }

    /**
     * Like {@link #parseBeginning}, but also takes a name in another letter case, if only one vertex can be meant. A
     * phone's keyboard capitalises words by itself.
     */
    public static Ints parseBeginningIgnoringCase(Graph graph, String text) {
        Map<String, Integer> byLowerCase = new HashMap<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = graph.name(v).toLowerCase(Locale.ROOT);
            byLowerCase.put(name, byLowerCase.containsKey(name) ? Graph.NONE : v);
        }
        return parseNames(graph, text, byLowerCase);
    }

    /** A name that no vertex has exactly is looked up in lower case in the given map. */
    private static Ints parseNames(Graph graph, String text, Map<String, Integer> byLowerCase) {
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, graph.vertexCount()).forEach(v -> numbers.put(graph.name(v), v));
        ToIntFunction<String> vertexNamed =
                name -> numbers.getOrDefault(name, byLowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), Graph.NONE));
        List<String> names = fields(text);
        if (names.size() == 1 && vertexNamed.applyAsInt(names.get(0)) == Graph.NONE) {
            names = List.of(names.get(0).split("\\s+", -1));
        }
        BitSet seen = new BitSet();
        int[] order = new int[names.size()];
        for (int i = 0; i < order.length; i++) {
            int v = vertexNamed.applyAsInt(names.get(i));
            if (v == Graph.NONE || seen.get(v)) {
                String name = '"' + names.get(i) + '"';
                throw new IllegalArgumentException(
                        v == Graph.NONE ? "the graph has no vertex " + name : "the order has " + name + " twice");
            }
            seen.set(v);
            order[i] = v;
        }
        return Ints.wrap(order);
    }

    /** Writes vertices so that they are read back the same. */
    public static String format(Graph graph, Ints vertices) {
        return graph.names(vertices).stream().map(Orders::quoted).collect(Collectors.joining(", "));
    }

    /** Returns each vertex's place in the order, which must hold every vertex once. */
    static int[] positions(Graph graph, Ints order) {
        int n = graph.vertexCount();
        if (order.size() != n) {
            throw new IllegalArgumentException(order.size() + " numbers were given for " + n + " vertices");
        }
        int[] position = new int[n];
        int firstVertex = n == 0 ? Graph.NONE : order.get(0);
        for (int i = 0; i < n; i++) {
            int v = order.get(i);
            // A position of 0 also means "not seen yet", so a repeat of the first vertex needs a test of its own.
            if (v < 0 || v >= n || position[v] > 0 || (v == firstVertex && i > 0)) {
                throw new IllegalArgumentException(v + " is given twice, or is not between 0 and " + (n - 1));
            }
            position[v] = i;
        }
        return position;
    }

    private static List<String> fields(String text) {
        List<String> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(text);
        while (field.find()) {
            if (field.group(1) != null) {
                fields.add(field.group(1).replace("\"\"", "\""));
            } else if (!field.group().isBlank()) {
                fields.add(field.group().strip());
            }
        }
        return fields;
    }

    private static String quoted(String name) {
        boolean plain = name.equals(name.strip()) && !NEEDS_QUOTES.matcher(name).find();
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
