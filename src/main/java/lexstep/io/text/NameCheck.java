package lexstep.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a vertex's name from a piece of a sentence, of markup or of a program. */
public final class NameCheck {
    private static final Set<String> SENTENCE_WORDS = Set.of(("are|was|were|this|that|these|those|you|your|they|there"
                    + "|here|what|which|why|how|has|have|does|not|should|would|because|please|isn't|don't|it's|i'm"
                    + "|import|return|def|package|using|echo|sudo|print|void|elif")
            .split("\\|", -1));

    /**
     * These short words are also codes of countries or parts of titles, so they show a sentence only among three or
     * more words.
     */
    private static final Set<String> SMALL_WORDS = Set.of("is", "it", "we", "be", "if", "my", "me", "as", "so", "an");

    private static final Pattern STOCK_PHRASE = Pattern.compile(
            "(?i)thanks?( you)?\\W*+|(best|kind) regards\\W*+|(sure thing|of course|good luck|see you|sample (in|out)put)\\W*+"
                    + "|(figure|fig\\.|page|exercise|example|problem|question) \\d[\\d.]*+:?|(graph|flowchart) (TD|TB|BT|LR|RL)|for \\w++ in \\w++|(?-i:[a-z_.]{3,}+)\\([^)].*\\)|\\w++\\.\\w++\\(\\)");
    private static final Pattern CODE = Pattern.compile("[{};=\\t]|^[\\\\<>|`]|[,:<>\\\\]$|</| [<>] |--|->|^[-*] ");
    private static final Pattern SENTENCE_END = Pattern.compile("(?s).*(\\p{Ll}{3}[.?!]|[。？！])");
    private static final Pattern SYMBOL = Pattern.compile("[\\p{L}&&\\P{Lo}](_?\\d++|[₀-₉]++)?['′]*+");
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final Pattern REMOVAL =
            Pattern.compile("(?i)\\b(?:remov|delet|drop|omit|ignor|except|exclud|minus|without"
                    + "|replac|complement|contract|subdivid|missing|forg[eo]t|isolated|instead|wrong|typo|mistake|oops|optional|erase"
                    + "|crossed|struck|discard|skip|disregard|cancel|scratch|strike|cut\\b|rid of|undo\\b|(?:leav|left|tak|cross|rub)\\w*+(?: \\S++){0,4} out\\b"
                    + "|(?:take|throw)\\w*+(?: \\S++){0,4} (?:away|off)|eliminate the (?:edge|chord)|entfern|entfäll|supprim)"
                    + "|∖|[}…E] ?[\\\\-] ?\\{");
    private static final Pattern DOUBT = Pattern.compile(
            "(?i)\\?|❌|n['’]t\\b|\\b(?:no|not|non|never|maybe|perhaps|if|unless|or|should|would|could|might|only (?:in|for|when)|absent|nicht|also (?-i:[A-Z]|\\d++))\\b");
    private static final Pattern MATRIX_OR_GRAPH =
            Pattern.compile("(?i)\\b(?:(?:adjacency|the) matrix|(?:the|an?|of|my) graph)\\b");
    private static final int LONGEST_TITLE = 6;

    private NameCheck() {}

    /** What a name looks like. The names of one graph mostly look alike. */
    public enum Look {
        NUMBER,
        /** A letter, perhaps with an index: a, v1, x_2. */
        SYMBOL,
        /** Any other name that does not start in lower case. */
        PROPER,
        LOWER_CASE;

        public static Look of(String name) {
            if (Numbers.isReal(name)) {
                return NUMBER;
            }
            if (NameCheck.SYMBOL.matcher(name).matches()) {
                return SYMBOL;
            }
            return !name.isEmpty() && Character.isLowerCase(name.codePointAt(0)) ? LOWER_CASE : PROPER;
        }

        public boolean isWord() {
            return this == PROPER || this == LOWER_CASE;
        }
    }

    public static boolean isWord(String name) {
        return Look.of(name).isWord();
    }

    /** Tells whether something that stands without quotes has the punctuation of code or markup. */
    public static boolean isCode(String name) {
        if (name.chars().allMatch(Character::isLetterOrDigit) || name.matches("\\w++://\\S++")) {
            return false;
        }
        boolean sign = name.chars().allMatch(c -> c < 0x80 && !Character.isLetterOrDigit(c));
        return (sign && !name.matches("[+*/&@$!?]"))
                || name.matches("[–—→←↔…⋮✓✔✗✘]")
                || name.contains("(") != name.contains(")")
                || name.contains("[") != name.contains("]")
                || CODE.matcher(name).find();
    }

    /** Tells whether words read as a sentence rather than as a name or a title. */
    public static boolean isSentence(String text) {
        List<String> words = words(text);
        long lower = lowerCaseWords(text);
        boolean telling = words.stream()
                .anyMatch(word -> SENTENCE_WORDS.contains(word) || (words.size() > 2 && SMALL_WORDS.contains(word)));
        boolean opens = SENTENCE_WORDS.contains(words.get(0).toLowerCase(Locale.ROOT)) && lower > 0;
        return isStockPhrase(text)
                || (words.size() > 1 && (telling || opens))
                || (words.size() > 2 && lower > 1 && endsSentence(text));
    }

    /** Tells whether words above rows of numbers speak of a matrix or a graph, rather than label its columns. */
    public static boolean introducesMatrix(String words) {
        return words.matches("(?s).*\\p{L}[:?!]")
                || endsSentence(words)
                || MATRIX_OR_GRAPH.matcher(words).find();
    }

    /** Finds "Thank you", "Figure 1" and their like. */
    public static boolean isStockPhrase(String text) {
        return STOCK_PHRASE.matcher(text).matches();
    }

    /** Tells whether one name has more words in lower case than a title would. */
    public static boolean isLongWinded(String name) {
        return lowerCaseWords(name) >= LONGEST_TITLE;
    }

    /** Tells whether words speak of taking something away, or of a mistake. */
    public static boolean removes(String words) {
        return REMOVAL.matcher(words).find();
    }

    /** Tells whether a remark after an edge takes that edge back, or puts it in doubt. */
    public static boolean withdraws(String remark) {
        return removes(remark) || DOUBT.matcher(remark).find();
    }

    public static boolean endsSentence(String text) {
        return SENTENCE_END.matcher(text).matches();
    }

    public static long lowerCaseWords(String text) {
        return words(text).stream()
                .filter(word -> Look.of(word) == Look.LOWER_CASE)
                .count();
    }

    private static List<String> words(String text) {
        return List.of(SPACES.split(text.strip(), -1));
    }
}
