package lexstep.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.io.text.Numbers;

/** What the cells of an adjacency matrix say: numbers, yes and no, ticks and crosses. */
public final class MatrixEntries {
    private static final Set<String> YES = words("true yes ja oui sí si sim tak да 是 wahr vrai ✓ ✔ ☑ ✅ √ ● •");
    private static final Set<String> NO =
            words("false no nein non não nie нет 否 falsch faux - – — . · ○ ☐ inf infinity ∞ na nan none null");
    private static final Set<String> CROSSES = words("x × ✗ ✘ ✕ ✖ ❌");

    private MatrixEntries() {}

    /** Returns an entry's value, which is 0 for the usual ways to say "no edge", or NaN for what is no entry. */
    public static double value(String cell) {
        String word = plain(cell);
        if (word.isEmpty() || NO.contains(word) || cell.equals("N") || cell.equals("F")) {
            return 0;
        }
        return isYes(cell) || CROSSES.contains(word) || cell.equals("Y") || cell.equals("T") ? 1 : Numbers.real(cell);
    }

    /** Returns the values of cells that form a square of entries. */
    public static Optional<List<double[]>> square(List<List<String>> cells) {
        if (cells.stream().anyMatch(row -> row.size() != cells.size())) {
            return Optional.empty();
        }
        List<double[]> rows = cells.stream()
                .map(row -> row.stream().mapToDouble(MatrixEntries::value).toArray())
                .toList();
        boolean marked = cells.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> isYes(cell) || NO.contains(plain(cell)) || Numbers.isReal(cell));
        return Optional.of(rows)
                .filter(all ->
                        marked && all.stream().flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN));
    }

    /** Tells whether a square of entries looks like an adjacency matrix. */
    public static boolean lookLikeMatrix(List<double[]> rows) {
        return MatrixShape.looksRight(rows, rows.size(), true);
    }

    /** Returns the values of this table's cells. A cross marks an edge, unless ticks do, or it stands in for zero. */
    static ToDoubleFunction<String> of(Table table) {
        Set<String> cells = table.body().stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .collect(Collectors.toSet());
        boolean zeros = cells.stream().anyMatch(cell -> value(cell) == 0);
        boolean crossIsNo = cells.stream().anyMatch(cell -> isYes(cell) || (!zeros && Numbers.isReal(cell)));
        return cell -> crossIsNo && CROSSES.contains(plain(cell)) ? 0 : value(cell);
    }

    static boolean isEntry(String cell) {
        return !Double.isNaN(value(cell));
    }

    static boolean isYes(String cell) {
        return YES.contains(plain(cell));
    }

    static boolean isYesOrNo(String cell) {
        return isYes(cell) || value(cell) == 0 || cell.equals("1") || cell.equals("Y");
    }

    static boolean areBinary(List<double[]> rows) {
        return rows.stream().flatMapToDouble(Arrays::stream).allMatch(entry -> entry == 0 || entry == 1);
    }

    /** Tells whether the top left of a matrix is symmetric, with zeros on its diagonal. */
    static boolean areUndirected(List<double[]> rows) {
        int known = Math.min(rows.size(), rows.get(0).length);
        return IntStream.range(0, known)
                .allMatch(u ->
                        rows.get(u)[u] == 0 && IntStream.range(0, u).allMatch(v -> rows.get(u)[v] == rows.get(v)[u]));
    }

    /** Returns the cell in lower case, without the invisible character that makes a tick an emoji. */
    private static String plain(String cell) {
        return cell.replace("\uFE0F", "").toLowerCase(Locale.ROOT);
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }
}
