package lexstep.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.io.read.NumberedDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Limits;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;

/** Reads edges under a header that counts the vertices, as contest sites give them: from 0 if 0 occurs, else from 1. */
public final class CountedEdges {
    private CountedEdges() {}

    /** Reads the surveyed rows as the edges of a graph with n vertices, which the header on that line declares. */
    public static Parsed read(Table edges, RowStatistics survey, long n, int header) {
        return survey.isNumeric()
                ? read(edges.rows(), survey, n, header)
                : padded(
                        EdgeRows.read(edges, survey.rows(), Headings.Columns.FIRST_TWO),
                        Limits.vertices(n, header),
                        header);
    }

    /** Reads m edges that stand several to a line, as nauty's showg -e prints them, if that is all there is. */
    public static Optional<Parsed> severalToALine(Table edges, long n, long m, int header) {
        IntStream.Builder numbers = IntStream.builder();
        long count = 0;
        for (Lines rows = edges.rows(); rows.next(); ) {
            count += rows.size();
            if (rows.size() % 2 == 1 || count > 2 * m) {
                return Optional.empty();
            }
            IntStream.range(0, rows.size()).map(rows::whole).forEach(numbers);
        }
        int[] ends = numbers.build().toArray();
        int first = IntStream.of(ends).anyMatch(end -> end == 0) ? 0 : 1;
        if (count != 2 * m || IntStream.of(ends).anyMatch(end -> end < 0 || end - first >= n)) {
            return Optional.empty();
        }
        NumberedDraft draft = new NumberedDraft(n, first, header);
        IntStream.range(0, ends.length / 2)
                .forEach(edge -> draft.edge(ends[2 * edge] - first, ends[2 * edge + 1] - first));
        return Optional.of(draft.finish());
    }

    private static Parsed read(Lines rows, RowStatistics survey, long n, int header) {
        NumberedDraft draft = new NumberedDraft(n, survey.lowest() == 0 ? 0 : 1, header);
        draft.expectEdges(survey.rows());
        for (int row = 0; row < survey.rows() && rows.next(); row++) {
            draft.edge(draft.key(rows, 0), draft.key(rows, 1));
        }
        return draft.finish();
    }

    /** Reads a number of test cases and then that many graphs, each with its counts, if that is all there is. */
    public static Optional<List<Parsed>> testCases(Table table) {
        Lines rows = table.rows();
        rows.next();
        int cases = rows.size() == 1 ? rows.whole(0) : 0;
        List<Parsed> graphs = new ArrayList<>();
        while (graphs.size() < cases && rows.next() && rows.size() == 2) {
            int n = rows.whole(0);
            int m = rows.whole(1);
            int header = rows.line();
            Lines edges = rows.remainder();
            RowStatistics survey = RowStatistics.of(rows, m);
            if (survey.rows() != m || n < 0 || n > Graph.MAX_VERTICES || !survey.fits(n)) {
                return Optional.empty();
            }
            graphs.add(read(edges, survey, n, header));
        }
        return cases > 0 && graphs.size() == cases && !rows.next() ? Optional.of(graphs) : Optional.empty();
    }

    /** Adds the vertices that the header counts but no edge names. */
    private static Parsed padded(Parsed parsed, int n, int header) {
        Graph graph = parsed.graph();
        int missing = n - graph.vertexCount();
        if (missing < 0) {
            throw new Malformed(
                    header, "the header promises " + n + " vertices, but " + graph.vertexCount() + " occur");
        }
        if (missing == 0) {
            return parsed;
        }
        GraphBuilder builder = new GraphBuilder();
        IntStream.range(0, graph.vertexCount()).forEach(v -> builder.vertex(graph.name(v)));
        Set<String> taken =
                IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).collect(Collectors.toSet());
        IntStream.iterate(1, number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(name -> !taken.contains(name))
                .limit(missing)
                .forEach(builder::vertex);
        IntStream.range(0, graph.vertexCount())
                .forEach(u -> graph.neighbours(u).stream().forEach(v -> builder.edge(u, v)));
        return new Parsed(builder.build(), "", parsed.notes(), parsed.doubtful())
                .withNote("The header counts " + missing
                        + " more than the edges name; those vertices were given numbers.");
    }
}
