package lexstep.figure.illustration;

import java.util.List;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.trace.EdgeOverlay;

/**
 * The program of the sample "Registers for a program". Two of its variables are joined if both hold a value that is still
 * needed at some point, so that they cannot share a register. Each variable is coloured like its vertex.
 */
final class RegisterProgram implements Illustration {
    private static final List<String> LINES = List.of(
            "a=read(); b=read(); c=a+b;",
            "if (c<0) { d=a*c; e=b+d; print(c,d,e); }",
            "else if (c>0) { f=b-c; g=a*c; print(f,g); }",
            "else { h=a+c; print(a,b,h); }");
    private static final List<String> VARIABLES = List.of("a", "b", "c", "d", "e", "f", "g", "h");

    /** The largest sets of variables that are needed at the same point. */
    private static final List<String> LIVE_TOGETHER = List.of("abc", "bcd", "cde", "acf", "fg", "abh");

    private static final double LINE_HEIGHT = 18;
    private static final double LETTER_WIDTH = Style.MONO.width("m");

    @Override
    public boolean explains(Graph graph) {
        return Illustration.isGraphOf(
                graph,
                VARIABLES,
                (i, j) -> LIVE_TOGETHER.stream()
                        .anyMatch(live -> live.contains(VARIABLES.get(i)) && live.contains(VARIABLES.get(j))));
    }

    @Override
    public double width() {
        return LETTER_WIDTH * LINES.stream().mapToInt(String::length).max().orElse(0);
    }

    @Override
    public double height() {
        return LINES.size() * LINE_HEIGHT;
    }

    @Override
    public void paint(
            DrawingSurface surface, Rect area, Graph graph, IntFunction<VertexStyle> styles, EdgeOverlay overlay) {
        for (int line = 0; line < LINES.size(); line++) {
            String text = LINES.get(line);
            double y = area.y() + (line + 0.5) * LINE_HEIGHT;
            int written = 0;
            for (int at = 0; at <= text.length(); at++) {
                if (at == text.length() || isVariable(text, at)) {
                    String key = line + "/" + at;
                    double x = area.x() + written * LETTER_WIDTH;
                    surface.text("code" + key, x, y, text.substring(written, at), Style.MONO, ColourRole.MUTED);
                    written = at + 1;
                    if (at < text.length()) {
                        String name = text.substring(at, at + 1);
                        Point centre = new Point(area.x() + (at + 0.5) * LETTER_WIDTH, y);
                        paintVariable(
                                surface.withPrefix(key),
                                name,
                                centre,
                                styles.apply(graph.vertexNamed(name).getAsInt()));
                    }
                }
            }
        }
    }

    private static void paintVariable(DrawingSurface surface, String name, Point centre, VertexStyle style) {
        surface.box("box", Rect.around(centre, LETTER_WIDTH + 1, LINE_HEIGHT - 2), 2, style.fill(), Stroke.NONE);
        surface.centred("box/text", centre, name, Style.MONO_STRONG, style.text());
    }

    /** A variable is a letter that stands alone. */
    private static boolean isVariable(String line, int at) {
        String padded = " " + line + " ";
        return Character.isLetter(padded.charAt(at + 1))
                && !Character.isLetter(padded.charAt(at))
                && !Character.isLetter(padded.charAt(at + 2));
    }
}
