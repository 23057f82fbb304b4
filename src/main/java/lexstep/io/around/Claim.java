package lexstep.io.around;

import static lexstep.io.around.Sentences.LISTING;
import static lexstep.io.around.Sentences.OFFER;
import static lexstep.io.around.Sentences.announcesNonEdges;
import static lexstep.io.around.Sentences.hasTopic;
import static lexstep.io.around.Sentences.words;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.io.text.NameCheck;

/** What one sentence or remark says of the vertices that it names, and whether the graph agrees. */
final class Claim {
    private static final Pattern ADDING = words(
            "add(?:s|ed|ing|itional(?:ly)?)?|insert\\w*+|plus|extra|join|connect|attach|in addition|present (?:as well|too)");
    private static final Pattern RELATION =
            words("adjacent|connect\\w*+|join\\w*+|link\\w*+|neighbou?r\\w*+|edges?|attach\\w*+"
                    + "|friends?|knows?|conflicts?|clash\\w*+|between|goes|runs|too|also|as well");
    private static final Pattern STATES = Pattern.compile(
            "(?i)[:?]|\\b(?:is|are|was|has|have|had|no|with|because|since|forms?|\\p{L}{3,}+(?<=[^s]s))\\b");
    private static final Pattern CHORD = words("chord|diagonal");
    private static final Pattern ALL_OTHERS = words("all|every\\w*+|others?");
    private static final Pattern NEGATION =
            Pattern.compile(words("no|not|none|non-?(?:adjacent|edges?)|neither|nor|never|\\w+n['’]t") + "|∉");

    /** Finds "the last edge" or "both diagonals". The dots stand for edges that were taken out of the sentence. */
    private static final Pattern PARTICULAR_PARTS = Pattern.compile(
            "(?i)…|\\b(?:complement|kante|arête|arista)\\b|\\b(?:the|this|that|these|those|all|its"
                    + "|every|both|last|first)(?: \\w++){0,2} (?:edges?|vertex|vertices|nodes?|pairs?|chords?|diagonals?|rows?|lines?|one)\\b");

    private static final Pattern FORMS_A_CLIQUE =
            words("(?:forms?|is) +(?:an? +)?(?:triangle|clique)|pairwise adjacent");

    /** Finds a rule that gives edges without listing them, such as "all other pairs are adjacent". */
    private static final Pattern RULE_FOR_EDGES = Pattern.compile(
            "(?i)\\b(?:(?:is|are) (?:also|all) (?:pairwise )?(?:adjacent"
                    + "|connected|joined)|(?:all|every|each|remaining|other)\\b.{0,30}\\b(?:is|are) (?:adjacent|connected|joined|linked)"
                    + "|(?:adjacent|connected|joined|linked) (?:to|with) (?:all|every|each)|(?:knows|friends with) every(?:one|body))");

    private static final Pattern MORE_EDGES =
            words("(?:is|are) (?:also (?:an? +)?edges?|(?:an? +)?edges? (?:too|as well))");
    /** Matches words which say that the list of edges is not complete. */
    private static final Pattern UNFINISHED =
            Pattern.compile("(?i)\\W*+(?:and so on|etc|and \\w++ more|\\w++ more (?:edges|rows|lines)"
                    + "|continued|truncated|and the rest)\\b.*+");

    private static final Pattern STARTS_AS_AN_EDGE = Pattern.compile("(?U)(\\w++)[ ,;]++(\\w++) ");
    private static final Pattern STARTS_AS_A_LIST = Pattern.compile("(?U)(\\w++) ?(?::|->|→) ");

    /** A passage with fewer words than this could be a row of the graph that has a slip in it. */
    private static final int FEWEST_WORDS = 4;

    /** Finds what would be so after a change, which tells that the change has not been made. */
    private static final Pattern HYPOTHETICAL =
            words("would(?! like| also)|you could|if (?:you|we) (?:add|remove)\\w*+(?=.*[^?]$)");

