package lexstep.io.typed;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a word before a colon or an equals sign announces, as "Edges" does. NONE stands for the name of a vertex. */
@SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
public enum Caption {
    VERTICES(
            "v|vertices( of \\w)?|nodes|(vertex|node)[ _]?(set|list)( v)?|labels|names|knoten|sommets|vértices|wierzchołki|вершины|顶点|頂点|v ?\\(\\w++\\)|v_g"),
    EDGES(
            "e|edges?|edges of \\w|links|arcs|connections|edge[ _]?(set|list)( e)?|kanten|arêtes|aristas|krawędzie|р[её]бра|边|辺|e ?\\(\\w++\\)|e_g"),
    ORDER("n|order|\\|v\\||(num|n|number of)[ _]?(vertices|nodes)"),
    SIZE("m|size|\\|e\\||(num|m|n|number of)[ _]?edges"),
    SOURCES("s|sources?|from|src"),
    TARGETS("t|targets?|to|dst"),
    /** The whole graph follows, in any form. */
    GRAPH("graph|adj(acency)?[ _]?(lists?|matrix)?|matrix"),
    /** A setting follows that has no bearing on the edges. */
    OPTION("name|title|directed|weighted|multigraph|weights?|pos|positions"),
    NONE("(?!)");

    private final Pattern spellings;

    Caption(String spellings) {
        this.spellings = Pattern.compile(spellings, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** Returns what a key announces. A count may follow it in brackets. */
    public static Caption of(String key) {
        String bare = key.endsWith(")") ? key.replaceFirst(" \\(\\d++\\)$", "") : key;
        return key.isEmpty() || Character.isDigit(key.charAt(0))
                ? NONE
                : Stream.of(values())
                        .filter(caption -> caption.spellings.matcher(bare).matches())
                        .findFirst()
                        .orElse(NONE);
    }
}
