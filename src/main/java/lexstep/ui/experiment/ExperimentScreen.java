package lexstep.ui.experiment;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Pane;
import lexstep.experiment.Chart;
import lexstep.experiment.ExperimentPlan;
import lexstep.experiment.ResultTables;
import lexstep.ui.board.ShapeLayer;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.FileChoosers.Kind;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.ScreenBase;
import lexstep.ui.shell.Workbench;

/**
 * The experiment's screen. It explains the experiment until there are results, and then shows their chart, which grows
 * as they come in.
 */
final class ExperimentScreen extends ScreenBase {
    private static final List<Kind> TABLES =
            List.of(new Kind("CSV table", List.of("csv")), new Kind("JSON", List.of("json")));
    private static final List<Kind> PLOTS = List.of(
            new Kind("PNG picture", List.of("png")),
            new Kind("SVG drawing", List.of("svg")),
            new Kind("PDF", List.of("pdf")));

    private final ExperimentViewModel model;
    private final Node root;
    private final ShapeLayer shapes = new ShapeLayer();

    @FXML
    private Button leave;

    @FXML
    private Button quick;

    @FXML
    private Button full;

    @FXML
    private Button saveTable;

    @FXML
    private Button savePlot;

    @FXML
    private Pane chart;

    @FXML
    private Node invitation;

    @FXML
    private Label status;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button cancel;

    ExperimentScreen(
            Workbench workbench, ExperimentViewModel model, ExperimentPlan quickPlan, ExperimentPlan fullPlan) {
        super(workbench);
        this.model = model;
        root = FxmlViews.load("experiment", this, Node.class);
        chart.getChildren().add(shapes);
        status.textProperty().bind(model.status());
        progress.progressProperty().bind(model.progress());
        progress.visibleProperty().bind(model.running());
        cancel.visibleProperty().bind(model.running());
        leaveBy(leave);
        offer(quick, run("Run the quick experiment", quickPlan).keys("Q"));
        offer(full, run("Run the full experiment", fullPlan).keys("F"));
        offer(saveTable, save("Save the table", TABLES).keys("T"));
        offer(savePlot, save("Save the plot", PLOTS).keys("P"));
        offer(cancel, new Command("Cancel, or leave", this::escape).keys("Esc"));
        cancel.setAccessibleText("Cancel");
        onResize(chart, this::draw);
        onChange(model.results(), this::draw);
    }

    @Override
    public Node root() {
        return root;
    }

    /**
     * Leaving the screen cancels the experiment. Measuring in the background would slow the window down, and using the
     * window would spoil the times.
     */
    @Override
    protected void release() {
        model.cancel();
    }

    private Command run(String title, ExperimentPlan plan) {
        return new Command(title, () -> model.start(plan))
                .enabledWhen(model.running().not());
    }

    private Command save(String title, List<Kind> kinds) {
        String name = "experiment." + kinds.get(0).extensions().get(0);
        return new Command(
                        title,
                        () -> workbench
                                .exportChoosers()
                                .fileToSave(title, name, kinds)
                                .ifPresent(model::save))
                .enabledWhen(Bindings.createBooleanBinding(
                        () -> model.results().getValue().isPresent(), model.results()));
    }

    private void escape() {
        if (model.running().get()) {
            model.cancel();
        } else {
            workbench.leaveScreen();
        }
    }

    private void draw() {
        model.results().getValue().ifPresent(results -> {
            invitation.setVisible(false);
            shapes.show(Chart.of(results, spaceIn(chart)).shapes());
            chart.setAccessibleText(Chart.TITLE + "\n" + ResultTables.text(results));
        });
    }
}
