package lexstep.export.draw;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lexstep.figure.Colour;
import lexstep.figure.Figure;
import org.jspecify.annotations.Nullable;

/** Writes a looping GIF, to which figures are added as frames. A frame holds only the pixels that have changed. */
public final class Gif {
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageWriteParam settings = writer.getDefaultWriteParam();
    private final ImageOutputStream stream;
    private final GifPalette palette;
    private final IndexColorModel model;
    private final int width;
    private final PixelCanvas canvas;

    /** The RGB pixels of the previous frame. */
    private final int[] painted;

    /** The palette index that a viewer shows at each pixel after the previous frame. */
    private final byte[] shown;

    /** The current frame: the palette index of each pixel that changes, and {@link GifPalette#UNCHANGED} elsewhere. */
    private final byte[] changes;

    private @Nullable Figure waiting;
    private int waitingTime;
    private boolean started;

    /**
     * Starts an animation.
     *
     * @param exact colours that must come out unchanged
     * @param samples typical frames, at least one, which decide the size and the other colours
     */
    public Gif(OutputStream out, Collection<Colour> exact, List<Figure> samples) throws IOException {
        palette = new GifPalette(exact, samples);
        model = palette.model();
        width = samples.get(0).width();
        int height = samples.get(0).height();
        canvas = new PixelCanvas(width, height);
        painted = new int[width * height];
        shown = new byte[width * height];
        changes = new byte[width * height];
        Arrays.fill(shown, (byte) GifPalette.UNCHANGED);
        stream = new MemoryCacheImageOutputStream(out);
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    /** Shows a figure for the given hundredths of a second. The same figure again only prolongs its frame. */
    public void add(Figure figure, int hundredths) throws IOException {
        if (!figure.equals(waiting)) {
            writeWaiting();
            waiting = figure;
        }
        waitingTime += hundredths;
    }

    /** Writes the last frame and ends the file. */
    public void finish() throws IOException {
        writeWaiting();
        writer.endWriteSequence();
        stream.close();
    }

    private void writeWaiting() throws IOException {
        if (waiting != null) {
            write(waiting, waitingTime);
        }
        waitingTime = 0;
    }

    private void write(Figure figure, int hundredths) throws IOException {
        Rectangle area = findChanges(canvas.paint(figure, 0));
        BufferedImage frame = new BufferedImage(area.width, area.height, BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indices = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
        for (int y = 0; y < area.height; y++) {
            System.arraycopy(changes, (area.y + y) * width + area.x, indices, y * area.width, area.width);
            lengthenRuns(indices, y * area.width, (area.y + y) * width + area.x, area.width);
        }
        writer.writeToSequence(new IIOImage(frame, null, describe(frame, area, hundredths)), settings);
        stream.flush();
        started = true;
    }

    /**
     * Writes an unchanged pixel of a row in its own colour where that continues a run of the colour. Where text has
     * been wiped out, one long run compresses far better than the outlines of the old letters would.
     */
    private void lengthenRuns(byte[] frame, int startInFrame, int startOnScreen, int length) {
        for (int x = 1; x < length; x++) {
            byte colour = shown[startOnScreen + x];
            if (frame[startInFrame + x - 1] == colour) {
                frame[startInFrame + x] = colour;
            }
        }
    }

    private Rectangle findChanges(int[] pixels) {
        Arrays.fill(changes, (byte) GifPalette.UNCHANGED);
        Rectangle area = new Rectangle(0, 0, -1, -1);
        int rgb = 0;
        byte index = 0;
        for (int at = 0; at < pixels.length; at++) {
            if (pixels[at] == painted[at]) {
                continue;
            }
            painted[at] = pixels[at];
            if (pixels[at] != rgb) {
                rgb = pixels[at];
                index = (byte) palette.indexOf(rgb);
            }
            if (index != shown[at]) {
                shown[at] = index;
                changes[at] = index;
                area.add(at % width, at / width);
            }
        }
        // A frame in which nothing changes still takes its time, and so needs a pixel.
        return new Rectangle(area.x, area.y, Math.max(1, area.width + 1), Math.max(1, area.height + 1));
    }

    private IIOMetadata describe(BufferedImage frame, Rectangle area, int hundredths) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), settings);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        IIOMetadataNode place = child(root, "ImageDescriptor");
        place.setAttribute("imageLeftPosition", Integer.toString(area.x));
        place.setAttribute("imageTopPosition", Integer.toString(area.y));
        place.setAttribute("imageWidth", Integer.toString(area.width));
        place.setAttribute("imageHeight", Integer.toString(area.height));
        place.setAttribute("interlaceFlag", "FALSE");
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", started ? "TRUE" : "FALSE");
        control.setAttribute("transparentColorIndex", Integer.toString(GifPalette.UNCHANGED));
        control.setAttribute("delayTime", Integer.toString(hundredths));
        if (!started) {
            IIOMetadataNode loopForEver = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loopForEver.setAttribute("applicationID", "NETSCAPE");
            loopForEver.setAttribute("authenticationCode", "2.0");
            loopForEver.setUserObject(new byte[] {1, 0, 0});
        }
        // Replacing the whole metadata tree drops the frame's own colour table, so that all frames share the first
        // one's.
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }
}
