package lexstep.ui.lab;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Rect;
import lexstep.lab.cost.WarpCost;
import lexstep.lab.figure.WarpCostSlide;
import lexstep.ui.board.FramePane;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;

/** The card that lists what each access costs a warp. Kernels that have not been touched are folded away. */
final class CostCard {
    /** The rows leave this much room for their scroll bar. */
    private static final int SCROLL_BAR_WIDTH = 16;

    private final LabViewModel model;
    private final VBox root;

    @FXML
    MenuButton warp;

    @FXML
    ScrollPane costScroll;

    @FXML
    Button unfold;

    @FXML
    private Label costSummary;

    @FXML
    private FramePane costRows;

    CostCard(LabViewModel model) {
        this.model = model;
        root = FxmlViews.load("lab-cost", this, VBox.class);
        unfold.managedProperty().bind(unfold.visibleProperty());
        Controls.addTooltip(
                costRows,
                "A lane is filled as far as it was at work when its warp ran that line.\nBeside it stands how many sectors, which are pieces of memory of 32 bytes,\nthe warp touches in one access on average. F1 says more.");
    }

    VBox root() {
        return root;
    }

    /** Shows the counts, in the space that the scroll pane has. */
    void show(AvailableSpace pane) {
        LabViewModel.Counted counted = model.counted.get();
        warp.setText("warp of " + model.warp.get());
        costSummary.setText(counted.summary());

        AvailableSpace room =
                new AvailableSpace(pane.width() - SCROLL_BAR_WIDTH, pane.height(), pane.theme(), pane.textScale());
        WarpCost all = counted.cost().orElse(new WarpCost(1, 0, List.of(), true));
        WarpCost touched = all.of(model.touchedKernels(counted.program()));
        unfold.setVisible(!touched.rows().isEmpty() && !touched.equals(all));
        unfold.setText(model.unfolded.get() ? "▾ Hide the untouched kernels" : "▸ Show the untouched kernels");
        WarpCostSlide slide = new WarpCostSlide(
                counted.program(), model.unfolded.get() || touched.rows().isEmpty() ? all : touched, room);
        costRows.setPrefSize(room.width(), slide.height());
        costRows.show(slide.frame(), new Rect(0, 0, 0, 0), room.theme());
    }
}
