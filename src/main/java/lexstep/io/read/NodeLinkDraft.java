package lexstep.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import lexstep.io.read.JsonValue.Kind;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;

/** One JSON graph while it is read. A link gives its ends by name or by their place among the nodes, and only the whole graph shows which. */
final class NodeLinkDraft {
    private final int line;
    private final DeclaredDraft draft = new DeclaredDraft();
    private final List<String> ids = new ArrayList<>();
    /** These are the different ends that the links name, and the index of each among them. */
    private final List<JsonValue> ends = new ArrayList<>();

    private final Map<String, Integer> endIndex = new HashMap<>();
    /** Each array of links is kept as pairs of indices into the list of ends. */
    private final List<LongStream.Builder> linkArrays = new ArrayList<>();

    private int lastLinksLine;
    private Optional<JsonValue> adjacency = Optional.empty();

    /** This is the number of vertices, if the file gives that in place of a list of them. */
    private int count;

    private boolean hasNodes;
    private boolean hasIds;

    /** Whether the nodes are bare elements with an id, as the shapes of any drawing are. */
    private boolean shapes;

    private boolean hasNumericIds;
    private boolean directed;
    private String title = "";

    NodeLinkDraft(int line) {
        this.line = line;
    }

    boolean isEmpty() {
        return !hasNodes && linkArrays.isEmpty();
    }

    void property(String key, String value) {
        if (key.equals("name") || key.equals("label")) {
            title = value;
        }
        if (key.matches("n|nodes|vertices|(num|n)_?(nodes|vertices)")) {
            count = Numbers.whole(value);
        }
        directed |= key.equals("directed") && value.equals("true");
        directed |= key.equals("type") && (value.equals("directed") || value.equals("mixed"));
    }

    void startNodes() {
        hasNodes = true;
    }

    void startLinks(int at) {
        linkArrays.add(LongStream.builder());
        lastLinksLine = at;
    }

    /** Takes an element of an array that mixes nodes and links. */
    void element(JsonValue element) {
        if (linkArrays.isEmpty()) {
            startLinks(element.line());
        }
        JsonValue fields = element.get("data").or(element);
        if (element.kind() == Kind.ARRAY
                || fields.get("source", "from", "target", "to").isPresent()) {
            link(element);
        } else if (fields.get("id").isPresent() && !fields.get("nodes").isPresent()) {
            shapes |= !element.get("data").isPresent();
            node(element, Optional.empty());
        } else {
            throw new Malformed(element.line(), "expected a node with an id, or a link with a source and a target");
        }
    }

    void node(JsonValue node, Optional<String> key) {
        hasNodes = true;
        JsonValue inner = node.get("data", "attributes");
        JsonValue own = node.kind() == Kind.OBJECT ? node.get("id", "key").or(inner.get("id")) : node;
        JsonValue name = node.get("name").or(inner.get("name"));
        JsonValue label = node.get("label").or(inner.get("label"));
        JsonValue id = own.or(name).or(label);
        hasIds |= own.isPresent() || key.isPresent();
        hasNumericIds |= own.kind() == Kind.NUMBER;
        String text = key.orElse(id.isPresent() ? id.name() : Integer.toString(ids.size()));
        // Nodes without ids are told apart by their place, so their names may repeat.
        int v = draft.declare(hasIds ? text : Integer.toString(ids.size()), node.line());
        ids.add(text);
        draft.label(v, label.or(name).name());
        place(v, node);
    }

    private void place(int v, JsonValue node) {
        JsonValue at = node.get("x").isPresent() ? node : node.get("pos", "position", "attributes");
        double y = at.get("y").or(at.get(1)).number();
        // Gephi's attributes and NetworkX's pairs let y grow upwards.
        boolean upwards = at.kind() == Kind.ARRAY
                || (at.get("x").isPresent() && node.get("key").isPresent());
        draft.position(v, at.get("x").or(at.get(0)).number(), upwards ? -y : y);
    }

    void link(JsonValue link) {
        JsonValue fields = link.get("source", "from").isPresent() ? link : link.get("data");
        JsonValue source = fields.get("source", "from").or(link.get(0));
        JsonValue target = fields.get("target", "to").or(link.get(1));
        if (!source.isPresent() || !target.isPresent()) {
            throw new Malformed(link.line(), "a link needs a source and a target");
        }
        if (link.elements().size() > 3) {
            throw new Malformed(
                    link.line(),
                    "a link has two ends and perhaps a weight, but this one has "
                            + link.elements().size() + " entries");
        }
        add(source, target);
    }

    /** Takes the neighbours of each node, as NetworkX's adjacency_data lists them. */
    void adjacency(JsonValue lists) {
        adjacency = Optional.of(lists);
        hasNodes = true;
    }

