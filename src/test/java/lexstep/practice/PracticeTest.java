package lexstep.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.device.search.DeviceProvider;
import lexstep.figure.Theme;
import lexstep.figure.slide.TeachingAids;
import lexstep.figure.slide.ViewMode;
import lexstep.lecture.Lecture;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.file.ShippedLecture;
import lexstep.lesson.Lesson;
import lexstep.lesson.Samples;
import lexstep.trace.Question;
import lexstep.trace.Trace;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import lexstep.trace.run.TraceFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks what the practice page does, against the traces that the desktop shows. No browser is needed. */
class PracticeTest {
    private static final Lesson FIRST = Samples.all().get(0).lesson();
    private static final Lecture INTRODUCTION = ShippedLecture.INTRODUCTION.read(new LectureRuns(PracticeTest::trace));

    @Test
    void aLessonKeepsItsTiesAndCaptionsButNotItsSpeakersNotes() {
        RunOptions options = RunOptions.DEFAULT.withTies(Ties.LOWEST.withRule(Ties.Rule.RANDOM, 5));
        Lesson lesson = new Lesson(FIRST.graph(), options, Map.of(2, "Look here."), Map.of(2, "private"), "private");
        Trace trace = trace(lesson);
        Student student = new Student(material(lesson), Student.LAPTOP);

        for (int step = 0; step < trace.outline().size(); step++, student.press("next")) {
            assertThat(student.text("/narration/text"))
                    .isEqualTo(
                            step == 2
                                    ? "Look here."
                                    : trace.step(step).narration().text());
        }
        assertThat(material(lesson)).noneMatch(string -> string.contains("private"));
        student.choose("search", "MCS").press("next", "next");
        assertThat(student.text("/narration/text")).isNotEqualTo("Look here.");
    }

    @Test
    void predictAsksEveryQuestionOnceAndScoresIt() {
        Trace trace = trace(FIRST.withOptions(RunOptions.DEFAULT.with(FollowUp.INDEPENDENT_SET, true)));
        Student student = student().open("then", "independent_set").press("predict");
        int asked = 0;

        for (int step = 1; step < trace.outline().size(); step++) {
            for (Question question : trace.questionsBefore(step)) {
                student.press("next");
                assertThat(student.text("/narration/text"))
                        .isEqualTo(question.backdrop().narration().text());
                answerRightly(student, question);
                assertThat(student.text("/narration/text"))
                        .isEqualTo("✓ Right. "
                                + question.judge(question.solution()).explanation());
                asked++;
            }
            student.press("next");
        }

        assertThat(asked).isGreaterThan(10);
        assertThat(student.press("next").label("total")).isEqualTo(asked + " of " + asked + " right");
        assertThat(student.act("jump", 1).press("next").text("/address/step")).isEqualTo("2");
        assertThat(student.press("score", "again").label("score")).isEqualTo("Score 0 of 0");
    }

