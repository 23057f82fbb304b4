package lexstep.figure.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexstep.figure.Colour;
import lexstep.figure.ColourRole;
import lexstep.figure.PointerSubject;
import lexstep.figure.PointerTarget;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.figure.Theme;

/**
 * The rings around whatever is selected or pointed at, wherever it appears in a picture.
 *
 * @param selected the colour of each selected thing's ring. A ring that marks an error is also dashed.
 */
public record Halos(Map<PointerSubject, ColourRole> selected, Set<PointerSubject> pointedAt, Theme theme) {
    /** In a picture larger than this, halos grow in proportion. */
    private static final double BASE_WIDTH = 1280;

    private static final double BASE_HEIGHT = 690;
    private static final double SELECTED_WIDTH = 4;
    private static final double POINTED_WIDTH = 6;

    /** Returns the rings around some of the targets of a picture that has the given size in pixels. */
    public List<Shape> around(List<PointerTarget> targets, double width, double height) {
        double scale = Math.max(1, Math.min(width / BASE_WIDTH, height / BASE_HEIGHT));
        List<Shape> shapes = new ArrayList<>();
        for (PointerTarget target : targets) {
            ColourRole role = selected.get(target.subject());
            if (role != null) {
                Stroke stroke = new Stroke(theme.colour(role), SELECTED_WIDTH * scale, role == ColourRole.DANGER);
                shapes.add(halo(shapes.size(), target, stroke));
            }
            if (pointedAt.contains(target.subject())) {
                Stroke stroke = new Stroke(theme.colour(ColourRole.ACCENT).faded(0.5), POINTED_WIDTH * scale, false);
                shapes.add(halo(shapes.size(), target, stroke));
            }
        }
        return shapes;
    }

    private static Shape halo(int number, PointerTarget target, Stroke stroke) {
        double grow = stroke.width() / 2;
        return new Shape.Box("halo" + number, target.area().inset(-grow), target.radius() + grow, Colour.NONE, stroke);
    }
}
