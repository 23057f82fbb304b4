package lexstep.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program written against any release keeps working. */
@Slow
class PublicApiTest {
    private static final Set<String> TODAY = PublicApi.ofLibrary();

    /** Each file holds what {@link PublicApi} printed for a released commit. It must never be changed. */
    @ParameterizedTest
    @ValueSource(strings = {"637ea5e", "f007f7b"})
    void theLibraryStillHasAllThatItOffered(String release) throws IOException {

        List<String> released =
                Files.readAllLines(Path.of("src/test/resources/lexstep/promises/api-" + release + ".txt"));

        assertThat(released).contains("lexstep.graph.Graph: int vertexCount()");
        assertThat(released.stream().filter(fact -> !TODAY.contains(fact)))
                .as("what the library has lost")
                .isEmpty();
    }

    @Test
    void anAdditionLosesNothingButEachKindOfBreakIsSeen() {
        assertThat(factsOf(WithDefaultMethod.class)).containsAll(factsOf(Before.class));
        for (Class<?> broken : List.of(WithAbstractMethod.class, WithWiderResult.class, WithCheckedException.class)) {
            assertThat(factsOf(broken).containsAll(factsOf(Before.class)))
                    .as(broken.getSimpleName())
                    .isFalse();
        }
    }

    private static List<String> factsOf(Class<?> type) {
        return PublicApi.of(List.of(type)).stream()
                .map(fact -> fact.replace(type.getName(), ""))
                .toList();
    }

    interface Before {
        int size();
    }

    interface WithDefaultMethod {
        int size();

        default boolean isEmpty() {
            return size() == 0;
        }
    }

    interface WithAbstractMethod {
        int size();

        boolean isEmpty();
    }

    interface WithWiderResult {
        long size();
    }

    interface WithCheckedException {
        int size() throws IOException;
    }
}
