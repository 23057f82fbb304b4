package lexstep.trace.followup.orientation;

import static lexstep.graph.Graph.NONE;
import static lexstep.trace.CodeLines.lit;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;
import static lexstep.trace.VertexPhrases.count;
import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.algorithm.Comparability;
import lexstep.algorithm.OrientingPartition;
import lexstep.algorithm.OrientingPartition.Cut;
import lexstep.algorithm.OrientingPartition.Move;
import lexstep.algorithm.OrientingPartition.Split;
import lexstep.graph.Arc;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.support.Cancellation;
import lexstep.trace.ArrayTable;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.EdgeOverlay.Emphasis;
import lexstep.trace.GraphHighlights;
import lexstep.trace.GraphHighlights.VertexColour;
import lexstep.trace.Narration;
import lexstep.trace.Phase;
import lexstep.trace.Question;
import lexstep.trace.SidePicture;
import lexstep.trace.SidePicture.Bag;
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpStage;
import lexstep.trace.proof.SearchResults;

/**
 * The stage that looks for a transitive orientation by refining an ordered partition. It has one step for each move of
 * {@link OrientingPartition}, and a last step that checks the result. An edge gets its arrowhead when its two ends are
 * put into different classes.
 */
final class RefinementStage extends FollowUpStage {
    private static final List<String> TABS = List.of("refine", "check");

    private static final Phase REFINE = new Phase(
            "refine-orientation",
            "A vertex splits another class by pushing its neighbours away; if none can, the last visited of a class goes in front.");
    private static final Phase CHECK =
            new Phase("orientation", "An orientation is transitive if u → v → w always comes with u → w.");

    private final Ints lexBfs;

    private final List<Move> moves = new ArrayList<>();
    private final Ints row;
    private final IndexLookup places;
    private final int[] cutBy; // For each place of the final row, the move that makes a class start there.

    RefinementStage(SearchResults results, Ints lexBfs) {
        super(results);
        this.lexBfs = lexBfs;

        cutBy = new int[n];
        OrientingPartition partition = new OrientingPartition(graph, lexBfs);
        for (Optional<Move> move = partition.move(); move.isPresent(); move = partition.move()) {
            Cancellation.check();
            moves.add(move.get());
            int start = 0;
            for (Ints members : partition.classes()) {
                cutBy[start] = start > 0 && cutBy[start] == 0 ? moves.size() : cutBy[start];
                start += members.size();
            }
        }
        row = partition.run();
        places = new IndexLookup(row);
    }

    @Override
    public StageInfo stageInfo() {
        return new StageInfo("Orientation", "", moves.size() + 2, List.of("refine"), quiz());
    }

    @Override
    public Step step(int index) {
        return index <= moves.size() ? refine(index) : check();
    }

    /** Returns for each vertex where its class starts in the row, after the given number of moves. */
    private Ints classStarts(int made) {
        int[] starts = new int[n];
        for (int place = 0, start = 0; place < n; place++) {
            start = cutBy[place] <= made ? place : start;
            starts[row.get(place)] = start;
        }
        return Ints.wrap(starts);
    }

    private Step refine(int made) {
        Ints starts = classStarts(made);
        Map<Integer, IntStream.Builder> classes = new TreeMap<>();
        lexBfs.stream()
                .forEach(v -> classes.computeIfAbsent(starts.get(v), start -> IntStream.builder())
                        .add(v));
        List<Bag> bags = new ArrayList<>();
        int[] index = new int[n];
        classes.forEach((start, builder) -> {
            Ints members = Ints.from(builder.build());
            members.stream().forEach(v -> index[v] = bags.size());
            bags.add(new Bag(start, "", members, members.size() == 1 ? VertexColour.PLAIN : colour(start, bags)));
        });
        Optional<Move> move = made == 0 ? Optional.empty() : Optional.of(moves.get(made - 1));
        int x = move.map(RefinementStage::actor).orElse(NONE);
        Ints split = move.orElse(null) instanceof Split by
                ? Ints.from(by.classes().stream().flatMapToInt(Ints::stream))
                : Ints.EMPTY;
        Ints pushed = Ints.from(split.stream().filter(v -> graph.adjacent(x, v)));
        Ints actor = x == NONE ? Ints.EMPTY : Ints.of(x);
        CodeListing code = code(actor, pushed);
        GraphHighlights highlights = GraphHighlights.of(
                        v -> v == x ? VertexColour.CURRENT : bags.get(index[v]).colour())
                .withBadges(numbers(lexBfs))
                .withSubjects(x == NONE ? Ints.EMPTY : startingWith(x, split))
                .withRings(actor);
        Diagram diagram = new Diagram.AfterVerdict(
                "Classes, from tails to heads",
                "an edge points from the earlier class to the later",
                new SidePicture.Bags(
                        bags,
                        x == NONE ? 0 : index[split.isEmpty() ? x : split.get(0)],
                        true,
                        pushed.stream().mapToObj(v -> new Arc(x, v)).toList()),
                highlights);
        ArrayTable table = table(
                highlights.subjects(),
                numberRow(lexBfs),
                row("class", v -> Integer.toString(index[v] + 1), among(split.isEmpty() ? actor : split)));
        Narration narration = move.map(this::narrate)
                .orElseGet(() -> words.narrate(
                        "Orientation · one class",
                        w ->
                                "The vertices stand in a row, at first as one class. Once the ends of an edge are in different classes, it points from the earlier class to the later."
                                        + " The strip under the graph keeps the complement's order."));
        Ints before = classStarts(Math.max(0, made - 1));
        EdgeOverlay arrows = arrowheads(
                (u, v) -> starts.get(u) < starts.get(v), (u, v) -> before.get(u) == before.get(v), Emphasis.FRESH);
        return step(REFINE, lexBfs, x, new StepContent(narration, code, table, diagram, arrows));
    }

