package lexstep.io.typed;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.io.read.Parsed;
import lexstep.io.table.Matrix;
import lexstep.io.table.MatrixEntries;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Keyed;
import lexstep.io.typed.Phrase.Linked;
import lexstep.io.typed.Phrase.Series;
import lexstep.io.typed.Phrase.Word;

/** Reads a list of neighbours for each vertex: {@code a: b, c}, {@code N(a) = {b, c}}, or a dictionary. */
final class NeighbourLists {
    private static final Pattern PREFIX = Pattern.compile(
            "(?i)(?:(?:neighbou?rs|adjacency list|adjacent vertices) (?:of|for) (?:vertex |node )?|vertex |node )(.++)");
    private static final Pattern NEIGHBOURHOOD = Pattern.compile("(?iu)[nγ](_?g)?|adj\\w*+|neighbou?rs|g|graph");
    private static final String NEIGHBOURS = "neighbou?rs|adj\\w*+|edges|links|friends|connections";
    private static final String NEIGHBOUR = "id|to|target|dest|node|vertex|neighbou?r|name";

    private final List<Clause> lists;
    private final boolean inBrackets;
    private final TypedDraft draft;
    private final Set<String> heads;
    private final boolean spacedNames;
    private final boolean weightedPairs;

    private NeighbourLists(List<Clause> lists, boolean inBrackets, TypedDraft draft) {
        // In "Vertex 1: 2 3" the word is a mere prefix, while in "Node 1: Node 2" it is part of each name.
        boolean prefixed = lists.stream()
                        .allMatch(list -> PREFIX.matcher(list.key().text()).matches())
                && lists.stream()
                        .flatMap(list -> list.values().stream())
                        .noneMatch(value -> value.text().matches("(?i).*(vertex|node).*"));
        this.lists = lists.stream()
                .map(list -> new Clause(head(list.key(), prefixed), list.sign(), list.values()))
                .toList();
        this.inBrackets = inBrackets;
        this.draft = draft;
        heads = this.lists.stream().map(list -> list.key().text()).collect(Collectors.toSet());
        spacedNames = this.lists.stream().anyMatch(list -> list.key() instanceof Series);
        weightedPairs = lists.stream()
                .anyMatch(list -> list.values().stream()
                                        .flatMap(value -> value.parts().stream())
                                        .filter(Bracketed.class::isInstance)
                                        .count()
                                > 1
                        && list.values().get(0).parts().get(0) instanceof Bracketed);
    }

    /**
     * Reads each graph. A new one starts where the first vertex comes again after a blank line.
     *
     * @param loose the statements without a key: vertices without a list, or neighbours on lines of their own
     */
    static TypedGraphs read(List<Clause> lists, List<List<Phrase>> loose, boolean inBrackets, TypedDraft draft) {
        List<Parsed> graphs = new ArrayList<>();
        if (inBrackets && !loose.isEmpty()) {
            throw loose.get(0).get(0).leftOver();
        }
        List<Clause> all = withKeylessStatements(lists, loose);
        int start = 0;
        for (int i = 1; i <= all.size(); i++) {
            if (i == all.size() || (!inBrackets && startsAnother(all, start, i))) {
                graphs.add(new NeighbourLists(all.subList(start, i), inBrackets, start == 0 ? draft : draft.another())
                        .graph());
                start = i;
            }
        }
        return new TypedGraphs(TypedForm.LISTS, graphs, Optional.empty());
    }

    /** Tells whether each arc, given by the names of its ends, has its reverse, and none is a loop or comes twice. */
    static boolean areMutual(List<List<String>> arcs) {
        Set<List<String>> distinct = new HashSet<>(arcs);
        return distinct.size() == arcs.size()
                && arcs.stream()
                        .allMatch(arc ->
                                !arc.get(0).equals(arc.get(1)) && distinct.contains(List.of(arc.get(1), arc.get(0))));
    }

    private static boolean startsAnother(List<Clause> lists, int start, int next) {
        Phrase key = lists.get(next).key();
        return key.line() > lists.get(next - 1).key().line() + 1
                && key.text().equals(lists.get(start).key().text());
    }

    /**
     * Merges in the statements that have no key. If all lists are empty, these are neighbours that stand below their
     * vertex, as in YAML. Otherwise each is a vertex without a list.
     */
    private static List<Clause> withKeylessStatements(List<Clause> lists, List<List<Phrase>> loose) {
        boolean below = lists.stream().allMatch(list -> list.members().isEmpty());
        boolean ownLines = lists.size() > 1
                && lists.stream().map(list -> list.key().line()).distinct().count() == lists.size();
        List<Clause> all = new ArrayList<>();
        int next = 0;
        for (List<Phrase> statement : loose) {
            Phrase first = statement.get(0);
            while (next < lists.size() && lists.get(next).key().line() <= first.line()) {
                Clause list = lists.get(next++);
                all.add(new Clause(list.key(), list.sign(), new ArrayList<>(list.values())));
            }
            // Where each list has a line to itself, the semicolon in "a: b; d" parts two neighbours.
            boolean beside = ownLines && next > 0 && lists.get(next - 1).key().line() == first.line();
            if ((below || beside) && !all.isEmpty() && statement.stream().noneMatch(KeyRoles::isEdge)) {
                all.get(all.size() - 1).values().addAll(statement);
            } else if (statement.size() == 1 && first instanceof Word && !TypedNames.isHyphenated(first)) {
                all.add(new Clause(first, ' ', new ArrayList<>()));
            } else {
                throw Series.of(statement, first.line()).leftOver();
            }
        }
        all.addAll(lists.subList(next, lists.size()));
        return all;
    }

