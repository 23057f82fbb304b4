package lexstep.practice;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.figure.editor.SelectablePart.Edge;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.support.NameOrder;

/**
 * Reads and writes a graph as {@code a-b, b-c}, for the field that students type in and for the address. A chain such
 * as {@code a-b-c} is a path, and a name by itself is a vertex. A name with other characters than letters, digits and
 * {@code _ . '} goes in double quotes, within which a quote is doubled.
 *
 * <p>The desktop's reader in {@code io} knows many more forms, but TeaVM cannot compile it. This one refuses whatever
 * is not in its one form, so that it never makes a wrong graph.
 */
final class EdgeText {
    /** A phone's keyboard turns two hyphens into one of the longer dashes. */
    private static final String DASHES = "-‐‑–—−";

    private static final String SEPARATORS = ",;\n";
    private static final int LONGEST_CITATION = 24;
    private static final String EXAMPLE = " Type edges like this: a-b, b-c.";

    private final String text;
    private int at;

    private EdgeText(String text) {
        this.text = text;
    }

    /** Reads a graph. As on the desktop, the vertices are numbered in the natural order of their names. */
    static Graph read(String text) {
        return read(text, "");
    }

    /** Reads a graph whose first vertices are those that {@code firstVertices} lists, in that order. */
    static Graph read(String text, String firstVertices) {
        List<List<String>> chains = new EdgeText(text).chains();
        Set<String> names = new LinkedHashSet<>();
        new EdgeText(firstVertices).chains().forEach(names::addAll);
        chains.stream().flatMap(List::stream).sorted(NameOrder.NATURAL).forEach(names::add);
        Workspace.requireRoomFor(names.size());
        GraphBuilder builder = new GraphBuilder();
        names.forEach(builder::vertex);
        for (List<String> chain : chains) {
            for (int index = 1; index < chain.size(); index++) {
                if (chain.get(index).equals(chain.get(index - 1))) {
                    throw new Refusal("An edge cannot join " + cited(chain.get(index)) + " to itself.");
                }
                builder.edge(chain.get(index - 1), chain.get(index));
            }
        }
        return builder.build();
    }

    /** Writes the edges, and then the vertices that have none. */
    static String write(Graph graph, String separator) {
        List<String> items = new ArrayList<>();
        Edge.allOf(graph).forEach(edge -> items.add(quoted(graph.name(edge.u())) + "-" + quoted(graph.name(edge.v()))));
        IntStream.range(0, graph.vertexCount())
                .filter(v -> graph.degree(v) == 0)
                .forEach(v -> items.add(quoted(graph.name(v))));
        return String.join(separator, items);
    }

    /** Lists the vertices, unless they are in the order that reading gives them anyway. Then the result is empty. */
    static String vertexOrder(Graph graph) {
        List<String> names =
                IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
        return names.stream().sorted(NameOrder.NATURAL).toList().equals(names)
                ? ""
                : names.stream().map(EdgeText::quoted).collect(Collectors.joining(","));
    }

    /** Returns the beginning of a user's text in quotation marks, for a message. */
    static String cited(String words) {
        return "“" + (words.length() > LONGEST_CITATION ? words.substring(0, LONGEST_CITATION) + "…" : words) + "”";
    }

    private List<List<String>> chains() {
        List<List<String>> chains = new ArrayList<>();
        boolean separated = true;
        for (skipSpaces(); at < text.length(); skipSpaces()) {
            if (skip(SEPARATORS)) {
                separated = true;
                continue;
            }
            List<String> chain = chain();
            // A space may separate two edges. But "a b" could be an edge or one name, so it is not guessed at.
            if (!separated) {
                List<String> before = chains.get(chains.size() - 1);
                if (chain.size() == 1 || before.size() == 1) {
                    throw new Refusal("A dash or a comma is missing between " + cited(before.get(before.size() - 1))
                            + " and " + cited(chain.get(0)) + "." + EXAMPLE);
                }
            }
            chains.add(chain);
            separated = false;
        }
        return chains;
    }

    private List<String> chain() {
        List<String> chain = new ArrayList<>();
        do {
            skipSpaces();
            chain.add(name());
            skipSpaces();
        } while (skipDash());
        return chain;
    }

    private String name() {
        int start = at;
        if (skip("\"")) {
            return restOfQuotedName(start);
        }
        while (at < text.length() && isPlain(text.charAt(at))) {
            at++;
        }
        if (at > start) {
            return plainName(text.substring(start, at));
        }
        if (at == text.length() || SEPARATORS.indexOf(text.charAt(at)) >= 0) {
            throw new Refusal("An edge lacks its second vertex, after "
                    + cited(text.substring(text.lastIndexOf(',', at - 1) + 1, at)
                            .strip()) + "." + EXAMPLE);
        }
        throw new Refusal("The text cannot be read from " + cited(text.substring(at)) + " on." + EXAMPLE);
    }

    /** A full stop at the end of a name closes the sentence, or stands where a comma was meant. */
    private String plainName(String name) {
        if (!name.endsWith(".")) {
            return name;
        }
        if (name.length() == 1 || !text.substring(at).isBlank()) {
            throw new Refusal("The name " + cited(name) + " ends in a full stop. Put a comma between edges.");
        }
        return name.substring(0, name.length() - 1);
    }

    private String restOfQuotedName(int start) {
        StringBuilder name = new StringBuilder();
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '"' && !skip("\"")) {
                return name.toString();
            }
            name.append(c);
        }
        throw new Refusal("The closing quotation mark is missing from " + cited(text.substring(start)) + ".");
    }

    /** Skips a dash, or the two hyphens that DOT writes. */
    private boolean skipDash() {
        boolean found = skip(DASHES);
        if (found) {
            skip("-");
        }
        return found;
    }

    private boolean skip(String anyOf) {
        boolean found = at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpaces() {
        while (at < text.length() && " \t\r\u00a0".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    /** Marks count as letters, since scripts such as Hindi and Thai write their vowels with them. */
    private static boolean isPlain(char c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || "_.'".indexOf(c) >= 0
                || Character.isSurrogate(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private static String quoted(String name) {
        boolean plain = !name.isEmpty() && !name.endsWith(".") && name.chars().allMatch(c -> isPlain((char) c));
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
