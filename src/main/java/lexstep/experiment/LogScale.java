package lexstep.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis from one power of ten to another, laid between two coordinates. */
record LogScale(int lowest, int highest, double from, double to) {
    /** Returns the shortest axis that holds the values, which must be positive, and spans at least one power of ten. */
    static LogScale covering(DoubleStream values, double from, double to) {
        DoubleSummaryStatistics range = values.map(Math::log10).summaryStatistics();
        int lowest = range.getCount() == 0 ? 0 : (int) Math.floor(range.getMin());
        return new LogScale(lowest, Math.max(lowest + 1, (int) Math.ceil(range.getMax())), from, to);
    }

    double at(double value) {
        return from + (to - from) * (Math.log10(value) - lowest) / (highest - lowest);
    }

    /** Returns the powers of ten to mark. Some are skipped if they would be closer together than the gap. */
    double[] ticks(double gap) {
        int stride = (int) Math.ceil(gap * (highest - lowest) / Math.abs(to - from));
        return IntStream.rangeClosed(lowest, highest)
                .filter(power -> power % stride == 0)
                .mapToDouble(power -> Math.pow(10, power))
                .toArray();
    }

    static String label(double tick) {
        return tick >= 1
                ? SignificantDigits.whole(Math.round(tick))
                : SignificantDigits.significant(tick, 1).toPlainString();
    }
}
