package lexstep.device.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lexstep.device.search.ParallelSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KernelTest {
    @ParameterizedTest
    @EnumSource
    void theHostPassesWhatTheSourceDeclares(Kernel kernel) {
        String source = String.join(" ", KernelSource.of(kernel.function())).toLowerCase(Locale.ROOT);
        String declared = source.substring(source.indexOf('(') + 1, source.indexOf(')'));
        assertThat(Arrays.stream(declared.split(",")).map(String::strip))
                .containsExactlyElementsOf(kernel.parameters().stream()
                        .map(KernelTest::declaration)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void theHostPassesWhatThePtxDeclares(Kernel kernel) {
        String ptx = KernelFiles.ptx();
        int start = ptx.indexOf(".entry " + kernel.function() + "(");
        String[] words = ptx.substring(start, ptx.indexOf(')', start)).split("\\s+");
        assertThat(Arrays.stream(words).filter(word -> word.startsWith(".u")))
                .containsExactlyElementsOf(kernel.parameters().stream()
                        .map(parameter -> parameter instanceof DeviceArray ? ".u64" : ".u32")
                        .toList());
    }

    @Test
    void sharedMemoryHasACellForEachWordOfTheLargestRow() {
        assertThat(KernelFiles.source())
                .contains("#define MOST_WORDS " + DeviceArray.wordsPerRow(ParallelSearch.MOST_VERTICES) + " ");
    }

    private static String declaration(KernelParameter parameter) {
        if (parameter == DeviceArray.ROWS || parameter == DeviceArray.MOVABLE) {
            return "words " + parameter.toString().toLowerCase(Locale.ROOT);
        }
        String type = parameter instanceof DeviceArray array ? (array.cellBytes() == 1 ? "bytes" : "ints") : "int";
        return type + " " + parameter.toString().toLowerCase(Locale.ROOT);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TUNED_LEX_BFS")
    void theSourceFitsOnASlide(Kernel kernel) {
        List<String> lines = KernelSource.of(kernel.function());
        assertThat(lines).hasSizeBetween(5, 16).endsWith("}").allMatch(line -> line.length() <= 70);
        assertThat(lines).filteredOn(line -> line.startsWith("KERNEL")).hasSize(1);
    }

    @Test
    void eachPhaseOfTheTunedSearchFitsOnASlide() {
        String[] phases = String.join("\n", KernelSource.of("tunedLexBfs")).split("\n\n");
        assertThat(phases)
                .allSatisfy(phase ->
                        assertThat(phase.lines()).hasSizeLessThanOrEqualTo(16).allMatch(line -> line.length() <= 70));
    }
}
