package lexstep.ui.lecture;

import java.time.Instant;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.util.Duration;
import lexstep.figure.Figure;
import lexstep.lecture.LecturePath.Moment;
import lexstep.ui.lecture.Talk.Shown;
import lexstep.ui.present.InkPane;
import lexstep.ui.present.PresentFeature;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.ControlStyling;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/** The window for the speaker alone: the room's picture, the next one, the notes, the open question's answer and a clock. */
final class SpeakerWindow {
    private final TalkScreen screen;
    private final Stage stage = new Stage();
    private final FigurePane nowPicture = new FigurePane();
    private final FigurePane nextPicture = new FigurePane();
    private final ObservableValue<Optional<Moment>> upcoming;
    private final Timeline ticking = new Timeline(new KeyFrame(Duration.seconds(1), tick -> showTime()));
    private Instant started = Instant.now();

    @FXML
    private Label place;

    @FXML
    private Label warning;

    @FXML
    private Label clock;

    @FXML
    private Label elapsed;

    @FXML
    private Label nextTitle;

    @FXML
    private Label answer;

    @FXML
    private Label notes;

    @FXML
    private Button restart;

    @FXML
    private Button swap;

    @FXML
    private BorderPane nowPane;

    @FXML
    private BorderPane nextPane;

    SpeakerWindow(Workbench workbench, TalkScreen screen, PresentFeature present, Command swapScreens) {
        this.screen = screen;
        Scene scene = new Scene(FxmlViews.load("lecture-speaker", this, BorderPane.class));
        ControlStyling.apply(scene, workbench.models().settings());
        stage.setScene(scene);
        stage.setTitle("Speaker's notes – LexStep");
        nowPicture.cover(new InkPane(present.ink()));
        nowPane.setCenter(nowPicture);
        nextPane.setCenter(nextPicture);
        Controls.connect(swap, swapScreens);
        Controls.connect(restart, new Command("Set the timer to zero", this::restartTimer));
        Controls.showWhile(answer, answer.textProperty().isNotEmpty());
        warning.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> warning(workbench, present), present.blanking().blank(), workbench.screen()));
        Controls.showWhile(warning, warning.textProperty().isNotEmpty());
        // The clicker's keys go to whichever window has the focus, and must work in both.
        scene.addEventFilter(KeyEvent.ANY, key -> {
            Scene room = workbench.stage().getScene();
            Node target = Objects.requireNonNullElse(room.getFocusOwner(), room.getRoot());
            target.fireEvent(key.copyFor(target, target));
            key.consume();
        });
        upcoming = screen.talk()
                .flatMap(given -> given.map(Talk::upcoming).orElse(null))
                .orElse(Optional.empty());
        Stream.of(screen.shown(), screen.picture().painter(), stage.showingProperty())
                .forEach(value -> value.subscribe((before, now) -> showNow()));
        Stream.of(upcoming, screen.picture().painter(), stage.showingProperty())
                .forEach(value -> value.subscribe((before, now) -> showNext()));
        screen.talk().subscribe((before, now) -> restartTimer());
        ticking.setCycleCount(Animation.INDEFINITE);
        stage.setOnShown(shown -> ticking.play());
        stage.setOnHidden(hidden -> ticking.stop());
    }

    void show(Rectangle2D bounds) {
        // A window manager may ignore the move of a window that is showing, but not the place of a new one.
        if (!bounds.contains(stage.getX() + stage.getWidth() / 2, stage.getY() + stage.getHeight() / 2)) {
            stage.hide();
        }
        if (!stage.isShowing()) {
            stage.setX(bounds.getMinX());
            stage.setY(bounds.getMinY());
            stage.setWidth(bounds.getWidth());
            stage.setHeight(bounds.getHeight());
            showTime();
            stage.show();
        }
    }

    void hide() {
        stage.hide();
    }

    private String warning(Workbench workbench, PresentFeature present) {
        if (present.blanking().blank().getValue()) {
            return "The room's screen is blank. Any key brings the picture back.";
        }
        return workbench.screen().getValue().equals(Optional.of(screen))
                ? ""
                : "The room sees the main window. " + LectureFeature.PATH_KEY + " returns to this page.";
    }

    private void showNow() {
        Optional<Shown> now = screen.shown().getValue().filter(any -> stage.isShowing());
        nowPicture.show(now.map(this::figure));
        place.setText(now.map(shown -> screen.place(shown.moment())).orElse(""));
        notes.setText(now.map(Shown::moment)
                .map(moment -> (moment.stepNote() + "\n\n" + moment.part().speakerNotes()).strip())
                .orElse(""));
        answer.setText(now.flatMap(Shown::openQuestion)
                .map(open -> open.skipped().step().narration())
                .map(words -> words.heading() + ". " + words.text())
                .orElse(""));
    }

    private void showNext() {
        Optional<Moment> next = upcoming.getValue().filter(any -> stage.isShowing());
        nextPicture.show(next.map(Shown::of).map(this::figure));
        nextTitle.setText(next.isPresent() ? "Next" : "This is the last page.");
    }

    private Figure figure(Shown shown) {
        return screen.picture().painter().getValue().still(shown.content());
    }

    private void restartTimer() {
        started = Instant.now();
        showTime();
    }

    private void showTime() {
        java.time.Duration talking = java.time.Duration.between(started, Instant.now());
        elapsed.setText(String.format(Locale.ROOT, "%d min %02d s", talking.toMinutes(), talking.toSecondsPart()));
        clock.setText(LocalTime.now(java.time.ZoneId.systemDefault())
                .format(DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)));
    }
}
