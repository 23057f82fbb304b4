package lexstep.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lexstep.io.Shown;
import org.junit.jupiter.api.Test;

class GraphBuilderTest {
    @Test
    void buildingInTasksGivesTheSameGraphWhateverOrderTheyRunIn() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int n = 1 + random.nextInt(60);
            int[] ends =
                    random.ints(2L * random.nextInt(1 + n * (round % 20)), 0, n).toArray();
            Graph alone = GraphBuilder.numbered(n)
                    .adoptEdges(ends.clone(), ends.length / 2)
                    .build();
            Graph shared = GraphBuilder.numbered(n)
                    .adoptEdges(ends, ends.length / 2)
                    .build(tasks -> {
                        for (int task = tasks.size() - 1; task >= 0; task--) {
                            tasks.get(task).run();
                        }
                    });
            assertThat(Shown.neighbours(shared)).as("round %d", round).isEqualTo(Shown.neighbours(alone));
            assertThat(shared.edgeCount()).isEqualTo(alone.edgeCount());
        }
    }
}
