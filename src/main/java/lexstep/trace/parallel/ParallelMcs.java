package lexstep.trace.parallel;

import java.util.List;
import lexstep.device.McsMemory;
import lexstep.device.Recording;
import lexstep.device.search.McsSearch;
import lexstep.graph.Graph;
import lexstep.trace.LaunchMemory;
import lexstep.trace.Question;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchDefinition;
import lexstep.trace.SearchFamily;
import lexstep.trace.SearchState;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/** Turns a recording of parallel maximum cardinality search into steps, one for each kernel launch. */
public final class ParallelMcs extends RecordedSearch<McsMemory> {
    public static final SearchDefinition DEFINITION =
            new ParallelDefinition<>(SearchFamily.MCS, new McsSearch(), ParallelMcs::new);

    static final List<String> PHASES = Pseudocode.KERNELS.subList(0, 3);

    /** Takes ownership of the recording, which is closed when this search is closed. */
    public ParallelMcs(Graph graph, VertexPhrases words, Recording<McsMemory> recording) {
        super(graph, words, recording);
    }

    @Override
    public List<String> phases() {
        return PHASES;
    }

    /**
     * The next vertex is asked for before kernel2, although kernel3 picks it, because kernel2 reveals the largest
     * label.
     */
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
    public LaunchMemory launchMemory(int step) {
        return new LaunchMemory.OfMcs(recording.after(step - 1), recording.after(step));
    }
}
