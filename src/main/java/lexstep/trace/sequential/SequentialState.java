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

/** What the states of the sequential searches have in common. */
public abstract class SequentialState implements SearchState {
    protected final StepChange at;

    protected SequentialState(StepChange at) {
        this.at = at;
    }

    @Override
    public final Ints order() {
        return at.order();
    }

    /** The start touches every vertex, a pick one, and an update every arc of the current vertex. */
    @Override
    public long work() {
        return switch (at.phase()) {
            case 0 -> at.n();
            case 1 -> 1;
            default -> at.graph().degree(at.current());
        };
    }

    @Override
    public Optional<Highlight.Kind> highlight() {
        return at.phase() == 2 && !parted().isEmpty() ? Optional.of(Highlight.Kind.SPLIT) : Optional.empty();
    }

    /** Returns the groups from before this step that hold both neighbours of the current vertex and others. */
    protected final List<Ints> parted() {
        BitSet neighbours = at.neighbours().stream().collect(BitSet::new, BitSet::set, BitSet::or);
        List<Ints> parted = new ArrayList<>();
        for (Ints group : at.before().groups()) {
            for (int k = 1; k < group.size(); k++) {
                if (neighbours.get(group.get(k)) != neighbours.get(group.get(0))) {
                    parted.add(group);
                    break;
                }
            }
        }
        return parted;
    }

    protected final boolean isNeighbour(int v) {
        return at.phase() > 0 && !at.isVisited(v) && at.graph().adjacent(at.current(), v);
    }

    /** Heads the text with the iteration; the start has a text of its own if there is no vertex. */
    protected final Narration narrate(String what, Function<VertexPhrases, String> text) {
        VertexPhrases words = at.words();
        if (at.phase() > 0) {
            return words.narrate(words.heading(at.iteration(), what), text);
        }
        return words.narrate(
                "Start · " + what,
                w -> at.n() == 0 ? "The graph has no vertices, so there is nothing to visit." : text.apply(w));
    }

    /** Says who is visited: {@code alone} follows that vertex's name, and {@code tied} the names of all contenders. */
    protected final String visit(VertexPhrases w, String alone, String tied) {
        String name = w.name(at.current());
        if (at.iteration() == 1) {
            return "No vertex is ahead of another yet, so any could start. " + name + " " + w.takesPlace(1) + ".";
        }
        String place = " " + w.takesPlace(at.iteration()) + ".";
        if (at.startsComponent()) {
            return "No unvisited vertex has a visited neighbour, so " + name + " starts a new component and" + place;
        }
        return at.contenders().size() == 1
                ? name + " " + alone + ", so it" + place
                : w.names(at.contenders()) + " " + tied + ". " + name + " wins the tie and" + place;
    }

    /** Says that nothing happens, and why. */
    protected final String idle(VertexPhrases w, String consequence) {
        return at.iteration() == at.n()
                ? w.name(at.current()) + " was the last vertex, so the order is complete."
                : w.name(at.current()) + " has no unvisited neighbour, so " + consequence + ".";
    }

    /** Returns "b is an unvisited neighbour of a", or the plural. */
    protected final String areNeighbours(VertexPhrases w, Ints vertices) {
        return w.names(vertices)
                + VertexPhrases.pick(vertices.size(), " is an unvisited neighbour of ", " are unvisited neighbours of ")
                + w.name(at.current());
    }

    protected final String visitLine() {
        return at.words().say("order[i] ← x", "σ[N + 1 − i] ← x");
    }

    protected final Ints everyVertex() {
        return Ints.from(IntStream.range(0, at.n()));
    }

    protected final CodeListing code(List<String> phases, List<CodeListing.Line> lines) {
        return new CodeListing(phases, at.phase() - 1, lines, "vertices", List.of());
    }

    /** Makes a table of the order, the current vertex's neighbours and the search's own rows. */
    protected final ArrayTable table(Row... own) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(at.words().say("place in order", "number"), this::placeCell));
        rows.add(new Row(
                "adjacent to " + (at.phase() == 0 ? "x" : at.words().tag(at.current())),
                v -> at.phase() == 0 ? Cell.BLANK : TableCells.of(at.graph().adjacent(at.current(), v) ? 1 : 0)));
        rows.addAll(List.of(own));
        return new ArrayTable("Arrays", "vertex", rows, Ints.EMPTY);
    }

    /** Makes a row that is blank for the visited vertices. */
    protected final Row unvisitedRow(String name, IntFunction<Cell> cells) {
        return new Row(name, v -> at.isVisited(v) ? Cell.BLANK : cells.apply(v));
    }

    protected final Diagram.Sets diagram(String title, String hint, Diagram.Joint joint, List<VertexGroup> groups) {
        return at.picks()
                ? new Diagram.Sets(title, hint, joint, groups, at.contenders(), at.current())
                : new Diagram.Sets(title, hint, joint, groups, Ints.EMPTY, Graph.NONE);
    }

    /** Makes a group that has no arrow. Those that have labels have names. */
    protected final VertexGroup group(int id, VertexGroup.Rank rank, Ints members, int shade, VertexGroup.Fate fate) {
        return new VertexGroup(
                id,
                rank instanceof VertexGroup.Rank.Label ? at.setName(id) : "",
                "",
                rank,
                members,
                shade,
                OptionalInt.empty(),
                VertexGroup.NONE,
                fate,
                List.of());
    }

    /** Returns the index of each vertex's group, or {@code VertexGroup.NONE}. */
    protected final int[] indexIn(List<Ints> groups) {
        int[] index = new int[at.n()];
        Arrays.fill(index, VertexGroup.NONE);
        for (int k = 0; k < groups.size(); k++) {
            for (int v : groups.get(k).toArray()) {
                index[v] = k;
            }
        }
        return index;
    }

    private Cell placeCell(int v) {
        return at.isVisited(v)
                ? TableCells.of(
                        at.words().number(at.position().applyAsInt(v) + 1),
                        TableCells.written(at.picks() && v == at.current()))
                : Cell.BLANK;
    }
}
