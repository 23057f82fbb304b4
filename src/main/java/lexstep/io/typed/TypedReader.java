package lexstep.io.typed;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.io.read.Graph6;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Keyed;
import lexstep.io.typed.Phrase.Linked;

/**
 * Finds what the phrases of a typed text mean. It sorts out captions such as V and E and the brackets around the whole,
 * and hands the rest to one of three grammars: edges with dashes, lists of neighbours, or rows in brackets.
 */
public final class TypedReader {
    private static final Pattern EDGE_NAME = Pattern.compile("(?i)(e|edge)[ _]?\\d++");

    private final Text text;
    private final TypedDraft draft;
    private boolean inBrackets;
    private boolean underEdges;

    private TypedReader(Text text, Optional<TypedForm> wanted) {
        this.text = text;
        this.draft = new TypedDraft(wanted);
    }

    /** Reads a cleaned text, in the wanted form if it allows more than one. */
    public static TypedGraphs read(Text text, Optional<TypedForm> wanted) {
        if (Mermaid.recognises(text)) {
            return new TypedGraphs(TypedForm.DASHES, Mermaid.read(text));
        }
        TypedTextDetector typed = new TypedTextDetector(text);
        List<List<Phrase>> statements = PhraseParser.parse(typed.body()).stream()
                .map(WrappingCalls::unwrapped)
                .toList();
        boolean arrowsToLists = statements.stream()
                .allMatch(statement ->
                        statement.get(0) instanceof Linked && withArrowAsColon(statement.get(0)) instanceof Keyed);
        TypedGraphs read = new TypedReader(text, wanted)
                .statements(
                        arrowsToLists
                                ? statements.stream()
                                        .map(items -> items.stream()
                                                .map(TypedReader::withArrowAsColon)
                                                .toList())
                                        .toList()
                                : statements);
        return typed.titleLine() == 0
                ? read
                : read.withDoubt(
                        "Line " + typed.titleLine() + " was taken as a title. If it is not, write it like the others.");
    }

    private TypedGraphs statements(List<List<Phrase>> statements) {
        List<Clause> clauses = new ArrayList<>(Clause.of(statements));
        if (clauses.size() > 1 && isEmptyGraph(clauses.get(0))) {
            // A statement such as G = nx.Graph() gives no vertex and no edge, so it is dropped.
            clauses.remove(0);
        }
        List<Clause> keyed = clauses.stream().filter(Clause::hasKey).toList();
        if (keyed.isEmpty()) {
            return value(clauses.stream().map(Clause::values).toList());
        }
        if (keyed.stream()
                        .allMatch(clause ->
                                isNamedEdge(clause) || Caption.of(clause.key().text()) != Caption.NONE)
                && keyed.stream().anyMatch(TypedReader::isNamedEdge)) {
            underEdges = true;
            // E = {e1, e2} only lists the names of edges that are spelt out elsewhere.
            clauses.removeIf(clause -> !clause.members().isEmpty()
                    && clause.members().stream()
                            .allMatch(name -> EDGE_NAME.matcher(name.text()).matches()));
            clauses.replaceAll(clause -> isNamedEdge(clause)
                    ? new Clause(new Phrase.Word("edge", false, clause.key().line()), ':', clause.values())
                    : clause);
            keyed = clauses.stream().filter(Clause::hasKey).toList();
        }
        return captioned(clauses, new KeyRoles(keyed, keyed.size() < clauses.size()));
    }

    private static boolean isEmptyGraph(Clause clause) {
        return clause.sign() == '='
                && clause.key().text().matches("(?i)g|graph")
                && clause.members().isEmpty();
    }

    /** Finds {@code e1 = {a, b}} and {@code 1: a - b}. */
    private static boolean isNamedEdge(Clause clause) {
        Phrase value = clause.values().size() == 1 ? clause.values().get(0) : clause.key();
        boolean dashed = (value instanceof Linked linked && !linked.arrows()) || TypedNames.isHyphenated(value);
        boolean pair = value instanceof Bracketed group
                && group.items().size() == 2
                && group.items().stream()
                        .allMatch(end -> !KeyRoles.isEdge(end)
                                && !EDGE_NAME.matcher(end.text()).matches());
        return EDGE_NAME.matcher(clause.key().text()).matches()
                ? dashed || pair || value instanceof Linked
                : dashed && clause.key().isNumber();
    }

