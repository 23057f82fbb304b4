package lexstep.lab.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lexstep.graph.Ints;
import lexstep.lab.lanes.ThreadLanes.Access;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.CodeListing;
import lexstep.trace.Runs;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
public class ThreadLanesTest {
    @ParameterizedTest
    @EnumSource(names = {"PARALLEL_LEXBFS", "PARALLEL_MCS"})
    void everyLaunchComesOutEquivalent(Algorithm algorithm) {
        Runs.awkward().forEach(graph -> {
            try (Trace trace = Runs.open(graph, algorithm)) {
                IntStream.range(0, trace.outline().size())
                        .filter(trace::hasLanes)
                        .forEach(number -> {
                            ThreadLanes lanes = Lanes.of(trace, number, number);
                            assertTrue(lanes.agrees(), lanes.closing().text());
                            assertConsistent(lanes);
                            lanes.result()
                                    .ifPresent(list -> assertEquals(
                                            members(Runs.groups(trace.step(number))), members(list.groups())));
                        });
            }
        });
    }

    public static void assertConsistent(ThreadLanes lanes) {
        Runs.assertReadable(lanes.opening());
        Runs.assertReadable(lanes.closing());
        assertTrue(lanes.threads().size() <= ThreadLanes.MOST_THREADS);
        List<Access> accesses = lanes.accesses();
        for (int index = 0; index < accesses.size(); index++) {
            Access access = accesses.get(index);
            Runs.assertReadable(access.narration(), 220);
            assertTrue(lanes.threads().contains(access.thread()));
            assertEquals(
                    1,
                    access.code().lines().stream().filter(CodeListing.Line::lit).count());
            if (access.lostTo() != ThreadLanes.NONE) {
                assertEquals(access.cell(), accesses.get(access.lostTo()).cell());
                assertNotEquals(access.value(), accesses.get(access.lostTo()).value());
            }
            if (access.writtenBy() != ThreadLanes.NONE) {
                Access write = accesses.get(access.writtenBy());
                assertTrue(write.writes() && access.writtenBy() < index);
                assertEquals(List.of(access.cell(), access.value()), List.of(write.cell(), write.value()));
            }
        }
    }

    @Test
    void theLastWriteWinsTheRaceAndReshufflingChangesWho() {
        try (Trace trace = Runs.open(TestGraphs.firstSample(), Algorithm.PARALLEL_LEXBFS)) {
            List<String> winners = LongStream.range(0, 8)
                    .mapToObj(seed -> {
                        ThreadLanes lanes = Lanes.of(trace, 6, seed);
                        List<Access> race = lanes.accesses().stream()
                                .filter(access -> access.cell().equals("next_label[S2]"))
                                .toList();
                        assertThat(race).hasSize(2);
                        assertThat(lanes.accesses().get(race.get(0).lostTo())).isEqualTo(race.get(1));
                        assertThat(race.get(1).narration())
                                .contains("overwrites the " + race.get(0).value());
                        String survivor =
                                lanes.result().orElseThrow().groups().get(3).cell();
                        assertThat(race.get(1).value()).isIn(survivor, "S4");
                        assertThat(lanes.closing().text())
                                .contains(survivor.equals("[b][c]") ? "exactly" : "Cell [b][d] survives");
                        return survivor;
                    })
                    .toList();
            assertThat(winners).containsOnly("[b][c]", "[b][d]");
            assertThat(Lanes.of(trace, 6, 3).accesses())
                    .isEqualTo(Lanes.of(trace, 6, 3).accesses());
        }
    }

    @Test
    void onlyLaunchesHaveLanes() {
        try (Trace parallel = Runs.open(TestGraphs.letters("ab"), Algorithm.PARALLEL_LEXBFS);
                Trace sequential = Runs.open(TestGraphs.letters("ab"), Algorithm.SETS)) {
            assertThat(IntStream.range(0, 13).filter(number -> !parallel.hasLanes(number)))
                    .containsExactly(0, 12);
            assertThat(IntStream.range(0, sequential.outline().size())).noneMatch(sequential::hasLanes);
        }
    }

    private static List<Ints> members(List<VertexGroup> groups) {
        return groups.stream()
                .filter(group -> group.status() != VertexGroup.Status.REMOVED)
                .map(VertexGroup::members)
                .toList();
    }
}
