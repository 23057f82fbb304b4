package lexstep.io.typed;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.io.text.NameCheck;
import lexstep.io.text.NameCheck.Look;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Linked;

/** Reads edges as people type them: {@code a-b, b-c}, paths, {@code a - b, c} for two neighbours, and weights. */
final class DashedEdges {
    private final TypedDraft draft;
    private final boolean inBrackets;
    private final boolean underEdges;
    private final DashedNames names = new DashedNames();

    /** The names that have got an edge so far. */
    private final Set<String> joined = new HashSet<>();

    DashedEdges(TypedDraft draft, boolean inBrackets, boolean underEdges) {
        this.draft = draft;
        this.inBrackets = inBrackets;
        this.underEdges = underEdges;
    }

    TypedGraphs read(List<List<Phrase>> statements) {
        statements.forEach(statement -> statement.forEach(names::survey));
        List<List<Phrase>> dashed = statements.stream()
                .map(statement -> statement.stream()
                        .flatMap(item ->
                                (names.contains(item) ? List.of(item) : DashedRow.withHyphensAsDashes(item)).stream())
                        .toList())
                .toList();
        dashed.forEach(statement -> statement.forEach(names::survey));
        // Beside pairs or a graph in brackets, a bare word is no vertex.
        if (statements.stream()
                .flatMap(List::stream)
                .anyMatch(item ->
                        item instanceof Bracketed group && !group.callee().contains("-"))) {
            dashed.stream()
                    .flatMap(List::stream)
                    .filter(item -> !KeyRoles.isEdge(item.parts().get(0)))
                    .findFirst()
                    .ifPresent(word -> {
                        throw word.leftOver();
                    });
        }
        boolean pairs = underEdges || ((inBrackets || draft.hasOrder()) && !names.hasDashes());
        List<DashedRow> rows = dashed.stream()
                .map(statement -> DashedRow.of(pairs ? withPairsLinked(statement) : statement, names::areSeveral))
                .toList();
        boolean couldBeLists = !inBrackets && !rows.isEmpty() && rows.stream().allMatch(DashedRow::hasOneHead);
        return couldBeLists && names.hasDashes() && !draft.wants(TypedForm.DASHES) ? edgesOrLists(rows) : edges(rows);
    }

    /**
     * Turns ab, "a b" and a line "a, b" into edges with a dash. This is done only where the text has announced edges.
     */
    private List<Phrase> withPairsLinked(List<Phrase> statement) {
        if (statement.get(0) instanceof Linked && !inBrackets) {
            return statement;
        }
        List<Phrase> edges = new ArrayList<>();
        for (Phrase item : statement) {
            List<Phrase> parts = item.parts();
            if (item instanceof Linked || parts.get(0) instanceof Bracketed) {
                edges.add(item);
            } else if (parts.stream().allMatch(part -> isJuxtaposed(part, parts.size()))) {
                parts.forEach(part -> edges.add(link(draft.juxtaposed(part).orElseThrow())));
            } else if (isPair(parts)) {
                edges.add(link(parts));
            } else if (!inBrackets && !names.hasDashes() && isPair(statement)) {
                return List.of(link(statement));
            } else {
                throw BracketRows.notAPair(item);
            }
        }
        return edges;
    }

    /**
     * Tells whether a word is two vertices side by side. A number such as 12 is, if the vertices are listed or if it
     * stands alone among the edges in braces.
     */
    private boolean isJuxtaposed(Phrase part, int beside) {
        // Beside edges with dashes, a short word such as "Di" is a name, unless one of its letters is a vertex.
        return draft.juxtaposed(part)
                        .filter(ends -> !names.hasDashes()
                                || !draft.vertices().isEmpty()
                                || ends.stream().anyMatch(names::contains))
                        .isPresent()
                && (!part.isNumber() || !draft.vertices().isEmpty() || (underEdges && inBrackets && beside == 1));
    }

    private static boolean isPair(List<Phrase> ends) {
        return ends.size() == 2 || (ends.size() == 3 && ends.get(2).isNumber());
    }

    private static Phrase link(List<Phrase> pair) {
        return new Linked(pair.subList(0, 2), false, false, pair.get(0).line());
    }

