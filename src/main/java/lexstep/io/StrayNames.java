package lexstep.io;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.around.Passage;
import lexstep.io.around.Passage.Kind;
import lexstep.io.around.Sentences;
import lexstep.io.table.Table;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Text;

/**
 * Names that a grammar may have made out of the text around a graph, such as "Enjoy!", or "chord" in "a-c ← chord". What
 * a name means is no evidence by itself, since a graph may be one of words. So a name on a line that is written like
 * most others is no stray, unless it is another vertex with words stuck to it.
 *
 * @param names the names that have a word in them and at most two edges, and that stand out from the other names
 * @param amongSymbols whether all other names are numbers or letters
 */
record StrayNames(List<String> names, boolean amongSymbols) {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final Pattern TWO_LETTERS = Pattern.compile("\\p{L}{2}");

    /** Among proper names, one stands out if it has a word in lower case, or ends as a sentence does. */
    private static final Pattern UNLIKE_A_NAME = Pattern.compile("(?<![^\\s(\\[])\\p{Ll}{3}|[?!]$");

    private static final Pattern ENDS_IN_LOWER_CASE = Pattern.compile("(?:.* )?[(\\[]?\\p{Ll}++[)\\]]?");
    private static final Pattern ONE_WORD = Pattern.compile("(?U)\\w++");
    private static final Pattern WORDS_IN_A_ROW = Pattern.compile("w(?: w)++");
    private static final Pattern LIST_AT_END = Pattern.compile("(?<=[:>→]) ?w(?:, ?w)*+$");

    private static final int MOST_EDGES = 2;

    /** A graph with more such names than this is taken for a graph of words. */
    private static final int MOST_NAMES = 40;

