package lexstep.export;

import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.lecture.PageSequence;
import lexstep.lecture.StepList;
import lexstep.trace.RunOutline;

/** Picks the steps of a run to export. */
public final class StepSelection {

    private StepSelection() {}

    public static Ints all(RunOutline outline) {
        return Ints.from(IntStream.range(0, outline.size()));
    }

    /**
     * Reads a list such as "0,7-12,30-" into ascending step numbers, each once. A range without an end goes to the last
     * step.
     */
    public static Ints parse(String list, RunOutline outline) {
        return parse(list, "step", 0, outline.lastStep());
    }

    /** Reads a list of the numbers of a run's steps or of a lecture's pages. */
    public static Ints parse(String list, PageSequence pages) {
        return parse(list, pages.noun(), pages.first(), pages.last());
    }

    /** Keeps the start, the end of each iteration, the start of the PEO test and the verdict. */
    public static Ints oneAnIteration(Ints steps, RunOutline outline) {
        Ints kept = Ints.from(steps.stream().filter(outline::isLandmark));
        if (kept.isEmpty()) {
            throw new BadExportException("none of the chosen steps ends an iteration");
        }
        return kept;
    }

    private static Ints parse(String list, String noun, int first, int last) {
        try {
            return StepList.parse(list, noun, first, last);
        } catch (IllegalArgumentException wrong) {
            throw new BadExportException(String.valueOf(wrong.getMessage()), wrong);
        }
    }
}
