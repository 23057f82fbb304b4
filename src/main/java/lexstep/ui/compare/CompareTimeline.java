package lexstep.ui.compare;

import java.util.Optional;
import javafx.scene.layout.Pane;
import lexstep.figure.ColourRole;
import lexstep.figure.Theme;
import lexstep.graph.Ints;
import lexstep.trace.ShortNames;
import lexstep.ui.transport.TimelinePane;

/** A timeline with a dash for each iteration and ≠ over the first difference. */
final class CompareTimeline {
    private final TimelinePane timeline;
    private final CompareViewModel model;
    private final ShortNames tags;

    CompareTimeline(Pane pane, CompareViewModel model) {
        this.model = model;
        timeline = new TimelinePane(pane, model);
        tags = new ShortNames(model.graph());
    }

    void paint(StepPair now, Theme theme) {
        // An iteration is named by its vertex only while the two runs agree on that.
        Ints order = now.steps().get(0).order();
        Optional<Integer> agreed = now.firstDifference().map(FirstDifference::agreed);
        timeline.show(
                now.outline(),
                model.wanted().getValue().intValue(),
                theme,
                (painter, surface) -> {
                    painter.paintNames(
                            surface, order.slice(0, Math.min(order.size(), agreed.orElse(order.size()))), tags);
                    agreed.ifPresent(number -> painter.paintSign(surface, number, "≠", ColourRole.DANGER));
                },
                now.narration().heading());
    }
}
