package lexstep.trace.followup;

import static lexstep.graph.Graph.NONE;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Mark;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Feedback;
import lexstep.trace.GraphHighlights;
import lexstep.trace.Phase;
import lexstep.trace.Question;
import lexstep.trace.Quiz;
import lexstep.trace.SidePicture;
import lexstep.trace.Stage;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.proof.SearchResults;

/** The base class of the stages after the verdict, with helpers for making steps, tables and questions. */
public abstract class FollowUpStage implements Stage {
    protected final SearchResults results;
    protected final Graph graph;
    protected final VertexPhrases words;
    protected final int n;

    protected FollowUpStage(SearchResults results) {
        this.results = results;
        graph = results.graph();
        words = results.words();
        n = graph.vertexCount();
    }

    /**
     * Returns the questions to ask before the step with this index, which is never 0. The previous step is {@code
     * shown}.
     */
    protected abstract List<Question> ask(int index, Step shown);

    /** Returns the quiz that asks this stage's questions. */
    protected final Quiz quiz() {
        return new Quiz() {
            @Override
            public List<Question> before(Trace trace, int number) {
                return questionsBefore(trace, number);
            }

            @Override
            public Step withoutSpoilers(Step step) {
                return unmarked(step);
            }
        };
    }

    private List<Question> questionsBefore(Trace trace, int number) {
        int index = number - trace.outline().startOf(trace.outline().indexAt(number));
        return index == 0 ? List.of() : ask(index, unmarked(trace.step(number - 1)));
    }

    /** Removes the marker and the hint that show which end of the sets the next vertex comes from. */
    private static Step unmarked(Step step) {
        Optional<Diagram.AfterVerdict> shown = step.diagram().asAfterVerdict();
        if (shown.isPresent() && shown.get().sidePicture() instanceof SidePicture.Ranking ranking) {
            Diagram.Sets sets = ranking.sets();
            Diagram.Cues cues = sets.cues().withoutNext();
            return step.withDiagram(ranking(
                    new Diagram.Sets(
                            sets.title(), "", sets.connection(), sets.groups(), sets.contenders(), sets.chosen(), cues),
                    shown.get().graphHighlights()));
        }
        return step;
    }

    /** Makes a step whose strip under the graph shows the given order. */
    protected final Step step(Phase phase, Ints order, int current, StepContent content) {
        return new Step(
                0,
                phase.name(),
                phase.rule(),
                0,
                order,
                current,
                content,
                results.step(phase, content).cost(),
                words.notation());
    }

    /** Makes a question whose answer is a set of vertices, all of which have to be clicked. */
    protected final Question whichVertices(
            Question.Kind kind,
            Step backdrop,
            int subject,
            Ints choices,
            Ints solution,
            Function<VertexPhrases, String> reason) {
        Ints sorted = Ints.from(solution.stream().sorted());
        return new Question(
                kind,
                backdrop.number() + 1,
                backdrop,
                subject,
                choices,
                sorted,
                answer -> new Feedback(answer.equals(sorted), words.fit(reason)));
    }

    protected final Question yesOrNo(
            Question.Kind kind, Step backdrop, int subject, boolean yes, Function<VertexPhrases, String> reason) {
        return whichVertices(kind, backdrop, subject, Ints.of(1, 0), yes ? Question.YES : Question.NO, reason);
    }

    protected final Step prompting(Step shown, String topic, Function<VertexPhrases, String> prompt) {
        return shown.withNarration(words.narrate("Predict · " + topic, prompt));
    }

    /** Returns the number that the notation gives each vertex of an order, and the empty text for the others. */
    protected final IntFunction<String> numbers(Ints order) {
        IndexLookup places = new IndexLookup(order);
        return v -> places.of(v) < 0 ? "" : Integer.toString(words.number(places.of(v) + 1));
    }

    protected final Row numberRow(Ints order) {
        return row(words.byNotation("place in order", "number"), numbers(order), v -> false);
    }

    protected final Ints vertices(IntPredicate wanted) {
        return Ints.from(IntStream.range(0, n).filter(wanted));
    }

    protected static Row row(String name, IntFunction<String> text, IntPredicate written) {
        return new Row(
                name,
                v -> text.apply(v).isEmpty()
                        ? Cell.BLANK
                        : TableCells.of(text.apply(v), TableCells.written(written.test(v))));
    }

    /** Makes a row whose cells hold a vertex, or nothing for {@code Graph.NONE}. */
    protected final Row vertexRow(String name, IntUnaryOperator vertex, IntPredicate written) {
        return new Row(name, v -> {
            Mark mark = TableCells.written(written.test(v));
            return vertex.applyAsInt(v) == NONE ? Cell.BLANK : TableCells.vertex(words, vertex.applyAsInt(v), mark);
        });
    }

    protected static ArrayTable table(Ints leading, Row... rows) {
        return new ArrayTable("Arrays", "vertex", List.of(rows), leading);
    }

    protected static CodeListing code(List<String> tabs, int tab, CodeListing.Line... lines) {
        return new CodeListing(tabs, tab, List.of(lines), "vertices", List.of());
    }

    protected static Diagram ranking(Diagram.Sets sets, GraphHighlights highlights) {
        return new Diagram.AfterVerdict(sets.title(), sets.hint(), new SidePicture.Ranking(sets), highlights);
    }

    protected static IntPredicate among(Ints vertices) {
        IndexLookup places = new IndexLookup(vertices);
        return v -> places.of(v) >= 0;
    }

    /** Returns "a → b → c". */
    protected static String arrows(VertexPhrases w, Ints path) {
        return path.stream().mapToObj(w::name).collect(Collectors.joining(" → "));
    }

    /** Returns the given vertex followed by the others, without repeating it. */
    protected static Ints startingWith(int first, Ints others) {
        return Ints.from(IntStream.concat(IntStream.of(first), others.stream().filter(v -> v != first)));
    }

    /** Returns a list whose items are made when they are looked at, since a large graph's step shows few of them. */
    public static <T> List<T> lazily(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
