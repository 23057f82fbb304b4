package lexstep.ui.edit;

import java.util.List;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.layout.Layouts;

/** The ways to arrange all vertices at once. */
enum LayoutChoice {
    FORCE("By force", "1"),
    CIRCLE("On a circle", "2"),
    LINE("On a line, in LexBFS order", "3");

    private final String title;
    private final String key;

    LayoutChoice(String title, String key) {
        this.key = key;
        this.title = title;
    }

    String title() {
        return title;
    }

    String key() {
        return key;
    }

    /** Returns a point for each vertex. The ties decide which LexBFS order the line shows. */
    List<Point> arrange(Graph graph, Ties ties) {
        return switch (this) {
            case FORCE -> Layouts.force(graph);
            case CIRCLE -> Layouts.circle(graph);
            case LINE -> Layouts.line(graph, new PartitionLexBfs(graph, ties).run());
        };
    }
}
