package lexstep.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The ways in which a file can be read. */
public enum Format {
    /** One edge a line; the content tells whether the first line is a header. */
    EDGE_LIST("edgelist", "Edge list", "txt", "edgelist", "edges", "el"),
    /** An edge list whose first line is a header: the counts, or the names of the columns. */
    EDGE_LIST_WITH_HEADER("edgelist-header", "Edge list with a header line"),
    /** An edge list whose first line is an edge. */
    EDGE_LIST_WITHOUT_HEADER("edgelist-no-header", "Edge list without a header line"),
    CSV("csv", "CSV or TSV edge table", "csv", "tsv"),
    ADJACENCY_LIST("adjlist", "Adjacency lists", "adjlist"),
    MATRIX("matrix", "Adjacency matrix"),
    /** Edges as people type them: {@code a-b, b-c}. */
    DASHES("dashes", "Edges with dashes"),
    /** A list or dictionary as Python, Sage or a textbook prints it: {@code [(0, 1), (1, 2)]}. */
    BRACKETS("brackets", "Lists in brackets"),
    DIMACS("dimacs", "DIMACS", "col", "dimacs", "clq"),
    PACE("pace", "PACE", "gr"),
    METIS("metis", "METIS", "metis", "graph"),
    GRAPHML("graphml", "GraphML", "graphml"),
    GML("gml", "GML", "gml"),
    DOT("dot", "DOT", "dot", "gv"),
    GRAPH6("graph6", "graph6", "g6", "graph6"),
    SPARSE6("sparse6", "sparse6", "s6", "sparse6"),
    MATRIX_MARKET("mtx", "Matrix Market", "mtx", "matrixmarket"),
    PAJEK("pajek", "Pajek", "net", "paj", "pajek"),
    GEXF("gexf", "GEXF", "gexf"),
    DGS("dgs", "DGS", "dgs"),
    TGF("tgf", "TGF", "tgf"),
    JSON("json", "Node-link JSON", "json"),
    /** Cytoscape's simple interaction format: a vertex, a word for the relation, and its neighbours. */
    SIF("sif", "SIF", "sif");

    private final String id;
    private final String title;
    private final String extensions;

    Format(String id, String title, String... extensions) {
        this.id = id;
        this.title = title;
        this.extensions = String.join(" ", extensions);
    }

    /** Finds a format by its id or by one of its extensions, in any letter case. */
    public static Optional<Format> named(String name) {
        String word = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.id.equals(word) || format.extensions().contains(word))
                .findFirst();
    }

    /** Returns the name on the command line and in JSON. */
    public String id() {
        return id;
    }

    /** Returns the name in menus and messages. */
    public String title() {
        return title;
    }

    /** Returns the usual extensions, in lower case and without the dot; the first is the one to save with. */
    public List<String> extensions() {
        return extensions.isEmpty() ? List.of() : List.of(extensions.split(" "));
    }

    /** Tells whether graphs can be saved in this format. */
    public boolean isWritable() {
        return switch (this) {
            case EDGE_LIST, DIMACS, GRAPHML, GML, DOT, GRAPH6, JSON -> true;
            default -> false;
        };
    }
}
