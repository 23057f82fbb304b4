package lexstep.io.table;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.io.table.Headings.Columns;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Numbers;

/** Finds the ends in rows without a header where they are not the first two fields: "edge 1 2", or "a knows b". */
public final class EndColumns {
    private static final Pattern TIME = Pattern.compile(
            "(?i)\\d\\d?:\\d\\d(:\\d\\d)?( ?[ap]m)?|\\d\\d? ?[ap]m|\\d{4}-\\d\\d-\\d\\d.*+|\\d\\d?[./]\\d\\d?[./]\\d{2,4}");
    private static final Pattern MEASURE = Pattern.compile(
            "(?i)(weight|age|count|score|value|cost|price|amount|size|degree|distance|length|grade|year|total)s?");

    private EndColumns() {}

    /** Returns two columns that share names, if the one that is passed over cannot well hold vertices. */
    public static Optional<Columns> of(Table table) {
        List<Row> rows = table.sample();
        if (!haveThreeColumns(rows)) {
            return Optional.empty();
        }
        Set<String> first = column(rows, 0);
        Set<String> second = column(rows, 1);
        Set<String> third = column(rows, 2);
        if (!Collections.disjoint(first, second)) {
            // A first column of row numbers gives itself away: taken for vertices, they would make loops.
            long loops =
                    rows.stream().filter(row -> row.cell(0).equals(row.cell(1))).count();
            boolean counting = IntStream.range(0, rows.size())
                    .allMatch(i -> Numbers.whole(rows.get(i).cell(0))
                            == Numbers.whole(rows.get(0).cell(0)) + i);
            return counting
                            && loops > 0
                            && !Collections.disjoint(second, third)
                            && rows.stream().noneMatch(row -> row.cell(1).equals(row.cell(2)))
                    ? Optional.of(new Columns(1, 2, false))
                    : Optional.empty();
        }
        return rows.stream().allMatch(EndColumns::startsWithEdgeName) && !Collections.disjoint(second, third)
                ? Optional.of(new Columns(1, 2, false))
                : besideWords(first, second, third);
    }

    /** Finds an edge's own name in front of its ends: PQ or P-Q before P and Q, or a name such as e1. */
    private static boolean startsWithEdgeName(Row row) {
        String name = row.cell(0);
        return name.matches(Pattern.quote(row.cell(1)) + "[\\W_]{0,4}" + Pattern.quote(row.cell(2)))
                || name.matches("(?i)e(dge)?[ _]?\\d++");
    }

    private static Optional<Columns> besideWords(Set<String> first, Set<String> second, Set<String> third) {
        boolean tagged = first.size() == 1 && areWords(first);
        // A form puts the time of each answer in front of it.
        boolean numbered = first.stream()
                        .allMatch(cell ->
                                Numbers.isReal(cell) || TIME.matcher(cell).matches())
                && areWords(second);
        if ((tagged || numbered) && !Collections.disjoint(second, third) && Collections.disjoint(first, third)) {
            return Optional.of(new Columns(1, 2, false));
        }
        boolean relation = areWords(second) && (second.size() == 1 || areWords(first));
        return relation && !Collections.disjoint(first, third) && Collections.disjoint(second, third)
                ? Optional.of(new Columns(0, 2, false))
                : Optional.empty();
    }

    /** Returns the usual columns, unless they share no name and two others do: an age may stand between two people. */
    static Columns sharingNames(List<Row> rows, Columns usual) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0);
        if (!Collections.disjoint(column(rows, usual.source()), column(rows, usual.target()))) {
            return usual;
        }
        for (int source = 0; source < width; source++) {
            for (int target = source + 1; target < width; target++) {
                Set<String> sources = column(rows, source);
                if (areWords(sources) && sources.size() > 2 && !Collections.disjoint(sources, column(rows, target))) {
                    return new Columns(source, target, false);
                }
            }
        }
        return usual;
    }

    /** Says why two columns may not be the ends of edges at all, if there is a sign of that. */
    public static Optional<String> doubt(Table table, boolean headed, Columns ends) {
        List<Row> rows = headed ? table.body() : table.sample();
        Set<String> sources = column(rows, ends.source());
        Set<String> targets = column(rows, ends.target());
        targets.remove("");
        String wayOut = " If the ends are in other columns, choose them (--columns I,J).";
        if (areIntervals(table.first(), rows, ends)) {
            return Optional.of(
                    "The times or bounds in " + columns(ends)
                            + " were read as vertices: a table of intervals is not read as their overlaps. For that, list the pairs that overlap.");
        }
        boolean headedAsMeasure = headed
                && MEASURE.matcher(table.first().cell(ends.target() - Headings.shift(table)))
                        .matches();
        boolean wordsBesideNumbers = !targets.isEmpty()
                && areWords(sources) != areWords(targets)
                && (targets.stream().allMatch(Numbers::isReal)
                        || sources.stream().allMatch(Numbers::isReal));
        boolean fractions = targets.stream().map(Numbers::real).anyMatch(number -> number % 1 > 0)
                && targets.stream().noneMatch(sources::contains);
        if (headedAsMeasure || wordsBesideNumbers || fractions) {
            int numbers = headedAsMeasure || fractions || areWords(sources) ? ends.target() : ends.source();
            return Optional.of("The numbers in column " + (numbers + 1)
                    + " were read as vertices, but they may be weights, ages or other values." + wayOut);
        }
        return Optional.empty();
    }

    /** Tells whether the rows look like intervals: two times, or a name in front of a lower and a higher number. */
    private static boolean areIntervals(Row header, List<Row> rows, Columns ends) {
        return !rows.isEmpty()
                && !header.text().matches("(?i).*(source|node|vertex).*")
                && rows.stream().allMatch(row -> {
                    String from = row.cell(ends.source());
                    String to = row.cell(ends.target());
                    boolean named = ends.source() > 0 && row.cell(0).matches("\\p{L}.*");
                    return (TIME.matcher(from).matches() && TIME.matcher(to).matches())
                            || (named && Numbers.real(from) <= Numbers.real(to));
                })
                && column(rows, 0).size() > Math.min(1, rows.size() - 1);
    }

    /** Returns a phrase for a message, such as "columns 1 and 3". */
    public static String columns(Columns ends) {
        return "columns " + (ends.source() + 1) + " and " + (ends.target() + 1);
    }

    private static boolean haveThreeColumns(List<Row> rows) {
        return rows.size() > 1
                && rows.stream()
                        .allMatch(row ->
                                row.size() > 2 && row.size() == rows.get(0).size());
    }

    private static Set<String> column(List<Row> rows, int index) {
        return rows.stream().map(row -> row.cell(index)).collect(Collectors.toCollection(HashSet::new));
    }

    private static boolean areWords(Set<String> cells) {
        return cells.stream().noneMatch(cell -> cell.isEmpty() || Numbers.isReal(cell));
    }
}
