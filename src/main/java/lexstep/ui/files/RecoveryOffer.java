package lexstep.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.application.Platform;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.SharedViewModels;

/** The notices of a {@link Recovery}: the offer of work that a crash left behind, and the warning that no copy is kept. */
public final class RecoveryOffer {
    private final SharedViewModels models;
    private boolean warned;

    public RecoveryOffer(SharedViewModels models) {
        this.models = models;
    }

    /** Offers the first copy that a crash left behind, and the next one if the user discards it. */
    public void offer(Recovery<?> recovery, String sentence, Consumer<Path> restore) {
        models.jobs().run("Looking for unsaved work", recovery::orphans, orphans -> {
            if (!orphans.isEmpty()) {
                Path copy = orphans.get(0);
                Runnable discard = () -> models.jobs()
                        .run(
                                "Discarding",
                                () -> Files.deleteIfExists(copy),
                                done -> offer(recovery, sentence, restore));
                models.notices()
                        .showLasting(
                                Topic.SESSION,
                                sentence,
                                new ButtonAction("Restore it", () -> restore.accept(copy)),
                                new ButtonAction("Discard it", discard));
            }
        });
    }

    /** Says once that no copy of unsaved work can be written. Any thread may call it. */
    public void warnThatNoCopyIsKept() {
        Platform.runLater(() -> {
            if (!warned) {
                warned = true;
                models.notices()
                        .showLasting(
                                Topic.SESSION,
                                "No copy of unsaved work can be kept in " + models.home() + ", so save often.");
            }
        });
    }
}
