package lexstep.io;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexstep.graph.Graph;
import lexstep.io.around.Passage;
import lexstep.io.around.Passage.Kind;
import lexstep.io.around.Script;
import lexstep.io.around.Sentences;
import lexstep.io.text.Malformed;

/**
 * The rest of a text, once the block that holds its graph has been chosen. Either it is harmless, and is named in a note,
 * or it could add or remove an edge, and the text is refused.
 */
final class LeftOut {
    static final String WAY_OUT = "choose the lines that hold the graph (--lines A-B)";

    /** The note quotes this many of the passages that were left out, and counts the others. */
    private static final int MOST_QUOTED = 3;

    /** The dots stand for the part of a sentence that was read. */
    private static final Pattern NOTHING_LEFT = Pattern.compile("[….\\s]*+");

    private final List<Passage> passages;
    private final Attempt chosen;
    private final Graph graph;
    private final Set<Passage> used;
    private final Sentences sentences;

    /** Takes all the passages of the text, and the attempt that gave the graph. */
    LeftOut(List<Passage> passages, Attempt chosen) {
        this.passages = passages;
        this.chosen = chosen;
        graph = chosen.graph().orElseThrow();
        used = Set.copyOf(chosen.used());
        sentences = new Sentences(graph, passages.stream().map(this::leftOutOf).collect(Collectors.joining("\n")));
    }

    static Malformed mightChange(int line, String passage) {
        return new Malformed(
                line,
                quote(firstLine(passage))
                        + " might change the graph, so it cannot be left out; write the edges as they should be, or "
                        + WAY_OUT);
    }

    static Malformed anotherGraph(Passage first) {
        return new Malformed(
                first.line(),
                quote(firstLine(first.text())) + " starts another graph, or more of the same one; " + WAY_OUT);
    }

    /** Refuses the first thing that could change the graph. The attempts are those for all blocks of the text. */
    void refuseChanges(List<Attempt> attempts) {
        List<Passage> repeats = new ArrayList<>();
        for (Attempt other : attempts) {
            if (other.equals(chosen) || other.agreesWith(chosen)) {
                repeats.addAll(other.block().passages());
            } else if (!isHarmless(other.block())) {
                throw other.fault()
                        .orElseGet(() -> anotherGraph(other.block().passages().get(0)));
            }
        }
        Set<Passage> read = Set.copyOf(repeats);
        String heading = "";
        for (Passage passage : passages) {
            // The items of a list, such as "a: red", are about what its heading names.
            boolean item = passage.kind() == Kind.SENTENCE && !passage.text().matches("(?s).*[.?!:]");
            if (couldChange(passage, read.contains(passage), item ? heading : "")) {
                throw mightChange(passage.line(), passage.text());
            }
            heading = item ? heading : Sentences.announcesListing(passage.text()) ? passage.text() + " " : "";
        }
        new Script(passages).firstChange().ifPresent(statement -> {
            throw mightChange(statement.line(), statement.text());
        });
    }

    /** Of a passage that gave the graph, or repeats it, only the words beside the graph are judged. */
    private boolean couldChange(Passage passage, boolean givesGraph, String heading) {
        return switch (passage.kind()) {
            case SENTENCE -> sentences.couldChange(givesGraph ? passage.aside() : heading + passage.text());
            case ROW -> passage.hasRemark() && givesGraph && sentences.remarkCouldChange(passage.aside());
            case PICTURE -> sentences.showsMore(passage.text());
            case VERTICES ->
                !used.contains(passage)
                        && disagrees(passage.text().replaceFirst(".*?[:=]", "").strip());
            case CAPTION, DOCUMENT, CODE, FENCE, INCIDENTAL -> false;
        };
    }

    /** Tells whether a list of the vertices, or their number, does not fit the graph. */
    private boolean disagrees(String vertices) {
        return !vertices.equals(Integer.toString(graph.vertexCount())) && sentences.namesOthers(vertices);
    }

    /** Other rows are harmless below words such as "The cycle is:", and where they turn out to be mere words. */
    private boolean isHarmless(Attempt.Block block) {
        Kind kind = block.passages().get(0).kind();
        String introduction = block.introduction();
        String rows = block.passages().stream().map(Passage::text).collect(Collectors.joining("; "));
        boolean explained = !introduction.endsWith(".")
                && Sentences.hasTopic(introduction)
                && !introduction.matches("(?i).*\\bgraph:?");
        // A sentence with edges in it is judged later, with all other sentences.
        return kind == Kind.SENTENCE
                || (kind == Kind.ROW && explained && !sentences.couldChange(introduction + " " + rows))
                || block.passages().stream().allMatch(row -> sentences.isInOtherWords(row.text()));
    }

    /** Adds the note that names what was left out, and another if a sentence gives the graph another size. */
    Reading notedIn(Reading reading) {
        Reading counted = passages.stream()
                .filter(passage -> passage.kind() == Kind.SENTENCE)
                .flatMap(passage -> Sentences.wrongCount(passage.text(), graph).stream()
                        .map(count ->
                                "Line " + passage.line() + " speaks of " + count + ", which is not what is listed."))
                .findFirst()
                .map(reading::withDoubt)
                .orElse(reading);
        List<String> quotes = passages.stream()
                .filter(passage -> passage.kind() != Kind.FENCE && passage.kind() != Kind.CAPTION)
                .filter(passage -> !NOTHING_LEFT.matcher(leftOutOf(passage)).matches())
                .map(passage -> quote(firstLine(leftOutOf(passage))) + " on line " + passage.line())
                .toList();
        if (quotes.isEmpty()) {
            return counted;
        }
        int more = quotes.size() - MOST_QUOTED;
        return counted.withDoubt("Left out as no part of the graph: "
                + String.join(", ", quotes.subList(0, Math.min(quotes.size(), MOST_QUOTED)))
                + (more > 0 ? ", and " + more + " more" : "") + ". If that is wrong, " + WAY_OUT + ".");
    }

    private String leftOutOf(Passage passage) {
        return used.contains(passage) ? passage.aside() : passage.text();
    }

    private static String firstLine(String passage) {
        return passage.strip().lines().findFirst().orElse("");
    }
}
