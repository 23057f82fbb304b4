package lexstep.ui.present;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import lexstep.figure.FontFace;
import lexstep.lesson.Lesson;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Workbench;

/** The commands that bookmark a step and write a note on it. A note is shown in place of the step's narration. */
public final class Bookmarks {
    private static final int MAX_TITLE_WIDTH = 360;

    private final Workbench workbench;
    private final SharedViewModels models;

    private Bookmarks(Workbench workbench) {
        this.workbench = workbench;
        this.models = workbench.models();
    }

    /** Adds the commands. */
    public static void install(Workbench workbench) {
        Bookmarks bookmarks = new Bookmarks(workbench);
        Command toggle = new Command(
                        "Bookmark this step",
                        () -> workbench.models().stepLoader().now().ifPresent(bookmarks::toggle))
                .keys("M")
                .checkedWhen(workbench
                        .models()
                        .stepLoader()
                        .showing()
                        .map(showing -> showing.flatMap(Bookmarks::noteOf).isPresent()));
        Command note = new Command(
                        "Write a note on this step…",
                        () -> workbench.models().stepLoader().now().ifPresent(bookmarks::askForNote))
                .keys("Shift+M");
        Command speakerNote = new Command(
                        "Write a speaker's note on this step…",
                        () -> workbench.models().stepLoader().now().ifPresent(bookmarks::askForSpeakerNote))
                .enabledWhen(workbench.presenting().not());
        workbench.commands().add(Place.NOTES_MENU, note, speakerNote, toggle);
        workbench.commands().addDynamic(bookmarks::goToCommands);
        bookmarks.addMenu();
    }

    /** Adds the menu that lists the bookmarks. It stands under the timeline, which marks them with stars. */
    private void addMenu() {
        MenuButton menu = new MenuButton("★ Notes");
        menu.setId("notesMenu");
        menu.setPopupSide(Side.TOP);
        menu.addEventHandler(MenuButton.ON_SHOWING, opening -> {
            menu.getItems().setAll(workbench.commands().menu(Place.NOTES_MENU));
            if (!goToCommands().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            goToCommands().forEach(goTo -> menu.getItems().add(Controls.item(goTo)));
        });
        Controls.showWhile(menu, workbench.presenting().not());
        workbench.statusLine().add(menu);
    }

    /**
     * Returns a command that goes to each bookmark. While the verdict is hidden, the titles leave out the text of the
     * notes, because a note may give away the answer to a question that the class has been asked.
     */
    private List<Command> goToCommands() {
        return models.document().lesson().notes().entrySet().stream()
                .map(note -> {
                    String start = workbench.verdictHidden().getValue()
                            ? ""
                            : note.getValue().lines().findFirst().orElse("");
                    String title = "Step " + note.getKey()
                            + (start.isEmpty()
                                    ? ""
                                    : ": " + FontFace.SANS.at(14).fit(start, MAX_TITLE_WIDTH));
                    return new Command(title, () -> models.playback().jumpTo(note.getKey())).under("Bookmark");
                })
                .toList();
    }

    private void toggle(ShownStep shown) {
        Optional<String> old = noteOf(shown);
        put(shown, old.isPresent() ? Optional.empty() : Optional.of(""));
        if (old.filter(note -> !note.isBlank()).isPresent()) {
            models.notices()
                    .showBriefly(
                            "The bookmark and its note are gone.", new ButtonAction("Undo", models.document()::undo));
        }
    }

    private void askForNote(ShownStep shown) {
        models.playback().pause();
        workbench
                .dialogs()
                .promptMultiline(
                        "Note on step " + shown.step().number(),
                        "It is shown in place of the narration, here and in exports. Leave it empty for a plain bookmark.",
                        noteOf(shown).orElse(""),
                        text -> put(shown, Optional.of(text.strip())));
    }

    private void put(ShownStep shown, Optional<String> note) {
        Lesson lesson = models.document().lesson();
        Map<Integer, String> notes = new HashMap<>(lesson.notes());
        notes.compute(shown.step().number(), (step, old) -> note.orElse(null));
        models.document().amend(lesson.withNotes(notes));
    }

    private static Optional<String> noteOf(ShownStep shown) {
        return Optional.ofNullable(shown.lesson().notes().get(shown.step().number()));
    }

    private void askForSpeakerNote(ShownStep shown) {
        int step = shown.step().number();
        models.playback().pause();
        workbench
                .dialogs()
                .promptMultiline(
                        "Speaker's note on step " + step,
                        "The room never sees it. When this lesson is part of a lecture, it is shown on the speaker's screen.",
                        shown.lesson().speakerNotes().getOrDefault(step, ""),
                        text -> {
                            Lesson lesson = models.document().lesson();
                            Map<Integer, String> notes = new HashMap<>(lesson.speakerNotes());
                            notes.compute(step, (same, old) -> text.isBlank() ? null : text.strip());
                            models.document().amend(lesson.withSpeakerNotes(notes));
                        });
    }
}
