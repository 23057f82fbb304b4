package lexstep.io.text;

import java.text.Normalizer;
import java.util.Locale;

/** Finds the names that a person would take for the same. */
public final class Spelling {
    private Spelling() {}

    /** Returns a name in lower case, in one Unicode form, and without a final full stop. */
    public static String plain(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    /** Returns a name without the stars, underscores or curly quotation marks around it. */
    public static String withoutEmphasis(String name) {
        boolean marked = !name.isEmpty() && !Character.isLetterOrDigit(name.charAt(0));
        return marked ? name.replaceFirst("^(?:([*_]{1,3}+)(.+)\\1|[“„‘](.+)[”“’])$", "$2$3") : name;
    }

    /** Returns a name in Unicode's composed form, NFC, in which ë is one character however it was typed. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Returns the whole number that a spreadsheet or NumPy has written as 2.0 or 2.000e+00, or else -1. */
    public static int wholeInDisguise(String name) {
        double value = name.matches("(0|[1-9]\\d*+)(\\.\\d*+([eE]\\+?\\d++)?|,00?)") ? Numbers.real(name) : -1;
        return value == (int) value && value < 1e9 ? (int) value : -1;
    }
}
