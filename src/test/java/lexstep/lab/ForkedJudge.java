package lexstep.lab;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.judge.Judge;
import lexstep.lab.judge.Judgement.Counterexample;
import lexstep.testing.Fork;

/**
 * Judges all the students' kernels in a JVM of its own. The tests' JVM has its optimising compiler switched off, which
 * suits short tests, but makes the interpreter take twice as long.
 */
final class ForkedJudge {
    private static final Map<String, Optional<Counterexample>> VERDICTS = new HashMap<>();

    private ForkedJudge() {}

    /** Returns the first graph that breaks a kernel, or nothing if it passes. The first call judges all kernels. */
    static synchronized Optional<Counterexample> firstFailure(StudentKernel kernel) {
        if (VERDICTS.isEmpty()) {
            Fork judge = Fork.java(Map.of(), ForkedJudge.class.getName());
            judge.assertClean();
            judge.out()
                    .lines()
                    .map(line -> List.of(line.split(" ", -1)))
                    .forEach(words -> VERDICTS.put(words.get(0), read(words)));
        }
        return Optional.ofNullable(VERDICTS.get(kernel.name())).orElseThrow();
    }

    /** Prints a line for each kernel: its name and, if it fails, the start vertex and each row of the adjacency matrix. */
    public static void main(String[] args) throws IOException {
        for (StudentKernel kernel : StudentKernel.all()) {
            if (kernel.compiles() && !kernel.must().equals("unsolved")) {
                Optional<Counterexample> found = Judge.firstFailure(KernelProgram.edited(kernel.source()));
                System.out.println(
                        kernel.name() + found.map(ForkedJudge::written).orElse(""));
            }
        }
    }

    private static String written(Counterexample found) {
        Graph graph = found.graph();
        int n = graph.vertexCount();
        return " " + found.ties().start().orElse(0)
                + IntStream.range(0, n * n)
                        .mapToObj(pair -> (pair % n == 0 ? " " : "") + (graph.adjacent(pair / n, pair % n) ? 1 : 0))
                        .collect(Collectors.joining());
    }

    private static Optional<Counterexample> read(List<String> words) {
        if (words.size() == 1) {
            return Optional.empty();
        }
        List<String> rows = words.subList(2, words.size());
        GraphBuilder builder = GraphBuilder.numbered(rows.size());
        for (int v = 0; v < rows.size(); v++) {
            for (int u = 0; u < v; u++) {
                if (rows.get(v).charAt(u) == '1') {
                    builder.edge(u, v);
                }
            }
        }
        Ties ties = Ties.LOWEST.withStart(OptionalInt.of(Integer.parseInt(words.get(1))));
        return Optional.of(new Counterexample(builder.build(), ties));
    }
}
