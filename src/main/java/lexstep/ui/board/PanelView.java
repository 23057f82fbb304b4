package lexstep.ui.board;

import java.util.Locale;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import lexstep.figure.Rect;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.VisibleRange;
import lexstep.ui.board.BoardViewModel.Picture;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import org.jspecify.annotations.Nullable;

/**
 * One panel's buttons and scroll bar, laid over its picture. Each panel's FXML file has only the controls that it
 * needs, so the fields for the others are null.
 */
final class PanelView {

    private static final int BASE_FONT_SIZE = 14;

    private final Panel panel;
    private final Region root;
    private boolean updating;

    @FXML
    private @Nullable Button fitButton;

    @FXML
    private @Nullable ToggleButton sourceSwitch;

    @FXML
    private @Nullable Button stepInButton;

    @FXML
    private @Nullable ScrollBar scrollBar;

    PanelView(Panel panel, BoardViewModel model, Command fit, Command source, Command stepIn) {
        this.panel = panel;
        root = FxmlViews.load(panel.name().toLowerCase(Locale.ROOT) + "-panel", this, Region.class);
        root.setManaged(false);
        root.setVisible(false);
        if (fitButton != null) {
            Controls.connect(fitButton, fit);
        }
        if (sourceSwitch != null) {
            Controls.connect(sourceSwitch, source);
        }
        if (stepInButton != null) {
            Controls.connect(stepInButton, stepIn);
        }
        if (scrollBar != null) {
            scrollBar.valueProperty().addListener((value, before, after) -> {
                if (!updating && Math.round(before.doubleValue()) != Math.round(after.doubleValue())) {
                    model.scroll(panel, (int) Math.round(after.doubleValue()));
                }
            });
        }
    }

    Panel panel() {
        return panel;
    }

    Node root() {
        return root;
    }

    void show(Picture picture, Keyframe frame) {
        Rect place = picture.slide().place(panel).orElse(null);
        root.setVisible(place != null);
        if (place == null) {
            return;
        }
        root.resizeRelocate(place.x(), place.y(), place.width(), place.height());
        root.setStyle("-fx-font-size: "
                + (int) Math.max(
                        BASE_FONT_SIZE, BASE_FONT_SIZE * picture.slide().scale()) + "px;");
        root.setAccessibleText(PanelDescriptions.of(panel, picture));
        if (sourceSwitch != null) {
            sourceSwitch.setVisible(!picture.showing().step().code().source().isEmpty());
        }
        if (stepInButton != null) {
            stepInButton.setVisible(
                    picture.showing().trace().hasLanes(picture.showing().step().number()));
        }
        if (scrollBar != null) {
            show(scrollBar, frame.scrolls().getOrDefault(panel, new VisibleRange(0, 0, 0)));
        }
    }

    void scrollBy(double items) {
        if (scrollBar != null && scrollBar.isVisible()) {
            scrollBar.setValue(Math.max(0, Math.min(scrollBar.getMax(), scrollBar.getValue() + items)));
        }
    }

    private void show(ScrollBar bar, VisibleRange scroll) {
        updating = true;
        bar.setVisible(scroll.isPartial());
        bar.setMax(scroll.total() - scroll.shown());
        bar.setVisibleAmount(bar.getMax() * scroll.shown() / Math.max(1, scroll.total()));
        bar.setBlockIncrement(scroll.shown());
        if (Math.round(bar.getValue()) != scroll.first()) {
            bar.setValue(scroll.first());
        }
        updating = false;
    }
}
