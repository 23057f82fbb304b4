package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import lexstep.figure.Figure;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.testing.Slow;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class WebPageTest {
    // WebDriver's codes for these keys.
    private static final String SHIFT = "\ue008";
    private static final String END = "\ue010";
    private static final String HOME = "\ue011";
    private static final String LEFT = "\ue012";
    private static final String RIGHT = "\ue014";

    private static final Runs RUN = Runs.firstSample();

    @TempDir
    static Path folder;

    private static Browser browser;
    private static String page;

    /** The browser is shared, but started here, since Maven does not report a test that {@code BeforeAll} skips. */
    @BeforeEach
    void start() throws Exception {
        if (browser == null) {
            browser = new Browser();
            page = RUN.write(ExportFormat.HTML, "0-", folder.resolve("run.html"))
                    .toUri()
                    .toString();
        }
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void nothingWentWrongOrOntoTheNetwork() throws Exception {
        if (browser == null) {
            return;
        }
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.evaluate("performance.getEntriesByType('resource').length")
                        .asInt())
                .isZero();
    }

    @Test
    void buttonsKeysAndTheTimelineReachEveryStep() throws Exception {
        browser.open(page, 1280, 720);
        assertShows(0);
        browser.click("#next");
        browser.press(RIGHT + RIGHT + LEFT);
        assertShows(2);
        browser.press(SHIFT + RIGHT);
        assertShows(4);
        browser.press(END + RIGHT);
        assertShows(42);
        browser.click("#back");
        assertShows(41);
        browser.click("#timeline");
        assertShows(21);
        browser.press(HOME + LEFT);
        assertShows(0);
    }

    @Test
    void playsToTheEndAndPauses() throws Exception {
        browser.open(page + "#40", 1280, 720);
        browser.press("++ ");
        browser.await("document.querySelector('#play').ariaLabel === 'Play'");
        assertShows(42);

        browser.press("---");
        browser.click("#play");
        assertThat(browser.evaluate("document.querySelector('#play').ariaLabel").asText())
                .isEqualTo("Pause");
        browser.press(" ");
        assertThat(browser.evaluate("document.querySelector('#play').ariaLabel").asText())
                .isEqualTo("Play");
    }

    @Test
    void aStepAndItsMotionLookAsInTheWindow() throws Exception {
        PictureSize size = ExportFormat.HTML.usualSize();
        SlideOptions slideOptions = SlideOptions.DEFAULT.withPanels(EnumSet.complementOf(EnumSet.of(Panel.NARRATION)));
        Slide slide = new Slide(RUN.lesson().graph(), size.width(), size.height(), slideOptions);
        Figure still = slide.still(RUN.trace().step(7));
        browser.open(page + "#7", size.width(), 800);
        browser.evaluate("document.querySelector('#stage').style.flex = '0 0 " + size.height() + "px'");
        browser.await("document.fonts.status === 'loaded'");
        assertThat(Tools.difference(browser.screenshot("#slide"), still)).isLessThan(0.005);

        browser.evaluate("draw(poseAt([restingPose(6), ...steps[7].poses[layout]], 0.45))");
        var moving = slide.motion(RUN.trace().step(6), RUN.trace().step(7)).at(0.45);
        Figure halfWay = new Figure(size.width(), size.height(), still.background(), moving);
        assertThat(Tools.difference(browser.screenshot("#slide"), halfWay)).isLessThan(0.005);
        assertThat(Tools.difference(browser.screenshot("#slide"), still)).isGreaterThan(0.02);
    }

    @Test
    void aPhoneShowsLegiblePanelsAndLargeButtonsWithoutScrolling() throws Exception {
        browser.open(page + "#7", 390, 700);

        assertThat(browser.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]")
                        .toString())
                .isEqualTo("[390,700]");
        assertThat(smallest("button", "Math.min(node.offsetWidth, node.offsetHeight)"))
                .isGreaterThanOrEqualTo(44);
        assertThat(smallest("text", "node.getAttribute('font-size') * node.getScreenCTM().a"))
                .isGreaterThan(10);
        assertThat(browser.text("#slide")).contains("List L").doesNotContain("Device memory");
        browser.click("#view");
        assertThat(browser.text("#slide")).contains("Device memory");
    }

    @Test
    void namesAndNotesStayText() throws Exception {
        String note = "<!--<script></script><img src=x> @{title} $1";
        Runs run = Runs.of(Runs.star(Runs.AWKWARD_NAMES).lesson().withNotes(Map.of(3, note)));
        browser.open(
                run.write(ExportFormat.HTML, "3,12", folder.resolve("names.html"))
                        .toUri()
                        .toString(),
                1280,
                720);

        assertThat(browser.text("#slide")).contains(Runs.AWKWARD_NAMES);
        assertThat(browser.text("#text")).isEqualTo(note);
        browser.click("#next");
        assertThat(browser.text("#position")).isEqualTo("Step 12 of 12");
    }

    @Test
    void chromiumSeesInAnSvgWhatJava2dPaints() throws Exception {
        for (Figure figure : List.of(PicturesTest.sampler(), RUN.figure(6))) {
            Path file = folder.resolve(figure.width() + ".svg");
            Pictures.write(figure, "A figure", file);
            browser.open(file.toUri().toString(), 1280, 720);
            browser.await("document.fonts.status === 'loaded'");

            assertThat(Tools.difference(browser.screenshot("svg"), figure)).isLessThan(0.005);
            assertThat(browser.evaluate("[...document.fonts].map(font => font.status)")
                            .toString())
                    .matches("\\[(\"loaded\",?)+]");
        }
    }

    private static double smallest(String selector, String measure) throws Exception {
        return browser.evaluate(
                        "Math.min(...[...document.querySelectorAll('" + selector + "')].map(node => " + measure + "))")
                .asDouble();
    }

    private static void assertShows(int step) throws Exception {
        assertThat(browser.text("#position")).isEqualTo("Step " + step + " of 42");
        assertThat(browser.text("#text"))
                .isEqualTo(RUN.trace().step(step).narration().text());
    }
}
