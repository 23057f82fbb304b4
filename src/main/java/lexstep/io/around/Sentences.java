package lexstep.io.around;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.text.NameCheck;
import lexstep.io.text.NameCheck.Look;

/**
 * Judges whether words that are left out could add an edge to a graph, or remove one. What they say of particular
 * vertices must agree with the graph, or be about something else, such as an order. In doubt, the answer is that they
 * could, so a sentence in another language that names vertices is never passed over.
 */
public final class Sentences {
    /** These words introduce vertices in some order or in sets, and so say nothing about edges. */
    private static final String ORDERS_AND_SETS =
            "order(?:ing)?s?|peo|lex-?bfs|bfs|dfs|mcs|cliques?|simplicial|start(?:s|ing)?"
                    + "|visit\\w*+|eliminat\\w++|separators?|independent|colou?r\\w*+|degrees?|bags?|output|answer|ties?|tie-\\w++";

    private static final Pattern LISTING = words(ORDERS_AND_SETS);
    private static final Pattern TOPIC =
            words(ORDERS_AND_SETS + "|cycles?|chords?|triangles?|paths?|holes?|diagonals?|squares?");
    private static final Pattern ADDING =
            words("add(?:s|ed|ing|itional(?:ly)?)?|insert\\w*+|plus|extra|join|connect|attach");
    private static final Pattern RELATION =
            words("adjacent|connect\\w*+|join\\w*+|link\\w*+|neighbou?r\\w*+|edges?|attach\\w*+"
                    + "|friends?|knows?|conflicts?|clash\\w*+|between|goes|runs|too|also|as well");
    private static final Pattern STATES = Pattern.compile(
            "(?i)[:?]|\\b(?:is|are|was|has|have|had|no|with|because|since|forms?|\\p{L}{3,}+(?<=[^s]s))\\b");
    private static final Pattern CHORD = words("chord|diagonal");
    private static final Pattern ALL_OTHERS = words("all|every\\w*+|others?");
    private static final Pattern NEGATION = words("no|not|non-?adjacent|neither|nor|never|\\w+n['’]t");

    /** Finds "the last edge" or "both diagonals". The dots stand for edges that were taken out of the sentence. */
    private static final Pattern PARTICULAR_PARTS = Pattern.compile(
            "(?i)…|\\bcomplement\\b|\\b(?:the|this|that|these|those|all|its"
                    + "|every|both|last|first)(?: \\w++){0,2} (?:edges?|vertex|vertices|nodes?|pairs?|chords?|diagonals?|rows?|lines?|one)\\b");

    private static final Pattern NON_EDGES = Pattern.compile(
            "(?i)\\bcomplement of (?:this|the following|the graph)\\b.*:$"
                    + "|\\b(?:are|is) (?:not |non-?)(?:adjacent|connected|edges?):|\\b(?:non-?|missing )edges\\b.*:$"
                    + "|\\b(?:forbidden|banned|prohibited|excluded|absent|removed|deleted) (?:edges|pairs):$"
                    + "|\\b(?:except|apart from|other than)(?: for)?(?: these| the following)?(?: pairs| edges)?:$"
                    + "|\\b(?:remove|delete|minus|without) (?:these|the following) edges\\b.*:$|\\bedges to (?:remove|delete):$|\\bcomplete graph\\b.* (?:without|minus):?$");
    private static final Pattern FORMS_A_CLIQUE = words("forms? +(?:an? +)?(?:triangle|clique)|pairwise adjacent");

    /** Finds a question or a chatbot's offer, neither of which changes the graph that is given. */
    private static final Pattern OFFER = Pattern.compile(
            "(?i)\\?$|\\b(?:let me know|if you(?:'d| would)? (?:want|like|need)" + "|I can|you can|feel free)\\b");

    /** Finds a rule that gives edges without listing them, such as "all other pairs are adjacent". */
    private static final Pattern RULE_FOR_EDGES = Pattern.compile(
            "(?i)\\b(?:(?:is|are) (?:also|all) (?:pairwise )?(?:adjacent"
                    + "|connected|joined)|(?:all|every|each|remaining|other)\\b.{0,30}\\b(?:is|are) (?:adjacent|connected|joined|linked)"
                    + "|(?:adjacent|connected|joined|linked) (?:to|with) (?:all|every|each)|(?:knows|friends with) every(?:one|body))");