    /** A class takes its colour from the move that began it, or the next colour if the class before it has that one. */
    private VertexColour colour(int start, List<Bag> before) {
        VertexColour own = start == 0 ? VertexColour.SHADE_0 : VertexColour.cycling(cutBy[start]);
        return start > 0 && before.get(before.size() - 1).colour() == own
                ? VertexColour.cycling(cutBy[start] + 1)
                : own;
    }

    /**
     * Returns the pseudocode with the lines of a split highlighted if any vertex is pushed away, or else that of a cut.
     */
    private static CodeListing code(Ints actor, Ints pushed) {
        return code(
                TABS,
                0,
                lit("start with all vertices as one class", actor.isEmpty()),
                plain("while a class has several vertices"),
                ran("  if some x splits another class", pushed.isEmpty() ? Ints.EMPTY : actor),
                ran("    x's neighbours move away", pushed),
                plain("  else"),
                ran("    the last visited goes in front", pushed.isEmpty() ? actor : Ints.EMPTY));
    }

    private static int actor(Move move) {
        return move instanceof Split split ? split.pivot() : ((Cut) move).source();
    }

    private Narration narrate(Move move) {
        int x = actor(move);
        return move instanceof Split split
                ? words.narrate(
                        w -> "Orientation · " + w.name(x) + " splits "
                                + singularOrPlural(
                                        split.classes().size(),
                                        "a class",
                                        split.classes().size() + " classes"),
                        w -> explain(w, split))
                : words.narrate(w -> "Orientation · " + w.name(x) + " goes in front", w -> explain(w, (Cut) move));
    }

    private String explain(VertexPhrases w, Cut cut) {
        return (cut.module().size() == n
                        ? "With one class there is nothing to split. "
                        : "Nothing splits the class of " + w.names(cut.module())
                                + ": it is a module, which every other vertex sees whole or not at all. ")
                + w.name(cut.source()) + " was visited last in it, so it is cut off in front, as a source.";
    }

    private String explain(VertexPhrases w, Split split) {
        int x = split.pivot();
        Ints members = split.classes().get(0);
        Ints away = Ints.from(members.stream().filter(v -> graph.adjacent(x, v)));
        Ints near = Ints.from(members.stream().filter(v -> !graph.adjacent(x, v)));
        String moves = w.name(x) + " is joined to " + w.names(away) + " but not to " + w.names(near) + ", so "
                + w.names(away) + singularOrPlural(away.size(), " moves", " move") + " away from it"
                + (split.classes().size() > 1
                        ? ", and likewise in " + count(split.classes().size() - 1, "more class", "more classes")
                        : "")
                + ". ";
        List<Arc> parted = edgesSeparatedBy(split);
        if (parted.isEmpty()) {
            return moves + "No edge joins the parts, so none gets an arrow.";
        }
        Arc first = parted.get(0);
        Ints path = graph.adjacent(x, first.head())
                ? Ints.of(x, first.head(), first.tail())
                : Ints.of(first.head(), first.tail(), x);
        return moves + "That gives "
                + w.list(
                        parted.size(),
                        k -> arrows(
                                w, Ints.of(parted.get(k).tail(), parted.get(k).head())))
                + singularOrPlural(parted.size(), ". Reversed, ", ". With the first reversed, ") + arrows(w, path)
                + " would lack its shortcut.";
    }

