package lexstep.ui.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import lexstep.ui.model.Job;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.Settings;
import lexstep.ui.model.SharedViewModels;

/**
 * The window's frame, and everything that a feature needs to plug into it: commands, dialogs, screens and the shared
 * view models. On the main screen, the toolbar is at the top, the board (the picture of the step) in the middle, and
 * the transport (the play buttons and the timeline) at the bottom.
 */
public final class Workbench {
    private final Stage stage;
    private final SharedViewModels models;
    private final FileQuestions choosers;
    private final FileQuestions exportChoosers;
    private final Commands commands = new Commands();
    private final List<Command> onEveryScreen = new ArrayList<>();
    private final Command escape = new Command("Leave, close or cancel", this::escape).keys("Esc");
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final Deque<BooleanSupplier> escapeHandlers = new ArrayDeque<>();
    private final ObservableValue<Boolean> verdictHidden;
    private final StringProperty mainCaption = new SimpleStringProperty("");
    private final Dialogs dialogs;
    private final Scene scene;
    private final ObjectProperty<Optional<Screen>> screen = new SimpleObjectProperty<>(Optional.empty());

    @FXML
    private StackPane dialogLayers;

    @FXML
    private StackPane screens;

    @FXML
    private BorderPane main;

    @FXML
    private VBox head;

    @FXML
    private VBox foot;

    @FXML
    private VBox bars;

    @FXML
    private VBox notices;

    @FXML
    private StackPane middle;

    @FXML
    private Label caption;

    @FXML
    private HBox mainStatus;

    @FXML
    private HBox commonStatus;

