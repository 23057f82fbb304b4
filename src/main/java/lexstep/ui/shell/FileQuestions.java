package lexstep.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import lexstep.ui.shell.FileChoosers.Kind;
import lexstep.ui.shell.FileChoosers.SaveChoice;

/**
 * Asks the user for files and folders. Each dialog starts in the folder of the last answer, and a name to save under
 * gets the extension of its kind of file.
 */
public final class FileQuestions {
    private final FileChoosers choosers;
    private final ObjectProperty<Optional<Path>> lastFolder;
    private final Supplier<Optional<Path>> firstFolder;

    FileQuestions(
            FileChoosers choosers, ObjectProperty<Optional<Path>> lastFolder, Supplier<Optional<Path>> firstFolder) {
        this.choosers = choosers;
        this.lastFolder = lastFolder;
        this.firstFolder = firstFolder;
    }

    /** Returns a file to read, unless the user cancels. */
    public Optional<Path> fileToOpen(String title, Kind... kinds) {
        Optional<Path> file = choosers.fileToOpen(title, startFolder(), List.of(kinds));
        file.map(Path::getParent).ifPresent(this::remember);
        return file;
    }

    /** Returns the files to read: none, if the user cancels. */
    public List<Path> filesToOpen(String title) {
        List<Path> files = choosers.filesToOpen(title, startFolder());
        files.stream().findFirst().map(Path::getParent).ifPresent(this::remember);
        return files;
    }

    /**
     * Asks for a file to write. The path ends in an extension of one of the kinds, and if the file exists, the user has
     * agreed to replace it.
     */
    public Optional<Path> fileToSave(String title, String suggestedName, List<Kind> kinds) {
        String name = suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
        // GTK keeps the suggested name's last extension whatever is typed or chosen, and would then ask about replacing
        // the wrong file. So no extension is suggested if it may change.
        boolean endingMayChange =
                kinds.size() > 1 || kinds.get(0).extensions().get(0).contains(".");
        Optional<SaveChoice> answer = choosers.fileToSave(
                title, startFolder(), endingMayChange ? stem(name, kinds) : name, kinds, kinds.get(0));
        while (answer.isPresent()) {
            Path typed = answer.get().file();
            Optional.ofNullable(typed.getParent()).ifPresent(this::remember);
            Kind kind = intendedKind(answer.get(), kinds);
            String fullName = withExtension(typed.getFileName().toString(), kind, kinds);
            if (typed.resolveSibling(fullName).equals(typed) || !Files.exists(typed.resolveSibling(fullName))) {
                return Optional.of(typed.resolveSibling(fullName));
            }
            answer = choosers.fileToSave(
                    fullName + " exists: save again to replace it", startFolder(), fullName, kinds, kind);
        }
        return Optional.empty();
    }

    /** Returns a folder to write into, unless the user cancels. */
    public Optional<Path> folder(String title) {
        Optional<Path> folder = choosers.folder(title, startFolder());
        folder.ifPresent(this::remember);
        return folder;
    }

    /**
     * Returns the kind of file that the user meant. Normally that is the selected filter. If the user left the first
     * filter selected but typed another kind's extension, such as ".dot", the extension decides. ".json" under a
     * lesson's filter does not count as typed, because dialogs add it by themselves.
     */
    private static Kind intendedKind(SaveChoice saveChoice, List<Kind> kinds) {
        String name = saveChoice.file().getFileName().toString();
        if (!saveChoice.kind().equals(kinds.get(0))
                || ending(name, extensionParts(saveChoice.kind())).isPresent()) {
            return saveChoice.kind();
        }
        return kinds.stream()
                .filter(kind -> ending(name, kind.extensions().stream()).isPresent())
                .findFirst()
                .orElse(saveChoice.kind());
    }

    private static String withExtension(String name, Kind kind, List<Kind> kinds) {
        return stem(name, kinds) + "."
                + ending(name, kind.extensions().stream())
                        .orElse(kind.extensions().get(0));
    }

    /** Removes every extension that belongs to one of the kinds, even if a dialog has appended several. */
    private static String stem(String name, List<Kind> kinds) {
        return ending(name, kinds.stream().flatMap(FileQuestions::extensionParts))
                .map(end -> stem(name.substring(0, name.length() - end.length() - 1), kinds))
                .orElse(name);
    }

    /** Returns the name's extension as it is spelt there, if it is one of these. */
    private static Optional<String> ending(String name, Stream<String> extensions) {
        return extensions
                .filter(end -> name.toLowerCase(Locale.ROOT).endsWith("." + end))
                .findFirst()
                .map(end -> name.substring(name.length() - end.length()));
    }

    private static Stream<String> extensionParts(Kind kind) {
        return kind.extensions().stream().flatMap(Pattern.compile("\\.")::splitAsStream);
    }

    private Optional<Path> startFolder() {
        return lastFolder.get().filter(Files::isDirectory).or(firstFolder).filter(Files::isDirectory);
    }

    private void remember(Path folder) {
        lastFolder.set(Optional.of(folder));
    }
}
