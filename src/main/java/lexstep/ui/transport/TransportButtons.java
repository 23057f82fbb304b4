package lexstep.ui.transport;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import lexstep.ui.model.Playback;
import lexstep.ui.model.Steppable;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;

/** The five play and step buttons and the speed menu, with the keys that they have on every screen. */
public final class TransportButtons {
    private static final PseudoClass PLAYING = PseudoClass.getPseudoClass("playing");

    private final List<Command> commands = new ArrayList<>();
    private final Node root;

    @FXML
    private Button first;

    @FXML
    private Button back;

    @FXML
    private Button play;

    @FXML
    private Button forward;

    @FXML
    private Button last;

    /** Builds the buttons, and fills the menu with the speeds of the playback, which all screens share. */
    public TransportButtons(Steppable controlled, Playback playback, MenuButton speed) {
        root = FxmlViews.load("transport-buttons", this, Node.class);
        offer(play, new Command("Play or pause", controlled::togglePlay).keys("Space"));
        offer(forward, new Command("Step forward", () -> controlled.step(1)).keys("Right", "Page Down"));
        offer(back, new Command("Step back", () -> controlled.step(-1)).keys("Left", "Page Up"));
        offer(first, new Command("Go to the start", () -> controlled.jumpTo(0)).keys("Home"));
        offer(last, new Command("Go to the end", () -> controlled.jumpTo(Integer.MAX_VALUE)).keys("End"));
        commands.add(new Command("Faster", () -> playback.changeSpeed(1)).typed("+="));
        commands.add(new Command("Slower", () -> playback.changeSpeed(-1)).typed("−-_"));
        controlled.playing().subscribe(playing -> {
            play.pseudoClassStateChanged(PLAYING, playing);
            play.setAccessibleText(playing ? "Pause" : "Play");
        });
        for (double each : Playback.SPEEDS) {
            Command choose = new Command(times(each), () -> playback.speed().set(each));
            speed.getItems()
                    .add(Controls.item(choose.checkedWhen(playback.speed().isEqualTo(each, 0))));
        }
        speed.textProperty().bind(playback.speed().map(each -> times(each.doubleValue())));
    }

    public Node root() {
        return root;
    }

    public List<Command> commands() {
        return List.copyOf(commands);
    }

    private void offer(Button button, Command command) {
        Controls.connect(button, command);
        commands.add(command);
    }

    private static String times(double speed) {
        return BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString() + "×";
    }
}