    /** Matches "Eve has no friends" and "Isolated: 5", which give a vertex that no edge names. */
    private static final Pattern LONE_VERTEX = Pattern.compile(
            "(?iU)(?!it |this |that |graph )(\\w++) (?:has no "
                    + "(?:friends|neighbou?rs|edges)|knows no ?(?:body|one)|is (?:isolated|alone))\\W*+|isolated(?: \\w++)?: ?(?!none)(\\w++).*+");

    private static final Pattern MORE_EDGES =
            words("(?:is|are) (?:also (?:an? +)?edges?|(?:an? +)?edges? (?:too|as well))");
    private static final Pattern SIZE_OF_GRAPH = Pattern.compile("(?i)\\bgraph(?: \\w)? (?:with|on|has|of) .*+");
    private static final Pattern COUNT = Pattern.compile("\\b(\\d{1,9}) (vertices|nodes|edges)\\b");

    /** Matches words which say that the list of edges is not complete. */
    private static final Pattern UNFINISHED =
            Pattern.compile("(?i)\\W*+(?:and so on|etc|and \\w++ more|\\w++ more (?:edges|rows|lines)"
                    + "|continued|truncated|and the rest)\\b.*+");

    /** These phrases have numbers, letters or negations that are about no vertex and no edge. */
    private static final Pattern NO_MENTION =
            Pattern.compile("(?i:\\b\\d++(?:-\\p{L}{3,}+| (?:or more |\\p{L}++ )?(?:vertices|nodes|edges"
                    + "|points|marks|pts|colou?rs|cycles|cliques|triangles|chords|steps)\\b)|\\b(?:length|size|degree|number|width|exercise"
                    + "|problem|question|task|figure|fig\\.|page|example|step|graph|sheet|homework|chapter|section|least|than|aufgabe)"
                    + "(?: of| is)?\\W{1,4}\\d[\\d.]*+(?: of \\d++)?|\\b(?:not |non-?|n't )chordal|\\bno (?:chordless|induced|holes?|cycles?|loops|self)"
                    + "|\\bwithout (?:an? |any )?chords?|\\b(?:i\\.e|e\\.g)\\.|(?<=\\p{L})['’](?!t\\b)\\p{L}{1,2}\\b|^\\(?[a-h]\\)|\\b(?:vertices|nodes|numbered|labell?ed)(?: from)? \\w++ (?:to|through) \\w++)"
                    + "|\\b[A-Z] ?= ?[({] ?V, ?E ?[)}]|\\b(?:a|^A|I) (?!(?:is|and|to|has|are|with|or|then|also|too)\\b)(?=\\p{Ll}{2}|\\d|\\p{Lu}{2}|\\p{Lu}\\p{Ll})"
                    + "|^\\p{Lu}[\\p{L} -]{3,}+: ?[\\d.]++$");

    /** Matches "Zadanie 3." and its like in any language. */
    private static final Pattern NUMBERED_HEADING =
            Pattern.compile("\\p{Lu}\\p{L}{3,}+ \\d[\\d.]*+(?: \\(\\d++ \\p{L}++\\.?\\))?[.:]?");

    /** Matches a remark that only says whose row it follows. */
    private static final Pattern NAMES_ITS_ROW =
            Pattern.compile("(?i)\\W++(?:row (?:of |for )?)?(?:vertex|node|row) \\w++\\W*+");

    private static final Pattern STARTS_AS_AN_EDGE = Pattern.compile("(?U)(\\w++)[ ,;]++(\\w++) ");
    private static final Pattern STARTS_AS_A_LIST = Pattern.compile("(?U)(\\w++) ?(?::|->|→) ");

    private static final Pattern DASH = Pattern.compile("['\"]? ?" + Shapes.DASH + " ?['\"]?");

    /** Textbooks use these letters for any graph, size or vertex. */
    private static final Set<String> GENERAL_LETTERS = Set.of("G", "H", "V", "E", "n", "m", "k", "u", "v");

    /** These are English words, and not two vertices side by side. */
    private static final Set<String> SHORT_WORDS = Set.of(
            "be", "he", "if", "in", "is", "it", "of", "on", "or", "an", "as", "at", "do", "go", "me", "no", "so", "to",
            "we");

