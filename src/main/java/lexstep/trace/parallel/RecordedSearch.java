package lexstep.trace.parallel;

import java.util.Optional;
import lexstep.algorithm.Winners;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.trace.SearchSteps;
import lexstep.trace.VertexPhrases;

/** A search whose steps are the launches of a recording. */
abstract class RecordedSearch<M> implements SearchSteps {
    final Graph graph;
    final VertexPhrases words;
    final Recording<M> recording;

    RecordedSearch(Graph graph, VertexPhrases words, Recording<M> recording) {
        this.graph = graph;
        this.words = words;
        this.recording = recording;
    }

    @Override
    public Winners winners() {
        return recording.winners();
    }

    @Override
    public Optional<Recording<?>> recording() {
        return Optional.of(recording);
    }
}
