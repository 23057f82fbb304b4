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

/** Names the device that the run is on, and says when another has had to take over. A click opens the details. */
final class DeviceChip {
    private final Button chip;
    private final Workbench workbench;
    private List<String> handoversTold = List.of();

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
                .skip(handoversTold.size())
                .forEach(handover -> workbench.models().notices().insist(Topic.RUN, handover));
        handoversTold = handovers;
    }
}
