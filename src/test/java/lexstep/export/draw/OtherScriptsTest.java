package lexstep.export.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Bidi;
import java.util.stream.IntStream;
import lexstep.figure.FontFace;
import lexstep.support.WritingDirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK's own implementation of Unicode's bidirectional algorithm says how a line will be shown. */
class OtherScriptsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "القاهرة leaves S1.",
                "القاهرة, بغداد and תל אביב share the last set.",
                "بغداد – مكة – بغداد",
                "القاهرة, กรุงเทพ and بغداد, 7 and مكة."
            })
    void aSentenceAndItsListOfNamesRunFromLeftToRight(String line) {
        String marked = WritingDirection.marked(line);
        Bidi shown = new Bidi(marked, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);

        assertThat(shown.baseIsLeftToRight()).isTrue();
        for (int at = 0; at < marked.length(); at++) {
            if (",–.".indexOf(marked.charAt(at)) >= 0) {
                assertThat(shown.getLevelAt(at)).as("the sign at %d", at).isZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Plain words.",
                "กรุงเทพ, القاهرة and दिल्ली are neighbours.",
                "هذا هو الرأس الأول في LexBFS، ثم نكمل البحث."
            })
    void otherLinesAreLeftAlone(String line) {
        assertThat(WritingDirection.marked(line)).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource({"🍎, RA", "🚀 wins, Roc wins", "🇵🇱, PL", "👍🏽, TU", "🐕, Dog", "✓ a, ✓ a"})
    void anEmojiThatTheFontLacksGetsLettersOfItsName(String text, String expected) {
        assertThat(EmojiStandIns.replace(text, FontFace.SANS)).isEqualTo(expected);
    }

    @Test
    void noTwoEmojiGetTheSameLetters() {
        assertThat(IntStream.rangeClosed(0x2300, 0x1FAFF)
                        .filter(emoji -> EmojiStandIns.isMissing(emoji, FontFace.SANS))
                        .mapToObj(emoji -> EmojiStandIns.replace(Character.toString(emoji), FontFace.SANS))
                        .filter(letters -> !letters.isEmpty()))
                .hasSizeGreaterThan(1000)
                .doesNotHaveDuplicates();
    }

    @Test
    void twoEmojiHaveDifferentOutlinesAndNeitherIsBlank() {
        var apple = new TextRun("🍎", FontFace.BOLD, 0, false).outline().getBounds2D();
        var rocket = new TextRun("🚀", FontFace.BOLD, 0, false).outline().getBounds2D();

        assertThat(apple.isEmpty() || rocket.isEmpty()).isFalse();
        assertThat(apple).isNotEqualTo(rocket);
    }
}