    /** Returns the edges whose ends a split puts into different classes, as they point from then on. */
    private List<Arc> edgesSeparatedBy(Split split) {
        List<Arc> arcs = new ArrayList<>();
        for (Ints members : split.classes()) {
            IntPredicate inside = among(members);
            for (int v : members.stream()
                    .filter(v -> graph.adjacent(split.pivot(), v))
                    .toArray()) {
                graph.neighbours(v).stream()
                        .filter(u -> inside.test(u) && !graph.adjacent(split.pivot(), u))
                        .forEach(u -> arcs.add(places.of(u) < places.of(v) ? new Arc(u, v) : new Arc(v, u)));
            }
        }
        return arcs;
    }

    private Step check() {
        Optional<Ints> flaw = Comparability.intransitiveTriple(graph, row);
        Ints triple = flaw.orElse(Ints.EMPTY);
        Narration narration = flaw.isEmpty()
                ? words.narrate(
                        "Orientation · a comparability graph",
                        w ->
                                "Every edge points to its later end in the row, and wherever u → v → w, there is u → w too."
                                        + " So this orientation is transitive: the graph is that of a partial order, a comparability graph.")
                : words.narrate(
                        "Orientation · the check fails",
                        w -> arrows(w, triple) + ", but " + w.name(triple.get(0)) + " and " + w.name(triple.get(2))
                                + " are not joined. This method succeeds whenever any orientation does, so none is transitive. A forcing chain will prove it.");
        CodeListing code = code(
                TABS,
                1,
                lit("point each edge to its later end", true),
                plain("for all u → v → w"),
                ran("  if uw is no edge: answer no", triple),
                lit("answer yes", flaw.isEmpty()));
        GraphHighlights.Pairs culprits = (u, v) -> triple.indexOf(u) >= 0 && triple.indexOf(u) + 1 == triple.indexOf(v);
        GraphHighlights highlights = GraphHighlights.of(
                        v -> triple.contains(v) ? VertexColour.WRONG : VertexColour.PLAIN)
                .withSubjects(triple)
                .withMarkColour(VertexColour.WRONG)
                .withLitEdges(culprits)
                .withMissing(flaw.map(bad -> List.of(new Arc(bad.get(0), bad.get(2))))
                        .orElse(List.of()));
        Diagram diagram = new Diagram.AfterVerdict(
                        "The orientation",
                        "each edge points to its later end in this row",
                        new SidePicture.OrderOnLine(row, graph),
                        highlights)
                .withAnswer(flaw.isEmpty(), flaw.isEmpty() ? "Transitive" : "Not transitive");
        ArrayTable table = table(
                triple,
                numberRow(lexBfs),
                row("place in the row", v -> Integer.toString(places.of(v) + 1), v -> false));
        return step(
                CHECK,
                lexBfs,
                NONE,
                new StepContent(
                        narration,
                        code,
                        table,
                        diagram,
                        arrowheads((u, v) -> places.of(u) < places.of(v), culprits, Emphasis.WRONG)));
    }

    private EdgeOverlay arrowheads(GraphHighlights.Pairs pointed, GraphHighlights.Pairs emphasised, Emphasis emphasis) {
        return EdgeArrowheads.on(graph, pointed, (u, v) -> emphasised.has(u, v) ? emphasis : Emphasis.SETTLED);
    }

    @Override
    protected List<Question> ask(int index, Step shown) {
        if (index > moves.size()) {
            return List.of();
        }
        Move move = moves.get(index - 1);
        if (move instanceof Split split) {
            int x = split.pivot();
            Ints members = split.classes().get(0);
            Step backdrop = prompting(
                    shown,
                    "the split",
                    w -> w.name(x) + " splits the class of " + w.names(members)
                            + ". Which of them end up further to the right? Click them all.");
            boolean awayIsRight = places.of(x) < places.of(members.get(0));
            Ints right = Ints.from(members.stream().filter(v -> graph.adjacent(x, v) == awayIsRight));
            return List.of(whichVertices(
                    Question.Kind.RIGHT_PART, backdrop, x, vertices(v -> v != x), right, w -> explain(w, split)));
        }
        Cut cut = (Cut) move;
        Step backdrop = prompting(
                shown,
                "the source",
                w -> "Nothing splits the class of " + w.names(cut.module())
                        + ". Which of them is cut off in front? Click it.");
        return List.of(whichVertices(
                Question.Kind.SOURCE,
                backdrop,
                NONE,
                vertices(v -> true),
                Ints.of(cut.source()),
                w -> explain(w, cut)));
    }
}
