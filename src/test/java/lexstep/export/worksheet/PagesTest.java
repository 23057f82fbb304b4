package lexstep.export.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import lexstep.figure.ColourRole;
import lexstep.figure.Theme;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static final PageFormat A4 = new PageFormat(794, 1123, Theme.PRINT);
    private static final int ROWS_ON_A_PAGE = 10;
    private static final double ROW = A4.room().height() / ROWS_ON_A_PAGE - 1;

    @Test
    void whereverATableStartsAndEndsNoPageHoldsOneRowOfItAndNoneIsLost() {
        for (int above = 0; above <= ROWS_ON_A_PAGE; above++) {
            for (int rows = 2; rows <= 2 * ROWS_ON_A_PAGE + 2; rows++) {
                List<Long> perPage = rowsOnEachPage(above * ROW, rows, ROW);

                assertThat(perPage).as("%d rows under %d", rows, above).doesNotContain(1L);
                assertThat(perPage.stream().mapToLong(count -> count).sum()).isEqualTo(rows);
            }
        }
    }

    @Test
    void rowsOfWhichNoPageHoldsTwoStillGetPrinted() {
        assertThat(rowsOnEachPage(0, 3, 0.7 * A4.room().height()))
                .filteredOn(count -> count > 0)
                .containsExactly(1L, 1L, 1L);
    }

    private static List<Long> rowsOnEachPage(double above, int rows, double height) {
        PageBlock row = new PageBlock(
                        1,
                        height,
                        (surface, corner) ->
                                surface.text("row", corner.x(), corner.y(), "row", PageFormat.BODY, ColourRole.INK))
                .under(new PageBlock.Heading(PageBlock.space(8), PageBlock.space(5)));
        List<Supplier<PageBlock>> blocks = new ArrayList<>(List.of(() -> PageBlock.space(above)));
        blocks.addAll(Collections.nCopies(rows, () -> row));
        List<Long> counts = new ArrayList<>();
        new Pages(A4, "", blocks)
                .forEachRemaining(page -> counts.add(page.shapes().stream()
                        .filter(shape -> shape.key().endsWith("row"))
                        .count()));
        return counts;
    }
}
