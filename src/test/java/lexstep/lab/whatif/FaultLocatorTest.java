package lexstep.lab.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.lab.KernelEdits;
import lexstep.lab.compiler.KernelProgram;
import lexstep.trace.Notation;
import lexstep.trace.VertexPhrases;
import org.junit.jupiter.api.Test;

class FaultLocatorTest {
    @Test
    void aCounterThatWrapsRoundIsNotCalledARace() {
        // Vertex 0 has exactly 256 neighbours, and vertex 1 stays behind in the first set.
        GraphBuilder builder = GraphBuilder.numbered(258);
        for (int leaf = 2; leaf < 258; leaf++) {
            builder.edge(0, leaf);
        }
        Graph star = builder.build();
        String source = KernelEdits.replaced("kernel3", "counter[label[x]] = 1;", "counter[label[x]]++;");
        EditedRun run =
                new EditedRun(KernelProgram.edited(source), star, Ties.LOWEST, new VertexPhrases(star, Notation.PAPER));
        assertThat(run.diagnosis().orElseThrow().message()).contains("wrote 0 to counter[S2]", "256 wraps round to 0");
    }
}
