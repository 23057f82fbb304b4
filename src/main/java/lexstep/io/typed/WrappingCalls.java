package lexstep.io.typed;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Keyed;
import lexstep.io.typed.Phrase.Linked;
import lexstep.io.typed.Phrase.Series;
import lexstep.io.typed.Phrase.Word;

/**
 * Takes off the calls that only wrap a value, with their options: {@code np.array(…, dtype=int)}. Any other call may
 * compute something, so it stays and is refused.
 */
final class WrappingCalls {
    /** A call such as {@code Graph('Dlo')} gets this name, to show that its string is in graph6. */
    static final String GRAPH6 = "graph6";

    private static final Pattern GRAPH = Pattern.compile("(simple|multi)?(di)?graph|from_(graph|sparse)6_bytes");
    private static final Pattern WRAPPER = Pattern.compile(
            "(as)?array|matrix|tensor|dataframe|(weighted)?adjacencygraph"
                    + "|\\w*(edge|edgedata|adjacency|atlas|node)view|(frozen)?set|list|tuple|sorted|(default|ordered)?dict|map"
                    + "|dict_items|add_(weighted_)?edges(_from)?|from_(edgelist|dict_of_lists|numpy_array)|adjacency|graph_from_literal");
    private static final Pattern COLLECTION = Pattern.compile("(list|set)\\.?of|arrays\\.aslist|map\\.ofentries|c");
    private static final Pattern SCALAR =
            Pattern.compile("u?int\\d*+|float\\d*+|str_?|labeled|style|property|annotation");
    private static final Pattern EDGE =
            Pattern.compile("(add_?|(un)?directed|new)?(edge|arc|link)|e|adj(acent)?|connect(ed)?|pair|entry");
    private static final Pattern MATHEMATICA_OPTION = Pattern.compile("([A-Z][a-z]++){2,4}");

    private WrappingCalls() {}

    /** Tells whether a call is one edge, as {@code UndirectedEdge[1, 2]} and {@code g.addEdge(1, 2)} are. */
    static boolean isEdge(Bracketed call) {
        return EDGE.matcher(name(call)).matches();
    }

    /** Returns a phrase with every wrapping call in it replaced by its value. */
    static Phrase unwrapped(Phrase phrase) {
        if (phrase instanceof Keyed entry) {
            return new Keyed(entry.key(), entry.sign(), unwrapped(entry.value()), entry.line());
        } else if (phrase instanceof Linked linked) {
            return new Linked(unwrapped(linked.ends()), linked.arrows(), linked.tight(), linked.line());
        } else if (phrase instanceof Series series) {
            return new Series(unwrapped(series.parts()), series.line());
        } else if (phrase instanceof Bracketed group) {
            Bracketed inner = new Bracketed(group.callee(), group.bracket(), unwrapped(group.items()), group.line());
            return group.callee().isEmpty() ? inner : valueOf(inner);
        }
        return phrase;
    }

    static List<Phrase> unwrapped(List<Phrase> phrases) {
        return phrases.stream().allMatch(Word.class::isInstance)
                ? phrases
                : phrases.stream().map(WrappingCalls::unwrapped).toList();
    }

    private static Phrase valueOf(Bracketed call) {
        String name = name(call);
        String whole = call.callee().toLowerCase(Locale.ROOT);
        List<Phrase> items = call.items();
        if (whole.matches("map\\.of") && items.size() % 2 == 0) {
            return list(
                    call,
                    IntStream.range(0, items.size() / 2)
                            .<Phrase>mapToObj(i -> keyed(items.get(2 * i), items.get(2 * i + 1)))
                            .toList());
        }
        if (name.matches("put|entry") && items.size() == 2 && items.get(1) instanceof Bracketed) {
            return keyed(items.get(0), items.get(1));
        }
        if (takesGraphFirst(call)) {
            return new Bracketed(call.callee(), call.bracket(), items.subList(1, 3), call.line());
        }
        // With one argument, c(3) is a vertex c with a weight, and not R's function for a vector.
        if (COLLECTION.matcher(whole).matches() && !(whole.equals("c") && items.size() < 2)) {
            return list(call, items);
        }
        if (SCALAR.matcher(name).matches() && !items.isEmpty()) {
            return items.get(0);
        }
        if (GRAPH.matcher(name).matches()) {
            return graphOf(call);
        }
        return WRAPPER.matcher(name).matches() ? argumentOf(call) : call;
    }