    private static final Pattern COMMAND =
            Pattern.compile("(?i)\\s*+(?:\\w++,? )?(?:add|remove|delete|drop|join|connect)\\b");

    /** Matches the task of an exercise, which asks about the graph and does not alter it. */
    private static final Pattern TASK = Pattern.compile(
            "\\s*+(?:List|Find|Give|Determine|Show|Prove|Compute|Write|State|Name|Explain|Count|What|Which|How)\\b.*+");

    /** Finds a graph that is made from the given one, such as G − 4 or its line graph. */
    private static final Pattern DERIVED_GRAPH =
            Pattern.compile("\\b[GH] [-+] \\w|\\b(?:line graph|square) of [A-Z]\\b");

    /** Finds "... (45 more)" and "The last vertex", which speak of rows or vertices without naming them. */
    private static final Pattern BY_PLACE =
            Pattern.compile("^\\W*+\\d++ more\\b|^The (?:first|last) (?:vertex|node)\\b");

    private final Mentions mentions;
    private final String whole;
    private final String words;
    private final boolean remark;
    private final boolean listing;
    private final boolean adding;
    private final boolean negated;
    private final List<List<String>> runs;

    /** Takes the text as it stands, and without the phrases that mention no vertex. */
    Claim(Mentions mentions, String whole, String words, boolean remark) {
        this.mentions = mentions;
        this.whole = whole;
        this.words = words;
        this.remark = remark;
        listing = LISTING.matcher(words).find();
        adding = ADDING.matcher(words).find();
        negated = (NEGATION.matcher(words).find() || namesMissingChords()) && !adding;
        runs = mentions.runsIn(words, !listing || adding);
    }

    boolean couldChange() {
        if (!remark && isRowInWords()) {
            return true;
        }
        if (!remark
                && HYPOTHETICAL.matcher(words).find()
                && !COMMAND.matcher(words).lookingAt()) {
            return false;
        }
        if (DERIVED_GRAPH.matcher(whole).find() && !mentions.isVertex("G") && !mentions.isVertex("H")) {
            return true;
        }
        List<String> named = runs.stream().flatMap(List::stream).toList();
        boolean namesNoVertex = named.size() < 2 && named.stream().noneMatch(mentions::isVertex);
        return namesNoVertex ? changesWithoutNames() || bringsNextVertex(named) : changesWhatItNames(named);
    }

    /** Finds the 5 of "and put a hub 5 in the middle", beside a graph on the vertices 1 to 4. */
    private boolean bringsNextVertex(List<String> named) {
        return !remark && !hasTopic(whole) && named.stream().anyMatch(mentions::isNextVertex);
    }

    private boolean changesWhatItNames(List<String> named) {
        if (words.matches("(?i)[^,;]* (?:is|are) (?:an? +)?isolated\\b[^,;]*+")) {
            return !named.stream().allMatch(mentions::isIsolated);
        }
        if (removes()
                || addsUnnamedEdges()
                || isOrderAboutEdge()
                || runs.stream().anyMatch(this::contradictsGraph)) {
            return true;
        }
        List<String> alone = runs.stream()
                .filter(run -> run.size() == 1)
                .map(run -> run.get(0))
                .toList();
        return alone.isEmpty()
                ? !hasTopic(whole) && !RELATION.matcher(words).find() && !whole.contains(" is chordal")
                : changesEdgesAmong(alone);
    }

    /** Finds "Both diagonals of 1-2-3-4 are edges too", in which the new edges are not among those that are named. */
    private boolean addsUnnamedEdges() {
        return MORE_EDGES.matcher(words).find() && runs.stream().allMatch(run -> run.size() > 2);
    }

    private boolean removes() {
        return NameCheck.removes(words) && !namesMissingChords();
    }

    /** That a chord is missing is what makes a graph not chordal, and is no request to remove or to add it. */
    private boolean namesMissingChords() {
        return words.matches("(?i)(?=.*\\bmissing\\b).*\\b(?:chord|diagonal)s?\\b.*+");
    }

