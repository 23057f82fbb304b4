package lexstep.export;

import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Ints;

/**
 * What to export from a run, and in which format.
 *
 * @param format the kind of file
 * @param steps the steps to show, ascending and at least one; see {@link StepSelection}
 * @param size the size of each picture or page
 * @param slideOptions the theme and the panels
 * @param answers where a worksheet's answer key goes
 * @param bare whether the pictures are {@link BareFigures bare}
 */
public record ExportRequest(
        ExportFormat format,
        Ints steps,
        PictureSize size,
        SlideOptions slideOptions,
        AnswerKeyPlacement answers,
        boolean bare) {
    /**
     * A GIF is limited in size because its frames are held in memory whole to be compared, and no web page shows a
     * larger one.
     */
    private static final int LONGEST_GIF_SIDE = 4096;

    /** From this many steps on, the user is told before the work starts. */
    private static final int MANY_STEPS = 1000;

    /** Refuses a size or a look that the format cannot have. */
    public ExportRequest {
        if (format == ExportFormat.GIF && Math.max(size.width(), size.height()) > LONGEST_GIF_SIDE) {
            throw new BadExportException("each side of a GIF can be at most " + LONGEST_GIF_SIDE + " pixels");
        }
        if (bare && !format.canBeBare()) {
            throw new BadExportException(
                    "only png, svg, pdf, pptx and tikz can be bare, and " + format.id() + " cannot");
        }
    }

    /** Makes a request in which a worksheet's answer key follows its questions in the same file. */
    public ExportRequest(ExportFormat format, Ints steps, PictureSize size, SlideOptions slideOptions) {
        this(format, steps, size, slideOptions, AnswerKeyPlacement.WITH);
    }

    /** Makes a request for whole pictures, which are not bare. */
    public ExportRequest(
            ExportFormat format, Ints steps, PictureSize size, SlideOptions slideOptions, AnswerKeyPlacement answers) {
        this(format, steps, size, slideOptions, answers, false);
    }

    /** Tells whether the questions and the key of a worksheet get a file each. */
    public boolean hasSeparateAnswerKey() {
        return format == ExportFormat.WORKSHEET && answers == AnswerKeyPlacement.APART;
    }

    /** Returns whether there are so many steps that the user should be warned before the export starts. */
    public boolean isLong() {
        return steps.size() >= MANY_STEPS && format != ExportFormat.PRACTICE;
    }
}
