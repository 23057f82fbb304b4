package lexstep.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.LooseDraft.Setting;
import lexstep.io.read.Parsed;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;

/**
 * Rows that each give a vertex and then its neighbours.
 *
 * @param parsed the graph
 * @param mutual whether each edge is listed at both its ends, which leaves no doubt that these are adjacency lists
 */
public record AdjacencyLists(Parsed parsed, boolean mutual) {
    /** Reads the rows, taking each field for a name. */
    public static AdjacencyLists literally(Lines rows) {
        return read(rows, new LooseDraft(), 1);
    }

    /** Reads the rows, and refuses those that read as prose or code. */
    public static AdjacencyLists read(Table table) {
        List<Row> rows = table.sample();
        Set<String> heads = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        boolean unrelated = sharesFewNames(rows, heads);
        boolean allHaveLists = rows.stream().allMatch(row -> heads.containsAll(row.cells()));
        boolean sentences = !allHaveLists
                && 2 * rows.stream().filter(AdjacencyLists::isSentence).count() > rows.size();
        for (Row row : rows) {
            boolean prose = table.isSpaced()
                    ? NameCheck.endsSentence(row.text())
                            || (sentences && isSentence(row))
                            || (unrelated && row.size() > 2)
                    : unrelated && NameCheck.lowerCaseWords(row.text()) > row.size();
            if (prose) {
                throw Malformed.leftOver(row.line(), row.text());
            }
        }
        LooseDraft draft = LooseDraft.wary(table.isSpaced() ? Setting.SPACED : Setting.PUNCTUATED);
        return read(table.rows(), draft, hasRelation(table) ? 2 : 1);
    }

    /**
     * Tells whether few names occur more than once. That is a sign of prose, because in adjacency lists most names
     * are repeated.
     */
    private static boolean sharesFewNames(List<Row> rows, Set<String> heads) {
        Map<String, Long> mentions = rows.stream()
                .flatMap(row -> row.cells().stream().skip(1).distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        long known = mentions.keySet().stream()
                .filter(name -> heads.contains(name) || !NameCheck.isWord(name) || mentions.getOrDefault(name, 0L) > 1)
                .count();
        long named = heads.stream().filter(mentions::containsKey).count();
        return rows.size() < Table.SAMPLE_ROWS && 2 * named < heads.size() && 2 * known < mentions.size();
    }

    /** Finds "a is next to b" and "a connects to b". */
    private static boolean isSentence(Row row) {
        return NameCheck.lowerCaseWords(row.text()) > 1
                && (NameCheck.isSentence(row.text()) || row.cell(2).matches("to|with|of|by"));
    }

    /** Finds Cytoscape's "a pp b c", whose second field is a word for the relation and never a vertex. */
    public static boolean hasRelation(Table table) {
        List<Row> rows = table.sample().stream().filter(row -> row.size() > 1).toList();
        Set<String> seconds = rows.stream().map(row -> row.cell(1)).collect(Collectors.toSet());
        return rows.size() > 1
                && 2 * seconds.size() <= rows.size()
                && seconds.stream().allMatch(word -> NameCheck.Look.of(word) == NameCheck.Look.LOWER_CASE)
                && rows.stream().allMatch(row -> row.size() > 2)
                && table.sample().stream()
                        .noneMatch(row -> seconds.contains(row.cell(0))
                                || row.cells().stream().skip(2).anyMatch(seconds::contains));
    }

    private static AdjacencyLists read(Lines rows, LooseDraft draft, int firstNeighbour) {
        while (rows.next()) {
            int u = head(rows, 0, draft);
            for (int field = firstNeighbour; field < rows.size(); field++) {
                if (!rows.isEmpty(field)) {
                    draft.edge(u, draft.key(rows, field));
                }
            }
        }
        return of(draft);
    }

    /** Declares the vertex whose neighbours a row lists. */
    static int head(Lines rows, int field, LooseDraft draft) {
        if (rows.isEmpty(field)) {
            throw rows.fault("this row has neighbours, but no vertex in front of them");
        }
        int u = draft.key(rows, field);
        draft.declare(u);
        return u;
    }

    static AdjacencyLists of(LooseDraft draft) {
        boolean mutual = draft.isMutual();
        draft.listsBothEnds();
        return new AdjacencyLists(draft.finish(), mutual);
    }

    /** Tells whether no two rows of the sample start alike. */
    public static boolean haveOwnRows(Table table) {
        Set<String> heads = new HashSet<>();
        return table.sample().stream().allMatch(row -> heads.add(row.cell(0)));
    }

    /** Tells whether the third column of the sample mostly holds what the first two do, rather than weights or labels. */
    public static boolean thirdColumnHasVertices(Table table) {
        Set<String> vertices = new HashSet<>();
        table.sample().forEach(row -> vertices.addAll(row.cells().subList(0, Math.min(2, row.size()))));
        long rows = table.sample().stream().filter(row -> row.size() > 2).count();
        return 2
                        * table.sample().stream()
                                .filter(row -> vertices.contains(row.cell(2)))
                                .count()
                >= rows;
    }

    /** Tells whether the third column of the sample cannot hold vertices, since it is of another kind than the first. */
    public static boolean thirdColumnIsData(Table table) {
        boolean whole = table.sample().stream().allMatch(row -> row.cell(0).matches("\\d++"));
        boolean numbers = table.sample().stream().anyMatch(row -> row.isNumber(0) || row.isNumber(1));
        return table.sample().stream()
                .filter(row -> row.size() > 2)
                .anyMatch(row -> whole ? !row.cell(2).matches("\\d*+") : !numbers && row.isNumber(2));
    }

    /** Tells whether the third column of the sample holds words or letters like those of the first. */
    public static boolean thirdColumnLooksAlike(Table table) {
        return table.sample().stream()
                .anyMatch(row -> row.size() > 2
                        && !row.isNumber(2)
                        && NameCheck.Look.of(row.cell(2)) == NameCheck.Look.of(row.cell(0)));
    }

    /**
     * Tells whether the first row is a list of the vertices, above rows that are edges. The rows must not also make
     * sense as the adjacency lists of a star whose centre is the first vertex.
     */
    public static boolean startsWithRoster(Table table) {
        Row roster = table.first();
        Set<String> names = Set.copyOf(roster.cells());
        return roster.size() > 2
                && names.size() == roster.size()
                && table.body().size() > 1
                && table.body().stream().allMatch(row -> row.size() == 2 && names.containsAll(row.cells()))
                && table.body().stream().anyMatch(row -> row.cells().contains(roster.cell(0)))
                && !(haveOwnRows(table)
                        && table.body().stream()
                                        .filter(row -> row.cell(1).equals(roster.cell(0)))
                                        .count()
                                == roster.size() - 1);
    }
}