    /** A passage with fewer words than this could be a row of the graph that has a slip in it. */
    private static final int FEWEST_WORDS = 4;

    private static final int LONGEST_JUXTAPOSITION = 12;

    private final Graph graph;
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Set<Look> looks = EnumSet.noneOf(Look.class);
    private final Pattern token;

    /** Takes the graph that was read, and all the text that will be judged. */
    public Sentences(Graph graph, String leftOut) {
        this.graph = graph;
        for (int v = 0; v < graph.vertexCount(); v++) {
            vertices.put(graph.name(v), v);
            looks.add(Look.of(graph.name(v)));
        }
        String namesWithSpaces = vertices.keySet().stream()
                .filter(name -> !name.chars().allMatch(Character::isLetterOrDigit) && leftOut.contains(name))
                .sorted(Comparator.comparing(String::length).reversed())
                .map(name -> Pattern.quote(name) + "(?!\\w)|")
                .collect(Collectors.joining());
        token = Pattern.compile("(?U)" + namesWithSpaces + "\\w++");
    }

    /** Tells whether words are about a part or a property of a graph, such as a cycle or an order. */
    public static boolean hasTopic(String words) {
        return TOPIC.matcher(words).find();
    }

    /** Tells whether a line says that the pairs below it are those that have no edge. */
    public static boolean announcesNonEdges(String line) {
        return NON_EDGES.matcher(line).find();
    }

    /** Tells whether the first words of a text only number an exercise, so that their number is no vertex. */
    public static boolean isNumberedHeading(String firstWords) {
        return NUMBERED_HEADING.matcher(firstWords).matches() && !NameCheck.removes(firstWords);
    }

    /** Finds the "7 edges" of "a graph with 6 vertices and 7 edges", if the graph has another number of them. */
    public static Optional<String> wrongCount(String sentence, Graph graph) {
        return SIZE_OF_GRAPH
                .matcher(sentence)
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
        return words.matches("(?i)(?=.* )(?:.* )?(?:edges?|chords?|add|remove|delete|cycle)\\b.*+");
    }

