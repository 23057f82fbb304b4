package lexstep.ui.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The main screen's commands, by where they are offered. Features add theirs before the toolbar is built. */
public final class Commands {
    private final Map<Place, List<Command>> commands = new EnumMap<>(Place.class);
    private final Map<Place, List<Supplier<MenuItem>>> items = new EnumMap<>(Place.class);

    private final List<Supplier<List<Command>>> changingSources = new ArrayList<>();

    /** Where a command is offered. Every command can also be reached by its keys and from the list of all commands. */
    public enum Place {
        /** Among the play and step buttons, or by key alone. */
        PLAY(""),
        FILE_MENU("File"),
        SAMPLES_MENU("Samples"),
        /** As buttons on the toolbar's left. */
        LEFT_BUTTONS(""),
        ALGORITHM_MENU("Algorithm"),
        TIES_MENU("Ties"),
        EXPLORE_MENU("Explore"),
        VIEW_MENU("View"),
        /** As buttons on the toolbar's right. */
        RIGHT_BUTTONS(""),
        EXPORT_MENU("Export"),
        HELP_MENU("Help"),
        NOTES_MENU("Notes"),
        LECTURE_MENU("Lecture"),
        /** By key alone. */
        KEYS("");

        private final String title;

        Place(String title) {
            this.title = title;
        }
    }

    /** Adds commands, in order. */
    public void add(Place place, Command... added) {
        for (Command command : added) {
            commands.computeIfAbsent(place, empty -> new ArrayList<>()).add(command.under(place.title));
            addItem(place, () -> Controls.item(command));
        }
    }

    /** Adds commands above those that are there. */
    public void addFirst(Place place, Command... added) {
        Stream.of(added).forEach(command -> command.under(place.title));
        commands.computeIfAbsent(place, empty -> new ArrayList<>()).addAll(0, List.of(added));
        items.computeIfAbsent(place, empty -> new ArrayList<>())
                .addAll(
                        0,
                        Stream.of(added)
                                .<Supplier<MenuItem>>map(command -> () -> Controls.item(command))
                                .toList());
    }

    /** Adds a submenu of commands. */
    public void addMenu(Place place, String title, List<Command> added) {
        added.forEach(command -> command.under(title));
        commands.computeIfAbsent(place, empty -> new ArrayList<>()).addAll(added);
        addItem(
                place,
                () -> new Menu(title, null, added.stream().map(Controls::item).toArray(MenuItem[]::new)));
    }

    /** Adds a menu item that is not made from a command. The item is made when its menu is first opened. */
    public void addItem(Place place, Supplier<MenuItem> item) {
        items.computeIfAbsent(place, empty -> new ArrayList<>()).add(item);
    }

    /**
     * Adds a source of commands that change over time, such as the recent files. They have no keys, and appear in the
     * list of all commands.
     */
    public void addDynamic(Supplier<List<Command>> source) {
        changingSources.add(source);
    }

    public void addSeparator(Place place) {
        addItem(place, SeparatorMenuItem::new);
    }

    public List<Command> at(Place place) {
        return commands.getOrDefault(place, List.of());
    }

    List<Command> all() {
        return commands.values().stream().flatMap(List::stream).toList();
    }

    /** Makes the items of a menu. */
    public List<MenuItem> menu(Place place) {
        return items.getOrDefault(place, List.of()).stream().map(Supplier::get).toList();
    }

    List<Command> inMenus() {
        return commands.entrySet().stream()
                .filter(entry -> entry.getKey() != Place.PLAY && entry.getKey() != Place.KEYS)
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    List<Command> changing() {
        return changingSources.stream().flatMap(source -> source.get().stream()).toList();
    }
}
