package lexstep.trace.followup.orientation;

import static lexstep.graph.Graph.NONE;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;

import java.util.List;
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
import lexstep.trace.GraphHighlights.Tint;
import lexstep.trace.Narration;
import lexstep.trace.Question;
import lexstep.trace.SidePicture;
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpStage;
import lexstep.trace.proof.SearchResults;

/** A forcing chain of the graph or of its complement, an arc a step. */
final class ForcingStage extends FollowUpStage {
    private final List<Arc> arcs;
    private final boolean inComplement;
    private final Ints order;

    /** Takes the order that stays in the strip under the graph. */
    ForcingStage(SearchResults findings, List<Arc> arcs, boolean inComplement, Ints order) {
        super(findings);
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
                : Ints.of(arc.tail(), arc.head(), looseEnds(index).tail());
        IntPredicate passed = among(Ints.from(
                arcs.subList(0, index + 1).stream().flatMapToInt(each -> IntStream.of(each.tail(), each.head()))));
        GraphHighlights graphHighlights = GraphHighlights.of(v -> ends.contains(v)
                        ? (last ? Tint.WRONG : Tint.CURRENT)
                        : passed.test(v) ? Tint.PLAIN : Tint.FADED)
                .about(subjects);
        if (index > 0) {
            Arc loose = looseEnds(index);
            graphHighlights = inComplement
                    ? graphHighlights.in(Tint.WRONG).lighting((u, v) -> u == loose.tail() && v == loose.head())
                    : graphHighlights.missing(List.of(loose));
        }
        Diagram.Exhibited diagram = new Diagram.Exhibited(
                title(),
                inComplement
                        ? "red: an edge of the graph, so none of the complement"
                        : "each arc forces the next · dashed: not joined",
                new SidePicture.Forcing(arcs, index + 1),
                graphHighlights);
        ArrayTable table = table(
                subjects,
                row("tail of arc", v -> lastArc(index, each -> each.tail() == v), v -> v == arc.tail()),
                row("head of arc", v -> lastArc(index, each -> each.head() == v), v -> v == arc.head()));
        return step(
                inComplement ? "co-force" : "force",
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

    /** Returns the arrows of the arcs up to this one. The last arc, and the first that it reverses, are wrong. */
    EdgeOverlay overlay(int upTo) {
        boolean closed = upTo == arcs.size() - 1;
        return new EdgeOverlay(lazily(
                upTo + 1,
                k -> new EdgeOverlay.Link(
                        arcs.get(k).tail(),
                        arcs.get(k).head(),
                        EdgeOverlay.Kind.ARROW,
                        closed && (k == 0 || k == upTo)
                                ? Emphasis.WRONG
                                : k == upTo ? Emphasis.FRESH : Emphasis.SETTLED)));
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
        Arc loose = looseEnds(index);
        String forced = w.name(loose.tail()) + " and " + w.name(loose.head())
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

    /** Returns the ends that an arc and the one before it do not share, that of the one before first. */
    private Arc looseEnds(int index) {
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
        // Asked by the vertices' numbers, so that the answers do not simply alternate.
        Arc asked = arc.tail() < arc.head() ? arc : arc.reversed();
        Step backdrop = prompting(
                shown,
                "the forced arc",
                w -> arrow(w, arcs.get(index - 1)) + " forces a direction on the edge between " + w.name(asked.tail())
                        + " and " + w.name(asked.head()) + (inComplement ? " in the complement" : "") + ". Is it "
                        + arrow(w, asked) + "?");
        return List.of(yesOrNo(
                Question.Kind.FORCED, backdrop, looseEnds(index).head(), asked.equals(arc), w -> explain(w, index)));
    }
}
