package lexstep.trace.followup;

import java.util.ArrayList;
import java.util.List;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.FillSearch;
import lexstep.algorithm.LexM;
import lexstep.algorithm.McsM;
import lexstep.algorithm.PermutationGraphs;
import lexstep.algorithm.PermutationVerdict;
import lexstep.algorithm.Sweep;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Triangulation;
import lexstep.algorithm.Verdict;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Algorithm;
import lexstep.trace.RunOptions;
import lexstep.trace.Stage;
import lexstep.trace.Trace;
import lexstep.trace.proof.SearchResults;

/**
 * Makes the stages of each follow-up. A run's length must be known when it opens, so whatever decides that is worked out
 * here, without the run: that can be cancelled, and throws a {@code LimitException} if the graph is too large.
 */
public final class FollowUpStages {
    private final SearchResults findings;
    private final Graph graph;
    private final Runner runner;
    private final Lazy<Verdict> ownVerdict;

    /** Opens a sequential run on another graph. */
    @FunctionalInterface
    public interface Runner {
        Trace open(Graph graph, RunOptions options);
    }

    public FollowUpStages(SearchResults findings, Runner runner) {
        this.findings = findings;
        this.runner = runner;
        graph = findings.graph();
        ownVerdict = new Lazy<>(() -> Chordality.test(graph));
    }

    /** Prepares MCS-M after an MCS and otherwise LEX M, with the run's start and rule for ties. */
    public static FillSearch fillSearch(Graph graph, RunOptions options) {
        Ties ties = options.ties().withWinners(Winners.NONE);
        boolean weighs = options.algorithm() == Algorithm.MCS || options.algorithm() == Algorithm.PARALLEL_MCS;
        return weighs ? new McsM(graph, ties) : new LexM(graph, ties);
    }

    public List<Stage> cliqueTree() {
        if (ownVerdict.get() instanceof Verdict.Chordal) {
            return List.of(
                    new CliqueTreeStage(findings, CliqueTreeStage.MARK, () -> new Triangulation(peo(), List.of())));
        }
        FillRun filling = new FillRun(graph, fillSearch(graph, findings.options()));
        FillStage fill = new FillStage(findings, runner, filling);
        return List.of(
                fill,
                Stage.single("Fill", "", fill::result),
                new CliqueTreeStage(findings, "", filling::triangulation));
    }

    public List<Stage> independentSet() {
        return List.of(new IndependentSetStage(findings, ownVerdict.get(), this::peo));
    }

    public List<Stage> orientation() {
        Remembering sweep = new Remembering(findings.sweep());
        PermutationVerdict verdict = PermutationGraphs.test(graph, sweep);
        Ints order = sweep.ofComplement;
        Lazy<Graph> complement = new Lazy<>(graph::complement);
        List<Stage> stages = new ArrayList<>();
        stages.add(new ComplementStage(findings, runner, complement::get, order));
        stages.add(new RefinementStage(findings, order));
        if (verdict.graph() instanceof ForcingChain chain) {
            stages.add(new ForcingStage(findings, chain.arcs(), false, order));
        }
        if (verdict.complement() instanceof ForcingChain chain) {
            stages.add(new ForcingStage(findings, chain.arcs(), true, order));
        }
        stages.add(new PermutationStage(findings, verdict, complement::get, order));
        return stages;
    }

    /** Returns a chordal graph's PEO: the run's order, or that of a LexBFS where a BFS has missed one. */
    private Ints peo() {
        return findings.verdict().orElseGet(ownVerdict::get).order();
    }

    /** Keeps the order that the device found on the complement, which the steps retrace. */
    private static final class Remembering implements Sweep {
        private final Sweep sweep;
        private Ints ofComplement = Ints.EMPTY;

        Remembering(Sweep sweep) {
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
