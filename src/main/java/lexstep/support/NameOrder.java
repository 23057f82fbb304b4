package lexstep.support;

import java.util.Comparator;

/** Compares names as people do: 2 before 10, and v2 before v10. */
public final class NameOrder {
    /** Compares runs of digits by their value and letters without regard to case. Only equal names are tied. */
    public static final Comparator<String> NATURAL =
            ((Comparator<String>) NameOrder::compare).thenComparing(Comparator.naturalOrder());

    private NameOrder() {}

    private static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int order;
            if (isDigit(a, i) && isDigit(b, j)) {
                i = skipZeros(a, i);
                j = skipZeros(b, j);
                order = Integer.compare(digitsFrom(a, i), digitsFrom(b, j));
                while (order == 0 && isDigit(a, i)) {
                    order = Character.compare(a.charAt(i++), b.charAt(j++));
                }
            } else {
                order = Character.compare(Character.toLowerCase(a.charAt(i++)), Character.toLowerCase(b.charAt(j++)));
            }
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.length() - i, b.length() - j);
    }

    private static int skipZeros(String name, int from) {
        int at = from;
        while (name.charAt(at) == '0' && isDigit(name, at + 1)) {
            at++;
        }
        return at;
    }

    private static int digitsFrom(String name, int from) {
        int at = from;
        while (isDigit(name, at)) {
            at++;
        }
        return at - from;
    }

    private static boolean isDigit(String name, int at) {
        return at < name.length() && name.charAt(at) >= '0' && name.charAt(at) <= '9';
    }
}
