package lexstep.export.tex;

import static lexstep.export.tex.TexText.at;
import static lexstep.export.tex.TexText.curveTo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import lexstep.export.draw.Decimals;
import lexstep.export.draw.Template;
import lexstep.export.draw.TextRun;
import lexstep.figure.Colour;
import lexstep.figure.ColourRole;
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
import lexstep.figure.Theme;
import lexstep.graph.Point;

/**
 * Writes a figure as a TikZ picture, in the figure's own coordinates. Latin text is real text. Other scripts and
 * symbols would each need a font package, so they are drawn as outlines.
 */
public final class Tikz {
    /** This must match the unit of the tikzpicture in figure.tex. */
    private static final double POINTS_PER_PIXEL = 0.5;

    /**
     * Text of up to this many characters is centred in its width. Longer text is stretched to its width on the screen.
     */
    private static final int MAX_UNSTRETCHED_LENGTH = 2;

    private final Theme theme;
    private final Map<String, Colour> colours = new TreeMap<>();
    private final LetterOutlines outlines = new LetterOutlines();
    private final StringBuilder shapes = new StringBuilder();

    private Tikz(Theme theme) {
        this.theme = theme;
    }

    /**
     * Writes a file that compiles both alone and inside a document. Colours are named after their {@link ColourRole}.
     *
     * @param pageScale the points that a pixel takes on the page when the file is compiled alone
     */
    public static void write(Figure figure, String title, Theme theme, double pageScale, OutputStream out)
            throws IOException {
        Tikz tikz = new Tikz(theme);
        tikz.box(new Box("", new Rect(0, 0, figure.width(), figure.height()), 0, figure.background(), Stroke.NONE));
        for (Shape shape : figure.shapes()) {
            tikz.draw(shape);
        }
        String colours = tikz.colours.entrySet().stream()
                .map(named -> "\\providecolor{" + named.getKey() + "}{HTML}{" + hex(named.getValue()) + "}%\n")
                .collect(Collectors.joining());
        Map<String, String> values = Map.of(
                "title", TexText.comment(title),
                "width", Decimals.of(figure.width() * pageScale),
                "height", Decimals.of(figure.height() * pageScale),
                "columns", Integer.toString(figure.width()),
                "rows", Integer.toString(figure.height()),
                "colours", colours,
                "outlines", tikz.outlines.definitions(),
                "shapes", tikz.shapes.toString());
        out.write(Template.fill("figure.tex", values).getBytes(StandardCharsets.UTF_8));
    }

    private void draw(Shape shape) throws IOException {
        if (shape instanceof Box box) {
            box(box);
        } else if (shape instanceof Text text) {
            TextRun.split(text, TexText::isSettable).stream()
                    .filter(letters -> !letters.text().isBlank())
                    .forEach(letters -> letters(text, letters));
        } else if (shape instanceof Curve curve) {
            String rest = curve.isStraight()
                    ? " -- " + at(curve.to())
                    : curveTo(List.of(curve.control1(), curve.control2(), curve.to()));
            path(options(Colour.NONE, curve.stroke()), at(curve.from()) + rest);
        } else if (shape instanceof Polygon polygon) {
            String corners = polygon.corners().stream().map(TexText::at).collect(Collectors.joining(" -- "));
            path(options(polygon.fill(), Stroke.NONE), corners + " -- cycle");
        } else if (shape instanceof Raster raster) {
            raster(raster);
        }
    }

    private void box(Box box) {
        Rect area = box.area();
        List<String> options = options(box.fill(), box.stroke());
        if (2 * box.radius() > Math.max(area.width(), area.height()) - 0.01) {
            path(options, at(area.centre()) + " circle (" + points(box.radius()) + ")");
            return;
        }
        if (box.radius() > 0) {
            options.add("rounded corners=" + points(box.radius()));
        }
        path(options, at(new Point(area.x(), area.y())) + " rectangle " + at(new Point(area.right(), area.bottom())));
    }

