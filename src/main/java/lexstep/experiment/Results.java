package lexstep.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lexstep.device.DriverTraffic;
import lexstep.graph.Generators.Kind;

/**
 * What the experiment has measured.
 *
 * @param machine the computer and its Java, in a line
 * @param rows one for each graph, in the plan's order
 * @param notes what was left out and why, a sentence each
 */
public record Results(String machine, List<Row> rows, List<String> notes) {
    /**
     * Returns the row to show the driver traffic of: the largest graph among those that the most CUDA and OpenCL
     * implementations could run. Traffic depends only on the number of vertices.
     */
    Optional<Row> withMostTraffic() {
        return rows.stream()
                .filter(row -> !row.throughDrivers().isEmpty())
                .max(Comparator.comparingInt((Row row) -> row.throughDrivers().size())
                        .thenComparingInt(Row::vertices));
    }

    /**
     * The measurements on one graph. All implementations have agreed on its order and its verdict.
     *
     * @param inputMillis the time to read the graph from a graph6 file, which is an adjacency matrix
     * @param timings partition refinement first, then the kernels on each device
     */
    public record Row(Kind kind, int vertices, int edges, boolean chordal, double inputMillis, List<Timing> timings) {
        /** Returns the timings of the kernels. */
        List<Timing> devices() {
            return timings.subList(1, timings.size());
        }

        List<Timing> throughDrivers() {
            return timings.stream()
                    .filter(timing -> timing.traffic().isPresent())
                    .toList();
        }

        /** Returns how many times faster than partition refinement a timing is. */
        double speedUp(Timing timing, Scope scope) {
            return timings.get(0).millis(scope) / timing.millis(scope);
        }
    }

    /**
     * The median time of LexBFS and the PEO test, run in one way.
     *
     * @param id "partition", or the device's kind, such as "cuda", or that of its tuned kernels, "cuda-tuned"
     * @param name the processor or GPU that it ran on
     * @param aloneMillis without input, allocation and copying
     * @param wholeMillis with them
     * @param runs how many runs it is the median of
     * @param traffic the launches and copies of one run through CUDA or OpenCL
     */
    record Timing(
            String id,
            String name,
            boolean gpu,
            double aloneMillis,
            double wholeMillis,
            int runs,
            Optional<DriverTraffic> traffic) {
        boolean tuned() {
            return id.endsWith(Implementation.TUNED);
        }

        /** Returns the id without the suffix of the tuned kernels. */
        String device() {
            return id.replace(Implementation.TUNED, "");
        }

        double millis(Scope scope) {
            return scope == Scope.ALONE ? aloneMillis : wholeMillis;
        }
    }

    /** What a time includes: the paper gives both. */
    enum Scope {
        /** Only the search and the test. */
        ALONE,
        /** Also reading the graph, and a device's allocation and copying. */
        WHOLE
    }
}
