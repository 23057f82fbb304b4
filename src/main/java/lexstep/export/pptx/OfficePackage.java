package lexstep.export.pptx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lexstep.export.draw.Template;

/**
 * The container of an Office file: a ZIP archive of <em>parts</em>, with a list of their types, and with a file of
 * links beside each part that refers to others. Parts go to the stream at once, so they need no memory.
 */
final class OfficePackage {
    /** Every part has the same date, so that the same deck always has the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

    private final ZipOutputStream zip;
    private final StringBuilder contentTypes = new StringBuilder();

    /** The kinds of part, each with its content type and the type of a link that leads to it. */
    enum Kind {
        PRESENTATION("officedocument.presentationml.presentation.main", "officeDocument"),
        PROPERTIES("officedocument.presentationml.presProps", "presProps"),
        MASTER("officedocument.presentationml.slideMaster", "slideMaster"),
        LAYOUT("officedocument.presentationml.slideLayout", "slideLayout"),
        SLIDE("officedocument.presentationml.slide", "slide"),
        NOTES_MASTER("officedocument.presentationml.notesMaster", "notesMaster"),
        NOTES("officedocument.presentationml.notesSlide", "notesSlide"),
        THEME("officedocument.theme", "theme"),
        METADATA("package.core-properties", "metadata/core-properties"),
        /** A picture's content type follows from its extension. */
        PICTURE("", "image");

        private final String contentType;
        private final String linkType;

        Kind(String contentType, String linkType) {
            this.contentType = contentType;
            this.linkType = linkType;
        }
    }

    /** A part, by its path in the archive. */
    record Part(Kind kind, String path) {}

    OfficePackage(OutputStream out) {
        zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** Returns the id by which a part's XML refers to the link with this index in its list. */
    static String linkId(int index) {
        return "rId" + (index + 1);
    }

    /** Fills in a template and adds it as a part, which links to the given others. */
    void add(Part part, String template, Map<String, String> values, List<Part> links) throws IOException {
        write(part.path(), Template.fill("pptx/" + template, values));
        contentTypes.append("<Override PartName=\"/" + part.path() + "\" ContentType=\"application/vnd.openxmlformats-"
                + part.kind().contentType + "+xml\"/>\n");
        if (!links.isEmpty()) {
            int name = part.path().lastIndexOf('/') + 1;
            writeLinks(part.path().substring(0, name), part.path().substring(name), links);
        }
    }

    void addPicture(Part part, byte[] png) throws IOException {
        write(part.path(), png);
    }

    /** Ends the archive, naming the parts at which a reader starts. The stream stays open. */
    void finish(List<Part> roots) throws IOException {
        writeLinks("", "", roots);
        write(
                "[Content_Types].xml",
                DECLARATION + "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">\n"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\n"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>\n"
                        + "<Default Extension=\"png\" ContentType=\"image/png\"/>\n" + contentTypes + "</Types>\n");
        zip.finish();
    }

    private void writeLinks(String folder, String name, List<Part> links) throws IOException {
        StringBuilder xml = new StringBuilder(
                DECLARATION + "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">\n");
        for (int index = 0; index < links.size(); index++) {
            Part target = links.get(index);
            String family = target.kind() == Kind.METADATA ? "package" : "officeDocument";
            xml.append("<Relationship Id=\"" + linkId(index) + "\" Type=\"" + SCHEMAS + family + "/2006/relationships/"
                    + target.kind().linkType + "\" Target=\"" + relative(folder, target.path()) + "\"/>\n");
        }
        write(folder + "_rels/" + name + ".rels", xml + "</Relationships>\n");
    }

    /** Returns the way from a folder to a part. The standard allows absolute paths too, but PowerPoint writes these. */
    private static String relative(String folder, String path) {
        if (path.startsWith(folder)) {
            return path.substring(folder.length());
        }
        return "../" + relative(folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1), path);
    }

    private void write(String path, String xml) throws IOException {
        write(path, xml.getBytes(StandardCharsets.UTF_8));
    }

    private void write(String path, byte[] bytes) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(bytes);
        zip.closeEntry();
    }
}
