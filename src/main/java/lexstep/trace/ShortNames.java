package lexstep.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lexstep.graph.Graph;
import lexstep.support.UnicodeText;

/**
 * Abbreviates the vertices' names for places where only a few characters fit. A name that is short already, or is a
 * number, stays as it is, and "Jean Valjean" becomes "JV". No abbreviation suggests another vertex as much as its own:
 * if there is also a Marguerite, then Marius becomes neither "Mar" nor "Mai", but "Mari".
 */
public final class ShortNames {
    private static final int MAX_LETTERS = 3;
    private static final int MAX_DIGITS = 5;

    /**
     * With more vertices than this, few abbreviations stay unique, so only the first candidate of each name is tried.
     */
    private static final int MAX_VERTICES_FOR_FULL_SEARCH = 2000;

    /** Only this many words at the start of a name are looked at. */
    private static final int MAX_WORDS = 8;

    private final List<String> shortNames = new ArrayList<>();
    private final Map<String, Claim> claims = new HashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** How strongly an abbreviation suggests a name to a reader, from the strongest to the weakest. */
    private enum Likeness {
        /** The abbreviation is the whole name. */
        WHOLE,
        /** The abbreviation is the name's first word. */
        FIRST_WORD,
        /** The abbreviation is the start of the name, or joins the starts of its first word and a later word. */
        START,
        /** The abbreviation is the start of a later word. */
        LATER_WORD,
        /** The abbreviation is the start of the name, followed by one letter from further on. */
        SKIPPING
    }

    private record Candidate(String shortName, Likeness likeness) {}

    /** The vertex that an abbreviation suggests most, or {@code Graph.NONE} if that could be either of two. */
    private record Claim(int vertex, Likeness likeness) {
        Claim against(Claim other) {
            if (likeness != other.likeness) {
                return likeness.compareTo(other.likeness) < 0 ? this : other;
            }
            return vertex == other.vertex ? this : new Claim(Graph.NONE, likeness);
        }
    }

    /** Abbreviates the names of the graph's vertices. The same graph always gets the same short names. */
    public ShortNames(Graph graph) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            shortNames.add(graph.name(v));
        }
        if (shortNames.stream().allMatch(ShortNames::isShort)) {
            return;
        }
        int tried = shortNames.size() <= MAX_VERTICES_FOR_FULL_SEARCH ? Integer.MAX_VALUE : 1;
        List<List<Candidate>> candidates = shortNames.stream()
                .map(name -> candidates(name).stream().limit(tried).toList())
                .toList();
        for (int v = 0; v < shortNames.size(); v++) {
            for (Candidate candidate : candidates.get(v)) {
                claims.merge(lowerCase(candidate.shortName()), new Claim(v, candidate.likeness()), Claim::against);
            }
        }
        for (int v = 0; v < shortNames.size(); v++) {
            if (!isShort(shortNames.get(v))) {
                shortNames.set(v, abbreviate(v, candidates.get(v)));
            }
        }
        claims.clear();
    }

    public String of(int vertex) {
        return shortNames.get(vertex);
    }

    private static boolean isShort(String name) {
        return !name.isBlank() && (isNumber(name) || name.codePointCount(0, name.length()) <= MAX_LETTERS);
    }

    private static boolean isNumber(String word) {
        return word.length() <= MAX_DIGITS && word.chars().allMatch(Character::isDigit);
    }

    /**
     * Returns the first candidate that suggests v most. If there is none, v gets the start of its name and a number.
     */
    private String abbreviate(int v, List<Candidate> candidates) {
        for (Candidate candidate : candidates) {
            Claim claim = claims.get(lowerCase(candidate.shortName()));
            if (claim != null && claim.vertex() == v) {
                return candidate.shortName();
            }
        }
        String stem = candidates.isEmpty()
                ? "?"
                : withDotForFinalNumber(start(candidates.get(0).shortName(), 2));
        String shortName;
        do {
            shortName = stem + lastNumbers.merge(lowerCase(stem), 1, (count, one) -> count + one);
        } while (claims.containsKey(lowerCase(shortName)));
        return shortName;
    }

    /** Returns the abbreviations that a reader could take for this name, the best first. */
    private static List<Candidate> candidates(String name) {
        if (isShort(name)) {
            return List.of(new Candidate(name, Likeness.WHOLE));
        }
        List<String> words = words(name).stream().limit(MAX_WORDS).toList();
        List<Candidate> candidates = new ArrayList<>();
        if (words.isEmpty()) {
            return candidates;
        }
        String joined = String.join("", words);
        for (int letters = 2; letters <= MAX_LETTERS + 1; letters++) {
            for (int later = words.size() - 1; later > 0; later--) {
                addPairs(candidates, words.get(0), words.get(later), letters);
            }
            if (letters >= MAX_LETTERS) {
                candidates.add(prefixCandidate(start(joined, letters), words));
                for (String word : words.subList(1, words.size())) {
                    candidates.add(new Candidate(start(word, letters), Likeness.LATER_WORD));
                }
            }
        }
        for (int kept = MAX_LETTERS; kept >= MAX_LETTERS - 1; kept--) {
            String head = start(joined, kept);
            joined.codePoints()
                    .skip(kept)
                    .limit(12)
                    .forEach(letter -> candidates.add(
                            new Candidate(head + new String(Character.toChars(letter)), Likeness.SKIPPING)));
        }

        candidates.removeIf(
                candidate -> candidate.likeness() == Likeness.LATER_WORD && !isWordLike(candidate.shortName()));
        candidates.add(new Candidate(start(joined, 2), Likeness.START));
        return candidates;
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

    private static Candidate prefixCandidate(String shortName, List<String> words) {
        if (!shortName.equals(words.get(0))) {
            return new Candidate(shortName, Likeness.START);
        }
        return new Candidate(shortName, words.size() == 1 ? Likeness.WHOLE : Likeness.FIRST_WORD);
    }

    /** Adds the ways to take the given number of letters from the starts of two words. A number is never cut. */
    private static void addPairs(List<Candidate> candidates, String first, String later, int letters) {
        for (int fromFirst = letters - 1; fromFirst > 0; fromFirst--) {
            String rest = isNumber(later) ? later : start(later, letters - fromFirst);
            candidates.add(new Candidate(start(first, fromFirst) + rest, Likeness.START));
        }
    }

    /**
     * Rejects a single letter, which says too little, and a bare number, which would be read as another vertex's name.
     */
    private static boolean isWordLike(String shortName) {
        return shortName.length() > 1 && !isNumber(shortName);
    }

    private static String lowerCase(String shortName) {
        return shortName.toLowerCase(Locale.ROOT);
    }

    private static String start(String word, int letters) {
        int end = word.offsetByCodePoints(0, Math.min(letters, word.codePointCount(0, word.length())));
        // A letter is never parted from its vowel sign or accent.
        while (end < word.length() && UnicodeText.staysWithPrevious(word.codePointAt(end))) {
            end = word.offsetByCodePoints(end, 1);
        }
        return word.substring(0, end);
    }
}
