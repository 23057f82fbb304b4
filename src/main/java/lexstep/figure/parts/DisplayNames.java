package lexstep.figure.parts;

import java.util.stream.IntStream;
import lexstep.figure.Font;
import lexstep.graph.Graph;
import lexstep.trace.ShortNames;

/** What a graph's vertices are called in pictures: by name where names fit, and by tag where they do not. */
public final class DisplayNames {
    private static final double WIDEST_CHIP_TEXT = 130;
    private static final double ROOM_FOR_ALL_CHIPS = 720;

    private final Graph graph;
    private final ShortNames tags;
    private final String widestShortName;
    private final int longestShortName;
    private final boolean abbreviated;
    private final boolean numbered;
    private final boolean chipsHaveNames;

    public DisplayNames(Graph graph) {
        this.graph = graph;
        this.tags = new ShortNames(graph);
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
        this.chipsHaveNames = graph.vertexCount() <= 12
                && vertices()
                                .mapToDouble(v -> Style.STRONG.width(graph.name(v)))
                                .sum()
                        <= ROOM_FOR_ALL_CHIPS
                && vertices().allMatch(v -> Style.STRONG.width(graph.name(v)) <= WIDEST_CHIP_TEXT);
    }

    public int count() {
        return graph.vertexCount();
    }

    public String name(int v) {
        return graph.name(v);
    }

    public String shortName(int v) {
        return tags.of(v);
    }

    /** Returns the text of v's chip. The choice between names and tags holds for a whole run. */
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

    /** Tells whether some tag is not the vertex's name. */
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
