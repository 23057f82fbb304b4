package lexstep.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Lines;
import lexstep.io.text.Numbers;

/**
 * Adjacency lists that each begin with their length, as contest sites and NetworkX's multiline format have them. They
 * are taken for such only if every length is right and every neighbour has a list of its own.
 */
public final class CountedLists {
    private static final int FEWEST_LISTS = 3;

    private CountedLists() {}

    private record Listed(String vertex, List<String> neighbours) {}

    /** Reads a row "vertex length" and then a row for each neighbour, again and again, if that is all there is. */
    public static Optional<Parsed> neighboursBelow(Table table) {
        List<Listed> lists = new ArrayList<>();
        for (Lines rows = table.rows(); rows.next(); ) {
            int length = rows.size() == 2 ? rows.whole(1) : -1;
            Listed list = new Listed(rows.field(0), new ArrayList<>());
            while (list.neighbours().size() < length && rows.next() && isNeighbourAlone(rows)) {
                list.neighbours().add(rows.field(0));
            }
            if (list.neighbours().size() != length) {
                return Optional.empty();
            }
            lists.add(list);
        }
        return asGraph(lists, 1).map(AdjacencyLists::parsed);
    }

    /** Reads rows "vertex length neighbours", if that is all there is. Under a count of them, the vertex may be left out. */
    public static Optional<Parsed> neighboursBeside(Table table) {
        boolean counted = table.first().size() == 1 && table.first().isWholeNumbers();
        Table body = counted ? table.rest() : table;
        return lengthsIn(1, body)
                .or(() -> counted ? lengthsIn(0, body).flatMap(CountedLists::numbered) : Optional.empty())
                .filter(lists -> !counted || table.first().cell(0).equals(Integer.toString(lists.size())))
                // If no list has two neighbours, the rows are more likely edges. And if the rows are consistent
                // adjacency lists as they stand, with each edge at both ends, then their second fields are neighbours
                // and not lengths.
                .flatMap(lists -> asGraph(lists, 2))
                .map(AdjacencyLists::parsed)
                .filter(any -> !AdjacencyLists.literally(body.rows()).mutual());
    }

    /**
     * Reads a count N and then N rows of neighbours without their vertices. The rows must differ in length, since they
     * could otherwise be edges, and must name each edge at both its ends.
     */
    public static Optional<Parsed> neighboursAlone(Table table) {
        int count = table.first().size() == 1 ? Numbers.whole(table.first().cell(0)) : -1;
        if (count < 0 || table.body().stream().map(Table.Row::size).distinct().count() < 2) {
            return Optional.empty();
        }
        List<Listed> lists = new ArrayList<>();
        for (Lines rows = table.rest().rows(); lists.size() <= count && rows.next(); ) {
            lists.add(new Listed("", rows.fields()));
        }
        return Optional.of(lists)
                .filter(all -> all.size() == count)
                .flatMap(CountedLists::numbered)
                .flatMap(all -> asGraph(all, 2))
                .filter(AdjacencyLists::mutual)
                .map(AdjacencyLists::parsed);
    }

    /** NetworkX writes {} after the neighbour if the edge has no data. */
    private static boolean isNeighbourAlone(Lines row) {
        return row.size() == 1 || row.from(1).equals("{}");
    }

    private static Optional<List<Listed>> lengthsIn(int column, Table table) {
        List<Listed> lists = new ArrayList<>();
        for (Lines rows = table.rows(); rows.next(); ) {
            if (rows.size() <= column || rows.whole(column) != rows.size() - column - 1) {
                return Optional.empty();
            }
            lists.add(new Listed(rows.field(0), rows.fields().subList(column + 1, rows.size())));
        }
        return Optional.of(lists);
    }

    /** Gives the lists to the vertices 0 … N − 1 or 1 … N, if only one of the two makes a graph without loops. */
    private static Optional<List<Listed>> numbered(List<Listed> lists) {
        List<List<Listed>> readings = Stream.of(0, 1)
                .map(first -> IntStream.range(0, lists.size())
                        .mapToObj(v -> new Listed(
                                Integer.toString(first + v), lists.get(v).neighbours()))
                        .toList())
                .filter(CountedLists::haveOwnLists)
                .filter(reading ->
                        reading.stream().noneMatch(list -> list.neighbours().contains(list.vertex())))
                .toList();
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** Tells whether each vertex that is named has exactly one list. */
    private static boolean haveOwnLists(List<Listed> lists) {
        Set<String> vertices = lists.stream().map(Listed::vertex).collect(Collectors.toSet());
        return vertices.size() == lists.size()
                && lists.stream().allMatch(list -> vertices.containsAll(list.neighbours()));
    }

    private static Optional<AdjacencyLists> asGraph(List<Listed> lists, int longestAtLeast) {
        if (lists.size() < FEWEST_LISTS
                || lists.stream().allMatch(list -> list.neighbours().size() < longestAtLeast)
                || !haveOwnLists(lists)) {
            return Optional.empty();
        }
        LooseDraft draft = new LooseDraft();
        for (Listed list : lists) {
            int u = draft.key(list.vertex());
            draft.declare(u);
            list.neighbours().forEach(v -> draft.edge(u, draft.key(v)));
        }
        return Optional.of(AdjacencyLists.of(draft));
    }
}
