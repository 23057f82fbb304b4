package lexstep.lab.figure.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Graph;
import lexstep.lab.figure.lanes.LanesSlide.Instant;
import lexstep.lab.lanes.Lanes;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.testing.FigureChecks;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Diagram;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class LanesSlideTest {
    private static final AvailableSpace PROJECTOR = new AvailableSpace(1024, 640, Theme.LIGHT, 1);
    private static final List<AvailableSpace> ROOMS = List.of(
            new AvailableSpace(1024, 510, Theme.LIGHT, 1), PROJECTOR, new AvailableSpace(1920, 960, Theme.LIGHT, 1.5));

    @ParameterizedTest
    @EnumSource(names = {"PARALLEL_LEXBFS", "PARALLEL_MCS"})
    void nothingIsClippedOrOverlappingInAnyKernel(Algorithm algorithm) {
        Stream<Graph> graphs = Stream.concat(
                Stream.of(TestGraphs.firstSample()),
                Runs.awkward().filter(graph -> graph.vertexCount() == 1 || graph.vertexCount() == 40));
        graphs.forEach(graph -> {
            try (Trace trace = Runs.open(graph, algorithm)) {
                int prepare = trace.outline().prepareStep();
                IntStream.of(
                                1,
                                2,
                                3,
                                4,
                                13,
                                14,
                                15,
                                16,
                                prepare - 1,
                                prepare,
                                trace.outline().verdictStep() - 1)
                        .filter(trace::hasLanes)
                        .forEach(step -> assertLegible(trace, step));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void norInTheLaunchThatBreaksARun(WhatIf fault) {
        try (Trace trace = Runs.open(TestGraphs.firstSample(), fault)) {
            int broken = trace.outline().lastStep();
            assertLegible(trace, broken);
            Keyframe frame =
                    slide(trace, PROJECTOR).frame(moments(trace, broken).get(0));
            assertThat(texts(frame, "caveat/text"))
                    .containsExactly(trace.caveat().orElseThrow());
        }
    }

    @Test
    void aWriteIsStruckOutFromTheMomentThatItIsOverwritten() {
        try (Trace trace = Runs.open(TestGraphs.firstSample(), Algorithm.PARALLEL_LEXBFS)) {
            LanesSlide slide = slide(trace, PROJECTOR);
            List<Instant> moments = moments(trace, 2);
            List<ThreadLanes.Access> accesses = moments.get(0).lanes().accesses();
            for (Instant moment : moments) {
                long offers = accesses.stream()
                        .limit(moment.number())
                        .filter(access -> access.writes() && access.cell().equals("next_label[S1]"))
                        .count();
                assertThat(slide.frame(moment).shapes().stream()
                                .filter(shape -> shape.key().matches("lanes/access\\d+/strike")))
                        .hasSize((int) Math.max(0, offers - 1));
            }
        }
    }

    private static void assertLegible(Trace trace, int step) {
        List<Instant> moments = moments(trace, step);
        int last = moments.size() - 1;
        for (AvailableSpace room : ROOMS) {
            LanesSlide slide = slide(trace, room);
            IntStream.of(0, 1, last / 3, 2 * last / 3, last - 1, last)
                    .distinct()
                    .mapToObj(moments::get)
                    .forEach(moment -> {
                        Keyframe frame = slide.frame(moment);
                        assertThat(FigureChecks.faults(frame.shapes(), room.width(), room.height()))
                                .as("step %d, access %d in %s", step, moment.number(), room)
                                .isEmpty();
                        assertThat(texts(frame, "lanes/caveat/text")).containsExactly(ThreadLanes.CAVEAT);
                        if (moment.number() > 0 && moment.number() < last) {
                            assertThat(texts(frame, "lanes/access" + (moment.number() - 1) + "/value"))
                                    .as("the access that is happening is spelt out")
                                    .hasSize(1);
                        }
                    });
        }
    }

    private static List<Instant> moments(Trace trace, int number) {
        ThreadLanes lanes = Lanes.of(trace, number, 1);
        Step step = trace.step(number);
        Optional<Diagram.Sets> before =
                lanes.result().map(any -> (Diagram.Sets) trace.step(number - 1).diagram());
        List<String> winners = List.of("Jean Valjean·Jean Valjean", "b", "c", "d", "e", "f", "b");
        return IntStream.rangeClosed(0, lanes.accesses().size() + 1)
                .mapToObj(access -> new Instant(lanes, step.code(), before, access, winners))
                .toList();
    }

    private static LanesSlide slide(Trace trace, AvailableSpace room) {
        return new LanesSlide(trace.graph(), room, trace.caveat(), trace.words().notation());
    }

    private static Stream<String> texts(Keyframe frame, String key) {
        return frame.shapes().stream()
                .filter(shape -> shape.key().equals(key))
                .map(shape -> ((Shape.Text) shape).text());
    }
}
