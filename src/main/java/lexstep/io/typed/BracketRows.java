package lexstep.io.typed;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.io.table.Matrix;
import lexstep.io.table.MatrixEntries;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Keyed;
import lexstep.io.typed.Phrase.Linked;
import lexstep.io.typed.Phrase.Word;

/** Reads a run of groups in brackets, each of which is an edge, a row of a matrix, or the neighbours of one vertex. */
final class BracketRows {
    private static final String SOURCE = "source|from|src|u|start";
    private static final String TARGET = "target|to|dst|v|end";

    private final List<Bracketed> rows;
    private final TypedDraft draft;

    private BracketRows(List<Bracketed> rows, TypedDraft draft) {
        this.rows = rows;
        this.draft = draft;
    }

    /** Returns the groups, if the statements hold nothing else but a weight after each. */
    static Optional<List<Bracketed>> of(List<List<Phrase>> statements) {
        List<Bracketed> rows = new ArrayList<>();
        for (List<Phrase> statement : statements) {
            for (Phrase item : statement) {
                List<Phrase> parts = item.parts();
                for (Phrase part : withoutData(parts)) {
                    if (!(part instanceof Bracketed row) || isDashed(row)) {
                        return Optional.empty();
                    }
                    rows.add(row);
                }
            }
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(areEdgesOfTuples(statements, rows) ? paired(rows) : rows);
    }

    /** Drops the weight after a pair, and the dictionary that NetworkX writes after two tuples. */
    private static List<Phrase> withoutData(List<Phrase> parts) {
        boolean data = parts.size() == 3
                && parts.get(2) instanceof Bracketed last
                && (last.items().isEmpty() || last.isDictionary());
        return data || (parts.size() == 2 && parts.get(1).isNumber()) ? parts.subList(0, parts.size() - 1) : parts;
    }

    static TypedGraphs read(List<Bracketed> rows, boolean underEdges, TypedDraft draft) {
        BracketRows reader = new BracketRows(rows, draft);
        if (draft.wants(TypedForm.MATRIX)) {
            return reader.matrix()
                    .orElseThrow(() -> new Malformed(rows.get(0).line(), "this is not a square of numbers"));
        }
        if (draft.wants(TypedForm.LISTS)) {
            return reader.lists(reader.firstNumber().orElse(0));
        }
        boolean pairs = draft.wants(TypedForm.PAIRS) || (underEdges && reader.couldBeEdges());
        return pairs ? reader.edges() : reader.likeliest();
    }

    static boolean hasEnds(Bracketed dictionary) {
        return TypedNames.member(dictionary, SOURCE).isPresent()
                && TypedNames.member(dictionary, TARGET).isPresent();
    }

    /** Returns the two ends of a group that is one edge. */
    static List<Phrase> endsOf(Bracketed edge) {
        List<Phrase> cells = edge.cells();
        if (hasEnds(edge)) {
            return List.of(
                    TypedNames.member(edge, SOURCE).orElseThrow(),
                    TypedNames.member(edge, TARGET).orElseThrow());
        }
        if (cells.size() == 1 && cells.get(0) instanceof Keyed entry && edge.bracket() == '(') {
            return List.of(entry.key(), entry.value());
        }
        if (cells.size() == 2
                && cells.get(0) instanceof Bracketed pair
                && cells.get(1).isNumber()) {
            return endsOf(pair);
        }
        if (cells.size() < 2 || cells.size() > 3 || cells.stream().limit(2).anyMatch(Keyed.class::isInstance)) {
            throw notAPair(edge);
        }
        boolean weightFirst = cells.size() == 3
                && cells.get(0).isNumber()
                && cells.stream().skip(1).allMatch(cell -> cell instanceof Word && !cell.isNumber());
        return weightFirst ? cells.subList(1, 3) : cells.subList(0, 2);
    }

    static Malformed notAPair(Phrase item) {
        return new Malformed(item.line(), "expected a pair of vertices such as (a, b), found " + quote(item.text()));
    }

    private static boolean isDashed(Bracketed row) {
        return row.callee().contains("-")
                || row.items().stream().anyMatch(Linked.class::isInstance)
                || (row.items().size() == 1
                        && TypedNames.isHyphenated(row.items().get(0)));
    }

    /** Finds NetworkX's edge list of a grid, {@code (0, 0) (0, 1)}, by the tuples that come again. */
    private static boolean areEdgesOfTuples(List<List<Phrase>> statements, List<Bracketed> rows) {
        return statements.size() > 1
                && rows.size() == 2 * statements.size()
                && statements.stream()
                        .allMatch(statement -> statement.size() == 1
                                && statement.get(0).parts().size() > 1)
                && rows.stream().map(Phrase::text).distinct().count() < rows.size();
    }

    private static List<Bracketed> paired(List<Bracketed> tuples) {
        return IntStream.range(0, tuples.size() / 2)
                .mapToObj(i -> new Bracketed(
                        "",
                        '(',
                        List.copyOf(tuples.subList(2 * i, 2 * i + 2)),
                        tuples.get(2 * i).line()))
                .toList();
    }

    private TypedGraphs likeliest() {
        if (rows.stream().allMatch(BracketRows::isKeyAndList)) {
            return keyedLists(rows.stream()
                    .map(row -> new Clause(row.items().get(0), ':', row.items().subList(1, 2)))
                    .toList());
        }
        if (!rows.stream().allMatch(row -> row.callee().isEmpty() && !row.isDictionary())) {
            return edges();
        }
        boolean tuples = rows.stream().anyMatch(row -> row.bracket() == '(');
        boolean edges = couldBeEdges();
        Optional<TypedGraphs> matrix = (!tuples || rows.size() > 2)
                        && entries().filter(MatrixEntries::lookLikeMatrix).isPresent()
                ? matrix()
                : Optional.empty();
        if (matrix.isPresent()) {
            return edges
                    ? matrix.get().ratherThan(TypedForm.PAIRS, "The lists were read as rows of a matrix, not as edges.")
                    : matrix.get();
        }
        Optional<Integer> first = tuples && edges ? Optional.empty() : firstNumber();
        if (first.isPresent() && (!edges || areMutual(first.get()))) {
            String sentence = "Each list was read as the neighbours of one vertex, from " + first.get() + ".";
            TypedGraphs lists = lists(first.get());
            return edges
                    ? lists.ratherThan(TypedForm.PAIRS, sentence)
                    : lists.withDoubt(sentence + " To name the vertices, write {1: [2, 3], …}.");
        }
        return edges();
    }

    private static boolean isKeyAndList(Bracketed row) {
        return row.items().size() == 2
                && row.items().get(0) instanceof Word
                && row.items().get(1) instanceof Bracketed list
                && list.bracket() != '(';
    }

    private boolean couldBeEdges() {
        int width = rows.get(0).cells().size();
        return (width == 2 || width == 3)
                && rows.stream().allMatch(row -> row.cells().size() == width);
    }

    private Optional<List<double[]>> entries() {
        return MatrixEntries.square(rows.stream()
                .map(row -> row.cells().stream().map(Phrase::text).toList())
                .toList());
    }

    private Optional<TypedGraphs> matrix() {
        return entries().map(entries -> {
            draft.checkOrder(entries.size());
            List<String> labels = labels().stream().map(Phrase::text).toList();
            return new TypedGraphs(TypedForm.BRACKETS, Matrix.of(entries, labels));
        });
    }

    private List<Phrase> labels() {
        List<Phrase> labels = draft.vertices();
        if (!labels.isEmpty() && labels.size() != rows.size()) {
            throw new Malformed(
                    rows.get(0).line(), "there are " + labels.size() + " vertices, but " + rows.size() + " rows");
        }
        return labels;
    }

    /** Returns the number of the first list's vertex, if lists of neighbours are possible: 0, or else 1. */
    private Optional<Integer> firstNumber() {
        List<Integer> numbers =
                rows.stream().flatMap(row -> numbersIn(row).stream()).toList();
        boolean repeats = rows.stream()
                .map(BracketRows::numbersIn)
                .anyMatch(row -> Set.copyOf(row).size() < row.size());
        List<Integer> fitting = IntStream.of(0, 1)
                .filter(first -> numbers.stream().allMatch(v -> v >= first && v < first + rows.size()))
                .boxed()
                .toList();
        // A row that has 0 or 1 twice is no list of neighbours, but part of a faulty matrix.
        if (numbers.isEmpty() || (repeats && numbers.stream().allMatch(v -> v <= 1))) {
            return Optional.empty();
        }
        return fitting.stream()
                .filter(this::areMutual)
                .findFirst()
                .or(() -> fitting.stream().findFirst());
    }

    /** Returns a list's neighbours, of which each may come with a weight, and -1 for anything else. */
    private static List<Integer> numbersIn(Bracketed row) {
        return row.cells().stream()
                .map(cell -> cell instanceof Bracketed pair && pair.items().size() == 2
                        ? pair.items().get(0)
                        : cell)
                .map(cell -> Numbers.whole(cell.text()))
                .toList();
    }

    private boolean areMutual(int first) {
        return NeighbourLists.areMutual(IntStream.range(0, rows.size())
                .boxed()
                .flatMap(u -> numbersIn(rows.get(u)).stream().map(v -> List.of(u + first + "", v + "")))
                .toList());
    }

    private TypedGraphs lists(int first) {
        draft.checkOrder(rows.size());
        TypedDraft numbered = labels().isEmpty() ? draft : draft.another();
        IntStream.range(0, labels().size())
                .forEach(v -> numbered.loose().label(v + first, labels().get(v).text()));
        List<Clause> lists = IntStream.range(0, rows.size())
                .mapToObj(v -> new Clause(
                        new Word(Integer.toString(v + first), false, rows.get(v).line()), ':', List.of(rows.get(v))))
                .toList();
        return NeighbourLists.read(lists, List.of(), true, numbered).as(TypedForm.BRACKETS);
    }

    private TypedGraphs keyedLists(List<Clause> lists) {
        return NeighbourLists.read(lists, List.of(), true, draft).as(TypedForm.BRACKETS);
    }

    private TypedGraphs edges() {
        Set<String> callees = rows.stream().map(Bracketed::callee).collect(Collectors.toSet());
        Set<String> ends = new HashSet<>();
        for (Bracketed row : rows) {
            List<Phrase> pair = endsOf(row);
            draft.edge(pair.get(0), pair.get(1));
            draft.loose().directed(row.callee().equals("DirectedEdge"));
            pair.forEach(end -> ends.add(end.text()));
        }
        // Prolog's facts, friend(ann, bob), have any name, but all the same one, and their vertices come again.
        boolean facts = callees.size() == 1 && ends.size() < 2 * rows.size();
        for (Bracketed row : rows) {
            if (!row.callee().isEmpty()
                    && !WrappingCalls.isEdge(row)
                    && !(facts && row.callee().matches("(?!print)[a-z_]++"))) {
                throw row.leftOver();
            }
        }
        List<Bracketed> tuples = rows.stream()
                .flatMap(row -> endsOf(row).stream())
                .filter(Bracketed.class::isInstance)
                .map(Bracketed.class::cast)
                .toList();
        for (Bracketed tuple : tuples) {
            if (tuple.bracket() != '('
                    && tuple.items().size() != tuples.get(0).items().size()) {
                throw tuple.leftOver();
            }
        }
        checkThirdEntries(ends);
        return new TypedGraphs(TypedForm.BRACKETS, draft.finish());
    }

    /**
     * Checks the third entry of each edge. It may be a weight or a label, and the text is refused if it is a vertex.
     */
    private void checkThirdEntries(Set<String> ends) {
        List<Bracketed> triples = rows.stream()
                .filter(row -> row.cells().size() == 3
                        && !row.isDictionary()
                        && endsOf(row).get(0) == row.cells().get(0))
                .toList();
        for (Bracketed row : triples) {
            Phrase third = row.cells().get(2);
            boolean odd = third instanceof Word && row.bracket() != '(' && triples.size() < rows.size();
            if (odd || isVertex(third, ends)) {
                throw new Malformed(
                        row.line(), "an edge has two ends, as in (a, b), but " + quote(row.text()) + " has three");
            }
        }
        Set<String> thirds =
                triples.stream().map(row -> row.cells().get(2).text()).collect(Collectors.toSet());
        if (!triples.isEmpty()
                && triples.get(0).bracket() != '('
                && !draft.wants(TypedForm.PAIRS)
                && !thirds.equals(Set.of("1"))) {
            draft.loose()
                    .doubt(
                            "The third entry of each list was taken as a weight. If it is a vertex, write each edge as a pair.");
        }
    }

    private static boolean isVertex(Phrase third, Set<String> ends) {
        return third instanceof Word
                && !third.isNumber()
                && !TypedNames.meansNoNeighbour(third)
                && (ends.contains(third.text()) || !TypedNames.isQuoted(third));
    }
}
