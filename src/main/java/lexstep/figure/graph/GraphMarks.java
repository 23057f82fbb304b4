package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Ints;
import lexstep.trace.EdgeOverlay;

/**
 * Says how each vertex and edge of a drawing should look in one step: colours, rings, badges and highlighted edges,
 * which the code calls "lit". All start out plain. A caller adds marks, and a {@link GraphPainter} then draws them.
 */
public final class GraphMarks {
    /** At most this many vertices get a plate with their full name, because more would hide the drawing. */
    static final int MOST_NAMED = 24;

    /** If a step has more added lines than this, only the latest ones are drawn. */
    static final int MOST_LINKS = 2000;

    private final VertexStyle[] styles;
    private final Map<Integer, String> badges = new HashMap<>();
    private final Map<Integer, ColourRole> rings = new HashMap<>();
    private final Map<Pair, ColourRole> litEdges = new LinkedHashMap<>();
    private final List<Pair> absentEdges = new ArrayList<>();
    private final Set<Integer> named = new LinkedHashSet<>();
    private final Map<Integer, List<VertexLabel>> labels = new LinkedHashMap<>();
    private final Set<Integer> importantLabels = new HashSet<>();
    private final BitSet splitting = new BitSet();
    private List<EdgeOverlay.Link> links = List.of();
    private String badgeSign = "#";
    private Ints traced = Ints.EMPTY;

    private boolean fadeUnlitEdges;
    private boolean straight;

    /** Two vertices, the lower number first. */
    record Pair(int u, int v) {
        static Pair of(int one, int other) {
            return new Pair(Math.min(one, other), Math.max(one, other));
        }
    }

    public GraphMarks(int vertices) {
        styles = new VertexStyle[vertices];
        Arrays.fill(styles, VertexStyle.shaded(ColourRole.SHADE_0));
    }

    public void setStyle(int v, VertexStyle style) {
        styles[v] = style;
    }

    public void setStyle(Ints vertices, VertexStyle style) {
        vertices.stream().forEach(v -> setStyle(v, style));
    }

    /** Fades all vertices, and all edges that are not lit. */
    public void fadeAll() {
        Arrays.fill(styles, VertexStyle.FADED);
        fadeUnlitEdges = true;
    }

    public void badge(int v, String text) {
        badges.put(v, text);
    }

    public void ring(int v, ColourRole colour) {
        rings.put(v, colour);
    }

    /**
     * Asks for v's full name to be shown, however crowded the drawing is. Call it for the most important vertex first.
     */
    public void name(int v) {
        if (named.size() < MOST_NAMED) {
            named.add(v);
        }
    }

    public void name(Ints vertices) {
        vertices.stream().forEach(this::name);
    }

    /** Asks for v's label to be written beside it, in the first spelling that fits. Call it for the most important vertex first. */
    void label(int v, List<VertexLabel> spellings) {
        labels.put(v, spellings);
    }

    /**
     * Marks the labels added so far as important, because the step is about them. Labels added later may be dropped
     * from a crowded drawing.
     */
    void endImportantLabels() {
        importantLabels.addAll(labels.keySet());
    }

    boolean isLabelImportant(int v) {
        return importantLabels.contains(v);
    }

    Map<Integer, List<VertexLabel>> labels() {
        return labels;
    }

    /** Says that these vertices are members of a set that is splitting, so that no name plate should cover them. */
    void markSplitting(Ints members) {
        members.stream().forEach(splitting::set);
    }

    boolean isSplitting(int v) {
        return splitting.get(v);
    }

    /** Tells whether any vertex has this style. */
    boolean uses(VertexStyle style) {
        return Arrays.asList(styles).contains(style);
    }

    /** Says that the badges are the colours of a colouring, and not places in an order. */
    void badgeColours() {
        badgeSign = "c";
    }

