package lexstep.io;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.io.around.Passage;
import lexstep.io.around.Passage.Kind;
import lexstep.io.around.Passages;
import lexstep.io.around.Script;
import lexstep.io.around.Sentences;
import lexstep.io.table.ExportedEdgeList;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.io.typed.Mermaid;

/**
 * Finds the part of a text that is a graph, such as the edges in a chatbot's answer, an exercise or a script. It reads
 * each block of rows by itself, takes the largest graph, and names in a note what was left out. If anything that is
 * left out could add or remove an edge, it refuses the text.
 */
final class GraphFinder {
    static final String WAY_OUT = "choose the lines that hold the graph (--lines A-B)";
    /** The note quotes this many of the passages that were left out, and counts the others. */
    private static final int MOST_QUOTED = 3;

    /** A text with more blocks of rows than this is no single graph, so they are not read one by one. */
    private static final int MOST_BLOCKS = 50;

    private final Text text;
    private final List<Passage> passages;
    private final List<Passage> vertices;

    /** Passages that may be a graph together, and the sentence that introduces them, or the empty string. */
    private record Block(String introduction, List<Passage> passages) {}

    /** What came of reading a block: a graph and the passages that gave it, or else a fault. */
    private record Attempt(Block block, Optional<Reading> reading, List<Passage> used, Optional<Malformed> fault) {
        Optional<Graph> graph() {
            return reading.filter(found -> !found.graphs().isEmpty())
                    .map(found -> found.graphs().get(0).graph());
        }

        boolean isDoubtful() {
            return reading.filter(found -> found.ambiguity().isPresent()
                            || found.graphs().get(0).doubtful())
                    .isPresent();
        }

        boolean isMatrix() {
            return reading.filter(found -> found.format() == Format.MATRIX).isPresent();
        }

        int edges() {
            return graph().map(Graph::edgeCount).orElse(0);
        }
    }

    private GraphFinder(Text text) {
        this.text = text;
        passages = Passages.of(
                text,
                block -> Mermaid.recognises(text.with(block))
                        || signatureOf(text.with(block)).isPresent());
        vertices = passages.stream()
                .filter(passage -> passage.kind() == Kind.VERTICES)
                .toList();
    }

    /** Reads a text of no stated format: as a whole if it is nothing but a graph, and otherwise the part that is one. */
    static Reading read(Text text, String extension) {
        Reading whole;
        try {
            whole = new PlainText(text, extension).guess();
        } catch (Malformed fault) {
            return afterRefusal(text, fault);
        }
        Lines first = new Lines(text, "");
        if (first.next() && first.size() > 1 && Sentences.announcesNonEdges(first.from(0))) {
            throw mightChange(first.line(), first.from(0));
        }
        return StrayNames.in(whole)
                .flatMap(strays -> withoutStrays(text, strays))
                .orElse(whole);
    }

    /** Reads a document that starts with a signature and has been refused, in case the fault is in words after it. */
    static Reading readDocument(Text text, Malformed fault) {
        try {
            GraphFinder finder = new GraphFinder(text);
            boolean wordsFollow =
                    finder.passages.size() > 1 && finder.passages.get(0).kind() == Kind.DOCUMENT;
            return Optional.of(finder)
                    .filter(any -> wordsFollow)
                    .flatMap(GraphFinder::find)
                    .orElseThrow(() -> fault);
        } catch (Malformed alsoRefused) {
            throw fault;
        }
    }

    /** Looks for the graph in a text whose sentences or remarks a grammar may have taken for names. */
    private static Optional<Reading> withoutStrays(Text text, StrayNames strays) {
        GraphFinder finder = new GraphFinder(text);
        if (strays.areSurelyNoNames(finder.passages)) {
            return finder.find();
        }
        try {
            return strays.mayComeFromSentences(finder.passages) ? finder.find() : Optional.empty();
        } catch (Malformed namesAfterAll) {
            return Optional.empty();
        }
    }

    private static Reading afterRefusal(Text text, Malformed fault) {
        try {
            return ExportedEdgeList.readUnannounced(text)
                    .map(edges -> new Reading(Format.EDGE_LIST, edges))
                    .or(() -> new GraphFinder(text).find())
                    .orElseThrow(() -> fault);
        } catch (Malformed last) {
            throw ForeignFormat.drawingIn(text.slice(0, text.length())).orElse(last);
        }
    }

    /** Almost any short word is a graph in graph6, so that signature does not count within a text. */
    private static Optional<Format> signatureOf(Text block) {
        return Signatures.of(block, "").filter(format -> format != Format.GRAPH6);
    }

