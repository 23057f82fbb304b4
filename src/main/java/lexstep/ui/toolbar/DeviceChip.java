package lexstep.ui.toolbar;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import lexstep.device.DeviceInUse;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Workbench;

/**
 * The toolbar's button that names the device in use. It posts a notice when another device has had to take over, and a
 * click opens the {@link DeviceDialog}.
 */
final class DeviceChip {
    private final Button chip;
    private final Workbench workbench;
    private List<String> handoversAnnounced = List.of();

    DeviceChip(Button chip, Workbench workbench, RunChoices choices) {
        this.chip = chip;
        this.workbench = workbench;
        Command details = new Command("Choose the device…", () -> new DeviceDialog(workbench, choices).show());
        workbench.commands().add(Place.KEYS, details.knownAs("GPU CUDA OpenCL CPU"));
        chip.setOnAction(click -> details.run());
        workbench.models().stepLoader().showing().subscribe(showing -> showing.ifPresent(this::show));
        workbench
                .models()
                .stepLoader()
                .reached()
                .subscribe(steps -> workbench.models().stepLoader().now().ifPresent(this::show));
    }

    private void show(ShownStep shown) {
        Optional<DeviceInUse> device = shown.trace().device();
        chip.setText(device.map(used -> "Device: " + used.name()).orElse("One thread"));
        chip.setAccessibleText(chip.getText() + ". Press for details and other devices.");
        List<String> handovers = device.map(DeviceInUse::handovers).orElse(List.of());
        handovers.stream()
                .skip(handoversAnnounced.size())
                .forEach(handover -> workbench.models().notices().showLasting(Topic.RUN, handover));
        handoversAnnounced = handovers;
    }
}
