package lexstep.ui.edit;

import static lexstep.testing.TestGraphs.letters;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Verdict;
import lexstep.algorithm.Winners;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.editor.GraphEdits;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.testing.FigureChecks;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.RunOutline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class DrawingTest extends EditorTestBase {
    @Test
    void randomGesturesMoveNothingElseAndKeepVerdictTextAndHistoryRight() {
        edit(GraphEdits.empty());
        Random random = new Random(1);
        List<Graph> history = new ArrayList<>(List.of(graph()));
        Set<Boolean> verdicts = new HashSet<>();
        for (int gesture = 0; gesture < 250; gesture++) {
            Map<String, Rect> before = new HashMap<>(discs());
            gesture(random).ifPresent(before::remove);
            before.keySet().retainAll(names());
            assertThat(discs()).containsAllEntriesOf(before);
            assertDiscsAreApartAndInView();

            Verdict verdict = editor.state().getValue().verdict().verdict().orElseThrow();
            assertThat(verdict instanceof Verdict.Chordal).isEqualTo(TestGraphs.chordalByJGraphT(graph()));
            verdicts.add(verdict instanceof Verdict.Chordal);
            assertThat(list.text()
                            .getValue()
                            .lines()
                            .filter(line -> line.matches("\\w+ \\w+"))
                            .map(line -> line.replace(' ', '-')))
                    .containsExactlyElementsOf(edges());
            if (!graph().equals(history.get(history.size() - 1))) {
                history.add(graph());
            }
        }
        assertThat(verdicts).hasSize(2);
        for (int index = history.size() - 2; index >= 0; index--) {
            models.document().undo();
            assertThat(editor.graph()).isSameAs(history.get(index));
        }
        history.forEach(any -> models.document().redo());
        assertThat(editor.graph()).isSameAs(history.get(history.size() - 1));
    }

    /** Does something with the mouse, and returns the vertex that it moved, if any. */
    private Optional<String> gesture(Random random) {
        Point anywhere = new Point(random.nextInt(WIDTH), random.nextInt(HEIGHT));
        int choice = names().size() < 4 ? 0 : random.nextInt(10);
        if (choice == 0) {
            click(anywhere);
            return Optional.empty();
        }
        String one = names().get(random.nextInt(names().size()));
        Point other = at(names().get(random.nextInt(names().size())));
        switch (choice) {
            case 1 -> drag(at(one), anywhere, false);
            case 2 -> drag(at(one), anywhere, true);
            case 3 -> drag(at(one), other.plus(3, 4), true);
            case 4 -> {
                click(at(one));
                editor.deleteSelected();
            }
            default -> drag(at(one), other, false);
        }
        return Optional.of(one).filter(any -> choice == 2 || choice == 3);
    }

    @Test
    void aVertexAppearsUnderThePointerAndRenamingMovesNothing() {
        edit(GraphEdits.empty());
        click(new Point(100, 120));
        drag(at("a"), new Point(600, 400), false);
        assertThat(at("a").distanceTo(new Point(100, 120))).isLessThan(0.01);
        assertThat(at("b").distanceTo(new Point(600, 400))).isLessThan(0.01);

        Point before = at("b");
        assertThat(editor.rename(1, "a")).contains("Another vertex is called “a” already.");
        assertThat(editor.rename(1, " ")).contains("A vertex needs a name.");
        assertThat(editor.rename(1, " Jean Valjean ")).isEmpty();
        assertThat(at("Jean Valjean")).isEqualTo(before);
        assertThat(edges()).containsExactly("a-Jean Valjean");
    }

    @Test
    void theLineIsInLexBfsOrderFromTheStartAndItsArcsCanBeEdited() {
        edit(letters("ab bc cd de ea"));
        Lesson lesson = models.document().lesson();
        models.document()
                .rerun(lesson.withOptions(lesson.options().withTies(Ties.LOWEST.withStart(OptionalInt.of(3)))), 0);
        editor.arrange(LayoutChoice.LINE);
        settle();
        Ints order = Ints.from(IntStream.range(0, 5)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> at(graph().name(v)).x()))
                .mapToInt(v -> v));
        assertThat(order.get(0)).isEqualTo(3);
        assertThat(TestGraphs.hasPropertyLb(graph(), order)).isTrue();

        Shape.Curve arc = (Shape.Curve) shape("edge/1/2");
        assertThat(shapes())
                .as("the hole's line lies on the arc")
                .anyMatch(shape -> shape.key().startsWith("cycle/")
                        && ((Shape.Curve) shape).at(0.5).distanceTo(arc.at(0.5)) < 0.01);
        click(arc.at(0.5));
        editor.deleteSelected();
        assertThat(edges()).containsExactly("a-b", "a-e", "c-d", "d-e");

        click(at("d").towards(at("c"), 0.5).plus(0, 20));
        assertThat(at("f").y()).isEqualTo(at("a").y());
    }

    @ParameterizedTest
    @EnumSource(LayoutChoice.class)
    void aLayoutIsFittedAndSoIsItsUndoing(LayoutChoice layout) {
        Graph graph = TestGraphs.firstSample();
        edit(graph.withPositions(IntStream.range(0, 8)
                .mapToObj(v -> new Point(5000 + 300 * (v % 3), 100 * v))
                .toList()));
        Map<String, Rect> before = discs();
        editor.arrange(layout);
        settle();
        assertThat(discs()).isNotEqualTo(before);
        assertDiscsAreApartAndInView();
        assertThat(FigureChecks.faults(shapes(), WIDTH, HEIGHT)).isEmpty();
        models.document().undo();
        assertThat(discs()).isEqualTo(before);
    }

    @Test
    void theNudgesOfOneVertexAreUndoneAsOne() {
        edit(letters("ab bc ca"));
        Graph start = graph();
        editor.selectVertex(1);
        canvas.nudge(0, 1);
        canvas.nudge(1, 0);
        Graph first = graph();
        editor.selectVertex(1);
        canvas.nudge(-1, 0);
        assertThat(GraphEdits.positions(graph())).isNotEqualTo(GraphEdits.positions(first));
        models.document().undo();
        assertThat(graph()).isSameAs(first);
        models.document().undo();
        assertThat(graph()).isSameAs(start);
    }

    @Test
    void theStartTheWinnersAndTheNotesFollowTheGraph() {
        edit(letters("ab bc cd"));
        RunOutline old = shown().trace().outline();
        Ties ties = Ties.LOWEST.withStart(OptionalInt.of(2)).withWinners(Winners.NONE.choosing(2, 3));
        Map<Integer, String> notes =
                Map.of(2, "early", 13, "late", 15, "later", old.prepareStep(), "prepare", old.verdictStep(), "verdict");
        models.document().rerun(new Lesson(graph(), shown().lesson().options().withTies(ties), notes), 5);
        editor.rename(2, "x");
        settle();
        assertThat(shown().lesson().options().ties()).isEqualTo(ties);
        assertThat(stepShown()).isEqualTo(5);

        click(at("a"));
        editor.deleteSelected();
        settle();
        RunOutline now = shown().trace().outline();
        assertThat(shown().lesson().options().ties())
                .isEqualTo(Ties.LOWEST
                        .withStart(graph().vertexNamed("x"))
                        .withWinners(Winners.NONE.choosing(
                                2, graph().vertexNamed("d").orElseThrow())));
        assertThat(shown().lesson().notes())
                .isEqualTo(Map.of(
                        2,
                        "early",
                        now.endOfIteration(3),
                        "late\nlater",
                        now.prepareStep(),
                        "prepare",
                        now.verdictStep(),
                        "verdict"));

        click(at("x"));
        editor.deleteSelected();
        assertThat(models.document().lesson().options().ties().start()).isEmpty();
        assertThat(models.notices().shown())
                .singleElement()
                .matches(notice -> notice.text().contains("Your notes"));
        models.notices().shown().clear();
    }

    @Test
    void predictHidesTheVerdictAndItsProof() {
        edit(letters("ab bc cd da"));
        assertThat(shapes()).anyMatch(shape -> shape.key().startsWith("cycle/"));
        models.playback().spoilersHidden().set(true);
        List<Shape> withHole = shapes();
        editor.join(0, 2);
        assertThat(shapes())
                .filteredOn(shape -> !withHole.contains(shape))
                .extracting(Shape::key)
                .containsExactly("drawing/title", "edge/0/2");
        assertThat(((Shape.Text) shape("verdict")).text()).isEqualTo("Is it chordal?");
    }

    @ParameterizedTest
    @CsvSource({"a c, d", "A B, C", "0 7, 8", "Cosette Marius, a", "z 1 y, 2"})
    void aNewNameGoesOnFromTheOthers(String others, String next) {
        GraphBuilder builder = new GraphBuilder();
        Stream.of(others.split(" ")).forEach(builder::vertex);
        Graph graph = GraphEdits.withVertex(Layouts.placed(builder.build()), new Point(9, 9));
        assertThat(graph.name(graph.vertexCount() - 1)).isEqualTo(next);
    }
}
