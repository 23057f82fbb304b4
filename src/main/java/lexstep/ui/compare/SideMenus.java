package lexstep.ui.compare;

import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import lexstep.algorithm.Ties;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.toolbar.ToolbarView;

/** The two menus above one side, which choose its algorithm and its ties. */
record SideMenus(CompareViewModel model, int side) {
    void fill(MenuButton algorithms, MenuButton ties) {
        for (Algorithm algorithm : Algorithm.values()) {
            Command choose = new Command(algorithm.title(), () -> model.choose(side, algorithm));
            algorithms
                    .getItems()
                    .add(Controls.item(choose.checkedWhen(when(options -> options.algorithm() == algorithm))));
        }
        Stream.of(
                        rule("Lowest vertex wins", Ties.Rule.LOWEST),
                        rule("Random, with a new seed", Ties.Rule.RANDOM),
                        rule("Race: whichever thread writes last", Ties.Rule.RACE)
                                .enabledWhen(when(options -> options.algorithm().isParallel())),
                        new Command("As on the other side", () -> model.copyTiesTo(side)))
                .map(Controls::item)
                .forEach(ties.getItems()::add);
        model.options(side).subscribe(options -> {
            algorithms.setText(options.algorithm().title());
            ties.setText("Ties: " + name(options.ties()));
        });
    }

    private Command rule(String title, Ties.Rule rule) {
        return new Command(title, () -> model.choose(side, rule))
                .checkedWhen(when(options -> options.ties().rule() == rule));
    }

    private ObservableValue<Boolean> when(Predicate<RunOptions> condition) {
        return model.options(side).map(condition::test);
    }

    private static String name(Ties ties) {
        return ties.rule() == Ties.Rule.RANDOM ? "seed " + ties.seed() : ToolbarView.name(ties);
    }
}
