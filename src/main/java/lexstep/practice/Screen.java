package lexstep.practice;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lexstep.figure.Motion;
import lexstep.figure.Shape;
import lexstep.figure.text.PageText;
import lexstep.figure.web.KeyframeWriter;
import lexstep.graph.Point;
import lexstep.practice.Control.Tone;
import lexstep.support.WritingDirection;
import lexstep.trace.Narration;

/** Collects all that the page shows at one moment, and what the student can do there. */
final class Screen {
    private final Map<String, Object> json = new LinkedHashMap<>();
    private final Map<Place, List<Object>> controls = new EnumMap<>(Place.class);
    private final Map<String, Consumer<String>> actions = new HashMap<>();
    private final KeyframeWriter keyframes;

    /** The parts of the page that hold controls, from top to bottom. Each is an element of {@code practice.html}. */
    enum Place {
        TABS,
        TOOLS,
        FIELDS,
        CARDS,
        /** The left part of the row under the narration. It scrolls sideways. */
        CHOICES,
        /** The right part of that row. */
        ACTIONS
    }

    /** Takes the writer that wrote the screen before, since a picture is sent as its difference from the last one. */
    Screen(KeyframeWriter keyframes) {
        this.keyframes = keyframes;
        for (Place place : Place.values()) {
            controls.put(place, new ArrayList<>());
        }
    }

    void add(Place place, Control... more) {
        for (Control control : more) {
            controls.computeIfAbsent(place, unused -> new ArrayList<>()).add(control.toJson());
            on(control.id(), control.action());
        }
    }

    /** Says what to do when the script reports something, such as a press of one of the play buttons. */
    void on(String id, Consumer<String> action) {
        actions.put(id, action);
    }

    /** Says what a tap or a drag on the picture does. The action gets the place in the picture's own pixels. */
    void onPointer(String id, Consumer<Point> action) {
        on(id, value -> {
            String[] numbers = value.split(",", -1);
            action.accept(new Point(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1])));
        });
    }

    /** Does what belongs to an id. An id that this screen does not have comes from an older screen, and is ignored. */
    void act(String id, String value) {
        actions.getOrDefault(id, ignored -> {}).accept(value);
    }

    /** Shows a picture that stands still. */
    void showPicture(int width, int height, List<Shape> shapes) {
        showPicture(width, height, List.of(shapes), false);
    }

    /** Shows the last of the keyframes. If it is {@code moving}, the picture on the page moves there through the others. */
    void showPicture(int width, int height, List<List<Shape>> frames, boolean moving) {
        json.put(
                "picture",
                Map.of(
                        "width",
                        width,
                        "height",
                        height,
                        "seconds",
                        moving ? Motion.seconds(frames.size()) : 0.0,
                        "poses",
                        frames.stream().map(keyframes::next).toList()));
    }

    /** Shows words under the picture. The footnote, which may be empty, follows them in fainter type. */
    void showNarration(Narration narration, String footnote, Tone tone) {
        json.put(
                "narration",
                Map.of(
                        "heading",
                        WritingDirection.marked(narration.heading()),
                        "text",
                        WritingDirection.marked(narration.text()),
                        "footnote",
                        footnote,
                        "tone",
                        Control.nameOf(tone)));
    }

    /** Shows a lecture's text as HTML, so that it wraps and stays readable on a phone. */
    void showText(PageText text) {
        List<Object> blocks = new ArrayList<>();
        for (PageText.Block block : text.blocks()) {
            blocks.add(Map.of(
                    "kind",
                    Control.nameOf(block.kind()),
                    "depth",
                    block.depth(),
                    "marker",
                    block.marker(),
                    "quoted",
                    block.quoted(),
                    "spans",
                    spans(block.spans())));
        }
        json.put("text", Map.of("title", spans(text.title()), "blocks", blocks));
    }

    /** Shows the play buttons and the timeline. The script reports them as "back", "next" and "jump". */
    void showTimeline(int position, int last, String label) {
        json.put("timeline", Map.of("position", position, "last", last, "label", label));
    }

    /** Lets Play go on by itself, once there has been time to read the narration. */
    void goOnAfter(double seconds) {
        json.put("pause", seconds);
    }

    /** Keeps Play switched on while the page waits for the student, as it does at a question. */
    void waitForStudent() {
        json.put("waiting", true);
    }

    /**
     * Returns what {@code practice.js} reads.
     *
     * @param layout the class that the style sheet arranges the page by
     * @param notice a message that is shown for a while; empty if there is none
     */
    String toJson(String layout, Address address, String notice) {
        Map<String, Object> byPlace = new LinkedHashMap<>();
        controls.forEach((place, list) -> byPlace.put(Control.nameOf(place), list));
        json.put("controls", byPlace);
        json.put("layout", layout);
        json.put("address", address.values());
        json.put("notice", notice);
        return JsonText.of(json);
    }

    private static List<Map<String, Object>> spans(List<PageText.Span> spans) {
        return spans.stream()
                .map(span -> Map.<String, Object>of(
                        "text", span.text(), "bold", span.bold(), "italic", span.italic(), "code", span.code()))
                .toList();
    }
}
