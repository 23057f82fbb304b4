package lexstep.ui.exporting;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.Property;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import javafx.util.StringConverter;
import lexstep.export.ExportFormat;
import lexstep.figure.Theme;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.ViewMode;
import lexstep.lecture.LecturePages;
import lexstep.ui.model.Settings;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import org.jspecify.annotations.Nullable;

/** The dialog's fields. Those that the chosen format has no use for are disabled. */
final class FormView {
    private static final List<String> SIZES =
            List.of("1920x1080", "3840x2160", "1280x720", "1024x768", "1024x576", "800x240", "A4", "Letter");

    private final Node root;

    @FXML
    private ComboBox<ExportFormat> format;

    @FXML
    private Label hint;

    @FXML
    private Label stepsLabel;

    @FXML
    private TextField steps;

    @FXML
    private Button allSteps;

    @FXML
    private Button thisStep;

    @FXML
    private CheckBox byIteration;

    @FXML
    private CheckBox keepNoted;

    @FXML
    private CheckBox bare;

    @FXML
    private ComboBox<String> size;

    @FXML
    private ComboBox<Theme> theme;

    @FXML
    private ComboBox<Double> textScale;

    @FXML
    private Pane views;

    @FXML
    private Pane panels;

    @FXML
    private CheckBox source;

    @FXML
    private CheckBox labels;

    @FXML
    private CheckBox rules;

    FormView(ExportViewModel model) {
        root = FxmlViews.load("export-form", this, Node.class);
        ExportForm form = model.form();
        BooleanBinding handout =
                Bindings.createBooleanBinding(() -> form.format.get().isHandout(), form.format);
        offer(
                format,
                List.of(ExportFormat.values()),
                each -> FormatDescription.of(each).title(),
                form.format);
        hint.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> FormatDescription.of(form.format.get())
                                .hint()
                                .replace("each step", "each " + model.noun().getValue()),
                        form.format,
                        model.source()));
        BooleanBinding practice = form.format.isEqualTo(ExportFormat.PRACTICE);
        Stream.of(steps, allSteps, thisStep, size, panels)
                .forEach(field -> field.disableProperty().bind(practice));
        bindSteps(model, handout.or(practice));
        size.getItems().setAll(SIZES);
        size.getEditor().textProperty().bindBidirectional(form.size);
        // Left alone, the box would put its old value back when it is first drawn or loses the focus.
        form.size.subscribe(size::setValue);
        offer(theme, List.of(Theme.values()), Theme::title, form.theme);
        offer(textScale, Settings.TEXT_SCALES, scale -> Math.round(100 * scale) + "%", form.textScale);
        textScale.disableProperty().bind(handout.or(practice));
        for (ViewMode viewMode : ViewMode.values()) {
            views.getChildren()
                    .add(Controls.button(new Command(viewMode.title() + " view", () -> form.choose(viewMode.panels()))
                            .checkedWhen(form.shows(viewMode))
                            .enabledWhen(handout.not())));
        }
        for (Panel panel : Panel.values()) {
            CheckBox box = new CheckBox(panel.title());
            box.setId("panel-" + panel.title());
            box.selectedProperty().bindBidirectional(form.panel(panel));
            if (panel != Panel.GRAPH && panel != Panel.LIST) {
                box.disableProperty().bind(handout);
            }
            panels.getChildren().add(box);
        }
        source.selectedProperty().bindBidirectional(form.source);
        source.disableProperty()
                .bind(handout.or(practice).or(form.panel(Panel.CODE).not()));
        labels.selectedProperty().bindBidirectional(form.labels);
        labels.disableProperty().bind(handout.or(form.panel(Panel.GRAPH).not()));
        rules.selectedProperty().bindBidirectional(form.rules);
        // A worksheet prints the rules above its tables, though it has no narration.
        rules.disableProperty()
                .bind(form.format
                        .isNotEqualTo(ExportFormat.WORKSHEET)
                        .and(handout.or(form.panel(Panel.NARRATION).not())));
        bare.selectedProperty().bindBidirectional(form.bare);
        bare.disableProperty().bind(form.format.map(chosen -> !chosen.canBeBare()));
    }

    Node root() {
        return root;
    }

    private void bindSteps(ExportViewModel model, BooleanBinding neverThinned) {
        ExportForm form = model.form();
        steps.textProperty().bindBidirectional(form.steps);
        allSteps.setOnAction(click -> model.chooseAllSteps());
        thisStep.setOnAction(click -> model.chooseThisStep());
        byIteration.selectedProperty().bindBidirectional(form.byIteration);
        // Each part of a lecture has chosen its own steps.
        BooleanBinding lecture = Bindings.createBooleanBinding(
                () -> model.source()
                        .getValue()
                        .filter(open -> open.pages() instanceof LecturePages)
                        .isPresent(),
                model.source());
        byIteration.disableProperty().bind(neverThinned.or(lecture));
        stepsLabel.textProperty().bind(lecture.map(pages -> pages ? "Pages" : "Steps"));
        thisStep.textProperty().bind(model.noun().map(noun -> "This " + noun));
        keepNoted.selectedProperty().bindBidirectional(form.keepNoted);
        keepNoted
                .visibleProperty()
                .bind(model.export().map(any -> model.notedBetweenIterations().isPresent()));
    }

    private static <T> void offer(ComboBox<T> box, List<T> values, Function<T, String> title, Property<T> chosen) {
        box.getItems().setAll(values);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : title.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("the box is not editable");
            }
        });
        box.valueProperty().bindBidirectional(chosen);
    }
}