    /** Finds the stray names of a graph that was read from a whole text, if there are any. */
    static Optional<StrayNames> in(Reading reading, Text text) {
        if (reading.graphs().size() != 1 || reading.format() == Format.MATRIX) {
            return Optional.empty();
        }
        Graph graph = reading.graphs().get(0).graph();
        List<Integer> words = IntStream.range(0, graph.vertexCount())
                .filter(v -> WORD.matcher(graph.name(v)).find())
                .boxed()
                .toList();
        boolean hasSymbols = IntStream.range(0, graph.vertexCount())
                .anyMatch(v -> !TWO_LETTERS.matcher(graph.name(v)).find());
        boolean amongSymbols = hasSymbols && words.stream().allMatch(v -> graph.degree(v) <= MOST_EDGES);
        List<Integer> unlike = words.stream()
                .filter(v -> graph.degree(v) <= MOST_EDGES)
                .filter(v ->
                        amongSymbols || UNLIKE_A_NAME.matcher(graph.name(v)).find())
                .toList();
        if (unlike.isEmpty() || unlike.size() > MOST_NAMES) {
            return Optional.empty();
        }
        Set<String> vertices =
                IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).collect(Collectors.toSet());
        String typed = text.slice(0, text.length());
        Optional<String> usual = usualPunctuation(typed);
        List<String> strays = unlike.stream()
                .filter(v -> {
                    String name = graph.name(v);
                    List<String> lines = firstLinesWith(lastWordOf(name), typed);
                    boolean onOddLine =
                            lines.stream().anyMatch(line -> !usual.equals(Optional.of(punctuationOf(line))));
                    return !hasOwnList(name, lines)
                            && (onOddLine || hasVertexInIt(name, vertices) || (amongSymbols && standsApart(graph, v)));
                })
                .map(graph::name)
                .toList();
        return strays.isEmpty() ? Optional.empty() : Optional.of(new StrayNames(strays, amongSymbols));
    }

    /** Adds a note on one that ends as a remark would, for a text in which they could not be told from names. */
    Reading notedIn(Reading whole) {
        return names.stream()
                .filter(name -> (name.contains(" ") || !amongSymbols)
                        && ENDS_IN_LOWER_CASE.matcher(name).matches())
                .filter(any -> !whole.graphs().get(0).doubtful())
                .findFirst()
                .map(name -> whole.withDoubt(Malformed.quote(name)
                        + " was read as a vertex. If it is a remark, or has one in it, remove that."))
                .orElse(whole);
    }

    /** The header of a page that breaks in the middle of a set is joined to the name that follows on the next line. */
    void refuseHeaderOfPage(Text text) {
        List<String> joined = names.stream()
                .filter(name -> amongSymbols && name.contains(" "))
                .toList();
        for (Lines lines = new Lines(text, ""); !joined.isEmpty() && lines.next(); ) {
            String line = lines.from(0);
            if (WORD.matcher(line).find() && joined.stream().anyMatch(name -> name.startsWith(line + " "))) {
                throw LeftOut.mightChange(lines.line(), line);
            }
        }
    }

    /** Returns the first few lines that have the word in them, and are no comments. */
    private static List<String> firstLinesWith(String word, String text) {
        Pattern whole = Pattern.compile("(?U)(?<!\\w)" + Pattern.quote(word) + "(?!\\w)");
        return text.lines()
                .filter(line -> line.contains(word)
                        && !line.startsWith("#")
                        && whole.matcher(line).find())
                .limit(MOST_EDGES + 1L)
                .toList();
    }

    /** A vertex with a list of neighbours starts one line, and is named again in the lists of those neighbours. */
    private static boolean hasOwnList(String name, List<String> lines) {
        return !name.contains(" ") && lines.size() > 1 && lines.stream().anyMatch(line -> line.startsWith(name));
    }

    /** Finds a phrase that touches none of the numbers and letters, or a word that calls one of them isolated. */
    private static boolean standsApart(Graph graph, int v) {
        boolean touchesOnlyWords = graph.names(graph.neighbours(v)).stream().allMatch(NameCheck::isWord);
        return (touchesOnlyWords && graph.name(v).contains(" "))
                || (graph.name(v).matches("isolated|alone")
                        && graph.neighbours(v).stream().allMatch(u -> graph.degree(u) == 1));
    }

    private static String lastWordOf(String name) {
        return name.substring(name.lastIndexOf(' ') + 1);
    }

    /** Finds "c the chord" and "Now add the edge a", which a grammar makes of a-c and the words beside it. */
    private static boolean hasVertexInIt(String name, Set<String> vertices) {
        return !ONE_WORD.matcher(name).matches()
                && ONE_WORD.matcher(name)
                        .results()
                        .anyMatch(word -> vertices.contains(word.group())
                                || (word.end() < name.length() && vertices.contains(name.substring(0, word.end()))));
    }

    /** Returns the punctuation that most of the first lines have, if there is such a one. */
    private static Optional<String> usualPunctuation(String text) {
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(Table.SAMPLE_ROWS)
                .map(StrayNames::punctuationOf)
                .toList();
        int fewestAlike = Math.max(2, sample.size() / 2 + 1);
        return sample.stream()
                .filter(signs -> Collections.frequency(sample, signs) >= fewestAlike)
                .findFirst();
    }

    /** Puts a w for each word. Between other signs, neither the words of a name nor the names of a list are counted. */
    private static String punctuationOf(String line) {
        String signs = ONE_WORD.matcher(line.strip()).replaceAll("w");
        if (WORDS_IN_A_ROW.matcher(signs).matches()) {
            return signs;
        }
        return LIST_AT_END
                .matcher(WORDS_IN_A_ROW.matcher(signs).replaceAll("w"))
                .replaceFirst("");
    }

    /** Tells whether they come from a few remarks after edges, or from a sentence such as "Now add the edge a-c". */
    boolean areSurelyNoNames(List<Passage> passages) {
        long remarks = passages.stream()
                .filter(passage -> passage.hasRemark() && haveWordIn(passage.aside()))
                .count();
        long rows =
                passages.stream().filter(passage -> passage.kind() == Kind.ROW).count();
        boolean hasSentence = passages.stream()
                .anyMatch(passage ->
                        passage.kind() == Kind.SENTENCE && passage.text().contains(" ") && haveWordIn(passage.text()));
        boolean fromProse = hasSentence && names.stream().anyMatch(this::speaksOfGraph);
        boolean phrases = amongSymbols && names.stream().anyMatch(name -> name.matches("\\p{Ll}++ \\p{Ll}.*+"));
        return (remarks > 0 && (2 * remarks <= rows || phrases)) || fromProse;
    }

    /** Tells whether one of them is part of a sentence. A single word on a line is more likely a vertex. */
    boolean mayComeFromSentences(List<Passage> passages) {
        return passages.stream()
                .anyMatch(passage -> passage.kind() == Kind.SENTENCE
                        && passage.text().matches(amongSymbols ? ".*[ ?!].*" : ".*[?!.:]")
                        && haveWordIn(passage.text()));
    }

    private boolean haveWordIn(String words) {
        return names.stream().map(StrayNames::lastWordOf).anyMatch(words::contains);
    }

    private boolean speaksOfGraph(String name) {
        return Sentences.isAboutEdges(name)
                || (amongSymbols && name.matches(".* \\p{Ll}++ .*|(?i)isolated|alone|chord|diagonal"));
    }
}
