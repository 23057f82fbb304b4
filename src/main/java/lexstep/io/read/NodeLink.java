package lexstep.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/** Reads node-link JSON as NetworkX, D3, Gephi, Cytoscape, vis.js and the JSON Graph Format write it. */
public final class NodeLink {
    /** The newest version of a lesson's "lexstep" object that this program knows. */
    public static final int LESSON_VERSION = 1;

    private final Json json;
    private final List<NodeLinkDraft> drafts = new ArrayList<>();
    private Optional<JsonValue> lesson = Optional.empty();

    /** Reads the document. */
    public NodeLink(Text text) {
        json = new Json(text);
        do {
            document();
        } while (json.next());
    }

    /** Returns the graphs; call it once. */
    public List<Parsed> graphs() {
        return drafts.stream().map(draft -> draft.finish(lesson.isPresent())).toList();
    }

    /** Returns the "lexstep" object of a lesson. */
    public Optional<JsonValue> lesson() {
        return lesson;
    }

    /** Reads a graph, or an array of graphs or of the edges of one. */
    private void document() {
        NodeLinkDraft draft = new NodeLinkDraft(json.line());
        if (json.isObject()) {
            json.members(key -> member(key, draft));
        } else if (json.isArray()) {
            json.elements(() -> draft.element(json.value()));
        } else {
            throw new Malformed(json.line(), "expected an object with \"nodes\" and \"links\"");
        }
        if (!draft.isEmpty()) {
            drafts.add(draft);
        }
    }

    private void member(String name, NodeLinkDraft draft) {
        String key = name.toLowerCase(Locale.ROOT);
        if (json.isArray()) {
            arrayMember(key, draft);
        } else if (json.isObject()) {
            switch (key) {
                case "graph", "elements", "options" -> json.members(inner -> member(inner, draft));
                case "nodes" -> json.members(id -> draft.node(json.value(), Optional.of(id)));
                case "lexstep" -> keepLesson(json.value());
                case "links", "edges" -> {
                    draft.startLinks(json.line());
                    json.members(id -> draft.link(keyedLink(json.value())));
                }
                default -> json.value();
            }
        } else if (key.equals("lexstep")) {
            throw new Malformed(json.line(), "a lesson's \"lexstep\" must be an object");
        } else {
            draft.property(key, json.value().text());
        }
    }

    private void arrayMember(String key, NodeLinkDraft draft) {
        switch (key) {
            case "nodes", "vertices" -> {
                draft.startNodes();
                json.elements(() -> draft.node(json.value(), Optional.empty()));
            }
            case "links", "edges" -> {
                draft.startLinks(json.line());
                json.elements(() -> draft.link(json.value()));
            }
            case "adjacency", "adjacency_matrix", "adjacencymatrix" -> draft.adjacency(json.value());
            case "elements" -> json.elements(() -> draft.element(json.value()));
            case "graphs" -> json.elements(this::document);
            case "hyperedges" -> throw new Malformed(json.line(), "hyperedges: only edges with two ends are read");
            default -> json.value();
        }
    }

    /** A list that stands under a key is ambiguous: it could be a pair of ends, or the neighbours of that key. */
    private static JsonValue keyedLink(JsonValue link) {
        if (link.kind() != JsonValue.Kind.OBJECT) {
            throw new Malformed(
                    link.line(), "bad JSON: \"edges\" must be an array of links, each with a source and a target");
        }
        return link;
    }

    /** A newer version is refused here, before anything that it may have changed is judged. */
    private void keepLesson(JsonValue object) {
        JsonValue version = object.get("version");
        if (version.number() > LESSON_VERSION) {
            throw new Malformed(
                    version.line(),
                    "this lesson is version " + version.text() + ", from a newer LexStep; this one reads version "
                            + LESSON_VERSION);
        }
        lesson = Optional.of(object);
    }
}
