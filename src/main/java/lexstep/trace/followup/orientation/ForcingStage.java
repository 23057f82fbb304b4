package lexstep.trace.followup.orientation;

import static lexstep.graph.Graph.NONE;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexstep.graph.Arc;
import lexstep.graph.Ints;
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
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpStage;
import lexstep.trace.proof.SearchResults;

/**
 * The stage that shows a forcing chain, with one step for each arc. In such a chain the direction of each edge forces
 * that of the next, until the first edge is forced the other way. This proves that the graph, or its complement, has no
 * transitive orientation.
 */
final class ForcingStage extends FollowUpStage {
    private static final String RULE =
            "Two edges at a vertex must both point towards it, or both away from it, if their other ends are not joined.";

    private final List<Arc> arcs;
    private final boolean inComplement;
    private final Ints order;

    /** The order is only shown, unchanged, in the strip below the graph. */
    ForcingStage(SearchResults results, List<Arc> arcs, boolean inComplement, Ints order) {
        super(results);
        this.arcs = arcs;
        this.inComplement = inComplement;
        this.order = order;
    }

    @Override
    public StageInfo stageInfo() {
        return new StageInfo(title(), "", arcs.size(), List.of("force"), quiz());
    }

    private String title() {
        return inComplement ? "Forcing chain of the complement" : "Forcing chain";
    }

    @Override
    public Step step(int index) {
        Arc arc = arcs.get(index);
        boolean last = index == arcs.size() - 1;
        Ints ends = Ints.of(arc.tail(), arc.head());
        Narration narration =
                words.narrate(title() + " · arc " + (index + 1) + " of " + arcs.size(), w -> explain(w, index));
        Ints subjects = index == 0
                ? ends
                : Ints.of(arc.tail(), arc.head(), unsharedEnds(index).tail());
        IntPredicate passed = among(Ints.from(
                arcs.subList(0, index + 1).stream().flatMapToInt(each -> IntStream.of(each.tail(), each.head()))));
        VertexColour endColour = last ? VertexColour.WRONG : VertexColour.CURRENT;
        IntFunction<VertexColour> otherColour = v -> passed.test(v) ? VertexColour.PLAIN : VertexColour.FADED;
        GraphHighlights highlights = GraphHighlights.of(v -> ends.contains(v) ? endColour : otherColour.apply(v))
                .withSubjects(subjects);
        if (index > 0) {
            Arc unshared = unsharedEnds(index);
            highlights = inComplement
                    ? highlights
                            .withMarkColour(VertexColour.WRONG)
                            .withLitEdges((u, v) -> u == unshared.tail() && v == unshared.head())
                    : highlights.withMissing(List.of(unshared));
        }
        Diagram.AfterVerdict diagram = new Diagram.AfterVerdict(
                title(),
                inComplement
                        ? "red: an edge of the graph, so none of the complement"
                        : "each arc forces the next · dashed: not joined",
                new SidePicture.Forcing(arcs, index + 1),
                highlights);
        ArrayTable table = table(
                subjects,
                row("tail of arc", v -> lastArc(index, each -> each.tail() == v), v -> v == arc.tail()),
                row("head of arc", v -> lastArc(index, each -> each.head() == v), v -> v == arc.head()));
        return step(
                new Phase(inComplement ? "co-force" : "force", RULE),
                order,
                NONE,
                new StepContent(narration, code(index, ends), table, diagram, overlay(index)));
    }

    private CodeListing code(int index, Ints ends) {
        return code(
                List.of("force"),
                0,
                ran("give one edge a direction, u → v", index == 0 ? ends : Ints.EMPTY),
                plain("repeat, from the last arc u → v"),
                ran("  if vw is no edge, it forces u → w", index > 0 && sharesTail(index) ? ends : Ints.EMPTY),
                ran("  if uw is no edge, it forces w → v", index > 0 && !sharesTail(index) ? ends : Ints.EMPTY),
                ran("until the first arc is reversed", index == arcs.size() - 1 ? ends : Ints.EMPTY));
    }

