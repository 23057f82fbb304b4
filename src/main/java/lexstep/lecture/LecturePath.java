package lexstep.lecture;

import java.util.List;
import java.util.Optional;
import lexstep.trace.VertexPhrases;

/**
 * The way through a lecture that Page Down takes, from the first cue of its first part to the last of its last. Like
 * the runs that it is given, it is for one thread at a time, and every method can block.
 */
public final class LecturePath {
    private final Lecture lecture;
    private final LectureRuns runs;
    private int partOfCues = -1;
    private List<Cue> cues = List.of();

    /** A place on the path: the index of a part, and the index of one of its cues. */
    public record Position(int part, int cue) {
        public static final Position START = new Position(0, 0);
    }

    /**
     * All that there is to show at one position.
     *
     * @param cueCount the number of cues in the part
     * @param words how the graph's vertices are named in sentences, if the part is a run
     */
    public record Moment(
            Position position, int cueCount, Part part, Cue cue, PageContent content, Optional<VertexPhrases> words) {
        /** Returns the moment after a question, which shows the answer on the same picture. */
        public Moment answered() {
            return new Moment(
                    new Position(position.part(), position.cue() + 1),
                    cueCount,
                    part,
                    new Cue(cue.step(), Cue.Kind.ANSWER, cue.question()),
                    content,
                    words);
        }

        /** Returns the speaker's note on the step that is shown or asked about, or nothing. */
        public String stepNote() {
            return part instanceof RunPart run ? run.lesson().speakerNotes().getOrDefault(cue.step(), "") : "";
        }
    }

    public LecturePath(Lecture lecture, LectureRuns runs) {
        this.lecture = lecture;
        this.runs = runs;
    }

    public Moment at(Position position) {
        Part part = lecture.parts().get(position.part());
        List<Cue> all = cuesOf(position.part());
        // Where threads race for ties, a run that is started again can have fewer questions.
        int index = Math.min(position.cue(), all.size() - 1);
        Optional<VertexPhrases> words = part instanceof RunPart run
                ? Optional.of(runs.trace(run.lesson()).words())
                : Optional.empty();
        return new Moment(
                new Position(position.part(), index),
                all.size(),
                part,
                all.get(index),
                runs.content(part, all.get(index)),
                words);
    }

    /** Returns the position after a moment, unless the lecture ends there. */
    public Optional<Position> after(Moment moment) {
        Position here = moment.position();
        if (here.cue() + 1 < moment.cueCount()) {
            return Optional.of(new Position(here.part(), here.cue() + 1));
        }
        return here.part() + 1 < lecture.parts().size()
                ? Optional.of(new Position(here.part() + 1, 0))
                : Optional.empty();
    }

    /** Returns the position before a moment, unless the lecture starts there. */
    public Optional<Position> before(Moment moment) {
        Position here = moment.position();
        if (here.cue() > 0) {
            return Optional.of(new Position(here.part(), here.cue() - 1));
        }
        return here.part() > 0 ? Optional.of(endOf(here.part() - 1)) : Optional.empty();
    }

    /** Returns the last position in a part. */
    public Position endOf(int part) {
        return new Position(part, cuesOf(part).size() - 1);
    }

    private List<Cue> cuesOf(int part) {
        if (part != partOfCues) {
            cues = runs.cues(lecture.parts().get(part));
            partOfCues = part;
        }
        return cues;
    }
}
