package lexstep.ui.toolbar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceInUse;
import lexstep.device.DeviceReport;
import lexstep.hardware.Devices;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/**
 * The dialog that says which device the run is on and why. It lists all devices as {@code lexstep devices} does, and
 * lets the user switch to another.
 */
final class DeviceDialog {
    private final Workbench workbench;
    private final RunChoices choices;
    private String report = "";

    @FXML
    private Label summary;

    @FXML
    private GridPane devices;

    DeviceDialog(Workbench workbench, RunChoices choices) {
        this.workbench = workbench;
        this.choices = choices;
    }

    void show() {
        Node body = FxmlViews.load("devices", this, Node.class);
        summary.setText(summary(workbench
                .models()
                .stepLoader()
                .now()
                .flatMap(shown -> shown.trace().device())));
        Runnable copy = () ->
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, summary.getText() + report));
        workbench
                .dialogs()
                .show("Device", body, new ButtonAction("Close", () -> {}), new ButtonAction("Copy as text", copy));
        workbench.models().jobs().run("Testing the devices", Devices::survey, this::list);
    }

    private String summary(Optional<DeviceInUse> device) {
        return device.map(used -> Stream.of(
                                List.of("The kernels run on: " + used.name() + "."), used.reasons(), used.handovers())
                        .flatMap(List::stream)
                        .collect(Collectors.joining(" ")))
                .orElse(choices.options().algorithm().title()
                        + " is sequential. The device below is for the parallel searches.");
    }

    private void list(List<DeviceReport> reports) {
        devices.getChildren().clear();
        addRow(DeviceChoice.AUTO, "CUDA if it works, then an OpenCL GPU, then the CPU.", true);
        for (DeviceReport device : reports) {
            String more = device.found()
                    .map(found -> (device.kind() == DeviceChoice.CPU ? "" : " It is " + found.name() + ".")
                            + " Memory: " + found.capacity() + ". Self-test "
                            + (found.passedSelfTest() ? "passed." : "failed."))
                    .orElse("");
            addRow(device.kind(), device.detail() + more, device.usable());
            report += "\n" + name(device.kind()) + ": " + device.detail() + more;
            List<DeviceReport.Offered> several = device.offered().size() > 1 ? device.offered() : List.of();
            for (int index = 0; index < several.size(); index++) {
                addRow(several.get(index), index + 1);
                report += "\n  " + several.get(index).summary();
            }
        }
    }

    private void addRow(DeviceChoice device, String detail, boolean usable) {
        boolean chosen = choices.options().device() == device;
        addRow(name(device), name(device), detail, chosen, usable, () -> {
            if (device == DeviceChoice.AUTO) {
                Devices.pickOpenCl("");
            }
            choices.device(device);
        });
    }

    /** Each of several OpenCL devices gets a row under OpenCL's own. */
    private void addRow(DeviceReport.Offered device, int place) {
        boolean chosen = device.inUse() && choices.options().device() == DeviceChoice.OPENCL;
        addRow(
                "",
                "OpenCL-device-" + place,
                device.summary(),
                chosen,
                device.problem().isEmpty(),
                () -> {
                    Devices.pickOpenCl(device.label());
                    choices.device(DeviceChoice.OPENCL);
                });
    }

    private void addRow(String term, String id, String detail, boolean chosen, boolean usable, Runnable choose) {
        Label name = new Label(term);
        name.getStyleClass().add("term");
        Button use =
                Controls.button(new ButtonAction(chosen ? "Chosen" : "Use", choose), workbench.dialogs()::closeTop);
        use.setId("use-" + id);
        use.setAccessibleText("Use " + (term.isEmpty() ? detail : term));
        use.setDisable(chosen || !usable);
        use.setMaxWidth(Double.MAX_VALUE);
        devices.addRow(devices.getRowCount(), name, Dialogs.paragraph(detail), use);
    }

    private static String name(DeviceChoice device) {
        return switch (device) {
            case AUTO -> "Automatic";
            case CUDA -> "CUDA";
            case OPENCL -> "OpenCL";
            case CPU -> "CPU";
        };
    }
}
