package lexstep.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Uses a practice page on the JVM as its script does, and keeps a record that a browser can repeat. */
public final class Student {
    public static final int SEED = 7;
    public static final String LAPTOP = "1366,500,false";
    public static final String PHONE = "390,450,true";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Practice page;
    private final List<Call> calls = new ArrayList<>();
    private final List<JsonNode> screens = new ArrayList<>();

    /** A call of one of the functions that the compiled core offers. */
    public record Call(String function, List<Object> arguments) {}

    public Student(List<String> material, String size) {
        page = new Practice(material, SEED, size);
        open();
    }

    /** Opens an address, given as a name, its value, the next name, and so on. */
    public Student open(String... address) {
        calls.add(new Call("open", List.of(List.of(address))));
        return see(page.open(List.of(address)));
    }

    public Student act(String id, Object value) {
        calls.add(new Call("act", List.of(id, value.toString())));
        return see(page.act(id, value.toString()));
    }

    /** Presses buttons, each of which must be on the screen. */
    public Student press(String... ids) {
        for (String id : ids) {
            assertThat(has(id)
                            || screen().has("timeline")
                                    && List.of("next", "back").contains(id))
                    .as(id)
                    .isTrue();
            act(id, "");
        }
        return this;
    }

    /** Chooses the option of a menu that has this title. */
    public Student choose(String menu, String title) {
        List<String> options = new ArrayList<>();
        control(menu).orElseThrow().get("options").forEach(option -> options.add(option.asText()));
        assertThat(options).contains(title);
        return act(menu, options.indexOf(title));
    }

    /** Steps forward as Predict demands. At a question it answers with the first choice, which is often wrong. */
    public Student goOn() {
        if (has("skip") && !has("check")) {
            return press(screen().at("/controls/choices/0/id").asText());
        }
        return press("next");
    }

    public boolean has(String id) {
        return control(id).isPresent();
    }

    public Optional<JsonNode> control(String id) {
        return screen().get("controls").findParents("id").stream()
                .filter(control -> control.get("id").asText().equals(id))
                .findFirst();
    }

    public String label(String id) {
        return control(id).orElseThrow().get("label").asText();
    }

    /** Returns a text of the screen by its JSON pointer, such as "/narration/heading". */
    public String text(String pointer) {
        return screen().at(pointer).asText();
    }

    public String[] address() {
        List<String> address = new ArrayList<>();
        screen().get("address")
                .properties()
                .forEach(entry ->
                        address.addAll(List.of(entry.getKey(), entry.getValue().asText())));
        return address.toArray(String[]::new);
    }

    public JsonNode screen() {
        return screens.get(screens.size() - 1);
    }

    public List<Call> calls() {
        return calls;
    }

    public List<JsonNode> screens() {
        return screens;
    }

    private Student see(String screen) {
        try {
            screens.add(JSON.readTree(screen));
        } catch (JsonProcessingException malformed) {
            throw new UncheckedIOException(malformed);
        }
        return this;
    }
}
