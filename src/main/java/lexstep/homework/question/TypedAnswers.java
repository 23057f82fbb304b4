package lexstep.homework.question;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Orders;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Reads answers as students type them. Every vertex is one letter, so letter case does not matter, and any punctuation
 * may stand between two vertices, or none.
 */
final class TypedAnswers {
    private static final Pattern YES = Pattern.compile("y|yes|yeah|yep|true|t|1|✓|✔");
    private static final Pattern NO = Pattern.compile("n|no|nope|false|f|0|✗|✘");
    private static final Pattern NEGATION = Pattern.compile("\\b(no|not|non|isn t|isnt)\\b|\\bnon(?=chordal)");

    /** In "no holes, so it is chordal" the first word is not the verdict, as it is in "no, hole: a b c d". */
    private static final Pattern NO_SUCH_THING =
            Pattern.compile("no +(holes?|chordless|induced|long|cycles?|asteroidal|doubt)\\b");

    private static final Pattern DOUBT = Pattern.compile("\\b(or|maybe|sure|idea|know|answer|clue)\\b");
    private static final Pattern NONE = Pattern.compile(
            "(none|no|nothing|empty|impossible|not (chordal|possible|needed|applicable))\\b(?! (idea|clue)).*"
                    + "|n/a|[-–—∅]|\\{ ?}|\\[ ?]");

    private static final String NOUNS = "sigma|lexbfs|order|peo|proof|hole|chordless|induced|cycle|largest|maximum"
            + "|maximal|max|cliques?|independent|set|fill|edges?|vertices";

    /**
     * Matches the words that students put around a list of vertices, and the arrows of LaTeX. The "a" of "a hole" is no
     * vertex, if it opens the answer or follows a verb.
     */
    private static final Pattern WORDS_AROUND_VERTICES = Pattern.compile(
            "(^|\\b(is|are|has|contains|forms?) )an?(?= (" + NOUNS + ")\\b)|σ|\\\\[a-z]+|\\be\\.g\\.(?= )|\\b(" + NOUNS
                    + "|(of )?(size|length) \\d+|there|it|is|are|the|and|then)\\b");

    /** Matches a remark such as "(a clique)", whose "a" is no vertex. */
    private static final Pattern REMARK = Pattern.compile("\\(an?( (" + NOUNS + "))+\\)");

    /** Matches a name before a list, such as "C5:" or "K4 =". */
    private static final Pattern NAME_OF_LIST = Pattern.compile("^\\W*[ck]_?\\d+ *[:=]");

    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** A word that has a letter twice is English rather than a run of vertices, even where all its letters are vertices. */
    private static final Pattern LETTER_TWICE = Pattern.compile("(.).*\\1");

    /** Matches a spreadsheet's error value, or an arrow that points left and so leaves the direction in doubt. */
    private static final Pattern NO_LIST = Pattern.compile("^#|←|<-(?!-*>)");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern INNERMOST_BRACKETS = Pattern.compile("[{(\\[][^{}()\\[\\]]*[})\\]]");

    /** What may stand between two sets without brackets. The first of these that an answer contains is taken. */
    private static final List<Pattern> BETWEEN_SETS =
            Stream.of("[;|/\\n]", ",", "\\s", "[^a-z]").map(Pattern::compile).toList();

    private TypedAnswers() {}

    /** Reads yes or no, or a short sentence such as "not chordal" about the named class of graphs. */
    static boolean yesOrNo(String answer, String graphClass) throws UnreadableAnswer {
        String words = plain(answer).replaceAll("[^\\p{L}\\p{N}✓✔✗✘]+", " ").strip();
        if (YES.matcher(words).matches() || NO.matcher(words).matches()) {
            return YES.matcher(words).matches();
        }
        // What follows a clear "yes" or "no" is a reason, such as "yes, there is no hole".
        boolean opensWithYes = words.matches("yes (?!no$|.*\\b(not|non) ?" + graphClass + ").*");
        boolean opensWithNo = words.matches("no (?!.*\\byes\\b).*")
                && !NO_SUCH_THING.matcher(plain(answer)).lookingAt();
        boolean namesTheClass = words.matches(
                "((it|the graph) )?((is|s|isn t|isnt) )?((not|non) ?)?(an? )?" + graphClass + "( graph)?");
        boolean saysWhetherItIs = words.matches("(it|the graph) (is|is not|s not|isn t|isnt)");
        if (DOUBT.matcher(words).find() || !(opensWithYes || opensWithNo || namesTheClass || saysWhetherItIs)) {
            throw new UnreadableAnswer("yes or no");
        }
        return opensWithYes || !NEGATION.matcher(words).find();
    }