    private static Phrase head(Phrase key, boolean prefixed) {
        if (key instanceof Bracketed call
                && call.items().size() == 1
                && (call.callee().isEmpty()
                        || NEIGHBOURHOOD.matcher(call.callee()).matches())) {
            return call.items().get(0);
        }
        Matcher prefix = PREFIX.matcher(key.text());
        return prefixed && prefix.matches() ? new Word(prefix.group(1), false, key.line()) : key;
    }

    private Parsed graph() {
        Optional<Parsed> matrix = matrix();
        if (matrix.isPresent()) {
            return matrix.get();
        }
        List<List<Phrase>> neighbours = lists.stream().map(this::neighboursIn).toList();
        Optional<String> ending = ending(neighbours);
        ending.ifPresent(
                mark -> draft.loose().note("The " + mark + " that ends each list was not taken for a vertex."));
        List<String> named =
                neighbours.stream().flatMap(List::stream).map(Phrase::text).toList();
        if (named.stream().noneMatch(heads::contains)
                && !draft.wants(TypedForm.LISTS)
                && draft.vertices().isEmpty()) {
            new UnrelatedLists(lists, heads, named).refuseOrDoubt(inBrackets, draft);
        }
        new RemarksAmongLists(lists, neighbours).refuseOrDoubt(draft);
        for (int i = 0; i < lists.size(); i++) {
            Phrase head = lists.get(i).key();
            draft.vertex(head);
            for (Phrase neighbour : neighbours.get(i)) {

                if (!ending.equals(Optional.of(neighbour.text()))) {
                    draft.neighbour(head, neighbour);
                }
            }
        }
        draft.loose().listsBothEnds();
        return draft.finish();
    }

    /** Reads lines such as {@code a: 0 1 0} as the rows of a matrix, if each has as many entries as there are lines. */
    private Optional<Parsed> matrix() {
        List<List<String>> cells = lists.stream()
                .map(list -> KeyRoles.cells(list).stream().map(Phrase::text).toList())
                .toList();
        boolean neighbours = lists.get(0).key().isNumber()
                ? cells.stream()
                        .allMatch(row -> row.size() < 3 || Set.copyOf(row).size() == row.size())
                : cells.stream().flatMap(List::stream).anyMatch(heads::contains);
        return MatrixEntries.square(cells)
                .filter(entries -> !neighbours && MatrixEntries.lookLikeMatrix(entries))
                .map(entries -> Matrix.of(
                        entries, lists.stream().map(list -> list.key().text()).toList()));
    }

    /** Returns the 0 or -1 with which some programs end every list. */
    private Optional<String> ending(List<List<Phrase>> neighbours) {
        return Stream.of("0", "-1")
                .filter(mark -> !heads.contains(mark)
                        && lists.size() > 1
                        && !inBrackets
                        && neighbours.stream()
                                .allMatch(list -> !list.isEmpty()
                                        && list.get(list.size() - 1).text().equals(mark)))
                .findFirst();
    }

    private List<Phrase> neighboursIn(Clause list) {
        List<Phrase> members =
                list.values().size() == 1 ? membersOf(list, list.values().get(0)) : list.values();
        return members.stream()
                .filter(this::isNeighbour)
                .flatMap(member -> neighbours(list, member, members.size() > 1))
                .filter(this::isNeighbour)
                .toList();
    }

    private boolean isNeighbour(Phrase name) {
        return heads.contains(name.text()) || !TypedNames.meansNoNeighbour(name);
    }

    private List<Phrase> membersOf(Clause list, Phrase value) {
        // A: BC names B and C, if each has its list.
        List<String> letters = value instanceof Word
                ? value.text()
                        .chars()
                        .filter(Character::isLetter)
                        .mapToObj(Character::toString)
                        .toList()
                : List.of();
        if (isRunOfLetters(value.text(), letters)) {
            return letters.stream()
                    .<Phrase>map(letter -> new Word(letter, false, value.line()))
                    .toList();
        }
        if (value instanceof Word
                && isNeighbour(value)
                && (inBrackets || (list.sign() == '=' && !heads.contains(value.text())))) {
            throw new Malformed(
                    list.key().line(),
                    "expected a list of neighbours, as in a: [b, c], found "
                            + quote(list.whole().text()));
        }
        if (value instanceof Bracketed record && record.isDictionary()) {
            return TypedNames.member(record, NEIGHBOURS)
                    .flatMap(inner -> inner instanceof Bracketed group ? Optional.of(group.items()) : Optional.empty())
                    .orElseGet(() -> withoutZeros(
                            list.key(),
                            record.items().stream().map(Keyed.class::cast).toList()));
        }
        return isWeightedPair(list, value) ? List.of(value) : list.members();
    }

