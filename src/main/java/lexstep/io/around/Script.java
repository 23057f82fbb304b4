package lexstep.io.around;

import static lexstep.io.around.Shapes.GROUP;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.io.around.Passage.Kind;
import lexstep.io.typed.Caption;

/**
 * Picks from a program the statements that spell out a graph, and finds any other statement that could change it. No
 * code is run, so edges that a program computes are never guessed at.
 */
public final class Script {

    /** Matches a line that can only be code in a common language: an import, a loop, a definition or a brace. */
    private static final Pattern KEYWORD = Pattern.compile(
            "(?s)(?:(?:import|using|package) [\\w.*, \"/]++;?|use \\w++::.*+"
                    + "|from [\\w.]++ import .*+|(?:def|class|for|if|elif|else|while|try|except|with)\\b.*:(?: \\S*[(=].*+)?"
                    + "|(?:for|if|while) ?\\(.*+|(?:return|del|assert|yield|(?:std::)?cout)\\b.*+|break;?|continue;?|pass|else"
                    + "|(?!(?:strict |di)?graph\\b).*[\\w)>] ?\\{|[{}][;)]*+|\"\"\".*+|@\\w++|(?:public|private):|\\w++\\([^)]*+\\) \\{.*})");

    /** Matches the modifiers and the type in front of a variable, if there are any. */
    private static final String TYPE = "(?:(?:const|let|mut|var|val|final|static|private|public|int|auto|new"
            + "|[\\w:.]++<.*>|[A-Z]\\w*+(?=\\S* \\w++ ?[=(].*;))(?:\\[])*+ ++)*+";

    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?s)" + TYPE + "(?<name>[A-Za-z_][\\w.]*+(?:, \\w++)*+)(?<index>(?:" + GROUP
                    + ")*+) ?(?<sign>[-+*|]?=)(?!=)\\s*+(?<value>.*?);?");
    private static final Pattern CALL = Pattern.compile(
            "(?s)" + TYPE
                    + "(?:(?<owner>[A-Za-z_][\\w.]*)\\.)?(?<callee>[A-Za-z_]\\w*+)!?(?<arguments>[(\\[].*[)\\]])(?:\\$\\w++)?;?");

    /** Matches any other statement that ends with a semicolon, such as {@code vector<int> adj[V];}. */
    private static final Pattern DECLARATION = Pattern.compile("(?s)[a-z]\\w++\\S*+ [^-–—]*[\\w)\\]>];");

    private static final String QUOTED = "'[^']*+'|\"[^\"]*+\"";
    private static final String LITERAL = "(?:-?\\d++|" + QUOTED + ")";

    /** Finds a named column of a data frame, as R and pandas write it. */
    private static final Pattern COLUMN =
            Pattern.compile("(\\w++)['\"]? *+[=:] *+(?:c\\(|\\[)((?:\\s*+" + LITERAL + ",?)++)\\s*+[)\\]]");

    /** Matches the calls with which R makes a graph, or a matrix of edges, from a vector of the ends two by two. */
    private static final Pattern GRAPH_OF_ENDS =
            Pattern.compile("(?:(?:make_(?:undirected_)?)?graph|matrix(?=(?s:.*)byrow))"
                    + "\\((?:edges ?= ?)?c\\(((?:\\s*+" + LITERAL + ",?)++)\\s*+\\)"
                    + "(?:,\\s*+directed ?= ?\\w++|,\\s*+(?:ncol|nc) ?= ?2,\\s*+byrow ?= ?T(?:RUE)?)?\\)");

    private static final Pattern TWO_LITERALS = Pattern.compile(LITERAL + ",\\s*+" + LITERAL);

    /** Matches arguments that start with two numbers or strings, perhaps after the variable of the graph. */
    private static final Pattern TWO_ENDS =
            Pattern.compile("\\((?:&?\\w++, ?(?=\\S++ ?\\S))??(" + LITERAL + ", ?" + LITERAL + ")(?:,.*)?\\)");

    /** Matches arguments that are one value in brackets, and perhaps options. */
    private static final Pattern ONE_LIST = Pattern.compile("(?s)\\(\\s*+(" + GROUP + ")\\s*+(?:,[^\\[]*)?\\)");

    private static final Pattern RANGE = Pattern.compile("(?:list)?\\(?range\\((?:(\\d{1,7}), ?)?(\\d{1,7})\\)\\)?");

    /** Matches a value that has brackets within brackets, or edges with dashes, and is no comprehension. */
    private static final Pattern NESTED_VALUE = Pattern.compile(
            "(?s)(?!.*\\bfor\\b)(?:[\\w.]++[(\\[]\\s*+(?:[\\w=]++[, ]*+)*+){0,3}[\\w.]*+[({\\[][^(){}\\[\\]]*?(?:[\\w.]*+[({\\[]\\s*+[^\\s)}\\]]|\\w ?"
                    + Shapes.DASH + " ?\\w).*+");

    /** Matches a matrix as MATLAB and Julia write it, with semicolons between its rows. */
    private static final Pattern MATRIX_WITH_SEMICOLONS = Pattern.compile("\\[[\\d\\s,]++(?:;[\\d\\s,]*+)++]");

    /** Finds a call that makes a graph from a list of pairs, to which later statements may add. */
    private static final Pattern GRAPH_OF_PAIRS =
            Pattern.compile("(?:Graph|TupleList|from_edges|from_edgelist)\\(&?(?=\\[\\s*+\\()(" + GROUP + ")\\);?$");

    /** Matches a call that does more than wrap its argument in a graph, an array or a collection. */
    private static final Pattern COMPUTED = Pattern.compile(
            "(?s)(?![^(]*(?i:graph|array|matrix|dict|map|list))[\\w.]++\\(.*+|[\\w.]++\\([\\w.]++\\(\\w*+\\)\\)");

    /** Variables with such names hold positions, colours or results, which can look like edges. */
    private static final Pattern ABOUT_LOOKS =
            Pattern.compile("(?i).*(?:pos|colou?r|label|layout|coord|style|option|size|clique|order|expected).*+");

    /** These calls make a graph or a collection from nothing, or from a variable. */
    private static final Pattern PLAIN_CONSTRUCTOR =
            Pattern.compile("(?:new )?(?:\\w++\\.)*+(?:(?:Di|Multi|Simple)?[Gg]raph"
                    + "|(?:graph_)?from_\\w++|array|matrix|(?:default)?dict|\\w*(?:Map|List))(?:<.*>)?\\((?:\\w++(?:\\.class)?"
                    + "|np\\.array\\(\\w++\\)|len\\(\\w++\\))?(?:(?:, ?\\w++)?(?: ?= ?(?:[\\w.]++|" + QUOTED
                    + "))?)*+\\)|\\{}|\\[]|GraphBuilder\\.\\w++\\(\\)\\.build\\(\\)");

    /** Matches a call such as {@code remove_edge(} or {@code add_cycle(}, but not the definition of that function. */
    private static final Pattern CHANGES_A_GRAPH = Pattern.compile(
            "(?i)(?<!def |void |function |bool |boolean )\\b(?:add|rem|rm"
                    + "|insert|contract|del)\\w*(?:edge|node|vert|path|cycle|star|clique)\\w*+!?\\(|\\b(?:complement|line_graph|compose)\\w*+\\(");

    /** Matches a call such as {@code add_edge(u, v)}, whose arguments are variables. */
    private static final Pattern ADDS_VARIABLES = Pattern.compile(
            "(?i)\\badd_?\\w*+\\((?:range\\(\\w++\\)|\\*?\\w++(?:\\[\\d])?(?:, ?(?:\\w++=)?\\w++(?:\\[\\d])?)*+)\\);?$");

    private static final Pattern LOOP_OVER_EDGES =
            Pattern.compile("^for \\w++, ?\\w++ in (?=\\[\\s*+\\()(" + GROUP + "):");
    private static final Pattern LOOP_OR_CONDITION =
            Pattern.compile("(?s)(?:for|if|elif|else|while)\\b(?! __name__).*+");

    private final List<Passage> code;

    /** The variables that hold the graph or its edges. */
    private final Set<String> variables = new HashSet<>();

    /** Takes all the passages of a text. */
    public Script(List<Passage> passages) {
        code = passages.stream().filter(passage -> passage.kind() == Kind.CODE).toList();
        for (Passage statement : code) {
            boolean fillsGraph = statement.graphText().isPresent()
                    || CHANGES_A_GRAPH.matcher(statement.text()).find()
                    || (uses(statement.text(), variables) && isPlainConstruction(statement.text()));
            variableOf(statement.text()).filter(any -> fillsGraph).ifPresent(variables::add);
        }
    }

    static boolean startsWithKeyword(String text) {
        return KEYWORD.matcher(text).matches();
    }

    /** Returns the passage for a statement of a program, or nothing if the text is none. */
    static Optional<Passage> statement(int line, String text) {
        Matcher assignment = ASSIGNMENT.matcher(text);
        Matcher call = CALL.matcher(text);
        Optional<String> graphText;
        if (startsWithKeyword(text)) {
            graphText = LOOP_OVER_EDGES.matcher(text).results().findFirst().map(loop -> edges(loop.group(1)));
        } else if (assignment.matches() && !isMathematics(assignment)) {
            graphText = assigned(assignment.group("name"), assignment.group("value"))
                    .filter(any -> assignment.group("sign").equals("=")
                            && assignment.group("index").isEmpty());
        } else if (call.matches() && !text.matches("(?s)\\w++" + GROUP + " ?[-–—=:,].*+|edge\\(\\w++, ?\\w++\\)")) {
            graphText = called(call.group("callee"), call.group("arguments"), text);
        } else if (DECLARATION.matcher(text).matches()) {
            graphText = Optional.empty();
        } else {
            return Optional.empty();
        }
        return Optional.of(new Passage(Kind.CODE, line, text, graphText, graphText.isPresent() ? "" : text));
    }

    /** Finds {@code V = {a, b}}, {@code G = (V, E)} and {@code N(a) = {b, c}}, which are rows or prose. */
    private static boolean isMathematics(Matcher assignment) {
        String value = assignment.group("value");
        boolean shortName = assignment.group("name").length() == 1;
        boolean indexed = !assignment.group("index").isEmpty();
        boolean set = value.startsWith("{")
                && !value.contains(":")
                && !assignment.group().endsWith(";");
        return assignment.start("name") == 0
                && assignment.group("sign").equals("=")
                && (indexed
                        ? value.matches("(?s)[{\\[].*+")
                        : shortName && (set || value.matches("(?s)\\( ?[V{].*+|\\w++, .*+")));
    }

    private static Optional<String> assigned(String name, String value) {
        Caption caption = Caption.of(name);
        String count = value.replaceFirst("^(?:new )?(?:\\w++\\.)?(?:Simple)?Graph\\((\\d++)\\)$", "$1");
        boolean countsVertices = !count.equals(value) || caption == Caption.ORDER || caption == Caption.VERTICES;
        if (count.matches("\\d++")) {
            return countsVertices ? Optional.of("n: " + count) : Optional.empty();
        }
        if (caption == Caption.VERTICES) {
            return vertices(value);
        }
        return pairsIn(caption, value)
                .map(Script::edges)
                .or(() -> columnsOfEnds(value))
                .or(() -> wholeValue(name, caption, value));
    }

    /** Finds the list of pairs that a variable such as "edges" holds, or that a graph is made from. */
    private static Optional<String> pairsIn(Caption caption, String value) {
        if (value.contains(" for ")) {
            return Optional.empty();
        }
        if (caption == Caption.EDGES && value.matches("(?s)[\\[{]\\s*+[(\\[{].*[\\]}]")) {
            return Optional.of(value);
        }
        Matcher ends = GRAPH_OF_ENDS.matcher(value);
        if (ends.matches()) {
            return Optional.of("[" + TWO_LITERALS.matcher(ends.group(1)).replaceAll("($0)") + "]");
        }
        Matcher call = GRAPH_OF_PAIRS.matcher(value);
        boolean outermost = call.find() && value.substring(0, call.start()).matches("[\\w.:]*+(?:<.*>::)?");
        return outermost ? Optional.of(call.group(1)) : Optional.empty();
    }

    /** Finds the sources and the targets in a data frame, and writes them as two assignments. */
    private static Optional<String> columnsOfEnds(String value) {
        List<String> columns = COLUMN.matcher(value)
                .results()
                .filter(column -> Set.of(Caption.SOURCES, Caption.TARGETS).contains(Caption.of(column.group(1))))
                .map(column -> column.group(1) + " = [" + column.group(2).replace('\n', ' ') + "]")
                .toList();
        boolean isFrame = value.matches("(?is)(?:\\w++\\.)?data\\.?frame" + GROUP);
        return isFrame && columns.size() == 2 ? Optional.of(String.join("; ", columns)) : Optional.empty();
    }

    /** Keeps an assignment as it stands if its value is a graph, or a column of sources or targets. */
    private static Optional<String> wholeValue(String name, Caption caption, String value) {
        boolean column = (caption == Caption.SOURCES || caption == Caption.TARGETS) && value.matches("\\[.*[ ,].*]");
        boolean graph = (isGraph(value) || MATRIX_WITH_SEMICOLONS.matcher(value).matches())
                && (caption == Caption.GRAPH || !ABOUT_LOOKS.matcher(name).matches());
        return column || graph ? Optional.of(name.replace(".", "") + " = " + value) : Optional.empty();
    }

    /** Finds lists within a list, or edges with dashes, alone or in a call that only wraps them. */
    private static boolean isGraph(String value) {
        return NESTED_VALUE.matcher(value).matches()
                && !PLAIN_CONSTRUCTOR.matcher(value).matches()
                && !COMPUTED.matcher(value).matches();
    }

    private static Optional<String> called(String callee, String arguments, String whole) {
        Matcher ends = TWO_ENDS.matcher(arguments);
        Matcher list = ONE_LIST.matcher(arguments);
        if (callee.matches("(?i)(?:add|insert|put|new)?_?(?:undirected_?)?edge|connect") && ends.matches()) {
            return Optional.of("edges: (" + ends.group(1) + ")");
        }
        if (callee.matches("add_(?:weighted_)?edges(?:_from)?") && list.matches() && !arguments.contains(" for ")) {
            return Optional.of(edges(list.group(1)));
        }
        if (callee.matches("(?i)add_?(?:nodes?|vertex|vertices)(?:_from)?")) {
            String inside = arguments.substring(1, arguments.length() - 1).strip();
            boolean one = callee.matches("(?i).*(?:node|vertex)");
            return one
                    ? vertices("[" + inside.replaceFirst("(?s)^(" + LITERAL + "),.*+", "$1") + "]")
                    : inside.matches("\\d++") ? Optional.of("n: " + inside) : vertices(inside);
        }
        if (whole.matches("Graph \\w++\\(\\d++\\);")) {
            return Optional.of("n: " + arguments.replaceAll("\\D", ""));
        }
        boolean spellsGraph = callee.matches("put|Graph") && arguments.matches("(?s).+[(\\[{].*+");
        return spellsGraph ? Optional.of(whole) : Optional.empty();
    }

    /** Takes off the outer brackets, so that the edges of several statements make one list. */
    private static String edges(String list) {
        return "edges: "
                + list.substring(1, list.length() - 1)
                        .strip()
                        .replaceAll("(?m)^(?:#|//).*+", "")
                        .replace('\n', ' ');
    }

    private static Optional<String> vertices(String value) {
        Matcher range = RANGE.matcher(value);
        if (range.matches()) {
            int last = Integer.parseInt(range.group(2)) - 1;
            return Optional.of(
                    "vertices: [" + (range.group(1) == null ? "0" : range.group(1)) + ", ..., " + last + "]");
        }
        return Optional.of("vertices: " + value)
                .filter(any -> value.matches("[\\[{(]\\s*+(?:" + LITERAL + ",?\\s*+)++[\\]})]"));
    }

    /** Finds the first statement that could make the graph differ from what is spelt out. */
    public Optional<Passage> firstChange() {
        Set<String> filled = new HashSet<>();
        Set<String> addedTo = new HashSet<>();
        for (int at = 0; at < code.size(); at++) {
            Passage statement = code.get(at);
            if (callsOwnFunction(statement.text())) {
                continue;
            }
            String text = statement.text();
            boolean spelt = statement
                    .graphText()
                    .filter(graph -> !graph.startsWith("n: "))
                    .isPresent();
            boolean assigns = ASSIGNMENT.matcher(text).matches();
            boolean startsAgain =
                    assigns && variableOf(text).filter(filled::contains).isPresent();
            variableOf(text).filter(any -> spelt).ifPresent(filled::add);
            boolean makesGraph = spelt && GRAPH_OF_PAIRS.matcher(text).find();
            variableOf(text).filter(any -> makesGraph || (spelt && !assigns)).ifPresent(addedTo::add);
            boolean changes = statement.graphText().isPresent()
                    ? addedTo.size() > 1
                            || (makesGraph && filled.size() > 1)
                            || !headersAbove(at).isEmpty()
                    : !addsOnlyWhatIsSpelt(
                                    at,
                                    filled.stream()
                                            .filter(name -> !addedTo.contains(name))
                                            .collect(Collectors.toSet()))
                            && (CHANGES_A_GRAPH.matcher(text).find() || changesVariable(text));
            if (changes || startsAgain) {
                return Optional.of(statement);
            }
        }
        return Optional.empty();
    }

    /** Finds {@code g = build()}, where the script defines that function. Its statements are judged where they stand. */
    private boolean callsOwnFunction(String text) {
        return text.matches("\\w++ = \\w++\\(\\)")
                && code.stream()
                        .anyMatch(other -> other.text().equals("def " + text.substring(text.indexOf('=') + 2) + ":"));
    }

    /** Finds {@code G.add_edges_from(edges)}, and {@code G.add_edge(u, v)} in a loop over the edges. */
    private boolean addsOnlyWhatIsSpelt(int at, Set<String> spelt) {
        String text = code.get(at).text();
        Matcher adds = ADDS_VARIABLES.matcher(text);
        if (!adds.find()) {
            return false;
        }
        List<String> headers = LOOP_OR_CONDITION.matcher(text).matches()
                ? List.of(text.substring(0, adds.start()).replaceFirst("\\w++\\.$", ""))
                : headersAbove(at);
        String arguments = adds.group().substring(adds.group().indexOf('('));
        if (adds.group().matches(".*(?:path|cycle|star|clique|[(,] ?\\d).*+")) {
            return false;
        }
        if (headers.isEmpty()) {
            return uses(arguments, spelt) || arguments.startsWith("(range(");
        }
        Set<String> loopVariables = Set.copyOf(List.of(String.join(" ", headers).split("\\W++")));
        String innermost = headers.get(headers.size() - 1);
        return (uses(innermost, spelt)
                        || LOOP_OVER_EDGES.matcher(innermost).find()
                        || innermost.matches("for \\w++ in (?:neighbou?rs|nbrs):"))
                && !headers.stream()
                        .anyMatch(header -> header.matches("(?s).*(?:\\bnot\\b|== ?0|!= ?[^0\\s]|\\[\\W*\\d*:).*+"))
                && headers.stream().allMatch(header -> header.startsWith("for") || uses(header, spelt))
                && Stream.of(arguments.substring(1).split(",", -1)).limit(2).allMatch(end -> uses(end, loopVariables));
    }

    /** Returns the loops and conditions that stand directly above a statement, the innermost last. */
    private List<String> headersAbove(int at) {
        int first = at;
        while (first > 0
                && LOOP_OR_CONDITION.matcher(code.get(first - 1).text()).matches()
                && code.get(first - 1).text().matches("(?s).*[:{]|\\w++ ?" + GROUP)) {
            first--;
        }
        return code.subList(first, at).stream().map(Passage::text).toList();
    }

    private boolean changesVariable(String text) {
        Matcher assignment = ASSIGNMENT.matcher(text);
        if (assignment.matches()
                && Stream.of(assignment.group("name").split(", ", -1)).anyMatch(variables::contains)) {
            return !assignment.group("index").isEmpty() || !isPlainConstruction(text);
        }
        String change =
                "(?:" + GROUP + "|\\.get)*+(?:\\.(?:append|add|remove|pop|clear|extend|insert|update|discard|push|put"
                        + "|erase|splice|delete)\\w*+\\(|(?<=]) ?[-+|]?=(?!=))";
        return variables.stream()
                .map(Pattern::quote)
                .anyMatch(name -> Pattern.compile("(?<![\\w.])(?:del " + name + "\\b|" + name + change + ")")
                        .matcher(text)
                        .find());
    }

    private static boolean uses(String text, Set<String> variables) {
        return Pattern.compile("\\W++").splitAsStream(text).anyMatch(variables::contains);
    }

    private static boolean isPlainConstruction(String text) {
        Matcher assignment = ASSIGNMENT.matcher(text);
        return assignment.matches()
                && assignment.group("sign").equals("=")
                && PLAIN_CONSTRUCTOR.matcher(assignment.group("value")).matches();
    }

    /** Returns the variable that a statement assigns to, or whose method it calls. */
    private static Optional<String> variableOf(String text) {
        Matcher assignment = ASSIGNMENT.matcher(text);
        Matcher call = CALL.matcher(text);
        return assignment.matches()
                ? Optional.of(assignment.group("name"))
                : call.matches() ? Optional.ofNullable(call.group("owner")) : Optional.empty();
    }
}
