package lexstep.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.UnicodeText;

/**
 * Makes phrases about vertices for the narration, such as "a, b and 12 more". They stay short however many vertices
 * there are and however long their names are, and they follow the run's {@link Notation}.
 */
public final class VertexPhrases {
    /** The largest number of characters that a narration's text may have. */
    public static final int LONGEST_TEXT = 220;

    private static final int LONGEST_HEADING = 59;
    private static final int LONGEST_NAME = 44;
    private static final int MAX_ITEMS = 8;

    private final Graph graph;
    private final Notation notation;
    private final ShortNames shortNames;
    private final int maxItems;
    private final boolean useShortNames;

    /** Creates the phrase maker for a graph. */
    public VertexPhrases(Graph graph, Notation notation) {
        this(graph, notation, new ShortNames(graph), MAX_ITEMS, false);
    }

    private VertexPhrases(Graph graph, Notation notation, ShortNames shortNames, int maxItems, boolean useShortNames) {
        this.graph = graph;
        this.notation = notation;
        this.shortNames = shortNames;
        this.maxItems = maxItems;
        this.useShortNames = useShortNames;
    }

    /**
     * Writes a text in as much detail as fits. The function is called with phrase makers that list fewer and fewer
     * vertices, and then with ones that use short names, until its result is short enough.
     */
    public String fit(Function<VertexPhrases, String> text) {
        return fit(text, LONGEST_TEXT);
    }

    /** Writes a narration whose heading names no vertex. */
    public Narration narrate(String heading, Function<VertexPhrases, String> text) {
        return narrate(words -> heading, text);
    }

    /** Writes a narration whose heading and text each have as much detail as fits (see {@link #fit}). */
    public Narration narrate(Function<VertexPhrases, String> heading, Function<VertexPhrases, String> text) {
        return new Narration(fit(heading, LONGEST_HEADING), fit(text));
    }

    /** Returns a heading such as "Iteration 2 of 8 · kernel3: move and count"; {@code what} has up to 31 characters. */
    public String heading(int iteration, String what) {
        return "Iteration " + iteration + " of " + graph.vertexCount() + " · " + what;
    }

    /** Returns a vertex's name on one line, cut short if it is very long. */
    public String name(int vertex) {
        String name = UnicodeText.onOneLine(graph.name(vertex)).strip();
        return name.isEmpty() || useShortNames ? shortName(vertex) : shorten(name, LONGEST_NAME);
    }

    /** Returns a vertex's {@linkplain ShortNames short name}. */
    public String shortName(int vertex) {
        return shortNames.of(vertex);
    }

    /** Returns "a", "a and b", "a, b and c" or "a, b, c and 12 more", for one vertex or more. */
    public String names(Ints vertices) {
        return list(vertices.size(), index -> name(vertices.get(index)));
    }

    /** Lists one item or more, in the way of {@link #names}. */
    public String list(int size, IntFunction<String> item) {
        // "and 1 more" is no shorter than the item itself.
        int shown = size <= maxItems + 1 ? size : maxItems;
        List<String> parts = new ArrayList<>();
        for (int index = 0; index < shown; index++) {
            parts.add(item.apply(index));
        }
        if (shown < size) {
            parts.add((size - shown) + " more");
        }
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }

    /** Returns a cycle as "a – b – c – d – a", with "…" in the middle if it is long. */
    public String cycle(Ints vertices) {
        int size = vertices.size();
        Ints spelled = size <= maxItems + 4 ? vertices : vertices.slice(0, maxItems + 1);
        return spelled.stream().mapToObj(this::name).collect(Collectors.joining(" – "))
                + (spelled.size() < size ? " – … – " : " – ")
                + name(vertices.get(0));
    }

    /** Returns what a group is called: "S3", "weight 2" or "queue". */
    public String name(VertexGroup group) {
        if (!group.name().isEmpty()) {
            return group.name();
        }
        if (group.rank() instanceof VertexGroup.Rank.Label label) {
            return "label " + label(label.numbers().get());
        }
        return group.rank() instanceof VertexGroup.Rank.Weight weight
                ? "weight " + weight.count()
                : ((VertexGroup.Rank.Named) group.rank()).text();
    }

    /** Returns a LexBFS label as "⟨7, 6⟩", with "…" in the middle if it is long. */
    public String label(Ints numbers) {
        return label(numbers, numbers.size() > maxItems + 2 ? maxItems : numbers.size());
    }

