package lexstep.ui.palette;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import lexstep.ui.shell.Command;

/** Finds the commands that fit some words, in any order and letter case. */
final class CommandSearch {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** How well a command fits, the best first. */
    private enum Fit {
        WHOLE_TITLE,
        START_OF_TITLE,
        WORDS_OF_TITLE,
        TITLE_AND_MENU,
        ANYWHERE,
        NOT_AT_ALL
    }

    private CommandSearch() {}

    /**
     * Returns the matching commands, the best fit first. Disabled commands come last, and those that fit equally keep
     * their order.
     */
    static List<Command> find(List<Command> commands, String typed) {
        List<String> wanted = words(typed);
        return commands.stream()
                .filter(command -> fit(command, wanted) != Fit.NOT_AT_ALL)
                .sorted(Comparator.comparing((Command command) -> !command.isEnabled())
                        .thenComparing(command -> fit(command, wanted)))
                .toList();
    }

    private static Fit fit(Command command, List<String> wanted) {
        List<String> title = words(command.title());
        if (title.equals(wanted)) {
            return Fit.WHOLE_TITLE;
        }
        if (String.join(" ", title).startsWith(String.join(" ", wanted))) {
            return Fit.START_OF_TITLE;
        }
        if (eachBeginsAWord(wanted, title)) {
            return Fit.WORDS_OF_TITLE;
        }
        String shown = command.group() + " " + command.title();
        if (eachBeginsAWord(wanted, words(shown))) {
            return Fit.TITLE_AND_MENU;
        }
        String all = String.join(" ", words(shown + " " + command.otherWords()));
        return wanted.stream().allMatch(all::contains) ? Fit.ANYWHERE : Fit.NOT_AT_ALL;
    }

    private static boolean eachBeginsAWord(List<String> starts, List<String> words) {
        return starts.stream().allMatch(start -> words.stream().anyMatch(word -> word.startsWith(start)));
    }

    private static List<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
