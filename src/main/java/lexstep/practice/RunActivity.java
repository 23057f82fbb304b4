package lexstep.practice;

import java.util.List;
import java.util.Optional;
import lexstep.figure.editor.GraphEdits;
import lexstep.figure.slide.ViewMode;
import lexstep.lecture.PageContent.RunStep;
import lexstep.lecture.StepView;
import lexstep.lesson.Lesson;
import lexstep.practice.Screen.Place;
import lexstep.trace.Question;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.quiz.Score;
import lexstep.trace.quiz.SettledQuestions;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;

/** The tab "Run": stepping through the run on the student's graph, with Predict and what follows the verdict. */
final class RunActivity implements Activity {
    private final Workspace workspace;
    private final Board board;

    /** The run that the step and the score belong to. */
    private Lesson played;

    private int step;
    private Score score = Score.EMPTY;
    private SettledQuestions settled = SettledQuestions.NONE;
    private Optional<Asking> asking = Optional.empty();
    private boolean scoreShown;

    RunActivity(Workspace workspace, Board board) {
        this.workspace = workspace;
        this.board = board;
        played = workspace.lesson();
    }

    @Override
    public String id() {
        return "run";
    }

    @Override
    public String title() {
        return "Run";
    }

    @Override
    public void show(Screen screen) {
        followTheWorkspace();
        Trace trace = workspace.trace();
        RunOutline outline = trace.outline();
        Step current = workspace.isPredicting() ? trace.withoutSpoilers(trace.step(step)) : trace.step(step);
        RunStep shown = new RunStep(played, current, Optional.empty(), StepView.of(workspace.view()));
        addTools(screen);
        if (asking.isPresent()) {
            asking.get().show(screen, board, shown, this::next);
        } else {
            board.showStep(screen, shown);
            addActions(screen, outline);
            if (step < outline.verdictStep()) {
                Board.nameTheDevice(screen, shown);
            }
        }
        screen.showTimeline(step, outline.lastStep(), "Step " + step + " of " + outline.lastStep());
        screen.on("next", unit -> {
            if (unit.isEmpty() || workspace.isPredicting()) {
                next();
            } else {
                goTo(landmark(outline, 1));
            }
        });
        // A step back from a question only closes it.
        screen.on("back", unit -> goTo(asking.isPresent() ? step : unit.isEmpty() ? step - 1 : landmark(outline, -1)));
        screen.on("jump", number -> goTo(Integer.parseInt(number)));
    }

    @Override
    public void writeTo(Address address) {
        address.put("step", step);
        asking.ifPresent(
                open -> address.put("question", Control.nameOf(open.question().kind())));
    }

    @Override
    public void readFrom(Address address) {
        goTo(0);
        goTo(address.number("step", 0, workspace.trace().outline().lastStep()));
        address.choice("question", List.of(Question.Kind.values()), Control::nameOf)
                .flatMap(kind -> questionsAhead().stream()
                        .filter(question -> question.kind() == kind)
                        .findFirst())
                .ifPresent(question -> {
                    workspace.setPredicting(true);
                    ask(question);
                });
    }

    /** Shows a step. The questions that a jump passes stay unanswered, and are asked if the student comes back. */
    void goTo(int wanted) {
        followTheWorkspace();
        closeQuestion();
        scoreShown = false;
        step = Math.max(0, Math.min(wanted, workspace.trace().outline().lastStep()));
    }

    /** Starts afresh if the graph or the search has changed. Another notation, or a moved vertex, is the same run. */
    private void followTheWorkspace() {
        Lesson now = workspace.lesson();
        RunOptions before = played.options();
        if (!GraphEdits.areAlike(now.graph(), played.graph())
                || now.options().algorithm() != before.algorithm()
                || !now.options().ties().equals(before.ties())) {
            forgetAfter(0);
        } else if (!now.options().followUps().equals(before.followUps())) {
            forgetAfter(workspace.trace().outline().verdictStep());
        } else if (!now.equals(played)) {
            closeQuestion();
        }
        played = now;
    }

