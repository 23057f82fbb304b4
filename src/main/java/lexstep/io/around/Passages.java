package lexstep.io.around;

import static lexstep.io.around.Shapes.AND;
import static lexstep.io.around.Shapes.DASH;
import static lexstep.io.around.Shapes.EDGE;
import static lexstep.io.around.Shapes.GROUP;
import static lexstep.io.around.Shapes.NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.around.Passage.Kind;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Text;
import lexstep.io.typed.Caption;
import lexstep.support.Cancellation;

/** Sorts a text into rows of a graph, sentences, code and the like, by their looks alone. */
public final class Passages {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\\n]*+\"|(?<!\\p{L})'[^'\\n]*+'");

    /** Two letters may be an edge, so a word has three or is a common short one. Rows use some words themselves. */
    private static final Pattern WORD = Pattern.compile(
            "(?U)\\b(?!(?i:vertex|node|edge|neighbou?rs|adj\\w*+|list"
                    + "|weight|cost|null|none|nil|and|true|false|yes|inf)\\b)(?:\\p{L}{3,}+|is|to|we|it|in|on|so|OK|no edge)\\b");

    /** Matches a line with tabs or bars, or with commas that no space follows. */
    private static final Pattern TABLE_ROW = Pattern.compile("[^\\t|]*+[\\t|].*+|[^,;]++(?:[,;]\\S[^,;]*+)++");

    /** Matches two names, and perhaps numbers after them. */
    private static final Pattern PLAIN_ROW =
            Pattern.compile("(?U)\\w++(?:[ ,;\\t]| ?" + DASH + " ?)\\w++(?:[ ,;\\t][\\d.]++)*+");

    static final Pattern ANY_EDGE = Pattern.compile(EDGE);
    private static final Pattern ONE_EDGE = Pattern.compile("(?U)\\w++ ?" + DASH + " ?\\w++");
    private static final Pattern TWO_NAMES = Pattern.compile("(?sU)\\W*+\\w++\\W++\\w.*+");
    private static final Pattern LETTER_AND_COLON = Pattern.compile("(?s)\\w ?:.*+");
    private static final Pattern V_OR_E_AND_COLON = Pattern.compile("(?s)V:.*,.*,.*+|E:.*[-–(].*+");

    /** Finds "G = (V, E)", words in any language in front of "V = {" or "E = {", and a sentence after a set. */
    private static final Pattern DEFINES_A_GRAPH = Pattern.compile(
            "\\b[A-Z] ?= ?[({] ?V\\b|^(?=[^=]*?\\p{L}{3})[^=]*?\\b[VE](?:\\(\\w\\))? ?= ?\\{|}\\. \\p{Lu}\\p{Ll}");

    private static final Pattern QUESTION_OR_EXCLAMATION = Pattern.compile("(?s).*[?!！？]");

    /** Finds two words in lower case after another word, which few names have. */
    private static final Pattern RUNNING_WORDS = Pattern.compile("\\p{L} \\p{Ll}++ \\p{Ll}++\\b(?! ?[-–—,:])");

    private static final Pattern LABELLED = Pattern.compile("(?s)([^:=]{1,60}?) ?[:=](.*+)");
    private static final Pattern SENTENCE_BREAK = Pattern.compile("(?<=[.?!])(?<!\\.\\.)\\s++(?=\\p{Lu})");

    /** Matches what stands between a word such as "edges" and the list: " of G are:", " =" and the like. */
    private static final String VERB = "(?: of \\w)?(?: are| is| ?=|:)*+ ?";

    /** Finds "V = {a, b}" or "vertices 1, 2 and 3". */
    private static final Pattern VERTICES_IN_SENTENCE =
            Pattern.compile("\\b(?:V(?:\\(\\w\\))? ?= ?|graph on (?=\\{)|(?i:vertex set"
                    + "|vertices|nodes)(?: V(?:\\(\\w\\))?)?" + VERB + ")(" + GROUP + "|" + NAME
                    + "(?:(?:,? and |, ?)(?![VE] ?=)(?:" + NAME
                    + "|\\.\\.\\.|…)){2,}+)");

    private static final Pattern ORDER_IN_SENTENCE = Pattern.compile("\\b[nV] ?= ?(\\d++)\\b");

    /** Matches a textbook's ab, v1v2 or 12, but no short English word. */
    private static final String JUXTAPOSED =
            "\\b(?!in|is|of|to|on|so|as|it|we|or|if)(?:(?:\\p{L}_?\\d*+){2}|\\d\\d)\\b";

    /**
     * Finds edges after "E =" or "edges", in the group "named". Without such words, it takes two edges in a row or
     * nested brackets, in the group "bare".
     */
    private static final Pattern EDGES_IN_SENTENCE = Pattern.compile("\\b(?:E(?:\\(\\w\\))? ?= ?|(?i:edge set|edge list"
            + "|edges)(?: E(?:\\(\\w\\))?)?" + VERB + ")(?<named>(?:" + EDGE + "|" + JUXTAPOSED + ")(?:" + AND + "(?:"
            + EDGE
            + "|" + JUXTAPOSED + "))++|(?!\\(\\p{L}{3})" + GROUP + ")|(?<bare>" + EDGE + "(?:" + AND + EDGE
            + ")++|(?=[({\\[][^(){}\\[\\]]*+[({\\[])" + GROUP + ")");

    private static final Pattern SEPARATOR = Pattern.compile("[,;:|\\t(\\[{–—→]|-[ \\p{L}>]");

    /** Finds the verb of "The vertices a, b and c form a clique", which is no list of all vertices. */
    private static final Pattern VERB_AFTER_VERTICES = Pattern.compile(" (?:also |all )?(?:form|make|are|have)\\b");

    /** Matches "Zadanie 3." and its like in any language. */
    private static final Pattern NUMBERED_HEADING =
            Pattern.compile("\\p{Lu}\\p{L}{3,}+ \\d[\\d.]*+(?: \\(\\d++ \\p{L}++\\.?\\))?[.:]?");

    /** A line of more words than this is a sentence, even if it starts as a table's header does. */
    private static final int MOST_HEADINGS = 4;

    private final List<Passage> passages = new ArrayList<>();

    /** Whether the vertices are numbers or letters, so that any word shows a line to be no row. */
    private final boolean symbolic;

    /** Whether most rows have punctuation between their names, so that words without any are no row. */
    private final boolean punctuated;

    private boolean underVertices;

    private Passages(List<Passage> statements) {
        symbolic = statements.stream()
                .filter(statement -> statement.kind() == Kind.ROW)
                .map(statement -> withoutCaption(statement.text()))
                .anyMatch(text -> !hasWord(text)
                        && TWO_NAMES.matcher(text).matches()
                        && text.chars().noneMatch(c -> c == '\'' || c == '"' || c == '='));
        punctuated = statements.stream()
                                .filter(statement -> statement.kind() == Kind.ROW
                                        && SEPARATOR.matcher(statement.text()).find())
                                .count()
                        * 2
                > statements.stream()
                        .filter(statement -> statement.kind() == Kind.ROW)
                        .count();
    }

    /**
     * Sorts a text.
     *
     * @param hasSignature tells whether a fenced block announces its format
     */
    public static List<Passage> of(Text text, Predicate<String> hasSignature) {
        List<Passage> statements = Statements.of(text, hasSignature);
        Passages sorted = new Passages(statements);
        for (Passage statement : statements) {
            Cancellation.check();
            if (statement.kind() == Kind.ROW) {
                sorted.sort(statement.line(), statement.text());
            } else {
                sorted.passages.add(statement);
            }
        }
        return sorted.passages;
    }

    private void sort(int line, String text) {
        boolean listsVertices = underVertices;
        underVertices = false;
        if (isNumberedHeading(text)) {
            passages.add(Passage.leftOut(Kind.INCIDENTAL, line, text));
            return;
        }
        if (!listsVertices && isPlainRow(text)) {
            // Most lines of a large file are like this, and are spared all other tests.
            passages.add(Passage.kept(Kind.ROW, line, text));
            return;
        }
        Optional<Passage> code = Script.statement(line, text);
        Caption caption = captionOf(text);
        Optional<Passage> remarked = Remarks.split(line, text, symbolic);
        if (Sentences.countsEdges(text)) {
            passages.add(Passage.leftOut(Kind.SENTENCE, line, text));
        } else if (code.isPresent()) {
            passages.add(code.get());
        } else if (caption != Caption.NONE && !isProse(withoutCaption(text))) {
            addCaptioned(line, text, caption);
        } else if (remarked.isPresent()) {
            passages.add(remarked.get());
        } else if (isProse(text)) {
            addSentences(line, text);
        } else {
            underVertices = listsVertices && !ANY_EDGE.matcher(text).find();
            passages.add(Passage.kept(underVertices ? Kind.VERTICES : Kind.ROW, line, text));
        }
    }

    private boolean isPlainRow(String text) {
        return PLAIN_ROW.matcher(text).matches()
                && (!hasWord(text) || !(symbolic || isHeading(text) || NameCheck.isSentence(text)));
    }

    /** Finds a heading that has lost its markup, such as "Key facts" or "Triangles", among rows of words. */
    private boolean isHeading(String text) {
        return punctuated
                && !SEPARATOR.matcher(text).find()
                && (text.matches("\\p{Lu}.* \\p{Ll}{2}.*+")
                        || (text.matches("\\p{Lu}\\p{Ll}++") && Sentences.hasTopic(text)));
    }

    /** Only above the graph is the number of "Exercise 3" sure to be no vertex. */
    private boolean isNumberedHeading(String words) {
        return passages.stream().allMatch(passage -> passage.kind() == Kind.INCIDENTAL)
                && NUMBERED_HEADING.matcher(words).matches()
                && !NameCheck.removes(words);
    }

    private void addCaptioned(int line, String text, Caption caption) {
        String content = withoutCaption(text);
        boolean vertices =
                (caption == Caption.VERTICES || caption == Caption.ORDER) && !content.matches("(?s).*[=:].*");
        underVertices = vertices && content.isEmpty();
        passages.add(Passage.kept(vertices ? Kind.VERTICES : content.isEmpty() ? Kind.CAPTION : Kind.ROW, line, text));
    }

    /** Returns what a line such as "Edges: a-b" announces. In "E: A, D" the letter is more likely a vertex. */
    private static Caption captionOf(String text) {
        Matcher labelled = LABELLED.matcher(text);
        boolean letterWithColon = LETTER_AND_COLON.matcher(text).matches()
                && !V_OR_E_AND_COLON.matcher(text).matches();
        Caption caption = labelled.matches() && !letterWithColon ? Caption.of(labelled.group(1)) : Caption.NONE;
        return switch (caption) {
            case VERTICES, ORDER, EDGES, GRAPH -> caption;
            default -> Caption.NONE;
        };
    }

    private static String withoutCaption(String text) {
        return captionOf(text) == Caption.NONE ? text : text.split("[:=]", 2)[1].strip();
    }

    private boolean isProse(String text) {
        if (DEFINES_A_GRAPH.matcher(text).find() || text.endsWith("。") || isHeading(text)) {
            return true;
        }
        String bare = QUOTED.matcher(text).replaceAll("q");
        if (!hasWord(bare) || ONE_EDGE.matcher(bare).matches() || headsColumnsOfEnds(bare)) {
            return false;
        }
        boolean sentence = isSentence(bare);
        if (TABLE_ROW.matcher(bare).matches()) {
            return sentence && bare.matches("(?s).*[.?!:]");
        }
        Matcher labelled = LABELLED.matcher(bare);
        boolean heading = labelled.matches()
                && (Sentences.hasTopic(labelled.group(1)) || (labelled.group(2).isEmpty() && bare.contains(" ")));
        return symbolic || sentence || heading || RUNNING_WORDS.matcher(bare).find();
    }

    private static boolean isSentence(String text) {
        return NameCheck.isSentence(text)
                || QUESTION_OR_EXCLAMATION.matcher(text).matches()
                || (text.matches("(?s)\\p{Lu}.*\\.") && NameCheck.lowerCaseWords(text) > 1);
    }

    /** Finds a header such as "source target", without which a table's row numbers would be taken for vertices. */
    static boolean headsColumnsOfEnds(String text) {
        String[] words = text.split(" ++", -1);
        return words.length > 1
                && words.length <= MOST_HEADINGS
                && Caption.of(words[0]) == Caption.SOURCES
                && Caption.of(words[1]) == Caption.TARGETS;
    }

    static boolean hasWord(String text) {
        return WORD.matcher(text).find();
    }

    private void addSentences(int firstLine, String text) {
        int line = firstLine;
        int start = 0;
        for (Matcher gap = SENTENCE_BREAK.matcher(text); start < text.length(); ) {
            int end = gap.find() ? gap.end() : text.length();
            String sentence = text.substring(start, end);
            addSentence(line, sentence.strip().replaceAll("\\s++", " "));
            line += (int) sentence.chars().filter(c -> c == '\n').count();
            start = end;
        }
    }

    /** Finds the vertices and the edges in a sentence, unless they are those of a cycle, a clique or the like. */
    private void addSentence(int line, String sentence) {
        if (isNumberedHeading(sentence)) {
            passages.add(Passage.leftOut(Kind.INCIDENTAL, line, sentence));
            return;
        }
        String rest = sentence;
        Matcher vertices = VERTICES_IN_SENTENCE.matcher(rest);
        if (vertices.find()
                && !Sentences.hasTopic(rest.substring(0, vertices.start()))
                && !VERB_AFTER_VERTICES.matcher(rest.substring(vertices.end())).lookingAt()) {
            passages.add(Passage.kept(Kind.VERTICES, line, "vertices: " + vertices.group(1)));
            rest = rest.substring(0, vertices.start()) + "…" + rest.substring(vertices.end());
        }
        ORDER_IN_SENTENCE
                .matcher(rest)
                .results()
                .findFirst()
                .ifPresent(order -> passages.add(Passage.kept(Kind.VERTICES, line, "n: " + order.group(1))));
        Matcher edges = EDGES_IN_SENTENCE.matcher(rest);
        if (edges.find() && (edges.group("named") != null || !Sentences.hasTopic(rest.substring(0, edges.start())))) {
            String found = edges.group("named") == null ? edges.group("bare") : "edges: " + edges.group("named");
            String aside = rest.substring(0, edges.start()) + "…" + rest.substring(edges.end());
            passages.add(new Passage(
                    Kind.SENTENCE,
                    line,
                    rest,
                    Optional.of(found),
                    aside.matches("(?:The|and|[^\\p{L}\\d])*+") ? "" : aside));
        } else {
            passages.add(Passage.leftOut(Kind.SENTENCE, line, rest));
        }
    }
}
