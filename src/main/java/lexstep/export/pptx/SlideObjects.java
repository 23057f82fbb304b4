package lexstep.export.pptx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.export.draw.Bounds;
import lexstep.export.pptx.SlideObject.Alignment;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Text;
import lexstep.graph.Point;

/**
 * Gathers a figure's shapes into the objects that a lecturer expects to edit. A figure has a disc and a name that
 * happen to share a centre, and lines that happen to follow each other; a slide has a vertex, and a paragraph.
 */
final class SlideObjects {
    /** Matches the key of a line of the narration, or of a piece of a line on a text page. Its groups name the paragraph. */
    private static final Pattern RUNNING_TEXT =
            Pattern.compile("(narration/(?:heading|line|rule))[\\w/]+|(page\\w+/(?:title|body)/\\d+)/\\d+/\\d+");

    /** The graph's painter draws the discs a second time, under keys that start so, if it has drawn lines over them. */
    private static final String REDRAWN = "again/";

    /** Two places that are closer than this, in points, are taken to be the same. */
    private static final double TOLERANCE = 0.3;

    /** A text of up to this many characters is most often a number or a name that is centred on something. */
    private static final int LONGEST_CENTRED_TEXT = 4;

    private final Rect slide;

    /** The objects by their keys, from back to front. */
    private final Map<String, SlideObject> objects = new LinkedHashMap<>();

    private final List<Box> filledBoxes = new ArrayList<>();
    private final Map<String, List<Text>> paragraphs = new HashMap<>();

    private SlideObjects(Rect slide) {
        this.slide = slide;
    }

    /** Returns the objects from back to front. Their keys are all different. */
    static List<SlideObject> of(List<Shape> shapes, Rect slide) {
        SlideObjects gathered = new SlideObjects(slide);
        for (int index = 0; index < shapes.size(); index++) {
            Shape shape = shapes.get(index);
            if (shape instanceof Text text) {
                List<Text> line = lineFrom(text, shapes.subList(index + 1, shapes.size()));
                gathered.addLine(line);
                index += line.size() - 1;
            } else if (shape instanceof Box box) {
                gathered.addBox(box);
            } else {
                gathered.add(new SlideObject.Plain(shape));
            }
        }
        gathered.paragraphs.forEach(gathered::joinParagraph);
        gathered.groupCaptions();
        return List.copyOf(gathered.objects.values());
    }

    private void add(SlideObject object) {
        if (objects.putIfAbsent(object.key(), object) != null) {
            objects.put(object.key() + "#" + objects.size(), object);
        }
    }

    private void addBox(Box drawn) {
        Box box = drawn;
        if (drawn.key().startsWith(REDRAWN)) {
            box = new Box(
                    drawn.key().substring(REDRAWN.length()),
                    drawn.area(),
                    drawn.radius(),
                    drawn.fill(),
                    drawn.stroke());
            objects.remove(box.key());
        }
        add(new SlideObject.Plain(box));
        if (box.fill().isVisible()) {
            filledBoxes.add(box);
        }
    }

    /** Returns a text with those that go on where it ends, as the two parts of a label do if one is emphasised. */
    private static List<Text> lineFrom(Text first, List<Shape> following) {
        List<Text> line = new ArrayList<>(List.of(first));
        for (Shape shape : following) {
            Text last = line.get(line.size() - 1);
            if (!(shape instanceof Text next)
                    || next.origin().distanceTo(last.origin().plus(last.area().width(), 0)) > TOLERANCE) {
                break;
            }
            line.add(next);
        }
        return line;
    }

    private void addLine(List<Text> line) {
        Text first = line.get(0);
        Matcher running = RUNNING_TEXT.matcher(first.key());
        if (running.matches()) {
            String key = running.group(1) == null ? running.group(2) : running.group(1);
            // The first line keeps the paragraph's place among the objects until all lines are known.
            objects.putIfAbsent(key, new SlideObject.Line(line, Alignment.LEFT));
            paragraphs.computeIfAbsent(key, any -> new ArrayList<>()).addAll(line);
            return;
        }
        Point middle = TextXml.frame(line).centre();
        Optional<Box> behind = boxBehind(first);
        Optional<Box> labelled = behind.filter(box -> box.area().centre().distanceTo(middle) < TOLERANCE
                && new SlideObject.Plain(box).equals(objects.get(box.key())));
        boolean centred = Math.abs(middle.x()
                        - behind.map(Box::area).orElse(slide).centre().x())
                < TOLERANCE;
        if (labelled.isPresent()) {
            objects.put(labelled.get().key(), new SlideObject.Labelled(labelled.get(), line));
        } else if (centred || first.text().length() <= LONGEST_CENTRED_TEXT) {
            add(new SlideObject.Line(line, Alignment.CENTRE));
        } else {
            add(new SlideObject.Line(line, first.key().endsWith("/hint") ? Alignment.RIGHT : Alignment.LEFT));
        }
    }

    /** Returns the box that the text is written on. A vertex's name belongs to its own disc, even if another overlaps it. */
    private Optional<Box> boxBehind(Text text) {
        if (text.key().startsWith("tag/")
                && objects.get(text.key().replace("tag/", "vertex/")) instanceof SlideObject.Plain plain
                && plain.shape() instanceof Box disc) {
            return Optional.of(disc);
        }
        for (int index = filledBoxes.size() - 1; index >= 0; index--) {
            if (filledBoxes.get(index).area().contains(text.area().centre())) {
                return Optional.of(filledBoxes.get(index));
            }
        }
        return Optional.empty();
    }

    private void joinParagraph(String key, List<Text> pieces) {
        List<List<Text>> lines = new ArrayList<>();
        Text previous = null;
        for (Text piece : pieces) {
            if (previous == null || piece.origin().y() > previous.origin().y() + TOLERANCE) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(piece);
            previous = piece;
        }
        Rect covered = pieces.stream().map(Text::area).reduce(Bounds::union).orElseThrow();
        boolean centred = Math.abs(covered.centre().x() - slide.centre().x()) < TOLERANCE && key.contains("/title/");
        Optional<Text> marker = objects.remove(key + "/marker") instanceof SlideObject.Line line
                ? Optional.of(line.pieces().get(0))
                : Optional.empty();
        // On a box, the text may grow until its margin on the right is the same as on the left.
        double width = boxBehind(pieces.get(0))
                .map(box -> box.area().right()
                        - covered.x()
                        - (covered.x() - box.area().x()))
                .filter(room -> room > covered.width())
                .orElse(covered.width());
        Rect area = new Rect(covered.x(), covered.y(), width, covered.height());
        objects.put(
                key, new SlideObject.Paragraph(key, lines, marker, area, centred ? Alignment.CENTRE : Alignment.LEFT));
    }

    private void groupCaptions() {
        for (String key : List.copyOf(objects.keySet())) {
            if (key.startsWith("caption/") && objects.get(key) instanceof SlideObject.Labelled caption) {
                String vertex = key.replace("caption/", "vertex/");
                if (objects.get(vertex) instanceof SlideObject.Labelled disc) {
                    Rect area = Bounds.union(disc.box().area(), caption.box().area());
                    objects.put(vertex, new SlideObject.Group("named/" + vertex, area, List.of(disc, caption)));
                    objects.remove(key);
                }
            }
        }
    }
}
