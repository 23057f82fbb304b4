package lexstep.ui.exporting;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lexstep.export.AnswerKeyPlacement;
import lexstep.export.ExportFormat;
import lexstep.export.ExportRequest;
import lexstep.export.PictureSize;
import lexstep.export.StepSelection;
import lexstep.figure.Theme;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.TeachingAids;
import lexstep.figure.slide.ViewMode;
import lexstep.graph.Ints;
import lexstep.lecture.PageSequence;
import lexstep.lecture.RunPages;

/** The values of the export dialog's fields, as they were typed. */
final class ExportForm {
    final ObjectProperty<ExportFormat> format = new SimpleObjectProperty<>(ExportFormat.PNG);
    final StringProperty steps = new SimpleStringProperty("");
    final BooleanProperty byIteration = new SimpleBooleanProperty();
    final BooleanProperty keepNoted = new SimpleBooleanProperty(true);
    final BooleanProperty bare = new SimpleBooleanProperty();
    final StringProperty size =
            new SimpleStringProperty(ExportFormat.PNG.usualSize().toString());
    final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    final ObjectProperty<Double> textScale = new SimpleObjectProperty<>(1.0);
    final BooleanProperty source = new SimpleBooleanProperty();
    final BooleanProperty labels = new SimpleBooleanProperty(true);
    final BooleanProperty rules = new SimpleBooleanProperty(true);
    private final Map<Panel, BooleanProperty> panels = new EnumMap<>(Panel.class);

    /** Runs {@code changed} after every change. */
    ExportForm(Runnable changed) {
        for (Panel panel : Panel.values()) {
            panels.put(panel, new SimpleBooleanProperty(true));
            panel(panel).subscribe((before, after) -> changed.run());
        }
        // A size that the user has not touched follows the format.
        format.subscribe((before, after) -> {
            if (size.get().equals(before.usualSize().toString())) {
                size.set(after.usualSize().toString());
            }
        });
        List.of(format, steps, byIteration, keepNoted, bare, size, theme, textScale, source, labels, rules)
                .forEach(field -> field.subscribe((before, after) -> changed.run()));
    }

    BooleanProperty panel(Panel panel) {
        return Objects.requireNonNull(panels.get(panel));
    }

    void adopt(SlideOptions slideOptions) {
        theme.set(slideOptions.theme());
        textScale.set(slideOptions.textScale());
        source.set(slideOptions.source());
        labels.set(slideOptions.aids().labels());
        rules.set(slideOptions.aids().rules());
        choose(slideOptions.panels());
    }

    void choose(Set<Panel> wanted) {
        panels.forEach((panel, chosen) -> chosen.set(wanted.contains(panel)));
    }

    /** Returns whether the chosen panels are just those of a view. */
    ObservableValue<Boolean> shows(ViewMode viewMode) {
        return Bindings.createBooleanBinding(
                () -> chosenPanels().equals(viewMode.panels()), panels.values().toArray(Observable[]::new));
    }

    Set<Panel> chosenPanels() {
        return panels.keySet().stream().filter(panel -> panel(panel).get()).collect(Collectors.toSet());
    }

    /**
     * Reads the fields. At least one panel must be chosen.
     *
     * @throws lexstep.export.BadExportException if the steps or the size make no sense
     */
    ExportRequest request(PageSequence pages) {
        // The practice page has every step and fits its screen, so its fields for those are disabled and not read.
        boolean practice = format.get() == ExportFormat.PRACTICE;
        Ints chosen = StepSelection.parse(practice ? pages.first() + "-" : steps.get(), pages);

        SlideOptions slideOptions = new SlideOptions(
                theme.get(),
                chosenPanels(),
                textScale.get(),
                source.get(),
                new TeachingAids(labels.get(), rules.get()));
        return new ExportRequest(
                format.get(),
                isThinned() && pages instanceof RunPages run ? thinned(chosen, run) : chosen,
                practice ? format.get().usualSize() : PictureSize.parse(size.get()),
                slideOptions,
                AnswerKeyPlacement.APART,
                bare.get() && format.get().canBeBare());
    }

    /** Names the steps with notes that one picture an iteration leaves out, or would if they were not kept. */
    Optional<String> notedBetweenIterations(PageSequence pages) {
        return isThinned() && pages instanceof RunPages run
                ? StepSelection.notedButLeftOut(
                        StepSelection.parse(steps.get(), pages), run.trace().outline(), run.lesson())
                : Optional.empty();
    }

    private boolean isThinned() {
        return byIteration.get() && !format.get().isHandout() && format.get() != ExportFormat.PRACTICE;
    }

    private Ints thinned(Ints chosen, RunPages run) {
        return keepNoted.get()
                ? StepSelection.onePerIterationAndNoted(chosen, run.trace().outline(), run.lesson())
                : StepSelection.onePerIteration(chosen, run.trace().outline());
    }
}
