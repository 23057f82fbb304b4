package lexstep.io.table;

import lexstep.io.text.Lines;

/**
 * What one pass over rows has found.
 *
 * @param rows how many there are
 * @param narrowest the fewest fields in a row
 * @param widest the most fields in a row
 * @param lowest the lowest number among the first two fields of a row; -1 if one of them is not a whole number
 * @param highest the highest such number
 */
public record RowStatistics(int rows, int narrowest, int widest, int lowest, int highest) {
    public static RowStatistics of(Lines lines) {
        return of(lines, Long.MAX_VALUE);
    }

    /** Moves the cursor over at most so many rows. */
    public static RowStatistics of(Lines lines, long most) {
        int rows = 0;
        int narrowest = Integer.MAX_VALUE;
        int widest = 0;
        int lowest = Integer.MAX_VALUE;
        int highest = -1;
        while (rows < most && lines.next()) {
            rows++;
            narrowest = Math.min(narrowest, lines.size());
            widest = Math.max(widest, lines.size());
            int u = lines.whole(0);
            int v = lines.size() > 1 ? lines.whole(1) : u;
            lowest = Math.min(lowest, Math.min(u, v));
            highest = Math.max(highest, Math.max(u, v));
        }
        return new RowStatistics(rows, narrowest, widest, lowest, highest);
    }

    public boolean isNumeric() {
        return lowest >= 0;
    }

    /** Tells whether every row is an edge between vertices numbered 0 … n − 1, or 1 … n. */
    public boolean fits(long n) {
        return isNumeric() && narrowest >= 2 && highest - (lowest == 0 ? 0 : 1) < n && (n > 0 || rows == 0);
    }
}
