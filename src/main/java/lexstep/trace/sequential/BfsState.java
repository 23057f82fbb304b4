package lexstep.trace.sequential;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.Bfs;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.Question;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchFamily;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Rank;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;

/** Breadth-first search after one step: the queue, and the vertices that it has not reached. */
public final class BfsState extends SequentialState {
    public static final SequentialDefinition DEFINITION = new SequentialDefinition(
            SearchFamily.BFS,
            List.of("visit", "enqueue"),
            new QuestionsByPhase("queue", List.of(List.of(Question.Kind.NEXT), List.of(Question.Kind.ENQUEUE))),
            (graph, ties) -> new SteppedSearch(new Bfs(graph, ties)),
            BfsState::new);

    private static final int UNREACHED = 0;
    private static final int QUEUE = 1;

    private final Ints queue;

    private BfsState(StepChange change) {
        super(change);
        queue = change.after().groups().get(QUEUE);
    }

    @Override
    public Ints groupIds() {
        if (change.after().groups().get(UNREACHED).isEmpty()) {
            return change.n() == 0 ? Ints.EMPTY : Ints.of(QUEUE);
        }
        return Ints.of(UNREACHED, QUEUE);
    }

    @Override
    public Ints emptyPlaces() {
        return queue.isEmpty() && change.n() > 0 ? Ints.of(groupIds().size() - 1) : Ints.EMPTY;
    }

    @Override
    public Optional<Highlight.Kind> highlight() {
        return Optional.empty();
    }

    @Override
    public StepContent describe(Ints shades) {
        List<VertexGroup> groups = new ArrayList<>();
        for (int id : groupIds().toArray()) {
            Rank rank = new Rank.Named(id == QUEUE ? "queue" : "not reached");
            groups.add(group(id, rank, change.after().groups().get(id), shades.get(groups.size()), Status.PLAIN));
        }
        Diagram diagram = diagram("Queue Q", "the front of the queue is on its left", Diagram.Connection.GAPS, groups);
        return new StepContent(narration(), code(DEFINITION.phases(), lines()), arrays(), diagram);
    }

    @Override
    public String rule() {
        return switch (change.phase()) {
            case StepChange.START -> "Vertices wait in a queue, which they join at the back and leave at the front.";
            case StepChange.PICK ->
                "Visit the vertex at the front of the queue or, if the queue is empty, any unvisited vertex.";
            default ->
                "Each unvisited neighbour (ringed) of the visited vertex joins the back of the queue, unless it is there already.";
        };
    }

    private Narration narration() {
        return switch (change.phase()) {
            case StepChange.START ->
                narrate(
                        "breadth-first search",
                        w -> "The queue is empty, and no vertex has been reached."
                                + " BFS will visit the vertices in the order in which it first sees them.");
            case StepChange.PICK ->
                narrate(
                        "visit the front",
                        w -> visit(
                                w,
                                "is at the front of the queue",
                                "entered the queue together and have waited longest"));
            default -> narrate("enqueue the neighbours", this::enqueue);
        };
    }

    private String enqueue(VertexPhrases w) {
        Ints joined = joined();
        Ints waiting = Ints.from(change.neighbours().stream().filter(y -> change.isReached(y, change.iteration() - 1)));
        String stay = singularOrPlural(
                waiting.size(),
                "in the queue already and keeps its place",
                "in the queue already and keep their places");
        if (joined.isEmpty()) {
            return waiting.isEmpty()
                    ? noNeighbourToUpdate(w, "the queue stays as it is")
                    : areNeighbours(w, waiting) + ", but " + singularOrPlural(waiting.size(), "it is ", "they are ")
                            + stay + ".";
        }
        String join = w.name(change.current()) + " is the first to reach " + w.names(joined) + ", so "
                + singularOrPlural(joined.size(), "it joins", "they join") + " the back of the queue.";
        return waiting.isEmpty()
                ? join
                : join + " " + w.names(waiting) + singularOrPlural(waiting.size(), " is ", " are ") + stay + ".";
    }

    private List<CodeListing.Line> lines() {
        if (change.phase() == StepChange.START) {
            return List.of(
                    CodeLines.lit("Q ← the empty queue", true),
                    CodeLines.plain("for i ← 1 to N"),
                    CodeLines.plain("  visit, then enqueue"));
        }
        Ints x = Ints.of(change.current());
        if (change.picks()) {
            boolean wasEmpty = change.before().groups().get(QUEUE).isEmpty();
            return List.of(
                    CodeLines.plain("if Q is not empty"),
                    CodeLines.ran("  x ← take the front of Q", wasEmpty ? Ints.EMPTY : x),
                    CodeLines.plain("else"),
                    CodeLines.ran("  x ← any unvisited vertex", wasEmpty ? x : Ints.EMPTY),
                    CodeLines.ran(visitLine(), x));
        }
        return List.of(
                CodeLines.ran("for each unvisited neighbour y of x", change.neighbours()),
                CodeLines.plain("  if y is not in Q"),
                CodeLines.ran("    put y at the back of Q", joined()));
    }

    private ArrayTable arrays() {
        int[] place = new int[change.n()];
        IntStream.range(0, queue.size()).forEach(k -> place[queue.get(k)] = k + 1);
        int old = queue.size() - joined().size();
        return table(
                unvisitedRow(
                        "place in Q",
                        v -> place[v] == 0 ? Cell.BLANK : TableCells.of(place[v], TableCells.written(place[v] > old))),
                unvisitedRow(
                        "put there by",
                        v -> place[v] == 0
                                ? Cell.BLANK
                                : TableCells.vertex(
                                        change.words(),
                                        change.neighboursAmongFirst(change.updated(), v)
                                                .get(0),
                                        TableCells.written(place[v] > old))));
    }

    private Ints joined() {
        return change.phase() == StepChange.UPDATE
                ? queue.slice(change.before().groups().get(QUEUE).size(), queue.size())
                : Ints.EMPTY;
    }
}
