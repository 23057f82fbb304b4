package lexstep.lecture;

import java.util.ArrayList;
import java.util.List;
import lexstep.figure.parts.Style;
import lexstep.graph.Ints;
import lexstep.lesson.Lesson;
import lexstep.trace.Trace;

/** A lecture as pages, numbered from 1: one for each text page and each shown step. The questions have none. */
public final class LecturePages implements PageSequence {
    private final Lecture lecture;
    private final LectureRuns runs;
    private final List<Place> places = new ArrayList<>();

    private record Place(int part, int step, boolean startsPart) {}

    /**
     * Counts the pages, for which it starts every run. The runs stay the caller's to close.
     *
     * @throws BadLectureException if a part names a step that its run does not have
     */
    public LecturePages(Lecture lecture, LectureRuns runs) {
        this.lecture = lecture;
        this.runs = runs;
        for (int part = 0; part < lecture.parts().size(); part++) {
            Ints steps;
            try {
                steps = runs.steps(lecture.parts().get(part));
            } catch (BadLectureException fault) {
                throw fault.in(partName(part));
            }
            for (int index = 0; index < steps.size(); index++) {
                places.add(new Place(part, steps.get(index), index == 0));
            }
        }
    }

    public Lecture lecture() {
        return lecture;
    }

    @Override
    public String title() {
        return lecture.name();
    }

    @Override
    public String noun() {
        return "page";
    }

    @Override
    public int first() {
        return 1;
    }

    @Override
    public int last() {
        return places.size();
    }

    /** Returns the number of a part's first page. */
    public int firstPageOf(int part) {
        return 1 + (int) places.stream().filter(place -> place.part() < part).count();
    }

    /** The notes on a whole part go with its first page. */
    @Override
    public synchronized Page page(int number) {
        Place place = places.get(number - 1);
        Part part = lecture.parts().get(place.part());
        String onPart = place.startsPart() ? part.speakerNotes() : "";
        String onStep =
                part instanceof RunPart run ? run.lesson().speakerNotes().getOrDefault(place.step(), "") : "";
        return new Page(
                number,
                new Page.Section(place.part(), part.title()),
                place.startsPart(),
                (onPart + "\n\n" + onStep).strip(),
                runs.content(part, place.step()));
    }

    /** Returns a sentence for each text page that has too much text for at least one of the painters. */
    public synchronized List<String> overflows(List<PagePainter> painters) {
        List<String> sentences = new ArrayList<>();
        for (int index = 0; index < lecture.parts().size(); index++) {
            if (lecture.parts().get(index) instanceof TextPart part) {
                PageContent content = runs.content(part, 0);
                int lines = painters.stream()
                        .mapToInt(painter -> painter.linesLeftOut(content))
                        .max()
                        .orElse(0);
                if (lines > 0) {
                    sentences.add(partName(index) + ": " + overflow(lines));
                }
            }
        }
        return sentences;
    }

    /** Tells an author what to do about lines that do not fit. */
    public static String overflow(int lines) {
        return Style.count(lines, "line does", "lines do")
                + " not fit on the page. Shorten the text, or divide it into two pages.";
    }

    /** Returns the run of one of the lecture's lessons. It stays open as {@link LectureRuns#trace} says. */
    public synchronized Trace trace(Lesson lesson) {
        return runs.trace(lesson);
    }

    /** Returns the words by which a message names the part with this index. */
    public String partName(int index) {
        return "part " + (index + 1) + ", “" + lecture.parts().get(index).title() + "”";
    }
}
