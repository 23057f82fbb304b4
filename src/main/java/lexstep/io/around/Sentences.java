package lexstep.io.around;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.graph.Graph;
import lexstep.io.text.NameCheck;

/**
 * Judges whether words that are left out could add an edge to a graph, or remove one. What they say of particular
 * vertices must agree with the graph, or be about something else, such as an order. In doubt, the answer is that they
 * could, so a sentence in another language that names vertices is never passed over.
 */
public final class Sentences {
    /** These words introduce vertices in some order or in sets, and so say nothing about edges. */
    private static final String ORDERS_AND_SETS =
            "order(?:ing)?s?|peo|lex-?bfs|bfs|dfs|mcs|cliques?|simplicial|start(?:s|ing)?"
                    + "|visit\\w*+|eliminat\\w++|separators?|independent|colou?r\\w*+|degrees?|bags?|output|answer|ties?|tie-\\w++|intervals|(?:left|right) side";

    static final Pattern LISTING = words(ORDERS_AND_SETS);
    private static final Pattern TOPIC =
            words(ORDERS_AND_SETS + "|cycles?|chords?|triangles?|paths?|holes?|diagonals?|squares?");
    private static final Pattern NON_EDGES = Pattern.compile(
            "(?i)\\bcomplement of (?:this|the following|the graph)\\b.*:$"
                    + "|\\b(?:are|is) (?:not |non-?)(?:adjacent|connected|edges?):|\\b(?:non-?|missing )edges\\b.*:$"
                    + "|\\b(?:forbidden|banned|prohibited|excluded|absent|removed|deleted) (?:edges|pairs):$"
                    + "|\\b(?:except|apart from|other than)(?: for)?(?: these| the following)?(?: pairs| edges)?:$"
                    + "|\\b(?:remove|delete|minus|without) (?:these|the following) edges\\b.*:$|\\bedges to (?:remove|delete):$|\\bcomplete graph\\b.* (?:without|minus):?$");
    /** Finds a question or a chatbot's offer, neither of which changes the graph that is given. */
    static final Pattern OFFER = Pattern.compile(
            "(?i)\\?$|\\b(?:let me know|if you(?:'d| would)? (?:want|like|need)" + "|I can|you can|feel free)\\b");

    /** Matches "Eve has no friends" and "Isolated: 5", which give a vertex that no edge names. */
    private static final Pattern LONE_VERTEX = Pattern.compile(
            "(?iU)(?!it |this |that |graph )(\\w++) (?:has no "
                    + "(?:friends|neighbou?rs|edges)|knows no ?(?:body|one)|(?:is )?(?:isolated|alone))\\W*+|isolated(?: \\w++)?: ?(?!none)(\\w++).*+");

    private static final Pattern SIZE_OF_GRAPH =
            Pattern.compile("(?i)\\bgraph(?: \\w)? (?:with|on|has|of) .*+|^total\\b.*+");
    private static final Pattern NUMBER_OF_EDGES = Pattern.compile("(?i)number of edges ?[:=] ?(\\d++)");
    private static final Pattern COUNT = Pattern.compile("\\b(\\d{1,9}) (vertices|nodes|edges)\\b");