    /** Tells whether a line is harmless words beside a graph whose vertices are all numbers or letters. */
    public boolean isInOtherWords(String line) {
        return looks.stream().noneMatch(Look::isWord)
                && line.matches("(?s)(?!.*\\w ?" + Shapes.DASH + " ?\\w).*\\p{L}{3}.*+|(?i)no")
                && !couldChange(line);
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?i)\\b(?:" + alternatives + ")\\b");
    }

    /** Tells whether a remark after an edge could withdraw that edge, or add another. */
    public boolean remarkCouldChange(String remark) {
        String words = NO_MENTION.matcher(remark.replaceFirst("^\\W++", "")).replaceAll(" ");
        return NameCheck.withdraws(NO_MENTION.matcher(remark).replaceAll(" "))
                || (!NAMES_ITS_ROW.matcher(remark).matches() && new Claim(remark, words, true).couldChange());
    }

    /** Tells whether a sentence could add an edge or remove one. */
    public boolean couldChange(String sentence) {
        Matcher lone = LONE_VERTEX.matcher(sentence);
        String name = lone.matches() ? lone.group(lone.group(1) == null ? 2 : 1) : "";
        return (!name.isEmpty() && looks.contains(Look.of(name)) && !vertices.containsKey(name))
                || new Claim(sentence, NO_MENTION.matcher(sentence).replaceAll(" "), false).couldChange();
    }

    /** Tells whether a line of a drawing shows a vertex, or a level edge, that the graph lacks. */
    public boolean showsMore(String drawn) {
        List<List<String>> runs =
                runsIn(drawn.replaceAll(" *+[-─_=]++ *+", "-").replaceAll("[()\\[\\]]|\\bX\\b", ""), false);
        return runs.stream().anyMatch(run -> !vertices.containsKey(run.get(0)) || !isPath(run));
    }

    /** Tells whether a list names a vertex that the graph lacks. */
    public boolean namesOthers(String list) {
        return runsIn(list, false).stream().flatMap(List::stream).anyMatch(name -> !vertices.containsKey(name));
    }

    /** What one sentence or remark says. */
    private final class Claim {
        private final String whole;
        private final String words;
        private final boolean remark;
        private final boolean listing;
        private final boolean adding;
        private final boolean negated;
        private final List<List<String>> runs;

        /** Takes the text as it stands, and without the phrases that mention no vertex. */
        Claim(String whole, String words, boolean remark) {
            this.whole = whole;
            this.words = words;
            this.remark = remark;
            listing = LISTING.matcher(words).find();
            adding = ADDING.matcher(words).find();
            negated = NEGATION.matcher(words).find() && !adding;
            runs = runsIn(words, !listing || adding);
        }

        boolean couldChange() {
            if (!remark && isRowInWords()) {
                return true;
            }
            List<String> named = runs.stream().flatMap(List::stream).toList();
            if (named.size() < 2 && named.stream().noneMatch(vertices::containsKey)) {
                return changesWithoutNames();
            }
            if (words.matches("(?i)[^,;]* (?:is|are) (?:an? +)?isolated\\b[^,;]*+")) {
                return !named.stream()
                        .allMatch(name -> vertices.containsKey(name) && graph.degree(vertices.get(name)) == 0);
            }
            if (NameCheck.removes(words) || isOrderAboutEdge() || runs.stream().anyMatch(this::contradictsGraph)) {
                return true;
            }
            List<String> alone = runs.stream()
                    .filter(run -> run.size() == 1)
                    .map(run -> run.get(0))
                    .distinct()
                    .toList();
            return alone.isEmpty()
                    ? !hasTopic(whole) && !RELATION.matcher(words).find()
                    : changesEdgesAmong(alone);
        }

        /** Finds "1 3 chord" and "F: all others", which start as a row does and give edges that the graph lacks. */
        private boolean isRowInWords() {
            Matcher edge = STARTS_AS_AN_EDGE.matcher(words);
            Matcher list = STARTS_AS_A_LIST.matcher(words);
            boolean givesEdge = edge.lookingAt()
                    && isName(edge.group(1))
                    && isName(edge.group(2))
                    && contradictsGraph(List.of(edge.group(1), edge.group(2)));
            boolean givesList = list.lookingAt()
                    && !NameCheck.isWord(list.group(1))
                    && looks.contains(Look.of(list.group(1)))
                    && (ALL_OTHERS.matcher(words).find() || words.contains("same as"));
            return (givesEdge || givesList) && !listing;
        }

        /** Finds "Remove the last edge" and "All other pairs are adjacent", but not the offer to do such a thing. */
        private boolean changesWithoutNames() {
            boolean asksForChange = (NameCheck.removes(words) || (adding && !remark))
                    && (!runs.isEmpty() || PARTICULAR_PARTS.matcher(words).find());
            boolean givesRule = (RULE_FOR_EDGES.matcher(words).find() && !hasTopic(words))
                    || MORE_EDGES.matcher(words).find()
                    || (declaresClique() && words.matches("(?i).*\\b(?:vertices|nodes) (?:\\w++ )?(?:form|are)\\b.*+"))
                    || (!runs.isEmpty() && words.matches("(?i).*\\b(?:vertex|node) \\w++ (?:has|is)\\b.*+"));
            return UNFINISHED.matcher(whole).matches()
                    || announcesNonEdges(whole)
                    || ((asksForChange || givesRule) && !OFFER.matcher(whole).find());
        }

        /** A sentence that names an edge and states nothing about it may be an order, in words that are not known here. */
        private boolean isOrderAboutEdge() {
            return !remark
                    && !adding
                    && runs.stream().anyMatch(run -> run.size() == 2)
                    && !STATES.matcher(whole).find();
        }

        /** An edge or a path must be in the graph, and a pair that is denied must not. An order is no path. */
        private boolean contradictsGraph(List<String> run) {
            return run.size() == 2 ? isPath(run) == negated : run.size() > 2 && !listing && !isPath(run);
        }

        /** That the neighbours of a vertex form a clique is a property of the graph, and gives it no edges. */
        private boolean declaresClique() {
            return FORMS_A_CLIQUE.matcher(words).find() && !negated && !words.contains("neighbo");
        }

        /** Judges the names that stand by themselves, rather than in an edge or a path. */
        private boolean changesEdgesAmong(List<String> names) {
            if (declaresClique()) {
                return IntStream.range(0, names.size() - 1)
                        .anyMatch(i -> !isTrueOfFirst(names.subList(i, names.size()), false));
            }
            boolean namesChord = names.size() == 2 && CHORD.matcher(words).find();
            if (adding || ((namesChord || RELATION.matcher(words).find()) && !listing)) {
                return !isTrueOfFirst(names, negated)
                        || ALL_OTHERS.matcher(words).find();
            }
            boolean inPassing = names.size() == 1 && !remark && words.split("\\s++", -1).length >= FEWEST_WORDS;
            return !hasTopic(whole) && !inPassing && names.stream().anyMatch(vertices::containsKey);
        }
    }

    /** Tells whether the first of several names is adjacent to each of the others or, if negated, to none. */
    private boolean isTrueOfFirst(List<String> names, boolean negated) {
        return names.size() > 1
                && vertices.keySet().containsAll(names)
                && names.stream().skip(1).allMatch(other -> isPath(List.of(names.get(0), other)) != negated);
    }

    private boolean isPath(List<String> names) {
        return IntStream.range(1, names.size()).allMatch(i -> {
            Integer u = vertices.get(names.get(i - 1));
            Integer v = vertices.get(names.get(i));
            return u != null && v != null && graph.adjacent(u, v);
        });
    }

    /** Returns the names in a text. Those that are joined as an edge or a path is written make one run. */
    private List<List<String>> runsIn(String text, boolean pairsAreEdges) {
        List<MatchResult> tokens = token.matcher(text).results().toList();
        List<List<String>> runs = new ArrayList<>();
        boolean open = false;
        for (int i = 0; i < tokens.size(); i++) {
            String word = tokens.get(i).group();
            boolean joinedBack = i > 0 && areJoined(text, tokens.get(i - 1), tokens.get(i), pairsAreEdges);
            boolean joinedOn =
                    i + 1 < tokens.size() && areJoined(text, tokens.get(i), tokens.get(i + 1), pairsAreEdges);
            boolean besideVertex = (joinedBack
                            && vertices.containsKey(tokens.get(i - 1).group()))
                    || (joinedOn && vertices.containsKey(tokens.get(i + 1).group()));
            boolean name =
                    isName(word) || ((besideVertex || isCalledVertex(tokens, i)) && looks.contains(Look.of(word)));
            if (name && open && joinedBack) {
                runs.get(runs.size() - 1).add(word);
            } else if (name) {
                runs.add(new ArrayList<>(List.of(word)));
            } else {
                juxtaposed(word).ifPresent(runs::add);
            }
            open = name;
        }
        return runs;
    }

    /** In "the vertex E", the letter is a name and not the set of edges. */
    private static boolean isCalledVertex(List<MatchResult> tokens, int at) {
        return at > 0
                && tokens.get(at).group().matches("[A-Z]")
                && tokens.get(at - 1).group().matches("(?i)vertex|node");
    }

    private static boolean areJoined(String text, MatchResult left, MatchResult right, boolean pairsAreEdges) {
        String between = text.substring(left.end(), right.start());
        boolean pair = pairsAreEdges
                && between.matches("['\"]?, ?['\"]?")
                && text.substring(Math.max(0, left.start() - 2), left.start()).matches("(?s).?[({\\[]|[({\\[]['\" ]")
                && text.substring(right.end(), Math.min(text.length(), right.end() + 2))
                        .matches("(?s)[)}\\]].?|['\" ][)}\\]]");
        return pair || DASH.matcher(between).matches();
    }

    /** A letter or a number that is no vertex could be a new one, if the vertices look like it. */
    private boolean isName(String word) {
        Look look = Look.of(word);
        return vertices.containsKey(word)
                || (!look.isWord() && looks.contains(look) && !GENERAL_LETTERS.contains(word));
    }

    /** Splits a textbook's ab or v1v2 into its two vertices. */
    private Optional<List<String>> juxtaposed(String word) {
        return IntStream.range(
                        1, word.length() > LONGEST_JUXTAPOSITION || SHORT_WORDS.contains(word) ? 0 : word.length())
                .mapToObj(cut -> List.of(word.substring(0, cut), word.substring(cut)))
                .filter(vertices.keySet()::containsAll)
                .findFirst();
    }
}
