package lexstep.practice;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import lexstep.lecture.Cue;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePath;
import lexstep.lecture.LecturePath.Moment;
import lexstep.lecture.LecturePath.Position;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.PageContent;
import lexstep.lecture.PageContent.RunStep;
import lexstep.lesson.Lesson;
import lexstep.practice.Screen.Place;

/** The tab of the introduction or of the teacher's lecture: its pages and runs in order, with their questions. */
final class LectureActivity implements Activity {
    private final String id;
    private final String title;
    private final Lecture lecture;
    private final LecturePath path;
    private final Board board;
    private final Exits exits;
    private Position position = Position.START;
    private Optional<Asking> asking = Optional.empty();

    /**
     * The ways out of a lecture.
     *
     * @param practise opens a lesson at a step in the tab "Run"
     * @param leave goes to the tab "Run" as it is
     */
    record Exits(ObjIntConsumer<Lesson> practise, Runnable leave) {}

    LectureActivity(String id, String title, Lecture lecture, LectureRuns runs, Board board, Exits exits) {
        this.id = id;
        this.title = title;
        this.lecture = lecture;
        this.path = new LecturePath(lecture, runs);
        this.board = board;
        this.exits = exits;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void show(Screen screen) {
        Moment moment = path.at(position);
        if (moment.content() instanceof PageContent.Words words) {
            screen.showText(words.text());
            words.beside().ifPresent(picture -> board.showIllustration(screen, picture));
            screen.waitForStudent();
        } else if (moment.cue().question().isPresent()) {
            if (asking.isEmpty()) {
                asking = Optional.of(new Asking(
                        moment.cue().question().get(), moment.words().orElseThrow(), (question, feedback) -> {}));
            }
            asking.get().show(screen, board, (RunStep) moment.content(), () -> next(moment));
        } else {
            board.showStep(screen, (RunStep) moment.content());
            Board.nameTheDevice(screen, (RunStep) moment.content());
        }
        addTools(screen, moment);
        int parts = lecture.parts().size();
        screen.showTimeline(position.part(), parts - 1, "Part " + (position.part() + 1) + " of " + parts);
        screen.on("next", unit -> next(moment));
        screen.on("back", unit -> path.before(moment).ifPresent(this::goTo));
        screen.on("jump", part -> goTo(new Position(Integer.parseInt(part), 0)));
        screen.on("escape", nothing -> exits.leave().run());
    }

    @Override
    public void writeTo(Address address) {
        address.put("part", position.part() + 1);
        if (position.cue() > 0) {
            address.put("cue", position.cue());
        }
    }

    @Override
    public void readFrom(Address address) {
        int part = address.number("part", 1, lecture.parts().size()) - 1;
        goTo(new Position(part, address.number("cue", 0, path.endOf(part).cue())));
    }

    private void addTools(Screen screen, Moment moment) {
        List<Integer> parts = IntStream.range(0, lecture.parts().size()).boxed().toList();
        screen.add(
                Place.TOOLS,
                Control.menu(
                        "contents",
                        "Contents",
                        parts,
                        part -> (part + 1) + ". " + lecture.parts().get(part).title(),
                        Optional.of(position.part()),
                        part -> goTo(new Position(part, 0))));
        if (path.after(moment).isEmpty()) {
            screen.add(
                    Place.TOOLS,
                    Control.button("leave", "Now practise", exits.leave()).withTone(Control.Tone.PRIMARY));
        } else {
            // A question comes before its step, which would give the answer away.
            int step = moment.cue().step() - (asking.isPresent() ? 1 : 0);
            Material.lessonOf(moment.part())
                    .ifPresent(lesson -> screen.add(
                            Place.TOOLS,
                            Control.button(
                                    "practise",
                                    "Try this graph",
                                    () -> exits.practise().accept(lesson, step))));
        }
    }

    private void next(Moment moment) {
        if (asking.filter(Asking::isOpen).isPresent()) {
            asking.get().conclude();
        } else {
            path.after(asking.isPresent() ? moment.answered() : moment).ifPresentOrElse(this::goTo, exits.leave());
        }
    }

    /** A question shows its own answer once it is over, so the page never stands on the cue of an answer. */
    private void goTo(Position wanted) {
        boolean isAnswer = path.at(wanted).cue().kind() == Cue.Kind.ANSWER;
        position = isAnswer ? new Position(wanted.part(), wanted.cue() - 1) : wanted;
        asking = Optional.empty();
    }
}
