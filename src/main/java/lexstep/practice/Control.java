package lexstep.practice;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lexstep.support.WritingDirection;

/**
 * A button, a menu or another thing on the page, together with what using it does. The script makes an HTML element of
 * it, and reports its id and its new value when the student uses it.
 *
 * @param id unique on a screen, and the same from one screen to the next, so that the element keeps the focus
 * @param value a field's text, a card's second line, the index of a menu's chosen option, or whether a toggle is on
 * @param key the key that presses it, as a browser names it; empty if there is none
 */
record Control(
        Kind kind,
        String id,
        String label,
        String value,
        List<String> options,
        Tone tone,
        String key,
        Consumer<String> action) {
    /** The kinds of control. */
    enum Kind {
        BUTTON,
        TOGGLE,
        MENU,
        /** A line of text that is reported when the student presses Enter or leaves it. */
        FIELD,
        /** A line of text that is reported after every key. */
        LIVE_FIELD,
        /** A heading with an explanation below it. */
        CARD,
        /** A few words that do nothing. */
        NOTE
    }

    /** How something stands out. */
    enum Tone {
        PLAIN,
        PRIMARY,
        RIGHT,
        WRONG,
        DISABLED
    }

    static Control button(String id, String label, Runnable action) {
        return of(Kind.BUTTON, id, label, "", value -> action.run());
    }

    static Control toggle(String id, String label, boolean on, Runnable action) {
        return of(Kind.TOGGLE, id, label, String.valueOf(on), value -> action.run());
    }

    static Control note(String id, String text) {
        return of(Kind.NOTE, id, WritingDirection.marked(text), "", value -> {});
    }

    static Control card(String id, String heading, String explanation, Runnable action) {
        return of(Kind.CARD, id, heading, WritingDirection.marked(explanation), value -> action.run());
    }

    static Control of(Kind kind, String id, String label, String value, Consumer<String> action) {
        return new Control(kind, id, label, value, List.of(), Tone.PLAIN, "", action);
    }

    /** Makes a menu. If nothing is chosen, the menu shows its label. */
    static <T> Control menu(
            String id, String label, List<T> items, Function<T, String> title, Optional<T> chosen, Consumer<T> action) {
        return new Control(
                Kind.MENU,
                id,
                label,
                String.valueOf(chosen.map(items::indexOf).orElse(-1)),
                items.stream().map(title).toList(),
                Tone.PLAIN,
                "",
                index -> action.accept(items.get(Integer.parseInt(index))));
    }

    Control withTone(Tone other) {
        return new Control(kind, id, label, value, options, other, key, action);
    }

    Control withKey(String other) {
        return new Control(kind, id, label, value, options, tone, other, action);
    }

    Control enabledIf(boolean enabled) {
        return enabled ? this : new Control(kind, id, label, value, options, Tone.DISABLED, "", ignored -> {});
    }

    Map<String, Object> toJson() {
        return Map.of(
                "kind",
                nameOf(kind),
                "id",
                id,
                "label",
                label,
                "value",
                value,
                "options",
                options,
                "tone",
                nameOf(tone),
                "key",
                key);
    }

    /** Returns the name that a constant has in the script and in the style sheet. */
    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
