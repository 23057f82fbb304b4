package lexstep.ui.lecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Rectangle2D;
import lexstep.ui.lecture.ScreenRoles.Area;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenRolesTest {
    private static final int TASK_BAR = 40;
    private static final Area LAPTOP = screen(0, 0, 1366, 768);

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
        to the right,                     1366,     0
        to the left,                     -1024,     0
        above,                               0,  -768
        overlapping by a rounding error,  1365,     0
        """)
    void theRoomGetsTheProjectorUntilTheScreensAreSwapped(String where, int x, int y) {
        Area projector = screen(x, y, 1024, 768);
        Area mirror = screen(0, 0, 1024, 768);
        for (List<Area> all :
                List.of(List.of(LAPTOP, projector), List.of(projector, LAPTOP), List.of(LAPTOP, mirror, projector))) {
            assertThat(ScreenRoles.of(LAPTOP, all, false)).contains(new ScreenRoles(projector.whole(), LAPTOP.free()));
            assertThat(ScreenRoles.of(LAPTOP, all, true)).contains(new ScreenRoles(LAPTOP.whole(), projector.free()));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
        of the same size, 1366,  768
        much smaller,      640,  360
        much larger,      3840, 2160
        """)
    void theSpeakerHasNoScreenWhenTheProjectorMirrorsTheLaptopOrIsUnplugged(String size, int width, int height) {
        for (boolean swapped : List.of(false, true)) {
            assertThat(ScreenRoles.of(LAPTOP, List.of(LAPTOP, screen(0, 0, width, height)), swapped))
                    .isEmpty();
            assertThat(ScreenRoles.of(LAPTOP, List.of(LAPTOP), swapped)).isEmpty();
        }
    }

    private static Area screen(int x, int y, int width, int height) {
        return new Area(new Rectangle2D(x, y, width, height), new Rectangle2D(x, y, width, height - TASK_BAR));
    }
}
