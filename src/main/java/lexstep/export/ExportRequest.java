package lexstep.export;

import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Ints;

/**
 * What to make of a run.
 *
 * @param format the kind of file
 * @param steps the steps to show, ascending and at least one; see {@link StepSelection}
 * @param size that of each picture or page
 * @param look the theme and the panels
 * @param answers what becomes of a worksheet's key
 */
public record ExportRequest(
        ExportFormat format, Ints steps, PictureSize size, SlideOptions look, AnswerKeyPlacement answers) {
    /** A GIF's frames must be compared whole, and no page shows a larger one. */
    private static final int LONGEST_GIF_SIDE = 4096;

    /** From this many steps on, the user is told before the work starts. */
    private static final int MANY_STEPS = 1000;

    /** Refuses a size that the format cannot have. */
    public ExportRequest {
        if (format == ExportFormat.GIF && Math.max(size.width(), size.height()) > LONGEST_GIF_SIDE) {
            throw new BadExportException("each side of a GIF can be at most " + LONGEST_GIF_SIDE + " pixels");
        }
    }

    /** Asks for a worksheet's key to follow its questions. */
    public ExportRequest(ExportFormat format, Ints steps, PictureSize size, SlideOptions look) {
        this(format, steps, size, look, AnswerKeyPlacement.WITH);
    }

    /** Tells whether the questions and the key of a worksheet get a file each. */
    public boolean hasKeyApart() {
        return format == ExportFormat.WORKSHEET && answers == AnswerKeyPlacement.APART;
    }

    /** Tells whether there are so many steps that the user should hear of it first. */
    public boolean isLong() {
        return steps.size() >= MANY_STEPS;
    }
}
