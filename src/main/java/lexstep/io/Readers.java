package lexstep.io;

import java.util.Optional;
import lexstep.graph.Graph;
import lexstep.io.read.Dgs;
import lexstep.io.read.Dimacs;
import lexstep.io.read.Dot;
import lexstep.io.read.Gexf;
import lexstep.io.read.Gml;
import lexstep.io.read.Graph6;
import lexstep.io.read.GraphMl;
import lexstep.io.read.MatrixMarket;
import lexstep.io.read.Metis;
import lexstep.io.read.NodeLink;
import lexstep.io.read.Pajek;
import lexstep.io.read.Steiner;
import lexstep.io.read.Tgf;
import lexstep.io.table.ExportedAdjacencyLists;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.io.text.Tokens;

/** Hands a text to the reader of its format. Once a format is chosen, a fault is final. */
final class Readers {
    private static final int LARGEST_LITERAL = 1 << 20;

    private Readers() {}

    static Reading read(Text whole, String name, Optional<Format> forced) {
        Text text = whole.unfenced();
        if (new Tokens(text).peek() == Tokens.END) {
            throw new Malformed(0, "it is empty");
        }
        String extension = FileNames.extension(name);
        return PlainEdgeList.read(text, extension, forced)
                .orElseGet(() -> forced.isPresent()
                        ? readInGeneral(text, extension, forced)
                        : Footer.readWithout(text, rows -> readInGeneral(rows, extension, forced)));
    }

    /** Reads any text, without the direct path that large files of plain numbers take. */
    static Reading readInGeneral(Text text, String extension, Optional<Format> forced) {
        Optional<Reading> written =
                StatedTable.read(text, extension, forced).or(() -> StatedFormat.read(text, extension, forced));
        if (written.isPresent()) {
            return written.get();
        }
        Optional<Format> format = forced.or(() -> Signatures.of(text, extension));
        Reading reading;
        if (format.isEmpty()) {
            reading = TaggedNames.read(text, plain -> GraphFinder.read(plain, extension));
        } else if (forced.isEmpty()) {
            try {
                reading = readSigned(text, format.get());
            } catch (Malformed fault) {
                if (format.get().extensions().contains(extension) || text.length() > LARGEST_LITERAL) {
                    throw fault;
                }
                reading = GraphFinder.readDocument(text, fault);
            }
        } else {
            reading = read(text, format.get());
        }
        if (reading.graphs().isEmpty()) {
            throw new Malformed(text.lineAt(text.length()), "the file ends without a graph");
        }
        return reading;
    }

    /** Reads a text in the format that its extension or its signature announces. */
    static Reading readSigned(Text text, Format format) {
        return switch (format) {
            case JSON -> jsonOrPython(text);
            case SIF -> underEarlierName(read(text, format), text);
            default -> read(text, format);
        };
    }

    /**
     * Earlier releases guessed at a .sif file, and scripts may rely on the format that they reported. So that format is
     * still reported wherever the guess gives a graph of the right size.
     */
    private static Reading underEarlierName(Reading sif, Text text) {
        try {
            Reading guess = new PlainText(text, "").guess();
            Graph guessed = guess.graphs().get(0).graph();
            Graph right = sif.graphs().get(0).graph();
            boolean agree = guessed.vertexCount() == right.vertexCount() && guessed.edgeCount() == right.edgeCount();
            return agree ? new Reading(guess.format(), sif.graphs()) : sif;
        } catch (Malformed refused) {
            return sif;
        }
    }

    /** A Python dictionary with double quotes starts as JSON does, but may hold tuples and sets. */
    private static Reading jsonOrPython(Text text) {
        try {
            return read(text, Format.JSON);
        } catch (Malformed notJson) {
            if (!notJson.reason().startsWith("bad JSON")
                    || text.length() > LARGEST_LITERAL
                    || text.slice(0, text.length()).contains("\"lexstep\"")) {
                throw notJson;
            }
            try {
                return new PlainText(text, "").readBrackets();
            } catch (Malformed notPython) {
                throw notJson;
            }
        }
    }

    private static Reading read(Text text, Format format) {
        return switch (format) {
            case DIMACS, PACE ->
                Steiner.recognises(text)
                        ? new Reading(Format.PACE, Steiner.read(text))
                        : new Reading(Dimacs.isPace(text) ? Format.PACE : Format.DIMACS, Dimacs.read(text));
            case GRAPH6, SPARSE6 ->
                new Reading(Graph6.isSparse(text) ? Format.SPARSE6 : Format.GRAPH6, Graph6.read(text));
            case METIS -> new Reading(format, Metis.read(text));
            case GRAPHML -> new Reading(format, GraphMl.read(text));
            case GML -> new Reading(format, Gml.read(text));
            case DOT -> new Reading(format, Dot.read(text));
            case MATRIX_MARKET -> new Reading(format, MatrixMarket.read(text));
            case PAJEK -> new Reading(format, Pajek.read(text));
            case GEXF -> new Reading(format, Gexf.read(text));
            case DGS -> new Reading(format, Dgs.read(text));
            case TGF -> new Reading(format, Tgf.read(text));
            case JSON -> {
                NodeLink document = new NodeLink(text);
                yield new Reading(format, document.graphs(), Optional.empty(), document.lesson(), Optional.empty());
            }
            case SIF ->
                ExportedAdjacencyLists.sif(text)
                        .map(graph -> new Reading(format, graph))
                        .orElseGet(() -> new PlainText(text, "").guess());
            case EDGE_LIST,
                    EDGE_LIST_WITH_HEADER,
                    EDGE_LIST_WITHOUT_HEADER,
                    CSV,
                    ADJACENCY_LIST,
                    MATRIX,
                    DASHES,
                    BRACKETS -> new PlainText(text, "").read(format);
        };
    }
}
