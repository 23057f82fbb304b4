package lexstep.export.worksheet;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.graph.Ints;
import lexstep.trace.RuleSentences;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;
import lexstep.trace.Trace;

/** The rules that a worksheet asks the student to apply, in the same words as on the slides. */
final class RuleList {
    private RuleList() {}

    /** Lists the rules of the search, if the given steps reach into it. The PEO test has its rule in its task. */
    static PageBlock of(Trace trace, Ints steps, PageFormat format) {
        RunOutline outline = trace.outline();
        boolean searches = steps.stream().anyMatch(step -> step > 0 && step < outline.prepareStep());

        List<String> rules = IntStream.range(0, searches ? outline.endOfIteration(1) + 1 : 0)
                .filter(step -> step < outline.size())
                .mapToObj(trace::step)
                .map(Step::rule)
                .filter(rule -> !rule.isEmpty())
                .map(RuleSentences::withoutRings)
                .toList();
        double width = format.room().width();
        PageBlock title = PageBlock.text("Rules", PageFormat.STRONG, ColourRole.INK, width);
        return rules.isEmpty()
                ? PageBlock.EMPTY
                : title.above(PageBlock.text(String.join("\n", rules), PageFormat.SMALL, ColourRole.INK, width));
    }
}
