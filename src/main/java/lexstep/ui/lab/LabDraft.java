package lexstep.ui.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import lexstep.lab.SourceFiles;
import lexstep.ui.model.Notices;
import lexstep.ui.model.SharedViewModels;

/** The copy of the editor's text in the home folder, which brings it back after a crash or on another day. */
final class LabDraft {
    private final Path file;
    private final Notices notices;
    private String written = "";
    private boolean warned;

    LabDraft(SharedViewModels models) {
        file = models.home().resolve("kernel-lab" + SourceFiles.EXTENSION);
        notices = models.notices();
    }

    Optional<String> read() {
        try {
            written = Files.exists(file) ? SourceFiles.read(file) : "";
        } catch (IOException unreadable) {
            notices.error("The lab's last source is lost: " + unreadable.getMessage() + ".");
        }
        return Optional.of(written).filter(text -> !text.isBlank());
    }

    void keep(String source) {
        try {
            if (!source.equals(written)) {
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                SourceFiles.write(source, file);
                written = source;
            }
        } catch (IOException unwritable) {
            if (!warned) {
                notices.showLasting(
                        Notices.Topic.SESSION,
                        "No copy of the source can be kept in " + file.getParent() + ", so save often.");
            }
            warned = true;
        }
    }
}
