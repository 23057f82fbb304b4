package lexstep.trace.proof;

import static lexstep.graph.Graph.NONE;
import static lexstep.graph.Ints.EMPTY;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Mark;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/** Makes the content of the steps of the PEO test: first the preparation, and then the test of each vertex. */
final class PeoContent {
    private static final List<String> SEQUENTIAL_TEST = List.of("""
        for each p, with its neighbours marked
          for each x whose parent is p
            for each y in LN[x] but p
              if y is not marked
                the order is no PEO""".split("\n", -1));

    private final VertexPhrases words;
    private final PeoOutcome tests;
    private final boolean onDevice;
    private final int n;
    private final Ints leftCounts;

    PeoContent(Graph graph, VertexPhrases words, PeoOutcome tests, boolean onDevice) {
        this.words = words;
        this.tests = tests;
        this.onDevice = onDevice;
        n = graph.vertexCount();
        leftCounts = Ints.from(IntStream.range(0, n).map(v -> (int) graph.neighbours(v).stream()
                .filter(y -> tests.place(y) < tests.place(v))
                .count()));
    }

    /** Returns the size of LN[v], the set of v's neighbours that come before it in the order. */
    int leftCount(int v) {
        return leftCounts.get(v);
    }

    StepContent prepare() {
        Ints all = vertices(x -> true);
        Ints withLeft = vertices(x -> tests.parents().get(x) != NONE);
        Ints[] ranBy = {all, EMPTY, EMPTY, withLeft, withLeft};
        List<Row> rows = List.of(
                positions(tests, words),
                new Row("size of LN[x]", x -> TableCells.of(leftCounts.get(x), Mark.WRITTEN)),
                parents(Mark.WRITTEN));
        return new StepContent(
                narrate(
                        w -> "PEO test · " + w.left() + " neighbours and parents",
                        (w, threads) -> preparation(threads)),
                onDevice ? Pseudocode.PREPARATION.ranBy(ranBy) : sequential(0, preparationLines(), ranBy),
                table(rows, tests.order()),
                new Diagram.Prepared(tests.parents()));
    }

    StepContent test(int v) {
        int parent = tests.parents().get(v);
        IndexLookup leftOfParent = new IndexLookup(tests.left(parent));
        Diagram.Tested test = tests.tested(v, leftOfParent);
        String progress = "PEO test · " + (tests.place(v) + 1) + " of " + n + ": vertex ";
        String outcome = test.missing().isEmpty() ? " passes" : " fails";
        return new StepContent(
                narrate(w -> progress + w.name(v) + outcome, (w, threads) -> explain(w, test, threads)),
                testCode(test),
                table(testRows(test, leftOfParent), test.subjects()),
                test);
    }

    static Row positions(PeoOutcome tests, VertexPhrases words) {
        return new Row(
                words.byNotation("position[x]", "number[x]"), x -> TableCells.of(words.number(tests.place(x) + 1)));
    }

    /** Returns the table row that shows the left neighbour that each vertex failed on, up to a place in the order. */
    static Row failures(PeoOutcome tests, VertexPhrases words, int lastPlace) {
        return new Row(
                "failed on",
                x -> tests.place(x) > lastPlace || tests.failedOn(x) == NONE
                        ? Cell.BLANK
                        : TableCells.vertex(words, tests.failedOn(x), Mark.WRONG));
    }

    private List<String> preparationLines() {
        return List.of(
                "p[x] ← none, for each x",
                "for each x, and each neighbour y",
                words.byNotation("  if y comes before x in order", "  if y comes after x in σ"),
                "    add y to LN[x]",
                "    p[x] ← the " + words.byNotation("later", "earlier") + " of p[x] and y");
    }

    /** Writes a narration. The text is told whether it may speak of threads, which the Algorithm view never does. */
    private Narration narrate(
            Function<VertexPhrases, String> heading, BiFunction<VertexPhrases, Boolean, String> text) {
        Narration plain = words.narrate(heading, w -> text.apply(w, false));
        return onDevice ? words.narrate(heading, w -> text.apply(w, true)).orWithoutDevice(plain) : plain;
    }

    private String preparation(boolean threads) {
        if (n == 0) {
            return "The order is empty, so there are no " + words.left() + " neighbours to find and nothing to test.";
        }
        return (threads ? "One launch finds" : "One pass finds")
                + words.byNotation(
                        " each vertex's left neighbours, LN, and the latest of them, its parent. In a perfect elimination"
                                + " order (PEO) every LN is a clique; most textbooks read such an order in reverse.",
                        " each vertex's later neighbours in σ, LN, and the first of them, its parent. In a perfect elimination"
                                + " order (PEO) every LN is a clique.");
    }

