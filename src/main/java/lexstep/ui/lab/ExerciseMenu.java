package lexstep.ui.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import lexstep.lab.KernelEdits;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.ExerciseFile;
import lexstep.trace.WhatIf;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FileChoosers;
import lexstep.ui.shell.Workbench;

/** The lab's menu of things to start from: the exercises with their ticks, the paper's kernels and the what-ifs. */
final class ExerciseMenu {
    private static final FileChoosers.Kind EXERCISES =
            new FileChoosers.Kind("Lab exercise", List.of(ExerciseFile.EXTENSION.substring(1)));

    private final Workbench workbench;
    private final LabViewModel model;
    private final MenuButton button;
    private final Consumer<String> replaceSource;
    private final List<Command> starters = new ArrayList<>();
    private final List<Command> fileCommands;

    /** Takes the action that puts another source into the editor, after asking about unsaved work. */
    ExerciseMenu(Workbench workbench, LabViewModel model, MenuButton button, Consumer<String> replaceSource) {
        this.workbench = workbench;
        this.model = model;
        this.button = button;
        this.replaceSource = replaceSource;
        starters.add(new Command("The paper's kernels", () -> replaceSource.accept(LabViewModel.SHIPPED)));
        for (WhatIf fault : WhatIf.values()) {
            starters.add(new Command("What if: " + fault.title(), () -> replaceSource.accept(KernelEdits.of(fault))));
        }
        ObservableValue<Boolean> inExercise =
                Bindings.createBooleanBinding(() -> model.exercise().isPresent(), model.source, model.shelf.changes);
        fileCommands = List.of(
                new Command(
                        "Open an exercise file…",
                        () -> workbench
                                .choosers()
                                .fileToOpen("Open an exercise", EXERCISES)
                                .ifPresent(this::open)),
                new Command(
                                "Save this exercise as a file…",
                                () -> save(model.exercise().orElseThrow(), ""))
                        .enabledWhen(inExercise),
                new Command(
                                "Save a copy for students…",
                                () -> save(model.exercise().orElseThrow().forStudents(), "-students"))
                        .enabledWhen(inExercise));
        fill();
    }

    /** Returns all its commands, so that the search for a command finds them too. */
    List<Command> commands() {
        return Stream.of(model.shelf.exercises.stream().map(this::starter).toList(), starters, fileCommands)
                .flatMap(List::stream)
                .toList();
    }

    /** Makes the items anew, after an exercise has been added or solved. */
    void fill() {
        List<MenuItem> items = button.getItems();
        items.clear();
        for (Exercise exercise : model.shelf.exercises) {
            MenuItem item = Controls.item(starter(exercise));
            item.setMnemonicParsing(false);
            item.setText(item.getText() + (model.shelf.solved.contains(exercise.title()) ? "  ✓" : ""));
            items.add(item);
        }
        for (List<Command> group : List.of(starters, fileCommands)) {
            items.add(new SeparatorMenuItem());
            group.forEach(command -> items.add(Controls.item(command)));
        }
    }

    /** Adds a teacher's exercise to the menu and begins it, unless the editor holds an answer to it already. */
    private void open(Path file) {
        workbench.models().jobs().run("Reading the exercise", () -> ExerciseFile.read(file), exercise -> {
            boolean answering =
                    model.isEdited() && Exercise.titleIn(model.source.get()).equals(Optional.of(exercise.title()));
            model.add(exercise);
            if (!answering) {
                replaceSource.accept(exercise.start());
            }
        });
    }

    private Command starter(Exercise exercise) {
        return new Command("Exercise: " + exercise.title(), () -> replaceSource.accept(exercise.start()));
    }

    private void save(Exercise exercise, String suffix) {
        String name = ExerciseFile.idFor(exercise.id()) + suffix + ExerciseFile.EXTENSION;
        workbench
                .choosers()
                .fileToSave("Save the exercise", name, List.of(EXERCISES))
                .ifPresent(file -> model.write(ExerciseFile.text(exercise), file));
    }
}
