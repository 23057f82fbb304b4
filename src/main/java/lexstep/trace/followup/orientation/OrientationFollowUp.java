package lexstep.trace.followup.orientation;

import java.util.ArrayList;
import java.util.List;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.PermutationGraphs;
import lexstep.algorithm.PermutationVerdict;
import lexstep.algorithm.Sweep;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.FollowUpResult;
import lexstep.trace.Stage;
import lexstep.trace.followup.FollowUpDefinition;
import lexstep.trace.followup.FollowUpSteps;
import lexstep.trace.followup.Lazy;
import lexstep.trace.proof.SearchResults;

/** Orients the graph and its complement transitively, or shows by a forcing chain that this cannot be done. */
public final class OrientationFollowUp implements FollowUpDefinition {
    @Override
    public FollowUpSteps steps(SearchResults results) {
        Graph graph = results.graph();
        RememberingSweep sweep = new RememberingSweep(results.sweep());
        PermutationVerdict verdict = PermutationGraphs.test(graph, sweep);
        Ints order = sweep.ofComplement;
        Lazy<Graph> complement = new Lazy<>(graph::complement);
        List<Stage> stages = new ArrayList<>();
        stages.add(new ComplementStage(results, complement::get, order));
        stages.add(new RefinementStage(results, order));
        if (verdict.graph() instanceof ForcingChain chain) {
            stages.add(new ForcingStage(results, chain.arcs(), false, order));
        }
        if (verdict.complement() instanceof ForcingChain chain) {
            stages.add(new ForcingStage(results, chain.arcs(), true, order));
        }
        stages.add(new PermutationStage(results, verdict, complement::get, order));
        return new FollowUpSteps(stages, () -> new OrientationResult(verdict));
    }

    @Override
    public FollowUpResult result(Input input) {
        return new OrientationResult(PermutationGraphs.test(input.graph(), input.sweep()));
    }

    /** A sweep that remembers the order found on the complement, so that the steps can show that same order. */
    private static final class RememberingSweep implements Sweep {
        private final Sweep sweep;
        private Ints ofComplement = Ints.EMPTY;

        RememberingSweep(Sweep sweep) {
            this.sweep = sweep;
        }

        @Override
        public Ints order(Graph graph, int[] priority) {
            return sweep.order(graph, priority);
        }

        @Override
        public Ints orderOfComplement(Graph graph, int[] priority) {
            ofComplement = sweep.orderOfComplement(graph, priority);
            return ofComplement;
        }
    }
}
