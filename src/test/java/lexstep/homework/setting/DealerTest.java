package lexstep.homework.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.homework.Assignment;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.Homework;
import lexstep.homework.HomeworkOptions;
import lexstep.homework.Student;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Notation;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.cycle.ChordalityInspector;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class DealerTest {
    @ParameterizedTest(name = "{0} vertices, {1} students")
    @CsvSource({"7, 8", "8, 60", "10, 60", "26, 10"})
    void theGraphsAreDifferentAndOfEqualWorkByJGraphT(int vertices, int students) throws BadHomeworkException {
        List<Graph> graphs = deal(vertices, 3, numbered(students, 7919)).assignments().stream()
                .map(Assignment::graph)
                .toList();
        IntSummaryStatistics edges = graphs.stream().mapToInt(Graph::edgeCount).summaryStatistics();
        assertThat(edges.getMax() - edges.getMin()).isLessThanOrEqualTo(2);
        assertThat(graphs.stream().filter(TestGraphs::chordalByJGraphT).count() / (double) students)
                .isBetween(0.4, 0.6);
        var peers = graphs.stream().map(TestGraphs::toJGraphT).toList();
        for (int i = 0; i < students; i++) {
            assertThat(new ConnectivityInspector<>(peers.get(i)).isConnected()).isTrue();
            var inspector = new ChordalityInspector<>(peers.get(i));
            if (!inspector.isChordal() && vertices >= 9) {
                assertThat(inspector.getHole().getLength()).isGreaterThanOrEqualTo(5);
            }
            for (int j = 0; j < i; j++) {
                assertThat(new VF2GraphIsomorphismInspector<>(peers.get(i), peers.get(j)).isomorphismExists())
                        .as("graphs %d and %d are isomorphic", j, i)
                        .isFalse();
            }
        }
    }

    @Test
    void aSmallClassIsHalfChordalWhateverTheSeed() throws BadHomeworkException {
        for (int seed = 0; seed < 8; seed++) {
            assertThat(Dealer.countChordal(deal(10, seed, numbered(4, 7919)))).isEqualTo(2);
        }
    }

    @Test
    void aGraphGoesWithTheSeedAndTheIdAndNotWithThePlaceOnTheRoster() throws BadHomeworkException {
        List<Student> students = numbered(20, 1);
        List<Student> longer = new ArrayList<>(students);
        longer.add(0, new Student("late", ""));
        assertThat(neighbours(deal(10, 0, longer)).subList(1, 21)).isEqualTo(neighbours(deal(10, 0, students)));
        assertThat(neighbours(deal(10, 1, students))).doesNotContainAnyElementsOf(neighbours(deal(10, 0, students)));
    }

    @Test
    void tooFewVerticesForTheClassAreRefused() {
        assertThatThrownBy(() -> deal(6, 0, numbered(60, 1)))
                .hasMessageStartingWith("6 vertices are too few for a class of 60");
    }

    private static List<String> neighbours(Homework homework) {
        return homework.assignments().stream()
                .map(assignment -> TestGraphs.toJGraphT(assignment.graph()).toString())
                .toList();
    }

    private static List<Student> numbered(int count, int step) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Student("s" + i * step, ""))
                .toList();
    }

    private static Homework deal(int vertices, long seed, List<Student> students) throws BadHomeworkException {
        return new Dealer(new Homework(new HomeworkOptions(vertices, seed, Notation.PAPER, Set.of()), List.of()))
                .add(students);
    }
}
