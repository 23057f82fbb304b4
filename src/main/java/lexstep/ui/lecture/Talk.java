package lexstep.ui.lecture;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.PointerSubject;
import lexstep.figure.predict.OpenQuestion;
import lexstep.graph.Ints;
import lexstep.lecture.Cue;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePath;
import lexstep.lecture.LecturePath.Moment;
import lexstep.lecture.LecturePath.Position;
import lexstep.lecture.PageContent;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.Jobs;

/**
 * A lecture that is being given: where it stands, what comes next, and the open question. It never changes the lecture.
 * Moves are carried out off the UI thread and in order, so that no press of a quick clicker is lost. After each move
 * the next moment is fetched too, which has the next part's run ready before it is wanted.
 */
final class Talk {
    private final Lecture lecture;
    private final BackgroundRuns runs;
    private final LecturePath path;
    private final JobSlot work;
    private final Queue<Function<Moment, Optional<Position>>> moves = new ArrayDeque<>();
    private final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Moment>> upcoming = new SimpleObjectProperty<>(Optional.empty());
    private Position start;

    /**
     * What the room sees.
     *
     * @param question how far the question has come, if the moment asks or answers one
     */
    record Shown(Moment moment, Optional<OpenQuestion> question) {
        /** Returns a moment as it looks when nobody has tried to answer. */
        static Shown of(Moment moment) {
            return new Shown(
                    moment,
                    moment.cue()
                            .question()
                            .map(asked ->
                                    OpenQuestion.open(asked, moment.words().orElseThrow()))
                            .map(open -> moment.cue().kind() == Cue.Kind.ANSWER ? open.skipped() : open));
        }

        PageContent content() {
            return question.isPresent() && moment.content() instanceof PageContent.RunStep picture
                    ? picture.withStep(question.get().step())
                    : moment.content();
        }

        Optional<OpenQuestion> openQuestion() {
            return question.filter(OpenQuestion::isOpen);
        }
    }

    /** Starts at the beginning of a part. */
    Talk(Lecture lecture, int part, BackgroundRuns runs, Jobs jobs) {
        this.lecture = lecture;
        this.runs = runs;
        this.path = runs.pathThrough(lecture);
        this.work = new JobSlot(jobs);
        // A job that fails or is cancelled ends without a result, and the moves after it must still be made.
        work.busy().subscribe((before, busy) -> Platform.runLater(this::makeMoves));
        goTo(part);
    }

    Lecture lecture() {
        return lecture;
    }

    ObservableValue<Optional<Shown>> shown() {
        return shown;
    }

    /** Returns what the next Page Down will show. It is absent at the end. */
    ObservableValue<Optional<Moment>> upcoming() {
        return upcoming;
    }

    /** Goes on. If some choices of an answer have been picked, they are judged. */
    void next() {
        Optional<OpenQuestion> begun =
                openQuestion().filter(question -> !question.picked().isEmpty() && moves.isEmpty());
        begun.ifPresentOrElse(question -> answer(question.picked()), () -> move(path::after));
    }

    /** Stops its work, because another talk takes its place. */
    void end() {
        moves.clear();
        work.cancel();
    }

    void previous() {
        move(path::before);
    }

    void goTo(int part) {
        start = new Position(part, 0);
        move(from -> Optional.of(new Position(part, 0)));
    }

    void goToEnd() {
        move(from -> Optional.of(path.endOf(lecture.parts().size() - 1)));
    }

    Optional<OpenQuestion> openQuestion() {
        return shown.get().flatMap(Shown::openQuestion);
    }

    /** Takes a click as an answer, or as a part of one. */
    void pick(PointerSubject clicked) {
        openQuestion()
                .ifPresent(question -> question.choiceOf(clicked).ifPresent(choice -> {
                    if (question.question().kind().takesSeveral()) {
                        shown.set(shown.get()
                                .map(now -> new Shown(now.moment(), Optional.of(question.toggling(choice)))));
                    } else {
                        answer(Ints.of(choice));
                    }
                }));
    }

    /** Judges an answer to the open question, and shows the result in the place of the plain answer. */
    void answer(Ints answer) {
        openQuestion().ifPresent(question -> {
            Moment answered = shown.get().orElseThrow().moment().answered();
            shown.set(Optional.of(new Shown(
                    answered,
                    Optional.of(question.judged(answer, question.question().judge(answer))))));
            move(from -> Optional.empty());
        });
    }

    private void move(Function<Moment, Optional<Position>> move) {
        moves.add(move);
        makeMoves();
    }

    private void makeMoves() {
        if (moves.isEmpty() || work.busy().get()) {
            return;
        }
        List<Function<Moment, Optional<Position>>> batch = List.copyOf(moves);
        moves.clear();
        Optional<Moment> from = shown.get().map(Shown::moment);
        Position first = start;
        work.run(
                "Preparing the lecture",
                () -> runs.use(open -> destination(from.orElseGet(() -> path.at(first)), batch)),
                this::arrive);
    }

    private Moment destination(Moment from, List<Function<Moment, Optional<Position>>> batch) {
        Moment here = from;
        for (Function<Moment, Optional<Position>> move : batch) {
            here = move.apply(here).map(path::at).orElse(here);
        }
        return here;
    }

    private void arrive(Moment moment) {
        if (shown.get()
                .filter(old -> old.moment().position().equals(moment.position()))
                .isEmpty()) {
            shown.set(Optional.of(Shown.of(moment)));
        }
        if (moves.isEmpty()) {
            work.run(
                            "Preparing the next page",
                            () -> runs.use(open -> path.after(moment).map(path::at)),
                            upcoming::set)
                    .quietly();
        }
        makeMoves();
    }
}
