package lexstep.io.typed;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexstep.io.text.NameCheck;
import lexstep.io.text.NameCheck.Look;
import lexstep.io.text.Numbers;
import lexstep.io.typed.Phrase.Linked;
import lexstep.io.typed.Phrase.Series;
import lexstep.io.typed.Phrase.Word;

/** What the names beside a text's dashes are like, which decides what the words and numbers after them are. */
final class DashedNames {
    private final Set<String> ends = new HashSet<>();
    private final Set<Look> looks = EnumSet.noneOf(Look.class);
    private boolean spaced;
    private boolean numbered;
    private boolean qualified;
    private boolean weightsThroughout = true;
    private boolean tight = true;

    /** Takes note of the names in an item that has dashes. */
    void survey(Phrase item) {
        if (item instanceof Linked linked) {
            Phrase first = linked.ends().get(0);
            tight &= linked.tight();
            spaced |= first instanceof Series;
            numbered |= endsWithNumber(first);
            qualified |= first.text().endsWith(")");
            weightsThroughout &= endsWithNumber(linked.ends().get(linked.ends().size() - 1));
            linked.ends().stream()
                    .filter(end -> end instanceof Word || end.equals(first))
                    .map(Phrase::text)
                    .filter(ends::add)
                    .forEach(name -> looks.add(Look.of(name)));
        }
    }

    int count() {
        return ends.size();
    }

    boolean hasDashes() {
        return !ends.isEmpty();
    }

    /** Tells whether no space stands beside any dash. */
    boolean areTight() {
        return tight;
    }

    boolean contains(Phrase name) {
        return ends.contains(name.text());
    }

    /** Tells {@code b c} and {@code Bob 4} from {@code New York} and {@code Room 4}. */
    boolean areSeveral(List<Phrase> parts) {
        List<String> words = parts.stream().map(Phrase::text).toList();
        if (parts.get(parts.size() - 1) instanceof Phrase.Bracketed) {
            return false;
        }
        if (words.stream().noneMatch(NameCheck::isWord) || parts.stream().allMatch(TypedNames::isQuoted)) {
            return true;
        }
        if (parts.size() == 2 && parts.get(1).isNumber()) {
            return !numbered && (weightsThroughout || ends.contains(words.get(0)));
        }
        return !spaced
                && !NameCheck.isSentence(String.join(" ", words))
                && (words.stream().anyMatch(ends::contains) || words.get(0).equals(words.get(1)));
    }

    /** Tells whether words in brackets follow the last end of a path, and are no part of its name. */
    boolean hasLabel(Phrase end) {
        List<Phrase> parts = end.parts();
        return parts.size() > 1
                && !qualified
                && parts.get(parts.size() - 1).text().matches("\\((?:\\d++ )?\\p{Ll}.*");
    }

    /** Returns the last end of a path without a label in brackets, or the weight after a name with spaces. */
    Phrase withoutWeight(Phrase end) {
        List<Phrase> parts = end.parts();
        boolean label = hasLabel(end);
        if (label && NameCheck.withdraws(parts.get(parts.size() - 1).text())) {
            throw end.leftOver();
        }
        return label || (parts.size() > 2 && weightsThroughout && !numbered)
                ? Series.of(parts.subList(0, parts.size() - 1), end.line())
                : end;
    }

    /** Tells whether a number beside an edge is its weight. It is, unless the vertices are whole numbers like it. */
    boolean isWeight(Phrase loose) {
        return loose.isNumber() && (!looks.contains(Look.NUMBER) || Numbers.whole(loose.text()) < 0);
    }

    /** Tells whether a word beside an edge is its label, which shows in that it looks like none of the vertices. */
    boolean isLabel(Phrase loose) {
        return NameCheck.isWord(loose.text()) && !looks.contains(Look.of(loose.text()));
    }

    private static boolean endsWithNumber(Phrase end) {
        return end instanceof Series words
                && words.parts().get(words.parts().size() - 1).isNumber();
    }
}
