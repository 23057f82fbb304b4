package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A PowerPoint file, read back with nothing but the JDK's ZIP and XML classes. */
final class OfficeFile {
    private static final String CONTENT_TYPES = "[Content_Types].xml";

    /** The schemas of ECMA-376, which Apache POI's jar carries. It lacks those of the two parts named next. */
    private static final Schema SCHEMAS = loadSchemas("pml.xsd", "opc-relationships.xsd");

    private static final List<String> WITHOUT_SCHEMA = List.of(CONTENT_TYPES, "docProps/core.xml");

    private final Map<String, byte[]> parts = new TreeMap<>();

    OfficeFile(Path file) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
    }

    Element part(String path) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Objects.requireNonNull(parts.get(path), path)))
                .getDocumentElement();
    }

    Element slide(int number) throws Exception {
        return part("ppt/slides/slide" + number + ".xml");
    }

    /** Returns the elements below one that have the given name, in any namespace. */
    static List<Element> all(Element within, String name) {
        NodeList found = within.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    /** Checks each part against its schema, that it has a content type, and that its links lead to parts. */
    void assertValid() throws Exception {
        List<String> typed = all(part(CONTENT_TYPES), "Override").stream()
                .map(type -> type.getAttribute("PartName").substring(1))
                .toList();
        assertThat(typed)
                .containsExactlyInAnyOrderElementsOf(parts.keySet().stream()
                        .filter(path -> path.endsWith(".xml") && !path.equals(CONTENT_TYPES))
                        .toList());
        for (String path : parts.keySet()) {
            if (path.endsWith(".png")) {
                continue;
            }
            Element root = part(path);
            for (Element link : all(root, "Relationship")) {
                URI source = URI.create("/" + path.replace("_rels/", ""));
                assertThat(parts)
                        .as(path)
                        .containsKey(source.resolve(link.getAttribute("Target"))
                                .getPath()
                                .substring(1));
            }
            if (!WITHOUT_SCHEMA.contains(path)) {
                validate(path, root);
            }
        }
    }

    /** The standard has a reader replace each choice of later extensions by its fallback before it validates. */
    private static void validate(String path, Element root) throws IOException {
        for (Element choice : all(root, "AlternateContent")) {
            choice.getParentNode().replaceChild(all(choice, "Fallback").get(0).getFirstChild(), choice);
        }
        try {
            SCHEMAS.newValidator().validate(new DOMSource(root));
        } catch (SAXException invalid) {
            throw new AssertionError(path + ": " + invalid.getMessage(), invalid);
        }
    }

    private static Schema loadSchemas(String... names) {
        try {
            return SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                    .newSchema(Stream.of(names)
                            .map(name -> OfficeFile.class.getResource("/org/apache/poi/schemas/ooxml/src/" + name))
                            .map(url ->
                                    new StreamSource(Objects.requireNonNull(url).toString()))
                            .toArray(Source[]::new));
        } catch (SAXException broken) {
            throw new IllegalStateException(broken);
        }
    }
}
