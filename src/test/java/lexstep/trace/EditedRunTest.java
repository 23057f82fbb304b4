package lexstep.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Theme;
import lexstep.graph.Graph;
import lexstep.lab.KernelEdits;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.lab.figure.lanes.LanesSlide;
import lexstep.lab.lanes.Lanes;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.lab.lanes.ThreadLanesTest;
import lexstep.lab.whatif.Diagnosis;
import lexstep.lab.whatif.LabReport;
import lexstep.layout.Layouts;
import lexstep.runs.Traces;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;

@Slow
class EditedRunTest {
    private static Trace open(Graph graph, String source) {
        return Traces.open(graph, RunOptions.DEFAULT.withKernels(Optional.of(source)));
    }

    @Test
    void theShippedSourceGoesThroughTheDevicesSets() {
        Graph graph = TestGraphs.firstSample();
        try (Trace edited = open(graph, KernelEdits.shipped(KernelProgram.KERNELS));
                Trace truth = Runs.open(graph, Algorithm.PARALLEL_LEXBFS)) {
            assertThat(Runs.steps(edited).stream().map(EditedRunTest::summary))
                    .containsExactlyElementsOf(Runs.steps(truth).stream()
                            .map(EditedRunTest::summary)
                            .toList());
            assertThat(edited.caveat()).isPresent();
        }
    }

    private static List<Object> summary(Step step) {
        return List.of(
                step.phase(),
                step.order(),
                step.diagram().groups().stream()
                        .filter(group -> group.status() != VertexGroup.Status.REMOVED)
                        .map(group -> List.of(group.id(), group.name(), group.members()))
                        .toList());
    }

    @Test
    void aRaceIsToldByItsTwoAccesses() {
        String source = KernelEdits.fused(2);
        Diagnosis fault = LabReport.of(source).diagnosis().orElseThrow();
        assertThat(fault.threads().keySet().stream()
                        .map(line -> source.lines().toList().get(line - 1).strip()))
                .containsExactly(
                        "claimLink(&next_label[label[x]], old_next_label[x],", "label[x] = next_label[label[x]];");
        assertThat(fault.message())
                .contains("iteration 1, kernel2", "read next_label[S1]", "before", "No arrow leads to");
    }

    @Test
    void aMissingWriteIsToldByWhatTheShippedKernelLeaves() {
        assertThat(LabReport.of(ShippedExercises.get("mend-kernel4").start())
                        .diagnosis()
                        .orElseThrow()
                        .story())
                .contains("where LexStep's own leaves it at NULL", "stays linked");
    }

    @Test
    void theCellThatDoesTheHarmIsBlamedAndTheLanesGoOnToTheDamage() throws IOException {
        LabReport report =
                LabReport.of(Files.readString(Path.of("src/test/resources/lexstep/lab/kernels/only-movers-count.cu")));
        Diagnosis fault = report.diagnosis().orElseThrow();
        assertThat(fault.story())
                .contains("leaves counter[S2] at 0", "In kernel4, d reads that, and so writes NULL to next_label[S1].");
        assertThat(fault.scheduleInWords()).isEmpty();
        try (Trace trace = Traces.open(report.graph(), report.failingRun())) {
            assertThat(trace.outline().lastStep()).as("as in the first release").isEqualTo(7);
            assertThat(Lanes.of(trace, fault.step(), 0).accesses())
                    .anyMatch(access -> access.writes() && access.cell().equals("next_label[S1]"));
        }
    }

    @Test
    void aMissingBarrierIsBlamedOnTheReadThatItsTaskAsksAbout() {
        Diagnosis fault = LabReport.of(ShippedExercises.get("remove-a-barrier").start())
                .diagnosis()
                .orElseThrow();
        assertThat(fault.story()).startsWith("Thread c read counter[S2]");
        assertThat(fault.scheduleInWords()).isPresent();
    }

