package lexstep.trace.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.SearchState;
import lexstep.trace.TableCells;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/** The base class of the states of the sequential searches, with helpers for their narration, code and tables. */
public abstract class SequentialState implements SearchState {
    protected final StepChange change;

    protected SequentialState(StepChange change) {
        this.change = change;
    }

    @Override
    public final Ints order() {
        return change.order();
    }

    @Override
    public abstract String rule();

    @Override
    public final boolean hasPromoted() {
        return change.phase() >= StepChange.UPDATE;
    }

    /** The start touches every vertex, a pick one, and an update every arc of the current vertex. */
    @Override
    public long work() {
        return switch (change.phase()) {
            case StepChange.START -> change.n();
            case StepChange.PICK -> 1;
            default -> change.graph().degree(change.current());
        };
    }

    @Override
    public Optional<Highlight.Kind> highlight() {
        return change.phase() == StepChange.UPDATE && !splitGroups().isEmpty()
                ? Optional.of(Highlight.Kind.SPLIT)
                : Optional.empty();
    }

    /** Returns the groups from before this step that hold both neighbours of the current vertex and others. */
    protected final List<Ints> splitGroups() {
        BitSet neighbours = change.neighbours().stream().collect(BitSet::new, BitSet::set, BitSet::or);
        List<Ints> splitGroups = new ArrayList<>();
        for (Ints group : change.before().groups()) {
            for (int k = 1; k < group.size(); k++) {
                if (neighbours.get(group.get(k)) != neighbours.get(group.get(0))) {
                    splitGroups.add(group);
                    break;
                }
            }
        }
        return splitGroups;
    }

    protected final boolean isNeighbour(int v) {
        return change.phase() > StepChange.START
                && !change.isVisited(v)
                && change.graph().adjacent(change.current(), v);
    }

    /** Makes a narration whose heading names the iteration. For an empty graph, the start gets a fixed text instead. */
    protected final Narration narrate(String what, Function<VertexPhrases, String> text) {
        VertexPhrases words = change.words();
        if (change.phase() > StepChange.START) {
            return words.narrate(words.heading(change.iteration(), what), text);
        }
        return words.narrate(
                "Start · " + what,
                w -> change.n() == 0 ? "The graph has no vertices, so there is nothing to visit." : text.apply(w));
    }

    /**
     * Says which vertex is visited. If it was the only candidate, its name is followed by {@code alone}. Otherwise the
     * names of all the candidates are followed by {@code tied}.
     */
    protected final String visit(VertexPhrases w, String alone, String tied) {
        String name = w.name(change.current());
        if (change.iteration() == 1) {
            return "No vertex is ahead of another yet, so any could start. " + name + " " + w.takesPlace(1) + ".";
        }
        String place = " " + w.takesPlace(change.iteration()) + ".";
        if (change.startsComponent()) {
            return "No unvisited vertex has a visited neighbour, so " + name + " starts a new component and" + place;
        }
        return change.contenders().size() == 1
                ? name + " " + alone + ", so it" + place
                : w.names(change.contenders()) + " " + tied + ". " + w.winsTie(change.current(), change.contenders())
                        + " and" + place;
    }

    /** Says that nothing happens, and why. */
    protected final String noNeighbourToUpdate(VertexPhrases w, String consequence) {
        return change.iteration() == change.n()
                ? w.name(change.current()) + " was the last vertex, so the order is complete."
                : w.name(change.current()) + " has no unvisited neighbour, so " + consequence + ".";
    }

    /** Returns "b is an unvisited neighbour of a", or the plural. */
    protected final String areNeighbours(VertexPhrases w, Ints vertices) {
        return w.names(vertices)
                + VertexPhrases.singularOrPlural(
                        vertices.size(), " is an unvisited neighbour of ", " are unvisited neighbours of ")
                + w.name(change.current());
    }

    protected final String visitLine() {
        return change.words().byNotation("order[i] ← x", "σ[N + 1 − i] ← x");
    }

    protected final Ints everyVertex() {
        return Ints.from(IntStream.range(0, change.n()));
    }

    protected final CodeListing code(List<String> phases, List<CodeListing.Line> lines) {
        return new CodeListing(phases, change.phase() - 1, lines, "vertices", List.of());
    }

    /** Makes a table of the order, the current vertex's neighbours and the search's own rows. */
    protected final ArrayTable table(Row... own) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(change.words().byNotation("place in order", "number"), this::placeCell));
        rows.add(adjacencyRow());
        rows.addAll(List.of(own));
        return new ArrayTable("Arrays", "vertex", rows, Ints.EMPTY);
    }

    /** Makes a row that is blank for the visited vertices. */
    protected final Row unvisitedRow(String name, IntFunction<Cell> cells) {
        return new Row(name, v -> change.isVisited(v) ? Cell.BLANK : cells.apply(v));
    }

    protected final Diagram.Sets diagram(
            String title, String hint, Diagram.Connection connection, List<VertexGroup> groups) {
        return change.picks()
                ? new Diagram.Sets(title, hint, connection, groups, change.contenders(), change.current())
                : new Diagram.Sets(title, hint, connection, groups, Ints.EMPTY, Graph.NONE);
    }

    /** Makes a group that has no arrow. Those that have labels have names. */
    protected final VertexGroup group(
            int id, VertexGroup.Rank rank, Ints members, int shade, VertexGroup.Status status) {
        return new VertexGroup(
                id,
                rank instanceof VertexGroup.Rank.Label ? change.setName(id) : "",
                "",
                rank,
                members,
                shade,
                OptionalInt.empty(),
                VertexGroup.NONE,
                status,
                List.of());
    }

    /** Returns the index of each vertex's group, or {@code VertexGroup.NONE}. */
    protected final int[] indexIn(List<Ints> groups) {
        int[] index = new int[change.n()];
        Arrays.fill(index, VertexGroup.NONE);
        for (int k = 0; k < groups.size(); k++) {
            for (int v : groups.get(k).toArray()) {
                index[v] = k;
            }
        }
        return index;
    }

    private Row adjacencyRow() {
        if (change.phase() == StepChange.START) {
            return new Row("adjacent to x", v -> Cell.BLANK);
        }
        int x = change.current();
        return new Row(
                "adjacent to " + change.words().shortName(x),
                v -> TableCells.of(change.graph().adjacent(x, v) ? 1 : 0));
    }

    private Cell placeCell(int v) {
        return change.isVisited(v)
                ? TableCells.of(
                        change.words().number(change.position().applyAsInt(v) + 1),
                        TableCells.written(change.picks() && v == change.current()))
                : Cell.BLANK;
    }
}
