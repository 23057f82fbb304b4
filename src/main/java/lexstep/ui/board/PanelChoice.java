package lexstep.ui.board;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.ViewMode;
import lexstep.ui.model.Settings;

/** Which panels the user wants on the board. Those that have no room are left out all the same. */
final class PanelChoice {
    private final ObjectProperty<ViewMode> remembered;
    private final ObjectProperty<Wish> wish;

    /**
     * @param recalled those that the user has asked for after they had to go, the latest last
     * @param beforeEnlarging the panels to go back to, while one is enlarged
     */
    record Wish(Set<Panel> panels, List<Panel> recalled, Optional<Set<Panel>> beforeEnlarging) {
        Wish(Set<Panel> panels) {
            this(panels, List.of(), Optional.empty());
        }
    }

    PanelChoice(Settings settings) {
        remembered = settings.viewMode();
        wish = new SimpleObjectProperty<>(new Wish(remembered.get().panels()));
        // Recalled panels hold the text down, until larger text is asked for again.
        settings.textScale().subscribe((before, after) -> {
            if (after > before) {
                wish.set(new Wish(wish.get().panels(), List.of(), wish.get().beforeEnlarging()));
            }
        });
    }

    ObservableValue<Wish> wish() {
        return wish;
    }

    void choose(ViewMode viewMode) {
        remembered.set(viewMode);
        wish.set(new Wish(viewMode.panels()));
    }

    void switchView() {
        boolean algorithm = wish.get().panels().equals(ViewMode.ALGORITHM.panels());
        choose(algorithm ? ViewMode.DEVICE : ViewMode.ALGORITHM);
    }

    /** Shows all five panels, in smaller text if need be. */
    void showAll() {
        remembered.set(ViewMode.DEVICE);
        wish.set(new Wish(ViewMode.DEVICE.panels(), List.of(Panel.values()), Optional.empty()));
    }

    void hide(Panel panel) {
        Set<Panel> rest = EnumSet.copyOf(wish.get().panels());
        if (rest.remove(panel) && !rest.isEmpty()) {
            wish.set(new Wish(rest, wish.get().recalled(), Optional.empty()));
        }
    }

    /** Adds a panel to those that are shown. The text gives way first, and only then another panel. */
    void bringBack(Panel panel, List<Panel> shown) {
        Set<Panel> more = EnumSet.of(panel);
        more.addAll(wish.get().panels());
        wish.set(new Wish(more, Stream.concat(shown.stream(), Stream.of(panel)).toList(), Optional.empty()));
    }

    /** Gives a panel all the room, but for the narration; or, if it has that already, goes back. */
    void enlarge(Panel panel) {
        Wish now = wish.get();
        Set<Panel> alone = EnumSet.of(panel, Panel.NARRATION);
        if (!now.panels().equals(alone)) {
            wish.set(new Wish(alone, List.of(panel), now.beforeEnlarging().or(() -> Optional.of(now.panels()))));
        } else if (!leaveEnlarged()) {
            choose(remembered.get());
        }
    }

    /** Goes back to the panels from before one was enlarged, and tells whether one was. */
    boolean leaveEnlarged() {
        Optional<Set<Panel>> before = wish.get().beforeEnlarging();
        before.map(Wish::new).ifPresent(wish::set);
        return before.isPresent();
    }
}
