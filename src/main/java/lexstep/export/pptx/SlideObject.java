package lexstep.export.pptx;

import java.util.List;
import java.util.Optional;
import lexstep.figure.Rect;
import lexstep.figure.Shape;

/** Something that a lecturer selects with one click in PowerPoint. It is made of one or more of a figure's shapes. */
sealed interface SlideObject {
    /** Returns the key by which the object is recognised on the next slide. */
    String key();

    /** A box, a line, a polygon or a raster without any text. */
    record Plain(Shape shape) implements SlideObject {
        @Override
        public String key() {
            return shape.key();
        }
    }

    /** A box with a text in its middle, such as a vertex with its name. */
    record Labelled(Shape.Box box, List<Shape.Text> label) implements SlideObject {
        @Override
        public String key() {
            return box.key();
        }
    }

    /** A vertex whose name is too long for its disc, together with the caption that gives that name. */
    record Group(String key, Rect area, List<SlideObject> members) implements SlideObject {}

    /** A line of text that stands alone and never wraps, in pieces that differ in their font or colour. */
    record Line(List<Shape.Text> pieces, Alignment alignment) implements SlideObject {
        @Override
        public String key() {
            return pieces.get(0).key();
        }
    }

    /**
     * Running text, which PowerPoint wraps anew when it is reworded.
     *
     * @param lines the lines as the figure has them, each in pieces that differ in their font or colour
     * @param marker the bullet or the number, if it is an item of a list
     * @param area the room that the lines take, with the width at which they wrap
     */
    record Paragraph(
            String key, List<List<Shape.Text>> lines, Optional<Shape.Text> marker, Rect area, Alignment alignment)
            implements SlideObject {}

    /** The side of a text that stays in place when it is set in a font of another width. */
    enum Alignment {
        LEFT,
        CENTRE,
        RIGHT
    }
}
