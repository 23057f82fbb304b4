package lexstep.ui.lecture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.ViewMode;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePages;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.StepView;
import lexstep.lecture.TextPart;
import lexstep.lecture.file.PartReader;
import lexstep.lecture.file.ShippedLecture;
import lexstep.ui.board.BoardViewModel;
import lexstep.ui.exporting.ExportFeature;
import lexstep.ui.exporting.ExportSource;
import lexstep.ui.files.FilesFeature;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Notices;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.present.PresentFeature;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Screen;
import lexstep.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** Connects lectures to the window: their commands, their two screens, and the way to the main window and back. */
public final class LectureFeature implements LectureActions, AutoCloseable {
    /** The one key that leaves the lecture's path and returns to it. It is a function key, so that it also works while typing. */
    static final String PATH_KEY = "F6";

    private final Workbench workbench;
    private final SharedViewModels models;
    private final BoardViewModel board;
    private final FilesFeature lessonFiles;
    private final PresentFeature present;
    private final ExportFeature export;
    private final LectureDocument document = new LectureDocument();
    private final LectureFiles files;
    private final BackgroundRuns talkRuns = new BackgroundRuns();
    private final BackgroundRuns editorRuns = new BackgroundRuns();
    private final TwoScreens screens;
    private final Detours detours;

    /** The screens are made when they are first wanted, so that they do not slow the start. */
    private @Nullable TalkScreen talkScreen;

    private @Nullable LectureEditor editor;

    /** Whether the lecture was last given and not edited, which is then what the way back leads to. */
    private boolean giving;

    /** Adds the commands. */
    public LectureFeature(
            Workbench workbench,
            BoardViewModel board,
            FilesFeature lessonFiles,
            PresentFeature present,
            ExportFeature export) {
        this.workbench = workbench;
        this.models = workbench.models();
        this.board = board;
        this.lessonFiles = lessonFiles;
        this.present = present;
        this.export = export;
        detours = new Detours(workbench, board, lessonFiles);
        files = new LectureFiles(workbench, document, detours, () -> give(0), this::edit);
        lessonFiles.setLectureOpener(files);
        screens = new TwoScreens(
                workbench,
                present.fullScreen(),
                () -> giving,
                swap -> new SpeakerWindow(workbench, talkScreen(), present, swap));
        addCommands();
        document.lecture().subscribe((before, now) -> models.notices().end(Notices.Topic.ACTION));
        // The editor shows the speaker's notes, which must never fill the screen.
        workbench.presenting().subscribe((before, now) -> {
            if (now && isShown(editor)) {
                give(document.selected().get());
            }
        });
    }

    public void open(Path file) {
        files.open(List.of(file));
    }

    public void openIntroduction() {
        files.open(ShippedLecture.INTRODUCTION);
    }

    /** Offers back a lecture that a LexStep that crashed had not saved. */
    public void offerRecoveredWork() {
        files.offerRecoveredWork();
    }

    @Override
    public void close() {
        screens.close();
        files.close();
        talkRuns.close();
        editorRuns.close();
    }

    @Override
    public void give(int part) {
        Lecture lecture = document.now().orElseThrow();
        Optional<Talk> same =
                talkScreen().talk().get().filter(talk -> talk.lecture().equals(lecture));
        talkRuns.useDevice(models.document().lesson().options().device());
        if (same.isPresent()) {
            same.get().goTo(part);
        } else {
            talkScreen().talk().get().ifPresent(Talk::end);
            talkScreen().talk().set(Optional.of(new Talk(lecture, part, talkRuns, models.jobs())));
        }
        showTalk();
    }

    /** The editor shows the speaker's notes, so it ends the presentation. */
    @Override
    public void edit() {
        selectPartOfTalk();
        giving = false;
        workbench.presenting().set(false);
        screens.hideSpeaker();
        workbench.show(editor());
    }

    @Override
    public void openInMainWindow(Part part, int step) {
        if (part instanceof RunPart run) {
            detours.open(run.title(), run.lesson(), step, run.view(), giving);
        } else {
            ((TextPart) part)
                    .illustration()
                    .ifPresentOrElse(
                            graph -> detours.open(
                                    part.title(),
                                    graph.lesson(),
                                    graph.step().orElse(0),
                                    StepView.of(ViewMode.ALGORITHM),
                                    giving),
                            workbench::leaveScreen);
        }
    }

    @Override
    public void takeFromMainWindow(Consumer<MainWindowRun> taker) {
        SlideOptions slideOptions = board.slideOptions();
        String title = PartReader.titleOf(models.document().origin().getValue().title());
        BooleanSupplier stillOpen = document.stillOpen();
        models.stepLoader()
                .now()
                .ifPresent(shown -> models.stepLoader()
                        .ask("Deciding the ties", trace -> shown.lessonWithEveryRaceDecided(), lesson -> {
                            if (stillOpen.getAsBoolean()) {
                                taker.accept(new MainWindowRun(
                                        RunPart.of(title, lesson)
                                                .withView(new StepView(slideOptions.panels(), slideOptions.source())),
                                        shown.step().number(),
                                        shown.trace().outline().lastStep()));
                            }
                        }));
    }

    @Override
    public List<Command> fileCommands() {
        return Stream.concat(
                        files.commands().stream(),
                        Stream.of(new Command("Export the lecture…", this::export).keys("Shortcut+Shift+E")))
                .toList();
    }

