package lexstep.io.table;

import java.util.List;
import java.util.Optional;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;

/**
 * Reads the table of edges that Cytoscape exports. It has no columns for the ends: each edge is named after them, as in
 * "P (pp) Q", and the column "interaction" repeats the word in brackets.
 */
public final class CytoscapeEdges {
    private CytoscapeEdges() {}

    /** Reads the table if it has Cytoscape's columns, and none that names the ends. */
    public static Optional<Parsed> read(Table table) {
        List<String> header = table.first().cells();
        int name = header.contains("shared name") ? header.indexOf("shared name") : header.indexOf("name");
        int interaction = header.indexOf("interaction");
        if (name < 0 || interaction < 0 || !table.row(1).cell(name).contains(" (") || Headings.isSurelyHeaded(table)) {
            return Optional.empty();
        }
        LooseDraft draft = new LooseDraft();
        for (Lines rows = table.rest().rows(); rows.next(); ) {
            String edge = rows.field(name);
            String middle = " (" + rows.field(interaction) + ") ";
            int at = edge.indexOf(middle);
            if (at < 0 || at != edge.lastIndexOf(middle)) {
                throw rows.fault(Malformed.quote(edge) + " does not show an edge's two ends, as 'P (pp) Q' would;"
                        + " export the network from Cytoscape as SIF or GraphML");
            }
            draft.edge(draft.key(edge.substring(0, at)), draft.key(edge.substring(at + middle.length())));
        }
        return Optional.of(draft.finish());
    }
}
