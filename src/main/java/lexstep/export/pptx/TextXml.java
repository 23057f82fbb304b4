package lexstep.export.pptx;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexstep.export.draw.Bounds;
import lexstep.export.pptx.SlideObject.Alignment;
import lexstep.export.pptx.SlideObject.Paragraph;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Text;

/**
 * Writes the text of shapes. It is set in Arial and Courier New, which PowerPoint, Keynote and Google Slides all have.
 * The figure was measured in DejaVu, whose letters are wider than Arial's and as wide as Courier's, so the text fits.
 */
final class TextXml {
    /** PowerPoint's single line spacing, as a multiple of the font size. */
    private static final double SINGLE_SPACING = 1.2;

    /** The room that a text gets beyond its measured width, as a multiple of the font size. */
    private static final double SPARE_WIDTH = 0.5;

    /** The standard allows font sizes from 1 to 4,000 points, and counts them in hundredths. */
    private static final long SMALLEST_SIZE = 100;

    private static final long LARGEST_SIZE = 400_000;

    private static final Pattern NUMBER_MARKER = Pattern.compile("([1-9]\\d{0,3})\\.");

    private TextXml() {}

    /** Returns the height at which the text's capitals have their middle. */
    static double middle(Text text) {
        return text.origin().y() - text.font().capHeight() / 2;
    }

    /** Returns the frame in whose middle a single line is set. */
    static Rect frame(List<Text> line) {
        double height = SINGLE_SPACING * line.get(0).font().size();
        Rect covered = line.stream().map(Text::area).reduce(Bounds::union).orElseThrow();
        return new Rect(covered.x(), middle(line.get(0)) - height / 2, covered.width(), height);
    }

    /** Returns the frame from whose top a paragraph is set. */
    static Rect frame(Paragraph paragraph) {
        Text first = paragraph.lines().get(0).get(0);
        double size = first.font().size();
        double spacing = lineDistance(paragraph);
        // Spacing that is wider than single is added above each line, the first included.
        double top = middle(first) + SINGLE_SPACING * size / 2 - spacing;
        double spare = SPARE_WIDTH * size;
        double left = paragraph.area().x() - (paragraph.alignment() == Alignment.CENTRE ? spare : indent(paragraph));
        return new Rect(
                left,
                top,
                paragraph.area().right() + spare - left,
                paragraph.lines().size() * spacing);
    }

    static String body(List<Text> line, Alignment alignment) {
        String runs = line.stream().map(piece -> run(piece.text(), piece)).collect(Collectors.joining());
        return body("none", "ctr", "<a:p><a:pPr algn=\"" + name(alignment) + "\"/>" + runs + "</a:p>");
    }

    static String body(Paragraph paragraph) {
        List<List<Text>> lines = paragraph.lines();
        double spacing = lineDistance(paragraph)
                / (SINGLE_SPACING * lines.get(0).get(0).font().size());
        long indent = DrawingXml.emu(indent(paragraph));
        String properties =
                "<a:pPr marL=\"" + indent + "\" indent=\"" + -indent + "\" algn=\"" + name(paragraph.alignment())
                        + "\"><a:lnSpc><a:spcPct val=\"" + DrawingXml.share(spacing) + "\"/></a:lnSpc>"
                        + paragraph.marker().map(TextXml::bullet).orElse("") + "</a:pPr>";
        StringBuilder runs = new StringBuilder();
        for (ParagraphRuns.Run run : ParagraphRuns.of(lines, lineDistance(paragraph))) {
            runs.append(
                    run.text().equals("\n")
                            ? "<a:br>" + runProperties(run.style()) + "</a:br>"
                            : run(run.text(), run.style()));
        }
        return body("square", "t", "<a:p>" + properties + runs + "</a:p>");
    }

    /** Returns a paragraph for each line of a text, in whatever look its placeholder has. */
    static String plainParagraphs(String text) {
        return text.isEmpty()
                ? "<a:p/>"
                : text.lines()
                        .map(line -> "<a:p><a:r><a:rPr lang=\"en-GB\"/><a:t>" + DrawingXml.escape(line)
                                + "</a:t></a:r></a:p>")
                        .collect(Collectors.joining());
    }

    private static String body(String wrap, String anchor, String paragraph) {
        return "<p:txBody><a:bodyPr wrap=\"" + wrap + "\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\""
                + anchor + "\"><a:noAutofit/></a:bodyPr>" + paragraph + "</p:txBody>";
    }

    private static String run(String text, Text style) {
        return "<a:r>" + runProperties(style) + "<a:t>" + DrawingXml.escape(text) + "</a:t></a:r>";
    }

    /** Proofing is off, or the spelling checker would underline most names and all code. */
    private static String runProperties(Text text) {
        FontFace face = text.font().face();
        long size = Math.max(
                SMALLEST_SIZE,
                Math.min(LARGEST_SIZE, Math.round(100 * text.font().size())));
        return "<a:rPr lang=\"en-GB\" noProof=\"1\" sz=\"" + size + "\" b=\"" + (face.isBold() ? 1 : 0) + "\" i=\""
                + (face.isItalic() ? 1 : 0) + "\">" + DrawingXml.fill(text.colour()) + "<a:latin typeface=\""
                + (isCode(text) ? "Courier New" : "Arial") + "\"/></a:rPr>";
    }

    static boolean isCode(Text text) {
        return text.font().face() == FontFace.MONO || text.font().face() == FontFace.MONO_BOLD;
    }

    private static String bullet(Text marker) {
        Matcher number = NUMBER_MARKER.matcher(marker.text());
        return "<a:buClr><a:srgbClr val=\"" + DrawingXml.hex(marker.colour())
                + "\"/></a:buClr><a:buFont typeface=\"Arial\"/>"
                + (number.matches()
                        ? "<a:buAutoNum type=\"arabicPeriod\" startAt=\"" + number.group(1) + "\"/>"
                        : "<a:buChar char=\"" + DrawingXml.escape(marker.text()) + "\"/>");
    }

    private static double indent(Paragraph paragraph) {
        return paragraph
                .marker()
                .map(marker -> paragraph.area().x() - marker.origin().x())
                .orElse(0.0);
    }

    /** Returns the distance between baselines. The smallest is taken, because a block of code can have empty lines. */
    private static double lineDistance(Paragraph paragraph) {
        List<List<Text>> lines = paragraph.lines();
        double distance =
                lines.size() == 1 ? SINGLE_SPACING * lines.get(0).get(0).font().size() : Double.MAX_VALUE;
        for (int index = 1; index < lines.size(); index++) {
            distance = Math.min(
                    distance,
                    lines.get(index).get(0).origin().y()
                            - lines.get(index - 1).get(0).origin().y());
        }
        return distance;
    }

    private static String name(Alignment alignment) {
        return switch (alignment) {
            case LEFT -> "l";
            case CENTRE -> "ctr";
            case RIGHT -> "r";
        };
    }
}
