package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The graph is the triangle a, b, c with the tail c, d, e. */
class OrderOptionTest {
    @TempDir
    Path folder;

    private Path graph;

    @BeforeEach
    void writeGraph() throws IOException {
        graph = Files.writeString(folder.resolve("g.dot"), "graph { a -- b -- c -- a; c -- d -- e }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --order=c,d,b,a,e               | c, d, b, a, e
            --order=c,b                     | c, b, a, d, e
            --order=c,b --start=c           | c, b, a, d, e
            --order=c,b --device=cpu        | c, b, a, d, e
            --sigma=e,a,b,d,c               | c, d, b, a, e
            --order=c,d,e --algorithm=mcs   | c, d, e, a, b
            """)
    void checkFollowsTheOrder(String options, String expected) {
        assertThat(check(options).out()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --order=c,d,e           | cannot visit e in iteration 3. c is the first vertex that tells e from a
            --order=e,a,b,d,c       | give it with --sigma
            --sigma=c,d,b,a,e       | give it with --order
            --order=c,x             | the graph has no vertex "x"
            --order=c,c             | the order has "c" twice
            --order=,               | names no vertex
            --order=c,b --start=a   | --start names a, but --order visits c first
            --order=c --sigma=c     | leave one out
            """)
    void anOrderThatCannotBeRunIsRefusedWithTheReason(String options, String reason) {
        Outcome outcome = check(options);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(reason);
    }

    @Test
    void aLessonKeepsTheOrderAndAnotherOrderReplacesIt() {
        Path lesson = folder.resolve("book.lexstep.json");
        Outcome.of("convert", graph, "--device=cpu", "--order=c,d,b,a,e", "-o", lesson);

        assertThat(Outcome.of("check", lesson).out()).contains("c, d, b, a, e");
        assertThat(Outcome.of("check", lesson, "--order=c").out()).contains("c, a, b, d, e");
    }

    @Test
    void aNameWithACommaNeedsQuotesAndTheRefusalShowsThem() throws IOException {
        Path cities = Files.writeString(folder.resolve("cities.dot"), "graph { Oslo -- \"Paris, Texas\" }");

        assertThat(Outcome.of("check", cities, "--order", "\"Paris, Texas\",Oslo")
                        .out())
                .contains("\"Paris, Texas\", Oslo");
        assertThat(Outcome.of("check", cities, "--order", "Paris, Texas,Oslo").err())
                .contains("'\"Paris, Texas\"'");
    }

    private Outcome check(String options) {
        return Outcome.of((Object[]) ("check\n" + graph + "\n" + options.replace(' ', '\n')).split("\n"));
    }
}
