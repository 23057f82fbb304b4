package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import lexstep.figure.ColourRole;
import lexstep.figure.Theme;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Ints;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class GifTest {
    private static final int SHORTEST_PAUSE = 60;

    @TempDir
    Path folder;

    @Test
    void theFirstSampleLoopsThroughEveryStepWithMotionInUnderThreeMegabytes() throws Exception {
        Runs run = Runs.firstSample();
        Ints steps = StepSelection.all(run.trace().outline());
        Path file = run.write(
                new ExportRequest(ExportFormat.GIF, steps, ExportFormat.GIF.usualSize(), SlideOptions.DEFAULT),
                folder.resolve("run.gif"));

        assertThat(Files.size(file)).isLessThan(3_000_000);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0\3\1\0\0");
        BufferedImage screen = new BufferedImage(Runs.SMALL.width(), Runs.SMALL.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D viewer = screen.createGraphics();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        int rests = 0;
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            int frames = reader.getNumImages(true);
            for (int frame = 0; frame < frames; frame++) {
                IIOMetadataNode facts =
                        (IIOMetadataNode) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
                int left = number(facts, "ImageDescriptor", "imageLeftPosition");
                viewer.drawImage(reader.read(frame), left, number(facts, "ImageDescriptor", "imageTopPosition"), null);
                if (number(facts, "GraphicControlExtension", "delayTime") > SHORTEST_PAUSE + 20) {
                    assertThat(Tools.difference(screen, run.figure(rests)))
                            .as("step %d", rests)
                            .isZero();
                    rests++;
                }
            }
            assertThat(rests).isEqualTo(steps.size());
            assertThat(frames).isGreaterThan(4 * rests);
        }
        assertThat(screen.getRGB(1, 1) & 0xffffff)
                .isEqualTo(Theme.LIGHT.colour(ColourRole.BACKDROP).rgb());
    }

    private static int number(IIOMetadataNode facts, String element, String attribute) {
        return Integer.parseInt(
                ((IIOMetadataNode) facts.getElementsByTagName(element).item(0)).getAttribute(attribute));
    }
}
