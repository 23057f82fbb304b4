package lexstep.ui.exporting;

import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import lexstep.export.Pictures;
import lexstep.figure.Figure;

/** A figure's pixels, as they pass from a worker to the UI thread. */
record PreviewImage(int width, int height, IntBuffer pixels) {
    /** Paints the figure as large as fits the given size in pixels. */
    static PreviewImage of(Figure figure, double maxWidth, double maxHeight) {
        double scale = Math.min(maxWidth / figure.width(), maxHeight / figure.height());
        int width = Math.max(1, (int) Math.round(figure.width() * scale));
        int height = Math.max(1, (int) Math.round(figure.height() * scale));
        return new PreviewImage(width, height, IntBuffer.wrap(Pictures.pixels(figure, width, height)));
    }

    Image image() {
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels.array(), 0, width);
        return image;
    }
}
