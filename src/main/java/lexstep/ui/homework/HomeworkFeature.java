package lexstep.ui.homework;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import lexstep.homework.setting.HomeworkSetter;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.JobSlot;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FileChoosers.Kind;
import lexstep.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** Adds the commands that set and mark a homework. What was chosen for them is kept until the window closes. */
public final class HomeworkFeature {
    static final Kind TABLES = new Kind("Lists, CSV files and workbooks", List.of("csv", "tsv", "txt", "xlsx"));

    /** A report with more notes than this scrolls, so that its dialog still fits on the screen. */
    private static final int MAX_NOTES_WITHOUT_SCROLLING = 4;

    private final Workbench workbench;
    private final SetHomeworkViewModel form = new SetHomeworkViewModel();
    private final MarksViewModel marks;
    private final JobSlot setting;

    /** It is built when it is first wanted, so that it does not delay the start of the window. */
    private @Nullable SetHomeworkView formView;

    private HomeworkFeature(Workbench workbench) {
        this.workbench = workbench;
        marks = new MarksViewModel(workbench.models());
        setting = new JobSlot(workbench.models().jobs());
    }

    /** Adds the commands. */
    public static void install(Workbench workbench) {
        HomeworkFeature feature = new HomeworkFeature(workbench);
        workbench.commands().addSeparator(Place.EXPORT_MENU);
        workbench
                .commands()
                .add(
                        Place.EXPORT_MENU,
                        new Command("Set homework for a class…", feature::showForm)
                                .knownAs("roster students assignment sheets")
                                .enabledWhen(feature.setting.busy().not()),
                        new Command("Mark homework…", feature::showMarks).knownAs("grade answers students assignment"));
    }

    private void showForm() {
        form.reloadFolder();
        if (formView == null) {
            formView = new SetHomeworkView(form, workbench, this::set);
        }
        formView.show();
    }

    private void showMarks() {
        workbench.show(new MarksScreen(workbench, marks));
    }

    private void set(SetHomeworkViewModel.Request request) {
        AtomicReference<Double> done = new AtomicReference<>(0.0);
        setting.run(
                "Setting the homework",
                done::get,
                () -> HomeworkSetter.set(
                        request.roster(), request.folder(), request.options(), request.paper(), done::set),
                report -> showReport(request.folder(), report));
    }

    private void showReport(Path folder, HomeworkSetter.Report report) {
        marks.chooseFolder(folder);
        VBox text = new VBox(10);
        Stream.concat(report.summary().stream(), report.notes().stream())
                .forEach(sentence -> text.getChildren().add(Dialogs.paragraph(sentence)));
        ScrollPane scrolling = new ScrollPane();
        boolean isLong = report.notes().size() > MAX_NOTES_WITHOUT_SCROLLING;
        if (isLong) {
            scrolling.setContent(text);
            scrolling.setFitToWidth(true);
            scrolling.setPrefViewportHeight(workbench.stage().getHeight() / 2);
        }
        workbench.dialogs().show("The homework is set", isLong ? scrolling : text, new ButtonAction("OK", () -> {}));
    }
}