    private boolean isRunOfLetters(String word, List<String> letters) {
        return !letters.isEmpty()
                && letters.size() == word.length()
                && heads.containsAll(letters)
                && (letters.size() == 1 || !heads.contains(word));
    }

    /**
     * Drops the entries with 0 from a dictionary that names every vertex, since that is a row of a matrix. In any
     * other dictionary, 0 is a weight.
     */
    private List<Phrase> withoutZeros(Phrase head, List<Keyed> entries) {
        boolean row = entries.size() == heads.size()
                && entries.stream().anyMatch(entry -> entry.key().text().equals(head.text()));
        return List.copyOf(entries.stream()
                .filter(entry -> !row || MatrixEntries.value(entry.value().text()) != 0)
                .toList());
    }

    /** In {@code a: (b, 3)} the brackets hold one neighbour, and in {@code a: (b, c)} two. */
    private boolean isWeightedPair(Clause list, Phrase value) {
        return value instanceof Bracketed pair
                && pair.bracket() == '('
                && pair.items().size() == 2
                && (weightedPairs
                        || (!list.key().isNumber()
                                && pair.items().get(1).isNumber()
                                && !pair.items().get(0).isNumber()));
    }

    private Stream<Phrase> neighbours(Clause list, Phrase member, boolean punctuated) {
        if (member instanceof Linked linked && linked.arrows()) {
            return linked.ends().stream().flatMap(end -> neighbours(list, end, true));
        }
        if (member instanceof Keyed entry) {
            return Stream.of(withoutWeight(entry));
        }
        if (heads.contains(member.text())) {
            return Stream.of(member);
        }
        List<Phrase> parts = withoutBareWeights(TypedNames.withoutWeights(member));
        Phrase name = Series.of(parts, member.line());
        if (!(punctuated || spacedNames) && parts.size() > 2 && NameCheck.isSentence(name.text())) {
            throw list.whole().leftOver();
        }
        boolean one = (punctuated || spacedNames)
                && parts.stream().anyMatch(part -> !TypedNames.isQuoted(part) && part instanceof Word);
        return (one ? Stream.of(name) : parts.stream()).map(part -> unpacked(list, part));
    }

    /**
     * Returns the neighbour of an entry such as {@code b: 3}. A weight or attributes may follow the colon, and a label
     * may if the neighbour is known to be a vertex.
     */
    private Phrase withoutWeight(Keyed entry) {
        boolean weight = entry.value() instanceof Bracketed attributes
                ? attributes.isDictionary() || attributes.items().isEmpty()
                : !Double.isNaN(MatrixEntries.value(entry.value().text()));
        if (!weight && !entry.key().isNumber() && !heads.contains(entry.key().text())) {
            throw entry.leftOver();
        }
        return entry.key();
    }

    /** Drops the numbers of {@code b 4 c 7}. */
    private List<Phrase> withoutBareWeights(List<Phrase> parts) {
        List<Phrase> names = new ArrayList<>();
        for (int i = 0; i < parts.size(); i += 2) {
            String name = parts.get(i).text();
            boolean vertex = !parts.get(i).isNumber() && (heads.contains(name) || !NameCheck.isWord(name));
            if (!vertex
                    || i + 1 == parts.size()
                    || !parts.get(i + 1).isNumber()
                    || heads.contains(parts.get(i + 1).text())) {
                return parts;
            }
            names.add(parts.get(i));
        }
        return names;
    }

    /** Finds the vertex in (b, 3), {b: 3} or {"to": b, "weight": 3}, unless the vertices are tuples themselves. */
    private Phrase unpacked(Clause list, Phrase neighbour) {
        if (!(neighbour instanceof Bracketed group)
                || list.key() instanceof Bracketed
                || TypedNames.meansNoNeighbour(group)) {
            return neighbour;
        }
        List<Phrase> items = group.items();
        if (group.isDictionary()) {
            return TypedNames.member(group, NEIGHBOUR)
                    .or(() -> items.size() == 1 ? Optional.of(((Keyed) items.get(0)).key()) : Optional.empty())
                    .orElseThrow(group::leftOver);
        }
        if (!group.callee().isEmpty() || items.isEmpty() || items.size() > 2) {
            throw group.leftOver();
        }
        List<Phrase> names = items.stream().filter(item -> !item.isNumber()).toList();
        if (names.size() == 2 && names.stream().map(Phrase::text).allMatch(heads::contains)) {
            throw group.leftOver();
        }
        return names.isEmpty() || list.key().isNumber() ? items.get(0) : names.get(0);
    }
}
