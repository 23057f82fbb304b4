package lexstep.io.typed;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexstep.io.text.NameCheck;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Keyed;
import lexstep.io.typed.Phrase.Series;
import lexstep.io.typed.Phrase.Word;

/** Tells which phrases are names, which are weights, and which are neither. */
final class TypedNames {
    private static final Set<String> NO_NEIGHBOUR = Set.of(
            "/", "∅", "Ø", "none", "None", "NULL", "null", "nil", "NIL", "(none)", "no neighbours", "no neighbors");
    private static final Pattern HYPHEN = Pattern.compile("(?<=.)-");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*+");

    private TypedNames() {}

    /** Finds the words that stand for an empty list, or end a linked one. */
    static boolean meansNoNeighbour(Phrase phrase) {
        return phrase.isNothing() || (!isQuoted(phrase) && NO_NEIGHBOUR.contains(phrase.text()));
    }

    static boolean isQuoted(Phrase phrase) {
        return phrase instanceof Word word && word.quoted();
    }

    static boolean isHyphenated(Phrase phrase) {
        return phrase instanceof Word word
                && !word.quoted()
                && word.text().indexOf('-', 1) > 0
                && !word.isNumber()
                && !DATE.matcher(word.text()).matches();
    }

    static List<Phrase> betweenHyphens(Phrase word) {
        return Stream.of(HYPHEN.split(word.text(), -1))
                .<Phrase>map(end -> new Word(end, false, word.line()))
                .toList();
    }

    /** Returns the parts of a phrase without the weights in brackets: b for {@code b(3)} and for {@code b [3]}. */
    static List<Phrase> withoutWeights(Phrase phrase) {
        if (phrase instanceof Word) {
            return phrase.parts();
        }
        List<Phrase> parts = phrase.parts();
        return Stream.concat(parts.stream().limit(1), parts.stream().skip(1).filter(part -> !isWeight(part)))
                .map(part -> part instanceof Bracketed call && !call.callee().isEmpty() && holdsWeight(call)
                        ? new Word(call.callee(), false, call.line())
                        : part)
                .toList();
    }

    /** Returns the value of the first of a dictionary's keys that matches. */
    static Optional<Phrase> member(Bracketed dictionary, String keys) {
        return dictionary.items().stream()
                .flatMap(item ->
                        item instanceof Keyed entry && entry.key().text().matches("(?i)" + keys)
                                ? Stream.of(entry.value())
                                : Stream.empty())
                .findFirst();
    }

    /** Tells whether a phrase can be a name: a word, a tuple, or words that are not all letters and numbers. */
    static boolean isName(Phrase phrase) {
        if (phrase instanceof Bracketed tuple) {
            return !tuple.items().isEmpty()
                    && tuple.items().stream().allMatch(item -> item instanceof Series || isName(item));
        }
        if (phrase instanceof Series series) {
            return series.parts().get(0) instanceof Word
                    && series.parts().stream()
                            .allMatch(part -> !isQuoted(part)
                                    && isName(part)
                                    && !part.text().matches("[\\p{Punct}&&[^&+/]]++"))
                    && series.parts().stream().anyMatch(part -> NameCheck.isWord(part.text()))
                    && !series.text().matches("\\p{Ll} .*+");
        }
        return phrase instanceof Word && !phrase.isNothing();
    }

    private static boolean isWeight(Phrase phrase) {
        return phrase instanceof Bracketed group
                && group.callee().isEmpty()
                && (holdsWeight(group) || holdsAttributes(group));
    }

    /** In round brackets, a word and a colon may also start a remark, such as "(typo: b - d)". */
    private static boolean holdsAttributes(Bracketed group) {
        return group.isDictionary() && !(group.bracket() == '(' && NameCheck.withdraws(group.text()));
    }

    private static boolean holdsWeight(Bracketed group) {
        return group.items().isEmpty()
                || (group.items().size() == 1 && group.items().get(0).isNumber());
    }
}
