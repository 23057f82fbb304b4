package lexstep.ui.model;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import lexstep.system.PrivateWindowsFolder;
import lexstep.system.SystemCodePage;

/** Finds the folder for a user's settings and unsaved work, and the cache folder for files that can be made again. */
public final class UserFolders {
    private UserFolders() {}

    /** Returns the folder that the system property {@code lexstep.home} names, or else the platform's usual one. */
    public static Path folder() {
        String chosen = System.getProperty("lexstep.home", "");
        return chosen.isBlank()
                ? usual(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv())
                : Path.of(chosen);
    }

    /**
     * Returns the folder for unpacked libraries and the class archive, which should not roam with a profile. If Java
     * could not load a library from the usual folder on Windows, it is a {@link PrivateWindowsFolder}. There is none if
     * Java cannot spell the name in this locale, or if the name cannot be part of a search path.
     */
    public static Optional<Path> cache() {
        try {
            Path cache = System.getProperty("lexstep.home", "").isBlank()
                    ? usualCache(
                            System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv())
                    : folder().resolve("cache");
            if (!SystemCodePage.canSpell(cache)) {
                return PrivateWindowsFolder.findOrMake();
            }
            return cache.toAbsolutePath().toString().contains(File.pathSeparator)
                    ? Optional.empty()
                    : Optional.of(cache);
        } catch (InvalidPathException unspellable) {
            return Optional.empty();
        }
    }

    static Path usualCache(String system, Path user, Map<String, String> environment) {
        if (system.startsWith("Mac")) {
            return user.resolve("Library/Caches/LexStep");
        }
        return system.startsWith("Windows")
                ? folderFromVariable(environment, "LOCALAPPDATA", user.resolve("AppData/Local"))
                        .resolve("LexStep")
                : folderFromVariable(environment, "XDG_CACHE_HOME", user.resolve(".cache"))
                        .resolve("lexstep");
    }

    static Path usual(String system, Path user, Map<String, String> environment) {
        if (system.startsWith("Mac")) {
            return user.resolve("Library/Application Support/LexStep");
        }
        return system.startsWith("Windows")
                ? folderFromVariable(environment, "APPDATA", user.resolve("AppData/Roaming"))
                        .resolve("LexStep")
                : folderFromVariable(environment, "XDG_CONFIG_HOME", user.resolve(".config"))
                        .resolve("lexstep");
    }

    private static Path folderFromVariable(Map<String, String> environment, String variable, Path otherwise) {
        String folder = environment.getOrDefault(variable, "");
        return folder.isBlank() ? otherwise : Path.of(folder);
    }
}