    /** Adds extra edges and arrowheads, and highlights the edges under the arrows that matter in this step. */
    public void overlay(EdgeOverlay overlay) {
        int count = overlay.links().size();
        links = List.copyOf(overlay.links().subList(Math.max(0, count - MOST_LINKS), count));
        for (EdgeOverlay.Link link : links) {
            fadeUnlitEdges |= link.kind() == EdgeOverlay.Kind.COMPLEMENT;
            if (link.kind() == EdgeOverlay.Kind.ARROW) {
                colourOf(link).ifPresent(colour -> light(link.from(), link.to(), colour));
            }
        }
    }

    public void light(int u, int v, ColourRole colour) {
        litEdges.put(Pair.of(u, v), colour);
    }

    /** Keeps all edges straight, as the editor needs because its user clicks on edges and drags vertices. */
    public void keepStraight() {
        straight = true;
    }

    boolean isStraight() {
        return straight;
    }

    /** Draws a dashed line between two vertices, to point out that the graph has no edge there. */
    public void miss(int u, int v) {
        absentEdges.add(Pair.of(u, v));
    }

    /** Asks for a cycle to be drawn edge by edge during the step's animation. */
    public void trace(Ints cycle) {
        traced = cycle;
        name(cycle);
    }

    public VertexStyle styleOf(int v) {
        return styles[v];
    }

    /** Returns ACCENT, DANGER and the like for a lit edge, EDGE for a plain one and FAINT for a faded one. */
    ColourRole colourOf(int u, int v) {
        boolean dim = fadeUnlitEdges || styles[u].equals(VertexStyle.FADED) || styles[v].equals(VertexStyle.FADED);
        return litEdges.getOrDefault(Pair.of(u, v), dim ? ColourRole.FAINT : ColourRole.EDGE);
    }

    /** Returns the colour of a link that this step emphasises, or nothing for a link from an earlier step. */
    static Optional<ColourRole> colourOf(EdgeOverlay.Link link) {
        return switch (link.emphasis()) {
            case SETTLED -> Optional.empty();
            case FRESH -> Optional.of(ColourRole.ACCENT);
            case WRONG -> Optional.of(ColourRole.DANGER);
        };
    }

    String badgeOf(int v) {
        return badges.getOrDefault(v, "");
    }

    Map<Integer, ColourRole> rings() {
        return rings;
    }

    List<Pair> absentEdges() {
        return absentEdges;
    }

    Ints traced() {
        return traced;
    }

    Set<Integer> named() {
        return named;
    }

    /** Returns the prefix for a badge's number, which is used where a bare number could be mistaken for a vertex. */
    String badgeSign() {
        return badgeSign;
    }

    public List<EdgeOverlay.Link> links() {
        return links;
    }

    Set<Pair> litEdges() {
        return litEdges.keySet();
    }

    /**
     * Tells whether an edge ends at the step's most important vertex, which is the first one given to {@link #name}.
     */
    boolean isCentral(Pair edge) {
        return named.stream().limit(1).anyMatch(v -> v == edge.u() || v == edge.v());
    }

    /**
     * Returns at most {@code most} lines that should stand out. They are collected kind by kind, starting with the most
     * important kind, and a kind that would exceed the limit is left out as a whole.
     */
    Set<Pair> prominentEdges(int most, Predicate<EdgeOverlay.Link> isLine) {
        List<List<Pair>> kinds = List.of(
                IntStream.range(0, traced.size())
                        .mapToObj(at -> Pair.of(traced.get(at), traced.get((at + 1) % traced.size())))
                        .toList(),
                absentEdges,
                litEdges.keySet().stream().filter(this::isCentral).toList(),
                ends(link -> colourOf(link).isPresent()),
                List.copyOf(litEdges.keySet()),
                ends(isLine));
        Set<Pair> prominent = new LinkedHashSet<>();
        for (List<Pair> kind : kinds) {
            if (prominent.size()
                            + kind.stream()
                                    .filter(pair -> !prominent.contains(pair))
                                    .count()
                    <= most) {
                prominent.addAll(kind);
            }
        }
        return prominent;
    }

    private List<Pair> ends(Predicate<EdgeOverlay.Link> wanted) {
        return links.stream()
                .filter(wanted)
                .map(link -> Pair.of(link.from(), link.to()))
                .toList();
    }
}
