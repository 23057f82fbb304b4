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

    /** Matches a word in lower case, but not one with which people end a list, or start a line of code. */
    private static final Pattern LOWER_CASE_NAME =
            Pattern.compile("(?!(?:end|done|etc|bye|yes|no|true|false|return|import)$)\\p{Ll}++");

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
            if ((!namesAreSentences && isSentence(line))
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
    private boolean isSentence(Mentions line) {
        List<String> strays = strays(line);
        if (strays.stream().anyMatch(ProseDetector::isNeverAName)) {
            return true;
        }
        boolean pair = line.keys().size() == 2;
        if (pair && isInLowerCaseNames(line) && !NameCheck.isStockPhrase(text(line))) {
            doubtIfSentence(line);
            return false;
        }
        if (hasOnlyStrays(line)) {
            return ((spaced || pair) && NameCheck.isSentence(text(line)))
                    || strays.stream().anyMatch(NameCheck::isSentence);
        }
        boolean runsOn = !pair && 2 * strays.size() >= line.keys().size() && NameCheck.isSentence(text(line));
        return spaced && (runsOn || NameCheck.isStockPhrase(text(line)));
    }

    /** Finds code, and a piece of a sentence. A title such as "Life is beautiful" would start with a capital. */
    private static boolean isNeverAName(String words) {
        return NameCheck.isLongWinded(words)
                || NameCheck.isCode(words)
                || (Look.of(words) == Look.LOWER_CASE && words.contains(" ") && NameCheck.isSentence(words));
    }

    private boolean isInLowerCaseNames(Mentions line) {
        return line.keys().stream().map(names::apply).allMatch(LOWER_CASE_NAME.asMatchPredicate());
    }

    /** Two words such as "this tree" are an edge in a graph of words, but they could be a remark. */
    private void doubtIfSentence(Mentions line) {
        if (hasOnlyStrays(line) && NameCheck.isSentence(text(line))) {
            doubts.accept(Malformed.quote(text(line)) + " on line " + line.line()
                    + " was read as an edge, though nothing else names its ends. If it is none, remove it.");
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