    /** These phrases have numbers, letters or negations that are about no vertex and no edge. */
    private static final Pattern NO_MENTION =
            Pattern.compile("(?i:\\b\\d++(?:-\\p{L}{3,}+| (?:or more |(?!are )\\p{L}++ )?(?:vertices|nodes|edges"
                    + "|points|marks|pts|colou?rs|cycles|cliques|triangles|chords|steps)\\b)|\\b(?:length|size|degree|number|width|exercise"
                    + "|problem|question|task|figure|fig\\.|page|example|step|graph|sheet|homework|chapter|section|least|than|aufgabe)"
                    + "(?: of| is)?\\W{1,4}\\d[\\d.]*+(?: of \\d++)?|\\b(?:not |non-?|n't )chordal|\\bno (?:chordless|induced|holes?|cycles?|loops|self)"
                    + "|\\b(?:two|connects|joins) non-?adjacent|\\beach other|\\d++/\\d++/\\d++|\\bwithout (?:an? |any )?chords?|\\b(?:i\\.e|e\\.g)\\.|(?<=\\p{L})['’](?!t\\b)\\p{L}{1,2}\\b|^\\(?[a-h]\\)|\\b(?:vertices|nodes|numbered|labell?ed)(?: from)? \\w++ (?:to|through) \\w++)"
                    + "|\\b[A-Z] ?= ?[({] ?V, ?E ?[)}]|\\b(?:a|^A|I) (?!(?:is|and|to|has|are|with|or|then|also|too)\\b)(?=\\p{Ll}{2}|\\d|\\p{Lu}{2}|\\p{Lu}\\p{Ll})"
                    + "|^\\p{Lu}[\\p{L} -]{3,}+: ?[\\d.]++$");