    /** Returns the graph, or nothing if no part of the text looks like one, or if all of it does. */
    private Optional<Reading> find() {
        List<Block> blocks = blocks();
        if (blocks.size() < 2
                && passages.stream()
                        .allMatch(passage -> passage.aside().isEmpty()
                                && passage.kind() != Kind.SENTENCE
                                && passage.kind() != Kind.CODE
                                && passage.kind() != Kind.DOCUMENT)) {
            return Optional.empty();
        }
        if (blocks.size() > MOST_BLOCKS) {
            throw anotherGraph(blocks.get(1).passages().get(0));
        }
        List<Attempt> attempts = blocks.stream().map(this::attempt).toList();
        Optional<Attempt> best =
                attempts.stream().filter(GraphFinder::isConvincing).max(Comparator.comparing(Attempt::edges));
        if (best.isEmpty()) {
            // The fault is in the rows, and not in the greeting above them.
            Optional<Malformed> fault = attempts.stream()
                    .max(Comparator.comparing(
                            attempt -> attempt.block().passages().size()))
                    .flatMap(Attempt::fault);
            if (fault.isPresent()) {
                throw fault.get();
            }
            return Optional.empty();
        }
        refuseChanges(best.get(), attempts);
        return best.get().reading().map(reading -> withNote(withOtherCounts(withRivalsInNote(reading)), best.get()));
    }

