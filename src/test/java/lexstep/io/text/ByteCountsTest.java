package lexstep.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ByteCountsTest {
    @Test
    void eightAtATimeCountsWhatOneAtATimeCounts() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = new byte[random.nextInt(70)];
            random.nextBytes(bytes);
            int from = random.nextInt(bytes.length + 1);
            int to = random.nextInt(from, bytes.length + 1);
            char lowest = (char) random.nextInt(128);
            char highest = (char) random.nextInt(lowest, 128);

            assertThat(ByteCounts.inRange(bytes, from, to, lowest, highest))
                    .as("round %d", round)
                    .isEqualTo(IntStream.range(from, to)
                            .filter(at -> bytes[at] >= lowest && bytes[at] <= highest)
                            .count());
        }
    }
}
