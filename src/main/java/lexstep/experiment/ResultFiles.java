package lexstep.experiment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import lexstep.export.Pictures;
import lexstep.figure.Theme;
import lexstep.io.AtomicFile;

/** Writes the results to a file, as a table or as the chart, depending on its extension. */
public final class ResultFiles {
    private static final int PLOT_WIDTH = 1920;

    private ResultFiles() {}

    /** Tells whether the name ends in .csv, .json, .png, .svg or .pdf. */
    public static boolean canWrite(Path file) {
        return Pictures.canWrite(file) || endsWith(file, ".csv") || endsWith(file, ".json");
    }

    /** Writes a file that {@link #canWrite} accepts. An existing file is replaced only when the new one is complete. */
    public static void write(Results results, Path file) throws IOException {
        if (Pictures.canWrite(file)) {
            Pictures.write(Chart.of(results, Theme.LIGHT, PLOT_WIDTH), Chart.TITLE, file);
        } else {
            String text = endsWith(file, ".csv") ? ResultTables.csv(results) : ResultTables.json(results);
            AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    private static boolean endsWith(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