    private static Phrase graphOf(Bracketed call) {
        List<Phrase> values = valuesIn(call);
        Phrase first = call.items().isEmpty() ? call : call.items().get(0);
        if (call.bracket() == '(' && isString(first)) {
            return new Bracketed(GRAPH6, '(', List.of(unprefixed(first)), call.line());
        }
        if (first.isNumber() && values.size() == 1) {
            return list(call, List.of(keyed(word("n", call), first), keyed(word("edges", call), values.get(0))));
        }
        // MATLAB's graph(s, t) takes the ends in two lists.
        if (call.callee().matches("(di)?graph")
                && values.size() > 1
                && values.stream().allMatch(WrappingCalls::isFlat)) {
            return list(
                    call,
                    List.of(keyed(word("source", call), values.get(0)), keyed(word("target", call), values.get(1))));
        }
        boolean otherMatrix = call.items().stream()
                .anyMatch(item -> item instanceof Keyed && item.text().matches("format = .*(incid|seidel).*"));
        return otherMatrix ? call : argumentOf(call);
    }

    private static Phrase argumentOf(Bracketed call) {
        List<Phrase> values = valuesIn(call);
        if (values.isEmpty()) {
            // dict(a=[…]) and Graph(n=4, edges=[…]) name their values. Anything else is a variable, which is unknown.
            return call.items().isEmpty() || call.isDictionary() ? list(call, call.items()) : call;
        }
        return values.size() == 1 && values.get(0) instanceof Bracketed ? values.get(0) : list(call, values);
    }

    /** Returns the arguments that are neither options nor words such as {@code int}. */
    private static List<Phrase> valuesIn(Bracketed call) {
        return call.items().stream()
                .filter(item -> KeyRoles.isEdge(item) && !isOption(item))
                .toList();
    }

    private static boolean isOption(Phrase item) {
        return item instanceof Linked rule
                && rule.arrows()
                && MATHEMATICA_OPTION.matcher(rule.ends().get(0).text()).matches();
    }

    /** Tells whether an argument is a string. Python's b'…' and r'…' reach this point as one word without quotes. */
    private static boolean isString(Phrase argument) {
        return TypedNames.isQuoted(argument) || argument.text().matches("[br](['\"]).*\\1");
    }

    private static Phrase unprefixed(Phrase word) {
        return TypedNames.isQuoted(word)
                ? word
                : new Word(word.text().substring(2, word.text().length() - 1), true, word.line());
    }

    /** Finds {@code addEdge(adj, 0, 1)}, whose first argument is the variable that holds the graph. */
    private static boolean takesGraphFirst(Bracketed call) {
        List<Phrase> items = call.items();
        return name(call).matches("add_?edge")
                && items.size() == 3
                && !isLiteral(items.get(0))
                && items.get(0).text().matches("&?\\p{Ll}.*")
                && items.stream().skip(1).allMatch(WrappingCalls::isLiteral);
    }

    private static boolean isLiteral(Phrase argument) {
        return argument.isNumber() || TypedNames.isQuoted(argument);
    }

    private static boolean isFlat(Phrase value) {
        return value instanceof Bracketed list && list.cells().stream().allMatch(Word.class::isInstance);
    }

    private static String name(Bracketed call) {
        return call.callee().substring(call.callee().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static Bracketed list(Bracketed call, List<Phrase> items) {
        return new Bracketed("", '[', items, call.line());
    }

    private static Keyed keyed(Phrase key, Phrase value) {
        return new Keyed(key, ':', value, key.line());
    }

    private static Word word(String text, Bracketed call) {
        return new Word(text, false, call.line());
    }
}
