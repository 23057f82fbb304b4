package lexstep.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.figure.editor.SelectablePart;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.testing.TestGraphs;
import lexstep.trace.run.GivenOrder;
import lexstep.trace.run.RunOptions;
import lexstep.ui.ViewModelTestBase;
import lexstep.ui.model.Notices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The teacher has chosen a, d, c, b on a star with two tails, and has come to the end of iteration 3. */
class ReturnAfterEditTest extends ViewModelTestBase {
    private static final int STEP = 12;

    private EditorViewModel editor;

    @BeforeEach
    void openTheEditorInMidRun() {
        Graph graph = TestGraphs.letters("ab ac ad be cf ef");
        Ties ties = new GivenOrder(graph, Ints.of(0, 3, 2, 1)).settle(Ties.LOWEST);
        open(graph, RunOptions.DEFAULT.withDevice(DeviceChoice.CPU).withTies(ties));
        models.playback().jumpTo(STEP);
        settle();
        editor = new EditorViewModel(models);
    }

    @Test
    void anEdgeThatTheSearchHasNotSeenYetLeavesTheStepAndTheTies() {
        deleteAndLeave(SelectablePart.Edge.between(4, 5));

        assertThat(stepShown()).isEqualTo(STEP);
        assertThat(order()).startsWith("a", "d", "c", "b");
        assertThat(said()).contains("back at step 12", "ties are kept");
    }

    @Test
    void anEdgeThatWasUsedLeadsToTheVisitOfItsFirstEnd() {
        deleteAndLeave(SelectablePart.Edge.between(2, 5));

        assertThat(shown().step().current()).isEqualTo(2);
        assertThat(said()).contains("Step 9 is the first that the edit changes. You were at step 12.");
    }

    @Test
    void aWinnerWhoseTieIsGoneIsNamed() {
        deleteAndLeave(SelectablePart.Edge.between(0, 3));

        assertThat(stepShown()).isEqualTo(1);
        assertThat(said()).contains("d can no longer win in iteration 2");
    }

    @Test
    void laterWinnersMoveUpWhenAVertexIsDeleted() {
        deleteAndLeave(new SelectablePart.Vertex(3));

        assertThat(order()).startsWith("a", "c", "b");
        assertThat(said()).contains("ties are kept");
    }

    @Test
    void aVertexThatIsNotReachedYetChangesNoStep() {
        editor.addVertex(Optional.empty(), OptionalInt.of(4));
        leave();

        assertThat(stepShown()).isEqualTo(STEP);
        assertThat(said()).contains("back at step 12");
    }

    @Test
    void anEditThatIsUndoneReturnsWithoutAWord() {
        editor.join(1, 2);
        settle();
        models.document().undo();
        leave();

        assertThat(stepShown()).isEqualTo(STEP);
        assertThat(said()).isEmpty();
    }

    private void deleteAndLeave(SelectablePart part) {
        editor.select(Optional.of(part));
        editor.deleteSelected();
        leave();
    }

    private void leave() {
        editor.close();
        settle();
    }

    private List<String> order() {
        return shown().lesson()
                .graph()
                .names(shown().trace()
                        .step(shown().trace().outline().prepareStep())
                        .order());
    }

    private String said() {
        String text =
                models.notices().shown().stream().map(Notices.Notice::text).collect(Collectors.joining());
        models.notices().end(Notices.Topic.STEP);
        return text;
    }
}
