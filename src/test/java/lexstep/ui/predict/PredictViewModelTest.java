package lexstep.ui.predict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.figure.ColourRole;
import lexstep.figure.PointerSubject;
import lexstep.figure.predict.OpenQuestion;
import lexstep.figure.predict.OpenQuestion.State;
import lexstep.graph.Ints;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Question;
import lexstep.trace.Question.Kind;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.quiz.Score.Tally;
import lexstep.trace.run.Algorithm;
import lexstep.ui.ViewModelTestBase;
import lexstep.ui.model.Playback.Move;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** In the first sample, SPLIT comes before step 2, EMPTY before step 3, and NEXT (b, c, d or g) before step 4. */
@Slow
class PredictViewModelTest extends ViewModelTestBase {
    private final Queue<Runnable> afterReading = new ArrayDeque<>();
    private PredictViewModel model;

    @BeforeEach
    void openTheFirstSample() {
        model = new PredictViewModel(models, afterReading::add);
        open(TestGraphs.firstSample(), Runs.CPU);
        model.on().set(true);
        settle();
    }

    @ParameterizedTest
    @EnumSource
    void oneButtonLeadsThroughEveryQuestionOnceAndEndsAtTheScore(Algorithm algorithm) {
        open(TestGraphs.firstSample(), Runs.CPU.withAlgorithm(algorithm));
        int last = shown().trace().outline().lastStep();
        List<String> asked = new ArrayList<>();
        for (int presses = 0; presses < 4 * last && !model.scoreShown().get(); presses++) {
            forward();
            if (model.currentQuestion().getValue().filter(OpenQuestion::isOpen).isPresent()) {
                assertThat(stepShown()).isEqualTo(currentQuestion().question().step() - 1);
                assertThat(drawn().narration().heading()).startsWith("Predict");
                asked.add(name(currentQuestion().question()));
                model.answer(currentQuestion().question().solution());
            }
        }

        Trace trace = shown().trace();
        assertThat(asked)
                .containsExactlyElementsOf(IntStream.rangeClosed(0, last)
                        .mapToObj(trace::questionsBefore)
                        .flatMap(List::stream)
                        .map(PredictViewModelTest::name)
                        .toList());
        assertThat(model.scoreShown().get()).isTrue();
        assertThat(total()).isEqualTo(new Tally("Total", asked.size(), asked.size()));
    }

    @Test
    void whoeverCouldWinATieIsRight() {
        for (int vertex = 1; vertex < 8; vertex++) {
            model.startAgain();
            askBefore(4);
            assertThat(model.pick(new PointerSubject.Vertex(vertex))).isTrue();
            forward();
            assertThat(currentQuestion().state())
                    .isEqualTo(shown().lesson().graph().adjacent(0, vertex) ? State.RIGHT : State.WRONG);
        }
    }

    @Test
    void aWrongPickIsRingedAndExplainedWithTheLabels() {
        askBefore(8);
        assertThat(model.pick(new PointerSubject.Vertex(0)))
                .as("a has been visited")
                .isFalse();
        model.pick(new PointerSubject.Vertex(5));
        model.pick(new PointerSubject.Vertex(4));
        model.pick(new PointerSubject.Vertex(5));
        assertThat(currentQuestion().rings()).isEqualTo(Map.of(new PointerSubject.Vertex(4), ColourRole.INK));

        forward();
        assertThat(drawn().narration().heading()).isEqualTo("The answer: c and d");
        assertThat(drawn().narration().text()).startsWith("✗ Not quite. e has the label ⟨6⟩, but c has ⟨7, 6⟩");
        assertThat(currentQuestion().rings())
                .isEqualTo(Map.of(
                        new PointerSubject.Vertex(4),
                        ColourRole.DANGER,
                        new PointerSubject.Vertex(2),
                        ColourRole.SUCCESS,
                        new PointerSubject.Vertex(3),
                        ColourRole.SUCCESS));
    }

    @Test
    void aVertexStandsForItsSet() {
        askBefore(6);
        model.pick(new PointerSubject.Vertex(7));
        model.pick(new PointerSubject.Vertex(6));
        assertThat(currentQuestion().spell(currentQuestion().picked())).isEqualTo("S1 and S2");
        forward();
        assertThat(currentQuestion().state()).isEqualTo(State.RIGHT);
    }

