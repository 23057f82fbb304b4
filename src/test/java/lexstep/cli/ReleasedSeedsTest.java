package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * A seed that is printed on an exercise sheet must keep its graph and its order. Each row of the table is a command and
 * what commit f007f7b answered: the whole graph, or the order that {@code check} found. It must never be changed.
 */
class ReleasedSeedsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/lexstep/promises/seeds-f007f7b.tsv", delimiter = '\t', quoteCharacter = '\'')
    void aSeedGivesWhatItGave(String command, String released) throws IOException {
        Outcome outcome = Outcome.of((Object[]) command.split(" "));

        assertThat(outcome.status()).as(outcome.err()).isZero();
        String answer = command.startsWith("check")
                ? new ObjectMapper().readTree(outcome.out()).get("order").toString()
                : outcome.out().strip();
        assertThat(answer).isEqualTo(released);
    }
}
