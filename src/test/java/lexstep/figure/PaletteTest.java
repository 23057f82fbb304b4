package lexstep.figure;

import static lexstep.figure.ColourRole.ACCENT;
import static lexstep.figure.ColourRole.ACCENT_TINT;
import static lexstep.figure.ColourRole.BACKDROP;
import static lexstep.figure.ColourRole.DANGER;
import static lexstep.figure.ColourRole.DANGER_TINT;
import static lexstep.figure.ColourRole.EDGE;
import static lexstep.figure.ColourRole.INK;
import static lexstep.figure.ColourRole.MUTED;
import static lexstep.figure.ColourRole.SUCCESS;
import static lexstep.figure.ColourRole.SUCCESS_TINT;
import static lexstep.figure.ColourRole.SURFACE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.figure.ColourVision.Lab;
import lexstep.trace.VertexGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteTest {
    private static final List<ColourRole> SHADES =
            IntStream.range(0, VertexGroup.SHADES).mapToObj(ColourRole::shade).toList();
    private static final List<ColourRole> GROUNDS = List.of(BACKDROP, SURFACE, ACCENT_TINT, DANGER_TINT, SUCCESS_TINT);

    @ParameterizedTest
    @CsvSource({"LIGHT, 4.5", "DARK, 4.5", "HIGH_CONTRAST, 7", "PRINT, 4.5"})
    void allTextCanBeRead(Theme theme, double least) {
        assertContrast(theme, INK, GROUNDS, least);
        assertContrast(theme, INK, SHADES, least);
        assertContrast(theme, MUTED, GROUNDS, least);
        assertContrast(theme, SURFACE, List.of(INK, ACCENT, DANGER, SUCCESS), least);
        assertContrast(theme, ACCENT, List.of(BACKDROP, SURFACE, ACCENT_TINT), least);
        assertContrast(theme, DANGER, List.of(SURFACE, DANGER_TINT), least);
        assertContrast(theme, SUCCESS, List.of(SURFACE, SUCCESS_TINT), least);
    }

    @ParameterizedTest
    @EnumSource
    void edgesStandOutFromThePanel(Theme theme) {
        assertContrast(theme, EDGE, List.of(SURFACE), 3);
    }

    @ParameterizedTest
    @CsvSource({"LIGHT, 10", "DARK, 14", "HIGH_CONTRAST, 14", "PRINT, 5"})
    void noTwoShadesLookAlikeToAnyone(Theme theme, double least) {
        for (int shade = 1; shade < SHADES.size(); shade++) {
            assertDifferent(theme, SHADES.get(shade), SHADES.subList(0, shade), least);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theCurrentVertexLooksLikeNoSet(Theme theme) {
        assertDifferent(theme, ACCENT, SHADES, 15);
    }

    @ParameterizedTest
    @EnumSource
    void printHasOnlyGreys(ColourRole role) {
        Colour colour = Theme.PRINT.colour(role);
        assertThat(colour.red()).isEqualTo(colour.green()).isEqualTo(colour.blue());
    }

    /** The differences are from the test data of Sharma, Wu and Dalal (2005). */
    @Test
    void theMeasuresGiveKnownValues() {
        assertThat(new Lab(50, 2.6772, -79.7751).ciede2000(new Lab(50, 0, -82.7485)))
                .isCloseTo(2.0425, within(1e-4));
        assertThat(new Lab(50, 2.5, 0).ciede2000(new Lab(50, 0, -2.5))).isCloseTo(4.3065, within(1e-4));
        assertThat(new Lab(50, 2.5, 0).ciede2000(new Lab(73, 25, -18))).isCloseTo(27.1492, within(1e-4));
        assertThat(ColourVision.NORMAL.lab(Colour.opaque(0xff0000)).ciede2000(new Lab(53.24, 80.09, 67.20)))
                .isLessThan(0.01);
        assertThat(ColourVision.contrast(Colour.opaque(0x767676), Colour.opaque(0xffffff)))
                .isCloseTo(4.54, within(0.01));
    }

    private static void assertContrast(Theme theme, ColourRole text, List<ColourRole> fills, double least) {
        for (ColourRole fill : fills) {
            assertThat(ColourVision.contrast(theme.colour(text), theme.colour(fill)))
                    .as("%s on %s", text, fill)
                    .isGreaterThanOrEqualTo(least);
        }
    }

    private static void assertDifferent(Theme theme, ColourRole role, List<ColourRole> others, double least) {
        for (ColourVision sight : ColourVision.values()) {
            for (ColourRole other : others) {
                assertThat(sight.difference(theme.colour(role), theme.colour(other)))
                        .as("%s and %s with %s", role, other, sight)
                        .isGreaterThanOrEqualTo(least);
            }
        }
    }
}
