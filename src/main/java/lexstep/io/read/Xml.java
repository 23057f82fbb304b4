package lexstep.io.read;

import java.io.InputStream;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lexstep.io.text.Limits;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;
import lexstep.io.text.Tokens;
import lexstep.support.Cancellation;

/**
 * Walks an XML document with StAX, element by element, ignoring prefixes. The parser never sees what comes before the
 * root element, so there is no DTD to fetch and no entity to expand, and a stale encoding declaration does no harm.
 */
public final class Xml {
    private static final String JDK_LIMIT = "http://www.oracle.com/xml/jaxp/properties/";
    private static final Pattern LINE_BREAK = Pattern.compile("(?<!\\s)\\s*\\n\\s*");

    private final XMLStreamReader reader;
    private final int linesBefore;
    private int depth;
    private int edges;

    /** Starts on a stream that has the given number of lines before it. Without an encoding, the stream tells its own. */
    private Xml(InputStream in, Optional<String> encoding, int linesBefore) {
        this.linesBefore = linesBefore;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs stop at 100 levels, and count every &amp; towards a limit meant for declared entities.
        factory.setProperty(JDK_LIMIT + "maxElementDepth", "0");
        factory.setProperty(JDK_LIMIT + "maxGeneralEntitySizeLimit", "0");
        factory.setProperty(JDK_LIMIT + "totalEntitySizeLimit", "0");
        try {
            reader = encoding.isPresent()
                    ? factory.createXMLStreamReader(in, encoding.get())
                    : factory.createXMLStreamReader(in);
        } catch (XMLStreamException broken) {
            throw fault(broken);
        }
    }

    /** Returns the name of the root element. */
    public static String rootOf(Text text) {
        Tokens tokens = afterProlog(text);
        tokens.expect("<");
        return withoutPrefix(tokens.word(c -> c != '>' && c != '/', "the root element"));
    }

    /** Checks the whole document, and hands the root's children to the handler. */
    static void read(Text text, String root, BiConsumer<Xml, String> handler) {
        String found = rootOf(text);
        Tokens prolog = afterProlog(text);
        Xml xml = new Xml(text.stream(prolog.offset()), Optional.of("UTF-8"), prolog.line() - 1);
        if (!found.equalsIgnoreCase(root)) {
            throw new Malformed(xml.linesBefore + 1, "expected <" + root + ">, found <" + found + ">");
        }
        xml.children(ignored -> xml.children(name -> handler.accept(xml, name)));
    }

    /** Hands the root's children to the handler, without holding the document in memory. A DTD is ignored. */
    public static void read(InputStream in, BiConsumer<Xml, String> handler) {
        Xml xml = new Xml(in, Optional.empty(), 0);
        xml.children(root -> xml.children(name -> handler.accept(xml, name)));
    }

    /** Reads this element to its end. The handler gets each child's name, and what it leaves unread is passed over. */
    public String children(Consumer<String> handler) {
        int own = depth;
        StringBuilder text = new StringBuilder();
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.END_DOCUMENT) {
                break;
            } else if (event == XMLStreamConstants.START_ELEMENT && depth == own + 1) {
                int before = edges;
                String name = withoutPrefix(reader.getLocalName());
                boolean edge = isEdge();
                int line = line();
                handler.accept(name);
                if (edge && edges == before) {
                    throw misplacedEdge(line);
                }
            } else if (event == XMLStreamConstants.START_ELEMENT && isEdge()) {
                throw misplacedEdge(line());
            } else if (depth == own && (reader.isCharacters() || event == XMLStreamConstants.CDATA)) {
                text.append(reader.getText());
            }
        }
        return text.toString();
    }

    /** Reads this element to its end, and returns its own text on one line. */
    String text() {
        return oneLine(children(name -> {}));
    }

    static String oneLine(String text) {
        return LINE_BREAK.matcher(text.strip()).replaceAll(" ");
    }

    /** Returns an attribute of the element that has just started, or the empty string. */
    public String attribute(String name) {
        return find(name).orElse("");
    }

    /** Returns an attribute that may have any prefix, as r:id has, or the empty string. */
    public String prefixedAttribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (withoutPrefix(reader.getAttributeLocalName(i)).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    double number(String name) {
        return Numbers.real(attribute(name));
    }

    String required(String name) {
        return find(name).orElseThrow(() -> new Malformed(line(), "<" + reader.getLocalName() + "> has no " + name));
    }

    /** Adds the edge that has just started. Older files of Graph Online call its ends vertex1 and vertex2. */
    void edgeTo(DeclaredDraft draft) {
        edges++;
        boolean numbered = find("source").isEmpty() && find("vertex1").isPresent();
        draft.edge(
                draft.use(required(numbered ? "vertex1" : "source"), line()),
                draft.use(required(numbered ? "vertex2" : "target"), line()));
    }

    int line() {
        return linesBefore + reader.getLocation().getLineNumber();
    }

    private boolean isEdge() {
        String name = withoutPrefix(reader.getLocalName());
        return (name.equalsIgnoreCase("edge") || name.equalsIgnoreCase("link") || name.equalsIgnoreCase("arc"))
                && (find("source").isPresent() || find("from").isPresent());
    }

    private static Malformed misplacedEdge(int line) {
        return new Malformed(line, "this edge would be lost: only <edge source=… target=…> inside <graph> is read");
    }

    private Optional<String> find(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equalsIgnoreCase(name)) {
                return Optional.of(reader.getAttributeValue(i));
            }
        }
        return Optional.empty();
    }

    private int next() {
        try {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Cancellation.check();
                Limits.nesting(++depth, line());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            return event;
        } catch (XMLStreamException broken) {
            throw fault(broken);
        }
    }

    private Malformed fault(XMLStreamException broken) {
        int line = broken.getLocation() == null ? 1 : broken.getLocation().getLineNumber();
        String reason = String.valueOf(broken.getMessage())
                .replaceFirst("(?s).*Message: ", "")
                .replace("XML document structures must start and end within the same entity.", "the file ends too soon")
                .replace("was referenced, but not declared.", "is not expanded, and no DTD is read");
        return new Malformed(linesBefore + Math.max(line, 1), "bad XML: " + reason);
    }

    private static Tokens afterProlog(Text text) {
        Tokens tokens = new Tokens(text);
        while (true) {
            if (tokens.accept("<?")) {
                tokens.rawUntil("?>");
            } else if (tokens.accept("<!--")) {
                tokens.rawUntil("-->");
            } else if (tokens.accept("<!")) {
                skipDeclaration(tokens);
            } else if (tokens.accept("]")) {
                tokens.expect(">");
            } else {
                return tokens;
            }
        }
    }

    /** Passes over a declaration; of a DOCTYPE that holds others, only over its start. */
    private static void skipDeclaration(Tokens tokens) {
        while (!tokens.accept(">") && !tokens.accept("[")) {
            if (tokens.accept("\"")) {
                tokens.rawUntil("\"");
            } else if (tokens.accept("'")) {
                tokens.rawUntil("'");
            } else {
                tokens.word(c -> "\"'>[".indexOf(c) < 0, "'>'");
            }
        }
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
