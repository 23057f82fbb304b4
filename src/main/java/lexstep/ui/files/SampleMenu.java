package lexstep.ui.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import lexstep.lesson.Lesson;
import lexstep.lesson.Sample;
import lexstep.lesson.Samples;
import lexstep.trace.RunOutline;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import lexstep.ui.model.Document;
import lexstep.ui.model.LessonOrigin;
import lexstep.ui.model.ShownStep;
import lexstep.ui.model.StepLoader;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Workbench;

/** Offers the samples. A sample's hint often gives its verdict away, so the hint is hidden while the verdict is. */
final class SampleMenu {
    private SampleMenu() {}

    /** Adds a submenu for each section, a command for each sample, and the open sample's hint under the board. */
    static void fill(Workbench workbench, FileOpener opener) {
        Commands commands = workbench.commands();
        Samples.all().stream()
                .collect(Collectors.groupingBy(Sample::section, LinkedHashMap::new, Collectors.toList()))
                .forEach((section, samples) ->
                        commands.addItem(Place.SAMPLES_MENU, () -> menu(workbench, section, samples, opener)));
        commands.addDynamic(() -> Samples.all().stream()
                .map(sample -> new Command(sample.title(), () -> opener.open(sample))
                        .under("Sample")
                        .knownAs("samples " + sample.id() + " " + sample.section()))
                .toList());
        Document document = workbench.models().document();
        StepLoader stepLoader = workbench.models().stepLoader();
        workbench
                .caption()
                .bind(Bindings.createStringBinding(
                        () -> workbench.verdictHidden().getValue()
                                ? ""
                                : unchangedSample(document)
                                        .filter(sample -> stepLoader
                                                .now()
                                                .filter(shown -> hintApplies(sample, shown))
                                                .isPresent())
                                        .map(Sample::watchFor)
                                        .orElse(""),
                        document.lessonVersion(),
                        document.origin(),
                        stepLoader.showing(),
                        workbench.verdictHidden()));
    }

    /** Tells whether the step that the hint is about is shown or still to come. */
    private static boolean hintApplies(Sample sample, ShownStep shown) {
        RunOutline outline = shown.trace().outline();
        int step = shown.step().number();
        int last = sample.lastHintStep().applyAsInt(outline);
        for (FollowUp followUp : FollowUp.values()) {
            OptionalInt start = followUp.startIn(shown.trace());
            if (sample.options().has(followUp) && start.isEmpty()) {
                return false;
            }
            if (start.isPresent() && step >= start.getAsInt()) {
                // The step is in this follow-up or a later one, which the hint is about only if it is the sample's own.
                last = sample.options().has(followUp) ? outline.lastStep() : outline.verdictStep();
            }
        }
        return step <= last;
    }

    /** Returns the open sample, unless its graph or its options have been changed. */
    private static Optional<Sample> unchangedSample(Document document) {
        LessonOrigin origin = document.origin().getValue();
        RunOptions now = document.lesson().options();
        return Samples.all().stream()
                .filter(sample -> sample.title().equals(origin.title()))
                .filter(sample -> sample.options().algorithm() == now.algorithm()
                        && sample.options().ties().equals(now.ties())
                        && sample.options().whatIf().equals(now.whatIf())
                        && now.kernels().isEmpty())
                .filter(sample -> origin.stored()
                        .map(Lesson::graph)
                        .equals(Optional.of(document.lesson().graph())))
                .findFirst();
    }

    private static Menu menu(Workbench workbench, String section, List<Sample> samples, FileOpener opener) {
        Menu menu = new Menu(section);
        for (Sample sample : samples) {
            Label title = new Label(sample.title());
            title.getStyleClass().add("sample-title");
            Label hint = new Label(sample.watchFor());
            hint.getStyleClass().add("sample-hint");
            Controls.showWhile(hint, workbench.verdictHidden().map(hidden -> !hidden));
            MenuItem item = new MenuItem("", new VBox(title, hint));
            item.getGraphic()
                    .accessibleTextProperty()
                    .bind(hint.visibleProperty()
                            .map(shown -> sample.title() + (shown ? ". " + sample.watchFor() : "")));
            item.setId("sample-" + sample.id());
            item.setOnAction(event -> opener.open(sample));
            menu.getItems().add(item);
        }
        return menu;
    }
}
