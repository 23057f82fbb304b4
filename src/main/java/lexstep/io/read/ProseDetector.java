package lexstep.io.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.text.NameCheck.Look;

/**
 * Finds a line that fits a grammar by chance, as "see you" fits an edge list. The evidence is that its names occur
 * nowhere else, and read as a sentence or look unlike the other names. A name in quotes is never doubted.
 */
final class ProseDetector {
    /** A text in which more lines than this bring a new word is taken for a graph of words, and is not checked. */
    private static final int MOST_LINES = 500;

    /** Among names that are numbers or letters, words are strays only if they stand on at most this many lines. */
    private static final int MOST_STRAY_LINES = 3;

    /** Matches a word in lower case, but not one that people and programs put above or below a list of edges. */
    private static final Pattern LOWER_CASE_NAME =
            Pattern.compile("(?!(?:end|done|etc|bye|cheers|yes|no|true|false|input|output"
                    + "|answer|graph|edges|chordal|(?:un)?directed|python|(?:plain)?text|csv)$)\\p{Ll}++");

    private final IntFunction<String> names;
    private final Consumer<String> doubts;
    private final boolean spaced;
    private final boolean headed;

    // A word's key is negative, so these sets are indexed by its bitwise complement.
    private final BitSet seen = new BitSet();
    private final BitSet recurring = new BitSet();
    private final BitSet quoted = new BitSet();

    private final List<Mentions> lines = new ArrayList<>();
    private Mentions current = new Mentions(0, new ArrayList<>());
    private boolean currentIsListed;
    private int number;
    private int lineOfNumber;

    private record Mentions(int line, List<Integer> keys) {}

    /** Takes the function that gives the name for a key, and one that takes note of a doubt. */
    ProseDetector(IntFunction<String> names, Consumer<String> doubts, LooseDraft.Setting setting) {
        this.names = names;
        this.doubts = doubts;
        spaced = setting == LooseDraft.Setting.SPACED;
        headed = setting == LooseDraft.Setting.UNDER_HEADER;
    }

    void see(int key, int line, boolean inQuotes) {
        boolean fresh = key < 0 && !seen.get(~key);
        if (fresh && !inQuotes && !headed && NameCheck.isCode(names.apply(key))) {
            throw Malformed.leftOver(line, names.apply(key));
        }
        if (key < 0) {
            recurring.set(~key, !fresh);
            seen.set(~key);
            quoted.set(~key, inQuotes || quoted.get(~key));
        }
        if (key >= 0) {
            number = key;
            lineOfNumber = line;
        }
        if (lines.size() > MOST_LINES) {
            return;
        }
        if (line != current.line()) {
            current = new Mentions(line, new ArrayList<>());
            currentIsListed = false;
        }
        current.keys().add(key);
        if (fresh && !currentIsListed && !inQuotes && NameCheck.isWord(names.apply(key))) {
            currentIsListed = lines.add(current);
        }
    }

    /** Refuses a number among names that has no edge: it counts something, or numbers a page. */
    void refuseNumber() {
        if (lineOfNumber > 0) {
            throw Malformed.leftOver(lineOfNumber, Integer.toString(number));
        }
    }

    /** Refuses the first line that does not belong among so many vertices. */
    void check(int vertices) {
        if (!lines.isEmpty() && lines.size() <= MOST_LINES) {
            refuseStrayLine(vertices);
        }
    }

    private void refuseStrayLine(int vertices) {
        List<String> known =
                recurring.stream().mapToObj(word -> names.apply(~word)).toList();
        long strays = lines.stream().mapToLong(line -> strays(line).size()).sum();
        boolean namesAreSymbols = known.stream().noneMatch(NameCheck::isWord) && areOutnumbered(vertices - strays);
        boolean namesAreCapitalised = areCapitalised(known);
        boolean namesAreSentences = known.stream().anyMatch(NameCheck::isSentence);
        boolean unconnected = known.isEmpty() && vertices < 2 * strays;
        // A script's imports share their first word, as the edges of a star share its centre.
        if (spaced && known.equals(List.of("import"))) {
            throw Malformed.leftOver(lines.get(0).line(), text(lines.get(0)));
        }
        for (Mentions line : doubted(namesAreSymbols)) {
            if ((!namesAreSentences && isSentence(line, known))
                    || (namesAreSymbols && standsOut(line))
                    || (namesAreCapitalised && isInLowerCase(line))
                    || (unconnected && mayBeProse(line))) {
                throw Malformed.leftOver(line.line(), text(line));
            }
        }
    }

    /** Under a header, a line is doubted only if nothing ties it to the others, while they are tied together. Lines are tied by a name that they share. */
    private List<Mentions> doubted(boolean namesAreSymbols) {
        boolean tied = namesAreSymbols || !recurring.isEmpty();
        return lines.stream()
                .filter(line -> !headed || (tied && hasOnlyStrays(line)))
                .toList();
    }

    private static boolean areCapitalised(List<String> known) {
        return !known.isEmpty()
                && known.stream().allMatch(name -> Look.of(name) == Look.PROPER && !endsInLowerCase(name));
    }