    /** Chinese and Japanese put no space between a word and the name of a vertex. */
    private static final Pattern WITHOUT_SPACES = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]++");

    private static final Pattern NOT_MORE_EDGES =
            Pattern.compile("(?i)\\b(?:(?:missing|absent|possible|removed|deleted|fill(?:-in)?)"
                    + " (?:edge|chord|diagonal)|non-?edge|to (?:remove|delete)|order(?:ing)?\\b|PEO|cliques|colou?ring|chordless|why\\b)"
                    + "|^\\W*+after\\W*+$|\\b(?:graph|(?:graph|example) \\w)\\W*+$");

    /** Finds "Remove b", which is how a step of an elimination is told. */
    private static final Pattern REMOVES_ONE_VERTEX =
            words("(?:remov|delet)(?:e|ing) (?:it|(?:vertex |node )?\\w++)(?=[.,:]| \\p{Ll}|$)(?<!the)");

    /** Matches a remark that only says whose row it follows. */
    private static final Pattern NAMES_ITS_ROW =
            Pattern.compile("(?i)\\W++(?:row (?:of |for )?)?(?:vertex|node|row) \\w++\\W*+");

    private final Mentions mentions;

    /** Whether the text explains how vertices are eliminated one by one, so that "Remove b" is a step and no order. */
    private final boolean explainsElimination;

    /** Takes the graph that was read, and all the text that will be judged. */
    public Sentences(Graph graph, String leftOut) {
        mentions = new Mentions(graph, leftOut);
        explainsElimination = words("simplicial").matcher(leftOut).find();
    }

    /** Tells whether words are about a part or a property of a graph, such as a cycle or an order. */
    public static boolean hasTopic(String words) {
        return TOPIC.matcher(words).find();
    }

    /** Tells whether a line says that the pairs below it are those that have no edge. */
    public static boolean announcesNonEdges(String line) {
        return NON_EDGES.matcher(line).find();
    }

    /** Finds "Its chords are:", below which only a part of the edges stands. */
    public static boolean announcesChords(String line) {
        return line.matches("(?i).*\\b(?:chords|diagonals)(?: are)?:");
    }

    /** Finds a heading such as "An optimal colouring:", whose items name vertices and say nothing of edges. */
    public static boolean announcesListing(String line) {
        return line.endsWith(":") && LISTING.matcher(line).find();
    }

    /** Finds a heading below which stand pairs that are no edges, an order or the like, or a second graph. */
    public static boolean headsOtherThanEdges(String heading) {
        return NOT_MORE_EDGES.matcher(heading).find();
    }

    /** Tells whether headings such as "Outer cycle:" and "Chords:" divide the edges of one graph into parts. */
    public static boolean nameParts(List<String> headings) {
        return headings.size() > 1
                && headings.get(0).matches("(?i)(?:the )?(?:outer )?(?:(?:\\d-)?cycle|rim|square|sides)(?: edges)?:")
                && headings.stream().anyMatch(heading -> heading.matches("(?i)(?:the )?(?:chord|diagonal|spoke)s?:"))
                && headings.stream()
                        .allMatch(heading -> heading.matches("\\S++(?: \\S++){0,2}(?<=:)")
                                && !NameCheck.withdraws(heading)
                                && !headsOtherThanEdges(heading)
                                && !announcesListing(heading)
                                && !heading.matches("(?i).*fill.*"));
    }

    /** Finds "Number of edges: 9" and "Total: 9 edges". */
    static boolean countsEdges(String line) {
        return NUMBER_OF_EDGES.matcher(line).matches() || line.matches("(?i)total:? \\d++ edges\\.?");
    }

    /** Finds the "7 edges" of "a graph with 6 vertices and 7 edges", if the graph has another number of them. */
    public static Optional<String> wrongCount(String sentence, Graph graph) {
        return SIZE_OF_GRAPH
                .matcher(NUMBER_OF_EDGES.matcher(sentence).replaceFirst("Total: $1 edges"))
                .results()
                .filter(any -> !OFFER.matcher(sentence).find())
                .flatMap(claim -> COUNT.matcher(claim.group()).results())
                .filter(count -> Integer.parseInt(count.group(1))
                        != (count.group(2).equals("edges") ? graph.edgeCount() : graph.vertexCount()))
                .map(MatchResult::group)
                .findFirst();
    }

    /** Tells whether several words speak of an edge, as a name such as "Ludwig van Beethoven" does not. */
    public static boolean isAboutEdges(String words) {
        return words.matches(
                "(?i)(?=.* )(?:.* )?(?:edges?|chords?|cycle|(?:add|remove|delete) (?-i:[^\\p{Ll}]\\w*+|\\w))\\b.*+");
    }

    /** Tells whether a line is harmless words beside a graph whose vertices are all numbers or letters. */
    public boolean isInOtherWords(String line) {
        return mentions.areSymbols()
                && !Passages.headsColumnsOfEnds(line)
                && line.matches("(?s)(?!.*\\w ?" + Shapes.DASH + " ?\\w).*\\p{L}{3}.*+|(?i)no")
                && !couldChange(line);
    }

    static Pattern words(String alternatives) {
        return Pattern.compile("(?i)\\b(?:" + alternatives + ")\\b");
    }

    /** Tells whether a remark after an edge could withdraw that edge, or add another. */
    public boolean remarkCouldChange(String remark) {
        String words = NO_MENTION.matcher(remark.replaceFirst("^\\W++", "")).replaceAll(" ");
        return NameCheck.withdraws(NO_MENTION.matcher(remark).replaceAll(" "))
                || (!NAMES_ITS_ROW.matcher(remark).matches() && new Claim(mentions, remark, words, true).couldChange());
    }

    /** Tells whether a sentence could add an edge or remove one. */
    public boolean couldChange(String sentence) {
        Matcher lone = LONE_VERTEX.matcher(sentence);
        String name = lone.matches() ? lone.group(lone.group(1) == null ? 2 : 1) : "";
        String words = NO_MENTION
                .matcher(WITHOUT_SPACES.matcher(sentence).replaceAll(" $0 "))
                .replaceAll(" ");
        if (explainsElimination) {
            words = REMOVES_ONE_VERTEX.matcher(words).replaceAll(" ");
        }
        return (!name.isEmpty() && mentions.looksLikeVertex(name) && !mentions.isVertex(name))
                || new Claim(mentions, sentence, words, false).couldChange();
    }

    /** Tells whether a line of a drawing shows a vertex, or a level edge, that the graph lacks. */
    public boolean showsMore(String drawn) {
        List<List<String>> runs =
                mentions.runsIn(drawn.replaceAll(" *+[-─_=]++ *+", "-").replaceAll("[()\\[\\]]|\\bX\\b", ""), false);
        return runs.stream().anyMatch(run -> !mentions.isVertex(run.get(0)) || !mentions.isPath(run));
    }

    /** Tells whether a list names a vertex that the graph lacks. */
    public boolean namesOthers(String list) {
        return mentions.runsIn(list, false).stream().flatMap(List::stream).anyMatch(name -> !mentions.isVertex(name));
    }
}
