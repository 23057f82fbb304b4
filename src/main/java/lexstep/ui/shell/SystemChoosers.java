package lexstep.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import lexstep.graph.Generators.Kind;
import lexstep.ui.shell.FileChoosers.SaveChoice;

/** The platform's own file dialogs. */
public final class SystemChoosers implements FileChoosers {
    private final Stage owner;

    public SystemChoosers(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> fileToOpen(String title, Optional<Path> folder, List<Kind> kinds) {
        FileChooser chooser = chooser(title, folder);
        if (!kinds.isEmpty()) {
            kinds.forEach(kind -> chooser.getExtensionFilters().add(filter(kind)));
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*.*"));
        }
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<SaveChoice> fileToSave(
            String title, Optional<Path> folder, String name, List<Kind> kinds, Kind chosen) {
        FileChooser chooser = chooser(title, folder);
        chooser.setInitialFileName(name);
        List<FileChooser.ExtensionFilter> filters = chooser.getExtensionFilters();
        kinds.forEach(kind -> filters.add(filter(kind)));
        chooser.setSelectedExtensionFilter(filters.get(kinds.indexOf(chosen)));
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(file -> {
            int selected = filters.indexOf(chooser.getSelectedExtensionFilter());
            return new SaveChoice(file.toPath(), selected < 0 ? chosen : kinds.get(selected));
        });
    }

    @Override
    public Optional<Path> folder(String title, Optional<Path> folder) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        folder.map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    private static FileChooser.ExtensionFilter filter(Kind kind) {
        List<String> patterns =
                kind.extensions().stream().map(extension -> "*." + extension).toList();
        return new FileChooser.ExtensionFilter(kind.title() + " (" + patterns.get(0) + ")", patterns);
    }

    private static FileChooser chooser(String title, Optional<Path> folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    @Override
    public List<Path> filesToOpen(String title, Optional<Path> folder) {
        List<File> files = chooser(title, folder).showOpenMultipleDialog(owner);
        return files == null ? List.of() : files.stream().map(File::toPath).toList();
    }
}
