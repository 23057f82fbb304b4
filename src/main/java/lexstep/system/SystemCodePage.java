package lexstep.system;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The character set in which Java receives its arguments and names a native library to the system. On Windows it is an
 * old code page, such as the Western one, which has no Ł. Java's own files work with any letter, but an argument or the
 * path of a library loses the letters that the code page lacks.
 */
public final class SystemCodePage {
    private SystemCodePage() {}

    /** Tells whether the text survives as an argument of another Java. */
    public static boolean canSpell(String text) {
        return codePage().newEncoder().canEncode(text);
    }

    /** Tells whether a library in this folder can be loaded. Java first spells out short names such as UKASZ~1. */
    public static boolean canSpell(Path folder) {
        try {
            return canSpell(folder.toFile().getCanonicalPath());
        } catch (IOException unspellable) {
            return false;
        }
    }

    /**
     * Gives back the letters that the user's home folder has lost at the start of an argument, as when a file there is
     * opened by a double click. Other lost letters cannot be known.
     */
    public static String[] restoreHomeFolder(String... args) {
        String home = System.getProperty("user.home");
        if (File.separatorChar != '\\' || canSpell(home)) {
            return args;
        }
        String[] restored = args.clone();
        for (int index = 0; index < args.length; index++) {
            restored[index] = withHomeFolder(args[index], home, codePage(), name -> new File(name).exists())
                    .orElse(args[index]);
        }
        return restored;
    }

    /**
     * Windows turns each letter that the code page lacks into one other character: a similar letter, or a question mark.
     * If a folder of that changed name exists, such as the home of a Lukasz beside that of Łukasz, it is left alone.
     */
    static Optional<String> withHomeFolder(String argument, String home, Charset codePage, Predicate<String> exists) {
        int length = home.length();
        if (argument.length() <= length || "\\/".indexOf(argument.charAt(length)) < 0) {
            return Optional.empty();
        }
        for (int index = 0; index < length; index++) {
            boolean wasLost = !codePage.newEncoder().canEncode(home.charAt(index));
            if (!wasLost && !argument.replace('/', '\\').regionMatches(true, index, home, index, 1)) {
                return Optional.empty();
            }
        }
        return exists.test(argument.substring(0, length))
                ? Optional.empty()
                : Optional.of(home + argument.substring(length));
    }

    private static Charset codePage() {
        try {
            return Charset.forName(System.getProperty("sun.jnu.encoding"));
        } catch (IllegalArgumentException unknown) {
            return Charset.defaultCharset();
        }
    }
}
