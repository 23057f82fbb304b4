package lexstep.figure.parts;

import java.util.stream.IntStream;
import lexstep.figure.Font;
import lexstep.graph.Graph;
import lexstep.trace.ShortNames;

/**
 * Decides what the vertices are called in pictures. Full names are used where they fit, and the abbreviations from
 * {@link ShortNames} elsewhere.
 */
public final class DisplayNames {
    private static final double MAX_NAME_WIDTH = 130;
    private static final double MAX_TOTAL_NAME_WIDTH = 720;

    /** Chips show full names only in a graph this small, and only if the names stay within the two widths above. */
    private static final int MAX_VERTICES_WITH_FULL_NAMES = 12;

    private final Graph graph;
    private final ShortNames shortNames;
    private final String widestShortName;
    private final int longestShortName;
    private final boolean abbreviated;
    private final boolean numbered;
    private final boolean chipsHaveNames;

    public DisplayNames(Graph graph) {
        this.graph = graph;
        this.shortNames = new ShortNames(graph);
        String widest = "";
        double widestWidth = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            double width = Style.STRONG.width(shortName(v));
            widest = width > widestWidth ? shortName(v) : widest;
            widestWidth = Math.max(width, widestWidth);
        }
        this.widestShortName = widest;
        this.longestShortName = vertices().map(v -> shortName(v).length()).max().orElse(1);
        this.abbreviated = vertices().anyMatch(v -> !shortName(v).equals(graph.name(v)));
        this.numbered = vertices().anyMatch(v -> shortName(v).chars().allMatch(Character::isDigit));
        this.chipsHaveNames = graph.vertexCount() <= MAX_VERTICES_WITH_FULL_NAMES
                && vertices()
                                .mapToDouble(v -> Style.STRONG.width(graph.name(v)))
                                .sum()
                        <= MAX_TOTAL_NAME_WIDTH
                && vertices().allMatch(v -> Style.STRONG.width(graph.name(v)) <= MAX_NAME_WIDTH);
    }

    private DisplayNames(DisplayNames other, boolean chipsHaveNames) {
        this.graph = other.graph;
        this.shortNames = other.shortNames;
        this.widestShortName = other.widestShortName;
        this.longestShortName = other.longestShortName;
        this.abbreviated = other.abbreviated;
        this.numbered = other.numbered;
        this.chipsHaveNames = chipsHaveNames;
    }

    /** Returns these names with short names on the chips, for a picture that would otherwise leave vertices out. */
    public DisplayNames withShortChips() {
        return new DisplayNames(this, /* chipsHaveNames= */ false);
    }

    public int count() {
        return graph.vertexCount();
    }

    public String name(int v) {
        return graph.name(v);
    }

    public String shortName(int v) {
        return shortNames.of(v);
    }

    /**
     * Returns v's name followed by its short name, as in "MmeThenardier (MT)", for a drawing whose discs have no room for
     * short names. The short name is left out if no chip uses it, or if it is simply the start of the name.
     */
    public String nameWithShortName(int v, Font font, double maxWidth) {
        String suffix = chipsHaveNames || name(v).startsWith(shortName(v)) ? "" : " (" + shortName(v) + ")";
        return font.fit(name(v), maxWidth - font.width(suffix)) + suffix;
    }

    /** Returns the text of v's chip. The choice between full and short names holds for a whole run. */
    public String chip(int v) {
        return chipsHaveNames ? name(v) : shortName(v);
    }

    public double widestShortName(Font font) {
        return font.width(widestShortName);
    }

    double widestChip(Font font) {
        return chipsHaveNames
                ? vertices().mapToDouble(v -> font.width(name(v))).max().orElse(0)
                : widestShortName(font);
    }

    public int longestShortName() {
        return longestShortName;
    }

    /** Tells whether any vertex has a short name that differs from its full name. */
    public boolean abbreviated() {
        return abbreviated;
    }

    /** Tells whether some vertex is called by a number, so that a bare number could be taken for a vertex. */
    public boolean numbered() {
        return numbered;
    }

    private IntStream vertices() {
        return IntStream.range(0, graph.vertexCount());
    }
}