    private TypedGraphs captioned(List<Clause> clauses, KeyRoles roles) {
        List<List<Phrase>> body = new ArrayList<>();
        List<Clause> lists = new ArrayList<>();
        Map<Caption, Clause> columns = new EnumMap<>(Caption.class);
        Set<Caption> assigned = EnumSet.noneOf(Caption.class);
        boolean underVertices = false;
        for (Clause clause : clauses) {
            Caption caption = clause.hasKey() ? roles.of(clause) : underVertices ? Caption.VERTICES : Caption.GRAPH;
            underVertices = clause.hasKey()
                    ? caption == Caption.VERTICES && clause.values().isEmpty()
                    : underVertices;
            if (clause.sign() == '='
                    && caption != Caption.NONE
                    && caption != Caption.OPTION
                    && !assigned.add(caption)) {
                throw new Malformed(
                        clause.key().line(),
                        Malformed.quote(clause.key().text()) + " starts a second graph; give one at a time");
            }
            switch (caption) {
                case VERTICES -> draft.list(membersOfV(clause));
                case ORDER -> draft.order(clause.values().get(0));
                case SIZE -> {
                    underEdges = true;
                    draft.size(clause.values().get(0));
                }
                case SOURCES, TARGETS -> columns.put(caption, clause);
                case EDGES, GRAPH -> {
                    underEdges |= caption == Caption.EDGES;
                    body.add(clause.values());
                }
                case NONE -> lists.add(clause);
                case OPTION -> draft.loose().directed(clause.whole().text().matches("(?i)directed\\W++true"));
            }
        }
        body.removeIf(values -> values.stream().allMatch(TypedNames::meansNoNeighbour));
        if (!columns.isEmpty()) {
            body.add(zipped(List.copyOf(columns.values())));
        }
        return lists.isEmpty() ? value(body) : lists(lists, body);
    }

    /** Reads lists of neighbours. If edges stand beside them, whichever kind is fewer is blamed for the refusal. */
    private TypedGraphs lists(List<Clause> lists, List<List<Phrase>> body) {
        List<Phrase> others = body.stream().flatMap(List::stream).toList();
        if (others.stream().anyMatch(TypedReader::isWholeGraph)
                || others.stream().filter(KeyRoles::isEdge).count() > lists.size()) {
            throw lists.get(0).whole().leftOver();
        }
        TypedGraphs read = NeighbourLists.read(lists, body, inBrackets, draft);
        return inBrackets ? read.as(TypedForm.BRACKETS) : read;
    }

    private static List<Phrase> membersOfV(Clause clause) {
        List<Phrase> members = clause.members();
        return members.size() == 1 && clause.hasKey()
                ? members.get(0).parts()
                : members.stream()
                        .flatMap(member -> (TypedNames.isName(member) ? List.of(member) : member.parts()).stream())
                        .toList();
    }

    /** Makes pairs of a list of sources and a list of targets. */
    private List<Phrase> zipped(List<Clause> columns) {
        List<Phrase> sources = KeyRoles.cells(columns.get(0));
        List<Phrase> targets = KeyRoles.cells(columns.get(1));
        if (sources.size() != targets.size()) {
            throw new Malformed(
                    columns.get(1).key().line(),
                    "there are " + sources.size() + " sources, but " + targets.size() + " targets");
        }
        underEdges = true;
        return IntStream.range(0, sources.size())
                .<Phrase>mapToObj(i -> new Bracketed(
                        "",
                        '(',
                        List.of(sources.get(i), targets.get(i)),
                        sources.get(i).line()))
                .toList();
    }

