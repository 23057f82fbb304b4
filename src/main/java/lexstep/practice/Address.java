package lexstep.practice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The part of the page's address after the "#", such as {@code graph=a-b,b-c&step=7}, as names and values. The script
 * does the percent-encoding. Students keep and send these addresses, so no name may change its meaning.
 */
record Address(Map<String, String> values) {
    Address() {
        this(new LinkedHashMap<>());
    }

    /** Takes a name, its value, the next name, and so on. */
    static Address of(List<String> namesAndValues) {
        Address address = new Address();
        for (int index = 0; index + 1 < namesAndValues.size(); index += 2) {
            address.put(namesAndValues.get(index), namesAndValues.get(index + 1));
        }
        return address;
    }

    void put(String name, Object value) {
        values.put(name, String.valueOf(value));
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** Returns the whole number under a name, or {@code first} if there is none. A number out of range is refused. */
    int number(String name, int first, int last) {
        String text = text(name).orElse(String.valueOf(first));
        int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (number < first || number > last) {
            throw new Refusal("The address asks for " + name + " " + EdgeText.cited(text) + ", but there are only "
                    + first + " to " + last + ".");
        }
        return number;
    }

    /** Returns the item whose id stands under a name, if the name is there. An unknown id is refused. */
    <T> Optional<T> choice(String name, List<T> items, Function<T, String> id) {
        return text(name).map(text -> find(name, text, items, id));
    }

    static <T> T find(String name, String text, List<T> items, Function<T, String> id) {
        return items.stream()
                .filter(item -> id.apply(item).equals(text))
                .findFirst()
                .orElseThrow(() -> new Refusal("In the address, " + name + " cannot be " + EdgeText.cited(text)
                        + ". It is one of " + items.stream().map(id).collect(Collectors.joining(", ")) + "."));
    }
}
