package lexstep.ui.board;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexstep.trace.CodeListing;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;
import lexstep.trace.Trace;

/** Finds the step that a pill in the code panel stands for. */
final class CodeTabs {
    private CodeTabs() {}

    /** Returns a step that lights the pill, in the same iteration if there is one. It blocks as {@link Trace#step} does. */
    static OptionalInt stepOf(int tab, Step from, Trace trace) {
        RunOutline outline = trace.outline();
        // The start shows the pills of the search.
        int stageInfo = outline.indexAt(from.number() == 0 ? Math.min(1, outline.lastStep()) : from.number());
        int first = outline.startOf(stageInfo);
        int last = Math.min(outline.lastStep(), outline.startOf(stageInfo + 1) - 1);
        // Phases mostly take turns, or else open or close their stage. Only other cases need a walk through it.
        IntStream likely = IntStream.of(from.number() + tab - from.code().tab(), first + tab, last);
        IntStream stage = IntStream.concat(
                likely.filter(number -> number >= first && number <= last), IntStream.rangeClosed(first, last));
        // A run that breaks can end on the code of the stage before.
        IntStream before = IntStream.range(outline.startOf(Math.max(0, stageInfo - 1)), first);
        return IntStream.concat(stage, before)
                .filter(number -> lights(trace.step(number).code(), tab, from.code()))
                .findFirst();
    }

    private static boolean lights(CodeListing code, int tab, CodeListing shown) {
        return code.tab() == tab && code.tabs().equals(shown.tabs());
    }
}