    /** Builds the empty frame on the stage, without showing it. */
    public Workbench(Stage stage, SharedViewModels models, FileChoosers choosers) {
        this.stage = stage;
        this.models = models;
        this.verdictHidden = presenting.or(models.playback().spoilersHidden());
        Settings settings = models.settings();
        this.choosers = new FileQuestions(choosers, settings.graphFolder(), Optional::empty);
        this.exportChoosers = new FileQuestions(choosers, settings.exportFolder(), settings.graphFolder()::get);
        VBox root = FxmlViews.load("window", this, VBox.class);
        this.scene = stage.getWidth() > 0 ? new Scene(root, stage.getWidth(), stage.getHeight()) : new Scene(root);
        this.dialogs = new Dialogs(dialogLayers, screens, models.document());
        new NoticesView(notices, models.notices(), models.jobs());
        Controls.showWhile(caption, Bindings.size(notices.getChildren()).isEqualTo(1));
        caption.textProperty().bind(mainCaption);
        Controls.showWhile(mainStatus, main.visibleProperty());
        Stream.of(mainStatus, commonStatus)
                .forEach(part -> part.disableProperty().bind(screens.disableProperty()));
        ControlStyling.apply(scene, models.settings());
        presenting.subscribe(
                now -> scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), now));
        Keyboard.listen(scene, this::liveCommands);
        stage.setScene(scene);
    }

    public Stage stage() {
        return stage;
    }

    public SharedViewModels models() {
        return models;
    }

    /** Returns the file dialogs for graphs and lessons. */
    public FileQuestions choosers() {
        return choosers;
    }

    /** Returns the file dialogs for exports, which remember a folder of their own. */
    public FileQuestions exportChoosers() {
        return exportChoosers;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Commands commands() {
        return commands;
    }

    /** Returns whether the window is full screen, without its toolbars. */
    public BooleanProperty presenting() {
        return presenting;
    }

    /**
     * Returns whether the window must not reveal how the run ends before it gets there. That is so while presenting,
     * and in Predict.
     */
    public ObservableValue<Boolean> verdictHidden() {
        return verdictHidden;
    }

    /** Makes the commands' keys work on every screen, as those of Save and Undo do. */
    public void onEveryScreen(Command... added) {
        onEveryScreen.addAll(List.of(added));
    }

    /** Puts the three parts of the main screen in their places. */
    public void setMainContent(Node toolbar, Node board, Node transport) {
        head.getChildren().add(0, toolbar);
        middle.getChildren().add(0, board);
        foot.getChildren().add(transport);
    }

    /** Returns the nodes between the board and the transport, where a feature can put a bar of its own. */
    public List<Node> bars() {
        return bars.getChildren();
    }

    /** Returns the controls at the right of the main screen's status line, which stays while presenting. */
    public List<Node> statusLine() {
        return mainStatus.getChildren();
    }

    /** Returns the controls at the end of the status line of every screen. */
    public List<Node> commonStatusLine() {
        return commonStatus.getChildren();
    }

    /** Returns what the main screen's status line says while there is no notice. */
    public StringProperty caption() {
        return mainCaption;
    }

    /** Returns the board, followed by the controls that are laid over it. */
    public List<Node> overBoard() {
        return middle.getChildren();
    }

    /**
     * Adds a handler for Escape on the main screen. It is asked before Escape ends the presentation, and returns
     * whether it used the key.
     */
    public void onEscape(BooleanSupplier handler) {
        escapeHandlers.push(handler);
    }

    /** Shows a screen in place of the main one, until {@link #leaveScreen} or Escape. */
    public void show(Screen shown) {
        leaveScreen();
        models.playback().pause();
        models.notices().end(Topic.ACTION);
        screen.set(Optional.of(shown));
        caption.textProperty().bind(shown.caption());
        main.setVisible(false);
        screens.getChildren().add(shown.root());
        shown.root().requestFocus();
    }

    /** Returns the nodes above the board. One that is added stands under the toolbar. */
    public List<Node> underToolbar() {
        return head.getChildren();
    }

    /** Returns the screen that is shown in place of the main one, if any is. */
    public ObservableValue<Optional<Screen>> screen() {
        return screen;
    }

    /** Goes back to the main screen. */
    public void leaveScreen() {
        Screen left = screen.get().orElse(null);
        if (left != null) {
            screen.set(Optional.empty());
            caption.textProperty().bind(mainCaption);
            models.notices().end(Topic.ACTION);
            screens.getChildren().remove(left.root());
            main.setVisible(true);
            middle.getChildren().get(0).requestFocus();
            left.closed();
        }
    }

    /** Returns the commands of the screen in front. If several have the same key, the first of them runs. */
    public List<Command> screenCommands() {
        List<Command> own = screen.get().map(Screen::commands).orElseGet(commands::all);
        return Stream.of(own, onEveryScreen, List.of(escape))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /**
     * Returns every command that can be run from the screen in front. A command of the main screen goes back to that
     * screen before it runs.
     */
    public List<Command> reachableCommands() {
        List<Command> here = screenCommands();
        Set<String> titles = here.stream().map(Command::title).collect(Collectors.toSet());
        Stream<Command> elsewhere = commands.inMenus().stream().filter(command -> !titles.contains(command.title()));
        Stream<Command> beyond =
                Stream.concat(elsewhere, commands.changing().stream()).map(command -> command.after(this::leaveScreen));
        return Stream.concat(here.stream().filter(command -> !command.equals(escape)), beyond)
                .toList();
    }

    private List<Command> liveCommands() {
        return dialogs.isOpen() ? List.of(escape) : screenCommands();
    }

    /**
     * Ends the innermost thing that is going on: a dialog, a slow job, a screen, a feature's own mode, the
     * presentation, or at last the notices.
     */
    private void escape() {
        List<Job> slow = models.jobs().running().stream().filter(Job::isSlow).toList();
        if (dialogs.isOpen()) {
            dialogs.closeTop();
        } else if (!slow.isEmpty()) {
            slow.forEach(Job::cancel);
        } else if (screen.get().isPresent()) {
            leaveScreen();
        } else if (escapeHandlers.stream().noneMatch(BooleanSupplier::getAsBoolean)) {
            if (presenting.get()) {
                presenting.set(false);
            } else {
                models.notices().end(Topic.SESSION);
            }
        }
    }
}
