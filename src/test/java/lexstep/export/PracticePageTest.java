package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.lesson.Sample;
import lexstep.lesson.Samples;
import lexstep.practice.Student;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the practice page in Chromium. TeaVM's class library is not the JDK's, so a student's every move is made on the
 * JVM and then in the browser, and the two must show the same words, questions and shapes.
 */
@Slow
class PracticePageTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** With -Dlexstep.everyStep=true no step is left out, which takes minutes. */
    private static final int PLACES_IN_A_RUN = Boolean.getBoolean("lexstep.requireAll") ? 4 : 1;

    private static final int MOVES_AT_A_PLACE = 4;

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path page;
    private static List<String> material;

    /** The browser is shared, but started here, since Maven does not report a test that {@code BeforeAll} skips. */
    @BeforeEach
    void start() throws Exception {
        Needs.practiceScript();
        if (browser == null) {
            browser = new Browser();
            page = Runs.firstSample().write(ExportFormat.PRACTICE, "0-", folder.resolve("practice.html"));
            browser.open(page.toUri().toString(), 1366, 768);
            material = new ArrayList<>();
            browser.evaluate("readAll('material')[0]").forEach(string -> material.add(string.asText()));
        }
    }

    @AfterEach
    void nothingWentWrong() throws Exception {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void everySampleIsAsOnTheJvm() throws Exception {
        Student student = new Student(material, Student.LAPTOP).press("predict");
        for (Sample sample : Samples.all()) {
            if (!sample.options().isSimulated()) {
                walk(student.press("tab-edit").choose("samples", sample.title()).press("start"));
            }
        }
        assertSameInTheBrowser(student, Student.LAPTOP);
    }

    @Test
    void seededGraphsAreAsOnTheJvmWithEverySearchAndFollowUp() throws Exception {
        Student student = new Student(material, Student.PHONE).press("predict");
        for (Algorithm search : Algorithm.values()) {
            student.press("tab-edit")
                    .choose("size", search == Algorithm.PARALLEL_LEXBFS ? "30 vertices" : "10 vertices");
            student.press("start").choose("search", search.title()).act("notation", search.ordinal() % 2);
            walk(student);
            student.act("jump", 9999)
                    .act("then", search.ordinal() % FollowUp.values().length)
                    .goOn()
                    .goOn()
                    .goOn();
            student.press("tab-order", "use-run", "reverse", "game", "take-back", "game");
        }
        student.press("tab-edit")
                .act("edges", "Łódź-Αθήνα-مرحبا-नमस्ते-😀-\"a, b\"-Łódź")
                .act("edges", "a b")
                .act("tap", "30,60");
        student.press("start").act("jump", 3).press("tab-edit");
        student.choose("kind", "Dense")
                .choose("size", "100 vertices")
                .press("start")
                .act("jump", 9)
                .goOn();
        student.press("tab-introduction");
        IntStream.rangeClosed(0, student.screen().at("/timeline/last").asInt())
                .forEach(part -> student.act("jump", part));
        assertSameInTheBrowser(student, Student.PHONE);
    }

    @Test
    void aPhoneOpensAnAddressWhoseNamesStayTextAndAnswersByTapping() throws Exception {
        String name = "<img src=x onerror=alert(1)>";
        browser.open(
                page.toUri() + "#graph=a-b,b-%22%3Cimg+src%3Dx+onerror%3Dalert(1)%3E%22&step=0&predict=on", 390, 844);
        for (int presses = 0; presses < 9 && !browser.text("#heading").startsWith("Predict · the next"); presses++) {
            browser.click("#next");
        }
        String question = browser.evaluate("location.hash").asText();
        browser.evaluate("""
                (({ x, y, width, height }) => act("tap", placeOf({ clientX: x + width / 2, clientY: y + height / 2 })))(
                  [...document.querySelectorAll("#slide text")].find(text => text.textContent === "b").getBoundingClientRect())""");
        browser.click("#check");

        assertThat(question).contains("question=next");
        assertThat(browser.text("#text")).startsWith("✓ Right.");
        browser.click("#tab-edit");
        assertThat(browser.evaluate("element('edges').value").asText()).contains(name);
        assertThat(browser.evaluate("document.images.length").asInt()).isZero();
        assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
                .isEqualTo(390);
        assertThat(Files.size(page)).isLessThan(3_000_000);
    }

    /** Makes a few moves at each of some places that are spread over the run, and then goes to its end. */
    private static void walk(Student student) {
        int last = student.screen().at("/timeline/last").asInt();
        if (Boolean.getBoolean("lexstep.everyStep")) {
            while (student.screen().at("/timeline/position").asInt() < last) {
                student.goOn();
            }
            return;
        }
        for (int place = 1; place <= PLACES_IN_A_RUN; place++) {
            student.act("jump", place * last / (PLACES_IN_A_RUN + 1));
            IntStream.range(0, MOVES_AT_A_PLACE).forEach(move -> student.goOn());
        }
        student.act("jump", last);
    }

    private static void assertSameInTheBrowser(Student student, String size) throws Exception {
        browser.open(page.toUri().toString(), 1366, 768);
        browser.evaluate("core.start(readAll('material')[0], " + Student.SEED + ", '" + size + "')");
        Poses inBrowser = new Poses();
        Poses onJvm = new Poses();
        int batch = 50;
        for (int first = 0; first < student.calls().size(); first += batch) {
            List<Student.Call> calls = student.calls()
                    .subList(first, Math.min(first + batch, student.calls().size()));
            JsonNode screens = browser.evaluate(
                    JSON.writeValueAsString(calls) + ".map(call => core[call.function](...call.arguments))");
            for (int index = 0; index < calls.size(); index++) {
                JsonNode expected = onJvm.spelledOut(student.screens().get(first + index));
                assertThat(differences(
                                        "",
                                        inBrowser.spelledOut(
                                                JSON.readTree(screens.get(index).asText())),
                                        expected)
                                .limit(3))
                        .as("after %s at %s", calls.get(index), expected.get("address"))
                        .isEmpty();
            }
        }
        assertThat(student.screens())
                .anyMatch(screen -> screen.at("/narration/tone").asText().equals("wrong"));
    }

    /** Replaces each reference to unchanged shapes by those shapes, as {@code painting.js} does. */
    private static final class Poses {
        private List<JsonNode> previous = List.of();

        JsonNode spelledOut(JsonNode screen) {
            for (JsonNode pose : screen.at("/picture/poses")) {
                List<JsonNode> shapes = new ArrayList<>();
                for (JsonNode item : pose) {
                    int start = item.get(0).asInt();
                    shapes.addAll(
                            item.get(0).isInt()
                                    ? previous.subList(
                                            start, start + item.get(1).asInt())
                                    : List.of(item));
                }
                ((ArrayNode) pose).removeAll().addAll(shapes);
                previous = shapes;
            }
            return screen;
        }
    }

    /** A browser's sines and powers may differ from Java's in the last bit, which can change how a length is rounded. */
    private static Stream<String> differences(String place, JsonNode actual, JsonNode expected) {
        if (actual.equals(expected)
                || (actual.isNumber()
                        && expected.isNumber()
                        && Math.abs(actual.asDouble() - expected.asDouble()) < 0.015)) {
            return Stream.empty();
        }
        if (expected.isObject() && actual.size() == expected.size()) {
            return expected.properties().stream()
                    .flatMap(entry ->
                            differences(place + "/" + entry.getKey(), actual.path(entry.getKey()), entry.getValue()));
        }
        if (expected.isArray() && actual.isArray()) {
            return IntStream.range(0, Math.max(actual.size(), expected.size()))
                    .boxed()
                    .flatMap(index -> differences(place + "/" + index, actual.path(index), expected.path(index)));
        }
        return Stream.of(String.format("%s is %.300s in the browser, but %.300s on the JVM", place, actual, expected));
    }
}
