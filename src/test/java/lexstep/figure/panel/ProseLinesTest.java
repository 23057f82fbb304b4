package lexstep.figure.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProseLinesTest {
    private static final Font FONT = FontFace.SANS.at(16);

    @ParameterizedTest
    @ValueSource(strings = {"d → a → b", "⟨7, 6⟩", "N − i", "LEX M", "at a."})
    void aPhraseStaysOnOneLineAtEveryWidth(String phrase) {
        String text = "The words before it are long enough to move " + phrase;
        for (int width = 100; width < 500; width += 5) {
            List<String> lines = ProseLines.wrap(text, FONT, width);

            assertThat(lines).as("width %d", width).anyMatch(line -> line.contains(phrase));
            assertThat(String.join(" ", lines)).isEqualTo(text);
        }
    }

    @Test
    void aPathThatIsTooLongForALineIsBrokenBetweenItsNames() {
        String path = "MmeThenardier → MotherPlutarch → Champtercier";

        assertThat(String.join(" ", ProseLines.wrap(path, FONT, 200))).isEqualTo(path);
    }
}
