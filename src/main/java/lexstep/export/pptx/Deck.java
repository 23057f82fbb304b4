package lexstep.export.pptx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lexstep.export.pptx.OfficePackage.Kind;
import lexstep.export.pptx.OfficePackage.Part;
import lexstep.figure.ColourRole;
import lexstep.figure.Figure;
import lexstep.figure.Placement;
import lexstep.figure.Rect;
import lexstep.figure.Theme;

/** A PowerPoint file that grows by one figure a slide. Each slide is written at once, so any number fit in memory. */
public final class Deck {
    /** The width of PowerPoint's own 16:9 slides, in points. */
    public static final double USUAL_WIDTH = 960;

    private static final Part PRESENTATION = new Part(Kind.PRESENTATION, "ppt/presentation.xml");
    private static final Part PROPERTIES = new Part(Kind.PROPERTIES, "ppt/presProps.xml");
    private static final Part MASTER = new Part(Kind.MASTER, "ppt/slideMasters/slideMaster1.xml");
    private static final Part LAYOUT = new Part(Kind.LAYOUT, "ppt/slideLayouts/slideLayout1.xml");
    private static final Part THEME = new Part(Kind.THEME, "ppt/theme/theme1.xml");
    private static final Part NOTES_MASTER = new Part(Kind.NOTES_MASTER, "ppt/notesMasters/notesMaster1.xml");
    private static final Part NOTES_THEME = new Part(Kind.THEME, "ppt/theme/theme2.xml");
    private static final Part METADATA = new Part(Kind.METADATA, "docProps/core.xml");

    /** The standard lets the ids of slides start here. */
    private static final int FIRST_SLIDE_ID = 256;

    /** The standard lets a slide's side be from 1 to 56 inches long. */
    private static final double SHORTEST_SIDE = 72;

    private static final double LONGEST_SIDE = 56 * 72;

    /** The margin and the title's strip, as shares of the slide's height. */
    private static final double MARGIN_SHARE = 0.05;

    private static final double TITLE_SHARE = 0.13;

    private final OfficePackage file;
    private final Theme theme;
    private final Rect slide;
    private final List<Part> slides = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();

    /** A named run of slides, which lasts until the next section starts. */
    private record Section(String title, int firstSlide) {}

    /** Starts a deck without slides, whose size is in points. */
    public Deck(OutputStream out, double width, double height, Theme theme) {
        this.file = new OfficePackage(out);
        this.theme = theme;
        this.slide = new Rect(0, 0, allowedSide(width), allowedSide(height));
    }

    /** Starts a section with the next slide. The first slide needs one. */
    public void startSection(String title) {
        sections.add(new Section(title, slides.size()));
    }

    /**
     * Adds a slide. A figure with a background fills it. A figure without one goes below an ordinary title, so that the
     * slide takes the look of any deck that it is pasted into.
     *
     * @param notes the text of the notes pane, with a line for each paragraph
     */
    public void add(Figure figure, String title, String notes) throws IOException {
        int number = slides.size() + 1;
        Part part = new Part(Kind.SLIDE, "ppt/slides/slide" + number + ".xml");
        Part notesPart = new Part(Kind.NOTES, "ppt/notesSlides/notesSlide" + number + ".xml");
        boolean bare = !figure.background().isVisible();
        Placement placement = Placement.fitting(figure, bare ? areaFor(figure) : slide);
        List<Part> links = new ArrayList<>(List.of(LAYOUT, notesPart));
        SlideXml xml = new SlideXml(slide, links.size());
        xml.write(SlideObjects.of(placement.apply(figure.shapes()), slide), title, bare);
        for (byte[] png : xml.pictures()) {
            Part picture = new Part(Kind.PICTURE, "ppt/media/slide" + number + "-" + links.size() + ".png");
            file.addPicture(picture, png);
            links.add(picture);
        }
        String background =
                bare ? "" : "<p:bg><p:bgPr>" + DrawingXml.fill(figure.background()) + "<a:effectLst/></p:bgPr></p:bg>";
        file.add(part, "slide.xml", Map.of("background", background, "shapes", xml.shapes()), links);
        file.add(
                notesPart,
                "notes.xml",
                Map.of("paragraphs", TextXml.plainParagraphs(notes)),
                List.of(NOTES_MASTER, part));
        slides.add(part);
    }