    private void forgetAfter(int lastKept) {
        closeQuestion();
        step = Math.min(step, lastKept);
        score = score.upTo(lastKept);
        settled = settled.upTo(lastKept);
        scoreShown = false;
    }

    /** With Predict on, stepping forward shows the question about the next step, then its answer, and then the step. */
    private void next() {
        if (asking.filter(Asking::isOpen).isPresent()) {
            asking.get().conclude();
            return;
        }
        closeQuestion();
        List<Question> questions = workspace.isPredicting() ? settled.stillOpen(questionsAhead()) : List.of();
        if (!questions.isEmpty()) {
            ask(questions.get(0));
        } else if (step < workspace.trace().outline().lastStep()) {
            goTo(step + 1);
        } else {
            scoreShown = score.total().asked() > 0;
        }
    }

    private List<Question> questionsAhead() {
        Trace trace = workspace.trace();
        return step < trace.outline().lastStep() ? trace.questionsBefore(step + 1) : List.of();
    }

    private void ask(Question question) {
        scoreShown = false;
        asking = Optional.of(new Asking(
                question, workspace.trace().words(), (asked, feedback) -> score = score.with(asked, feedback)));
    }

    private void closeQuestion() {
        asking.filter(last -> !last.isOpen()).ifPresent(over -> settled = settled.with(over.question()));
        asking = Optional.empty();
    }

    /** Returns the end of the next iteration in a direction, which is 1 or −1. */
    private int landmark(RunOutline outline, int direction) {
        int found = step + direction;
        while (found > 0 && found < outline.lastStep() && !outline.isLandmark(found)) {
            found += direction;
        }
        return found;
    }

    private void addTools(Screen screen) {
        RunOptions options = workspace.options();
        screen.add(
                Place.TOOLS,
                Control.menu(
                        "search",
                        "Search",
                        List.of(Algorithm.values()),
                        Algorithm::title,
                        Optional.of(options.algorithm()),
                        algorithm -> workspace.setOptions(options.withAlgorithm(algorithm))),
                Control.menu(
                        "view-mode",
                        "View",
                        List.of(ViewMode.values()),
                        ViewMode::title,
                        Optional.of(workspace.view()),
                        view -> {
                            workspace.setView(view);
                            board.chooseDevicePanels(view == ViewMode.DEVICE);
                        }),
                workspace.notationMenu(),
                Control.toggle("predict", "Predict", workspace.isPredicting(), () -> {
                            closeQuestion();
                            workspace.setPredicting(!workspace.isPredicting());
                        })
                        .withKey("p"));
    }

    private void addActions(Screen screen, RunOutline outline) {
        if (workspace.isPredicting() || scoreShown) {
            screen.add(
                    Place.ACTIONS,
                    Control.toggle(
                            "score", "Score " + score.total().fraction(), scoreShown, () -> scoreShown = !scoreShown));
        }
        if (scoreShown) {
            screen.add(Place.CARDS, Control.note("total", score.headline()));
            score.byKind()
                    .forEach(tally -> screen.add(
                            Place.CARDS,
                            Control.note("tally-" + tally.title(), tally.title() + ": " + tally.fraction())));
            screen.add(Place.CARDS, Control.button("again", "Start again", () -> forgetAfter(0)));
        }
        if (step >= outline.verdictStep()) {
            screen.add(
                    Place.ACTIONS,
                    Control.menu(
                                    "then",
                                    "What next?",
                                    List.of(FollowUp.values()),
                                    FollowUp::title,
                                    Optional.empty(),
                                    this::goOnTo)
                            .withTone(Control.Tone.PRIMARY));
        }
    }

    private void goOnTo(FollowUp followUp) {
        workspace.setOptions(workspace.options().with(followUp, true));
        goTo(followUp.startIn(workspace.trace()).orElse(step));
    }
}
