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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.text.NameCheck.Look;
import lexstep.io.text.Numbers;

/** Finds where words name the vertices of a graph, or could name new ones, and compares them with its edges. */
final class Mentions {
    private static final Pattern DASH = Pattern.compile("['\"]? ?" + Shapes.DASH + " ?['\"]?");

    /** Textbooks use these letters for any graph, size or vertex. */
    private static final Set<String> GENERAL_LETTERS = Set.of("G", "H", "V", "E", "n", "m", "k", "u", "v");

    /** These are English words, and not two vertices side by side. */
    private static final Set<String> SHORT_WORDS = Set.of(
            "be", "he", "if", "in", "is", "it", "of", "on", "or", "an", "as", "at", "do", "go", "me", "no", "so", "to",
            "we");

    private static final int LONGEST_JUXTAPOSITION = 12;

    private final Graph graph;
    private final Map<String, Integer> vertices = new HashMap<>();
    private final Set<Look> looks = EnumSet.noneOf(Look.class);
    private final Pattern token;

    /** Takes the graph that was read, and all the text that will be judged. */
    Mentions(Graph graph, String leftOut) {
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

    boolean isVertex(String name) {
        return vertices.containsKey(name);
    }

    boolean isIsolated(String name) {
        return vertices.containsKey(name) && graph.degree(vertices.get(name)) == 0;
    }

    boolean looksLikeVertex(String name) {
        return looks.contains(Look.of(name));
    }

    /** Tells whether all vertices are numbers or letters. */
    boolean areSymbols() {
        return looks.stream().noneMatch(Look::isWord);
    }

    /** Finds the name that one more vertex would get: 5 after 3 and 4, or F after D and E. */
    boolean isNextVertex(String name) {
        int number = Numbers.whole(name);
        String before = number > 0
                ? Integer.toString(number - 1)
                : name.length() == 1 ? Character.toString(name.charAt(0) - 1) : name;
        return !isVertex(name) && isVertex(before);
    }

    /** Tells whether the first of several names is adjacent to each of the others or, if negated, to none. */
    boolean isTrueOfFirst(List<String> names, boolean negated) {
        return names.size() > 1
                && vertices.keySet().containsAll(names)
                && names.stream().skip(1).allMatch(other -> isPath(List.of(names.get(0), other)) != negated);
    }

    boolean isPath(List<String> names) {
        return IntStream.range(1, names.size()).allMatch(i -> {
            Integer u = vertices.get(names.get(i - 1));
            Integer v = vertices.get(names.get(i));
            return u != null && v != null && graph.adjacent(u, v);
        });
    }

    /** Returns the names in a text. Those that are joined as an edge or a path is written make one run. */
    List<List<String>> runsIn(String text, boolean pairsAreEdges) {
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
    boolean isName(String word) {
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
