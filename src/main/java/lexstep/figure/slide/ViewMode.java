package lexstep.figure.slide;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import lexstep.figure.parts.Panel;

/** The two standard views of a run. Each is a choice of panels, and the layout follows from the panels. */
public enum ViewMode {
    /** Shows what the threads do, with all five panels. */
    DEVICE("Device"),
    /** Shows what the search does, with a large graph, the list and the narration. */
    ALGORITHM("Algorithm");

    private final String title;

    ViewMode(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Returns the name on the command line and in the settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Set<Panel> panels() {
        return Collections.unmodifiableSet(
                this == DEVICE ? EnumSet.allOf(Panel.class) : EnumSet.of(Panel.GRAPH, Panel.LIST, Panel.NARRATION));
    }
}