    @Test
    void kernelsWithoutAListAreBlamedForTheirChoiceAlone() {
        String anyone = """
                KERNEL kernel1(int N, int time, Ints winner, Bytes active, Ints order) {
                    if (THREAD == winner[time]) { order[time] = THREAD; active[THREAD] = 0; }
                }
                KERNEL kernel2() {}
                KERNEL kernel3() {}
                KERNEL kernel4(int N, int time, Ints winner, Bytes active) {
                    if (THREAD < N && active[THREAD]) winner[time + 1] = THREAD;
                }""";
        assertThat(LabReport.of(anyone).diagnosis().orElseThrow().story())
                .isEqualTo("Thread c wrote c to winner[1] on line 7. So c is chosen next, but b has a larger label.");
    }

    @Test
    void aParentThatIsNoVertexCanBeShownInLexStepsOwnTest() {
        try (Trace trace = open(
                Layouts.placed(TestGraphs.letters("ab")),
                KernelEdits.replaced("preparationLNandP", "p[x] = y", "p[x] = N"))) {
            assertShowable(trace);
        }
    }

    @Test
    void theSurplusThreadIsNamed() {
        assertThat(LabReport.of(KernelEdits.replaced("kernel1", "x >= N", "x > N"))
                        .diagnosis()
                        .orElseThrow()
                        .story())
                .startsWith("The surplus thread reads active[1], outside 0 … 0");
    }

    /** Swapping one name or number for another leaves most sources compiling, and wrong in every way. */
    @Test
    void whateverAKernelDoesItsRunCanBeShown() {
        Random random = new Random(1);
        List<String> words = List.of(
                "x",
                "N",
                "0",
                "1",
                "NIL",
                "time",
                "label",
                "next_label",
                "old_next_label",
                "winner",
                "order",
                "current",
                "y",
                "p",
                "s");
        for (int round = 0; round < Integer.getInteger("lexstep.fuzz", 40); round++) {
            String kernel =
                    KernelEdits.shipped(List.of(KernelProgram.KERNELS.get(round % KernelProgram.KERNELS.size())));
            List<MatchResult> places = Pattern.compile("\\w+")
                    .matcher(kernel)
                    .region(kernel.indexOf('{'), kernel.length())
                    .results()
                    .filter(word -> words.contains(word.group()))
                    .toList();
            MatchResult place = places.get(random.nextInt(places.size()));
            String source = kernel.substring(0, place.start())
                    + words.get(random.nextInt(words.size()))
                    + kernel.substring(place.end());
            Graph graph = Layouts.placed(TestGraphs.random(1 + random.nextInt(6), 0.5, round));
            try (Trace trace = open(graph, source)) {
                assertShowable(trace);
            } catch (SourceError refused) {
                assertThat(refused.line()).isPositive();
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("round " + round + ": " + failure + "\n" + source, failure);
            }
        }
    }

    private static void assertShowable(Trace trace) {
        int last = trace.outline().lastStep();
        for (Step step : Runs.steps(trace)) {
            Runs.assertReadable(step.narration());
            trace.questionsBefore(step.number());
            trace.withoutSpoilers(step);
        }
        assertThat(trace.step(last).phase()).isIn(Step.BROKEN, "verdict");
        IntStream.of(last / 2, last).filter(trace::hasLanes).forEach(number -> {
            ThreadLanes lanes = Lanes.of(trace, number, 0);
            ThreadLanesTest.assertConsistent(lanes);
            assertTrue(number < last || !lanes.agrees(), "the broken step's lanes show harm");
            ThreadLanesTest.assertConsistent(lanes.steered().apply(lanes.threads()));
            LanesSlide slide = new LanesSlide(
                    trace.graph(), new AvailableSpace(1024, 640, Theme.LIGHT, 1), trace.caveat(), Notation.PAPER);
            slide.frame(new LanesSlide.Instant(
                    lanes,
                    trace.step(number).code(),
                    Optional.empty(),
                    lanes.accesses().size() + 1,
                    List.of()));
        });
    }
}
