package lexstep.ui.transport;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import lexstep.trace.RunOutline;
import lexstep.trace.ShortNames;
import lexstep.trace.Trace;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Controls;
import org.jspecify.annotations.Nullable;

/** Keeps the timeline's picture up to date in its pane. */
final class TimelineView {
    private final TimelinePane timeline;
    private final SharedViewModels models;
    private final ObservableValue<Boolean> verdictHidden;

    private @Nullable NamesOfTrace cachedNames;

    private record NamesOfTrace(Trace trace, ShortNames shortNames) {}

    TimelineView(Pane pane, SharedViewModels models, ObservableValue<Boolean> verdictHidden) {
        this.verdictHidden = verdictHidden;
        timeline = new TimelinePane(pane, models.playback());
        this.models = models;

        Controls.addTooltip(pane, "▾ a set splits    ◦ a set is removed    ✗ the first vertex to fail    ★ bookmark");
        Stream.of(
                        pane.layoutBoundsProperty(),
                        models.stepLoader().showing(),
                        models.stepLoader().wanted(),
                        models.stepLoader().reached(),
                        models.playback().spoilersHidden(),
                        verdictHidden,
                        models.settings().theme())
                .forEach(value -> value.addListener(
                        (changed, before, after) -> models.stepLoader().now().ifPresent(this::paint)));
    }

    private void paint(ShownStep shown) {
        if (cachedNames == null || !cachedNames.trace().equals(shown.trace())) {
            cachedNames =
                    new NamesOfTrace(shown.trace(), new ShortNames(shown.trace().graph()));
        }
        int step = shown.step().number();
        RunOutline outline = verdictHidden.getValue()
                ? asFarAsKnown(shown.trace().outline(), step)
                : shown.trace().outline();
        List<Trace.Highlight> marks = shown.trace().highlights().stream()
                .filter(mark -> mark.step() <= step || (mark.step() <= outline.lastStep() && !isSpoiler(mark)))
                .toList();
        ShortNames shortNames = cachedNames.shortNames();
        timeline.show(
                outline,
                models.stepLoader().wanted().getValue().intValue(),
                models.settings().theme().get(),
                (painter, surface) -> {
                    painter.paintNames(surface, shown.step().order(), shortNames);
                    painter.paintMarks(surface, marks, shown.lesson().notes().keySet());
                },
                "step " + step + " of " + outline.lastStep());
    }

    /**
     * Returns the outline up to the verdict, or up to the end of the current stage after it. Which stages follow, and
     * how long they are, would reveal the verdict, so the timeline grows one stage at a time.
     */
    private static RunOutline asFarAsKnown(RunOutline whole, int step) {
        return whole.endingAt(Math.max(whole.verdictStep(), whole.startOf(whole.indexAt(step) + 1) - 1));
    }

    /**
     * Returns whether a mark on a later step must be hidden. A presenter may see the splits to come and steer by them,
     * but Predict asks about those too.
     */
    private boolean isSpoiler(Trace.Highlight mark) {
        return models.playback().spoilersHidden().get()
                || (verdictHidden.getValue() && mark.kind() == Trace.Highlight.Kind.FIRST_FAILURE);
    }
}
