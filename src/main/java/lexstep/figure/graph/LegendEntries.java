package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.List;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Verdict;
import lexstep.figure.ColourRole;
import lexstep.figure.graph.Legend.Entry;
import lexstep.figure.parts.ProofColours;
import lexstep.figure.parts.VertexStyle;
import lexstep.trace.Diagram;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.Step;

/** Lists what the marks of a step mean, the most important first. A mark that is not on the drawing is not listed. */
final class LegendEntries implements Diagram.Cases<List<Entry>> {
    private static final VertexStyle CURRENT = VertexStyle.solid(ColourRole.ACCENT);
    private static final VertexStyle WRONG = VertexStyle.solid(ColourRole.DANGER);

    private final Step step;
    private final GraphMarks marks;
    private final GraphPainter.Drawn drawn;
    private final List<Entry> entries = new ArrayList<>();

    private LegendEntries(Step step, GraphMarks marks, GraphPainter.Drawn drawn) {
        this.step = step;
        this.marks = marks;
        this.drawn = drawn;
    }

    static List<Entry> of(Step step, GraphMarks marks, GraphPainter.Drawn drawn) {
        return step.diagram().match(new LegendEntries(step, marks, drawn));
    }

    @Override
    public List<Entry> sets(Diagram.Sets sets) {
        disc(CURRENT, "visiting", "visiting");
        if (!marks.uses(CURRENT)) {
            ring(ColourRole.ACCENT, "next", "next");
        }
        neighbours(sets);
        label();
        orderBadge();
        disc(VertexStyle.FADED, "visited", "visited");
        return entries;
    }

    @Override
    public List<Entry> prepared(Diagram.Prepared prepared) {
        line(ColourRole.ACCENT, "edge to a parent", "to a parent");
        orderBadge();
        return entries;
    }

    @Override
    public List<Entry> tested(Diagram.Tested tested) {
        disc(CURRENT, "tested", "tested");
        disc(ProofColours.PARENT, "its parent", "parent");
        disc(ProofColours.FAILED, "not joined to the parent", "not joined");
        disc(ProofColours.PASSED, "joined to the parent", "joined");
        orderBadge();
        return entries;
    }

    @Override
    public List<Entry> concluded(Diagram.Concluded concluded) {
        ring(ColourRole.SUCCESS, "a largest clique", "clique");
        disc(WRONG, "a hole: a cycle with no chord", "hole");
        disc(ProofColours.FAILED, "fails the test", "fails");
        if (concluded.verdict().filter(Verdict.Chordal.class::isInstance).isPresent()) {
            badge("colour", "colour");
        } else {
            orderBadge();
        }
        return entries;
    }

    @Override
    public List<Entry> intervalProof(Diagram.IntervalProof proof) {
        if (proof.verdict() instanceof IntervalVerdict.AsteroidalTriple) {
            ring(ColourRole.ACCENT, "one of the triple", "triple");
            line(ColourRole.ACCENT, "the path that avoids it", "avoids it");
        } else {
            disc(WRONG, "a hole: a cycle with no chord", "hole");
        }
        return entries;
    }

    @Override
    public List<Entry> afterVerdict(Diagram.AfterVerdict afterVerdict) {
        disc(CURRENT, "current", "current");
        disc(VertexStyle.solid(ColourRole.SUCCESS), "taken", "taken");
        disc(WRONG, "the obstacle", "obstacle");
        marks.links().stream()
                .filter(link -> link.kind() == EdgeOverlay.Kind.ADDED)
                .reduce((earlier, later) -> later)
                .map(link -> GraphMarks.colourOf(link).orElse(ColourRole.SUCCESS))
                .ifPresent(colour -> add(new Legend.Line(colour, true), "fill edge", "fill"));
        if (marks.links().stream().anyMatch(link -> link.kind() == EdgeOverlay.Kind.COMPLEMENT)) {
            add(new Legend.Line(ColourRole.SUCCESS, true), "the complement", "complement");
        }
        if (!marks.absentEdges().isEmpty()) {
            add(new Legend.Line(ColourRole.DANGER, true), "not joined", "no edge");
        }
        StepMarks.setsOf(step).ifPresent(this::neighbours);
        label();
        if (drawn.badge().filter(text -> Character.isLetter(text.charAt(0))).isPresent()) {
            badge("its clique", "clique");
        } else {
            orderBadge();
        }
        return entries;
    }

    private void neighbours(Diagram.Sets sets) {
        if (!sets.cues().neighbours().isEmpty()) {
            add(new Legend.Disc(VertexStyle.RINGED), "neighbour", "neighbour");
        }
    }

    private void label() {
        drawn.label().ifPresent(label -> {
            String noun = label.isWeight() ? "weight" : "label";
            add(
                    new Legend.Label(label.abridged()),
                    label.fresh() ? label.isWeight() ? "just raised" : "just appended" : noun,
                    noun);
        });
    }

    private void orderBadge() {
        badge(
                step.notation().either("place in order", "number"),
                step.notation().either("place", "number"));
    }

    private void badge(String meaning, String briefly) {
        // During a search, only the vertex that is being visited has a dark badge.
        boolean pale = step.diagram().asSets().isPresent() && !marks.uses(CURRENT);
        drawn.badge().ifPresent(text -> add(new Legend.Badge(text, pale), meaning, briefly));
    }

    private void disc(VertexStyle style, String meaning, String briefly) {
        if (marks.uses(style)) {
            add(new Legend.Disc(style), meaning, briefly);
        }
    }

    private void ring(ColourRole colour, String meaning, String briefly) {
        if (marks.rings().containsValue(colour)) {
            add(new Legend.Ring(colour), meaning, briefly);
        }
    }

    private void line(ColourRole colour, String meaning, String briefly) {
        if (marks.litEdges().stream().anyMatch(edge -> marks.colourOf(edge.u(), edge.v()) == colour)) {
            add(new Legend.Line(colour, false), meaning, briefly);
        }
    }

    private void add(Legend.Symbol symbol, String meaning, String briefly) {
        entries.add(new Entry(symbol, meaning, briefly));
    }
}