    @Test
    void anAddressBringsBackADrawnGraphAndAnOpenQuestion() {
        Student student = student().press("tab-edit", "clear");
        student.act("tap", "500,150")
                .act("tap", "500,150")
                .act("tap", "700,150")
                .act("tap", "600,300");
        student.press("start", "predict").choose("search", "LexBFS with sets").choose("notation", "Textbook");
        while (!student.has("skip")) {
            student.press("next");
        }

        Student teacher = student().open(student.address());

        assertThat(student.text("/address/graph")).isEqualTo("a-b,c");
        assertThat(teacher.address()).isEqualTo(student.address());
        assertThat(teacher.screen().get("narration")).isEqualTo(student.screen().get("narration"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            graph  | a-b,c- | second vertex
            step   | 43     | only 0 to 42
            step   | -1     | only 0 to 42
            search | dfs    | cannot be “dfs”
            then   | colour | one of interval
            at     | 1,2    | cut short
            tab    | lab    | cannot be “lab”
            """)
    void aFaultyAddressIsNamedAndTheGraphStays(String name, String value, String reason) {
        Student student = student();
        String graph = student.text("/address/graph");

        assertThat(student.open(name, value).text("/notice")).contains(reason);
        assertThat(student.text("/address/graph")).isEqualTo(graph);
    }

    @Test
    void theHundredAndFirstVertexIsRefusedWhetherTypedOrTapped() {
        Student student = student().press("tab-edit").act("edges", path(100));
        String hundred = student.text("/address/graph");

        assertThat(hundred).endsWith("99-100");
        assertThat(student.act("edges", path(101)).text("/notice")).contains("up to 100 vertices");
        assertThat(student.control("edges").orElseThrow().get("value").asText()).isEqualTo(path(101));
        assertThat(student.act("tap", "20,50").text("/notice")).contains("up to 100 vertices");
        assertThat(student.text("/address/graph")).isEqualTo(hundred);
    }

    @Test
    void edgesTypedWithoutDashesGetAHint() {
        Student student = student().press("tab-edit");

        assertThat(student.act("edges", "ab, bc, ca").screen().toString()).contains("a-b rather than ab");
        assertThat(student.act("edges", "a, b, c").screen().toString()).doesNotContain("a-b rather than ab");
    }

    @Test
    void anOrderIsJudgedAndAnEmptyGraphHarmsNoTab() {
        Student student = student().open("graph", "a-b,b-c,c-d,d-a", "tab", "order", "order", "a b c");
        assertThat(student.label("card-lexbfs")).isEqualTo("✗ LexBFS order: no");
        assertThat(student.press("use-run").label("card-lexbfs")).isEqualTo("✓ LexBFS order: yes");
        assertThat(student.label("card-peo")).isEqualTo("✗ PEO: no");

        student.press("tab-edit", "clear", "tab-order", "game", "use-run", "tab-run", "predict", "next")
                .act("jump", 99);
        assertThat(student.text("/narration/heading")).startsWith("Verdict");
        assertThat(student.press("tab-edit", "undo").text("/address/graph")).isEqualTo("a-b,a-d,b-c,c-d");
    }

    @Test
    void theIntroductionLeadsThroughItsQuestionsToTheRun() {
        Student student = new Student(material(FIRST), Student.PHONE).press("tab-introduction");
        while (student.text("/layout").equals("introduction")) {
            student.goOn();
        }

        assertThat(student.screens().stream()
                        .map(screen -> screen.at("/timeline/label").asText())
                        .filter(label -> label.startsWith("Part"))
                        .distinct())
                .hasSameSizeAs(INTRODUCTION.parts());
        assertThat(student.screens())
                .anyMatch(screen -> screen.at("/narration/heading").asText().startsWith("The answer"));
        assertThat(student.label("device")).contains("CPU");
    }

    private static void answerRightly(Student student, Question question) {
        if (question.kind().target() == Question.Target.YES_OR_NO) {
            student.press(question.solution().equals(Question.YES) ? "yes" : "no");
        } else if (question.solution().isEmpty()) {
            student.press("none");
        } else {
            question.solution().stream().forEach(choice -> student.press("choice-" + choice));
            if (question.kind().takesSeveral()) {
                student.press("check");
            }
        }
    }

    private static String path(int vertices) {
        return IntStream.rangeClosed(1, vertices).mapToObj(Integer::toString).collect(Collectors.joining("-"));
    }

    private static Student student() {
        return new Student(material(FIRST), Student.LAPTOP);
    }

    private static List<String> material(Lesson lesson) {
        return MaterialWriter.write(new Material(
                lesson, Optional.empty(), INTRODUCTION, List.of(), Theme.LIGHT, ViewMode.DEVICE, TeachingAids.ALL));
    }

    private static Trace trace(Lesson lesson) {
        return TraceFactory.open(lesson.graph(), lesson.options(), DeviceProvider.cpuOnly(1 << 24));
    }
}
