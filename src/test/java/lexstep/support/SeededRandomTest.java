package lexstep.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeededRandomTest {
    /** The bound just over 2³⁰ makes every second draw one that must be repeated. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 64, 1000, (1 << 30) + 1, 1 << 30, Integer.MAX_VALUE})
    void itDrawsWhatTheJdkDraws(int bound) {
        for (long seed : new long[] {0, 1, -1, 42, Long.MIN_VALUE, Long.MAX_VALUE}) {
            Random expected = new Random(seed);
            Random own = new SeededRandom(seed);
            for (int draw = 0; draw < 200; draw++) {
                assertEquals(expected.nextInt(bound), own.nextInt(bound));
                assertEquals(expected.nextLong(), own.nextLong());
                assertEquals(expected.nextDouble(), own.nextDouble());
                assertEquals(expected.nextBoolean(), own.nextBoolean());
            }
        }
    }
}
