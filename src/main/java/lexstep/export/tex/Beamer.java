package lexstep.export.tex;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lexstep.export.draw.Decimals;
import lexstep.export.draw.Template;

/** Writes the Beamer file that shows TikZ figures in turn, one a frame. */
public final class Beamer {
    public static final String FILE_NAME = "slides.tex";

    /** The long side of Beamer's own 16:9 slides, in millimetres. */
    public static final double USUAL_LONG_SIDE = 160;

    /** The share of a frame's height that is left for a figure by a title and by the bars of most themes. */
    private static final double FIGURE_HEIGHT_SHARE = 0.78;

    /** A figure that is this many times wider than high always fits, and TeX cannot compute with much larger lengths. */
    private static final double WIDEST_ASPECT = 10;

    /** A figure's file, which lies beside this one, and its title. */
    public record Frame(String file, String title) {}

    private Beamer() {}

    /** Writes slides that the figures fill from edge to edge, on paper of the given size in millimetres. */
    public static void writeFullSlides(List<Frame> figures, double width, double height, OutputStream out)
            throws IOException {
        String frames = figures.stream()
                .map(frame -> "\\stepframe{" + frame.file() + "}\n")
                .collect(Collectors.joining());
        Map<String, String> values =
                Map.of("width", Decimals.of(width), "height", Decimals.of(height), "frames", frames);
        out.write(Template.fill(FILE_NAME, values).getBytes(StandardCharsets.UTF_8));
    }

    /** Writes ordinary frames with titles, for bare figures whose width is {@code aspect} times their height. */
    public static void writeTitledFrames(List<Frame> figures, double aspect, OutputStream out) throws IOException {
        InlineTex tex = new InlineTex();
        String frames = figures.stream()
                .map(frame -> "\\begin{frame}{" + tex.of(frame.title()) + "}\n  \\lexFigure{" + frame.file()
                        + "}\n\\end{frame}\n\n")
                .collect(Collectors.joining());
        Map<String, String> values = Map.of(
                "definitions", tex.definitions(),
                "widthPerHeight", Decimals.of(FIGURE_HEIGHT_SHARE * Math.min(WIDEST_ASPECT, aspect)),
                "frames", frames);
        out.write(Template.fill("frames.tex", values).getBytes(StandardCharsets.UTF_8));
    }
}
