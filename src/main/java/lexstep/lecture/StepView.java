package lexstep.lecture;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.ViewMode;

/**
 * How a lecture shows the steps of a run.
 *
 * @param panels the panels to draw: at least one
 * @param source whether the code panel shows the CUDA source instead of the pseudocode
 */
public record StepView(Set<Panel> panels, boolean source) {
    public static final StepView GRAPH_ALONE = new StepView(Set.of(Panel.GRAPH), false);

    /** Copies the panels, in their natural order. */
    public StepView {
        panels = Collections.unmodifiableSet(EnumSet.copyOf(panels));
    }

    public static StepView of(ViewMode mode) {
        return new StepView(mode.panels(), false);
    }

    /** Returns the named view that has just these panels, if there is one. */
    public Optional<ViewMode> mode() {
        return Stream.of(ViewMode.values())
                .filter(mode -> mode.panels().equals(panels))
                .findFirst();
    }
}
