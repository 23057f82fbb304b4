package lexstep.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import lexstep.export.draw.Svg;
import lexstep.export.draw.Template;
import lexstep.export.draw.WebFonts;
import lexstep.figure.ColourRole;
import lexstep.figure.Motion;
import lexstep.figure.Shape;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.trace.Narration;
import lexstep.trace.Step;

/**
 * Writes the web page that plays a run. Each step is a block of JSON with its keyframes, laid out once for a wide
 * screen and once for each of the views that a phone switches between. player.js shows the layout whose text comes out
 * larger.
 */
final class WebPage {
    private static final int PHONE_WIDTH = 528;
    private static final int PHONE_PANEL_HEIGHT = 270;
    private static final List<List<Panel>> PHONE_VIEWS =
            List.of(List.of(Panel.GRAPH, Panel.LIST), List.of(Panel.CODE, Panel.MEMORY));

    private final StepsToExport steps;
    private final ObjectMapper json = new ObjectMapper();
    private final WebFonts fonts = new WebFonts();
    private final List<Layout> layouts = new ArrayList<>();

    private record Layout(PictureSize size, String name, Slide slide, KeyframeWriter keyframes) {}

    WebPage(StepsToExport steps) {
        this.steps = steps;
        // The page shows the narration itself, as HTML text that wraps. It stays on the slide only if it is the only
        // panel.
        Set<Panel> panels = EnumSet.copyOf(steps.request().look().panels());
        if (panels.size() > 1) {
            panels.remove(Panel.NARRATION);
        }
        addLayout(steps.request().size(), panels);
        for (List<Panel> view : PHONE_VIEWS) {
            List<Panel> shown = view.stream().filter(panels::contains).toList();
            if (!shown.isEmpty()) {
                addLayout(new PictureSize(PHONE_WIDTH, PHONE_PANEL_HEIGHT * shown.size()), EnumSet.copyOf(shown));
            }
        }
    }

    /** Returns the slide that a wide screen shows. */
    Slide slide() {
        return layouts.get(0).slide();
    }

    void write(OutputStream out, IntConsumer progress) throws IOException {
        Writer page = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        page.write(opening());
        writeJson(page, "layouts", layouts.stream().map(WebPage::describe).toList());
        Step previous = steps.step(0);
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.step(index);
            writeJson(page, "step", describe(previous, step));
            previous = step;
            progress.accept(index + 1);
        }
        String script = Template.fill("player.js", Map.of());
        page.write("<style>\n" + fonts.css() + "</style>\n<script>\n" + script + "</script>\n</body>\n</html>\n");
        page.flush();
    }

    private void addLayout(PictureSize size, Set<Panel> panels) {
        Slide slide = steps.slide(size, steps.request().look().withPanels(panels));
        layouts.add(new Layout(size, panels.iterator().next().title(), slide, new KeyframeWriter(fonts)));
    }

    private String opening() {
        SlideOptions look = steps.request().look();
        String colours = Arrays.stream(ColourRole.values())
                .map(role -> "--" + role.id() + ": " + look.theme().colour(role).hex() + ";")
                .collect(Collectors.joining(" "));
        boolean narrated =
                look.panels().contains(Panel.NARRATION) && look.panels().size() > 1;
        return Template.fill(
                "player.html",
                Map.of(
                        "title",
                        Svg.escape(steps.title()),
                        "colours",
                        colours,
                        "style",
                        Template.fill("player.css", Map.of()),
                        "narration",
                        narrated ? "shown" : "unseen"));
    }

    private static List<Object> describe(Layout layout) {
        return List.of(
                layout.size().width(), layout.size().height(), layout.slide().scale(), layout.name());
    }

    private Map<String, Object> describe(Step previous, Step step) throws IOException {
        Narration narration = slide().narration(step);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("number", step.number());
        entry.put("landmark", steps.trace().outline().isLandmark(step.number()));
        entry.put("heading", narration.heading());
        entry.put("text", narration.text());
        entry.put("pause", GifAnimation.pause(narration) / 100.0);
        List<Object> keyframes = new ArrayList<>();
        for (Layout layout : layouts) {
            // The first step has no step before it, so its animation leads from itself to itself.
            Motion motion = StepsToExport.motion(layout.slide(), previous, step);
            List<Object> encoded = new ArrayList<>();
            for (List<Shape> keyframe :
                    motion.keyframes().subList(1, motion.keyframes().size())) {
                encoded.add(layout.keyframes().next(keyframe));
            }
            keyframes.add(encoded);
            entry.putIfAbsent("seconds", motion.seconds());
        }
        entry.put("poses", keyframes);
        return entry;
    }

    private void writeJson(Writer page, String kind, Object value) throws IOException {
        // Every "<" is escaped, so that no vertex name can end the script element or open an HTML comment.
        String safe = json.writeValueAsString(value).replace("<", "\\u003c");
        page.write("<script type=\"application/json\" class=\"" + kind + "\">" + safe + "</script>\n");
    }
}
