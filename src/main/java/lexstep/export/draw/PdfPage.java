package lexstep.export.draw;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import lexstep.figure.Colour;
import lexstep.figure.Figure;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Polygon;
import lexstep.figure.Shape.Raster;
import lexstep.figure.Shape.Text;
import lexstep.figure.Stroke;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Paints one figure on one page of a {@link Pdf}. */
final class PdfPage implements Closeable {
    private final Pdf pdf;
    private final PDDocument document;
    private final PDPageContentStream page;
    private final Map<Float, PDExtendedGraphicsState> opacities = new HashMap<>();
    private float opacity = 1;

    PdfPage(Pdf pdf, PDDocument document, PDPage pdfPage, float scale) throws IOException {
        this.pdf = pdf;
        this.document = document;
        page = new PDPageContentStream(document, pdfPage);
        // From here on, coordinates are the figure's: pixels, from the top.
        page.transform(new Matrix(scale, 0, 0, -scale, 0, pdfPage.getMediaBox().getHeight()));
    }

    void paint(Figure figure) throws IOException {
        paint(new Box("", new Rect(0, 0, figure.width(), figure.height()), 0, figure.background(), Stroke.NONE));
        for (Shape shape : figure.shapes()) {
            paint(shape);
        }
    }

    @Override
    public void close() throws IOException {
        page.close();
    }

    private void paint(Shape shape) throws IOException {
        if (shape instanceof Box box) {
            fill(PixelCanvas.outline(box), box.fill());
            stroke(PixelCanvas.outline(box), box.stroke());
        } else if (shape instanceof Text text && text.colour().isVisible()) {
            text(text);
        } else if (shape instanceof Curve curve) {
            stroke(PixelCanvas.outline(curve), curve.stroke());
        } else if (shape instanceof Polygon polygon) {
            fill(PixelCanvas.outline(polygon), polygon.fill());
        } else if (shape instanceof Raster raster) {
            Rect area = raster.area();
            setOpacity(raster.opacity());
            page.drawImage(
                    LosslessFactory.createFromImage(document, PixelCanvas.image(raster)),
                    new Matrix(
                            round(area.width()), 0, 0, -round(area.height()), round(area.x()), round(area.bottom())));
        }
    }

    private void text(Text text) throws IOException {
        FontFace face = text.font().face();
        for (TextRun run : TextRun.split(text, c -> TextRun.isSimple(face, c))) {
            if (run.typeset()) {
                setFill(text.colour());
                show(text, run, run.text(), 1);
            } else {
                fill(PixelCanvas.outline(text, run), text.colour());
                makeSearchable(text, run);
            }
        }
    }

    /**
     * Puts an invisible character over text that was drawn as outlines. A PDF reader finds the real text there when the
     * user searches or copies.
     */
    @SuppressWarnings("deprecation")
    private void makeSearchable(Text text, TextRun run) throws IOException {
        // PDFBox's own way is to refer to the text by name, which Poppler does not follow.
        page.appendRawCommands("/Span<</ActualText<FEFF" + run.utf16() + ">>>BDC\n");
        page.setRenderingMode(RenderingMode.NEITHER);
        show(text, run, "?", run.width() / run.face().at(1).width("?"));
        page.setRenderingMode(RenderingMode.FILL);
        page.endMarkedContent();
    }

    private void show(Text text, TextRun where, String shown, double stretch) throws IOException {
        double size = text.font().size();
        float x = round(text.origin().x() + where.offset() * size);
        page.beginText();
        page.setFont(pdf.font(where.face()), (float) size);
        page.setTextMatrix(
                new Matrix(round(stretch), 0, 0, -1, x, round(text.origin().y())));
        page.showText(shown);
        page.endText();
    }

    private void fill(java.awt.Shape outline, Colour colour) throws IOException {
        if (colour.isVisible() && !outline.getBounds2D().isEmpty()) {
            setFill(colour);
            addPath(outline);
            page.fill();
        }
    }

    private void stroke(java.awt.Shape outline, Stroke stroke) throws IOException {
        if (stroke.isVisible()) {
            Colour colour = stroke.colour();
            setOpacity(colour.alpha());
            page.setStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
            page.setLineWidth(round(stroke.width()));
            page.setLineDashPattern(stroke.dashed() ? new float[] {round(stroke.dash())} : new float[0], 0);
            addPath(outline);
            page.stroke();
        }
    }

    private void setFill(Colour colour) throws IOException {
        setOpacity(colour.alpha());
        page.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }

    private void setOpacity(double alpha) throws IOException {
        if (round(alpha) != opacity) {
            opacity = round(alpha);
            PDExtendedGraphicsState state = opacities.computeIfAbsent(opacity, unused -> new PDExtendedGraphicsState());
            state.setStrokingAlphaConstant(opacity);
            state.setNonStrokingAlphaConstant(opacity);
            page.setGraphicsStateParameters(state);
        }
    }

    private void addPath(java.awt.Shape outline) throws IOException {
        for (OutlineSegment segment : OutlineSegment.of(outline)) {
            switch (segment.kind()) {
                case MOVE -> page.moveTo(x(segment, 0), y(segment, 0));
                case LINE -> page.lineTo(x(segment, 0), y(segment, 0));
                case CURVE ->
                    page.curveTo(
                            x(segment, 0), y(segment, 0), x(segment, 1), y(segment, 1), x(segment, 2), y(segment, 2));
                case CLOSE -> page.closePath();
            }
        }
    }

    private static float x(OutlineSegment segment, int point) {
        return round(segment.points().get(point).x());
    }

    private static float y(OutlineSegment segment, int point) {
        return round(segment.points().get(point).y());
    }

    private static float round(double number) {
        return Math.round(number * 100) / 100f;
    }
}
