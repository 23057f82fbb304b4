package lexstep.trace.sequential;

import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.algorithm.Mcs;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.RuleSentences;
import lexstep.trace.SearchFamily;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Rank;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;

/** Maximum cardinality search after one step: one bucket for each weight, starting with the lowest weight in use. */
public final class McsState extends SequentialState {
    public static final SequentialDefinition DEFINITION = new SequentialDefinition(
            SearchFamily.MCS,
            List.of("visit", "count"),
            QuestionsByPhase.pickThenSplit("bucket"),
            (graph, ties) -> new SteppedSearch(new Mcs(graph, ties)),
            McsState::new);

    private final List<Ints> buckets;

    private McsState(StepChange change) {
        super(change);
        buckets = change.after().groups();
    }

    @Override
    public Ints groupIds() {
        return Ints.from(IntStream.range(0, buckets.size())
                .dropWhile(weight -> buckets.get(weight).isEmpty()));
    }

    @Override
    public Ints emptyPlaces() {
        Ints weights = groupIds();
        return Ints.from(IntStream.range(0, weights.size())
                .filter(place -> buckets.get(weights.get(place)).isEmpty()));
    }

    @Override
    public StepContent describe(Ints shades) {
        List<VertexGroup> groups = new ArrayList<>();
        for (int weight : groupIds().toArray()) {
            groups.add(group(
                    weight, new Rank.Weight(weight), buckets.get(weight), shades.get(groups.size()), Status.PLAIN));
        }
        Diagram diagram = diagram("Buckets by weight", change.words().weightHint(), Diagram.Connection.GAPS, groups);
        return new StepContent(narration(), code(DEFINITION.phases(), lines()), arrays(), diagram);
    }

    @Override
    public String rule() {
        return switch (change.phase()) {
            case StepChange.START -> RuleSentences.WEIGHTS;
            case StepChange.PICK -> "Visit any vertex with the largest weight, that is, any vertex of the top bucket.";
            default ->
                "Each unvisited neighbour (ringed) of the visited vertex gains 1 in weight, and so moves up one bucket.";
        };
    }

    private Narration narration() {
        return switch (change.phase()) {
            case StepChange.START ->
                narrate(
                        "maximum cardinality search",
                        w -> "A vertex's weight counts its visited neighbours, so all"
                                + " begin in bucket 0. Unlike a LexBFS label, a weight forgets which neighbours those were.");
            case StepChange.PICK -> {
                String most = " the top bucket, with "
                        + count(top(change.before()), "visited neighbour", "visited neighbours");
                yield narrate("visit the top bucket", w -> visit(w, "is alone in" + most, "share" + most + " each"));
            }
            default -> narrate("count the new neighbour", this::raise);
        };
    }

    private String raise(VertexPhrases w) {
        Ints neighbours = change.neighbours();
        String moves = neighbours.isEmpty()
                ? noNeighbourToUpdate(w, "no weight changes")
                : areNeighbours(w, neighbours) + singularOrPlural(neighbours.size(), ", so it", ", so each")
                        + " moves up one bucket.";
        if (change.iteration() == change.n()) {
            return moves;
        }
        return moves + " The top bucket is " + (top(change.after()) == top(change.before()) ? "still " : "now ")
                + top(change.after()) + ".";
    }

    private List<CodeListing.Line> lines() {
        return switch (change.phase()) {
            case StepChange.START ->
                List.of(
                        CodeLines.ran("weight[v] ← 0", everyVertex()),
                        CodeLines.ran("put v in bucket 0", everyVertex()),
                        CodeLines.plain("for i ← 1 to N"),
                        CodeLines.plain("  visit, then count"));
            case StepChange.PICK ->
                List.of(
                        CodeLines.ran("x ← take a vertex of the top bucket", Ints.of(change.current())),
                        CodeLines.ran(visitLine(), Ints.of(change.current())));
            default ->
                List.of(
                        CodeLines.plain("for each unvisited neighbour y of x"),
                        CodeLines.ran("  weight[y] ← weight[y] + 1", change.neighbours()),
                        CodeLines.ran("  move y to bucket weight[y]", change.neighbours()),
                        CodeLines.lit("top ← the highest bucket in use", change.iteration() < change.n()));
        };
    }

    private ArrayTable arrays() {
        int[] weight = indexIn(buckets);
        return table(unvisitedRow(
                "weight",
                v -> new Cell(
                        Integer.toString(weight[v]),
                        weight[v],
                        TableCells.written(change.phase() == StepChange.UPDATE && isNeighbour(v)))));
    }

    private static int top(GroupsSnapshot frame) {
        return frame.groups().size() - 1;
    }
}