    private String explain(VertexPhrases w, Diagram.Tested test, boolean threads) {
        String v = w.name(test.vertex());
        if (tests.place(test.vertex()) == 0) {
            String how = threads
                    ? "All threads ran the test together, in one launch; we only look at them in turn. "
                    : "The vertices are tested in turn. ";
            return how + v + w.byNotation(" comes first", " comes last in σ") + ", so it has no " + w.left()
                    + " neighbour and passes.";
        }
        if (test.parent() == NONE) {
            return v + " starts a new component, so it has no " + w.left() + " neighbour and passes.";
        }
        String parent = w.name(test.parent());
        Ints others = Ints.from(test.left().stream().filter(y -> y != test.parent()));
        if (others.isEmpty()) {
            return "The only " + w.left() + " neighbour of " + v + " is its parent " + parent
                    + ", so there is nothing to check: " + v + " passes.";
        }
        String start = "The parent of " + v + " is " + parent + ". ";
        if (test.missing().isEmpty()) {
            return start + "Its other " + w.left() + " "
                    + singularOrPlural(others.size(), "neighbour, ", "neighbours, ")
                    + w.names(w.notation().written(others))
                    + singularOrPlural(
                            others.size(),
                            ", is a " + w.left() + " neighbour of ",
                            ", are " + w.left() + " neighbours of ")
                    + parent
                    + " too, so " + v + " passes.";
        }
        return start + "But " + parent + " is not joined to " + w.names(test.missing())
                + singularOrPlural(
                        test.missing().size(),
                        ", another " + w.left() + " neighbour of ",
                        ", other " + w.left() + " neighbours of ")
                + v
                + ": the " + w.left() + " neighbours are no clique, and " + v + " fails.";
    }

    private CodeListing testCode(Diagram.Tested test) {
        Ints v = Ints.of(test.vertex());
        Ints ifAnyLeft = test.left().isEmpty() ? EMPTY : v;
        Ints ifFailed = test.missing().isEmpty() ? EMPTY : v;
        if (onDevice) {
            return Pseudocode.TESTING.ranBy(v, ifAnyLeft, ifFailed);
        }
        Ints parent = test.parent() == NONE ? EMPTY : Ints.of(test.parent());
        Ints others = Ints.from(test.left().stream().filter(y -> y != test.parent()));
        return sequential(1, SEQUENTIAL_TEST, parent, ifAnyLeft, others, test.missing(), ifFailed);
    }

    private List<Row> testRows(Diagram.Tested test, IndexLookup leftOfParent) {
        IndexLookup left = new IndexLookup(test.left());
        IndexLookup missing = new IndexLookup(test.missing());
        List<Row> rows = new ArrayList<>(List.of(positions(tests, words), parents(Mark.PLAIN)));
        rows.add(new Row(
                "LN[" + words.shortName(test.vertex()) + "][x]", y -> left.of(y) < 0 ? Cell.BLANK : TableCells.of(1)));
        rows.add(new Row("LN[" + (test.parent() == NONE ? "p" : words.shortName(test.parent())) + "][x]", y -> {
            if (missing.of(y) >= 0) {
                return TableCells.of(0, Mark.WRONG);
            }
            return leftOfParent.of(y) < 0 ? Cell.BLANK : TableCells.of(1);
        }));
        rows.add(failures(tests, words, tests.place(test.vertex())));
        return List.copyOf(rows);
    }

    private Row parents(Mark mark) {
        Ints parents = tests.parents();
        return new Row(
                "p[x]",
                x -> parents.get(x) == NONE
                        ? TableCells.of("–", mark)
                        : TableCells.vertex(words, parents.get(x), mark));
    }

    private static CodeListing sequential(int tab, List<String> text, Ints... ranBy) {
        return new CodeListing(List.of("prepare", "test"), tab, CodeLines.ran(text, ranBy), "vertices", List.of());
    }

    private ArrayTable table(List<Row> rows, Ints leading) {
        return new ArrayTable(onDevice ? "Device memory" : "Arrays", onDevice ? "thread x" : "vertex", rows, leading);
    }

    private Ints vertices(IntPredicate wanted) {
        return Ints.from(IntStream.range(0, n).filter(wanted));
    }
}
