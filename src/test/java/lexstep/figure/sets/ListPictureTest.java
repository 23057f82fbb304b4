package lexstep.figure.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.layout.Layouts;
import lexstep.runs.Traces;
import lexstep.testing.FigureChecks;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Diagram;
import lexstep.trace.Notation;
import lexstep.trace.Question;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the room must be able to read off the list and the memory, checked on the figures against the graph itself. */
@Slow
class ListPictureTest {
    private static final Graph NUMBERED = TestGraphs.letters("12 13 23 24 25 35 46 56 57 67");
    private static final SlideOptions DEVICE = SlideOptions.DEFAULT.withPanels(EnumSet.of(Panel.MEMORY, Panel.LIST));
    private static final SlideOptions ALGORITHM =
            SlideOptions.DEFAULT.withPanels(EnumSet.of(Panel.GRAPH, Panel.LIST, Panel.NARRATION));
    private static final int SECOND_KERNEL1 = 5;
    private static final int SECOND_KERNEL2 = 6;
    private static final int SECOND_KERNEL3 = 7;

    @Test
    void setsAreNumberedAsTheyAreMadeAndLabelsStandInBrackets() {
        Picture split = picture(Notation.PAPER, SECOND_KERNEL3);
        assertThat(split.words("set\\d+/name")).containsExactly("S1", "S3", "S2", "S4");
        assertThat(split.words("set\\d+/rank")).containsExactly("⟨ ⟩", "⟨5⟩", "⟨6⟩", "⟨6, 5⟩");
        assertThat(split.words("memory/row.")).contains("Adj[2][x]", "label[x]", "next_label[2][x]");
        assertThat(split.words("memory/cell1/.*/text")).containsExactly("S4", "S3", "S3", "S1", "S1");
    }

    @Test
    void aSetShowsItsCellOnlyWhereKernel2MakesIt() {
        assertThat(picture(Notation.PAPER, SECOND_KERNEL2).words("set\\d+/cell"))
                .containsExactly("cell [2][4]", "cell [2][3]");
        assertThat(picture(Notation.PAPER, SECOND_KERNEL3).words("set\\d+/cell"))
                .isEmpty();
    }

    @Test
    void theTextbookDrawsTheNextSetFirstAndAppendsTheVertexsNumber() {
        assertThat(picture(Notation.TEXTBOOK, SECOND_KERNEL3).words("set\\d+/rank"))
                .containsExactly("⟨7, 6⟩", "⟨7⟩", "⟨6⟩", "⟨ ⟩");
    }