    /** Reads rows that each start at one vertex, and so could be its list of neighbours. */
    private TypedGraphs edgesOrLists(List<DashedRow> rows) {
        boolean ownRows = rows.stream().map(row -> row.head().text()).distinct().count() == rows.size();
        boolean arrows = rows.stream().anyMatch(DashedRow::arrows);
        boolean chains = rows.stream().anyMatch(DashedRow::isChain);
        List<DashedRow> rowsWithMore = rows.stream()
                .map(row -> row.without(names::isWeight))
                .filter(row -> row.startsWithPath() && !row.loose().isEmpty())
                .toList();
        boolean several = arrows || chains || !rowsWithMore.isEmpty();
        if (draft.wants(TypedForm.LISTS) || (ownRows && several && areSurelyLists(rows))) {
            return lists(rows);
        }
        if (!rowsWithMore.isEmpty() && !chains) {
            return weightsOrNeighbours(rows, rowsWithMore, ownRows, arrows);
        }
        if (!ownRows || !arrows || underEdges) {
            return edges(rows);
        }
        return chains
                ? edges(rows)
                        .ratherThan(
                                TypedForm.LISTS,
                                "A chain of arrows was read as a path, not as a vertex and its neighbours.")
                : edges(rows).as(TypedForm.LISTS);
    }

    /**
     * Tells whether the rows must be lists: they name each edge at both its ends, or one is empty or ends with NULL.
     */
    private boolean areSurelyLists(List<DashedRow> rows) {
        List<List<String>> arcs = rows.stream()
                .map(row -> row.without(names::isWeight).asList())
                .flatMap(list ->
                        list.members().stream().map(name -> List.of(list.key().text(), name.text())))
                .toList();
        return rows.size() > 1
                && (NeighbourLists.areMutual(arcs)
                        || rows.stream()
                                .anyMatch(row -> row.startsWithPath()
                                        && row.paths().get(0).stream().anyMatch(TypedNames::meansNoNeighbour)));
    }

    /** Decides what follows the edge in {@code 1 - 2, 3}. */
    private TypedGraphs weightsOrNeighbours(
            List<DashedRow> rows, List<DashedRow> rowsWithMore, boolean ownRows, boolean arrows) {
        Phrase example = rowsWithMore.get(0).loose().get(0);
        String start = quote(example.text()) + " on line " + example.line() + " was read as ";
        boolean numbers = rowsWithMore.stream()
                .allMatch(row -> row.loose().size() == 1 && row.loose().get(0).isNumber());
        boolean throughout = numbers && rowsWithMore.size() == rows.size();
        if (ownRows ? throughout && rows.size() > 1 && !arrows : numbers) {
            TypedGraphs weighted = edges(
                    rows.stream().map(row -> row.without(Phrase::isNumber)).toList());
            return throughout && !ownRows
                    ? weighted
                    : weighted.ratherThan(TypedForm.LISTS, start + "a weight, not as a neighbour.");
        }
        boolean plain = arrows ? !throughout : rowsWithMore.size() > 1 && !numbers;
        return neighbours(rows, rowsWithMore, plain, start);
    }

    private TypedGraphs neighbours(List<DashedRow> rows, List<DashedRow> rowsWithMore, boolean plain, String start) {
        if (rows.size() == 1 && names.areTight() && !rows.get(0).arrows()) {
            return edges(rows).ratherThan(TypedForm.LISTS, start + "a vertex of its own, not as a neighbour.");
        }
        rowsWithMore.stream()
                .flatMap(row -> row.loose().stream())
                .filter(name -> names.isLabel(name) && Look.of(name.text()) == Look.LOWER_CASE)
                .findFirst()
                .ifPresent(label -> {
                    throw label.leftOver();
                });
        return plain ? lists(rows) : lists(rows).ratherThan(TypedForm.DASHES, start + "one more neighbour.");
    }

    private TypedGraphs lists(List<DashedRow> rows) {
        return NeighbourLists.read(
                rows.stream().map(row -> row.without(names::isWeight).asList()).toList(), List.of(), false, draft);
    }

