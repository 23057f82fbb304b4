package lexstep.trace.proof;

import static lexstep.trace.CodeLines.lit;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.algorithm.Verdict;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.SearchFamily;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.VertexPhrases;

/** Makes the content of the step that gives the verdict with its proof, or says that the order proves nothing. */
public final class VerdictContent {

    private static final int MAX_FAILURES_NAMED = 3;

    private final VertexPhrases words;
    private final PeoOutcome tests;

    VerdictContent(VertexPhrases words, PeoOutcome tests) {
        this.words = words;
        this.tests = tests;
    }

    StepContent describe(Verdict verdict) {
        return verdict instanceof Verdict.Chordal chordal ? chordal(chordal) : notChordal((Verdict.NotChordal) verdict);
    }

    /**
     * Describes an order that failed the test, and whose search is not sure to find a PEO whenever the graph has one. Such
     * a failure proves nothing.
     */
    StepContent undecided(SearchFamily family) {
        Narration narration = words.narrate(
                "No verdict · this " + family.title() + " order is no PEO",
                w -> failed(w) + ", so this order is no PEO. That says nothing about the graph: " + family.title()
                        + " can miss a PEO" + " that exists, which is why LexBFS is needed.");
        List<CodeListing.Line> lines = List.of(
                plain("if every vertex passed"),
                plain("  the graph is chordal"),
                plain("else"),
                lit("  nothing follows: run LexBFS", true));
        return content(narration, lines, List.of(failures()), tests.failed(), Optional.empty());
    }

    /** Returns a row that numbers the vertices of a list. */
    public static Row numbered(String name, Ints vertices) {
        IndexLookup places = new IndexLookup(vertices);
        return new Row(name, x -> places.of(x) < 0 ? Cell.BLANK : TableCells.of(places.of(x) + 1));
    }

    private StepContent chordal(Verdict.Chordal proof) {
        IndexLookup clique = new IndexLookup(proof.clique());
        List<Row> rows = List.of(
                new Row("colour", x -> TableCells.of(proof.colouring().get(x) + 1)),
                new Row("in the clique", x -> clique.of(x) < 0 ? Cell.BLANK : TableCells.of("✓")));
        Narration narration = words.narrate("Verdict · the graph is chordal", w -> colours(w, proof.clique()));
        return content(narration, lines(true, proof.clique(), Ints.EMPTY), rows, proof.clique(), Optional.of(proof));
    }

    private StepContent notChordal(Verdict.NotChordal proof) {
        Ints hole = proof.hole();
        Narration narration = words.narrate(
                "Verdict · the graph is not chordal",
                w -> failed(w) + ", so " + w.byNotation("the order", "σ")
                        + " is no PEO and the graph is not chordal. The proof is the hole " + w.cycle(hole)
                        + ", a cycle of " + hole.size() + " vertices with no chord.");
        List<Row> rows = List.of(failures(), numbered("place in the hole", hole));
        return content(narration, lines(false, Ints.EMPTY, hole), rows, hole, Optional.of(proof));
    }

    private static String colours(VertexPhrases w, Ints clique) {
        if (clique.isEmpty()) {
            return "A graph without vertices has no cycle at all, so it is chordal.";
        }
        String passed =
                "Every vertex passed, so " + w.byNotation("the order", "σ") + " is a PEO and the graph is chordal. ";
        if (clique.size() == 1) {
            return passed + "It has no edge: " + w.names(clique)
                    + " alone is a largest clique, and one colour is enough.";
        }
        return passed + w.names(clique) + " form a largest clique, and colouring "
                + w.byNotation("along the order", "from the end of σ") + " needs just those " + clique.size()
                + " colours.";
    }

    private String failed(VertexPhrases w) {
        Ints failed = tests.failed();
        // Many failures are only counted, which leaves space in the narration for the proof.
        return (failed.size() > MAX_FAILURES_NAMED ? failed.size() + " vertices" : w.names(failed))
                + singularOrPlural(tests.failed().size(), " fails", " fail") + " the test";
    }

    private List<CodeListing.Line> lines(boolean chordal, Ints clique, Ints hole) {
        return List.of(
                plain("if every vertex passed"),
                ran("  clique ← the largest LN[x] ∪ {x}", clique),
                lit("  colour greedily " + words.byNotation("along the order", "from the end of σ"), chordal),
                ran("else, for the first v that failed on y", tests.failed().slice(0, chordal ? 0 : 1)),
                lit("  join p[v] to y, away from v", !chordal),
                ran("  hole ← that path and v", hole));
    }

    private Row failures() {
        return PeoContent.failures(tests, words, tests.order().size());
    }

    private StepContent content(
            Narration narration,
            List<CodeListing.Line> lines,
            List<Row> rows,
            Ints notable,
            Optional<Verdict> verdict) {
        List<Row> all = Stream.concat(Stream.of(PeoContent.positions(tests, words)), rows.stream())
                .toList();
        return new StepContent(
                narration,
                new CodeListing(List.of("verdict"), 0, lines, "vertices", List.of()),
                new ArrayTable("Result", "vertex", all, notable),
                new Diagram.Concluded(tests.failed(), verdict));
    }
}
