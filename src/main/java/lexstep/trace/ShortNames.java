package lexstep.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lexstep.graph.Graph;
import lexstep.support.UnicodeText;

/**
 * Short stand-ins for the vertices' names, for where only a few characters fit. A short name or a number is its own tag,
 * and "Jean Valjean" becomes "JV". No tag suggests another vertex as much as its own: beside Marguerite, Marius is
 * neither "Mar" nor "Mai", but "Mari".
 */
public final class ShortNames {
    private static final int LETTERS = 3;
    private static final int DIGITS = 5;

    /** Few tags are left to share among more vertices than this, so only the plainest ones are tried. */
    private static final int MOST_CONSIDERED = 2000;

    /** Only so many words at the start of a name are looked at. */
    private static final int MOST_WORDS = 8;

    private final List<String> tags = new ArrayList<>();
    private final Map<String, Claim> claims = new HashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** How readily a reader takes a tag for a name, from the most to the least. */
    private enum Likeness {
        /** It is the name. */
        WHOLE,
        /** It is the first word. */
        FIRST_WORD,
        /** The name starts so, or its first word and a later one do. */
        START,
        /** A later word starts so. */
        LATER_WORD,
        /** The name starts with all but the last letter, which comes later. */
        SKIPPING
    }

    private record Reading(String tag, Likeness likeness) {}

    /** The vertex that a tag suggests most, or {@code Graph.NONE} if that could be either of two. */
    private record Claim(int vertex, Likeness likeness) {
        Claim against(Claim other) {
            if (likeness != other.likeness) {
                return likeness.compareTo(other.likeness) < 0 ? this : other;
            }
            return vertex == other.vertex ? this : new Claim(Graph.NONE, likeness);
        }
    }

    /** Tags the graph's vertices. The same graph always gets the same tags. */
    public ShortNames(Graph graph) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            tags.add(graph.name(v));
        }
        if (tags.stream().allMatch(ShortNames::isShort)) {
            return;
        }
        int tried = tags.size() <= MOST_CONSIDERED ? Integer.MAX_VALUE : 1;
        List<List<Reading>> readings = tags.stream()
                .map(name -> readings(name).stream().limit(tried).toList())
                .toList();
        for (int v = 0; v < tags.size(); v++) {
            for (Reading reading : readings.get(v)) {
                claims.merge(folded(reading.tag()), new Claim(v, reading.likeness()), Claim::against);
            }
        }
        for (int v = 0; v < tags.size(); v++) {
            if (!isShort(tags.get(v))) {
                tags.set(v, abbreviate(v, readings.get(v)));
            }
        }
        claims.clear();
    }

    public String of(int vertex) {
        return tags.get(vertex);
    }

    private static boolean isShort(String name) {
        return !name.isBlank() && (isNumber(name) || name.codePointCount(0, name.length()) <= LETTERS);
    }

    private static boolean isNumber(String word) {
        return word.length() <= DIGITS && word.chars().allMatch(Character::isDigit);
    }

    /** Where every abbreviation could be another's too, the vertices that share a start are numbered. */
    private String abbreviate(int v, List<Reading> readings) {
        for (Reading reading : readings) {
            Claim claim = claims.get(folded(reading.tag()));
            if (claim != null && claim.vertex() == v) {
                return reading.tag();
            }
        }
        String stem = readings.isEmpty()
                ? "?"
                : withDotForFinalNumber(start(readings.get(0).tag(), 2));
        String tag;
        do {
            tag = stem + lastNumbers.merge(folded(stem), 1, (count, one) -> count + one);
        } while (claims.containsKey(folded(tag)));
        return tag;
    }

    /** Returns the tags that could be taken for a name, those that would serve it best first. */
    private static List<Reading> readings(String name) {
        if (isShort(name)) {
            return List.of(new Reading(name, Likeness.WHOLE));
        }
        List<String> words = words(name).stream().limit(MOST_WORDS).toList();
        List<Reading> readings = new ArrayList<>();
        if (words.isEmpty()) {
            return readings;
        }
        String joined = String.join("", words);
        for (int letters = 2; letters <= LETTERS + 1; letters++) {
            for (int later = words.size() - 1; later > 0; later--) {
                addPairs(readings, words.get(0), words.get(later), letters);
            }
            if (letters >= LETTERS) {
                readings.add(opening(start(joined, letters), words));
                for (String word : words.subList(1, words.size())) {
                    readings.add(new Reading(start(word, letters), Likeness.LATER_WORD));
                }
            }
        }
        for (int kept = LETTERS; kept >= LETTERS - 1; kept--) {
            String head = start(joined, kept);
            joined.codePoints()
                    .skip(kept)
                    .limit(12)
                    .forEach(letter ->
                            readings.add(new Reading(head + new String(Character.toChars(letter)), Likeness.SKIPPING)));
        }

        readings.removeIf(reading -> reading.likeness() == Likeness.LATER_WORD && !isWordLike(reading.tag()));
        readings.add(new Reading(start(joined, 2), Likeness.START));
        return readings;
    }

    /** Splits a name at spaces and signs, before a number that follows a letter, and before a capital inside a word. */
    private static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        int previous = ' ';
        for (int next : (name + ' ').codePoints().toArray()) {
            boolean startsNumber = Character.isLetter(previous) && UnicodeText.isNumber(next);
            boolean startsCapital = Character.getType(previous) == Character.LOWERCASE_LETTER
                    && Character.getType(next) == Character.UPPERCASE_LETTER;
            boolean endsWord = startsNumber || startsCapital || !UnicodeText.isPartOfWord(next);
            if (endsWord && word.length() > 0) {
                words.add(word.toString());
                word.setLength(0);
            }
            if (UnicodeText.isPartOfWord(next)) {
                word.appendCodePoint(next);
            }
            previous = next;
        }
        return words;
    }

    /** A number is about to be appended to the stem, and it must not run together with one that is already there. */
    private static String withDotForFinalNumber(String stem) {
        int end = stem.length();
        while (end > 0 && UnicodeText.isNumber(stem.codePointBefore(end))) {
            end = stem.offsetByCodePoints(end, -1);
        }
        return end == stem.length() ? stem : stem.substring(0, end) + "·";
    }

    private static Reading opening(String tag, List<String> words) {
        if (!tag.equals(words.get(0))) {
            return new Reading(tag, Likeness.START);
        }
        return new Reading(tag, words.size() == 1 ? Likeness.WHOLE : Likeness.FIRST_WORD);
    }

    /** Adds the ways to take so many letters from the starts of two words. A number is never cut. */
    private static void addPairs(List<Reading> readings, String first, String later, int letters) {
        for (int fromFirst = letters - 1; fromFirst > 0; fromFirst--) {
            String rest = isNumber(later) ? later : start(later, letters - fromFirst);
            readings.add(new Reading(start(first, fromFirst) + rest, Likeness.START));
        }
    }

    /** A lone letter says too little, and a bare number would be read as the name of a vertex. */
    private static boolean isWordLike(String tag) {
        return tag.length() > 1 && !isNumber(tag);
    }

    private static String folded(String tag) {
        return tag.toLowerCase(Locale.ROOT);
    }

    private static String start(String word, int letters) {
        return word.substring(0, word.offsetByCodePoints(0, Math.min(letters, word.codePointCount(0, word.length()))));
    }
}
