package lexstep.io;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexstep.io.Attempt.Block;
import lexstep.io.around.Passage;
import lexstep.io.around.Passage.Kind;
import lexstep.io.around.Passages;
import lexstep.io.around.Sentences;
import lexstep.io.table.ExportedEdgeList;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.io.typed.Mermaid;

/**
 * Finds the part of a text that is a graph, such as the edges in a chatbot's answer, an exercise or a script. It reads
 * each block of rows by itself and takes the largest graph. {@link LeftOut} then judges the rest.
 */
final class GraphFinder {
    /** A text with more blocks of rows than this is no single graph, so they are not read one by one. */
    private static final int MOST_BLOCKS = 50;

    /** With one of these, a block can read otherwise by itself than the whole text did. */
    private static final Set<Kind> MAY_BE_READ_APART = Set.of(Kind.SENTENCE, Kind.CODE, Kind.DOCUMENT, Kind.CAPTION);

    private static final Pattern ARROW_AFTER_EDGE =
            Pattern.compile("^[^←<]{1,200}?[-–—→,][^←<]{1,100}+(?:←|<-) \\p{Ll}{3}");

    private final Text text;
    private final List<Passage> passages;
    private final List<Passage> vertices;

    /** A heading in Markdown of the second level or lower. A line with a single # is more likely a comment. */
    private record Heading(int line, String title) {
        static List<Heading> belowRowsOf(Text text) {
            List<Heading> headings = new ArrayList<>();
            boolean belowRows = false;
            Optional<Heading> waiting = Optional.empty();
            for (Lines lines = new Lines(text, ""); lines.next(); ) {
                if (text.at(lines.start(0)) != '#') {
                    waiting.ifPresent(headings::add);
                    waiting = Optional.empty();
                    belowRows = true;
                } else if (belowRows && lines.field(0).matches("#{2,6}") && lines.size() > 1) {
                    waiting = Optional.of(new Heading(lines.line(), lines.from(1)));
                }
            }
            return headings;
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
        Reading reading = readWholeOrPart(text, extension);
        if (reading.isDoubtful()) {
            StrayNames.in(reading, text).ifPresent(strays -> strays.refuseHeaderOfPage(text));
        }
        return reading;
    }

    private static Reading readWholeOrPart(Text text, String extension) {
        Reading whole;
        try {
            whole = new PlainText(text, extension).guess();
        } catch (Malformed fault) {
            return afterRefusal(text, fault);
        }
        return aboveOtherLines(text, whole)
                .or(() -> inSections(text, whole))
                .or(() -> pointsAtEdges(text) ? new GraphFinder(text).find() : Optional.empty())
                .or(() -> StrayNames.in(whole, text)
                        .map(strays -> withoutStrays(text, strays).orElseGet(() -> strays.notedIn(whole))))
                .orElse(whole);
    }

    /**
     * A grammar may pass over a first line as a title without understanding it. That line may say that the rows are not
     * the edges, or hold the graph itself, as a question does above its answers.
     */
    private static Optional<Reading> aboveOtherLines(Text text, Reading whole) {
        Lines first = new Lines(text, "");
        if (!first.next() || first.size() < 2) {
            return Optional.empty();
        }
        if (Sentences.announcesNonEdges(first.from(0))
                || (whole.isDoubtful() && Sentences.announcesChords(first.from(0)))) {
            throw LeftOut.mightChange(first.line(), first.from(0));
        }
        boolean holdsGraph = whole.isDoubtful()
                && new GraphFinder(text.with(first.from(0)))
                        .passages.stream()
                                .anyMatch(passage -> passage.kind() == Kind.SENTENCE
                                        && passage.graphText().isPresent());
        return holdsGraph ? new GraphFinder(text).find() : Optional.empty();
    }

    /**
     * The grammars take Markdown's headings for comments, and so make one graph of all sections. That is right for a
     * list of edges with comments in it, and wrong for a section such as "Missing chords".
     */
    private static Optional<Reading> inSections(Text text, Reading whole) {
        List<Heading> headings = text.has('#') ? Heading.belowRowsOf(text) : List.of();
        if (headings.isEmpty() || whole.graphs().size() > 1) {
            return Optional.empty();
        }
        if (headings.stream().anyMatch(heading -> Sentences.headsOtherThanEdges(heading.title()))) {
            return new GraphFinder(text).find();
        }
        Heading heading = headings.get(0);
        return Optional.of(whole.withDoubt("The rows below " + quote(heading.title()) + " on line " + heading.line()
                + " were read as more of the same graph. If they are not, " + LeftOut.WAY_OUT + "."));
    }

    /** The grammar of dashes would take the arrow of "a-b ← side" for one more edge, even if every line has one. */
    private static boolean pointsAtEdges(Text text) {
        boolean mayHaveArrow = !text.isAscii() || text.has('<');
        return mayHaveArrow
                && text.slice(0, text.length())
                        .lines()
                        .filter(line -> line.contains("← ") || line.contains("<- "))
                        .anyMatch(ARROW_AFTER_EDGE.asPredicate());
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
        boolean isAllRows = passages.stream()
                .allMatch(passage -> passage.aside().isEmpty() && !MAY_BE_READ_APART.contains(passage.kind()));
        if (blocks.size() < 2 && isAllRows) {
            return Optional.empty();
        }
        if (blocks.size() > MOST_BLOCKS) {
            throw LeftOut.anotherGraph(blocks.get(1).passages().get(0));
        }
        List<Attempt> attempts = blocks.stream().map(this::attempt).toList();
        Optional<Attempt> best =
                attempts.stream().filter(Attempt::isConvincing).max(Comparator.comparing(Attempt::edges));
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
        LeftOut rest = new LeftOut(passages, best.get());
        rest.refuseChanges(attempts);
        return best.get().reading().map(GraphFinder::withRivalsInNote).map(rest::notedIn);
    }

    /** Splits the passages wherever a sentence, a caption or a fence stands. A program's statements stay together, and
     * so do the parts of one graph. */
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
        return Sentences.nameParts(blocks.stream().map(Block::introduction).toList())
                ? List.of(new Block(
                        "",
                        blocks.stream()
                                .flatMap(block -> block.passages().stream())
                                .toList()))
                : blocks;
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

    /** Another format can be forced only on the lines of the graph, so a rival reading becomes a note that says so. */
    private static Reading withRivalsInNote(Reading reading) {
        Reading alone = new Reading(reading.format(), reading.graphs());
        return reading.ambiguity()
                .map(rivals -> alone.withDoubt(
                        rivals.sentence() + " Otherwise choose the graph's lines and their format (--lines A-B --from "
                                + rivals.others().get(0).id() + ")."))
                .orElse(alone);
    }
}
