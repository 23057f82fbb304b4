package lexstep.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import lexstep.io.text.Entities;
import lexstep.io.text.Limits;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;
import lexstep.io.text.Tokens;

/** Reads GML: keys, each followed by a number, a string or a list in square brackets. */
public final class Gml {
    private final Tokens tokens;
    private int depth;
    private int nameless;
    /** This is set for a file from Gephi, whose y grows upwards while yEd's grows downwards. */
    private boolean upwards;

    private Gml(Text text) {
        tokens = new Tokens(text, "#");
    }

    public static List<Parsed> read(Text text) {
        return new Gml(text).graphs();
    }

    private List<Parsed> graphs() {
        List<Parsed> graphs = new ArrayList<>();
        while (tokens.peek() != Tokens.END) {
            String key = key();
            if (key.equals("graph")) {
                graphs.add(graph());
            } else {
                other(key);
            }
        }
        return graphs;
    }

    private Parsed graph() {
        DeclaredDraft draft = new DeclaredDraft();
        list(key -> {
            switch (key) {
                case "node" -> node(draft);
                case "edge" -> edge(draft);
                case "directed" -> draft.directed(value().equals("1"));
                case "label", "name" -> draft.title(value());
                default -> other(key);
            }
        });
        return draft.finish();
    }

    private void other(String key) {
        refuseMisplaced(key);
        String value = value();
        upwards |= key.equals("creator") && value.startsWith("Gephi");
    }

    /** Refuses an edge or a vertex that does not stand directly in a graph, since it would be lost. */
    private void refuseMisplaced(String key) {
        if ((key.equals("edge") || (key.equals("node") && depth == 0)) && tokens.peek() == '[') {
            throw new Malformed(
                    tokens.line(), "this " + key + " is not directly inside graph [ … ]; is a ']' misplaced?");
        }
    }

    private void node(DeclaredDraft draft) {
        int line = tokens.line();
        Map<String, String> values = new HashMap<>();
        Map<String, String> graphics = new HashMap<>();
        list(key -> {
            if ((key.equals("graphics") || key.equals("labelgraphics")) && tokens.peek() == '[') {
                list(inner -> graphics.putIfAbsent(inner, value()));
            } else {
                refuseMisplaced(key);
                values.putIfAbsent(key, value());
            }
        });
        // A vertex without edges needs no id.
        int v = draft.declare(values.containsKey("id") ? values.get("id") : "node " + ++nameless, line);
        draft.label(v, values.getOrDefault("label", values.getOrDefault("name", graphics.getOrDefault("text", ""))));
        Map<String, String> place = graphics.containsKey("x") ? graphics : values;
        double y = Numbers.real(place.getOrDefault("y", ""));
        draft.position(v, Numbers.real(place.getOrDefault("x", "")), upwards ? -y : y);
    }

    private void edge(DeclaredDraft draft) {
        int line = tokens.line();
        Map<String, String> values = new HashMap<>();
        list(key -> {
            refuseMisplaced(key);
            if (values.putIfAbsent(key, value()) != null && key.matches("source|target")) {
                throw new Malformed(line, "this edge has more than one " + key);
            }
        });
        draft.directed("1".equals(values.get("directed")));
        draft.edge(draft.use(end(values, "source", line), line), draft.use(end(values, "target", line), line));
    }

    private static String end(Map<String, String> values, String key, int line) {
        String id = values.get(key);
        if (id == null) {
            throw new Malformed(line, "this edge has no " + key);
        }
        return id;
    }

    /** Hands each key of a list to a handler, which must read its value. */
    private void list(Consumer<String> handler) {
        tokens.expect("[");
        Limits.nesting(++depth, tokens.line());
        while (!tokens.accept("]")) {
            handler.accept(key());
        }
        depth--;
    }

    private String key() {
        return tokens.word(c -> c != '[' && c != ']' && c != '"', depth > 0 ? "a key or ']'" : "a key")
                .toLowerCase(Locale.ROOT);
    }

    /** Returns a number or a string; a list is passed over and gives the empty string. */
    private String value() {
        if (tokens.peek() == '[') {
            list(key -> {
                refuseMisplaced(key);
                value();
            });
            return "";
        }
        if (!tokens.accept("\"")) {
            return tokens.word(c -> c != '[' && c != ']', "a value");
        }
        StringBuilder string = new StringBuilder(tokens.rawUntil("\""));
        // GML has no backslash escape, yet some writers use one. At the end of a line or list, the quote is real.
        while (!string.isEmpty()
                && string.charAt(string.length() - 1) == '\\'
                && !tokens.rawAhead(8).matches("(?s)[ \\t]*([\\]\\r\\n].*)?")) {
            string.setCharAt(string.length() - 1, '"');
            string.append(tokens.rawUntil("\""));
        }
        return Entities.unescape(string.toString());
    }
}
