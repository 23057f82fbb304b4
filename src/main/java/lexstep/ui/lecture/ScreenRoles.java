package lexstep.ui.lecture;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;

/**
 * Which of two screens the room sees, and which the speaker.
 *
 * @param room the whole of the room's screen
 * @param speaker the part of the speaker's screen that a window may cover
 */
record ScreenRoles(Rectangle2D room, Rectangle2D speaker) {
    /** A screen's whole area, and the part of it that task bars and menus leave free. */
    record Area(Rectangle2D whole, Rectangle2D free) {}

    /**
     * Gives the speaker the primary screen, which is taken to be the laptop's, and the room the first other one. There
     * are no roles if every other screen mirrors the primary, since the room would then see the speaker's notes.
     */
    static Optional<ScreenRoles> of(Area primary, List<Area> all, boolean swapped) {
        return all.stream()
                .filter(other -> !mirror(primary.whole(), other.whole()))
                .findFirst()
                .map(second -> swapped
                        ? new ScreenRoles(primary.whole(), second.free())
                        : new ScreenRoles(second.whole(), primary.free()));
    }

    /** Scaled screens that lie side by side can overlap by a rounding error, so the test is on their middles. */
    private static boolean mirror(Rectangle2D one, Rectangle2D other) {
        return containsMiddle(one, other) || containsMiddle(other, one);
    }

    private static boolean containsMiddle(Rectangle2D area, Rectangle2D of) {
        return area.contains(of.getMinX() + of.getWidth() / 2, of.getMinY() + of.getHeight() / 2);
    }
}
