package lexstep.io.typed;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lexstep.io.text.NameCheck;
import lexstep.io.text.NameCheck.Look;
import lexstep.io.typed.Phrase.Keyed;

/**
 * Lists in which no value is also a key. A star or a bipartite graph can be written so, but so are settings, records
 * and assignments.
 */
record UnrelatedLists(List<Clause> lists, Set<String> keys, List<String> values) {
    /** Refuses the lists if they look like settings or records, and adds a note if they could be those or a graph. */
    void refuseOrDoubt(boolean inBrackets, TypedDraft draft) {
        boolean alike = Stream.concat(keys.stream(), values.stream())
                        .map(Look::of)
                        .distinct()
                        .count()
                == 1;
        boolean words = keys.stream().anyMatch(NameCheck::isWord);
        boolean assignments = lists.get(0).sign() == '=' && !inBrackets;
        // In "a-b: top side" the key is an edge, and the words after it are a remark.
        boolean keysAreEdges =
                !alike && keys.stream().allMatch(key -> key.matches("(?:\\p{L}\\d*+|\\d++)-(?:\\p{L}\\d*+|\\d++)"));
        if (areFields()
                || keysAreEdges
                || lists.stream().anyMatch(KeyRoles::isDashed)
                || (!alike && (assignments || (words && areScattered())))) {
            throw lists.get(0).whole().leftOver();
        }
        if (!alike || (words && lists.size() > 1) || areRecords()) {
            draft.loose()
                    .doubt("No neighbour has a list of its own, so these may not be lists of neighbours."
                            + " If they are, give one of them its list.");
        }
    }

    private boolean areFields() {
        return keys.stream().anyMatch(key -> Look.of(key) == Look.LOWER_CASE)
                && (areRecords() || (!shareValues() && (values.size() <= 1 || lists.size() > 1)));
    }

    private boolean areScattered() {
        return !shareValues()
                && (values.size() <= lists.size()
                        || values.stream()
                                .anyMatch(value -> lists.size() == 1
                                        ? NameCheck.isWord(value)
                                        : Look.of(value) == Look.LOWER_CASE));
    }

    private boolean areRecords() {
        return lists.stream().flatMap(list -> list.members().stream()).anyMatch(Keyed.class::isInstance);
    }

    private boolean shareValues() {
        return values.stream().distinct().count() < values.size();
    }
}
