package lexstep.ui.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lexstep.system.NativeLibraryFiles;
import lexstep.system.SystemCodePage;

/**
 * Gives JavaFX its native libraries. JavaFX looks for them at the jar's root, which is where the ones for Windows are.
 * The ones for Linux and macOS have the same names on both kinds of processor, so the jar keeps them in a folder for
 * each platform, and this class unpacks the right folder.
 */
public final class JavaFxLibraries {
    /** This system property tells JavaFX where to unpack the libraries that it finds by itself. */
    private static final String JAVAFX_CACHE = "javafx.cachedir";

    /** These are the libraries of all platforms. The jar holds for each platform only those that it needs. */
    private static final List<String> NAMES = List.of(
            "glass",
            "glassgtk3",
            "prism_common",
            "prism_es2",
            "prism_sw",
            "decora_sse",
            "javafx_iio",
            "javafx_font",
            "javafx_font_freetype",
            "javafx_font_pango");

    private JavaFxLibraries() {}

    /**
     * Unpacks this system's libraries, if need be, into the cache or else the temporary folder.
     *
     * @throws UnsupportedOperationException with the reason, if the window cannot open
     */
    public static void provide(Optional<Path> cache) {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        String platform = platform(system, processor)
                .orElseThrow(() -> new UnsupportedOperationException("LexStep has no JavaFX for " + system + " on "
                        + processor + ", only for Windows on x86-64, and for Linux and macOS on x86-64 and ARM64"));
        if (platform.equals("win")) {
            avoidUnspellableHome(cache);
        }
        boolean javaFxUnpacksItself = has("/" + System.mapLibraryName("glass"));
        if (javaFxUnpacksItself) {
            return;
        }
        Path folder;
        try {
            folder = cache.isPresent() ? unpack(platform, cache.get()) : unpackInTemporaryFolder(platform);
        } catch (IOException unwritable) {
            folder = unpackInTemporaryFolder(platform);
        }
        // Java reads this property only when it starts, but JavaFX reads it again for each library.
        System.setProperty("java.library.path", folder + File.pathSeparator + System.getProperty("java.library.path"));
    }

    /** JavaFX unpacks into the home folder, from which Java cannot load a library if it cannot spell the name. */
    private static void avoidUnspellableHome(Optional<Path> cache) {
        String home = System.getProperty("user.home");
        if (System.getProperty(JAVAFX_CACHE) != null || SystemCodePage.canSpell(Path.of(home))) {
            return;
        }
        Path folder = cache.orElseThrow(
                () -> new UnsupportedOperationException(
                        "Java cannot load libraries from " + home
                                + " on this code page; name a folder of yours with plain letters, as in java -Dlexstep.home=D:\\LexStep"));
        System.setProperty(
                JAVAFX_CACHE, folder.resolve("javafx-win").toAbsolutePath().toString());
    }

    /** Returns the classifier under which JavaFX is published for a system. */
    static Optional<String> platform(String system, String processor) {
        boolean x64 = processor.equals("amd64") || processor.equals("x86_64");
        boolean arm = processor.equals("aarch64");
        if (system.startsWith("Windows") && x64) {
            return Optional.of("win");
        }
        if ((system.equals("Linux") || system.startsWith("Mac")) && (x64 || arm)) {
            return Optional.of((system.equals("Linux") ? "linux" : "mac") + (arm ? "-aarch64" : ""));
        }
        return Optional.empty();
    }

    private static Path unpackInTemporaryFolder(String platform) {
        try {
            Path own = Files.createTempDirectory("lexstep");
            Path folder = unpack(platform, own);
            // Java deletes these in reverse order, so the folders are named before their files.
            own.toFile().deleteOnExit();
            folder.toFile().deleteOnExit();
            NAMES.forEach(
                    name -> folder.resolve(System.mapLibraryName(name)).toFile().deleteOnExit());
            return folder;
        } catch (IOException unwritable) {
            throw new UnsupportedOperationException("JavaFX cannot be unpacked: " + unwritable, unwritable);
        }
    }

    private static Path unpack(String platform, Path parent) throws IOException {
        Path folder = parent.resolve("javafx-" + platform).toAbsolutePath();
        for (String name : NAMES) {
            String file = System.mapLibraryName(name);
            String resource = "/natives/" + platform + "/" + file;
            if (has(resource)) {
                NativeLibraryFiles.ensure(resource, folder.resolve(file));
            }
        }
        return folder;
    }

    private static boolean has(String resource) {
        return JavaFxLibraries.class.getResource(resource) != null;
    }
}
