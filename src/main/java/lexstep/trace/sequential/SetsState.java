package lexstep.trace.sequential;

import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.pick;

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
import lexstep.trace.SearchFamily;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Fate;
import lexstep.trace.VertexGroup.Rank;
import lexstep.trace.VertexPhrases;

/** LexBFS with sets after one step: the list L, in which an emptied set stays linked until the iteration's end. */
public final class SetsState extends SequentialState {
    public static final SequentialDefinition DEFINITION = new SequentialDefinition(
            SearchFamily.LEXICOGRAPHIC,
            List.of("visit", "move", "unlink"),
            new QuestionsByPhase(
                    "set",
                    List.of(List.of(Question.Kind.NEXT), List.of(Question.Kind.SPLIT, Question.Kind.EMPTY), List.of())),
            SetsState::search,
            SetsState::new);

    private final GroupsSnapshot shown; // when sets are unlinked they are still listed, so that they are seen to go
    private final List<Ints> sets;

    private SetsState(StepChange at) {
        super(at);
        shown = unlinks() ? at.before() : at.after();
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
    public StepContent tell(Ints shades) {
        VertexGroup[] groups = new VertexGroup[sets.size()];
        int[] formerly = indexIn(at.before().groups());
        for (int k = sets.size() - 1, next = VertexGroup.NONE; k >= 0; k--) {
            Ints members = sets.get(k);
            int id = shown.ids().get(k);
            boolean isNew = !members.isEmpty() && at.before().ids().get(formerly[members.get(0)]) != id;
            Fate fate = members.isEmpty() ? emptyFate() : (isNew ? Fate.NEW : Fate.PLAIN);
            groups[k] = new VertexGroup(
                    id, name(k), "", label(k), members, shades.get(k), OptionalInt.empty(), next, fate, List.of());
            next = fate == Fate.REMOVED ? next : id;
        }
        Diagram diagram = diagram("List L of label sets", at.words().labelHint(), Diagram.Joint.LINKS, List.of(groups));
        return new StepContent(narration(), code(DEFINITION.phases(), lines()), arrays(), diagram);
    }

    private Narration narration() {
        return switch (at.phase()) {
            case 0 ->
                narrate(
                        "LexBFS with sets",
                        w -> "Every vertex begins with the empty label, so the list L is a single"
                                + " set, S1. The next vertex will always come from the " + w.last() + " set of L.");
            case 1 -> {
                String last = " the " + at.words().last() + " set, " + name(sets.size() - 1);
                yield narrate(
                        "visit the " + at.words().last() + " set", w -> visit(w, "is alone in" + last, "share" + last));
            }
            case 2 -> narrate("move the neighbours", this::move);
            default -> narrate("unlink the empty sets", this::unlink);
        };
    }

    private String move(VertexPhrases w) {
        Ints neighbours = at.neighbours();
        if (neighbours.isEmpty()) {
            return idle(w, "no vertex moves");
        }
        Ints made = Ints.from(IntStream.range(0, sets.size()).filter(this::holdsNeighbours));
        return areNeighbours(w, neighbours) + pick(neighbours.size(), ". It moves to ", ". They move to ")
                + pick(made.size(), "the new set ", "the new sets ")
                + w.list(made.size(), k -> name(made.get(k)) + " (" + after() + " " + name(made.get(k) - 1) + ")")
                + pick(made.size(), ", whose label ends in ", ", whose labels end in ") + w.appended(at.iteration())
                + ".";
    }

    private String unlink(VertexPhrases w) {
        Ints empty = Ints.from(
                IntStream.range(0, sets.size()).filter(k -> sets.get(k).isEmpty()));
        if (empty.isEmpty()) {
            return "Every set still has a member, so the list L stays as it is.";
        }
        return w.list(empty.size(), k -> name(empty.get(k)))
                + pick(empty.size(), " has no member left and is", " have no members left and are") + " unlinked. "
                + (at.after().groups().isEmpty()
                        ? "L is now empty."
                        : "L now has " + count(at.after().groups().size(), "set.", "sets."));
    }

    private List<CodeListing.Line> lines() {
        return switch (at.phase()) {
            case 0 ->
                List.of(
                        CodeLines.ran("L ← one set of all vertices", everyVertex()),
                        CodeLines.plain("for i ← 1 to N"),
                        CodeLines.plain("  visit, move, then unlink"));
            case 1 ->
                List.of(
                        CodeLines.ran("x ← take a vertex of L's " + at.words().last() + " set", Ints.of(at.current())),
                        CodeLines.ran(visitLine(), Ints.of(at.current())));
            case 2 ->
                List.of(
                        CodeLines.plain("for each unvisited neighbour y of x"),
                        CodeLines.ran("  S ← the set of y", at.neighbours()),
                        CodeLines.plain("  if S has no new set yet"),
                        CodeLines.ran(
                                "    link a new set in " + after() + " S",
                                Ints.from(IntStream.range(0, sets.size())
                                        .filter(this::holdsNeighbours)
                                        .map(k -> sets.get(k).get(0)))),
                        CodeLines.ran("  move y to the set " + after() + " S", at.neighbours()));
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
                        TableCells.written(at.phase() == 2 && isNeighbour(v)))));
    }

    /** An empty set had the old label of those who left it: for the new set after it, or for the order. */
    private Rank label(int k) {
        if (!sets.get(k).isEmpty()) {
            return new Rank.Label(() -> at.label(sets.get(k).get(0), at.updated()));
        }
        int former = k + 1 < sets.size() ? sets.get(k + 1).get(0) : at.current();
        return new Rank.Label(() -> at.label(former, at.iteration() - 1));
    }

    private boolean holdsNeighbours(int k) {
        return !sets.get(k).isEmpty() && isNeighbour(sets.get(k).get(0));
    }

    private String name(int k) {
        return at.setName(shown.ids().get(k));
    }

    private String after() {
        return at.words().say("after", "before");
    }

    /** The search finds its empty sets when it has moved the neighbours. */
    private Fate emptyFate() {
        return unlinks() ? Fate.REMOVED : at.picks() ? Fate.PLAIN : Fate.EMPTY;
    }

    private boolean unlinks() {
        return at.phase() == 3;
    }

    private int unlinked() {
        return sets.size() - at.after().groups().size();
    }

    /** This search updates in two phases, and its sets have ids of their own. */
    private static SteppedSearch search(Graph graph, Ties ties) {
        SetLexBfs search = new SetLexBfs(graph, ties);
        return new SteppedSearch(search, List.of(search::moveNeighbours, search::update), search::setIds);
    }
}