    @Test
    void neitherAHeldKeyNorPlayNorAJumpGivesTheAnswerAway() {
        askBefore(2);
        for (Move move : List.of(Move.HELD, Move.PLAY, Move.JUMP)) {
            move(20, move);
            assertThat(stepShown()).isEqualTo(1);
            assertThat(currentQuestion().isOpen()).isTrue();
        }
        assertThat(model.heldBack().getValue()).hasValue(20);
        model.skipAhead();
        settle();
        assertThat(stepShown()).isEqualTo(20);
        assertThat(model.currentQuestion().getValue()).isEmpty();
    }

    @Test
    void aSkippedQuestionCountsNeitherWayAndIsOnlyAskedAgainAfterAFreshStart() {
        askBefore(2);
        forward();
        assertThat(currentQuestion().state()).isEqualTo(State.SKIPPED);
        assertThat(total().asked()).isZero();

        move(0, Move.JUMP);
        assertThat(model.isRevisiting()).isTrue();
        move(42, Move.JUMP);
        assertThat(currentQuestion().question().kind()).isEqualTo(Kind.EMPTY);

        model.startAgain();
        settle();
        move(42, Move.JUMP);
        assertThat(currentQuestion().question().kind()).isEqualTo(Kind.SPLIT);
    }

    @Test
    void aStepBackUncoversTheStepUnderTheQuestion() {
        askBefore(2);
        move(0, Move.STEP);
        assertThat(drawn().narration()).isEqualTo(shown().step().narration());
        assertThat(stepShown()).isEqualTo(1);
        forward();
        assertThat(currentQuestion().isOpen()).isTrue();
    }

    @Test
    void playGoesOnAfterARightAnswerButWaitsAfterAWrongOne() {
        models.playback().speed().set(16);
        models.playback().play();
        until(() -> model.currentQuestion().getValue().isPresent());
        assertThat(models.playback().playing().getValue()).isFalse();
        model.answer(currentQuestion().question().solution());
        afterReading.remove().run();

        until(() -> model.currentQuestion().getValue().isPresent());
        assertThat(currentQuestion().question().kind()).isEqualTo(Kind.EMPTY);
        model.answer(currentQuestion().question().choices());
        assertThat(currentQuestion().state()).isEqualTo(State.WRONG);
        assertThat(afterReading).isEmpty();
    }

    @Test
    void theScoreOutlivesAChosenTieButNotAnotherGraph() {
        askBefore(4);
        model.answer(Ints.of(3));
        forward();
        Ties ties = Runs.CPU.ties().withWinners(shown().trace().winners().choosing(2, 3));
        models.document().rerun(shown().lesson().withOptions(Runs.CPU.withTies(ties)), 4);
        settle();
        assertThat(drawn().narration().text()).contains("d wins");
        assertThat(total().right()).isEqualTo(1);

        forward();
        forward();
        assertThat(drawn().narration().text()).startsWith("d is visited.");
        open(TestGraphs.letters("ab"), Runs.CPU);
        assertThat(total().asked()).isZero();
        assertThat(model.currentQuestion().getValue()).isEmpty();
    }

    @Test
    void switchedOffItHidesNothingAndStopsNothing() {
        askBefore(2);
        assertThat(models.playback().spoilersHidden().get()).isTrue();
        model.on().set(false);
        assertThat(models.playback().spoilersHidden().get()).isFalse();
        models.playback().jumpTo(shown().trace().outline().prepareStep());
        settle();
        assertThat(drawn().phase()).isEqualTo("prepare");
        assertThat(drawn()).isSameAs(shown().step());
    }

    private void askBefore(int step) {
        models.stepLoader().show(step - 1, false);
        settle();
        forward();
    }

    private void forward() {
        move(Math.min(stepShown() + 1, shown().trace().outline().lastStep()), Move.STEP);
    }

    /** Does what the transport does, but for telling a held key by the clock. */
    private void move(int target, Move move) {
        models.stepLoader().show(model.allow(target, move), false);
        settle();
    }

    private OpenQuestion currentQuestion() {
        return model.currentQuestion().getValue().orElseThrow();
    }

    private Step drawn() {
        return model.stepFilter().getValue().apply(shown().step());
    }

    private Tally total() {
        return model.score().getValue().total();
    }

    private static String name(Question question) {
        return question.kind() + " before " + question.step();
    }
}