    private String lastArc(int upTo, Predicate<Arc> wanted) {
        return IntStream.rangeClosed(0, upTo)
                .filter(k -> wanted.test(arcs.get(k)))
                .mapToObj(k -> Integer.toString(k + 1))
                .reduce("", (a, b) -> b);
    }

    /**
     * Returns the arrows of the arcs up to this index. Once the chain is complete, its first and last arcs are marked
     * wrong.
     */
    EdgeOverlay overlay(int upTo) {
        return new EdgeOverlay(lazily(
                upTo + 1,
                k -> new EdgeOverlay.Link(
                        arcs.get(k).tail(), arcs.get(k).head(), EdgeOverlay.Kind.ARROW, emphasis(k, upTo))));
    }

    /** Once the chain is complete, its first and last arcs contradict each other. Until then, the latest arc stands out. */
    private Emphasis emphasis(int arc, int latest) {
        boolean isComplete = latest == arcs.size() - 1;
        if (isComplete && (arc == 0 || arc == latest)) {
            return Emphasis.WRONG;
        }
        return arc == latest ? Emphasis.FRESH : Emphasis.SETTLED;
    }

    private String explain(VertexPhrases w, int index) {
        Arc arc = arcs.get(index);
        if (index == 0) {
            return (inComplement
                            ? "Now the complement, whose edges are drawn dashed. The same method fails on it. "
                            : "")
                    + "Suppose " + arrow(w, arc)
                    + ". That costs nothing: a transitive orientation stays transitive when every arc is reversed.";
        }
        Arc unshared = unsharedEnds(index);
        String forced = w.name(unshared.tail()) + " and " + w.name(unshared.head())
                + (inComplement ? " are joined in the graph and not in the complement" : " are not joined") + ", so "
                + arrow(w, arcs.get(index - 1)) + " forces " + arrow(w, arc);
        if (index == arcs.size() - 1) {
            return forced + ". But we began with " + arrow(w, arcs.get(0)) + "! That edge can point neither way, so "
                    + (inComplement ? "the complement" : "this") + " is no comparability graph.";
        }
        Arc before = arcs.get(index - 1);
        Ints path = sharesTail(index)
                ? Ints.of(arc.head(), arc.tail(), before.head())
                : Ints.of(before.tail(), arc.head(), arc.tail());
        return forced + ". The other way round, " + arrows(w, path) + " would need that missing edge.";
    }

    private boolean sharesTail(int index) {
        return arcs.get(index).tail() == arcs.get(index - 1).tail();
    }

    /** Returns the two ends that an arc and the previous arc do not share, with the previous arc's end first. */
    private Arc unsharedEnds(int index) {
        Arc before = arcs.get(index - 1);
        return sharesTail(index)
                ? new Arc(before.head(), arcs.get(index).head())
                : new Arc(before.tail(), arcs.get(index).tail());
    }

    private static String arrow(VertexPhrases w, Arc arc) {
        return arrows(w, Ints.of(arc.tail(), arc.head()));
    }

    @Override
    protected List<Question> ask(int index, Step shown) {
        Arc arc = arcs.get(index);
        // The question always goes from the lower vertex number to the higher, so that the answers do not just
        // alternate.
        Arc asked = arc.tail() < arc.head() ? arc : arc.reversed();
        Step backdrop = prompting(
                shown,
                "the forced arc",
                w -> arrow(w, arcs.get(index - 1)) + " forces a direction on the edge between " + w.name(asked.tail())
                        + " and " + w.name(asked.head()) + (inComplement ? " in the complement" : "") + ". Is it "
                        + arrow(w, asked) + "?");
        return List.of(yesOrNo(
                Question.Kind.FORCED, backdrop, unsharedEnds(index).head(), asked.equals(arc), w -> explain(w, index)));
    }
}