    /** Returns a command for each part, by which Ctrl+K finds it. */
    static List<Command> partCommands(Lecture lecture, IntConsumer goTo) {
        return IntStream.range(0, lecture.parts().size())
                .mapToObj(index -> new Command(
                                (index + 1) + ". " + lecture.parts().get(index).title(), () -> goTo.accept(index))
                        .under("Lecture")
                        .knownAs("part"))
                .toList();
    }

    private void addCommands() {
        Commands commands = workbench.commands();
        ObservableValue<Boolean> open = document.lecture().map(Optional::isPresent);
        Command back =
                new Command("Back to the lecture", this::goBack).keys(PATH_KEY).enabledWhen(open);
        commands.add(
                Place.LECTURE_MENU,
                new Command("Add to lecture", this::addToLecture).keys("A"),
                new Command("New lecture", this::newLecture),
                new Command("Edit the lecture", this::edit).enabledWhen(open),
                back);
        workbench.onEveryScreen(back);
        commands.addSeparator(Place.SAMPLES_MENU);
        commands.addMenu(
                Place.SAMPLES_MENU,
                "Lectures",
                Stream.of(ShippedLecture.values())
                        .map(shipped -> new Command(shipped.title(), () -> files.open(shipped)).knownAs(shipped.id()))
                        .toList());
        commands.addItem(
                Place.HELP_MENU,
                () -> Controls.item(new Command(ShippedLecture.INTRODUCTION.title(), this::openIntroduction)));
        commands.addDynamic(() -> document.now()
                .filter(any -> !isShown(talkScreen))
                .map(lecture -> partCommands(lecture, this::give))
                .orElse(List.of()));
        commands.addDynamic(detours::commands);
        ButtonBase button = Controls.buttonWithKey("Lecture", back);
        button.getStyleClass().add("accent");
        Controls.showWhile(
                button,
                Bindings.createBooleanBinding(
                        () -> open.getValue() && !isShown(talkScreen) && !isShown(editor), open, workbench.screen()));
        workbench.commonStatusLine().add(0, button);
    }

    /** Puts a bar above the board that offers the introduction, until it is taken or declined. */
    public void offerIntroduction() {
        ButtonAction start = new ButtonAction("Start: " + ShippedLecture.INTRODUCTION.title(), this::openIntroduction);
        Label words = new Label("Never heard of LexBFS? Learn it here, one idea a page.");
        HBox offer = new HBox(words);
        Runnable remove = () -> workbench.underToolbar().remove(offer);
        Button take = Controls.button(start, remove);
        take.getStyleClass().add("accent");
        offer.getChildren().addAll(take, Controls.button(new ButtonAction("Not now", () -> {}), remove));
        offer.getStyleClass().add("introduction-offer");
        Controls.showWhile(offer, workbench.presenting().not());
        workbench.underToolbar().add(offer);
    }

    private void goBack() {
        boolean sameLecture = talkScreen().talk().get().map(Talk::lecture).equals(document.now());
        if (giving && sameLecture) {
            showTalk();
        } else if (giving || workbench.presenting().get()) {
            give(document.selected().get());
        } else {
            edit();
        }
    }

    /** While the lecture is being given, the part that the talk has reached is the one to edit or to add after. */
    private void selectPartOfTalk() {
        if (giving && talkScreen().talk().get().map(Talk::lecture).equals(document.now())) {
            talkScreen()
                    .shown()
                    .getValue()
                    .ifPresent(shown ->
                            document.selected().set(shown.moment().position().part()));
        }
    }

    private void showTalk() {
        boolean wasGiving = giving;
        giving = true;
        workbench.show(talkScreen());
        if (!wasGiving) {
            screens.update();
        }
    }

    private void addToLecture() {
        takeFromMainWindow(shown -> {
            selectPartOfTalk();
            giving &= workbench.presenting().get();
            document.insert(List.of(shown.part()));
            models.notices()
                    .showBriefly(
                            "“" + shown.part().title() + "” is part "
                                    + (document.selected().get() + 1) + " of the lecture.",
                            new ButtonAction("Edit the lecture", this::edit));
        });
    }

    private void newLecture() {
        files.whenWorkIsSafe(() -> {
            Lecture lecture = new Lecture("", List.of(LectureEditor.newPage()));
            document.open(lecture, new LectureDocument.Origin(Optional.empty(), Optional.of(lecture)));
            edit();
            editor().startTyping();
        });
    }

    /** The export has runs of its own. They are on the CPU device, which holds nothing that must be freed. */
    private void export() {
        Lecture lecture = document.now().orElseThrow();
        selectPartOfTalk();
        int part = document.selected().get();
        BackgroundRuns runs = new BackgroundRuns();
        models.jobs()
                .run(
                        "Counting the pages",
                        () -> runs.use(open -> new LecturePages(lecture, open)),
                        pages -> export.openDialog(
                                new ExportSource(pages, pages.firstPageOf(part), files.name()), SlideOptions.DEFAULT));
    }

    private boolean isShown(@Nullable Screen screen) {
        return screen != null && workbench.screen().getValue().equals(Optional.of(screen));
    }

    private TalkScreen talkScreen() {
        if (talkScreen == null) {
            // A file dialog would show the room the lecturer's files.
            Command open = lessonFiles
                    .newOpenCommand()
                    .enabledWhen(workbench.presenting().not());
            talkScreen = new TalkScreen(
                    workbench,
                    present,
                    this,
                    Stream.concat(screens.commands().stream(), Stream.of(open)).toList());
        }
        return talkScreen;
    }

    private LectureEditor editor() {
        if (editor == null) {
            editor = new LectureEditor(workbench, document, files, this, editorRuns);
        }
        return editor;
    }
}
