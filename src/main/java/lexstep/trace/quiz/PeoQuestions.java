package lexstep.trace.quiz;

import static lexstep.graph.Graph.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.Diagram;
import lexstep.trace.Feedback;
import lexstep.trace.Narration;
import lexstep.trace.Question;
import lexstep.trace.Question.Kind;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;

/** The two questions before a vertex's PEO test: which vertex is its parent, and whether it passes. */
final class PeoQuestions {
    /** The name of the table's row of parents. */
    private static final String PARENTS = "p[x]";

    private final Trace trace;
    private final VertexPhrases words;
    private final Step coming;
    private final Diagram.Tested test;
    private final int v;
    private final int place;

    PeoQuestions(Trace trace, Step coming, Diagram.Tested test) {
        this.trace = trace;
        this.words = trace.words();
        this.coming = coming;
        this.test = test;
        v = test.vertex();
        place = coming.order().indexOf(v);
    }

    List<Question> all() {
        List<Question> questions = new ArrayList<>();
        if (place > 0) {
            Step backdrop = backdrop(
                    "the parent",
                    place,
                    w -> w.name(v) + " is tested next. Which vertex is its parent? Click it, or answer none.");
            Ints parent = test.parent() == NONE ? Ints.EMPTY : Ints.of(test.parent());
            Ints choices = Ints.from(IntStream.range(0, coming.order().size()).filter(x -> x != v));
            questions.add(new Question(
                    Kind.PARENT,
                    coming.number(),
                    backdrop,
                    v,
                    choices,
                    parent,
                    answer -> new Feedback(answer.equals(parent), words.fit(w -> objection(w, answer) + parent(w)))));
        }
        if (test.left().size() > 1) {
            Step backdrop = backdrop(
                    "pass or fail",
                    place + 1,
                    w -> "The parent of " + w.name(v) + " is " + w.name(test.parent()) + ". Does " + w.name(v)
                            + " pass the test?");
            Ints passes = test.missing().isEmpty() ? Question.YES : Question.NO;
            questions.add(new Question(
                    Kind.PASSES,
                    coming.number(),
                    backdrop,
                    v,
                    Ints.of(1, 0),
                    passes,
                    answer -> new Feedback(
                            answer.equals(passes), coming.narration().text())));
        }
        return List.copyOf(questions);
    }

    private String parent(VertexPhrases w) {
        if (test.parent() == NONE) {
            return w.name(v)
                    + w.byNotation(" has no neighbour before it in the order", " has no neighbour after it in σ")
                    + ", so it has no parent.";
        }
        String parent = w.name(test.parent());
        return test.left().size() == 1
                ? parent + " is the only " + w.left() + " neighbour of " + w.name(v) + ", so it is the parent."
                : "The " + w.left() + " neighbours of " + w.name(v) + " are "
                        + w.names(w.notation().written(test.left()))
                        + w.byNotation(", and the latest, ", ", and the first, ")
                        + parent + ", is the parent.";
    }

    private String objection(VertexPhrases w, Ints answer) {
        Graph graph = trace.graph();
        return answer.stream()
                .filter(x -> !test.left().contains(x))
                .mapToObj(x -> w.name(x)
                        + (graph.adjacent(v, x)
                                ? w.byNotation(" comes after ", " comes before ")
                                : " is no neighbour of ")
                        + w.name(v) + ". ")
                .findFirst()
                .orElse("");
    }

    /**
     * Returns the picture behind a question: the order as it is after the preparation, and the test's code before it
     * runs.
     */
    private Step backdrop(String topic, int known, Function<VertexPhrases, String> prompt) {
        Step prepared = withFirstParents(trace.step(trace.outline().prepareStep()), known);

        Narration narration = words.narrate("Predict · " + topic, prompt);
        ArrayTable table = prepared.table();
        return trace.step(coming.number() - 1)
                .withContent(
                        prepared.phase(),
                        new StepContent(
                                narration, coming.code().unlit(), table.leading(Ints.of(v)), prepared.diagram()));
    }

    /**
     * Returns the step with only the parents of the first {@code count} vertices of the order, and the others hidden.
     */
    static Step withFirstParents(Step step, int count) {
        IndexLookup known = new IndexLookup(step.order().slice(0, count));
        ArrayTable table = step.table();
        List<Row> rows = table.rows().stream()
                .map(row -> row.name().equals(PARENTS)
                        ? new Row(
                                PARENTS,
                                x -> known.of(x) < 0 ? Cell.BLANK : row.cells().apply(x))
                        : row)
                .toList();
        Diagram diagram = step.diagram()
                .asPrepared()
                .<Diagram>map(prepared -> new Diagram.Prepared(Ints.from(IntStream.range(
                                0, step.order().size())
                        .map(x -> known.of(x) < 0 ? NONE : prepared.parents().get(x)))))
                .orElse(step.diagram());
        ArrayTable censored = new ArrayTable(table.title(), table.columns(), rows, table.leading());
        return step.withTable(censored).withDiagram(diagram);
    }
}
