package lexstep.export.draw;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import lexstep.figure.Colour;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Polygon;
import lexstep.figure.Shape.Raster;
import lexstep.figure.Shape.Text;
import lexstep.figure.Stroke;

/** An image in memory on which Java2D paints figures. It can be reused for one figure after another. */
public final class PixelCanvas {
    private final BufferedImage image;

    /** Makes a canvas for a whole figure, or for a horizontal band of one. */
    public PixelCanvas(int width, int height) {
        this(width, height, false);
    }

    /** Makes a canvas that, if it is transparent, stays so wherever a figure without a background has no shape. */
    public PixelCanvas(int width, int height, boolean transparent) {
        image = new BufferedImage(
                width, height, transparent ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    }

    boolean suits(int width, int height, boolean transparent) {
        return image.getWidth() == width && image.getHeight() == height && isTransparent() == transparent;
    }

    private boolean isTransparent() {
        return image.getType() == BufferedImage.TYPE_INT_ARGB;
    }

    /**
     * Paints the figure, scaled to this canvas's width, from row {@code top} on. Returns the pixels as 0xAARRGGBB, in
     * an array that the next call overwrites.
     */
    public int[] paint(Figure figure, int top) {
        double scale = (double) image.getWidth() / figure.width();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(pixels, figure.background().rgb());
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.translate(0, -top);
        pen.scale(scale, scale);
        figure.shapes().forEach(shape -> paint(pen, shape));
        pen.dispose();
        if (!isTransparent()) {
            for (int index = 0; index < pixels.length; index++) {
                pixels[index] |= 0xff000000;
            }
        }
        return pixels;
    }

    static java.awt.Shape outline(Box box) {
        Rect area = box.area();
        double corner = 2 * box.radius();
        return new RoundRectangle2D.Double(area.x(), area.y(), area.width(), area.height(), corner, corner);
    }

    static java.awt.Shape outline(Curve curve) {
        if (curve.isStraight()) {
            return new Line2D.Double(
                    curve.from().x(),
                    curve.from().y(),
                    curve.to().x(),
                    curve.to().y());
        }
        return new CubicCurve2D.Double(
                curve.from().x(),
                curve.from().y(),
                curve.control1().x(),
                curve.control1().y(),
                curve.control2().x(),
                curve.control2().y(),
                curve.to().x(),
                curve.to().y());
    }

    static java.awt.Shape outline(Polygon polygon) {
        Path2D path = new Path2D.Double();
        path.moveTo(polygon.corners().get(0).x(), polygon.corners().get(0).y());
        polygon.corners().stream().skip(1).forEach(corner -> path.lineTo(corner.x(), corner.y()));
        path.closePath();
        return path;
    }

    /** Returns the outline of one run of a line of text, at its position in the figure. */
    static java.awt.Shape outline(Text text, TextRun run) {
        double size = text.font().size();
        double x = text.origin().x() + run.offset() * size;
        Path2D path = run.outline();
        path.transform(new AffineTransform(size, 0, 0, size, x, text.origin().y()));
        return path;
    }

    static BufferedImage image(Raster raster) {
        BufferedImage image = new BufferedImage(raster.columns(), raster.rows(), BufferedImage.TYPE_INT_RGB);
        image.getRaster()
                .setDataElements(
                        0, 0, raster.columns(), raster.rows(), raster.pixels().toArray());
        return image;
    }

    private static void paint(Graphics2D pen, Shape shape) {
        if (shape instanceof Box box) {
            fill(pen, outline(box), box.fill());
            stroke(pen, outline(box), box.stroke());
        } else if (shape instanceof Text text && text.colour().isVisible()) {
            fill(pen, outline(text, new TextRun(text.text(), text.font().face(), 0, false)), text.colour());
        } else if (shape instanceof Curve curve) {
            stroke(pen, outline(curve), curve.stroke());
        } else if (shape instanceof Polygon polygon) {
            fill(pen, outline(polygon), polygon.fill());
        } else if (shape instanceof Raster raster) {
            Rect area = raster.area();
            double across = area.width() / raster.columns();
            double down = area.height() / raster.rows();
            pen.setComposite(AlphaComposite.SrcOver.derive((float) raster.opacity()));
            pen.drawImage(image(raster), new AffineTransform(across, 0, 0, down, area.x(), area.y()), null);
            pen.setComposite(AlphaComposite.SrcOver);
        }
    }

    private static void fill(Graphics2D pen, java.awt.Shape outline, Colour colour) {
        if (colour.isVisible()) {
            pen.setColor(colour(colour));
            pen.fill(outline);
        }
    }

    private static void stroke(Graphics2D pen, java.awt.Shape outline, Stroke stroke) {
        if (stroke.isVisible()) {
            float[] dashes = stroke.dashed() ? new float[] {(float) stroke.dash()} : null;
            pen.setStroke(new BasicStroke(
                    (float) stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, dashes, 0));
            pen.setColor(colour(stroke.colour()));
            pen.draw(outline);
        }
    }

    private static Color colour(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue(), (int) Math.round(255 * colour.alpha()));
    }
}
