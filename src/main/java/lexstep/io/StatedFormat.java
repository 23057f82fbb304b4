package lexstep.io;

import java.util.Optional;
import java.util.Set;
import lexstep.io.clean.Cleaner;
import lexstep.io.read.Parsed;
import lexstep.io.table.EdgeRows;
import lexstep.io.table.ExportedAdjacencyLists;
import lexstep.io.table.ExportedEdgeList;
import lexstep.io.table.Table;
import lexstep.io.text.Text;
import lexstep.io.write.EdgeListWriter;

/**
 * Reads edge lists and adjacency lists whose format is stated: by the user, by the extension, or by the signature of
 * the program that wrote them. This comes before all guessing, so a name may look like anything.
 */
final class StatedFormat {
    private static final Set<String> EDGE_LIST_EXTENSIONS = Set.of("edgelist", "edges", "el", "ncol");

    private static final Set<Format> MAY_BE_A_FRAME =
            Set.of(Format.CSV, Format.EDGE_LIST, Format.EDGE_LIST_WITH_HEADER);

    private StatedFormat() {}

    /** Returns nothing if neither format is stated, or if the text is not laid out as a program writes it. */
    static Optional<Reading> read(Text text, String extension, Optional<Format> forced) {
        boolean signedByLexStep =
                text.slice(0, EdgeListWriter.SIGNATURE.length()).equals(EdgeListWriter.SIGNATURE);
        if (signedByLexStep && forced.orElse(Format.EDGE_LIST) == Format.EDGE_LIST) {
            return Optional.of(new Reading(
                    Format.EDGE_LIST, EdgeRows.own(Table.spaced(text).rows())));
        }
        if (extension.equals("lgl") && forced.isEmpty()) {
            return Optional.of(new Reading(Format.ADJACENCY_LIST, ExportedAdjacencyLists.lgl(text)));
        }
        Optional<Parsed> frame = MAY_BE_A_FRAME.contains(forced.orElse(Format.CSV))
                ? ExportedEdgeList.readSpacedFrame(text)
                : Optional.empty();
        if (frame.isPresent()) {
            int source = text.at(0) == ' ' ? 2 : 1;
            return Optional.of(new Reading(Format.EDGE_LIST_WITH_HEADER, frame.get())
                    .from(new EdgeColumns(1, source, source + 1)));
        }
        return forced.or(() -> statedBy(text, extension)).flatMap(format -> switch (format) {
            case ADJACENCY_LIST ->
                ExportedAdjacencyLists.networkX(Cleaner.withoutInvisibles(text))
                        .map(graph -> new Reading(format, graph));
            case EDGE_LIST, EDGE_LIST_WITHOUT_HEADER ->
                ExportedEdgeList.read(Cleaner.withoutInvisibles(text), format == Format.EDGE_LIST)
                        .map(graph -> new Reading(
                                        format == Format.EDGE_LIST && !ExportedEdgeList.isSpaced(text)
                                                ? Format.CSV
                                                : format,
                                        graph)
                                .from(new EdgeColumns(0, 1, 2)));
            default -> Optional.empty();
        });
    }

    private static Optional<Format> statedBy(Text text, String extension) {
        if (extension.equals("adjlist") || ExportedAdjacencyLists.isSignedByNetworkX(text)) {
            return Optional.of(Format.ADJACENCY_LIST);
        }
        boolean edges = EDGE_LIST_EXTENSIONS.contains(extension) || ExportedEdgeList.isSignedByNetworkX(text);
        return edges ? Optional.of(Format.EDGE_LIST) : Optional.empty();
    }
}
