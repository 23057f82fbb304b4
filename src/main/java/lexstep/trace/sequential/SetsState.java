package lexstep.trace.sequential;

import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexstep.algorithm.SetLexBfs;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.Question;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.RuleSentences;
import lexstep.trace.SearchFamily;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Rank;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.VertexPhrases;

/** LexBFS with sets after one step: the list L, in which an emptied set stays linked until the iteration's end. */
public final class SetsState extends SequentialState {

    /** This search has a third phase in each iteration, which unlinks the sets that have become empty. */
    private static final int UNLINK = 3;

    public static final SequentialDefinition DEFINITION = new SequentialDefinition(
            SearchFamily.LEXBFS,
            List.of("visit", "move", "unlink"),
            new QuestionsByPhase(
                    "set",
                    List.of(List.of(Question.Kind.NEXT), List.of(Question.Kind.SPLIT, Question.Kind.EMPTY), List.of())),
            SetsState::search,
            SetsState::new);

    private final GroupsSnapshot shown; // It still lists the sets being unlinked, to show their removal.
    private final List<Ints> sets;

    private SetsState(StepChange change) {
        super(change);
        shown = unlinks() ? change.before() : change.after();
        sets = shown.groups();
    }

    @Override
    public Ints groupIds() {
        return shown.ids();
    }

    @Override
    public Ints emptyPlaces() {
        return Ints.from(IntStream.range(0, sets.size()).filter(k -> sets.get(k).isEmpty()));
    }

    @Override
    public long work() {
        return unlinks() ? unlinked() : super.work();
    }

    @Override
    public Optional<Highlight.Kind> highlight() {
        return unlinks() && unlinked() > 0 ? Optional.of(Highlight.Kind.REMOVAL) : super.highlight();
    }

    @Override
    public StepContent describe(Ints shades) {
        VertexGroup[] groups = new VertexGroup[sets.size()];
        int[] formerly = indexIn(change.before().groups());
        for (int k = sets.size() - 1, next = VertexGroup.NONE; k >= 0; k--) {
            Ints members = sets.get(k);
            int id = shown.ids().get(k);
            boolean isNew = !members.isEmpty() && change.before().ids().get(formerly[members.get(0)]) != id;
            Status statusWithMembers = isNew ? Status.NEW : Status.PLAIN;
            Status status = members.isEmpty() ? emptyStatus() : statusWithMembers;
            groups[k] = new VertexGroup(
                    id, name(k), "", label(k), members, shades.get(k), OptionalInt.empty(), next, status, List.of());
            next = status == Status.REMOVED ? next : id;
        }
        Diagram diagram =
                diagram("List L of label sets", change.words().labelHint(), Diagram.Connection.LINKS, List.of(groups));
        return new StepContent(narration(), code(DEFINITION.phases(), lines()), arrays(), diagram);
    }

    @Override
    public String rule() {
        return switch (change.phase()) {
            case StepChange.START -> RuleSentences.LABELS_AND_SETS;
            case StepChange.PICK -> "Visit " + RuleSentences.ANY_WITH_LARGEST_LABEL;
            case StepChange.UPDATE -> RuleSentences.append(change.words().notation()) + ", and so move to new sets.";
            default -> "A set that has no member left is taken out of the list.";
        };
    }

    private Narration narration() {
        return switch (change.phase()) {
            case StepChange.START ->
                narrate(
                        "LexBFS with sets",
                        w -> "Every vertex begins with the empty label, so the list L is a single"
                                + " set, S1. The next vertex will always come from the " + w.last() + " set of L.");
            case StepChange.PICK -> {
                String last = " the " + change.words().last() + " set, " + name(sets.size() - 1);
                yield narrate(
                        "visit the " + change.words().last() + " set",
                        w -> visit(w, "is alone in" + last, "share" + last));
            }
            case StepChange.UPDATE -> narrate("move the neighbours", this::move);
            default -> narrate("unlink the empty sets", this::unlink);
        };
    }

