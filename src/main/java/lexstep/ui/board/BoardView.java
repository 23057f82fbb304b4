package lexstep.ui.board;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import lexstep.figure.PointerSubject;
import lexstep.figure.PointerTarget;
import lexstep.figure.Rect;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.trace.Step;
import lexstep.ui.board.BoardViewModel.Picture;
import lexstep.ui.model.Settings;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/**
 * The board, which is the middle of the window. It shows the current step as a slide of up to five panels, with each
 * panel's controls laid over it.
 */
public final class BoardView {
    private static final double ZOOM_PER_KEY = 1.4;

    private final Workbench workbench;
    private final BoardViewModel model;
    private final StackPane root;
    private final List<PanelView> panels;

    @FXML
    private FramePane frames;

    @FXML
    private Pane controls;

    /** Builds the board, and adds its commands. */
    public BoardView(Workbench workbench, BoardViewModel model, Command stepIn) {
        this.workbench = workbench;
        this.model = model;
        root = FxmlViews.load("board", this, StackPane.class);
        Command fit = new Command("Fit the graph", model::fit).keys("F");
        Command source = new Command(
                        "Show the CUDA source",
                        () -> model.source().set(!model.source().get()))
                .keys("S")
                .checkedWhen(model.source())
                .enabledWhen(model.hasSource());
        panels = Stream.of(Panel.values())
                .map(panel -> new PanelView(panel, model, fit, source, stepIn))
                .toList();
        panels.forEach(panel -> controls.getChildren().add(panel.root()));
        BoardMouse mouse = new BoardMouse(root, frames, model, panels);

        root.layoutBoundsProperty().subscribe(bounds -> model.resize(bounds.getWidth(), bounds.getHeight()));
        model.picture().subscribe(picture -> picture.ifPresent(this::show));
        model.pointer().subscribe(subject -> frames.pointAt(model.highlighted()));
        model.selected().subscribe(frames::select);

        Node panelControls = new PanelControls(workbench.commands(), model).root();
        workbench.statusLine().add(panelControls);
        workbench.onEscape(model.choice()::leaveEnlarged);
        Settings settings = workbench.models().settings();
        workbench
                .commands()
                .add(
                        Place.VIEW_MENU,
                        fit,
                        source,
                        toggle("Labels beside the vertices", settings.labels()),
                        toggle("Rules", settings.rules()));
        workbench
                .commands()
                .add(
                        Place.KEYS,
                        new Command("Point at the next vertex or set", () -> movePointer(1)).keys("K"),
                        new Command("Point at the previous one", () -> movePointer(-1)).keys("J"),
                        new Command(
                                        "Click what is pointed at",
                                        () -> model.pointer().get().ifPresent(model::click))
                                .keys("X"),
                        new Command("Zoom in on what is pointed at", () -> mouse.zoomByKey(ZOOM_PER_KEY)).keys("Z"),
                        new Command("Zoom out", () -> mouse.zoomByKey(1 / ZOOM_PER_KEY)).keys("Shift+Z"));
        for (Direction direction : Direction.values()) {
            Command pan = new Command("Pan the graph", () -> mouse.panByKey(direction.x, direction.y));
            workbench.commands().add(Place.KEYS, pan.keys("Alt+" + direction.key));
        }
    }

    private static Command toggle(String title, ObjectProperty<Boolean> setting) {
        return new Command(title, () -> setting.set(!setting.get())).checkedWhen(setting);
    }

    private enum Direction {
        LEFT("Left", -1, 0),
        RIGHT("Right", 1, 0),
        UP("Up", 0, -1),
        DOWN("Down", 0, 1);

        private final String key;
        private final int x;
        private final int y;

        Direction(String key, int x, int y) {
            this.key = key;
            this.x = x;
            this.y = y;
        }
    }

    public Node root() {
        return root;
    }

    private void show(Picture picture) {
        Slide slide = picture.slide();
        Step step = picture.step();
        Rect area = slide.graphArea().orElse(new Rect(0, 0, 0, 0));
        Optional<Step> from = picture.from();
        Keyframe finalFrame;
        if (from.isPresent()) {
            boolean backwards = from.get().number() > step.number();
            List<Keyframe> keyframes =
                    backwards ? slide.keyframes(step, from.get()) : slide.keyframes(from.get(), step);
            finalFrame = keyframes.get(backwards ? 0 : keyframes.size() - 1);
            frames.play(
                    keyframes,
                    backwards,
                    workbench.models().playback().speed().get(),
                    area,
                    picture.slideOptions().theme());
        } else {
            finalFrame = slide.frame(step);
            frames.show(finalFrame, area, picture.slideOptions().theme());
        }
        frames.pointAt(model.highlighted());
        panels.forEach(panel -> panel.show(picture, finalFrame));
        root.setAccessibleText(
                slide.narration(step).heading() + ". " + slide.narration(step).text());
    }

    /** Returns a sort key that puts vertices first, and then the sets row by row, from the bottom row upwards. */
    private static double pointerOrder(PointerTarget target) {
        double beforeAllSets = -1e9;
        double widerThanAnyRow = 1e4;
        return target.subject() instanceof PointerSubject.Vertex vertex
                ? beforeAllSets + vertex.number()
                : target.area().x() - widerThanAnyRow * target.area().bottom();
    }

    /** Moves the keyboard's pointer through the vertices by number, and then through the sets from left to right. */
    private void movePointer(int direction) {
        List<PointerSubject> subjects = frames.pointerTargets().stream()
                .filter(target -> !(target.subject() instanceof PointerSubject.Phase))
                .sorted(Comparator.comparingDouble(BoardView::pointerOrder))
                .map(PointerTarget::subject)
                .distinct()
                .toList();
        if (!subjects.isEmpty()) {
            int now = model.pointer().get().map(subjects::indexOf).orElse(direction > 0 ? -1 : 0);
            model.pointer().set(Optional.of(subjects.get(Math.floorMod(now + direction, subjects.size()))));
        }
    }
}
