package lexstep.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;

/**
 * Reads adjacency lists exactly as NetworkX, igraph and Cytoscape write them. Nothing is cleaned, and no name is judged
 * by its looks. An empty result means that the program cannot have written the text.
 */
public final class ExportedAdjacencyLists {
    /** NetworkX starts its adjacency lists with the command line, the time and the graph's name, as comments. */
    private static final Pattern NETWORKX_HEADER = Pattern.compile("#.*+\\R# GMT .*+\\R#");

    private static final int LONGEST_HEADER = 4096;

    private ExportedAdjacencyLists() {}

    /** Tells whether the text starts with the comments that NetworkX writes above adjacency lists. */
    public static boolean isSignedByNetworkX(Text text) {
        return text.at(0) == '#'
                && NETWORKX_HEADER.matcher(text.slice(0, LONGEST_HEADER)).lookingAt();
    }

    /**
     * Reads NetworkX's adjacency lists, in the plain or the multiline form. NetworkX gives every vertex exactly one
     * list, and that shows which delimiter it was asked to use: with a wrong one, some neighbour has no list.
     */
    public static Optional<Parsed> networkX(Text text) {
        boolean signed = isSignedByNetworkX(text);
        for (Delimiter delimiter : Delimiter.USUAL) {
            if (!delimiter.occursIn(text)) {
                continue;
            }
            Optional<Parsed> graph = multiline(text, delimiter)
                    .filter(lists -> signed || lists.graph().edgeCount() > 0)
                    .or(() -> oneLineEach(text, delimiter)
                            .filter(lists -> lists.graph().edgeCount() > 0));
            if (graph.isPresent()) {
                return graph;
            }
        }
        return signed ? Optional.of(splitAtSpaces(text)) : Optional.empty();
    }

    /** Reads Cytoscape's SIF: a vertex, a word for the relation, and neighbours. Tabs part them if there are any. */
    public static Optional<Parsed> sif(Text text) {
        boolean tabs = text.slice(0, text.length()).contains("\t");
        Delimiter delimiter = tabs ? Delimiter.TAB : Delimiter.SPACE;
        LooseDraft draft = new LooseDraft();
        for (Lines rows = delimiter.rows(text, ""); rows.next(); ) {
            List<String> fields = delimiter.fields(rows);
            if (fields.size() == 2 || fields.contains("")) {
                return Optional.empty();
            }
            int vertex = draft.key(fields.get(0));
            if (fields.size() == 1) {
                draft.declare(vertex);
            }
            fields.stream().skip(2).forEach(name -> draft.edge(vertex, draft.key(name)));
        }
        return Optional.of(draft.finish());
    }

    /** Reads igraph's LGL: "# vertex", and then a row for each neighbour, perhaps with a weight. */
    public static Parsed lgl(Text text) {
        LooseDraft draft = new LooseDraft();
        Lines rows = new Lines(text, "");
        boolean more = rows.next();
        while (more) {
            if (!rows.field(0).equals("#") || rows.size() != 2) {
                throw rows.fault("expected # and the name of a vertex, as LGL has above each list of neighbours");
            }
            int vertex = draft.key(rows.field(1));
            draft.declare(vertex);
            for (more = rows.next(); more && !rows.field(0).equals("#"); more = rows.next()) {
                if (rows.size() > 1 && (rows.size() > 2 || !rows.isNumber(1))) {
                    throw rows.fault("expected one neighbour, and perhaps its weight");
                }
                draft.edge(vertex, draft.key(rows.field(0)));
            }
        }
        return draft.finish();
    }

    private static Optional<Parsed> oneLineEach(Text text, Delimiter delimiter) {
        ListsSoFar lists = new ListsSoFar();
        for (Lines rows = delimiter.rows(text, "#"); rows.next(); ) {
            List<String> names = delimiter.fields(rows);
            if (names.contains("") || !lists.add(names.get(0), names.subList(1, names.size()))) {
                return Optional.empty();
            }
        }
        return lists.withoutList().isPresent() ? Optional.empty() : Optional.of(lists.graph());
    }

    /** Reads a row with a vertex and its degree, and then a row for each neighbour, again and again. */
    private static Optional<Parsed> multiline(Text text, Delimiter delimiter) {
        ListsSoFar lists = new ListsSoFar();
        for (Lines rows = delimiter.rows(text, "#"); rows.next(); ) {
            List<String> head = delimiter.fields(rows);
            int degree = head.size() == 2 ? Numbers.whole(head.get(1)) : -1;
            List<String> neighbours = new ArrayList<>();
            while (neighbours.size() < degree && rows.next() && isNeighbourWithData(delimiter.fields(rows))) {
                neighbours.add(delimiter.fields(rows).get(0));
            }
            if (neighbours.size() != degree || !lists.add(head.get(0), neighbours)) {
                return Optional.empty();
            }
        }
        return lists.withoutList().isPresent() ? Optional.empty() : Optional.of(lists.graph());
    }

    private static boolean isNeighbourWithData(List<String> fields) {
        return fields.size() > 1 && fields.get(1).startsWith("{");
    }

    /** Reads signed lists that have no edges, or were edited, or whose names have spaces, as NetworkX reads them. */
    private static Parsed splitAtSpaces(Text text) {
        ListsSoFar lists = new ListsSoFar();
        for (Lines rows = Delimiter.SPACE.rows(text, "#"); rows.next(); ) {
            List<String> names = Delimiter.SPACE.fields(rows);
            lists.add(names.get(0), names.subList(1, names.size()));
        }
        Optional<String> doubt = lists.withoutList()
                .map(name -> Malformed.quote(name) + " has no list of its own, though NetworkX gives each vertex one."
                        + " If it is part of a name with spaces, write the file with a tab as the delimiter.");
        Parsed graph = lists.graph();
        return doubt.map(graph::withDoubt).orElse(graph);
    }

    /** The lists that have been read, and which vertices they belong to. */
    private static final class ListsSoFar {
        private final LooseDraft draft = new LooseDraft();
        private final Set<Integer> owners = new HashSet<>();

        /** Adds a list, and tells whether it is the first for its vertex. */
        boolean add(String name, List<String> neighbours) {
            int vertex = draft.key(name);
            draft.declare(vertex);
            neighbours.forEach(neighbour -> draft.edge(vertex, draft.key(neighbour)));
            return owners.add(vertex);
        }

        /** Finds a neighbour that has no list of its own. */
        Optional<String> withoutList() {
            return draft.keysOfEnds()
                    .filter(key -> !owners.contains(key))
                    .mapToObj(draft::name)
                    .findFirst();
        }

        Parsed graph() {
            return AdjacencyLists.of(draft).parsed();
        }
    }
}
