package lexstep.trace.proof;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.PeoTest;
import lexstep.algorithm.Sweep;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Verdict;
import lexstep.device.DeviceException;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Phase;
import lexstep.trace.RunCost;
import lexstep.trace.SearchDefinition;
import lexstep.trace.SearchFamily;
import lexstep.trace.Stage;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import org.jspecify.annotations.Nullable;

/** What the search and the PEO test have found, for the stages after them. Each part is computed when first needed. */
public final class SearchResults {
    private final Graph graph;
    private final SearchFamily family;
    private final Ties ties;
    private final SideRuns sideRuns;
    private final VertexPhrases words;
    private final Optional<Recording<?>> recording;
    private final Supplier<Step> searchEnd;
    private volatile @Nullable Tested tested;
    private @Nullable Verdict proof;
    private @Nullable Verdict advanceVerdict;

    /** Opens a run of a sequential search on another graph, for a follow-up that shows that search as a part of itself. */
    @FunctionalInterface
    public interface SideRuns {
        Trace open(Graph graph, SearchDefinition search, Ties ties);
    }

    private record Tested(RunCost searchCost, PeoOutcome outcome, PeoContent content) {}

    /**
     * The recording is present if the search runs on a device. Calling {@code searchEnd} runs the search to its last
     * step.
     */
    public SearchResults(
            Graph graph,
            SearchFamily family,
            Ties ties,
            VertexPhrases words,
            Optional<Recording<?>> recording,
            Supplier<Step> searchEnd,
            SideRuns sideRuns) {
        this.graph = graph;
        this.family = family;
        this.ties = ties;
        this.sideRuns = sideRuns;
        this.words = words;
        this.recording = recording;
        this.searchEnd = searchEnd;
    }

    public Graph graph() {
        return graph;
    }

    public SearchFamily family() {
        return family;
    }

    public Ties ties() {
        return ties;
    }

    public boolean ranOnDevice() {
        return recording.isPresent();
    }

    public SideRuns sideRuns() {
        return sideRuns;
    }

    /** Returns the verdict of a quick test of its own, for a stage that must know its length before the search has run. */
    public Verdict advanceVerdict() {
        if (advanceVerdict == null) {
            advanceVerdict = Chordality.test(graph);
        }
        return advanceVerdict;
    }

    /** Returns a PEO of a chordal graph: the run's own order, or that of a LexBFS if a plain BFS has missed one. */
    public Ints peo() {
        return verdict().orElseGet(this::advanceVerdict).order();
    }

    public VertexPhrases words() {
        return words;
    }

    /** Returns the search's complete order. */
    public Ints order() {
        return outcome().order();
    }

    /** Returns the verdict with its proof; none if the order proves nothing, as when a BFS order fails. */
    public Optional<Verdict> verdict() {
        boolean passed = outcome().failed().isEmpty();
        if (!family.decidesChordality() && !passed) {
            return Optional.empty();
        }
        if (proof == null) {
            proof = Chordality.prove(graph, order());
        }
        if ((proof instanceof Verdict.Chordal) != passed) {
            throw new DeviceException("The device's PEO test disagrees with the proof, so the device is faulty.");
        }
        return Optional.of(proof);
    }

    /** Returns a way to run another LexBFS, on the run's device if it has one. */
    public Sweep sweep() {
        return recording.<Sweep>map(run -> run::sweep).orElse(Sweep.SEQUENTIAL);
    }

    /** Returns the stage that shows the verdict. */
    public Stage verdictStage() {
        return Stage.single("Verdict", "", () -> {
            VerdictContent content = new VerdictContent(words, outcome());
            return step(verdictPhase(), verdict().map(content::describe).orElseGet(() -> content.undecided(family)));
        });
    }

    private Phase verdictPhase() {
        return new Phase(
                "verdict",
                family.decidesChordality()
                        ? "A graph is chordal (every cycle of four or more has a chord) exactly when this search's order passes the PEO test."
                        : "If any order passes the PEO test, the graph is chordal, but a " + family.title()
                                + " order that fails proves nothing.");
    }

    /** Makes a step that comes after the PEO test. */
    public Step step(Phase phase, StepContent content) {
        return step(phase, content, graph.vertexCount());
    }

    /** Makes a step at which {@code count} vertices have been tested. */
    Step step(Phase phase, StepContent content, int count) {
        return new Step(0, phase.name(), phase.rule(), 0, order(), Graph.NONE, content, cost(count), words.notation());
    }

    Optional<Recording<?>> recording() {
        return recording;
    }

    /** Returns the place of the first vertex that fails, if the test has run. Any thread may ask. */
    OptionalInt firstFailure() {
        Tested known = tested;
        return known == null
                ? OptionalInt.empty()
                : known.outcome().failed().stream().map(known.outcome()::place).findFirst();
    }

    PeoOutcome outcome() {
        return tested().outcome();
    }

    PeoContent peoContent() {
        return tested().content();
    }

    /** Runs the PEO test on the search's order: on its device if it has one. */
    private Tested tested() {
        if (tested == null) {
            Step end = searchEnd.get();
            PeoOutcome outcome = recording
                    .map(run -> PeoOutcome.onDevice(end.order(), run.peoTest()))
                    .orElseGet(() -> PeoOutcome.sequential(new PeoTest(graph, end.order())));
            tested = new Tested(end.cost(), outcome, new PeoContent(graph, words, outcome, recording.isPresent()));
        }
        return tested;
    }

    /**
     * Returns the cost of the run once {@code count} vertices have been tested. On a device, each thread reads a row of
     * N cells in each of two launches. The sequential test only follows edges.
     */
    private RunCost cost(int count) {
        RunCost search = tested().searchCost();
        long n = graph.vertexCount();
        if (recording.isPresent()) {
            long time = (count == 0 ? 1 : 2) * n;
            return new RunCost(search.work() + n * time, search.time() + time);
        }
        PeoContent content = peoContent();
        long testing = order().slice(0, count).stream()
                .mapToLong(v -> 1L + graph.degree(v) + content.leftCount(v))
                .sum();
        long work = search.work() + n + 2L * graph.edgeCount() + testing;
        return new RunCost(work, work);
    }
}