    /** Tells whether the student says that there is no such thing as the question asks for. */
    static boolean saysNone(String answer) {
        return NONE.matcher(plain(answer)).matches();
    }

    /** Reads at least one vertex, in the order in which they are written and with any repeats. */
    static Ints vertices(Graph graph, String answer) throws Mistake, UnreadableAnswer {
        String text =
                withoutNumbering(NAME_OF_LIST.matcher(withoutWords(answer)).replaceFirst(" "));
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        boolean allLetters = words.stream().allMatch(word -> word.matches("[a-z]") || spellsVertices(graph, word));
        boolean isProse = words.size() > 1 && words.stream().anyMatch(LETTER_TWICE.asPredicate());
        if (words.isEmpty() || !allLetters || isProse || NO_LIST.matcher(text).find()) {
            throw new UnreadableAnswer("a list of vertices");
        }
        for (String word : words) {
            if (!spellsVertices(graph, word)) {
                throw new Mistake("names a vertex that the graph lacks", "The graph has no vertex " + word + ".");
            }
        }
        return Ints.from(String.join("", words).chars().map(letter -> letter - 'a'));
    }

    /** Reads at least one vertex, and drops repeats, such as the first vertex of a cycle written again at its end. */
    static Ints vertexSet(Graph graph, String answer) throws Mistake, UnreadableAnswer {
        return Ints.from(vertices(graph, answer).stream().distinct());
    }

    /** Reads an order of all the vertices. */
    static Ints order(Graph graph, String answer) throws Mistake, UnreadableAnswer {
        String names = Orders.format(graph, vertices(graph, answer));
        try {
            return Orders.parse(graph, names);
        } catch (IllegalArgumentException incomplete) {
            String reason = String.valueOf(incomplete.getMessage());
            throw new Mistake(
                    "does not hold every vertex once",
                    Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".");
        }
    }

    /** Reads sets of vertices, such as "{a, b}, {b, c}" or "a b; b c" or "ab, bc". */
    static List<Ints> vertexSets(Graph graph, String answer) throws Mistake, UnreadableAnswer {
        // Names such as "C1:" or "K2 =" may stand before the sets.
        String text =
                withoutWords(answer).replaceAll("\\b[a-z]\\d+ *[:=]?", " ").strip();
        List<String> pieces = INNERMOST_BRACKETS
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
        if (pieces.size() < 2) {
            pieces = BETWEEN_SETS.stream()
                    .map(between -> between.splitAsStream(text)
                            .filter(piece -> WORD.matcher(piece).find())
                            .toList())
                    .filter(split -> split.size() > 1)
                    .findFirst()
                    .orElse(List.of(text));
        } else if (WORD.matcher(INNERMOST_BRACKETS.matcher(text).replaceAll("")).find()) {
            throw new UnreadableAnswer("a list of sets of vertices");
        }
        List<Ints> sets = new ArrayList<>();
        for (String piece : pieces) {
            sets.add(vertexSet(graph, piece));
        }
        if (sets.stream().allMatch(set -> set.size() == 1)) {
            throw new UnreadableAnswer("a list of sets of vertices");
        }
        return sets;
    }

    private static boolean spellsVertices(Graph graph, String word) {
        return IntStream.range(0, word.length())
                .allMatch(i -> word.charAt(i) >= 'a' && word.charAt(i) < 'a' + graph.vertexCount());
    }

    private static String withoutWords(String answer) {
        return WORDS_AROUND_VERTICES
                .matcher(REMARK.matcher(plain(answer)).replaceAll(" "))
                .replaceAll(" ");
    }

    /**
     * Removes the numbers of "1. c 2. a 3. b". Numbers that do not count up from 1 may mean another order than the written
     * one, so they stay, and make the answer unreadable.
     */
    private static String withoutNumbering(String text) {
        List<String> numbers =
                NUMBER.matcher(text).results().map(MatchResult::group).toList();
        boolean countsUp = numbers.size() > 1
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).equals(String.valueOf(i + 1)));
        return countsUp ? NUMBER.matcher(text).replaceAll(" ") : text;
    }

    /** Turns capitals, and the italic or wide letters that come with pasted text, into plain small letters. */
    private static String plain(String answer) {
        return Normalizer.normalize(answer, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .strip();
    }
}
