package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.export.tex.Tikz;
import lexstep.figure.Colour;
import lexstep.figure.Figure;
import lexstep.figure.FontFace;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.graph.Point;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class TikzTest {
    @TempDir
    Path folder;

    @Test
    void beamerShowsTheFiguresInTurnAsTheScreenDoes() throws Exception {
        Runs run = Runs.firstSample();
        run.write(ExportFormat.TIKZ, "6,37,42", folder);

        assertThat(Runs.filesIn(folder)).containsExactly("slides.tex", "step-006.tex", "step-037.tex", "step-042.tex");
        assertThat(folder.resolve("step-006.tex")).content().contains("\\providecolor{lexAccent}", "fill=lexShade1");
        Path slides = compile("slides");
        assertThat(pages(slides)).isEqualTo(3);
        assertThat(Tools.difference(Tools.render(slides, 1, run.figure(6)), run.figure(6)))
                .isLessThan(0.04);
        assertThat(Tools.difference(Tools.render(slides, 3, run.figure(42)), run.figure(42)))
                .isLessThan(0.04);
    }

    @Test
    void aFigureCompilesAloneAndNamesStayText() throws Exception {
        Runs.star(Runs.AWKWARD_NAMES).write(ExportFormat.TIKZ, "3", folder.resolve("figure.tex"));

        Path figure = compile("figure");
        assertThat(pages(figure)).isEqualTo(1);
        assertThat(Tools.textOf(figure)).contains(Runs.AWKWARD_NAMES);
    }

    @Test
    void shapesOfEveryKindAreAsPainted() throws Exception {
        Figure sampler = PicturesTest.sampler();
        write(sampler, "Sampler");

        assertThat(Tools.difference(Tools.render(compile("figure"), 1, sampler), sampler))
                .isLessThan(0.02);
    }

    @Test
    void anyCharacterCompilesInsideAPaperThatLoadsOnlyTikz() throws Exception {
        List<Shape> lines = IntStream.range(1, 12)
                .<Shape>mapToObj(row -> new Shape.Text(
                        "row" + row,
                        new Point(0, 30 * row),
                        IntStream.range(32 * row, 32 * row + 32)
                                .filter(c -> !Character.isISOControl(c))
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining("", "^^M--", "")),
                        FontFace.values()[row % 4].at(20),
                        Colour.opaque(0)))
                .toList();
        write(new Figure(800, 400, Colour.opaque(0xffffff), lines), "a\n\\undefined ^^M\\undefined");
        Files.writeString(folder.resolve("paper.tex"), """
                \\documentclass[twocolumn]{article}\\usepackage{tikz}
                \\begin{document}\\begin{figure}\\input{figure}\\caption{Twice}\\end{figure}
                \\input{figure} The end.\\end{document}
                """);

        assertThat(Tools.textOf(compile("paper"))).contains("^^M--", "#$%&", "The end.");
        assertThat(Files.readAllLines(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1))
                .noneMatch(line -> line.contains("Missing character") || line.contains("Overfull"));
    }

    private void write(Figure figure, String title) throws Exception {
        try (OutputStream out = Files.newOutputStream(folder.resolve("figure.tex"))) {
            Tikz.write(figure, title, Theme.LIGHT, PictureSize.SLIDE.pointsPerPixel(), out);
        }
    }

    private Path compile(String name) throws Exception {
        Tools.run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name + ".tex");
        return folder.resolve(name + ".pdf");
    }

    private static long pages(Path pdf) throws Exception {
        return Tools.textOf(pdf).chars().filter(c -> c == '\f').count();
    }
}
