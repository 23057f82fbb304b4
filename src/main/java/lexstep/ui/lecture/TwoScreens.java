package lexstep.ui.lecture;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.util.Subscription;
import lexstep.ui.present.FullScreen;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/**
 * Decides which screen the room gets and which the speaker, again whenever a screen is plugged in or out. With one
 * screen, the speaker's window is never open while presenting.
 */
final class TwoScreens {
    /** For a rehearsal, the speaker's window leaves this share of the screen free on each side. */
    private static final double REHEARSAL_MARGIN = 0.08;

    private final Workbench workbench;
    private final FullScreen fullScreen;
    private final BooleanSupplier lecturing;
    private final Function<Command, SpeakerWindow> newWindow;
    private final BooleanProperty inUse = new SimpleBooleanProperty();
    private final Command swap =
            new Command("Swap the screens", this::swap).keys("Shortcut+Shift+X").enabledWhen(inUse);
    private final Subscription watchingScreens;
    private @Nullable SpeakerWindow window;
    private boolean swapped;

    /**
     * Takes the test of whether a lecture is being given, and the function that makes the speaker's window from the
     * command that swaps the screens.
     */
    TwoScreens(
            Workbench workbench,
            FullScreen fullScreen,
            BooleanSupplier lecturing,
            Function<Command, SpeakerWindow> newWindow) {
        this.workbench = workbench;
        this.fullScreen = fullScreen;
        this.lecturing = lecturing;
        this.newWindow = newWindow;
        fullScreen.presentOn(() -> lecturing.getAsBoolean() ? roles().map(ScreenRoles::room) : Optional.empty());
        workbench.presenting().subscribe((before, now) -> placeSpeaker());
        watchingScreens = Screen.getScreens().subscribe(this::update);
    }

    List<Command> commands() {
        return List.of(
                swap,
                new Command("Show the speaker's notes in a window, to rehearse", this::rehearse)
                        .keys("S")
                        .enabledWhen(workbench.presenting().not()));
    }

    /** Puts both windows where they belong now. */
    void update() {
        if (workbench.presenting().get()) {
            placeSpeaker();
            fullScreen.update();
        }
    }

    void hideSpeaker() {
        if (window != null) {
            window.hide();
        }
    }

    void close() {
        watchingScreens.unsubscribe();
        hideSpeaker();
    }

    private void placeSpeaker() {
        Optional<Rectangle2D> laptop = roles().map(ScreenRoles::speaker)
                .filter(any -> workbench.presenting().get() && lecturing.getAsBoolean());
        inUse.set(laptop.isPresent());
        laptop.ifPresentOrElse(bounds -> window().show(bounds), this::hideSpeaker);
    }

    private void swap() {
        swapped = !swapped;
        update();
    }

    private void rehearse() {
        Rectangle2D all = Screen.getPrimary().getVisualBounds();
        double across = REHEARSAL_MARGIN * all.getWidth();
        double down = REHEARSAL_MARGIN * all.getHeight();
        window().show(new Rectangle2D(
                all.getMinX() + across, all.getMinY() + down, all.getWidth() - 2 * across, all.getHeight() - 2 * down));
    }

    private SpeakerWindow window() {
        if (window == null) {
            window = newWindow.apply(swap);
        }
        return window;
    }

    private Optional<ScreenRoles> roles() {
        return ScreenRoles.of(
                areaOf(Screen.getPrimary()),
                Screen.getScreens().stream().map(TwoScreens::areaOf).toList(),
                swapped);
    }

    private static ScreenRoles.Area areaOf(Screen screen) {
        return new ScreenRoles.Area(screen.getBounds(), screen.getVisualBounds());
    }
}
