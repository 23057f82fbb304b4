package lexstep.trace.parallel;

import java.util.List;
import lexstep.device.McsMemory;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.lab.lanes.McsLanes;
import lexstep.trace.Question;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchState;
import lexstep.trace.Step;
import lexstep.trace.ThreadLanes;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/** Parallel maximum cardinality search, one step a launch. */
public final class ParallelMcs extends RecordedSearch<McsMemory> {
    static final List<String> PHASES = Pseudocode.KERNELS.subList(0, 3);

    /** Tells of a recording, which it takes over and closes. */
    public ParallelMcs(Graph graph, VertexPhrases words, Recording<McsMemory> recording) {
        super(graph, words, recording);
    }

    @Override
    public List<String> phases() {
        return PHASES;
    }

    /** One launch visits and counts, and the next gives the pick away by finding the largest label. */
    @Override
    public QuestionsByPhase questionsByPhase() {
        return new QuestionsByPhase(
                "bucket", List.of(List.of(Question.Kind.SPLIT), List.of(Question.Kind.NEXT), List.of()));
    }

    @Override
    public SearchState after(int step) {
        return new McsLaunch(graph.vertexCount(), words, step, recording.after(step));
    }

    @Override
    public ThreadLanes lanes(Step step, long seed) {
        return new McsLanes(graph, words, step, recording.after(step.number() - 1), recording.after(step.number()))
                .shuffled(seed);
    }
}
