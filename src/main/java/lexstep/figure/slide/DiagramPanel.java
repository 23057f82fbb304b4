package lexstep.figure.slide;

import lexstep.algorithm.Verdict;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.ViewState;
import lexstep.figure.parts.VisibleRange;
import lexstep.figure.proof.PeoPainter;
import lexstep.figure.proof.ProofPainter;
import lexstep.figure.sets.BandPainter;
import lexstep.figure.sets.SetsPainter;
import lexstep.figure.sidepicture.SidePicturePainter;
import lexstep.graph.Graph;
import lexstep.trace.Diagram;
import lexstep.trace.Step;

/**
 * Draws the list panel by handing a step's {@link Diagram} to the right painter. During a run the panel shows the
 * search's data structure, then the PEO test, and then the proof.
 */
public record DiagramPanel(Graph graph, DisplayNames names, ViewState view, Rect panel) {
    private static final int MAX_BOXED_VERTICES = 600;
    private static final int MAX_SEGMENTS = 8;

    /** Returns the number of segments in the animation that leads to a step. */
    static int segments(Step step) {
        if (step.diagram().proof().orElse(null) instanceof Verdict.NotChordal notChordal) {
            return Math.min(MAX_SEGMENTS, notChordal.hole().size());
        }
        return step.diagram().asSets().map(SetsPainter::segments).orElse(1);
    }

    /** Tells whether the graph is so large that its sets are drawn as one band, instead of as boxes. */
    public boolean isBand() {
        return graph.vertexCount() > MAX_BOXED_VERTICES;
    }

    public BandPainter band() {
        return new BandPainter(names, panel, view.band());
    }

    VisibleRange paint(DrawingSurface surface, Step step, double progress) {
        PeoPainter peo =
                new PeoPainter(surface, graph, names, step.notation().written(step.order()), step.notation(), panel);
        ProofPainter proof = new ProofPainter(surface, names, panel);
        return step.diagram().match(new Diagram.Cases<VisibleRange>() {
            @Override
            public VisibleRange sets(Diagram.Sets sets) {
                if (isBand()) {
                    band().paint(surface, sets, step.notation());
                    return VisibleRange.NONE;
                }
                return new SetsPainter(
                                surface,
                                names,
                                sets,
                                step.notation(),
                                panel,
                                progress,
                                view.scrolls().get(Panel.LIST))
                        .paint();
            }

            @Override
            public VisibleRange prepared(Diagram.Prepared prepared) {
                peo.paint(prepared);
                return VisibleRange.NONE;
            }

            @Override
            public VisibleRange tested(Diagram.Tested tested) {
                peo.paint(tested);
                return VisibleRange.NONE;
            }

            @Override
            public VisibleRange concluded(Diagram.Concluded concluded) {
                concluded.verdict().ifPresentOrElse(proof::paint, () -> peo.paintFailures(concluded.failed()));
                return VisibleRange.NONE;
            }

            @Override
            public VisibleRange intervalProof(Diagram.IntervalProof interval) {
                proof.paint(interval.verdict());
                return VisibleRange.NONE;
            }

            @Override
            public VisibleRange afterVerdict(Diagram.AfterVerdict afterVerdict) {
                return afterVerdict
                        .sidePicture()
                        .match(new SidePicturePainter(surface, graph, names, panel, afterVerdict, this::sets));
            }
        });
    }
}
