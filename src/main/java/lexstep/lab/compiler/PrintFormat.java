package lexstep.lab.compiler;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The format of a {@code printf}. It can print whole numbers, characters and the strings that stand in the source. */
public final class PrintFormat {
    /** Widths have at most two digits, so that no call can print much. */
    private static final Pattern CONVERSION = Pattern.compile(
            "%(?<flags>[-+ #0]*+)(?<width>\\d{0,2})(?:\\.(?<precision>\\d{1,2}))?(?<size>hh|h|ll|l|z|t|j)?(?<kind>.?)",
            Pattern.DOTALL);

    /** What stands before the digits of a number. */
    private static final String SIGN = "^([-+]|0x|)";

    private static final String KINDS = "diuxXocsp";

    private PrintFormat() {}

    /** Returns how many values a format prints, and refuses a conversion that the lab cannot print. */
    static int valuesIn(String format, Token place) {
        int count = 0;
        Matcher conversion = CONVERSION.matcher(format);
        while (conversion.find()) {
            String kind = conversion.group("kind");
            if (!kind.equals("%") && (kind.isEmpty() || !KINDS.contains(kind))) {
                throw place.error(
                        "The lab's printf has no " + conversion.group().strip()
                                + ". It prints whole numbers with %d, %u and %x, and text with %c and %s.");
            }
            count += kind.equals("%") ? 0 : 1;
        }
        return count;
    }

    /**
     * Returns what a call prints.
     *
     * @param values empty for a cell that nobody has written, which is printed as a question mark
     * @param strings the strings that {@code %s} can print; the value 1 stands for the first
     */
    public static String apply(String format, List<OptionalLong> values, List<String> strings) {
        Iterator<OptionalLong> next = values.iterator();
        Matcher conversion = CONVERSION.matcher(format);
        StringBuilder printed = new StringBuilder();
        while (conversion.find()) {
            String text = "%";
            if (!conversion.group("kind").equals("%")) {
                OptionalLong value = next.next();
                text = padded(
                        conversion,
                        value.isPresent()
                                ? toPrecision(conversion, converted(conversion, value.getAsLong(), strings))
                                : "?");
            }
            conversion.appendReplacement(printed, Matcher.quoteReplacement(text));
        }
        return conversion.appendTail(printed).toString();
    }

    private static String converted(Matcher conversion, long value, List<String> strings) {
        String size = Objects.requireNonNullElse(conversion.group("size"), "h");
        boolean wide = !size.startsWith("h");
        long signed = wide ? value : (int) value;
        long unsigned = wide ? value : NumberType.UNSIGNED.wrap(value);
        String flags = conversion.group("flags");
        String hexPrefix = flags.contains("#") && unsigned != 0 ? "0x" : "";
        return switch (conversion.group("kind")) {
            case "d", "i" -> (flags.contains("+") && signed >= 0 ? "+" : "") + signed;
            case "u" -> Long.toUnsignedString(unsigned);
            case "x" -> hexPrefix + Long.toHexString(unsigned);
            case "X" -> (hexPrefix + Long.toHexString(unsigned)).toUpperCase(Locale.ROOT);
            case "o" -> Long.toOctalString(unsigned);
            case "c" -> Character.toString((int) NumberType.UNSIGNED_CHAR.wrap(value));
            case "s" -> value >= 1 && value <= strings.size() ? strings.get((int) value - 1) : "?";
            default -> "0x" + Long.toHexString(value);
        };
    }

    /** A precision is the most characters of a string, and the fewest digits of a number. */
    private static String toPrecision(Matcher conversion, String text) {
        String written = conversion.group("precision");
        if (written == null) {
            return text;
        }
        int precision = Integer.parseInt(written);
        if (conversion.group("kind").equals("s")) {
            return text.substring(0, Math.min(precision, text.length()));
        }
        return withZeros(text, precision - text.replaceFirst(SIGN, "").length());
    }

    private static String withZeros(String number, int count) {
        String digits = number.replaceFirst(SIGN, "");
        return number.substring(0, number.length() - digits.length()) + "0".repeat(Math.max(0, count)) + digits;
    }

    private static String padded(Matcher conversion, String text) {
        String width = conversion.group("width");
        int missing = Math.max(0, (width.isEmpty() ? 0 : Integer.parseInt(width)) - text.length());
        String flags = conversion.group("flags");
        if (flags.contains("-")) {
            return text + " ".repeat(missing);
        }
        return flags.contains("0") ? withZeros(text, missing) : " ".repeat(missing) + text;
    }
}
