package lexstep.ui.files;

import java.util.function.Consumer;
import javafx.scene.Node;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.shell.Dialogs;
import org.jspecify.annotations.Nullable;

/** Asks whether unsaved work should be saved before something takes its place. */
public final class SaveQuestion {
    private final Dialogs dialogs;
    private @Nullable Node question;

    public SaveQuestion(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /**
     * Runs the action once the user has saved the work or let it go.
     *
     * @param save saves the work, and then runs its argument
     */
    public void ask(String warning, Consumer<Runnable> save, Runnable action) {
        // A second request, such as another click on the window's ✕, takes the place of the first.
        if (question != null) {
            dialogs.close(question);
        }
        question = Dialogs.paragraph(warning);
        dialogs.show(
                "Save your changes?",
                question,
                new ButtonAction("Save", () -> save.accept(action)),
                new ButtonAction("Don't save", action),
                Dialogs.CANCEL);
    }
}
