package lexstep.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes measurements with only as many digits as are meaningful. */
final class SignificantDigits {
    private SignificantDigits() {}

    /** Returns two significant digits, or from 100 on the whole number with its thousands marked. */
    static String rounded(double value) {
        return value >= 99.5 ? whole(Math.round(value)) : significant(value, 2).toPlainString();
    }

    static String whole(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    static BigDecimal significant(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }
}
