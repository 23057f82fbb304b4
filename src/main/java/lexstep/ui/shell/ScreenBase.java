package lexstep.ui.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.Region;
import javafx.util.Subscription;
import lexstep.figure.AvailableSpace;
import lexstep.ui.model.LessonVersion;
import lexstep.ui.model.Settings;

/** The base class of screens. It keeps their list of commands, and removes their listeners when the screen is left. */
public abstract class ScreenBase implements Screen {
    private static final int MIN_SIDE_PIXELS = 100;

    protected final Workbench workbench;
    private final List<Command> commands = new ArrayList<>();
    private Subscription listening = Subscription.EMPTY;

    protected ScreenBase(Workbench workbench) {
        this.workbench = workbench;
    }

    @Override
    public final List<Command> commands() {
        return List.copyOf(commands);
    }

    @Override
    public final void closed() {
        listening.unsubscribe();
        release();
    }

    /** Stops the screen's work and frees what it holds. */
    protected abstract void release();

    /** Adds a command that has keys but no button. */
    protected final void offer(Command command) {
        commands.add(command);
    }

    protected final void offer(ButtonBase button, Command command) {
        Controls.connect(button, command);
        offer(command);
    }

    /** Makes the button leave the screen, as Escape also does. */
    protected final void leaveBy(ButtonBase button) {
        Controls.connect(button, new Command("Back to the run", workbench::leaveScreen).keys("Esc"));
    }

    /** Makes the screen close when another graph or run replaces the one that it shows, for instance after Undo. */
    protected final void leaveWhenTheRunChanges() {
        onChange(workbench.models().document().lessonVersion().map(LessonVersion::run), workbench::leaveScreen);
    }

    /** Runs the action after each change of the value, until the screen is left. */
    protected final void onChange(ObservableValue<?> value, Runnable action) {
        listening = listening.and(value.subscribe((before, now) -> action.run()));
    }

    /**
     * Runs the action whenever the {@linkplain #spaceIn space} in the pane changes: its size, the theme or the text
     * size.
     */
    protected final void onResize(Region pane, Runnable action) {
        Settings settings = workbench.models().settings();
        onChange(pane.layoutBoundsProperty(), action);
        onChange(settings.theme(), action);
        onChange(settings.textScale(), action);
        onChange(settings.labels(), action);
    }

    /**
     * Returns the space that a figure in the pane must fit into. A pane that has not been laid out yet counts as a
     * small one.
     */
    protected final AvailableSpace spaceIn(Region pane) {
        Settings settings = workbench.models().settings();
        return new AvailableSpace(
                (int) Math.max(MIN_SIDE_PIXELS, pane.getWidth()),
                (int) Math.max(MIN_SIDE_PIXELS, pane.getHeight()),
                settings.theme().get(),
                settings.textScale().get());
    }
}
