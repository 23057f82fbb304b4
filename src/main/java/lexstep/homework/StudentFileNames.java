package lexstep.homework;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns ids into file names that stay inside the folder, and that differ from each other on Windows and macOS too,
 * where letter case does not count.
 */
public final class StudentFileNames {
    /** A file system allows 255 bytes, and a character can take four. */
    private static final int MAX_CHARACTERS = 56;

    /** Matches a character that some system forbids, or a first one that would hide the file or look like an option. */
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._@+-]|^[. +@-]|[. ]$|(?<=\\.)\\.");

    /** Windows takes these names for devices, whatever extension follows. */
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\p{N}|lpt\\p{N}) *(\\..*)?");

    private final Set<String> taken = new HashSet<>();

    /** Starts with the names that earlier students have. */
    public StudentFileNames(List<Assignment> earlier) {
        earlier.forEach(assignment -> taken.add(ignoringCase(assignment.fileName())));
    }

    /** Returns a name that nobody else has: the id itself wherever that is possible. */
    public String nameFor(String id) {
        int length = Math.min(MAX_CHARACTERS, id.codePointCount(0, id.length()));
        String safe = UNSAFE.matcher(id.substring(0, id.offsetByCodePoints(0, length)))
                .replaceAll("_");
        if (DEVICE.matcher(safe).matches()) {
            safe = "_" + safe;
        }
        if (!systemCanSpell(safe)) {
            safe = safe.replaceAll("\\P{ASCII}", "_");
        }
        String name = safe;
        for (int copy = 2; !taken.add(ignoringCase(name)); copy++) {
            name = safe + "_" + copy;
        }
        return name;
    }

    static boolean isSafe(String name) {
        return !name.isEmpty()
                && !UNSAFE.matcher(name).find()
                && !DEVICE.matcher(name).matches();
    }

    /** Under a locale such as C, Java cannot make a path that has letters outside ASCII. */
    public static boolean systemCanSpell(String name) {
        try {
            return Path.of(name).toString().equals(name);
        } catch (InvalidPathException unmappable) {
            return false;
        }
    }

    private static String ignoringCase(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    }
}
