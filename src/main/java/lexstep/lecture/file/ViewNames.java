package lexstep.lecture.file;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.ViewMode;
import lexstep.io.text.Malformed;
import lexstep.lecture.BadLectureException;

/** The words by which files name views, panels and the other choices of a lecture. */
final class ViewNames {
    private ViewNames() {}

    static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static Set<Panel> panels(List<String> names) {
        if (names.isEmpty()) {
            throw new BadLectureException("\"panels\" needs at least one panel");
        }
        return names.stream()
                .map(name -> choice("panels", name, Panel.values(), ViewNames::of))
                .collect(Collectors.toSet());
    }

    static Set<Panel> view(String name) {
        return choice("view", name, ViewMode.values(), ViewMode::id).panels();
    }

    /** Returns the choice that has the name, or refuses the name with a list of the right ones. */
    static <T> T choice(String key, String name, T[] choices, Function<T, String> nameOf) {
        return Stream.of(choices)
                .filter(choice -> nameOf.apply(choice).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadLectureException("\"" + key + "\" cannot be " + Malformed.quote(name.strip())
                        + "; there are " + Stream.of(choices).map(nameOf).collect(Collectors.joining(", "))));
    }
}