    /** Finds "1 3 is an edge too" and "F: all others", which start as a row does and give edges that the graph lacks. */
    private boolean isRowInWords() {
        Matcher edge = STARTS_AS_AN_EDGE.matcher(words);
        Matcher list = STARTS_AS_A_LIST.matcher(words);
        boolean givesEdge = edge.lookingAt()
                && mentions.isName(edge.group(1))
                && mentions.isName(edge.group(2))
                && contradictsGraph(List.of(edge.group(1), edge.group(2)));
        boolean givesList = list.lookingAt()
                && !NameCheck.isWord(list.group(1))
                && mentions.looksLikeVertex(list.group(1))
                && (ALL_OTHERS.matcher(words).find() || words.contains("same as"));
        return (givesEdge || givesList) && !listing;
    }

    /** Finds "Remove the last edge" and "All other pairs are adjacent", but not the offer to do such a thing. */
    private boolean changesWithoutNames() {
        boolean asksForChange = (removes() || (adding && !remark))
                && (!runs.isEmpty() || PARTICULAR_PARTS.matcher(words).find());
        return UNFINISHED.matcher(whole).matches()
                || (BY_PLACE.matcher(whole).find() && !hasTopic(whole))
                || announcesNonEdges(whole)
                || ((asksForChange || givesRule()) && !OFFER.matcher(whole).find());
    }

    /** Finds words that give edges or vertices without listing them. */
    private boolean givesRule() {
        return (RULE_FOR_EDGES.matcher(words).find() && !hasTopic(words))
                || MORE_EDGES.matcher(words).find()
                || (declaresClique() && words.matches("(?i).*\\b(?:vertices|nodes) (?:\\w++ )?(?:form|are)\\b.*+"))
                || (!runs.isEmpty() && words.matches("(?i).*\\b(?:vertex|node) \\w++ (?:has|is)\\b.*+"));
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
        return run.size() == 2 ? mentions.isPath(run) == negated : run.size() > 2 && !listing && !mentions.isPath(run);
    }

    /** That the neighbours of a vertex form a clique is a property of the graph, and gives it no edges. */
    private boolean declaresClique() {
        return FORMS_A_CLIQUE.matcher(words).find() && !negated && !words.contains("neighbo");
    }

    /** Judges the names that stand by themselves, rather than in an edge or a path. */
    private boolean changesEdgesAmong(List<String> inOrder) {
        List<String> names = inOrder.stream().distinct().toList();
        if (!adding && names.size() == 1 && TASK.matcher(words).matches()) {
            return false;
        }
        if (declaresClique()) {
            return IntStream.range(0, names.size() - 1)
                    .anyMatch(i -> !mentions.isTrueOfFirst(names.subList(i, names.size()), false));
        }
        if (adding || speaksOfEdgesAmong(names)) {
            return !(mentions.isTrueOfFirst(names, negated) || isTrueOfPairs(inOrder))
                    || ALL_OTHERS.matcher(words).find();
        }
        boolean inPassing = names.size() == 1 && !remark && words.split("\\s++", -1).length >= FEWEST_WORDS;
        return !hasTopic(whole) && !inPassing && names.stream().anyMatch(mentions::isVertex);
    }

    private boolean speaksOfEdgesAmong(List<String> names) {
        boolean namesChord = names.size() == 2 && CHORD.matcher(words).find();
        return (namesChord || RELATION.matcher(words).find()) && !listing;
    }

    /** Judges "between a and c, or between b and d", which names the ends of edges two by two. */
    private boolean isTrueOfPairs(List<String> names) {
        return names.size() % 2 == 0
                && IntStream.range(0, names.size() / 2)
                        .allMatch(pair -> mentions.isTrueOfFirst(names.subList(2 * pair, 2 * pair + 2), negated));
    }
}