    private void letters(Text line, TextRun letters) {
        double size = line.font().size();
        String word = letters.text().strip();
        String indent = letters.text().substring(0, letters.text().indexOf(word));
        Point origin = line.origin().plus(letters.offset() * size + line.font().width(indent), 0);
        String colour = name(line.colour());
        boolean faint = line.colour().alpha() < 1;
        shapes.append(
                faint ? "\\begin{scope}[opacity=" + Decimals.of(line.colour().alpha()) + "]" : "");
        if (letters.typeset()) {
            List<String> arguments = List.of(
                    colour,
                    Decimals.of(origin.x()),
                    Decimals.of(origin.y()),
                    fontCommand(letters.face()),
                    Decimals.of(size),
                    Decimals.of(line.font().width(word)),
                    TexText.escape(word));
            shapes.append(word.length() > MAX_UNSTRETCHED_LENGTH ? "\\lexText{" : "\\lexWord{")
                    .append(String.join("}{", arguments) + "}");
        } else {
            String outline = outlines.nameOf(new TextRun(word, letters.face(), 0, false));
            shapes.append("\\pic[" + colour + ",scale=" + Decimals.of(size) + "/" + LetterOutlines.SIZE + "] at "
                    + at(origin) + " {" + outline + "};");
        }
        shapes.append(faint ? "\\end{scope}\n" : "\n");
    }

    /** A rectangle for each cell would exhaust TeX's memory, so the cells go into the page as an inline image. */
    private void raster(Raster raster) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream cells = new DeflaterOutputStream(packed)) {
            byte[] bytes = new byte[3 * raster.pixels().size()];
            for (int index = 0; index < bytes.length; index++) {
                bytes[index] = (byte) (raster.pixels().get(index / 3) >> (16 - 8 * (index % 3)));
            }
            cells.write(bytes);
        }
        Rect area = raster.area();
        shapes.append("\\pgftext[at=\\pgfpointxy{" + Decimals.of(area.x()) + "}{" + Decimals.of(area.bottom())
                + "},left,base]{\\pgfsetfillopacity{" + Decimals.of(raster.opacity()) + "}\\lexLiteral{q "
                + Decimals.of(area.width() * POINTS_PER_PIXEL) + " 0 0 " + Decimals.of(area.height() * POINTS_PER_PIXEL)
                + " 0 0 cm\nBI /W " + raster.columns() + " /H " + raster.rows() + " /BPC 8 /CS /RGB /F [/AHx /Fl] ID\n"
                + HexFormat.of().formatHex(packed.toByteArray()).replaceAll(".{120}", "$0\n") + "> EI Q}}\n");
    }

    private void path(List<String> options, String path) {
        shapes.append("\\path[" + String.join(",", options) + "] " + path + ";\n");
    }

    private List<String> options(Colour fill, Stroke stroke) {
        List<String> options = new ArrayList<>();
        addPaint(options, "fill", fill);
        if (stroke.isVisible()) {
            addPaint(options, "draw", stroke.colour());
            options.add("line width=" + points(stroke.width()));
            if (stroke.dashed()) {
                options.add("dash pattern=on " + points(stroke.dash()) + " off " + points(stroke.dash()));
            }
        }
        return options;
    }

    private void addPaint(List<String> options, String what, Colour colour) {
        if (colour.isVisible()) {
            options.add(what + "=" + name(colour));
            if (colour.alpha() < 1) {
                options.add(what + " opacity=" + Decimals.of(colour.alpha()));
            }
        }
    }

    private String name(Colour colour) {
        String name = Arrays.stream(ColourRole.values())
                .filter(role -> theme.colour(role).rgb() == colour.rgb())
                .findFirst()
                .map(Tikz::camelCase)
                .orElse("lex" + hex(colour));
        colours.put(name, colour);
        return name;
    }

    /** Turns ACCENT_TINT into lexAccentTint. */
    private static String camelCase(Enum<?> constant) {
        return Arrays.stream(constant.name().split("_"))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("", "lex", ""));
    }

    private static String hex(Colour colour) {
        return colour.hex().substring(1).toUpperCase(Locale.ROOT);
    }

    private static String points(double pixels) {
        return Decimals.of(pixels * POINTS_PER_PIXEL) + "bp";
    }

    /** figure.tex names the upright fonts. Italics occur only on a lecture's text pages, which choose them directly. */
    private static String fontCommand(FontFace face) {
        return face.isItalic()
                ? "\\usefont{T1}{lmss}{" + (face.isBold() ? "bx" : "m") + "}{sl}"
                : "\\" + camelCase(face);
    }
}
