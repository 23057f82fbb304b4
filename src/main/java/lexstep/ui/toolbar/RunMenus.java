package lexstep.ui.toolbar;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.StackPane;
import lexstep.algorithm.Ties;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.Notation;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import lexstep.ui.board.BoardViewModel;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Workbench;

/** The commands that choose the algorithm, the ties, the start and a what-if. */
public final class RunMenus {
    private final Workbench workbench;
    private final RunChoices choices;

    private RunMenus(Workbench workbench, RunChoices choices) {
        this.workbench = workbench;
        this.choices = choices;
    }

    /** Adds the commands, and has clicks on the board choose vertices. */
    public static void install(Workbench workbench, BoardViewModel board, RunChoices choices) {
        RunMenus menus = new RunMenus(workbench, choices);
        menus.addAlgorithms(workbench.commands());
        menus.addTies(workbench.commands());
        FollowUpMenu.install(workbench, choices);
        menus.addWhatIfs(workbench.commands(), board);
        menus.addNotations(workbench.commands());
        board.onClick(subject -> {
            if (subject instanceof PointerSubject.Vertex vertex) {
                choices.choose(vertex.number());
            }
            return true;
        });
    }

    private void addAlgorithms(Commands commands) {
        for (Algorithm algorithm : Algorithm.values()) {
            Command choose = new Command(algorithm.title(), () -> choices.algorithm(algorithm));
            commands.add(Place.ALGORITHM_MENU, choose.checkedWhen(when(options -> options.algorithm() == algorithm)));
        }
    }

    private void addNotations(Commands commands) {
        commands.addMenu(
                Place.VIEW_MENU,
                "Notation",
                Stream.of(Notation.values())
                        .map(notation -> new Command(notation.title(), () -> choices.notation(notation))
                                .checkedWhen(when(options -> options.notation() == notation)))
                        .toList());
    }

    private void addTies(Commands commands) {
        commands.add(
                Place.TIES_MENU,
                new Command("Lowest vertex wins", () -> choices.ties(Ties.Rule.LOWEST, 0))
                        .checkedWhen(ruleIs(Ties.Rule.LOWEST)),
                new Command("Random, with a seed…", this::askForSeed).checkedWhen(ruleIs(Ties.Rule.RANDOM)),
                new Command("Race: whichever thread writes last", () -> choices.ties(Ties.Rule.RACE, 0))
                        .checkedWhen(ruleIs(Ties.Rule.RACE))
                        .enabledWhen(when(options -> options.algorithm().isParallel())));
        commands.addSeparator(Place.TIES_MENU);
        ObservableValue<Boolean> atTie = workbench
                .models()
                .stepLoader()
                .showing()
                .map(shown -> contenders(shown).size() > 1);
        commands.add(
                Place.TIES_MENU,
                new Command("Start from…", this::askForStart),
                new Command("Choose the winner of this tie…", this::askForWinner)
                        .keys("W")
                        .enabledWhen(atTie),
                new Command("Forget the chosen start and winners", choices::forgetChoices)
                        .enabledWhen(when(options -> options.ties().start().isPresent()
                                || !options.ties().winners().visits().isEmpty())));
    }

    private void addWhatIfs(Commands commands, BoardViewModel board) {
        List<Command> faults = Stream.of(WhatIf.values())
                .map(fault -> new Command(fault.title(), () -> choices.whatIf(fault))
                        .knownAs("what if fault")
                        .checkedWhen(when(options -> options.whatIf().equals(Optional.of(fault)))))
                .toList();
        Command repair = new Command("Back to the correct run", choices::repair)
                .keys("R")
                .knownAs("repair leave")
                .enabledWhen(when(RunOptions::isSimulated));
        commands.addMenu(
                Place.EXPLORE_MENU,
                "Break the kernels",
                Stream.concat(faults.stream(), Stream.of(repair)).toList());
        putOnBanner(Controls.buttonWithKey(repair.title(), repair), board);
    }

    private void putOnBanner(ButtonBase button, BoardViewModel board) {
        button.getStyleClass().add("on-banner");
        StackPane.setAlignment(button, Pos.TOP_RIGHT);
        workbench.overBoard().add(button);
        board.picture().subscribe(picture -> {
            Optional<Rect> banner = picture.flatMap(shown -> shown.slide().banner());
            button.setVisible(banner.isPresent());
            banner.map(place -> place.inset(2)).ifPresent(place -> {
                // The banner has the same margin on both sides.
                StackPane.setMargin(button, new Insets(place.y(), place.x(), 0, 0));
                button.setPrefHeight(place.height());
            });
        });
    }

    private void askForSeed() {
        Ties ties = choices.options().ties();
        String next = Long.toString(ties.rule() == Ties.Rule.RANDOM ? ties.seed() + 1 : 1);
        workbench.dialogs().prompt("Random ties", "The same seed always gives the same run.", next, text -> {
            try {
                choices.ties(Ties.Rule.RANDOM, Long.parseLong(text.strip()));
            } catch (NumberFormatException notANumber) {
                workbench.models().notices().error("A seed is a whole number, and “" + text + "” is not.");
            }
        });
    }

    private void askForStart() {
        Graph graph = workbench.models().document().lesson().graph();
        workbench.dialogs().pick("Start from", graph.vertexCount(), graph::name, choices::start);
    }

    private void askForWinner() {
        Graph graph = workbench.models().document().lesson().graph();
        Ints contenders = contenders(workbench.models().stepLoader().now());
        workbench
                .dialogs()
                .pick(
                        "Who wins this tie?",
                        contenders.size(),
                        index -> graph.name(contenders.get(index)),
                        index -> choices.choose(contenders.get(index)));
    }

    private static Ints contenders(Optional<ShownStep> shown) {
        return shown.flatMap(now -> now.step().diagram().asSets())
                .map(Diagram.Sets::contenders)
                .orElse(Ints.EMPTY);
    }

    private ObservableValue<Boolean> ruleIs(Ties.Rule rule) {
        return when(options -> options.ties().rule() == rule);
    }

    private ObservableValue<Boolean> when(Predicate<RunOptions> condition) {
        return workbench
                .models()
                .document()
                .lessonVersion()
                .map(lessonVersion -> condition.test(lessonVersion.lesson().options()));
    }
}