    private boolean areOutnumbered(long others) {
        return lines.size() <= MOST_STRAY_LINES && others > lines.size();
    }

    private boolean hasOnlyStrays(Mentions line) {
        return line.keys().stream().allMatch(this::isStray);
    }

    /** A line that a name ties to the others is a row whatever its words mean, unless they run on as prose does. */
    private boolean isSentence(Mentions line, List<String> known) {
        List<String> strays = strays(line);
        boolean pair = line.keys().size() == 2;
        if (strays.stream().anyMatch(name -> NameCheck.isLongWinded(name) || NameCheck.isCode(name))) {
            return true;
        }
        if (pair && isPairAmongWords(line, known)) {
            doubtIf(hasOnlyStrays(line) && NameCheck.isSentence(text(line)), line);
            return false;
        }
        List<String> sentences = strays.stream().filter(NameCheck::isSentence).toList();
        if (hasOnlyStrays(line)) {
            return !sentences.isEmpty() || ((spaced || pair) && NameCheck.isSentence(text(line)));
        }
        doubtIf(!sentences.isEmpty(), line);
        // One word is a name, unless it opens its line as "Thanks, Ann" does.
        boolean greets = Look.of(text(line)) == Look.PROPER
                && sentences.contains(names.apply(line.keys().get(0)));
        return sentences.stream().anyMatch(name -> (greets || name.contains(" ")) && !mayBeTitle(name, known))
                || (spaced && runsOn(line));
    }

    /** Finds two words in lower case in a graph of such words, where even "this tree" is an edge. */
    private boolean isPairAmongWords(Mentions line, List<String> known) {
        return !known.isEmpty()
                && known.stream().allMatch(name -> name.matches("\\p{Ll}{2,}+"))
                && text(line).matches("\\p{Ll}++ \\p{Ll}++")
                && !NameCheck.isStockPhrase(text(line));
    }

    /** "Life is beautiful" is a name among other titles, while "Oslo is new" is a vertex with a remark after it. */
    private static boolean mayBeTitle(String sentence, List<String> known) {
        return Look.of(sentence) == Look.PROPER
                && !NameCheck.isStockPhrase(sentence)
                && known.stream().anyMatch(ProseDetector::isPhrase)
                && known.stream().noneMatch(name -> sentence.startsWith(name + " "));
    }

    private static boolean isPhrase(String name) {
        return name.contains(" ") && NameCheck.lowerCaseWords(name) > 0;
    }

    private boolean runsOn(Mentions line) {
        int words = line.keys().size();
        return NameCheck.isStockPhrase(text(line))
                || (words > 2 && 2 * strays(line).size() >= words && NameCheck.isSentence(text(line)));
    }

    private boolean isInLowerCaseNames(Mentions line) {
        return line.keys().stream().map(names::apply).allMatch(LOWER_CASE_NAME.asMatchPredicate());
    }

    private void doubtIf(boolean readsAsSentence, Mentions line) {
        if (readsAsSentence) {
            doubts.accept(Malformed.quote(text(line)) + " on line " + line.line()
                    + " was read as names, though it could be a sentence. If it is one, remove it.");
        }
    }

    /** Tells whether the words of a line are out of place in a graph whose other names are numbers or letters. */
    private boolean standsOut(Mentions line) {
        // A greeting or a heading starts with a capital, so words in lower case are more likely a vertex or an edge.
        if (line.keys().size() <= 2 && isInLowerCaseNames(line)) {
            return false;
        }
        return hasOnlyStrays(line) || (strays(line).size() > 1 && (spaced || startsWithStrays(line)));
    }

    /** In a long run of edges on one line, a word or two among the letters are names like the others. */
    private boolean startsWithStrays(Mentions line) {
        return isStray(line.keys().get(0))
                && 2 * strays(line).size() >= line.keys().size();
    }

    /** Tells whether a line is out of place in a graph whose other names start with capitals. */
    private boolean isInLowerCase(Mentions line) {
        List<String> strays = strays(line);
        return (hasOnlyStrays(line) || (spaced && strays.size() > 2))
                && strays.stream().mapToLong(NameCheck::lowerCaseWords).sum() > 1
                && strays.stream().anyMatch(ProseDetector::endsInLowerCase);
    }

    private static boolean endsInLowerCase(String name) {
        return name.matches("(.* )?\\p{Ll}\\S*+");
    }

    /** Tells whether a line has slight signs of prose, which are enough in a text where no name comes twice. */
    private boolean mayBeProse(Mentions line) {
        List<String> strays = strays(line);
        return (spaced && strays.size() > 2)
                || strays.stream().anyMatch(name -> NameCheck.endsSentence(name) || NameCheck.lowerCaseWords(name) > 2);
    }

    private List<String> strays(Mentions line) {
        return line.keys().stream().filter(this::isStray).map(names::apply).toList();
    }

    /** A stray is a word without quotes that occurs only once in the text. */
    private boolean isStray(int key) {
        return key < 0 && !recurring.get(~key) && !quoted.get(~key) && NameCheck.isWord(names.apply(key));
    }

    private String text(Mentions line) {
        return line.keys().stream().map(names::apply).collect(Collectors.joining(" "));
    }
}
