package lexstep.ui;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import lexstep.lesson.Lesson;
import lexstep.lesson.Sample;
import lexstep.lesson.Samples;
import lexstep.ui.board.BoardView;
import lexstep.ui.board.BoardViewModel;
import lexstep.ui.compare.CompareFeature;
import lexstep.ui.edit.EditFeature;
import lexstep.ui.experiment.ExperimentFeature;
import lexstep.ui.exporting.ExportFeature;
import lexstep.ui.files.FilesFeature;
import lexstep.ui.help.Diagnostics;
import lexstep.ui.help.HelpFeature;
import lexstep.ui.homework.HomeworkFeature;
import lexstep.ui.lab.LabFeature;
import lexstep.ui.lanes.LanesFeature;
import lexstep.ui.lecture.LectureFeature;
import lexstep.ui.model.LessonOrigin;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.order.OrderFeature;
import lexstep.ui.palette.CommandPalette;
import lexstep.ui.predict.PredictFeature;
import lexstep.ui.present.Bookmarks;
import lexstep.ui.present.PresentFeature;
import lexstep.ui.shell.ControlStyling;
import lexstep.ui.shell.FileChoosers;
import lexstep.ui.shell.Workbench;
import lexstep.ui.toolbar.RunChoices;
import lexstep.ui.toolbar.RunMenus;
import lexstep.ui.toolbar.ToolbarView;
import lexstep.ui.transport.TransportView;

/** Puts the window together. The order in which features are installed is the order of their menu items. */
final class MainWindow {
    private final SharedViewModels models;
    private final Workbench workbench;
    private final FilesFeature files;
    private final LectureFeature lectures;
    private final HelpFeature help;
    private boolean fellBackToSample;

    MainWindow(Stage stage, Path home, FileChoosers choosers) {
        ControlStyling.prepare();
        models = SharedViewModels.create(home, Platform::runLater);
        workbench = new Workbench(stage, models, choosers);
        BoardViewModel board = new BoardViewModel(models, workbench.presenting());
        RunChoices choices = new RunChoices(models);
        TransportView transport = new TransportView(workbench);
        BoardView boardView = new BoardView(workbench, board, LanesFeature.install(workbench));
        files = new FilesFeature(workbench);

        EditFeature.install(workbench, files);
        RunMenus.install(workbench, board, choices);
        CompareFeature.install(workbench);
        OrderFeature.install(workbench);
        ExperimentFeature.install(workbench);
        LabFeature.install(workbench, files);
        PredictFeature.install(workbench, board);
        PresentFeature present = PresentFeature.install(workbench);
        Bookmarks.install(workbench);
        ExportFeature export = ExportFeature.install(workbench, board, boardView.root());
        lectures = new LectureFeature(workbench, board, files, present, export);
        HomeworkFeature.install(workbench);
        CommandPalette.install(workbench);
        help = new HelpFeature(workbench);
        Diagnostics.install(workbench);

        workbench.setMainContent(new ToolbarView(workbench, choices).root(), boardView.root(), transport.root());
        boardView.root().requestFocus();
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, closed -> {
            workbench.leaveScreen();
            models.close();
            files.close();
            lectures.close();
        });
    }

    Workbench workbench() {
        return workbench;
    }

    /** Opens what the command line asks for. If that is cancelled or fails to run, the first sample takes its place. */
    void open(WindowRequest request) {
        request.notation().ifPresent(models.settings().notation()::set);
        request.file()
                .ifPresentOrElse(
                        file -> files.opener().launch(file, request.graph(), request.options(), !request.play()),
                        () -> openFirstSample(request.options()));
        models.jobs()
                .running()
                .subscribe(() -> Platform.runLater(() -> {
                    if (!fellBackToSample
                            && models.jobs().running().isEmpty()
                            && models.stepLoader().now().isEmpty()
                            && workbench.stage().isShowing()) {
                        fellBackToSample = true;
                        openFirstSample(UnaryOperator.identity());
                    }
                }));
        models.stepLoader().showing().addListener((showing, before, after) -> {
            if (before.isEmpty()) {
                Platform.runLater(() -> greet(request));
            }
        });
    }

    private void greet(WindowRequest request) {
        request.startupError().ifPresent(models.notices()::error);
        files.offerRecoveredWork();
        lectures.offerRecoveredWork();
        if (request.lecture().isPresent()) {
            lectures.open(request.lecture().get());
        } else if (request.play()) {
            models.playback().play();
        } else if (models.notices().shown().isEmpty()) {
            help.welcome(lectures::offerIntroduction);
        }
    }

    private void openFirstSample(UnaryOperator<Lesson> options) {
        Sample sample = Samples.all().get(0);
        Lesson lesson = options.apply(sample.lesson()
                .withOptions(sample.lesson()
                        .options()
                        .withNotation(models.settings().notation().get())));
        models.document().open(lesson, LessonOrigin.of(sample.title(), lesson));
    }
}