    private String move(VertexPhrases w) {
        Ints neighbours = change.neighbours();
        if (neighbours.isEmpty()) {
            return noNeighbourToUpdate(w, "no vertex moves");
        }
        Ints made = Ints.from(IntStream.range(0, sets.size()).filter(this::holdsNeighbours));
        return areNeighbours(w, neighbours) + singularOrPlural(neighbours.size(), ". It moves to ", ". They move to ")
                + singularOrPlural(made.size(), "the new set ", "the new sets ")
                + w.list(made.size(), k -> name(made.get(k)) + " (" + after() + " " + name(made.get(k) - 1) + ")")
                + singularOrPlural(made.size(), ", whose label ends in ", ", whose labels end in ")
                + w.appendedAndWhy(change.iteration(), change.current())
                + ".";
    }

    private String unlink(VertexPhrases w) {
        Ints empty = Ints.from(
                IntStream.range(0, sets.size()).filter(k -> sets.get(k).isEmpty()));
        if (empty.isEmpty()) {
            return "Every set still has a member, so the list L stays as it is.";
        }
        return w.list(empty.size(), k -> name(empty.get(k)))
                + singularOrPlural(empty.size(), " has no member left and is", " have no members left and are")
                + " unlinked. "
                + (change.after().groups().isEmpty()
                        ? "L is now empty."
                        : "L now has " + count(change.after().groups().size(), "set.", "sets."));
    }

    private List<CodeListing.Line> lines() {
        return switch (change.phase()) {
            case StepChange.START ->
                List.of(
                        CodeLines.ran("L ← one set of all vertices", everyVertex()),
                        CodeLines.plain("for i ← 1 to N"),
                        CodeLines.plain("  visit, move, then unlink"));
            case StepChange.PICK ->
                List.of(
                        CodeLines.ran(
                                "x ← take a vertex of L's " + change.words().last() + " set",
                                Ints.of(change.current())),
                        CodeLines.ran(visitLine(), Ints.of(change.current())));
            case StepChange.UPDATE ->
                List.of(
                        CodeLines.plain("for each unvisited neighbour y of x"),
                        CodeLines.ran("  S ← the set of y", change.neighbours()),
                        CodeLines.plain("  if S has no new set yet"),
                        CodeLines.ran(
                                "    link a new set in " + after() + " S",
                                Ints.from(IntStream.range(0, sets.size())
                                        .filter(this::holdsNeighbours)
                                        .map(k -> sets.get(k).get(0)))),
                        CodeLines.ran("  move y to the set " + after() + " S", change.neighbours()));
            default ->
                List.of(
                        CodeLines.plain("for each set S that was emptied"),
                        CodeLines.lit("  unlink S from L", unlinked() > 0));
        };
    }

    private ArrayTable arrays() {
        int[] setOf = indexIn(sets);
        return table(unvisitedRow(
                "set",
                v -> new Cell(
                        name(setOf[v]),
                        shown.ids().get(setOf[v]),
                        TableCells.written(change.phase() == StepChange.UPDATE && isNeighbour(v)))));
    }

    /**
     * Returns the label of the set at index k. An empty set has the old label of a vertex that left it, which either
     * moved to the new set after it or was visited.
     */
    private Rank label(int k) {
        if (!sets.get(k).isEmpty()) {
            return new Rank.Label(() -> change.label(sets.get(k).get(0), change.updated()));
        }
        int former = k + 1 < sets.size() ? sets.get(k + 1).get(0) : change.current();
        return new Rank.Label(() -> change.label(former, change.iteration() - 1));
    }

    private boolean holdsNeighbours(int k) {
        return !sets.get(k).isEmpty() && isNeighbour(sets.get(k).get(0));
    }

    private String name(int k) {
        return change.setName(shown.ids().get(k));
    }

    private String after() {
        return change.words().byNotation("after", "before");
    }

    /** Returns the status of an empty set. The search notices that a set is empty only after moving the neighbours. */
    private Status emptyStatus() {
        if (unlinks()) {
            return Status.REMOVED;
        }
        return change.picks() ? Status.PLAIN : Status.EMPTY;
    }

    private boolean unlinks() {
        return change.phase() == UNLINK;
    }

    private int unlinked() {
        return sets.size() - change.after().groups().size();
    }

    /** This search updates in two phases, and its sets have ids of their own. */
    private static SteppedSearch search(Graph graph, Ties ties) {
        SetLexBfs search = new SetLexBfs(graph, ties);
        return new SteppedSearch(search, List.of(search::moveNeighbours, search::update), search::setIds);
    }
}
