package lexstep.export;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.ViewMode;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePages;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.PageSequence;
import lexstep.lecture.Part;
import lexstep.lecture.RunPages;
import lexstep.lecture.RunPart;
import lexstep.lecture.TextPart;
import lexstep.lecture.file.ShippedLecture;
import lexstep.lesson.Lesson;
import lexstep.lesson.Samples;
import lexstep.practice.Material;
import lexstep.runs.Traces;
import lexstep.trace.Trace;
import lexstep.trace.run.RunOptions;

/** Gathers what a practice page holds: the exported run or lecture, the introduction and the samples. */
final class PracticeMaterial {
    private PracticeMaterial() {}

    /** Refuses, with a {@link BadExportException}, a run or a lecture that a browser cannot run. */
    static void requireRunnable(PageSequence pages) {
        if (pages instanceof RunPages run) {
            requireRunnable(run.lesson(), "this run");
        } else if (pages instanceof LecturePages lecture) {
            List<Part> parts = lecture.lecture().parts();
            IntStream.range(0, parts.size())
                    .forEach(index -> Material.lessonOf(parts.get(index))
                            .ifPresent(lesson -> requireRunnable(lesson, lecture.partName(index) + ",")));
        }
    }

    /** Takes pages that are {@linkplain #requireRunnable(PageSequence) runnable}. It blocks like {@link Trace#step}. */
    static Material of(PageSequence pages, SlideOptions slideOptions) {
        List<Material.Example> samples = Samples.all().stream()
                .filter(sample -> !sample.options().isSimulated())
                .map(sample -> new Material.Example(sample.title(), sample.lesson()))
                .toList();
        Optional<Lecture> lecture = Optional.empty();
        Lesson lesson;
        if (pages instanceof RunPages run) {
            lesson = asRun(run.lesson(), run.trace());
        } else {
            lecture = Optional.of(asRun((LecturePages) pages));
            lesson = lecture.get().parts().stream()
                    .flatMap(part -> Material.lessonOf(part).stream())
                    .findFirst()
                    .orElse(samples.get(0).lesson());
        }
        ViewMode view =
                ViewMode.ALGORITHM.panels().containsAll(slideOptions.panels()) ? ViewMode.ALGORITHM : ViewMode.DEVICE;
        return new Material(lesson, lecture, introduction(), samples, slideOptions.theme(), view, slideOptions.aids());
    }

    private static Lecture introduction() {
        try (LectureRuns runs = new LectureRuns(
                lesson -> Traces.open(lesson.graph(), lesson.options().withDevice(DeviceChoice.CPU)))) {
            return ShippedLecture.INTRODUCTION.read(runs);
        }
    }

    private static Lecture asRun(LecturePages pages) {
        return pages.lecture()
                .withParts(pages.lecture().parts().stream()
                        .map(part -> withLessonChanged(part, lesson -> asRun(lesson, pages.trace(lesson))))
                        .toList());
    }

    private static Part withLessonChanged(Part part, UnaryOperator<Lesson> change) {
        if (part instanceof RunPart run) {
            return run.withLesson(change.apply(run.lesson()));
        }
        TextPart page = (TextPart) part;
        return page.withIllustration(page.illustration()
                .map(picture -> new GraphBesideText(change.apply(picture.lesson()), picture.step(), picture.view())));
    }

    /**
     * Returns the lesson that gives this very run in a browser. The command line may have chosen another notation, and
     * the threads of a GPU may have won other races than the CPU's would.
     */
    private static Lesson asRun(Lesson lesson, Trace trace) {
        RunOptions options = lesson.options().withNotation(trace.words().notation());
        if (options.ties().rule() == Ties.Rule.RACE) {
            trace.step(trace.outline().verdictStep());
            options = options.withTies(options.ties().withWinners(trace.winners()));
        }
        return lesson.withOptions(options);
    }

    private static void requireRunnable(Lesson lesson, String name) {
        if (lesson.options().isSimulated()) {
            throw new BadExportException(
                    name
                            + " has edited or faulty kernels, which run only on the desktop; the format html (Web page) records such a run");
        }
        int vertices = lesson.graph().vertexCount();
        if (vertices > Material.MAX_VERTICES) {
            throw new BadExportException(name + " has " + vertices + " vertices, and the practice page takes up to "
                    + Material.MAX_VERTICES + "; the format html (Web page) records a larger run");
        }
    }
}