    @ParameterizedTest
    @EnumSource
    void neighboursAreRingedAndTheLastToBeCounted(Notation notation) {
        eachCrowdedStep(notation, (step, picture) -> {
            Diagram.Sets sets = step.diagram().asSets().orElseThrow();
            if (!step.phase().equals("kernel4")) {
                for (VertexGroup group : sets.groups()) {
                    List<Integer> shown = group.members().stream()
                            .filter(picture::hasChip)
                            .boxed()
                            .toList();
                    IntPredicate neighbour = v -> picture.graph().adjacent(step.current(), v);
                    assertThat(shown).allMatch(v -> picture.isRinged(v) == neighbour.test(v));
                    boolean hidesNeighbour =
                            group.members().stream().filter(neighbour).anyMatch(v -> !shown.contains(v));
                    assertThat(shown).allMatch(v -> neighbour.test(v) || !hidesNeighbour);
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void theMarkerPointsAtTheSetOfTheNextVertexAndNothingOverlaps(Notation notation) {
        eachCrowdedStep(notation, (step, picture) -> {
            assertThat(FigureChecks.faults(picture.shapes(), Picture.WIDTH, Picture.HEIGHT))
                    .as("step %d", step.number())
                    .isEmpty();
            Diagram.Sets sets = step.diagram().asSets().orElseThrow();
            sets.groups().stream()
                    .filter(group -> group.members().contains(sets.chosen()))
                    .forEach(next -> {
                        Rect box = picture.box("set" + next.id() + "/box")
                                .orElseThrow()
                                .area();
                        assertThat(picture.hasChip(sets.chosen())).isTrue();
                        assertThat(box.inset(-24).contains(picture.markerTip())).isTrue();
                    });
        });
    }

    @Test
    void anEmptySetIsBlankFromTheVisitThatEmptiesIt() {
        eachCrowdedStep(Notation.PAPER, (step, picture) -> {
            for (VertexGroup group : step.diagram().groups()) {
                boolean empty = group.members().isEmpty() && group.status() != VertexGroup.Status.NEW;
                picture.box("set" + group.id() + "/box")
                        .ifPresent(box -> assertThat(box.stroke().dashed()).isEqualTo(empty));
            }
        });
    }

    @Test
    void aMemoryThatIsTooWideStartsWithCurrentAndItsNeighbours() {
        eachCrowdedStep(Notation.PAPER, (step, picture) -> {
            List<String> heads = picture.words("memory/head/chip/\\d+/text");
            Graph graph = picture.graph();
            if (!heads.isEmpty() && step.phase().equals("kernel2")) {
                IntStream neighbours = graph.neighbours(step.current()).stream()
                        .filter(v -> !step.order().contains(v));
                Ints wanted = Ints.from(IntStream.concat(IntStream.of(step.current()), neighbours)
                        .limit(heads.size()));
                assertThat(heads)
                        .hasSizeLessThan(graph.vertexCount())
                        .startsWith(graph.names(wanted).toArray(String[]::new));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void predictHoldsBackWhateverWouldAnswerItsQuestion(Algorithm algorithm) {
        Graph graph = Layouts.placed(NUMBERED);
        try (Trace trace = Runs.open(graph, algorithm)) {
            List<Question> questions = IntStream.range(0, trace.outline().prepareStep())
                    .mapToObj(trace::questionsBefore)
                    .flatMap(List::stream)
                    .toList();
            assertThat(questions).isNotEmpty();
            for (Question question : questions) {
                for (Step step : List.of(question.backdrop(), trace.withoutSpoilers(trace.step(question.step() - 1)))) {
                    Picture picture = new Picture(graph, DEVICE, step);
                    assertThat(picture.words(".*/next")).isEmpty();
                    if (question.kind() != Question.Kind.NEXT) {
                        assertThat(IntStream.range(0, graph.vertexCount()).filter(picture::hasChip))
                                .noneMatch(picture::isRinged);
                        assertThat(picture.words("set\\d+/badge/text")).doesNotContain("empty");
                    }
                }
            }
        }
        assertThat(picture(Notation.PAPER, SECOND_KERNEL1 + 2).words(".*/next")).isNotEmpty();
    }

    private static Picture picture(Notation notation, int step) {
        Graph graph = Layouts.placed(NUMBERED);
        try (Trace trace = Traces.open(graph, Runs.CPU.withNotation(notation))) {
            return new Picture(graph, DEVICE, trace.step(step));
        }
    }

    /** Runs a check on the search of a graph that has more sets and members than fit, across and down the panel. */
    private static void eachCrowdedStep(Notation notation, BiConsumer<Step, Picture> check) {
        Graph graph = Layouts.placed(TestGraphs.random(45, 0.12, 3));
        try (Trace trace = Traces.open(graph, Runs.CPU.withNotation(notation))) {
            for (SlideOptions slideOptions : List.of(DEVICE, ALGORITHM)) {
                Slide slide = new Slide(graph, Picture.WIDTH, Picture.HEIGHT, slideOptions);
                IntStream.range(1, trace.outline().endOfIteration(20))
                        .mapToObj(trace::step)
                        .forEach(step -> check.accept(
                                step, new Picture(graph, slide.still(step).shapes())));
            }
        }
    }

    private record Picture(Graph graph, List<Shape> shapes) {
        static final int WIDTH = 1024;
        static final int HEIGHT = 560;

        Picture(Graph graph, SlideOptions slideOptions, Step step) {
            this(
                    graph,
                    new Slide(graph, WIDTH, HEIGHT, slideOptions).still(step).shapes());
        }

        /** Returns the texts whose keys match, from left to right. */
        List<String> words(String keys) {
            return texts(keys)
                    .sorted(Comparator.comparingDouble(text -> text.origin().x()))
                    .map(Shape.Text::text)
                    .toList();
        }

        Optional<Shape.Box> box(String key) {
            return shapes.stream()
                    .filter(shape -> shape.key().equals(key))
                    .map(Shape.Box.class::cast)
                    .findFirst();
        }

        boolean hasChip(int v) {
            return box("chip/" + v).isPresent();
        }

        boolean isRinged(int v) {
            Shape.Box chip = box("chip/" + v).orElseThrow();
            assertThat(chip.radius())
                    .as("a vertex is round")
                    .isEqualTo(chip.area().height() / 2);
            return chip.stroke().width() > 3 && chip.stroke().colour().equals(Theme.LIGHT.colour(ColourRole.ACCENT));
        }

        Point markerTip() {
            Shape.Text marker = texts(".*/next").findFirst().orElseThrow();
            return marker.area().centre();
        }

        private Stream<Shape.Text> texts(String keys) {
            return shapes.stream()
                    .filter(shape -> shape instanceof Shape.Text && shape.key().matches(keys))
                    .map(Shape.Text.class::cast);
        }
    }
}