    /** Reads statements that have no keys. */
    private TypedGraphs value(List<List<Phrase>> statements) {
        List<Phrase> items = statements.stream().flatMap(List::stream).toList();
        if (items.size() == 1 && items.get(0) instanceof Bracketed whole && !isOneEdge(whole)) {
            return inside(whole);
        }
        if (items.size() == 2 && draft.vertices().isEmpty() && areVerticesAndEdges(items.get(0), items.get(1))) {
            draft.list(((Bracketed) items.get(0)).cells());
            underEdges = true;
            return value(List.of(List.of(items.get(1))));
        }
        if (items.size() > 1
                && isWholeGraph(items.get(0))
                && !(items.get(1) instanceof Bracketed next && next.callee().isEmpty())) {
            throw items.get(1).leftOver();
        }
        Optional<List<Bracketed>> rows = BracketRows.of(statements);
        if (rows.isPresent()) {
            return BracketRows.read(rows.get(), underEdges, draft);
        }
        return new DashedEdges(draft, inBrackets, underEdges).read(statements);
    }

    /** Finds a list of lists or a dictionary of them, beside which nothing else has a place. */
    static boolean isWholeGraph(Phrase item) {
        return item instanceof Bracketed group
                && group.items().size() > 1
                && group.items().stream()
                        .map(inner -> inner instanceof Keyed entry ? entry.value() : inner)
                        .allMatch(Bracketed.class::isInstance);
    }

    private TypedGraphs inside(Bracketed whole) {
        if (whole.callee().equals(WrappingCalls.GRAPH6)) {
            String code =
                    "\n".repeat(whole.line() - 1) + whole.items().get(0).text().replace("\\n", "");
            return new TypedGraphs(TypedForm.BRACKETS, Graph6.read(text.with(code)), Optional.empty());
        }
        if (!whole.callee().isEmpty()) {
            throw whole.leftOver();
        }
        inBrackets = true;
        if (whole.items().isEmpty()) {
            return new TypedGraphs(TypedForm.BRACKETS, draft.finish());
        }
        return statements(List.of(
                whole.items().stream().map(TypedReader::withArrowAsColon).toList()));
    }

    /** Mathematica, Ruby and many a program's output put an arrow between a key and its list. */
    private static Phrase withArrowAsColon(Phrase item) {
        return item instanceof Linked rule
                        && rule.arrows()
                        && rule.ends().size() == 2
                        && !(rule.ends().get(0) instanceof Bracketed)
                        && rule.ends().get(1) instanceof Bracketed list
                        && list.callee().isEmpty()
                ? new Keyed(rule.ends().get(0), ':', list, rule.line())
                : item;
    }

    private boolean isOneEdge(Bracketed group) {
        if (!group.callee().isEmpty() || group.isDictionary()) {
            return WrappingCalls.isEdge(group) || (inBrackets && BracketRows.hasEnds(group));
        }
        List<Phrase> cells = group.cells();
        boolean names = cells.stream().limit(2).allMatch(cell -> isEnd(cell, group));
        boolean weighted = cells.size() == 3 && (inBrackets || group.bracket() == '(');
        boolean juxtaposed = group.bracket() == '{'
                && !inBrackets
                && cells.stream().allMatch(cell -> draft.juxtaposed(cell).isPresent());
        return (cells.size() == 2 || weighted) && names && !juxtaposed;
    }

    /** Tells whether a cell can be an end of an edge. Within a list, an end may be a tuple. */
    private boolean isEnd(Phrase cell, Bracketed pair) {
        return cell instanceof Bracketed tuple
                ? inBrackets && pair.bracket() == '(' && tuple.bracket() == '('
                : cell instanceof Phrase.Word && !TypedNames.isHyphenated(cell);
    }

    private static boolean areVerticesAndEdges(Phrase first, Phrase second) {
        return first instanceof Bracketed vertices
                && second instanceof Bracketed edges
                && vertices.callee().isEmpty()
                && edges.callee().isEmpty()
                && vertices.bracket() != '('
                && !vertices.items().isEmpty()
                && vertices.cells().stream().allMatch(cell -> cell instanceof Phrase.Word)
                && edges.items().stream().allMatch(KeyRoles::isEdge)
                && (!edges.items().isEmpty() || vertices.cells().size() > 1);
    }
}
