package lexstep.ui.exporting;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import lexstep.export.Export;
import lexstep.export.ExportFormat;
import lexstep.export.ExportRequest;
import lexstep.export.PictureSize;
import lexstep.export.Pictures;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Ints;
import lexstep.lecture.RunPages;
import lexstep.ui.board.BoardViewModel;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.FileChoosers;
import lexstep.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** The Export menu. */
public final class ExportFeature {
    private final Workbench workbench;
    private final SharedViewModels models;
    private final BoardViewModel board;

    /** Made when it is first wanted, and then kept, so that it remembers the user's choices. */
    private @Nullable ExportView dialog;

    private ExportFeature(Workbench workbench, BoardViewModel board) {
        this.workbench = workbench;
        this.models = workbench.models();
        this.board = board;
    }

    /** Adds the commands, and the menu of a right click on the board. */
    public static ExportFeature install(Workbench workbench, BoardViewModel board, Node boardNode) {
        PanelMenu.install(workbench, board, boardNode);
        ExportFeature feature = new ExportFeature(workbench, board);
        workbench
                .commands()
                .add(
                        Place.EXPORT_MENU,
                        feature.command("Export the run…", feature::openDialog).keys("Shortcut+Shift+E"),
                        feature.command("Save this step as PNG…", feature::saveStep),
                        feature.command("Copy this step as a picture", feature::copyStep)
                                .keys("Shortcut+C"));
        return feature;
    }

    private Command command(String title, Consumer<ShownStep> action) {
        return new Command(title, () -> {
            models.playback().pause();
            models.stepLoader().now().ifPresent(action);
        });
    }

    private ExportSource sourceOf(ShownStep showing) {
        return new ExportSource(
                new RunPages(showing.lesson(), showing.trace()),
                showing.step().number(),
                models.document().origin().getValue().title());
    }

    private void openDialog(ShownStep showing) {
        openDialog(sourceOf(showing), board.slideOptions());
    }

    /** Opens the export dialog on a run or a lecture. */
    public void openDialog(ExportSource source, SlideOptions slideOptions) {
        if (dialog == null) {
            dialog = new ExportView(workbench, new ExportViewModel(models.jobs()));
        }
        dialog.show(source, slideOptions);
    }

    private void saveStep(ShownStep showing) {
        Export export = thisStep(showing);
        String name = sourceOf(showing).suggestedName(export.request());
        List<FileChoosers.Kind> png = List.of(new FileChoosers.Kind("PNG picture", List.of("png")));
        workbench
                .exportChoosers()
                .fileToSave("Save this step", name, png)
                .ifPresent(file -> models.jobs()
                        .run(
                                "Saving the picture",
                                () -> save(export, file),
                                saved -> models.notices().showBriefly("Saved " + saved)));
    }

    private static Path save(Export export, Path file) throws IOException {
        Pictures.write(export.preview(0), export.previewTitle(0), file);
        return file;
    }

    private void copyStep(ShownStep showing) {
        Export export = thisStep(showing);
        PictureSize size = export.request().size();
        models.jobs()
                .run(
                        "Drawing the picture",
                        () -> PreviewImage.of(export.preview(0), size.width(), size.height()),
                        drawn -> {
                            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, drawn.image()));
                            models.notices()
                                    .showBriefly("Step " + showing.step().number() + " is on the clipboard.");
                        });
    }

    private Export thisStep(ShownStep showing) {
        ExportRequest request = new ExportRequest(
                ExportFormat.PNG, Ints.of(showing.step().number()), PictureSize.SLIDE, board.slideOptions());
        return new Export(showing.lesson(), showing.trace(), request);
    }
}
