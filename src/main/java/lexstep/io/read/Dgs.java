package lexstep.io.read;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lexstep.io.text.Limits;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;
import lexstep.io.text.Tokens;

/** Reads GraphStream's DGS, a list of events, and gives the graph as it is after the last of them. */
public final class Dgs {
    private final Tokens tokens;
    private final Map<String, Edge> edges = new LinkedHashMap<>();
    private final Map<Integer, double[]> places = new HashMap<>();
    private DeclaredDraft draft = new DeclaredDraft();
    private int line;

    private record Edge(int u, int v, boolean directed) {}

    private Dgs(Text text) {
        // A # starts a comment only where no value is due, since colours start with one too.
        tokens = new Tokens(text);
    }

    public static Parsed read(Text text) {
        return new Dgs(text).read();
    }

    private Parsed read() {
        line = tokens.line();
        if (!name("DGS004").matches("(?i)DGS00[34]")) {
            throw new Malformed(line, "expected DGS003 or DGS004");
        }
        line = tokens.line();
        String title = name("the graph's name");
        if (!(Numbers.isReal(name("the number of steps")) && Numbers.isReal(name("the number of events")))) {
            throw new Malformed(line, "expected the graph's name and two numbers");
        }
        while (tokens.peek() != Tokens.END) {
            line = tokens.line();
            if (hasMore()) {
                readEvent();
            }
        }
        for (Edge edge : edges.values()) {
            if (draft.has(edge.u()) && draft.has(edge.v())) {
                draft.edge(edge.u(), edge.v());
                draft.directed(edge.directed());
            }
        }
        places.forEach((v, at) -> draft.position(v, at[0], -at[1]));
        draft.title(title.equals("null") ? "" : title);
        return draft.finish();
    }

    private void readEvent() {
        String event = name("an event");
        switch (event.toLowerCase(Locale.ROOT)) {
            // NetworKit restores a deleted vertex with rn.
            case "an", "rn" -> readAttributes(draft.mention(name("a vertex"), line));
            case "cn" -> readAttributes(vertex());
            case "dn" -> draft.remove(vertex());
            case "ae" -> addEdge();
            case "de" -> edges.remove(name("an edge"));
            case "cl" -> {
                draft = new DeclaredDraft();
                edges.clear();
                places.clear();
            }
            case "ce", "cg", "st" -> {
                // The remaining events change neither vertices nor edges.
            }
            default -> throw new Malformed(line, "expected an event such as 'an' or 'ae', found " + quote(event));
        }
        while (hasMore()) {
            value(0);
        }
    }

    private void addEdge() {
        String id = name("an edge");
        int u = vertex();
        boolean directed = tokens.accept(">") || tokens.accept("<");
        Edge old = edges.put(id, new Edge(u, vertex(), directed));
        if (old != null && !old.equals(edges.get(id)) && draft.has(old.u()) && draft.has(old.v())) {
            throw new Malformed(line, "edge " + quote(id) + " is added twice");
        }
    }

    private int vertex() {
        String id = name("a vertex");
        if (!draft.has(id)) {
            throw new Malformed(line, "vertex " + quote(id) + " has not been added");
        }
        return draft.use(id, line);
    }

    private void readAttributes(int v) {
        while (hasMore()) {
            String key = name("an attribute");
            List<String> values = new ArrayList<>();
            if (tokens.accept("=") || tokens.accept(":")) {
                do {
                    values.addAll(value(0));
                } while (tokens.accept(","));
            }
            if (!values.isEmpty()) {
                apply(v, key, values);
            }
        }
    }

    private void apply(int v, String key, List<String> values) {
        if (key.equals("label") || key.equals("ui.label")) {
            draft.label(v, values.get(0));
        } else if (List.of("x", "y", "xy", "xyz").contains(key)) {
            double[] at = places.computeIfAbsent(v, ignored -> new double[] {Double.NaN, Double.NaN});
            for (int i = 0; i < Math.min(values.size(), Math.min(2, key.length())); i++) {
                at[key.charAt(i) - 'x'] = Numbers.real(values.get(i));
            }
        }
    }

    /** Returns the words of one value, which may be an array or a map; punctuation alone has none. */
    private List<String> value(int depth) {
        String closing = tokens.accept("{") ? "}" : tokens.accept("[") ? "]" : "";
        if (closing.isEmpty()) {
            boolean punctuation = tokens.accept(",") || tokens.accept("=") || tokens.accept(":");
            return punctuation ? List.of() : List.of(name("a value"));
        }
        List<String> words = new ArrayList<>();
        while (!tokens.accept(closing)) {
            words.addAll(value(Limits.nesting(depth + 1, line)));
        }
        return words;
    }

    private boolean hasMore() {
        if (tokens.hasMoreOn(line) && tokens.peek() == '#') {
            tokens.skipLine();
        }
        return tokens.hasMoreOn(line);
    }

    private String name(String what) {
        if (!tokens.hasMoreOn(line)) {
            throw new Malformed(line, "expected " + what + ", found the end of the line");
        }
        return tokens.peek() == '"' || tokens.peek() == '\''
                ? tokens.quoted().replaceAll("\\\\([\"'\\\\])", "$1")
                : tokens.word(c -> "=:,<>{}[]".indexOf(c) < 0, what);
    }
}
