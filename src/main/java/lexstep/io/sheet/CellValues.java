package lexstep.io.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.read.Xml;
import lexstep.io.text.Numbers;

/**
 * Turns what a workbook stores in a cell into the text that its author meant. That takes the workbook's shared strings,
 * which cells refer to by number, and its styles, since only a style tells a date from a number.
 */
final class CellValues {
    /** Excel shows 15 digits but stores 17, so that 1.1 is stored as 1.1000000000000001. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    /** A number that would need more zeros than this is written with an exponent. */
    private static final int MOST_ZEROS = 20;

    private static final Pattern DIGITS = Pattern.compile("-?[1-9]\\d*+");

    /** A character that XML cannot hold is written by its code: a carriage return is _x000D_. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final int HEXADECIMAL = 16;

    /** These are the ids of the built-in formats of dates and times, including the East Asian and Thai ones. */
    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

    /** In a number format, quoted text, a colour in brackets and an escaped character show no part of the value. */
    private static final Pattern FORMAT_LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");

    /** Excel counts a 29 February 1900 that never was, as day 60. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final int DAYS_TO_YEAR_10000 = 2_958_466;

    private final List<String> sharedStrings = new ArrayList<>();
    private final Map<String, String> formatCodesById = new HashMap<>();
    private final List<Boolean> dateByStyle = new ArrayList<>();
    private boolean countsFrom1904;

    void readSharedString(Xml xml, String element) {
        if (element.equals("si")) {
            sharedStrings.add(richText(xml));
        }
    }

    void readStyles(Xml xml, String element) {
        if (element.equals("numFmts")) {
            xml.children(format -> formatCodesById.put(xml.attribute("numFmtId"), xml.attribute("formatCode")));
        } else if (element.equals("cellXfs")) {
            xml.children(style -> dateByStyle.add(isDateFormat(xml.attribute("numFmtId"))));
        }
    }

    /** Workbooks that began on an old Macintosh count their days from 1904 instead of 1900. */
    void readCalendar(Xml xml) {
        countsFrom1904 = xml.attribute("date1904").matches("1|true");
    }

    /** Reads a string whose pieces may differ in font. The guide to pronunciation that Japanese Excel adds is left out. */
    static String richText(Xml xml) {
        StringBuilder text = new StringBuilder();
        xml.children(element -> {
            if (element.equals("t")) {
                text.append(unescaped(xml.children(none -> {})));
            } else if (element.equals("r")) {
                text.append(richText(xml));
            }
        });
        return text.toString();
    }

    static String unescaped(String stored) {
        if (!stored.contains("_x")) {
            return stored;
        }
        return ESCAPE.matcher(stored)
                .replaceAll(code ->
                        Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), HEXADECIMAL))));
    }

    /** Returns the text of a stored value, given the cell's attributes for its type and its style. */
    String text(String stored, String type, String style) {
        return switch (type) {
            case "s" -> sharedStrings.get(Integer.parseInt(stored.strip()));
            case "b" -> Boolean.toString(stored.matches("1|true"));
            case "d" -> stored.replaceFirst("(:00)?(\\.0+)?Z?$", "").replaceFirst("T00:00$", "");
            case "n", "" -> numberOrDate(stored.strip(), Numbers.whole(style));
            default -> unescaped(stored);
        };
    }

    private String numberOrDate(String stored, int style) {
        boolean styledAsDate = style >= 0 && style < dateByStyle.size() && dateByStyle.get(style);
        if (!styledAsDate && Numbers.whole(stored) >= 0) {
            return stored;
        }
        double value = Numbers.real(stored);
        if (styledAsDate && value >= 0 && value < DAYS_TO_YEAR_10000) {
            return date(value);
        }
        // Other programs store long ids with all their digits, and rounding would make two of them one.
        if (DIGITS.matcher(stored).matches() || !Double.isFinite(value)) {
            return stored;
        }
        BigDecimal rounded =
                value == Math.rint(value) ? BigDecimal.valueOf(value) : new BigDecimal(value, SHOWN_DIGITS);
        BigDecimal shown = rounded.stripTrailingZeros();
        return Math.abs(shown.scale()) < MOST_ZEROS ? shown.toPlainString() : shown.toString();
    }

    /** A date is stored as a number of days, and a time of day as a fraction of one. */
    private String date(double days) {
        LocalDate dayZero = countsFrom1904
                ? LocalDate.parse("1904-01-01")
                : LocalDate.parse(days <= FALSE_LEAP_DAY ? "1899-12-31" : "1899-12-30");
        long millis = Math.round(days * Duration.ofDays(1).toMillis());
        LocalDateTime moment = dayZero.atStartOfDay().plus(Duration.ofMillis(millis));
        return days < 1 ? moment.toLocalTime().toString() : moment.toString().replaceFirst("T00:00$", "");
    }

    private boolean isDateFormat(String id) {
        String code = formatCodesById.get(id);
        return code == null
                ? DATE_FORMAT_ID.matcher(id).matches()
                : FORMAT_LITERAL.matcher(code).replaceAll("").matches("(?i).*[dhy].*");
    }
}
