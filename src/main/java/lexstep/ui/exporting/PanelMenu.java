package lexstep.ui.exporting;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import lexstep.export.AnswerKeyPlacement;
import lexstep.export.BadExportException;
import lexstep.export.Export;
import lexstep.export.ExportFormat;
import lexstep.export.ExportRequest;
import lexstep.export.PictureSize;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.figure.parts.Panel;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.lecture.RunPages;
import lexstep.ui.board.BoardViewModel;
import lexstep.ui.board.BoardViewModel.Picture;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.shell.FileChoosers;
import lexstep.ui.shell.Workbench;

/** The menu that a right click on a panel opens. It copies or saves that panel alone, as a bare figure. */
final class PanelMenu {
    /** The picture has this many pixels for each of the panel's, so that it stays sharp on a slide or on paper. */
    private static final int SHARPNESS = 2;

    private static final List<ExportFormat> FORMATS =
            Stream.of(ExportFormat.values()).filter(ExportFormat::canBeBare).toList();

    private final Workbench workbench;
    private final SharedViewModels models;
    private final ContextMenu menu = new ContextMenu();

    private PanelMenu(Workbench workbench) {
        this.workbench = workbench;
        this.models = workbench.models();
    }

    static void install(Workbench workbench, BoardViewModel board, Node boardNode) {
        PanelMenu panelMenu = new PanelMenu(workbench);
        boardNode.setOnContextMenuRequested(request ->
                board.picture().getValue().ifPresent(picture -> panelMenu.open(picture, boardNode, request)));
        // A menu does not close by itself when its own owner is clicked.
        boardNode.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> panelMenu.menu.hide());
    }

    private void open(Picture picture, Node boardNode, ContextMenuEvent request) {
        // While Predict hides an answer, the picture of the step would give it away.
        if (models.playback().spoilersHidden().get()) {
            return;
        }
        Point pointer = new Point(request.getX(), request.getY());
        for (Panel panel : Panel.values()) {
            if (picture.slide()
                    .place(panel)
                    .filter(place -> place.contains(pointer))
                    .isPresent()) {
                models.playback().pause();
                MenuItem copy = new MenuItem("Copy the " + nameOf(panel) + " as a picture");
                copy.setOnAction(click -> copy(picture, panel));
                MenuItem save = new MenuItem("Save the " + nameOf(panel) + " as…");
                save.setOnAction(click -> save(picture, panel));
                menu.getItems().setAll(copy, save);
                menu.show(boardNode, request.getScreenX(), request.getScreenY());
            }
        }
    }

    private void copy(Picture picture, Panel panel) {
        Export export = export(picture, panel, ExportFormat.PNG);
        models.jobs().run("Drawing the picture", () -> forClipboard(export), drawn -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, drawn.image()));
            models.notices().showBriefly("The " + nameOf(panel) + " is on the clipboard.");
        });
    }

    /** Many programs on Windows paste transparent pixels as black, so there the picture keeps the panel's colour. */
    private static PreviewImage forClipboard(Export export) {
        Figure figure = System.getProperty("os.name").startsWith("Windows") ? export.preview(0) : export.picture(0);
        return PreviewImage.of(figure, figure.width(), figure.height());
    }

    private void save(Picture picture, Panel panel) {
        menu.hide();
        String name = source(picture)
                .suggestedName(export(picture, panel, ExportFormat.PNG).request())
                .replaceFirst("\\.png$", " " + nameOf(panel) + ".png");
        List<FileChoosers.Kind> kinds = FORMATS.stream()
                .map(format ->
                        new FileChoosers.Kind(FormatDescription.of(format).title(), List.of(format.extension())))
                .toList();
        workbench
                .exportChoosers()
                .fileToSave("Save the " + nameOf(panel), name, kinds)
                .ifPresent(file -> {
                    Export export = export(
                            picture, panel, ExportFormat.ofExtension(file).orElseThrow());
                    models.jobs().run("Saving the picture", () -> write(export, file), models.notices()::showBriefly);
                });
    }

    private static String write(Export export, Path file) {
        try {
            export.write(export.to(file), true, done -> {});
            return "Saved " + file;
        } catch (BadExportException failed) {
            return "Not saved: " + failed.getMessage();
        }
    }

    private ExportSource source(Picture picture) {
        return new ExportSource(
                new RunPages(picture.showing().lesson(), picture.showing().trace()),
                picture.showing().step().number(),
                models.document().origin().getValue().title());
    }

    /** The picture has the panel's proportions, so that it is laid out much as the user sees it. */
    private Export export(Picture picture, Panel panel, ExportFormat format) {
        Rect place = picture.slide().place(panel).orElseThrow();
        PictureSize size = format == ExportFormat.PPTX
                ? PictureSize.SLIDE
                : new PictureSize(SHARPNESS * (int) place.width(), SHARPNESS * (int) place.height());
        ExportSource source = source(picture);
        return new Export(
                source.pages(),
                new ExportRequest(
                        format,
                        Ints.of(source.current()),
                        size,
                        picture.slideOptions().withPanels(Set.of(panel)),
                        AnswerKeyPlacement.WITH,
                        true));
    }

    private static String nameOf(Panel panel) {
        return panel.title().toLowerCase(Locale.ROOT);
    }
}
