package lexstep.figure.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.parts.Camera;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.Diagram;
import lexstep.trace.Notation;
import lexstep.trace.VertexGroup;

/**
 * Draws the list of sets of a large graph as one horizontal band, in which each set's width is proportional to its
 * size. When the user zooms in far enough, the members appear as chips.
 */
public record BandPainter(DisplayNames names, Rect panel, Camera camera) {
    /** Returns the place of the band itself. */
    public Rect band() {
        Rect body = Style.body(panel).inset(4, 0, 16, 0);
        return Rect.around(body.centre(), body.width(), Math.min(130, body.height()));
    }

    public void paint(DrawingSurface surface, Diagram.Sets sets, Notation notation) {
        List<VertexGroup> groups = new ArrayList<>(sets.groups());
        groups.removeIf(group -> group.members().isEmpty());
        if (notation == Notation.TEXTBOOK) {
            Collections.reverse(groups);
        }
        MemberChips members = new MemberChips(new Chips(names, 28), sets, true);
        int unvisited =
                groups.stream().mapToInt(group -> group.members().size()).sum();
        String counts =
                Style.count(groups.size(), "set", "sets") + " · " + Style.count(unvisited, "vertex", "vertices");
        ListHeader.paint(surface, panel, sets.title(), counts, sets.hint());
        if (unvisited == 0) {
            return;
        }
        Rect band = band();
        Camera confined = camera.confined();
        double widthPerVertex = band.width() * confined.zoom() / unvisited;
        double origin = confined.toArea(new Point(0, 0), band).x();
        surface.raster(
                "band", band, (int) (band.width() * surface.scale()), stripes(surface, groups, origin, widthPerVertex));
        double x = origin;
        for (VertexGroup group : groups) {
            double left = Math.max(band.x(), x);
            double right =
                    Math.min(band.right(), x + widthPerVertex * group.members().size());
            if (right - left >= 8) {
                paintSet(
                        surface.withPrefix("band/set" + group.id()),
                        group,
                        new Rect(left, band.y(), right - left, band.height()));
                paintMembers(surface, members, group.members(), x, widthPerVertex);
            }
            x += widthPerVertex * group.members().size();
        }
        surface.outline("band/rim", band, 0, surface.stroke(ColourRole.INK, 1));
        if (sets.cues().next() && notation == Notation.TEXTBOOK) {
            surface.text(
                    "list/next",
                    band.x(),
                    band.bottom() + 10,
                    "▲ the next vertex comes from this end",
                    Style.STRONG,
                    ColourRole.ACCENT);
        } else if (sets.cues().next()) {
            surface.textBefore(
                    "list/next",
                    band.right(),
                    band.bottom() + 10,
                    "the next vertex comes from this end ▲",
                    Style.STRONG,
                    ColourRole.ACCENT);
        }
    }

    private Ints stripes(DrawingSurface surface, List<VertexGroup> groups, double origin, double widthPerVertex) {
        int[] pixels = new int[(int) (band().width() * surface.scale())];
        int index = 0;
        double end = origin + widthPerVertex * groups.get(0).members().size();
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            double x = band().x() + (pixel + 0.5) * band().width() / pixels.length;
            while (x > end && index < groups.size() - 1) {
                end += widthPerVertex * groups.get(++index).members().size();
            }
            pixels[pixel] =
                    surface.colour(ColourRole.shade(groups.get(index).shade())).rgb();
        }
        return Ints.wrap(pixels);
    }

    private static void paintSet(DrawingSurface surface, VertexGroup group, Rect area) {
        boolean isNew = group.status() == VertexGroup.Status.NEW;
        surface.outline("rim", area, 0, surface.stroke(isNew ? ColourRole.ACCENT : ColourRole.INK, isNew ? 2.4 : 1));
        surface.addPointerTarget(new PointerSubject.Set(group.id()), area, 0);
        double space = area.width() - 12;
        if (space >= 56) {
            surface.text(
                    "rank",
                    area.x() + 6,
                    area.y() + 14,
                    SetBox.rank(group, Style.STRONG, space),
                    Style.STRONG,
                    ColourRole.INK);
            if (area.height() >= 66) {
                surface.text(
                        "name",
                        area.x() + 6,
                        area.y() + 32,
                        Style.SMALL.fit(group.name(), space),
                        Style.SMALL,
                        ColourRole.INK);
            }
            String size = Style.count(group.members().size(), "vertex", "vertices");
            String fitted = Style.SMALL.width(size) <= space
                    ? size
                    : "×" + group.members().size();
            surface.text("size", area.x() + 6, area.bottom() - 13, fitted, Style.SMALL, ColourRole.INK);
        }
    }

    private void paintMembers(
            DrawingSurface surface, MemberChips styles, Ints members, double start, double widthPerVertex) {
        Chips chips = styles.chips();
        for (int index = 0; widthPerVertex >= chips.widest() + 2 && index < members.size(); index++) {
            Point centre = new Point(
                    start + (index + 0.5) * widthPerVertex, band().centre().y());
            if (band().contains(Rect.around(centre, chips.widest(), 1))) {
                int v = members.get(index);
                chips.draw(surface, v, centre, styles.style(v));
            }
        }
    }
}
