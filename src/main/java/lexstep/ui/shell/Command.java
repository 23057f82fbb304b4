package lexstep.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import lexstep.ui.model.Failures;

/** Something that the user can ask for. Menus, buttons, keys and the list of keys are all made from commands. */
public final class Command {
    private final String title;
    private final Runnable action;
    private final List<KeyCombination> combinations = new ArrayList<>();
    private String characters = "";
    private String listing;
    private String group = "";
    private String otherWords = "";
    private ObservableValue<Boolean> enabled = new SimpleBooleanProperty(true);
    private Optional<ObservableValue<Boolean>> checked = Optional.empty();

    public Command(String title, Runnable action) {
        this.title = title;
        this.action = action;
        this.listing = title;
    }

    /** Adds keys, spelt as {@link KeyCombination#valueOf} reads them: "Shortcut+O", "Shift+Right", "F5". */
    public Command keys(String... spellings) {
        Stream.of(spellings).map(KeyCombination::valueOf).forEach(combinations::add);
        return this;
    }

    /**
     * Sets characters that run the command when typed. Use this for characters such as "?" and "+", which lie on
     * different keys in different countries.
     */
    public Command typed(String any) {
        characters = any;
        return this;
    }

    /** Sets the command's line in the list of keys. Commands that give the same text share one line. */
    public Command listedAs(String line) {
        listing = line;
        return this;
    }

    /** Names the menu that the command is found in. */
    public Command under(String menu) {
        group = menu;
        return this;
    }

    /** Adds words that the command can be searched by, but that are never shown. */
    public Command knownAs(String words) {
        otherWords = words;
        return this;
    }

    public String group() {
        return group;
    }

    public String otherWords() {
        return otherWords;
    }

    public boolean isEnabled() {
        return enabled.getValue();
    }

    public boolean isChecked() {
        return checked.map(ObservableValue::getValue).orElse(false);
    }

    public String listing() {
        return listing;
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        enabled = condition;
        return this;
    }

    /** Gives the command a tick in menus, and makes its button a toggle. */
    public Command checkedWhen(ObservableValue<Boolean> condition) {
        checked = Optional.of(condition);
        return this;
    }

    public String title() {
        return title;
    }

    /** Runs the action, if the command is enabled. */
    public void run() {
        if (enabled.getValue()) {
            Failures.during("“" + title + "”", action);
        }
    }

    /** Returns the keys as the user's platform writes them. */
    public List<String> keyNames() {
        return Stream.concat(
                        characters.chars().limit(1).mapToObj(Character::toString),
                        combinations.stream().map(Command::name))
                .toList();
    }

    /**
     * Returns a copy of this command, without keys, that runs {@code first} before its own action. It is offered on
     * another screen, which must be left before the command can work.
     */
    Command after(Runnable first) {
        Command both = new Command(title, () -> {
            first.run();
            action.run();
        });
        both.checked = checked;
        return both.under(group).knownAs(otherWords).enabledWhen(enabled);
    }

    ObservableValue<Boolean> enabled() {
        return enabled;
    }

    Optional<ObservableValue<Boolean>> checked() {
        return checked;
    }

    Optional<KeyCombination> accelerator() {
        return combinations.stream().findFirst();
    }

    boolean matches(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_TYPED) {
            return !event.isShortcutDown()
                    && event.getCharacter().length() == 1
                    && characters.contains(event.getCharacter());
        }
        return combinations.stream().anyMatch(combination -> combination.match(event));
    }

    static String name(KeyCombination combination) {
        return combination.getName().equals("Space")
                ? "Space"
                : combination.getDisplayText().replace("↵", "Enter");
    }
}
