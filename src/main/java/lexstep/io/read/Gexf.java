package lexstep.io.read;

import java.util.ArrayList;
import java.util.List;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/** Reads Gephi's GEXF. A dynamic graph gives every vertex and edge that it ever has. */
public final class Gexf {
    private final Xml xml;
    private final DeclaredDraft draft = new DeclaredDraft();
    private final String defaultType;

    private Gexf(Xml xml) {
        this.xml = xml;
        this.defaultType = xml.attribute("defaultedgetype");
    }

    public static List<Parsed> read(Text text) {
        List<Parsed> graphs = new ArrayList<>();
        Xml.read(text, "gexf", (xml, element) -> {
            if (element.equals("graph")) {
                graphs.add(new Gexf(xml).graph());
            } else if (element.equals("node") || element.equals("nodes")) {
                throw new Malformed(xml.line(), "this vertex is outside <graph>");
            }
        });
        return graphs;
    }

    private Parsed graph() {
        xml.children(this::element);
        return draft.finish();
    }

    private void element(String name) {
        switch (name) {
            case "nodes", "edges" -> xml.children(this::element);
            case "node" -> node();
            case "edge" -> {
                String type = xml.attribute("type");
                draft.directed((type.isEmpty() ? defaultType : type).equals("directed"));
                xml.edgeTo(draft);
            }
            default -> {
                // Attributes, colours and times are passed over.
            }
        }
    }

    private void node() {
        int v = draft.declare(xml.required("id"), xml.line());
        draft.label(v, xml.attribute("label"));
        xml.children(name -> {
            if (name.equals("position")) {
                draft.position(v, xml.number("x"), -xml.number("y"));
            } else {
                element(name);
            }
        });
    }
}