    private void join(JsonValue lists) {
        if (lists.elements().size() != ids.size()) {
            throw new Malformed(lists.line(), "\"adjacency\" needs \"nodes\", and a list for each");
        }
        startLinks(lists.line());
        draft.listsBothEnds();
        boolean matrix = isMatrix(lists);
        for (int v = 0; v < ids.size(); v++) {
            List<JsonValue> row = lists.get(v).elements();
            if (lists.get(v).kind() != Kind.ARRAY) {
                throw new Malformed(lists.get(v).line(), "\"adjacency\" must have a list for each node");
            }
            for (int i = 0; i < row.size(); i++) {
                if (!matrix) {
                    add(idOf(v, lists), row.get(i));
                } else if (row.get(i).number() != 0 && !row.get(i).text().equals("false")) {
                    add(idOf(v, lists), idOf(i, lists));
                }
            }
        }
    }

    /** N numbers for each of N nodes are a matrix, since as lists of neighbours they would need a loop or a repeat. */
    private static boolean isMatrix(JsonValue lists) {
        return lists.elements().stream()
                .allMatch(row -> row.elements().size() == lists.elements().size()
                        && row.elements().stream()
                                .allMatch(entry -> !Double.isNaN(entry.number()) || entry.kind() == Kind.BOOLEAN));
    }

    private JsonValue idOf(int v, JsonValue where) {
        return new JsonValue(Kind.STRING, ids.get(v), Map.of(), List.of(), where.line());
    }

    private void add(JsonValue source, JsonValue target) {
        int u = end(source);
        int v = end(target);
        linkArrays.get(linkArrays.size() - 1).add(((long) Math.min(u, v) << Integer.SIZE) | Math.max(u, v));
    }

    private int end(JsonValue value) {
        // D3 replaces a link's ends by the nodes themselves.
        JsonValue end = value.kind() == Kind.OBJECT ? value.get("id", "key", "index", "name") : value;
        if (!end.isPresent()) {
            throw new Malformed(value.line(), "the end of a link has no id");
        }
        return endIndex.computeIfAbsent(end.name(), name -> {
            ends.add(end);
            return ends.size() - 1;
        });
    }

    /** Makes the graph. A lesson's names stay exactly as they were saved. */
    Parsed finish(boolean lesson) {
        adjacency.ifPresent(this::join);
        if (linkArrays.isEmpty() || (shapes && ends.isEmpty())) {
            throw new Malformed(line, "there are nodes, but no array of \"links\" or \"edges\"");
        }
        long[] links = linkArrays.get(0).build().sorted().toArray();
        for (LongStream.Builder other : linkArrays.subList(1, linkArrays.size())) {
            if (!Arrays.equals(links, other.build().sorted().toArray())) {
                throw new Malformed(lastLinksLine, "\"links\" and \"edges\" differ; make them alike, or remove one");
            }
        }
        LooseDraft loose = new LooseDraft();
        if (lesson) {
            draft.keepNames();
            loose.keepNames();
        }
        int[] keys = hasNodes
                ? resolve()
                : ends.stream().mapToInt(end -> loose.key(end.name())).toArray();
        if (!hasNodes) {
            loose.declareNumbered(count, Arrays.stream(keys), line);
        }
        Draft result = hasNodes ? draft : loose;
        result.title(title);
        result.directed(directed);
        for (long link : links) {
            result.edge(keys[(int) (link >> Integer.SIZE)], keys[(int) link]);
        }
        return result.finish();
    }

    private int[] resolve() {
        Map<String, Integer> byId = new HashMap<>();
        for (int v = 0; v < ids.size(); v++) {
            // If two nodes share a name, a link cannot use that name for either of them.
            byId.merge(ids.get(v), v, (first, second) -> -1);
        }
        if (!byId.keySet().containsAll(endIndex.keySet())) {
            Map.copyOf(byId).forEach((id, v) -> byId.putIfAbsent(DeclaredDraft.plain(id), v));
            endIndex.keySet().stream()
                    .filter(end -> byId.containsKey(DeclaredDraft.plain(end)))
                    .forEach(end -> byId.putIfAbsent(end, byId.getOrDefault(DeclaredDraft.plain(end), -1)));
        }
        boolean named = hasIds && (hasNumericIds || byId.keySet().containsAll(endIndex.keySet()));
        boolean counted = !named && ends.stream().allMatch(end -> end.kind() == Kind.NUMBER);
        if (counted && hasIds && !ends.isEmpty()) {
            draft.note("The links' numbers are not ids, so they were taken as places in \"nodes\", from 0.");
        }
        return ends.stream()
                .mapToInt(end -> {
                    int v = counted ? Numbers.whole(end.name()) : byId.getOrDefault(end.name(), -1);
                    if (v < 0 || v >= ids.size()) {
                        throw new Malformed(
                                end.line(), "a link uses " + Malformed.quote(end.name()) + ", which is not one node");
                    }
                    return v;
                })
                .toArray();
    }
}
