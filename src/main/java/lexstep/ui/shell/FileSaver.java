package lexstep.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Jobs;
import lexstep.ui.model.TrackedFile;
import lexstep.ui.model.TrackedFile.Contents;

/**
 * Saves the user's work off the UI thread. If another window or program has changed the file since this window read or
 * wrote it, the user is asked first, and can keep both versions.
 */
public final class FileSaver {
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final String extension;

    /** Saves one kind of file, whose names end in the extension, such as {@code .lexstep.json}. */
    public FileSaver(Workbench workbench, String extension) {
        this.jobs = workbench.models().jobs();
        this.dialogs = workbench.dialogs();
        this.extension = extension;
    }

    /** Returns where Save as writes. Choosing the open file again keeps the guard against changes made by others. */
    public static TrackedFile target(Path chosen, Optional<TrackedFile> open) {
        Path wanted = chosen.toAbsolutePath().normalize();
        return open.filter(file -> file.path().toAbsolutePath().normalize().equals(wanted))
                .orElseGet(() -> TrackedFile.chosenForSaving(chosen));
    }

    /**
     * Saves the contents, and then hands {@code saved} the file that holds them, on the UI thread. That is another file
     * if the user chose to keep both. It is not called if the user cancels or the file cannot be written.
     */
    public void save(TrackedFile file, Contents contents, Consumer<TrackedFile> saved) {
        jobs.run("Saving", () -> file.saveIfUnchanged(contents), written -> {
            if (written) {
                saved.accept(file);
            } else {
                askWhichToKeep(file, contents, saved);
            }
        });
    }

    private void askWhichToKeep(TrackedFile file, Contents contents, Consumer<TrackedFile> saved) {
        dialogs.ask(
                "This file has changed",
                "Another window or program has changed “" + file.path().getFileName()
                        + "” since you opened or last saved it. “Keep both” leaves that file alone, and saves your"
                        + " version beside it as “"
                        + file.unusedNameBeside(extension).getFileName()
                        + "”. “Replace it” loses the other changes.",
                new ButtonAction(
                        "Keep both",
                        () -> overwrite(
                                TrackedFile.chosenForSaving(file.unusedNameBeside(extension)), contents, saved)),
                new ButtonAction("Replace it", () -> overwrite(file, contents, saved)),
                Dialogs.CANCEL);
    }

    private void overwrite(TrackedFile file, Contents contents, Consumer<TrackedFile> saved) {
        jobs.run(
                "Saving",
                () -> {
                    file.overwrite(contents);
                    return file;
                },
                saved);
    }
}
