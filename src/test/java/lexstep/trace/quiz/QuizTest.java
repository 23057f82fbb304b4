package lexstep.trace.quiz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Diagram;
import lexstep.trace.Feedback;
import lexstep.trace.Question;
import lexstep.trace.Question.Kind;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.WhatIf;
import lexstep.trace.quiz.Score.Tally;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class QuizTest {
    private static List<Question> questions(Trace trace) {
        return IntStream.range(0, trace.outline().size())
                .mapToObj(trace::questionsBefore)
                .flatMap(List::stream)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        PARALLEL_LEXBFS | NEXT SPLIT EMPTY PARENT PASSES
        SETS            | NEXT SPLIT EMPTY PARENT PASSES
        LABELS          | NEXT SPLIT PARENT PASSES
        PARTITION       | NEXT SPLIT PARENT PASSES
        MCS             | NEXT SPLIT PARENT PASSES
        PARALLEL_MCS    | NEXT SPLIT PARENT PASSES
        BFS             | NEXT ENQUEUE PARENT PASSES
        """)
    void asksWhatMakesSenseForTheAlgorithm(Algorithm algorithm, String kinds) {
        try (Trace trace = Runs.open(TestGraphs.firstSample(), algorithm)) {
            assertThat(questions(trace))
                    .extracting(question -> question.kind().name())
                    .containsOnly(kinds.split(" "));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSolutionIsWhatTheRunThenDoesAndNothingElseIsAccepted(Algorithm algorithm) {
        Runs.awkward().forEach(graph -> {
            try (Trace trace = Runs.open(graph, algorithm)) {
                for (Question question : questions(trace)) {
                    Runs.assertReadable(question.backdrop().narration());
                    assertEquals(
                            outcome(trace, question),
                            question.solution(),
                            question.kind().name());
                    assertJudged(question, question.solution().reversed(), true);
                    assertJudged(question, Ints.EMPTY, question.solution().isEmpty());
                    question.choices().stream().limit(6).forEach(choice -> {
                        boolean enough = question.kind() == Kind.NEXT
                                || question.solution().size() == 1;
                        assertJudged(
                                question,
                                Ints.of(choice),
                                enough && question.solution().contains(choice));
                    });
                }
            }
        });
    }

    private static void assertJudged(Question question, Ints answer, boolean right) {
        Feedback feedback = question.judge(answer);
        assertEquals(right, feedback.right(), feedback.explanation());
        Runs.assertReadable(feedback.explanation(), 220);
    }

    /** Reads the answer from the steps that follow the question. */
    private static Ints outcome(Trace trace, Question question) {
        Step coming = trace.step(question.step());
        return switch (question.kind()) {
            case FILL, NEW_CLIQUE, TAKEN, COVERED, SOURCE, RIGHT_PART, FORCED ->
                throw new AssertionError("no follow-up was asked for");
            case NEXT -> {
                Diagram.Sets pick = (Diagram.Sets) coming.diagram();
                Step picking = pick.contenders().isEmpty() ? trace.step(question.step() + 1) : coming;
                yield Ints.from(
                        ((Diagram.Sets) picking.diagram()).contenders().stream().sorted());
            }
            case ENQUEUE -> {
                List<VertexGroup> after = Runs.groups(coming);
                Ints queue = after.get(after.size() - 1).members();
                yield Ints.from(Runs.groups(question.backdrop()).get(0).members().stream()
                        .filter(queue::contains)
                        .sorted());
            }
            case SPLIT -> {
                List<VertexGroup> after = Runs.groups(trace.step(trace.outline().endOfIteration(coming.iteration())));
                yield Ints.from(Runs.groups(question.backdrop()).stream()
                        .filter(old -> after.stream()
                                        .filter(group -> holdsAny(group, old, question.subject()))
                                        .count()
                                > 1)
                        .mapToInt(VertexGroup::id)
                        .sorted());
            }
            case EMPTY ->
                Ints.from(Runs.groups(coming).stream()
                        .filter(group -> group.status() == VertexGroup.Status.EMPTY)
                        .mapToInt(VertexGroup::id)
                        .sorted());
            case PARENT ->
                Ints.from(IntStream.of(((Diagram.Tested) coming.diagram()).parent())
                        .filter(p -> p != Graph.NONE));
            case PASSES ->
                ((Diagram.Tested) coming.diagram()).failed().contains(question.subject()) ? Question.NO : Question.YES;
        };
    }

    private static boolean holdsAny(VertexGroup group, VertexGroup old, int except) {
        return old.members().stream()
                .anyMatch(x -> x != except && group.members().contains(x));
    }

    @Test
    void aWrongAnswerIsExplainedWithTheLabels() {
        try (Trace trace = Runs.open(TestGraphs.firstSample(), Algorithm.PARALLEL_LEXBFS)) {

            Question next = trace.questionsBefore(8).get(0);
            assertThat(next.judge(Ints.of(3)).right())
                    .as("d ties with c, who goes on to win")
                    .isTrue();
            assertThat(next.judge(Ints.of(2, 4)))
                    .isEqualTo(
                            new Feedback(
                                    false,
                                    "e has the label ⟨6⟩, but c has ⟨7, 6⟩, and where they first differ, 7 beats 6. Only c and d can be next."));
            assertThat(next.judge(Ints.of(6)).explanation()).contains("which starts the same and goes on");
            assertThat(trace.questionsBefore(6).get(0).judge(Ints.of(0)).explanation())
                    .isEqualTo("S2 splits: it holds c and d, neighbours of b, but also g.");
        }
    }

    @Test
    void nothingOnScreenGivesAParentAway() {
        try (Trace trace = Runs.open(TestGraphs.firstSample(), Algorithm.PARALLEL_LEXBFS)) {
            for (Question question : questions(trace)) {
                if (question.kind() == Kind.PARENT) {
                    assertTrue(showsParent(trace.step(question.step() - 1), question.subject()));
                    assertFalse(showsParent(question.backdrop(), question.subject()));
                    IntStream.range(trace.outline().prepareStep(), question.step())
                            .forEach(seen -> assertFalse(
                                    showsParent(trace.withoutSpoilers(trace.step(seen)), question.subject())));
                } else if (question.kind() == Kind.PASSES) {
                    assertThat(question.backdrop().diagram()).isInstanceOf(Diagram.Prepared.class);
                    assertThat(question.backdrop().code().lines()).noneMatch(line -> line.lit());
                }
            }
        }
    }

    private static boolean showsParent(Step step, int v) {
        return (step.diagram() instanceof Diagram.Prepared prepared
                        && prepared.parents().get(v) != Graph.NONE)
                || step.table().rows().stream()
                        .anyMatch(row -> row.name().equals("p[x]")
                                && !row.cells().apply(v).text().isEmpty());
    }

    @ParameterizedTest
    @EnumSource
    void aWhatIfIsOnlyAskedAboutWhileItIsTrue(WhatIf fault) {
        try (Trace trace = Runs.open(TestGraphs.letters("ab bc cd de df dg"), fault)) {
            assertThat(questions(trace))
                    .isNotEmpty()
                    .allMatch(question -> trace.step(question.step()).phase().startsWith("kernel"));
        }
    }

    @Test
    void theScoreCountsFirstAnswersByKind() {
        try (Trace trace = Runs.open(TestGraphs.firstSample(), Algorithm.PARALLEL_LEXBFS)) {

            Question split = trace.questionsBefore(2).get(0);
            Question next = trace.questionsBefore(4).get(0);
            Score score = Score.EMPTY.with(split, split.judge(Ints.EMPTY)).with(split, split.judge(split.solution()));

            score = score.with(next, next.judge(next.solution()));
            assertThat(score.byKind())
                    .containsExactly(new Tally("Next vertex", 1, 1), new Tally("Sets that split", 0, 1));
            assertThat(score.total()).isEqualTo(new Tally("Total", 1, 2));
            assertThat(score.upTo(3).byKind()).containsExactly(new Tally("Sets that split", 0, 1));
        }
    }
}
