package lexstep.ui.exporting;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import lexstep.export.BadExportException;
import lexstep.export.Destination;
import lexstep.export.Export;
import lexstep.export.ExportFormat;
import lexstep.export.ExportRequest;
import lexstep.export.table.TableFormat;
import lexstep.figure.slide.SlideOptions;
import lexstep.trace.VertexPhrases;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Job;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FileChoosers;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/** The export dialog. It stays open while the files are written, so that the run cannot change meanwhile. */
final class ExportView {
    private static final double MARGINS = 16;

    private final Workbench workbench;
    private final ExportViewModel model;
    private final Node root;
    private final Timeline progressClock = new Timeline(new KeyFrame(Duration.millis(100), tick -> showProgress()));

    @FXML
    private Node editable;

    @FXML
    private ScrollPane form;

    @FXML
    private Region frame;

    @FXML
    private ImageView preview;

    @FXML
    private Slider previewIndex;

    @FXML
    private Label previewTitle;

    @FXML
    private Label summary;

    @FXML
    private Label problem;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button cancel;

    @FXML
    private Button export;

    ExportView(Workbench workbench, ExportViewModel model) {
        this.workbench = workbench;
        this.model = model;
        root = FxmlViews.load("export", this, Node.class);
        form.setContent(new FormView(model).root());
        frame.layoutBoundsProperty()
                .subscribe(bounds -> model.fitPreviewTo(
                        density() * (bounds.getWidth() - MARGINS), density() * (bounds.getHeight() - MARGINS)));
        model.preview().subscribe(drawn -> {
            drawn.ifPresent(shown -> preview.setFitWidth(shown.picture().width() / density()));
            preview.setImage(drawn.map(shown -> shown.picture().image()).orElse(null));
            previewTitle.setText(drawn.map(ExportViewModel.Preview::title).orElse(""));
        });
        previewIndex.valueProperty().subscribe(value -> model.previewIndex().set(Math.round(value.floatValue())));
        model.previewIndex().subscribe(index -> previewIndex.setValue(index.intValue()));
        problem.textProperty().bind(model.problem());
        summary.visibleProperty().bind(problem.textProperty().isEmpty());
        model.export().subscribe(this::showState);
        model.writing().subscribe(this::showState);
        progressClock.setCycleCount(Animation.INDEFINITE);
        cancel.setOnAction(
                click -> model.writing().getValue().ifPresentOrElse(Job::cancel, workbench.dialogs()::closeTop));
        export.setOnAction(click -> model.export().getValue().ifPresent(this::warnIfLong));
    }

    void show(ExportSource source, SlideOptions slideOptions) {
        model.open(source, slideOptions);
        workbench.dialogs().showCustom("Export", root, model::close);
    }

    private double density() {
        return workbench.stage().getOutputScaleX();
    }

    private void showState() {
        Optional<Export> chosen = model.export().getValue();
        boolean writing = model.writing().getValue().isPresent();
        editable.setDisable(writing);
        export.setDisable(writing || chosen.isEmpty());
        cancel.setText(writing ? "Cancel" : "Close");
        preview.setOpacity(chosen.isPresent() ? 1 : 0.3);
        summary.setText(chosen.map(each -> model.summary(each.request())).orElse(""));
        chosen.ifPresent(each -> previewIndex.setMax(each.previews() - 1));
        previewIndex.setDisable(chosen.map(Export::previews).orElse(0) < 2);
        progress.setVisible(writing);
        showProgress();
        if (writing) {
            progressClock.play();
            cancel.requestFocus();
        } else {
            progressClock.stop();
        }
    }

    private void showProgress() {
        progress.setProgress(model.writing().getValue().map(Job::progress).orElse(0.0));
    }

    private void warnIfLong(Export chosen) {
        if (!chosen.request().isLong()) {
            askWhere(chosen);
            return;
        }
        String warning = model.summary(chosen.request())
                + " It can take minutes and a lot of disk space. You can cancel at any time.";
        workbench
                .dialogs()
                .ask("A long export", warning, new ButtonAction("Go on", () -> askWhere(chosen)), Dialogs.CANCEL);
    }

    private void askWhere(Export chosen) {
        ExportRequest request = chosen.request();
        Optional<Path> path = ExportViewModel.needsFolder(request)
                ? workbench.exportChoosers().folder("Export into a folder")
                : workbench
                        .exportChoosers()
                        .fileToSave(
                                "Export",
                                model.source().getValue().orElseThrow().suggestedName(request),
                                kindsOf(request.format()));
        try {
            path.map(chosen::to).ifPresent(destination -> askBeforeReplacing(chosen, destination));
        } catch (BadExportException bad) {
            model.showProblem(bad);
        }
    }

    private static List<FileChoosers.Kind> kindsOf(ExportFormat format) {
        if (format == ExportFormat.TABLE) {
            return Stream.of(TableFormat.values())
                    .map(kind -> new FileChoosers.Kind(kind.title(), List.of(kind.extension())))
                    .toList();
        }
        return List.of(new FileChoosers.Kind(FormatDescription.of(format).title(), List.of(format.extension())));
    }

    private void askBeforeReplacing(Export chosen, Destination destination) {
        List<Path> existingFiles = destination.existingFiles();
        // The system's file dialog has already asked about the file that was named in it, so only the others are asked
        // about.
        List<Path> unasked = existingFiles.stream()
                .filter(file -> !file.equals(destination.path()))
                .toList();
        if (unasked.isEmpty()) {
            write(chosen, destination, !existingFiles.isEmpty());
            return;
        }
        String question = destination.isFolder()
                ? destination.path() + " already holds " + VertexPhrases.count(unasked.size(), "file", "files")
                        + " of this export, starting with " + unasked.get(0).getFileName() + "."
                : "The answer key goes to " + unasked.get(0) + ", which exists already.";
        ButtonAction replace = new ButtonAction("Replace", () -> write(chosen, destination, true));
        workbench.dialogs().ask("Replace files?", question, new ButtonAction("Keep them", () -> {}), replace);
    }

    private void write(Export chosen, Destination destination, boolean replace) {
        model.write(chosen, destination, replace, where -> {
            workbench.dialogs().closeTop();
            workbench.models().notices().showBriefly(where);
        });
    }
}