    private TypedGraphs edges(List<DashedRow> rows) {
        Optional<Integer> weightAt = placeOfWeights(rows);
        for (DashedRow row : rows) {
            draft.loose().directed(row.arrows());
            for (List<Phrase> whole : row.paths()) {
                List<Phrase> path = new ArrayList<>(whole);
                weightAt.ifPresent(place -> path.remove((int) place));
                add(path, row);
            }
            boolean weights = row.loose().size() == row.paths().size()
                    && (row.paths().size() > 1 || (rows.size() > 1 && draft.wants(TypedForm.DASHES)));
            row.without(weights && row.loose().stream().allMatch(Phrase::isNumber) ? Phrase::isNumber : names::isWeight)
                    .loose()
                    .forEach(name -> alone(name, row));
        }
        return new TypedGraphs(names.hasDashes() ? TypedForm.DASHES : TypedForm.BRACKETS, draft.finish());
    }

    /** Finds the 4 of {@code a - b - 4} and {@code a - 4 - b}, or a label, if every path has one that looks like no end. */
    private Optional<Integer> placeOfWeights(List<DashedRow> rows) {
        List<List<Phrase>> paths =
                rows.stream().flatMap(row -> row.paths().stream()).toList();
        if (paths.size() < 2 || paths.stream().anyMatch(path -> path.size() != 3)) {
            return Optional.empty();
        }
        Optional<Integer> place = IntStream.of(1, 2)
                .filter(at -> paths.stream().allMatch(path -> {
                    Look look = Look.of(path.get(at).text());
                    return (look == Look.NUMBER || look == Look.LOWER_CASE)
                            && look != Look.of(path.get(0).text())
                            && look != Look.of(path.get(3 - at).text());
                }))
                .boxed()
                .findFirst();
        if (place.isPresent()) {
            draft.loose()
                    .doubt(
                            "Each path was read as an edge with its weight or label. If that is a vertex, write each edge alone.");
        } else if (paths.stream().allMatch(path -> path.get(2).isNumber())) {
            draft.loose()
                    .doubt("The third number of each path was read as a vertex. If it is a weight, write 1-2 (5).");
        }
        return place;
    }

    private void add(List<Phrase> path, DashedRow row) {
        Phrase last = path.get(path.size() - 1);
        if (last.isNothing()) {
            throw DashedRow.missingEnd(new Linked(path, row.arrows(), names.areTight(), last.line()));
        }
        // A text that is one hyphenated word with a slash or an extension is the name of a file, and no edge.
        if (names.areTight()
                && names.count() == 2
                && path.stream().anyMatch(end -> end.text().matches(".*/.*|.+\\.[a-z]{2,4}"))) {
            throw new Linked(path, false, true, last.line()).leftOver();
        }
        if (names.hasLabel(last)) {
            draft.loose()
                    .doubtOnce(
                            "label",
                            "Words in brackets after an edge, as on line " + last.line()
                                    + ", were left out. If they take that edge back, remove it.");
        }
        path.set(path.size() - 1, names.withoutWeight(last));
        draft.path(path);
        path.forEach(end -> joined.add(end.text()));
    }

    /** Adds a name that no dash touches as a vertex. A row of such names before the first edge lists the vertices. */
    private void alone(Phrase name, DashedRow row) {
        boolean listsVertices = row.paths().isEmpty() && joined.isEmpty();
        boolean holdsEdges = name.parts().stream().anyMatch(TypedReader::isWholeGraph);
        if (listsVertices
                && !holdsEdges
                && !TypedNames.isName(name)
                && name.parts().size() > 2) {
            name.parts().forEach(draft::vertex);
            return;
        }
        if (name instanceof Bracketed || (!listsVertices && isLeftOver(name, row))) {
            throw name.leftOver();
        }
        boolean doubtful = row.paths().isEmpty()
                ? NameCheck.isWord(name.text()) && row.loose().size() == 1
                : !row.startsWithPath();
        if (doubtful && !names.contains(name)) {
            draft.doubtLoneName(name);
        }
        draft.vertex(name);
    }

    /**
     * Tells whether a name that no dash touches must be refused, since it is a label or a vertex that has an edge
     * already.
     */
    private boolean isLeftOver(Phrase name, DashedRow row) {
        boolean beside = row.paths().isEmpty() ? row.loose().size() > 1 && names.contains(name) : names.isLabel(name);
        return beside || (joined.contains(name.text()) && !draft.wants(TypedForm.DASHES));
    }
}
