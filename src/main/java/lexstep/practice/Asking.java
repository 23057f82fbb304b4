package lexstep.practice;

import java.util.function.BiConsumer;
import lexstep.figure.PointerSubject;
import lexstep.figure.predict.OpenQuestion;
import lexstep.figure.slide.Slide;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lecture.PageContent.RunStep;
import lexstep.practice.Control.Tone;
import lexstep.practice.Screen.Place;
import lexstep.trace.Feedback;
import lexstep.trace.Question;
import lexstep.trace.Question.Target;
import lexstep.trace.Step;
import lexstep.trace.VertexPhrases;

/** One question of Predict on the page, from the first tap to the explanation. Runs and lectures both ask this way. */
final class Asking {
    private final BiConsumer<Question, Feedback> judged;
    private OpenQuestion current;

    /** Opens a question. The listener is told of the answer, unless the question is skipped. */
    Asking(Question question, VertexPhrases words, BiConsumer<Question, Feedback> judged) {
        this.judged = judged;
        current = OpenQuestion.open(question, words);
    }

    Question question() {
        return current.question();
    }

    boolean isOpen() {
        return current.isOpen();
    }

    /** Does what stepping forward means at an open question: it checks the picks, or else shows the answer. */
    void conclude() {
        if (current.picked().isEmpty()) {
            current = current.skipped();
        } else {
            answer(current.picked());
        }
    }

    /** Shows the question or its answer in the place of a step. The button "Continue" runs {@code goOn}. */
    void show(Screen screen, Board board, RunStep covered, Runnable goOn) {
        board.chooseDevicePanels(false);
        Step step = current.step();
        Slide slide = board.draw(screen, covered.standIn(step), current.rings(), this::pick);
        Tone tone =
                switch (current.state()) {
                    case OPEN, SKIPPED -> Tone.PRIMARY;
                    case RIGHT -> Tone.RIGHT;
                    case WRONG -> Tone.WRONG;
                };
        screen.showNarration(slide.narration(step), slide.rule(step), tone);
        screen.waitForStudent();
        if (current.isOpen()) {
            offerAnswers(screen, covered.lesson().graph());
        } else {
            screen.add(Place.CHOICES, Control.note("status", current.status().orElseThrow()));
            screen.add(
                    Place.ACTIONS,
                    Control.button("continue", "Continue", goOn)
                            .withTone(Tone.PRIMARY)
                            .withKey("Enter"));
        }
    }

    private void offerAnswers(Screen screen, Graph graph) {
        Question.Kind kind = question().kind();
        if (kind.target() == Target.YES_OR_NO) {
            screen.add(
                    Place.CHOICES,
                    Control.button("yes", "Yes", () -> answer(Question.YES)).withKey("y"),
                    Control.button("no", "No", () -> answer(Question.NO)).withKey("o"));
        } else {
            // Each choice is a button too, for the keyboard and for discs that are too small for a finger.
            question().choices().stream()
                    .forEach(choice -> screen.add(
                            Place.CHOICES,
                            Control.toggle(
                                    "choice-" + choice,
                                    kind.target() == Target.SETS ? current.spell(Ints.of(choice)) : graph.name(choice),
                                    current.picked().contains(choice),
                                    () -> choose(choice))));
        }
        if (!current.picked().isEmpty()) {
            screen.add(
                    Place.ACTIONS,
                    Control.button("check", "Check", this::conclude)
                            .withTone(Tone.PRIMARY)
                            .withKey("Enter"));
        } else if (kind.offersNone()) {
            screen.add(
                    Place.ACTIONS,
                    Control.button("none", "None", () -> answer(Ints.EMPTY)).withKey("o"));
        }
        screen.add(Place.ACTIONS, Control.button("skip", "Skip", () -> current = current.skipped()));
    }

    private void pick(PointerSubject subject) {
        if (current.isOpen()) {
            choose(current.choiceOf(subject).orElseThrow(() -> new Refusal(current.advice(subject))));
        }
    }

    private void choose(int choice) {
        if (question().kind().takesSeveral()) {
            current = current.toggling(choice);
        } else {
            answer(Ints.of(choice));
        }
    }

    private void answer(Ints answer) {
        Feedback feedback = question().judge(answer);
        current = current.judged(answer, feedback);
        judged.accept(question(), feedback);
    }
}