    /** Splits the passages wherever a sentence, a caption or a fence stands. A program's statements stay together. */
    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        Block program = new Block("", new ArrayList<>());
        Block rows = new Block("", new ArrayList<>());
        for (Passage passage : passages) {
            boolean announced = rows.passages().stream().limit(2).allMatch(row -> row.kind() == Kind.CAPTION);
            if (passage.kind() == Kind.CODE) {
                passage.graphText().ifPresent(any -> program.passages().add(passage));
            } else if (passage.kind() == Kind.ROW) {
                rows.passages().add(passage);
            } else if (passage.kind() != Kind.VERTICES && !(passage.kind() == Kind.FENCE && announced)) {
                blocks.add(rows);
                rows = new Block(passage.kind() == Kind.SENTENCE ? passage.text() : "", new ArrayList<>());
                if (passage.kind() == Kind.CAPTION) {
                    rows.passages().add(passage);
                } else if (passage.graphText().isPresent()) {
                    blocks.add(new Block("", List.of(passage)));
                }
            }
        }
        blocks.add(rows);
        blocks.add(program);
        blocks.removeIf(block -> block.passages().stream().allMatch(passage -> passage.kind() == Kind.CAPTION));
        return blocks;
    }

    /** Reads a block with the list of vertices and its caption or, if the grammars do not allow that, without them. */
    private Attempt attempt(Block block) {
        List<Passage> all = Stream.concat(vertices.stream(), block.passages().stream())
                .sorted(Comparator.comparing(Passage::line))
                .toList();
        List<Passage> bare = block.passages().stream()
                .filter(passage -> passage.kind() != Kind.CAPTION)
                .toList();
        Attempt first = attempt(block, bare.get(0).kind() == Kind.DOCUMENT ? bare : all);
        if (first.used().equals(bare) || (first.edges() > 0 && (!vertices.isEmpty() || !first.isDoubtful()))) {
            return first;
        }
        Attempt second = attempt(block, bare);
        return second.edges() >= first.edges() ? second : first;
    }

    private Attempt attempt(Block block, List<Passage> used) {
        StringBuilder kept = new StringBuilder();
        int line = 1;
        for (Passage passage : used) {
            String graphText = passage.graphText().orElseThrow();
            kept.append(passage.line() > line ? "\n".repeat(passage.line() - line) : kept.isEmpty() ? "" : "; ");
            kept.append(graphText);
            line = Math.max(line, passage.line())
                    + (int) graphText.chars().filter(c -> c == '\n').count();
        }
        try {
            Text alone = text.with(kept.toString());
            Reading reading = signatureOf(alone)
                    .map(format -> Readers.readSigned(alone, format))
                    .orElseGet(() -> new PlainText(alone, "").guess());
            return new Attempt(block, Optional.of(reading), used, Optional.empty());
        } catch (Malformed fault) {
            return new Attempt(block, Optional.empty(), used, Optional.of(fault));
        }
    }

    /** Ranges of pages look like edges too, so a graph is announced as one, or has a vertex with two neighbours. */
    private static boolean isConvincing(Attempt attempt) {
        boolean announced = attempt.used().stream()
                .anyMatch(passage -> passage.kind() != Kind.ROW && passage.kind() != Kind.SENTENCE);
        return attempt.graph()
                .filter(graph -> graph.edgeCount() > 0)
                .filter(graph ->
                        announced || IntStream.range(0, graph.vertexCount()).anyMatch(v -> graph.degree(v) > 1))
                .isPresent();
    }

    private void refuseChanges(Attempt best, List<Attempt> attempts) {
        Graph graph = best.graph().orElseThrow();
        Set<Passage> used = Set.copyOf(best.used());
        Sentences sentences = new Sentences(
                graph,
                passages.stream()
                        .map(passage -> used.contains(passage) ? passage.aside() : passage.text())
                        .collect(Collectors.joining("\n")));
        List<Passage> repeats = new ArrayList<>();
        for (Attempt other : attempts) {
            if (other.equals(best) || (other.graph().isPresent() && areSame(best, other))) {
                repeats.addAll(other.block().passages());
            } else {
                refuseOtherRows(other, sentences);
            }
        }
        Set<Passage> read = Set.copyOf(repeats);
        Optional<Passage> change = passages.stream()
                .skip(Sentences.isNumberedHeading(passages.get(0).text()) ? 1 : 0)
                .filter(passage -> switch (passage.kind()) {
                    case SENTENCE -> sentences.couldChange(read.contains(passage) ? passage.aside() : passage.text());
                    case ROW ->
                        passage.hasRemark() && read.contains(passage) && sentences.remarkCouldChange(passage.aside());
                    case PICTURE -> sentences.showsMore(passage.text());
                    case VERTICES ->
                        !used.contains(passage)
                                && sentences.namesOthers(passage.text().replaceFirst(".*?[:=]", ""));
                    case CAPTION, DOCUMENT, CODE, FENCE -> false;
                })
                .findFirst()
                .or(() -> new Script(passages).firstChange());
        if (change.isPresent()) {
            throw mightChange(change.get().line(), change.get().text());
        }
    }

    private static Malformed mightChange(int line, String passage) {
        return new Malformed(
                line,
                quote(firstLine(passage))
                        + " might change the graph, so it cannot be left out; write the edges as they should be, or "
                        + WAY_OUT);
    }

    /** Other rows are harmless below words such as "The cycle is:", and where they turn out to be mere words. */
    private static void refuseOtherRows(Attempt other, Sentences sentences) {
        Passage first = other.block().passages().get(0);
        String introduction = other.block().introduction();
        String rows = other.block().passages().stream().map(Passage::text).collect(Collectors.joining("; "));
        boolean explained = introduction.endsWith(":")
                && Sentences.hasTopic(introduction)
                && !introduction.matches("(?i).*\\bgraph:");
        boolean harmless = first.kind() == Kind.SENTENCE
                || (first.kind() == Kind.ROW && explained && !sentences.couldChange(introduction + " " + rows))
                || other.block().passages().stream().allMatch(row -> sentences.isInOtherWords(row.text()));
        if (!harmless) {
            throw other.fault().orElseGet(() -> anotherGraph(first));
        }
    }

    private static Malformed anotherGraph(Passage first) {
        return new Malformed(
                first.line(),
                quote(firstLine(first.text())) + " starts another graph, or more of the same one; " + WAY_OUT);
    }

    /**
     * Tells whether two blocks give the same graph. A matrix may have no names, so it is also compared by the order of
     * its vertices. Two lists are not, since the two halves of one list can have the same shape.
     */
    private static boolean areSame(Attempt first, Attempt second) {
        Graph one = first.graph().orElseThrow();
        Graph other = second.graph().orElseThrow();
        boolean namesMayLack = first.isMatrix() || second.isMatrix();
        return one.vertexCount() == other.vertexCount()
                && (edgesOf(one, one::name).equals(edgesOf(other, other::name))
                        || (namesMayLack && edgesOf(one, Integer::toString).equals(edgesOf(other, Integer::toString))));
    }

    private static Set<List<String>> edgesOf(Graph graph, IntFunction<String> name) {
        return IntStream.range(0, graph.vertexCount())
                .boxed()
                .flatMap(u -> graph.neighbours(u).stream().mapToObj(v -> List.of(name.apply(u), name.apply(v))))
                .collect(Collectors.toSet());
    }

    /** Another format can be forced only on the lines of the graph, so a rival reading becomes a note that says so. */
    private static Reading withRivalsInNote(Reading reading) {
        Reading alone = new Reading(reading.format(), reading.graphs());
        return reading.ambiguity()
                .map(rivals -> alone.withDoubt(
                        rivals.sentence() + " Otherwise choose the graph's lines and their format (--lines A-B --from "
                                + rivals.others().get(0).id() + ")."))
                .orElse(alone);
    }

    /** Says so if a sentence gives the graph more vertices or edges than were read, or fewer. */
    private Reading withOtherCounts(Reading reading) {
        Graph graph = reading.graphs().get(0).graph();
        return passages.stream()
                .filter(passage -> passage.kind() == Kind.SENTENCE)
                .flatMap(passage -> Sentences.wrongCount(passage.text(), graph).stream()
                        .map(count ->
                                "Line " + passage.line() + " speaks of " + count + ", which is not what is listed."))
                .findFirst()
                .map(reading::withDoubt)
                .orElse(reading);
    }

    private Reading withNote(Reading reading, Attempt best) {
        Set<Passage> used = Set.copyOf(best.used());
        List<String> leftOut = passages.stream()
                .filter(passage -> passage.kind() != Kind.FENCE && passage.kind() != Kind.CAPTION)
                .filter(passage -> !used.contains(passage) || !passage.aside().isEmpty())
                .map(passage -> quote(firstLine(used.contains(passage) ? passage.aside() : passage.text()))
                        + " on line " + passage.line())
                .toList();
        if (leftOut.isEmpty()) {
            return reading;
        }
        int more = leftOut.size() - MOST_QUOTED;
        return reading.withDoubt("Left out as no part of the graph: "
                + String.join(", ", leftOut.subList(0, Math.min(leftOut.size(), MOST_QUOTED)))
                + (more > 0 ? ", and " + more + " more" : "") + ". If that is wrong, " + WAY_OUT + ".");
    }

    private static String firstLine(String passage) {
        return passage.strip().lines().findFirst().orElse("");
    }
}
