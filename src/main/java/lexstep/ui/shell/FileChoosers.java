package lexstep.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The file dialogs, which report exactly what the user chose. This is an interface so that tests can answer in the
 * user's place.
 */
public interface FileChoosers {
    /** A kind of file: its name, and its extensions without the first dot. */
    record Kind(String title, List<String> extensions) {}

    /** The answer of a save dialog: the file name as it was typed, and the kind of file whose filter was selected. */
    record SaveChoice(Path file, Kind kind) {}

    /** Asks for a file. Any may be chosen, but those of the given kinds are shown first. */
    Optional<Path> fileToOpen(String title, Optional<Path> folder, List<Kind> kinds);

    /** Asks for one or more files of any kind. The list is empty if the user cancels. */
    default List<Path> filesToOpen(String title, Optional<Path> folder) {
        return fileToOpen(title, folder, List.of()).stream().toList();
    }

    /**
     * Asks for a name to save under. If a file with exactly the returned name exists, the user has agreed to replace
     * it.
     */
    Optional<SaveChoice> fileToSave(String title, Optional<Path> folder, String name, List<Kind> kinds, Kind chosen);

    Optional<Path> folder(String title, Optional<Path> folder);
}
