package lexstep.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lexstep.graph.Graph;
import lexstep.testing.TestGraphs;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import lexstep.ui.ViewModelTestBase;
import lexstep.ui.model.Notices.Topic;
import org.junit.jupiter.api.Test;

class NoticesTest extends ViewModelTestBase {
    @Test
    void eachNoticeGoesWithWhatItIsAbout() {
        Graph graph = TestGraphs.letters("ab bc");
        open(graph, RunOptions.DEFAULT.withAlgorithm(Algorithm.BFS));
        models.notices().showLasting(Topic.STEP, "step");
        models.notices().showLasting(Topic.ACTION, "action");
        models.notices().error("run");

        models.playback().jumpTo(1);
        assertThat(texts()).containsExactly("action", "run");

        models.notices().showLasting("lesson");
        models.document().amend(models.document().lesson().withNotes(Map.of(1, "")));
        assertThat(texts()).containsExactly("run", "lesson");

        Notices.Notice recovery = models.notices().showLasting(Topic.SESSION, "session");
        models.document().rerun(models.document().lesson(), 0);
        assertThat(texts()).containsExactly("lesson", "session");

        open(graph, RunOptions.DEFAULT.withAlgorithm(Algorithm.BFS));
        assertThat(texts()).containsExactly("session");
        models.notices().dismiss(recovery);
    }

    @Test
    void aCrowdOfNoticesDoesNotPushOutTheOfferOfLostWork() {
        models.notices().showLasting(Topic.SESSION, "lost work");
        List.of("one", "two", "three").forEach(models.notices()::error);

        assertThat(texts()).containsExactly("lost work", "two", "three");
        models.notices().end(Topic.SESSION);
    }

    private List<String> texts() {
        return models.notices().shown().stream().map(Notices.Notice::text).toList();
    }
}
