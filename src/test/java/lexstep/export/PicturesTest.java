package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import lexstep.figure.Colour;
import lexstep.figure.Figure;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

@Slow
class PicturesTest {
    private static final Colour WHITE = Colour.opaque(0xffffff);
    private static final Colour BLACK = Colour.opaque(0);

    @TempDir
    Path folder;

    /** One shape of each kind. */
    static Figure sampler() {
        Stroke pen = new Stroke(BLACK, 10, false);
        List<Point> triangle = List.of(new Point(200, 20), new Point(300, 20), new Point(200, 120));
        Ints cells = Ints.of(0xff0000, 0x00ff00, 0x0000ff, 0xffff00);
        return new Figure(
                480,
                256,
                WHITE,
                List.of(
                        new Shape.Box("box", new Rect(20, 20, 140, 100), 30, new Colour(0x0000ff, 0.5), pen),
                        new Shape.Polygon("polygon", triangle, Colour.opaque(0x008000)),
                        new Shape.Raster("raster", new Rect(320, 16, 128, 128), 2, cells, 1),
                        Shape.Curve.arch("curve", new Point(20, 230), new Point(200, 230), 60, pen),
                        new Shape.Text("text", new Point(240, 220), "Москва", FontFace.BOLD.at(48), BLACK)));
    }

    @Test
    void eachKindOfShapeIsPaintedWhereItBelongs() throws Exception {
        BufferedImage image = png(sampler());

        assertThat(image.getRGB(90, 70) & 0xffffff).isEqualTo(0x7f7fff);
        assertThat(image.getRGB(90, 20) & 0xffffff).isZero();
        assertThat(image.getRGB(19, 19) & 0xffffff).as("a round corner").isEqualTo(0xffffff);
        assertThat(image.getRGB(210, 30) & 0xffffff).isEqualTo(0x008000);
        assertThat(image.getRGB(383, 79) & 0xffffff).isEqualTo(0xff0000);
        assertThat(image.getRGB(384, 80) & 0xffffff).isEqualTo(0xffff00);
        assertThat(image.getRGB(110, 170) & 0xffffff).as("the arch's top").isZero();
        assertThat(image.getRGB(248, 210) & 0xffffff).as("the stem of the М").isZero();
    }

    @Test
    void aPngHoldsExactlyThePaintedPixels() throws Exception {
        Figure slide = Runs.firstSample().figure(7);

        assertThat(pixels(png(slide))).isEqualTo(Pictures.pixels(slide));
    }

    @Test
    void aLargePictureHasNoSeamBetweenItsBands() throws Exception {
        Shape bar = new Shape.Box("bar", new Rect(10, 5, 20, 1090), 0, BLACK, Stroke.NONE);
        BufferedImage image = png(new Figure(4096, 1100, WHITE, List.of(bar)));

        assertThat(IntStream.range(0, image.getHeight()).filter(y -> (image.getRGB(20, y) & 0xffffff) == 0))
                .containsExactlyElementsOf(IntStream.range(5, 1095).boxed().toList());
    }

    @Test
    void popplerSeesInThePdfWhatJava2dPaints() throws Exception {
        Path file = folder.resolve("sampler.pdf");
        Pictures.write(sampler(), "Sampler", file);

        assertThat(Tools.difference(Tools.render(file, 1, sampler()), sampler()))
                .isLessThan(0.01);
    }

    @Test
    void anSvgHasEveryLineAsTextAndTheGlyphsForIt() throws Exception {
        Runs run = Runs.star(Runs.AWKWARD_NAMES);
        Document svg = parse(run.write(ExportFormat.SVG, "3", folder.resolve("step.svg")));

        List<String> lines = run.figure(3).shapes().stream()
                .filter(Shape.Text.class::isInstance)
                .map(shape -> ((Shape.Text) shape).text())
                .toList();
        assertThat(contents(svg, "text")).isEqualTo(lines).containsAll(Runs.AWKWARD_NAMES);
        assertThat(contents(svg, "script")).isEmpty();
        Matcher embedded =
                Pattern.compile("base64,([^)]+)").matcher(contents(svg, "style").get(0));
        assertThat(embedded.find()).isTrue();
        byte[] file = Base64.getDecoder().decode(embedded.group(1));
        java.awt.Font font = java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(file));
        assertThat(font.canDisplayUpTo("Łódź Москва")).isEqualTo(-1);
        assertThat(font.canDisplay('Ж')).isFalse();
    }

    @Test
    void controlCharactersInNamesLeaveAnSvgWellFormed() throws Exception {
        Runs run = Runs.star(List.of("a\u0000\u001b", "b\nc", "\ud800", "]]>", "\uffff"));

        assertThat(contents(parse(run.write(ExportFormat.SVG, "3", folder.resolve("step.svg"))), "text"))
                .contains("]]>");
    }

    @Test
    void lettersFromRightToLeftAreDrawnInThatOrder() {
        // A wide letter and a narrow one: read from the right, the narrow one ends up on the left.
        Shape word = new Shape.Text("word", new Point(0, 90), "שי", FontFace.SANS.at(100), BLACK);
        int[] pixels = Pictures.pixels(new Figure(100, 100, WHITE, List.of(word)));

        int firstInkOnBaseline = IntStream.range(0, 100)
                .filter(x -> pixels[88 * 100 + x] != -1)
                .findFirst()
                .orElseThrow();
        assertThat(firstInkOnBaseline).isGreaterThan(22);
    }

    private BufferedImage png(Figure figure) throws Exception {
        Path file = folder.resolve("picture.png");
        Pictures.write(figure, "A picture", file);
        return ImageIO.read(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static Document parse(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }

    private static List<String> contents(Document document, String tag) {
        List<String> contents = new ArrayList<>();
        NodeList nodes = document.getElementsByTagName(tag);
        for (int index = 0; index < nodes.getLength(); index++) {
            contents.add(nodes.item(index).getTextContent());
        }
        return contents;
    }
}