    /**
     * Returns a label's first {@code kept} numbers and its last one, which distinguishes a set from the set beside it.
     */
    public static String label(Ints numbers, int kept) {
        int size = numbers.size();
        Stream<String> start =
                numbers.stream().limit(kept < size - 1 ? kept : size).mapToObj(Integer::toString);
        Stream<String> end = kept < size - 1 ? Stream.of("…", Integer.toString(numbers.get(size - 1))) : Stream.empty();
        return size == 0 ? "⟨ ⟩" : Stream.concat(start, end).collect(Collectors.joining(", ", "⟨", "⟩"));
    }

    public Notation notation() {
        return notation;
    }

    /** Returns the first text in the paper's notation, and the second in the textbook's. */
    public String byNotation(String paper, String textbook) {
        return notation.either(paper, textbook);
    }

    /** Returns the word for the neighbours that were visited before a vertex. */
    public String left() {
        return byNotation("left", "later");
    }

    /** Returns the word for the end of the list that the next vertex comes from. */
    public String last() {
        return byNotation("last", "first");
    }

    /** Returns the hint on a row of sets that are ranked by their labels. */
    public String labelHint() {
        return byNotation("smallest label → largest", "largest label first");
    }

    /** Returns the hint on a row of buckets. */
    public String weightHint() {
        return byNotation("smallest weight → largest", "largest weight first");
    }

    /** Returns "takes the 2nd place in the order" or "gets the number 7", for the vertex that an iteration visits. */
    public String takesPlace(int iteration) {
        return byNotation(
                "takes the " + ordinal(iteration) + " place in the order", "gets the number " + number(iteration));
    }

    /**
     * Says who wins among tied vertices that have just been listed: "The first, b, wins the tie" or "f wins the tie". A
     * reader who carries the run on by hand thus learns to break the next tie as a run does by default.
     */
    public String winsTie(int winner, Ints tied) {
        return (winner == tied.get(0) ? "The first, " + name(winner) + "," : name(winner)) + " wins the tie";
    }

    /** Returns the number of the vertex that an iteration visits. */
    public int number(int iteration) {
        return notation.number(iteration, graph.vertexCount());
    }

    /** Returns what an iteration appends to labels. */
    public int appended(int iteration) {
        return notation.appended(iteration, graph.vertexCount());
    }

    /** Returns what an iteration appends together with its origin: "6 (N − i = 8 − 2)" or "7 (the number of b)". */
    public String appendedAndWhy(int iteration, int visited) {
        // Without the word "vertex", "9 (the number of 1)" would read as a riddle.
        String vertex = (name(visited).chars().allMatch(Character::isDigit) ? "vertex " : "") + name(visited);
        String origin = byNotation("N − i = " + graph.vertexCount() + " − " + iteration, "the number of " + vertex);
        return appended(iteration) + " (" + origin + ")";
    }

    private static String ordinal(int number) {
        boolean endsInTeens = number % 100 / 10 == 1;
        String suffix =
                switch (endsInTeens ? 0 : number % 10) {
                    case 1 -> "st";
                    case 2 -> "nd";
                    case 3 -> "rd";
                    default -> "th";
                };
        return number + suffix;
    }

    /** Returns "1 vertex" or "5 vertices". */
    public static String count(int count, String one, String many) {
        return count + " " + singularOrPlural(count, one, many);
    }

    /** Returns {@code one} if the count is 1, and otherwise {@code many}. */
    public static String singularOrPlural(int count, String one, String many) {
        return count == 1 ? one : many;
    }

    private String fit(Function<VertexPhrases, String> text, int longest) {
        String written = text.apply(this);
        for (int fewer = maxItems - 1; fewer >= 1 && written.length() > longest; fewer--) {
            written = text.apply(new VertexPhrases(graph, notation, shortNames, fewer, useShortNames));
        }
        // Short names come before cutting the text off, because a reader can find a short name in the drawing.
        for (int fewer = maxItems; fewer >= 1 && written.length() > longest; fewer--) {
            written = text.apply(new VertexPhrases(graph, notation, shortNames, fewer, true));
        }
        return written.length() <= longest ? written : cut(written, longest);
    }

    /** Cuts a text that is still too long after the last sentence that fits or, if none does, at the limit. */
    private static String cut(String text, int longest) {
        int stop = text.lastIndexOf(". ", longest - 1);
        return stop > 0 ? text.substring(0, stop + 1) : shorten(text, longest);
    }

    private static String shorten(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        int end = Character.isLowSurrogate(text.charAt(longest - 1)) ? longest - 2 : longest - 1;
        return text.substring(0, end).strip() + "…";
    }
}
