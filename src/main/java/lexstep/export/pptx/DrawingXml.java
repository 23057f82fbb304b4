package lexstep.export.pptx;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import lexstep.export.draw.Bounds;
import lexstep.figure.Colour;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.graph.Point;

/** Writes places, outlines and colours in DrawingML, the language of shapes in Office files. Lengths come in points. */
final class DrawingXml {
    /** Office measures in whole "English metric units". */
    private static final double EMU_PER_POINT = 12_700;

    /** Office writes a share as a whole number, of which this is 100%. */
    private static final double WHOLE = 100_000;

    /** The standard allows no line to be wider than this, in points. */
    private static final double WIDEST_LINE = 1584;

    /** The dashes of a very thin line are at most this many times as long as the line is wide. */
    private static final double LONGEST_DASH = 4;

    /** Office reads "_x0041_" as the letter with that code, unless the first underscore is itself written in that way. */
    private static final Pattern LOOKS_LIKE_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private DrawingXml() {}

    static long emu(double points) {
        return Math.round(points * EMU_PER_POINT);
    }

    static long share(double fraction) {
        return Math.round(fraction * WHOLE);
    }

    /** Makes any text safe between tags and inside an attribute. What XML forbids altogether becomes a space. */
    static String escape(String text) {
        StringBuilder xml = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean forbidden = Character.isISOControl(c)
                    || Character.getType(c) == Character.SURROGATE
                    || c == 0xfffe
                    || c == 0xffff;
            switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                default -> xml.appendCodePoint(forbidden ? ' ' : c);
            }
        });
        return LOOKS_LIKE_ESCAPE.matcher(xml).replaceAll("_x005F_");
    }

    static String hex(Colour colour) {
        return colour.hex().substring(1).toUpperCase(Locale.ROOT);
    }

    static String fill(Colour colour) {
        if (!colour.isVisible()) {
            return "<a:noFill/>";
        }
        String alpha = colour.alpha() < 1 ? "<a:alpha val=\"" + share(colour.alpha()) + "\"/>" : "";
        return "<a:solidFill><a:srgbClr val=\"" + hex(colour) + "\">" + alpha + "</a:srgbClr></a:solidFill>";
    }

    static String place(Rect area) {
        return "<a:off x=\"" + emu(area.x()) + "\" y=\"" + emu(area.y()) + "\"/><a:ext" + size(area) + "/>";
    }

    /** Returns the place of a group, whose members keep the slide's own coordinates. */
    static String groupPlace(Rect area) {
        return "<a:xfrm>" + place(area) + "<a:chOff x=\"" + emu(area.x()) + "\" y=\"" + emu(area.y()) + "\"/><a:chExt"
                + size(area) + "/></a:xfrm>";
    }

    /** Returns a rectangle without fill or outline, for text or a picture. */
    static String frame(Rect area) {
        return preset(area, "", "rect", "");
    }

    static String box(Shape.Box box) {
        Rect area = box.area();
        String geometry;
        if (box.radius() <= 0) {
            geometry = frame(area);
        } else if (2 * box.radius() > Math.max(area.width(), area.height()) - 0.01) {
            geometry = preset(area, "", "ellipse", "");
        } else {
            long radius = share(box.radius() / Math.min(area.width(), area.height()));
            geometry = preset(area, "", "roundRect", "<a:gd name=\"adj\" fmla=\"val " + radius + "\"/>");
        }
        return geometry + fill(box.fill()) + line(box.stroke());
    }

    static String curve(Shape.Curve curve) {
        Point from = curve.from();
        Point to = curve.to();
        if (curve.isStraight()) {
            // Office's line runs from the top left of its frame to the bottom right, unless it is flipped.
            String flips = (to.x() < from.x() ? " flipH=\"1\"" : "") + (to.y() < from.y() ? " flipV=\"1\"" : "");
            return preset(Bounds.around(List.of(from, to)), flips, "line", "") + line(curve.stroke());
        }
        Rect area = Bounds.of(curve);
        String path = pen("moveTo", area, from) + pen("cubicBezTo", area, curve.control1(), curve.control2(), to);
        return freeform(area, path) + fill(Colour.NONE) + line(curve.stroke());
    }

    static String polygon(Shape.Polygon polygon) {
        Rect area = Bounds.of(polygon);
        StringBuilder path = new StringBuilder();
        polygon.corners().forEach(corner -> path.append(pen(path.isEmpty() ? "moveTo" : "lnTo", area, corner)));
        return freeform(area, path + "<a:close/>") + fill(polygon.fill()) + line(Stroke.NONE);
    }

    private static String line(Stroke stroke) {
        if (!stroke.isVisible()) {
            return "<a:ln><a:noFill/></a:ln>";
        }
        return "<a:ln w=\"" + emu(Math.min(WIDEST_LINE, stroke.width())) + "\" cap=\"flat\">" + fill(stroke.colour())
                + (stroke.dashed() ? dashes(stroke) : "") + "</a:ln>";
    }

    /** Office gives the lengths of a dash and of a gap as multiples of the line's width. */
    private static String dashes(Stroke stroke) {
        long length = share(Math.min(LONGEST_DASH, stroke.dash() / stroke.width()));
        return "<a:custDash><a:ds d=\"" + length + "\" sp=\"" + length + "\"/></a:custDash>";
    }

    private static String preset(Rect area, String flips, String name, String adjustment) {
        return "<a:xfrm" + flips + ">" + place(area) + "</a:xfrm><a:prstGeom prst=\"" + name + "\"><a:avLst>"
                + adjustment + "</a:avLst></a:prstGeom>";
    }

    private static String freeform(Rect area, String path) {
        return "<a:xfrm>" + place(area) + "</a:xfrm><a:custGeom><a:avLst/><a:pathLst><a:path w=\"" + emu(area.width())
                + "\" h=\"" + emu(area.height()) + "\">" + path + "</a:path></a:pathLst></a:custGeom>";
    }

    private static String pen(String command, Rect area, Point... points) {
        StringBuilder xml = new StringBuilder("<a:" + command + ">");
        for (Point point : points) {
            xml.append("<a:pt x=\"" + emu(point.x() - area.x()) + "\" y=\"" + emu(point.y() - area.y()) + "\"/>");
        }
        return xml + "</a:" + command + ">";
    }

    private static String size(Rect area) {
        return " cx=\"" + emu(area.width()) + "\" cy=\"" + emu(area.height()) + "\"";
    }
}
