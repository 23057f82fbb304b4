package lexstep.export.draw;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import lexstep.figure.Figure;
import lexstep.figure.FontFace;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** A PDF document that grows by one figure a page: vectors, with searchable text in embedded fonts. */
public final class Pdf implements Closeable {
    /** Once the pages take more bytes than this, they are kept in a temporary file instead of in memory. */
    private static final long MAX_BYTES_IN_MEMORY = 64L << 20;

    private final PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(MAX_BYTES_IN_MEMORY).streamCache);
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final Map<FontFace, PDType0Font> fonts = new EnumMap<>(FontFace.class);
    private final float pointsPerPixel;

    /** Starts a document without pages. */
    public Pdf(String title, double pointsPerPixel) {
        this.pointsPerPixel = (float) pointsPerPixel;
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("LexStep");
        // Left alone, PDFBox makes the file's identifier from the time of day.
        document.setDocumentId(0L);
    }

    /** Adds a page of the figure's size. */
    public void add(Figure figure) throws IOException {
        PDPage page = new PDPage(new PDRectangle(figure.width() * pointsPerPixel, figure.height() * pointsPerPixel));
        document.addPage(page);
        try (PdfPage painter = new PdfPage(this, document, page, pointsPerPixel)) {
            painter.paint(figure);
        }
    }

    /** Adds a bookmark for the latest page. */
    public void bookmark(String title) {
        PDPageFitDestination destination = new PDPageFitDestination();
        destination.setPage(document.getPage(document.getNumberOfPages() - 1));
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(title);
        bookmark.setDestination(destination);
        bookmarks.addLast(bookmark);
    }

    /** Writes the document. */
    public void save(OutputStream out) throws IOException {
        if (bookmarks.hasChildren()) {
            document.getDocumentCatalog().setDocumentOutline(bookmarks);
            document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        }
        // The pages are compressed already. To compress the other objects too, PDFBox would follow the chain of
        // bookmarks by recursion, which a long chain overflows.
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    PDType0Font font(FontFace face) throws IOException {
        PDType0Font font = fonts.get(face);
        if (font == null) {
            font = PDType0Font.load(document, Typeface.read(face), true);
            fonts.put(face, font);
        }
        return font;
    }
}
