package lexstep.io.typed;

import java.util.ArrayList;
import java.util.List;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Keyed;
import lexstep.io.typed.Phrase.Linked;
import lexstep.io.typed.Phrase.Word;

/**
 * A key and all that follows it up to the next: {@code a: b, c} or {@code V = 1, 2, 3}.
 *
 * @param key nothing, for the items at the start of a statement that have none
 * @param sign the colon or the equals sign, or a space
 */
record Clause(Phrase key, char sign, List<Phrase> values) {
    static List<Clause> of(List<List<Phrase>> statements) {
        List<Clause> clauses = new ArrayList<>();
        boolean open = false;
        for (List<Phrase> statement : statements) {
            for (Phrase phrase : statement) {
                Phrase item = withoutWeight(phrase, statement.get(0));
                if (item instanceof Keyed entry
                        && !(open && continuesWeights(clauses.get(clauses.size() - 1), entry))) {
                    if (entry.key().isNothing()) {
                        throw entry.leftOver();
                    }
                    clauses.add(new Clause(entry.key(), entry.sign(), new ArrayList<>()));
                    item = withoutWeight(entry.value());
                } else if (!open) {
                    clauses.add(new Clause(Word.nothing(item.line()), ' ', new ArrayList<>()));
                }
                open = true;
                if (!item.isNothing()) {
                    clauses.get(clauses.size() - 1).values().add(item);
                }
            }
            // After a comma, a list goes on in the next line.
            open = statement.get(statement.size() - 1).isNothing()
                    && clauses.get(clauses.size() - 1).hasKey();
        }
        clauses.removeIf(clause -> !clause.hasKey() && clause.values().isEmpty());
        return clauses;
    }

    boolean hasKey() {
        return !key.isNothing();
    }

    /** Returns the values, without the brackets around them all. */
    List<Phrase> members() {
        return values.size() == 1
                        && values.get(0) instanceof Bracketed list
                        && list.callee().isEmpty()
                ? list.items()
                : values;
    }

    /** Returns the clause as it was typed, for a message. */
    Phrase whole() {
        Phrase all = Phrase.Series.of(values, key.line());
        return hasKey() ? new Keyed(key, sign, all, key.line()) : all;
    }

    /** Drops the weight from an item that follows an arrow: {@code c:2} in {@code a -> b:4, c:2} is the neighbour c. */
    private static Phrase withoutWeight(Phrase item, Phrase first) {
        return item instanceof Keyed entry && entry.value().isNumber() && withoutWeight(first) instanceof Linked
                ? entry.key()
                : withoutWeight(item);
    }

    /** Drops the weight from an edge that is written as {@code a-b: 4} or {@code (a, b): 4}. */
    private static Phrase withoutWeight(Phrase item) {
        if (item instanceof Keyed entry && entry.value().isNumber()) {
            Phrase key = entry.key();
            boolean pair = key instanceof Bracketed group
                    && group.callee().isEmpty()
                    && group.items().size() == 2;
            return pair || key instanceof Linked || TypedNames.isHyphenated(key) ? key : item;
        }
        return item;
    }

    /**
     * Tells whether an entry is one more weighted neighbour, as {@code c:1} is in {@code a: b:3, c:1}, and starts no
     * list.
     */
    private static boolean continuesWeights(Clause clause, Keyed entry) {
        return entry.value().isNumber()
                && !clause.values().isEmpty()
                && clause.values().get(0) instanceof Keyed;
    }
}
