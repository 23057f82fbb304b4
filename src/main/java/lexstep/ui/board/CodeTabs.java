package lexstep.ui.board;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexstep.trace.CodeListing;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;
import lexstep.trace.Trace;

/** Finds the step to go to when one of the tabs at the top of the code panel, such as "kernel2", is clicked. */
final class CodeTabs {
    private CodeTabs() {}

    /**
     * Returns a step in which the tab is the active one, in the same iteration if there is one. It blocks as
     * {@link Trace#step} does.
     */
    static OptionalInt stepOf(int tab, Step from, Trace trace) {
        RunOutline outline = trace.outline();
        // Step 0 shows the tabs of the search, so it counts as a step of that stage.
        int stageIndex = outline.indexAt(from.number() == 0 ? Math.min(1, outline.lastStep()) : from.number());
        int first = outline.startOf(stageIndex);
        int last = Math.min(outline.lastStep(), outline.startOf(stageIndex + 1) - 1);
        // A tab's step is usually found at once: phases mostly repeat in a fixed order, or are the first or last steps
        // of their stage. Only if these guesses fail is the whole stage searched.
        IntStream likely = IntStream.of(from.number() + tab - from.code().tab(), first + tab, last);
        IntStream stage = IntStream.concat(
                likely.filter(number -> number >= first && number <= last), IntStream.rangeClosed(first, last));
        // The last step of a run that breaks can show the code of the stage before, so that stage is searched too.
        IntStream before = IntStream.range(outline.startOf(Math.max(0, stageIndex - 1)), first);
        return IntStream.concat(stage, before)
                .filter(number -> hasActiveTab(trace.step(number).code(), tab, from.code()))
                .findFirst();
    }

    private static boolean hasActiveTab(CodeListing code, int tab, CodeListing shown) {
        return code.tab() == tab && code.tabs().equals(shown.tabs());
    }
}
