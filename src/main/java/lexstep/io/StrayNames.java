package lexstep.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.around.Passage;
import lexstep.io.around.Passage.Kind;
import lexstep.io.around.Sentences;

/**
 * Names that a grammar may have made out of the text around a graph, such as "Enjoy!", or "chord" in "a-c ← chord".
 *
 * @param names the names that have a word in them and at most two edges, and that stand out from the other names
 * @param amongSymbols whether all other names are numbers or letters
 */
record StrayNames(List<String> names, boolean amongSymbols) {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    /** Among proper names, one stands out if it has a word in lower case, or ends as a sentence does. */
    private static final Pattern UNLIKE_A_NAME = Pattern.compile("(?<!\\S)\\p{Ll}{3}|[?!]$");

    private static final int MOST_EDGES = 2;

    /** A graph with more such names than this is taken for a graph of words. */
    private static final int MOST_NAMES = 40;

    /** Finds the stray names of a graph that was read from a whole text, if there are any. */
    static Optional<StrayNames> in(Reading reading) {
        if (reading.graphs().size() != 1 || reading.format() == Format.MATRIX) {
            return Optional.empty();
        }
        Graph graph = reading.graphs().get(0).graph();
        List<Integer> words = IntStream.range(0, graph.vertexCount())
                .filter(v -> WORD.matcher(graph.name(v)).find())
                .boxed()
                .toList();
        boolean amongSymbols =
                words.size() < graph.vertexCount() && words.stream().allMatch(v -> graph.degree(v) <= MOST_EDGES);
        List<String> unlike = words.stream()
                .filter(v -> graph.degree(v) <= MOST_EDGES)
                .map(graph::name)
                .filter(name -> amongSymbols || UNLIKE_A_NAME.matcher(name).find())
                .toList();
        return unlike.isEmpty() || unlike.size() > MOST_NAMES
                ? Optional.empty()
                : Optional.of(new StrayNames(unlike, amongSymbols));
    }

    /** Tells whether they come from a few remarks after edges, or from a sentence such as "Now add the edge a-c". */
    boolean areSurelyNoNames(List<Passage> passages) {
        long remarks = passages.stream().filter(Passage::hasRemark).count();
        long rows =
                passages.stream().filter(passage -> passage.kind() == Kind.ROW).count();
        boolean fromProse = passages.stream().anyMatch(passage -> passage.kind() == Kind.SENTENCE)
                && names.stream()
                        .anyMatch(name ->
                                Sentences.isAboutEdges(name) || (amongSymbols && name.matches(".* \\p{Ll}++ .*")));
        boolean phrases = amongSymbols && names.stream().anyMatch(name -> name.matches("\\p{Ll}++ \\p{Ll}.*+"));
        return (remarks > 0 && (2 * remarks < rows || phrases)) || fromProse;
    }

    /** Tells whether one of them is part of a sentence. A single word on a line is more likely a vertex. */
    boolean mayComeFromSentences(List<Passage> passages) {
        List<String> sentences = passages.stream()
                .filter(passage -> passage.kind() == Kind.SENTENCE
                        && passage.text().matches(amongSymbols ? ".*[ ?!].*" : ".*[?!.:]"))
                .map(Passage::text)
                .toList();
        return names.stream()
                .map(name -> name.substring(name.lastIndexOf(' ') + 1))
                .anyMatch(lastWord -> sentences.stream().anyMatch(sentence -> sentence.contains(lastWord)));
    }
}
