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

/** Which panels the user wants on the board. A wanted panel is still left out if there is no space for it. */
final class PanelChoice {
    private final ObjectProperty<ViewMode> remembered;
    private final ObjectProperty<Selection> selection;

    /**
     * The user's current choice of panels.
     *
     * @param recalled the panels that the user has asked for after they were left out for lack of space, the latest
     *     last
     * @param beforeEnlarging the panels to go back to, while one is enlarged
     */
    record Selection(Set<Panel> panels, List<Panel> recalled, Optional<Set<Panel>> beforeEnlarging) {
        Selection(Set<Panel> panels) {
            this(panels, List.of(), Optional.empty());
        }
    }

    PanelChoice(Settings settings) {
        remembered = settings.viewMode();
        selection = new SimpleObjectProperty<>(new Selection(remembered.get().panels()));
        // Recalled panels keep the text small enough for them to fit. Asking for larger text lifts that limit.
        settings.textScale().subscribe((before, after) -> {
            if (after > before) {
                selection.set(new Selection(
                        selection.get().panels(), List.of(), selection.get().beforeEnlarging()));
            }
        });
    }

    ObservableValue<Selection> selection() {
        return selection;
    }

    void choose(ViewMode viewMode) {
        remembered.set(viewMode);
        selection.set(new Selection(viewMode.panels()));
    }

    void switchView() {
        boolean algorithm = selection.get().panels().equals(ViewMode.ALGORITHM.panels());
        choose(algorithm ? ViewMode.DEVICE : ViewMode.ALGORITHM);
    }

    /** Shows all five panels, in smaller text if need be. */
    void showAll() {
        remembered.set(ViewMode.DEVICE);
        selection.set(new Selection(ViewMode.DEVICE.panels(), List.of(Panel.values()), Optional.empty()));
    }

    void hide(Panel panel) {
        Set<Panel> rest = EnumSet.copyOf(selection.get().panels());
        if (rest.remove(panel) && !rest.isEmpty()) {
            selection.set(new Selection(rest, selection.get().recalled(), Optional.empty()));
        }
    }

    /**
     * Adds a panel to those that are shown. To make space, the text shrinks first, and only then is another panel left
     * out.
     */
    void bringBack(Panel panel, List<Panel> shown) {
        Set<Panel> more = EnumSet.of(panel);
        more.addAll(selection.get().panels());
        selection.set(new Selection(
                more, Stream.concat(shown.stream(), Stream.of(panel)).toList(), Optional.empty()));
    }

    /** Shows only this panel and the narration. If that is already so, it goes back to the panels from before. */
    void enlarge(Panel panel) {
        Selection now = selection.get();
        Set<Panel> alone = EnumSet.of(panel, Panel.NARRATION);
        if (!now.panels().equals(alone)) {
            selection.set(
                    new Selection(alone, List.of(panel), now.beforeEnlarging().or(() -> Optional.of(now.panels()))));
        } else if (!leaveEnlarged()) {
            choose(remembered.get());
        }
    }

    /** Goes back to the panels from before one was enlarged, and tells whether one was. */
    boolean leaveEnlarged() {
        Optional<Set<Panel>> before = selection.get().beforeEnlarging();
        before.map(Selection::new).ifPresent(selection::set);
        return before.isPresent();
    }

    /** Shows just these panels, without changing the view that is remembered for the next start. */
    void show(Set<Panel> panels) {
        selection.set(new Selection(panels));
    }
}
