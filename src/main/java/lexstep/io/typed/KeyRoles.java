package lexstep.io.typed;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Keyed;
import lexstep.io.typed.Phrase.Linked;
import lexstep.io.typed.Phrase.Word;

/** Decides whether keys are captions or vertices: the E of {@code E: A, D} is a vertex among lists for A and D. */
final class KeyRoles {
    private final boolean variable;
    private final boolean lists;
    private final boolean columns;

    /** The names in the lists of vertices. A key among them is a vertex, even if it is a word such as "edge". */
    private final Set<String> neighbours;

    /** This is true if both V and E are assigned, and neither is named as a neighbour. */
    private final boolean sets;

    /** Takes all the clauses of a text or a dictionary that have a key, and whether others have none. */
    KeyRoles(List<Clause> keyed, boolean more) {
        List<Clause> unknown = keyed.stream()
                .filter(clause -> Caption.of(clause.key().text()) == Caption.NONE)
                .toList();
        variable = unknown.size() == 1 && isVariable(unknown.get(0));
        boolean letters = keyed.stream()
                .allMatch(clause -> clause.key().text().length() == 1
                        && clause.sign() == ':'
                        && (Caption.of(clause.key().text()) != Caption.EDGES || !couldBeEdges(clause)));
        lists = (!unknown.isEmpty() && !variable) || (letters && !more);
        neighbours = unknown.stream()
                .flatMap(clause -> cells(clause).stream())
                .map(Phrase::text)
                .collect(Collectors.toSet());
        sets = count(keyed, Caption.VERTICES) == 1
                && count(keyed, Caption.EDGES) == 1
                && !neighbours.contains("V")
                && !neighbours.contains("E");
        columns = !lists && count(keyed, Caption.SOURCES) == 1 && count(keyed, Caption.TARGETS) == 1;
    }

    /** Returns what a clause gives, which is NONE for a vertex and its neighbours. */
    Caption of(Clause clause) {
        String key = clause.key().text();
        Caption caption = Caption.of(key);
        boolean count = clause.values().size() == 1
                && Numbers.whole(clause.values().get(0).text()) >= 0;
        if (lists && key.length() > 1 && neighbours.contains(key)) {
            return Caption.NONE;
        }
        if (lists && key.length() == 1 && !(clause.sign() == '=' && (count || (sets && key.matches("[VE]"))))) {
            return Caption.NONE;
        }
        return switch (caption) {
            case VERTICES -> count ? Caption.ORDER : caption;
            case EDGES ->
                count && (clause.sign() == '=' || !key.equals("E"))
                        ? Caption.SIZE
                        : isList(clause) ? Caption.NONE : caption;
            case ORDER, SIZE -> count ? caption : holdsGraph(clause) && !lists ? Caption.GRAPH : Caption.NONE;
            case SOURCES, TARGETS -> columns ? caption : holdsGraph(clause) && !lists ? Caption.GRAPH : Caption.NONE;
            case GRAPH -> isList(clause) ? Caption.NONE : caption;
            case OPTION -> lists ? Caption.NONE : caption;
            case NONE -> variable ? Caption.GRAPH : caption;
        };
    }

    /** Tells whether a clause is a list of neighbours, although its key is a word such as "graph" or "edges". */
    private boolean isList(Clause clause) {
        return lists && !clause.values().isEmpty() && !holdsGraph(clause);
    }

    /** Returns a clause's values one by one, whether commas or spaces part them. */
    static List<Phrase> cells(Clause clause) {
        List<Phrase> members = clause.members();
        return members.size() == 1 ? members.get(0).parts() : members;
    }

    static boolean isEdge(Phrase item) {
        return item instanceof Linked
                || item instanceof Bracketed
                || item.parts().stream().anyMatch(TypedNames::isHyphenated);
    }

    private static boolean couldBeEdges(Clause clause) {
        return clause.members().stream()
                .allMatch(item -> isEdge(item) || item.text().length() > 1);
    }

    /** Finds the name of {@code anything = {…}}, as against {@code N(a) = {…}} and {@code a = [b, c]}. */
    private static boolean isVariable(Clause clause) {
        return clause.sign() == '='
                ? clause.key() instanceof Word && !clause.key().isNumber() && holdsGraph(clause)
                : isDashed(clause);
    }

    /** Tells whether a clause holds edges such as a-b, rather than names such as Jean-Luc. */
    static boolean isDashed(Clause clause) {
        return !clause.members().isEmpty()
                && clause.members().stream()
                        .flatMap(item -> item.parts().stream())
                        .allMatch(item -> item instanceof Linked linked
                                ? !linked.arrows()
                                : TypedNames.isHyphenated(item)
                                        && TypedNames.betweenHyphens(item).stream()
                                                .noneMatch(end -> NameCheck.isWord(end.text())));
    }

    private static boolean holdsGraph(Clause clause) {
        return clause.members().stream()
                .anyMatch(item -> item instanceof Keyed
                        || isEdge(item)
                        || item.parts().stream().anyMatch(Bracketed.class::isInstance));
    }

    private static long count(List<Clause> keyed, Caption caption) {
        return keyed.stream()
                .filter(clause -> Caption.of(clause.key().text()) == caption)
                .count();
    }
}
