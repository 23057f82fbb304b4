package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import lexstep.figure.Figure;
import lexstep.figure.Shape;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.SlideOptions;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class BareFiguresTest {
    private final Runs run = Runs.firstSample();

    @TempDir
    Path folder;

    @Test
    void picturesAreTransparentAndShareOneTightCrop() throws Exception {
        ExportRequest request = bare(run, ExportFormat.PNG, "0,7", Set.of(Panel.LIST));
        run.write(request, folder);

        BufferedImage start = ImageIO.read(folder.resolve("step-000.png").toFile());
        BufferedImage later = ImageIO.read(folder.resolve("step-007.png").toFile());
        int width = later.getWidth();
        int height = later.getHeight();
        assertThat(List.of(start.getWidth(), start.getHeight())).containsExactly(width, height);
        int[] pixels = later.getRGB(0, 0, width, height, null, 0, width);
        assertThat(Arrays.equals(pixels, Pictures.pixels(run.export(request).picture(1))))
                .isTrue();
        List<Integer> columns = new ArrayList<>();
        for (int index = 0; index < pixels.length; index++) {
            if (pixels[index] >>> 24 > 0) {
                columns.add(index % width);
            }
        }
        assertThat(columns.stream().min(Integer::compare).orElseThrow()).isBetween(1, 15);
        assertThat(width - columns.stream().max(Integer::compare).orElseThrow()).isBetween(2, 15);
    }

    @Test
    void noHeadingOrFrameIsLeftAtAnyStage() {
        Export export = run.export(bare(run, ExportFormat.SVG, "7,33,37,42", Set.of(Panel.values())));
        for (int index = 0; index < export.previews(); index++) {
            Figure figure = export.preview(index);
            assertThat(figure.shapes().stream()
                            .filter(Shape.Text.class::isInstance)
                            .map(text -> ((Shape.Text) text).text()))
                    .contains("a", "h")
                    .doesNotContain(
                            "Graph",
                            "Code",
                            "Device memory",
                            "Verdict",
                            "Is the order a PEO?",
                            "List L of label sets",
                            "kernel3")
                    .noneMatch(text -> text.contains("14 edges") || text.contains(" of 8"));
            assertThat(figure.shapes())
                    .noneMatch(shape ->
                            shape instanceof Shape.Box box && box.area().width() > figure.width() * 0.9);
        }
    }

    @Test
    void framesGoIntoADeckInAnotherFolderAndTakeItsTheme() throws Exception {
        Runs odd = Runs.star(List.of("a_b & 50%", "Москва"));
        odd.write(bare(odd, ExportFormat.TIKZ, "10-11", Set.of(Panel.GRAPH)), folder.resolve("figures"));
        Files.writeString(folder.resolve("mine.tex"), """
                \\documentclass{beamer}\\usepackage{tikz}\\setbeamertemplate{footline}{My course}
                \\begin{document}\\input{figures/slides}\\begin{frame}{The end}\\end{frame}\\end{document}
                """);

        assertThat(Tools.run(folder, "pdflatex", "-interaction=nonstopmode", "mine.tex"))
                .doesNotContain("Overfull");
        assertThat(Tools.textOf(folder.resolve("mine.pdf")).split("\f"))
                .hasSize(3)
                .allMatch(page -> page.contains("My course"))
                .anyMatch(page -> page.contains("vertex a_b & 50% passes"));
    }

    @Test
    void aBareSlideLeavesItsTitleAndBackgroundToTheLayout() throws Exception {
        OfficeFile deck = new OfficeFile(
                run.write(bare(run, ExportFormat.PPTX, "7", Set.of(Panel.GRAPH)), folder.resolve("bare.pptx")));

        deck.assertValid();
        assertThat(OfficeFile.all(deck.slide(1), "bg")).isEmpty();
        assertThat(OfficeFile.all(deck.slide(1), "sp").get(0)).satisfies(title -> {
            assertThat(title.getTextContent()).startsWith("Iteration 2 of 8");
            assertThat(OfficeFile.all(title, "xfrm")).isEmpty();
        });
    }

    private static ExportRequest bare(Runs of, ExportFormat format, String steps, Set<Panel> panels) {
        return new ExportRequest(
                format,
                StepSelection.parse(steps, of.trace().outline()),
                Runs.SMALL,
                SlideOptions.DEFAULT.withPanels(panels),
                AnswerKeyPlacement.WITH,
                true);
    }
}
