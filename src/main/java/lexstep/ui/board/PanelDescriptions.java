package lexstep.ui.board;

import java.util.Optional;
import java.util.stream.Collectors;
import lexstep.figure.PointerSubject;
import lexstep.figure.parts.Panel;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.CodeListing;
import lexstep.trace.Step;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.ui.board.BoardViewModel.Picture;

/** The text that a screen reader says for each panel, and the tooltip for the vertex or set that is pointed at. */
final class PanelDescriptions {
    private static final int MAX_LISTED = 12;

    private PanelDescriptions() {}

    static String of(Panel panel, Picture picture) {
        Graph graph = picture.showing().lesson().graph();
        Step step = picture.step();
        return switch (panel) {
            case GRAPH ->
                "Graph of " + graph.vertexCount() + " vertices and " + graph.edgeCount() + " edges. Visited: "
                        + listed(graph, step.order());
            case CODE ->
                "Code: "
                        + step.code().lines().stream()
                                .map(CodeListing.Line::text)
                                .collect(Collectors.joining("; "));
            case MEMORY ->
                step.table().title() + ": "
                        + step.table().rows().stream().map(ArrayTable.Row::name).collect(Collectors.joining(", "));
            case LIST ->
                step.diagram()
                        .asSets()
                        .map(sets -> sets.title() + ": "
                                + sets.groups().stream()
                                        .skip(Math.max(0, sets.groups().size() - MAX_LISTED))
                                        .map(group -> listed(graph, group.members()))
                                        .collect(Collectors.joining("; then ")))
                        .orElse(picture.slide().narration(step).heading());
            case NARRATION -> {
                String rule = picture.slide().rule(step);
                yield picture.slide().narration(step).text() + (rule.isEmpty() ? "" : " Rule: " + rule);
            }
        };
    }

    /** Returns a vertex's full name, or all that a set is known by: "S3 = cell [2][4] · label ⟨5⟩". */
    static Optional<String> tip(PointerSubject subject, Picture picture) {
        if (subject instanceof PointerSubject.Vertex vertex) {
            return Optional.of(picture.showing().lesson().graph().name(vertex.number()))
                    .filter(name -> name.length() > 1);
        }
        if (subject instanceof PointerSubject.Set set) {
            VertexPhrases words = picture.showing().trace().words();
            return picture.step().diagram().groups().stream()
                    .filter(group -> group.id() == set.id() && !group.name().isEmpty())
                    .map(group -> group.name()
                            + (group.cell().isEmpty() ? "" : " = cell " + group.cell())
                            + (group.rank() instanceof VertexGroup.Rank.Label label
                                    ? " · label " + words.label(label.numbers().get())
                                    : " · " + listed(picture.showing().lesson().graph(), group.members())))
                    .findFirst();
        }
        return Optional.empty();
    }

    private static String listed(Graph graph, Ints vertices) {
        if (vertices.size() > MAX_LISTED) {
            return vertices.size() + " vertices";
        }
        return vertices.isEmpty() ? "none" : String.join(", ", graph.names(vertices));
    }
}
