package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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

/** How each vertex and edge of a drawing is to look. It starts plain, and is then marked. */
public final class GraphMarks {
    /** More names than this would hide the drawing that they are to explain. */
    static final int MOST_NAMED = 24;

    /** Of more added lines than this, the latest are drawn. */
    static final int MOST_LINKS = 2000;

    private final VertexStyle[] styles;
    private final Map<Integer, String> badges = new HashMap<>();
    private final Map<Integer, ColourRole> rings = new HashMap<>();
    private final Map<Pair, ColourRole> litEdges = new LinkedHashMap<>();
    private final List<Pair> absentEdges = new ArrayList<>();
    private final Set<Integer> named = new LinkedHashSet<>();
    private List<EdgeOverlay.Link> links = List.of();
    private String badgeSign = "#";
    private Ints traced = Ints.EMPTY;

    private boolean dimUnlit;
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
        dimUnlit = true;
    }

    public void badge(int v, String text) {
        badges.put(v, text);
    }

    public void ring(int v, ColourRole colour) {
        rings.put(v, colour);
    }

    /** Has v named in full, however crowded the drawing. Name the most important vertex first. */
    public void name(int v) {
        if (named.size() < MOST_NAMED) {
            named.add(v);
        }
    }

    public void name(Ints vertices) {
        vertices.stream().forEach(this::name);
    }

    /** Says that the badges are the colours of a colouring, and not places in an order. */
    void badgeColours() {
        badgeSign = "c";
    }

    /** Adds edges and arrowheads. The edges under the arrows that matter now are lit. */
    public void overlay(EdgeOverlay overlay) {
        int count = overlay.links().size();
        links = List.copyOf(overlay.links().subList(Math.max(0, count - MOST_LINKS), count));
        for (EdgeOverlay.Link link : links) {
            if (link.kind() == EdgeOverlay.Kind.ARROW) {
                colourOf(link).ifPresent(colour -> light(link.from(), link.to(), colour));
            }
        }
    }

    public void light(int u, int v, ColourRole colour) {
        litEdges.put(Pair.of(u, v), colour);
    }

    /** Bends no edge, for a drawing in which edges are picked and vertices dragged. */
    public void keepStraight() {
        straight = true;
    }

    boolean isStraight() {
        return straight;
    }

    /** Shows an edge that the graph lacks. */
    public void miss(int u, int v) {
        absentEdges.add(Pair.of(u, v));
    }

    /** Has a cycle drawn edge by edge as the step comes on. */
    public void trace(Ints cycle) {
        traced = cycle;
        name(cycle);
    }

    VertexStyle styleOf(int v) {
        return styles[v];
    }

    /** Returns ACCENT, DANGER and the like for a lit edge, EDGE for a plain one and FAINT for one that is past. */
    ColourRole colourOf(int u, int v) {
        boolean dim = dimUnlit || styles[u].equals(VertexStyle.FADED) || styles[v].equals(VertexStyle.FADED);
        return litEdges.getOrDefault(Pair.of(u, v), dim ? ColourRole.FAINT : ColourRole.EDGE);
    }

    /** Returns the colour of a link that matters now. */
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

    /** Returns what stands before a badge's number where that could be taken for a vertex. */
    String badgeSign() {
        return badgeSign;
    }

    List<EdgeOverlay.Link> links() {
        return links;
    }

    Set<Pair> litEdges() {
        return litEdges.keySet();
    }

    /** Tells whether an edge is one of the vertex that was named first. */
    boolean isCentral(Pair edge) {
        return named.stream().limit(1).anyMatch(v -> v == edge.u() || v == edge.v());
    }

    /** Returns the lines that stand out, kind by kind from the most telling, as far as they number at most so many. */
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