    /** Writes the parts that all slides share, and ends the file. The stream stays open. */
    public void finish(String title) throws IOException {
        Map<String, String> places =
                Map.of("titlePlace", DrawingXml.place(titleArea()), "bodyPlace", DrawingXml.place(bodyArea()));
        file.add(MASTER, "master.xml", places, List.of(LAYOUT, THEME));
        file.add(LAYOUT, "layout.xml", Map.of(), List.of(MASTER));
        file.add(THEME, "theme.xml", palette(theme), List.of());
        file.add(NOTES_MASTER, "notes-master.xml", Map.of(), List.of(NOTES_THEME));
        // Notes are printed on white paper, whatever the slides look like.
        file.add(NOTES_THEME, "theme.xml", palette(Theme.LIGHT), List.of());
        file.add(PROPERTIES, "properties.xml", Map.of(), List.of());
        file.add(METADATA, "core.xml", Map.of("title", DrawingXml.escape(title)), List.of());
        writePresentation();
        file.finish(List.of(PRESENTATION, METADATA));
    }

    private void writePresentation() throws IOException {
        List<Part> links = new ArrayList<>(List.of(MASTER, NOTES_MASTER, THEME, PROPERTIES));
        StringBuilder list = new StringBuilder();
        for (int index = 0; index < slides.size(); index++) {
            list.append("<p:sldId id=\"" + (FIRST_SLIDE_ID + index) + "\" r:id=\"" + OfficePackage.linkId(links.size())
                    + "\"/>");
            links.add(slides.get(index));
        }
        Map<String, String> values = Map.of(
                "slides", list.toString(),
                "sections", sectionList(),
                "width", Long.toString(DrawingXml.emu(slide.width())),
                "height", Long.toString(DrawingXml.emu(slide.height())));
        file.add(PRESENTATION, "presentation.xml", values, links);
    }

    private String sectionList() {
        StringBuilder xml = new StringBuilder();
        for (int index = 0; index < sections.size(); index++) {
            Section section = sections.get(index);
            int end = index + 1 < sections.size() ? sections.get(index + 1).firstSlide() : slides.size();
            // A section needs a GUID, but only one that is unique within the file.
            String id = String.format(Locale.ROOT, "{4C657853-7465-4070-8000-%012X}", index);
            xml.append("<p14:section name=\"" + DrawingXml.escape(section.title()) + "\" id=\"" + id
                    + "\"><p14:sldIdLst>");
            for (int member = section.firstSlide(); member < end; member++) {
                xml.append("<p14:sldId id=\"" + (FIRST_SLIDE_ID + member) + "\"/>");
            }
            xml.append("</p14:sldIdLst></p14:section>\n");
        }
        return xml.toString();
    }

    private Rect titleArea() {
        double margin = margin();
        return new Rect(margin, margin / 2, slide.width() - 2 * margin, TITLE_SHARE * slide.height());
    }

    private Rect bodyArea() {
        return slide.inset(titleArea().bottom() + margin() / 2, margin(), margin(), margin());
    }

    /** A small figure gets at most a point for each pixel, which is twice its usual size, instead of filling the slide. */
    private Rect areaFor(Figure bare) {
        Rect body = bodyArea();
        return Rect.around(body.centre(), Math.min(body.width(), bare.width()), Math.min(body.height(), bare.height()));
    }

    private double margin() {
        return MARGIN_SHARE * Math.min(slide.width(), slide.height());
    }

    /** Returns the colours that PowerPoint offers for recolouring a shape: LexStep's accent and the shades of its sets. */
    private static Map<String, String> palette(Theme theme) {
        Map<String, ColourRole> roles = new HashMap<>(Map.of(
                "dk1", ColourRole.INK,
                "lt1", ColourRole.SURFACE,
                "dk2", ColourRole.MUTED,
                "lt2", ColourRole.BACKDROP,
                "accent1", ColourRole.ACCENT,
                "hlink", ColourRole.ACCENT,
                "folHlink", ColourRole.MUTED));
        for (int accent = 2; accent <= 6; accent++) {
            roles.put("accent" + accent, ColourRole.shade(accent - 1));
        }
        Map<String, String> colours = new HashMap<>();
        roles.forEach((name, role) -> colours.put(name, DrawingXml.hex(theme.colour(role))));
        return colours;
    }

    private static double allowedSide(double points) {
        return Math.max(SHORTEST_SIDE, Math.min(LONGEST_SIDE, points));
    }
}
