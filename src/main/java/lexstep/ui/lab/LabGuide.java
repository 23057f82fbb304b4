package lexstep.ui.lab;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import lexstep.device.backend.KernelFiles;
import lexstep.lab.compiler.KernelProgram;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.shell.FileChoosers;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/** What F1 shows in the lab: how the lab works, and the headers that every source may use. */
record LabGuide(Workbench workbench, LabViewModel model) {
    private static final ButtonAction CLOSE = new ButtonAction("Close", () -> {});
    private static final int HEADER_COLUMNS = 72;
    private static final int HEADER_ROWS = 22;

    void show() {
        Stream<ButtonAction> headers =
                KernelProgram.HEADERS.stream().map(name -> new ButtonAction("Open " + name, () -> showHeader(name)));
        workbench
                .dialogs()
                .show(
                        "How the kernel lab works",
                        FxmlViews.load("lab-guide", this, Node.class),
                        Stream.concat(Stream.of(CLOSE), headers).toArray(ButtonAction[]::new));
    }

    private void showHeader(String name) {
        TextArea text = new TextArea(KernelFiles.read(name));
        text.setEditable(false);
        text.setAccessibleText(name);
        text.setPrefColumnCount(HEADER_COLUMNS);
        text.setPrefRowCount(HEADER_ROWS);
        text.getStylesheets().add(FxmlViews.styleSheet("lab"));
        text.getStyleClass().add("listing");
        workbench
                .dialogs()
                .show(
                        name,
                        text,
                        CLOSE,
                        new ButtonAction("Save…", () -> save(name)),
                        new ButtonAction("Back", this::show));
    }

    private void save(String name) {
        workbench
                .choosers()
                .fileToSave("Save the header", name, List.of(new FileChoosers.Kind("C header", List.of("h"))))
                .ifPresent(file -> model.write(KernelFiles.read(name), file));
    }
}
