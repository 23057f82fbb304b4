package lexstep.ui.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexstep.system.NativeLibraryFiles;

/**
 * Gives the jar LexStep's name and icon in the Dock of macOS. The Dock names a program that is not an app after the file
 * that was started, and JavaFX does not read {@code -Xdock:name}. So Java is started through a link named LexStep.
 */
final class MacDock {
    private MacDock() {}

    /** Returns the start of a command line, with the link and the icon in the folder. Failing that, it is plain Java. */
    static List<String> javaNamedLexStep(Path java, Path folder) {
        Path link = folder.resolve("LexStep");
        Path icon = folder.resolve("icon.png");
        try {
            if (!Files.exists(link)) {
                Files.createSymbolicLink(link, java);
            }
            NativeLibraryFiles.ensure("/lexstep/ui/icon.png", icon);
            return List.of(link.toString(), "-Xdock:name=LexStep", "-Xdock:icon=" + icon);
        } catch (IOException unwritable) {
            return List.of(java.toString());
        }
    }
}
