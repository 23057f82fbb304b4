package lexstep.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;

/** Reads GraphML, with yEd's labels and geometry. Nested graphs are flattened into the one around them. */
public final class GraphMl {
    /** This maps the id of each <key> to the name of the data that it declares. */
    private final Map<String, String> keys = new HashMap<>();

    private final List<Parsed> graphs = new ArrayList<>();

    /** The keys of the boxes that yEd draws around a group of vertices, in the graph that is being read. */
    private final Set<Integer> groups = new HashSet<>();

    private GraphMl() {}

    public static List<Parsed> read(Text text) {
        GraphMl reader = new GraphMl();
        Xml.read(text, "graphml", reader::topLevel);
        return reader.graphs;
    }

    private void topLevel(Xml xml, String element) {
        if (element.equals("key")) {
            String name = xml.attribute("attr.name");
            keys.put(xml.attribute("id"), (name.isEmpty() ? xml.attribute("id") : name).toLowerCase(Locale.ROOT));
        } else if (element.equals("graph")) {
            DeclaredDraft draft = new DeclaredDraft();
            draft.title(xml.attribute("id"));
            graph(xml, draft);
            if (draft.removeUnlessUsed(groups)) {
                draft.note("yEd's groups were left out, and the vertices inside them kept.");
            }
            groups.clear();
            graphs.add(draft.finish());
        } else if (element.equals("node") || element.equals("nodes")) {
            throw new Malformed(xml.line(), "this vertex is outside <graph>");
        }
    }

    private void graph(Xml xml, DeclaredDraft draft) {
        members(xml, draft, xml.attribute("edgedefault").equals("directed"));
    }

    private void members(Xml xml, DeclaredDraft draft, boolean directed) {
        xml.children(element -> {
            switch (element) {
                case "nodes", "edges" -> members(xml, draft, directed);
                case "graph" -> nested(xml, element, draft);
                case "node" -> node(xml, draft);
                case "edge" -> {
                    String own = xml.attribute("directed") + xml.attribute("isDirect");
                    draft.directed(own.isEmpty() ? directed : own.equals("true"));
                    xml.edgeTo(draft);
                    xml.children(inner -> nested(xml, inner, draft));
                }
                case "hyperedge" -> throw new Malformed(xml.line(), "a hyperedge: only edges with two ends are read");
                case "locator" -> throw new Malformed(xml.line(), "the graph is kept in another file");
                default -> {
                    // Data about the graph as a whole is passed over.
                }
            }
        });
    }

    private void nested(Xml xml, String element, DeclaredDraft draft) {
        if (element.equals("graph")) {
            draft.note("Nested graphs were flattened; a node that holds one is a vertex too.");
            graph(xml, draft);
        }
    }

    private void node(Xml xml, DeclaredDraft draft) {
        int v = draft.declare(xml.required("id"), xml.line());
        boolean group = !xml.attribute("yfiles.foldertype").isEmpty();
        if (group) {
            groups.add(v);
        }
        Map<String, String> data = new HashMap<>();
        Map<String, String> drawn = new HashMap<>();
        // The Graph Online editor keeps the label and the position in attributes.
        keep(drawn, "label", xml.attribute("mainText"));
        keep(drawn, "x", xml.attribute("positionX"));
        keep(drawn, "y", xml.attribute("positionY"));
        xml.children(element -> {
            if (element.equals("data")) {
                String key = keys.getOrDefault(xml.attribute("key"), xml.attribute("key"));
                keep(data, key, xml.children(inner -> yEd(xml, inner, drawn)));
            } else if (group && element.equals("graph")) {
                graph(xml, draft);
            } else {
                nested(xml, element, draft);
            }
        });
        draft.label(v, drawn.getOrDefault("label", data.getOrDefault("label", data.getOrDefault("name", ""))));
        Map<String, String> place = drawn.containsKey("x") ? drawn : data;
        // Gephi, known by its three colour keys, lets y grow upwards.
        boolean upwards = place.keySet().containsAll(List.of("r", "g", "b"));
        double y = Numbers.real(place.getOrDefault("y", ""));
        draft.position(v, Numbers.real(place.getOrDefault("x", "")), upwards ? -y : y);
    }

    /** Looks for the label and the centre, as the desktop yEd and yEd Live write them. */
    private static void yEd(Xml xml, String element, Map<String, String> drawn) {
        switch (element) {
            case "Geometry", "RectD" -> {
                keep(drawn, "x", Double.toString(xml.number("x") + half(xml.number("width"))));
                keep(drawn, "y", Double.toString(xml.number("y") + half(xml.number("height"))));
            }
            case "NodeLabel", "Label.Text" -> keep(drawn, "label", xml.text());
            default -> {
                keep(drawn, "label", element.equals("Label") ? xml.attribute("Text") : "");
                xml.children(inner -> yEd(xml, inner, drawn));
            }
        }
    }

    private static double half(double size) {
        return Double.isNaN(size) ? 0 : size / 2;
    }

    private static void keep(Map<String, String> values, String key, String value) {
        if (!value.isBlank()) {
            values.putIfAbsent(key, Xml.oneLine(value));
        }
    }
}
