package lexstep.export.pptx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lexstep.export.draw.Png;
import lexstep.export.pptx.SlideObject.Alignment;
import lexstep.export.pptx.SlideObject.Paragraph;
import lexstep.figure.Colour;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.figure.Shape;

/** Writes the objects of one slide, with its title first. */
final class SlideXml {
    /** The Morph transition moves a shape to the one with the same name on the next slide, if the name starts so. */
    private static final String MORPH_PREFIX = "!!";

    /** Tells a screen reader to pass over a shape that has nothing to read. */
    private static final String DECORATIVE =
            "<a:extLst><a:ext uri=\"{C183D7F6-B498-43B3-948B-1728B52AA6E4}\"><adec:decorative"
                    + " xmlns:adec=\"http://schemas.microsoft.com/office/drawing/2017/decorative\" val=\"1\"/></a:ext></a:extLst>";

    /** Office blurs a picture when it enlarges it, so a raster's cells are enlarged beforehand to about this many pixels. */
    private static final int RASTER_SIDE = 1200;

    private static final String NARRATION_HEADING = "narration/heading";
    private static final double HIDDEN_TITLE_HEIGHT = 60;

    private final Rect slide;
    private final int firstPictureLink;
    private final StringBuilder xml = new StringBuilder();
    private final List<byte[]> pictures = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    /** The slide itself has the id 1. */
    private int lastId = 1;

    /** Takes the slide's area, and the index that its first picture will have in the slide's list of links. */
    SlideXml(Rect slide, int firstPictureLink) {
        this.slide = slide;
        this.firstPictureLink = firstPictureLink;
    }

    /**
     * Writes the objects. The figure's own heading becomes the slide's title. Without one, a bare figure gets the
     * title that the layout shows, and any other figure a title above the slide, where only the outline and screen
     * readers find it.
     */
    void write(List<SlideObject> objects, String title, boolean bare) throws IOException {
        Optional<SlideObject> heading =
                objects.stream().filter(object -> !bare && isHeading(object)).findFirst();
        if (heading.isEmpty()) {
            Rect above = new Rect(0, -HIDDEN_TITLE_HEIGHT, slide.width(), HIDDEN_TITLE_HEIGHT);
            title(
                    bare ? "" : DrawingXml.frame(above),
                    "<p:txBody><a:bodyPr/>" + TextXml.plainParagraphs(title) + "</p:txBody>");
        }
        for (SlideObject object : objects) {
            if (heading.equals(Optional.of(object)) && object instanceof Paragraph words) {
                title(
                        DrawingXml.frame(TextXml.frame(words)),
                        TextXml.body(words.key().equals(NARRATION_HEADING) ? reworded(words, title) : words));
            } else {
                write(object);
            }
        }
    }

    String shapes() {
        return xml.toString();
    }

    /** Returns the PNG files that the slide shows, in the order of their links. */
    List<byte[]> pictures() {
        return List.copyOf(pictures);
    }

    private static boolean isHeading(SlideObject object) {
        return object instanceof Paragraph
                && (object.key().equals(NARRATION_HEADING) || object.key().contains("/title/"));
    }

    /** A narrow panel breaks its heading at the dot in it, and drops the dot. The outline needs the heading whole. */
    private static Paragraph reworded(Paragraph heading, String words) {
        Shape.Text first = heading.lines().get(0).get(0);
        Shape.Text whole = new Shape.Text(first.key(), first.origin(), words, first.font(), first.colour());
        return new Paragraph(
                heading.key(), List.of(List.of(whole)), heading.marker(), heading.area(), heading.alignment());
    }

    private void write(SlideObject object) throws IOException {
        if (object instanceof SlideObject.Plain plain) {
            plain(plain.shape());
        } else if (object instanceof SlideObject.Labelled labelled) {
            shape(object.key(), "", DrawingXml.box(labelled.box()), TextXml.body(labelled.label(), Alignment.CENTRE));
        } else if (object instanceof SlideObject.Line line) {
            textBox(object.key(), TextXml.frame(line.pieces()), TextXml.body(line.pieces(), line.alignment()));
        } else if (object instanceof Paragraph paragraph) {
            textBox(object.key(), TextXml.frame(paragraph), TextXml.body(paragraph));
        } else if (object instanceof SlideObject.Group group) {
            xml.append("<p:grpSp><p:nvGrpSpPr>" + identity(group.key(), "")
                    + "<p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr>" + DrawingXml.groupPlace(group.area())
                    + "</p:grpSpPr>\n");
            for (SlideObject member : group.members()) {
                write(member);
            }
            xml.append("</p:grpSp>\n");
        }
    }

    private void plain(Shape shape) throws IOException {
        if (shape instanceof Shape.Box box) {
            shape(box.key(), "", DrawingXml.box(box), "");
        } else if (shape instanceof Shape.Curve curve) {
            shape(curve.key(), "", DrawingXml.curve(curve), "");
        } else if (shape instanceof Shape.Polygon polygon) {
            shape(polygon.key(), "", DrawingXml.polygon(polygon), "");
        } else if (shape instanceof Shape.Raster raster) {
            picture(raster);
        }
    }

    private void textBox(String key, Rect frame, String text) {
        shape(key, " txBox=\"1\"", DrawingXml.frame(frame) + DrawingXml.fill(Colour.NONE), text);
    }

    private void shape(String key, String attributes, String geometry, String text) {
        xml.append("<p:sp><p:nvSpPr>" + identity(key, text.isEmpty() ? DECORATIVE : "") + "<p:cNvSpPr" + attributes
                + "/><p:nvPr/></p:nvSpPr><p:spPr>" + geometry + "</p:spPr>" + text + "</p:sp>\n");
    }

    private void title(String geometry, String text) {
        xml.append("<p:sp><p:nvSpPr>" + identity("title", "") + "<p:cNvSpPr><a:spLocks noGrp=\"1\"/></p:cNvSpPr>"
                + "<p:nvPr><p:ph type=\"title\"/></p:nvPr></p:nvSpPr><p:spPr>" + geometry + "</p:spPr>" + text
                + "</p:sp>\n");
    }

    private void picture(Shape.Raster raster) throws IOException {
        int width = raster.columns() * Math.max(1, RASTER_SIDE / raster.columns());
        int height = raster.rows() * Math.max(1, RASTER_SIDE / raster.rows());
        Shape enlarged = new Shape.Raster("", new Rect(0, 0, width, height), raster.columns(), raster.pixels(), 1);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Png.write(new Figure(width, height, Colour.opaque(0), List.of(enlarged)), png);
        xml.append("<p:pic><p:nvPicPr>" + identity(raster.key(), DECORATIVE)
                + "<p:cNvPicPr/><p:nvPr/></p:nvPicPr><p:blipFill><a:blip r:embed=\""
                + OfficePackage.linkId(firstPictureLink + pictures.size()) + "\"><a:alphaModFix amt=\""
                + DrawingXml.share(raster.opacity())
                + "\"/></a:blip><a:stretch><a:fillRect/></a:stretch></p:blipFill><p:spPr>"
                + DrawingXml.frame(raster.area()) + "</p:spPr></p:pic>\n");
        pictures.add(png.toByteArray());
    }

    /** Gives an object the next id, and a name that no other object on the slide has, as Morph requires. */
    private String identity(String key, String extensions) {
        lastId++;
        String name = MORPH_PREFIX + (names.add(key) ? key : key + " " + lastId);
        return "<p:cNvPr id=\"" + lastId + "\" name=\"" + DrawingXml.escape(name) + "\">" + extensions + "</p:cNvPr>";
    }
}
