package lexstep.figure;

import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.stream.IntStream;

/** Kinds of colour vision, as matrices on linear RGB from Machado, Oliveira and Fernandes (2009) at full severity. */
public enum ColourVision {
    NORMAL(1, 0, 0, 0, 1, 0, 0, 0, 1),
    PROTANOPIA(0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998),
    DEUTERANOPIA(0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881),
    TRITANOPIA(1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900);

    /** Linear sRGB to XYZ, with each row divided by D65 white. */
    private static final double[] TO_XYZ = {
        0.433950, 0.376210, 0.189840, 0.212673, 0.715152, 0.072175, 0.017757, 0.109468, 0.872775
    };

    private final double[] matrix;

    ColourVision(double... matrix) {
        this.matrix = matrix;
    }

    /** Returns the contrast ratio of WCAG 2, from 1 to 21. */
    public static double contrast(Colour one, Colour other) {
        double ratio = (times(TO_XYZ, linear(one))[1] + 0.05) / (times(TO_XYZ, linear(other))[1] + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    /** Returns how different two colours look: about 1 is just noticeable, and 10 is plain at a glance. */
    double difference(Colour one, Colour other) {
        return lab(one).ciede2000(lab(other));
    }

    Lab lab(Colour colour) {
        double[] xyz = times(TO_XYZ, times(matrix, linear(colour)));
        for (int i = 0; i < 3; i++) {
            xyz[i] = xyz[i] > 216 / 24389.0 ? Math.cbrt(xyz[i]) : xyz[i] * 841 / 108 + 4 / 29.0;
        }
        return new Lab(116 * xyz[1] - 16, 500 * (xyz[0] - xyz[1]), 200 * (xyz[1] - xyz[2]));
    }

    private static double[] linear(Colour colour) {
        return IntStream.of(colour.red(), colour.green(), colour.blue())
                .mapToDouble(value -> value / 255.0)
                .map(value -> value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4))
                .toArray();
    }

    private static double[] times(double[] matrix, double[] rgb) {
        return IntStream.of(0, 3, 6)
                .mapToDouble(row -> matrix[row] * rgb[0] + matrix[row + 1] * rgb[1] + matrix[row + 2] * rgb[2])
                .map(value -> Math.max(0, Math.min(1, value)))
                .toArray();
    }

    /** A colour in CIELAB. */
    record Lab(double l, double a, double b) {
        double ciede2000(Lab other) {
            double stretch = 1.5 - vividness((hypot(a, b) + hypot(other.a, other.b)) / 2) / 2;
            double chroma1 = hypot(a * stretch, b);
            double chroma2 = hypot(other.a * stretch, other.b);
            double hue1 = Math.toDegrees(Math.atan2(b, a * stretch));
            double turn = Math.IEEEremainder(Math.toDegrees(Math.atan2(other.b, other.a * stretch)) - hue1, 360);
            double hue = (hue1 + turn / 2 + 360) % 360;
            double chroma = (chroma1 + chroma2) / 2;
            double fromMidGrey = pow((l + other.l) / 2 - 50, 2);
            double hueWeight = 1
                    - 0.17 * cos(toRadians(hue - 30))
                    + 0.24 * cos(toRadians(2 * hue))
                    + 0.32 * cos(toRadians(3 * hue + 6))
                    - 0.20 * cos(toRadians(4 * hue - 63));
            double dl = (other.l - l) / (1 + 0.015 * fromMidGrey / sqrt(20 + fromMidGrey));
            double dc = (chroma2 - chroma1) / (1 + 0.045 * chroma);
            double dh = 2 * sqrt(chroma1 * chroma2) * sin(toRadians(turn / 2)) / (1 + 0.015 * chroma * hueWeight);
            double blues = -2 * vividness(chroma) * sin(toRadians(60 * Math.exp(-pow((hue - 275) / 25, 2))));
            return sqrt(dl * dl + dc * dc + dh * dh + blues * dc * dh);
        }

        private static double vividness(double chroma) {
            return sqrt(pow(chroma, 7) / (pow(chroma, 7) + pow(25, 7)));
        }
    }
}
