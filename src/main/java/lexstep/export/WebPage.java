package lexstep.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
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
import lexstep.export.draw.Decimals;
import lexstep.export.draw.Png;
import lexstep.export.draw.Svg;
import lexstep.export.draw.Template;
import lexstep.export.draw.WebFonts;
import lexstep.figure.ColourRole;
import lexstep.figure.Motion;
import lexstep.figure.ReadingTime;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.web.KeyframeWriter;
import lexstep.lecture.Page;
import lexstep.lecture.PageContent;
import lexstep.lecture.PagePainter;
import lexstep.support.WritingDirection;
import lexstep.trace.Narration;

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

    private static final ObjectMapper JSON = new ObjectMapper();

    private final PagesToExport pages;
    private final WebFonts fonts = new WebFonts();
    private final List<Layout> layouts = new ArrayList<>();

    private record Layout(PictureSize size, String name, PagePainter painter, KeyframeWriter keyframes) {}

    /** The page gets only the letters that it uses, and each raster as a PNG file. */
    private record RecordedEncoding(WebFonts fonts) implements KeyframeWriter.Encoding {
        @Override
        public Object number(double value) {
            return new BigDecimal(Decimals.of(value));
        }

        @Override
        public String fontClass(Shape.Text text) {
            return fonts.classOf(text);
        }

        @Override
        public Object image(Shape.Raster raster) {
            try {
                return Png.dataUrl(raster);
            } catch (IOException impossibleInMemory) {
                throw new UncheckedIOException(impossibleInMemory);
            }
        }
    }

    WebPage(PagesToExport pages) {
        this.pages = pages;
        // The page shows the narration itself, as HTML text that wraps. It stays on the slide only if it is the only
        // panel.
        Set<Panel> panels = EnumSet.copyOf(pages.request().slideOptions().panels());
        if (panels.size() > 1) {
            panels.remove(Panel.NARRATION);
        }
        addLayout(pages.request().size(), panels);
        for (List<Panel> view : PHONE_VIEWS) {
            List<Panel> shown = view.stream().filter(panels::contains).toList();
            if (!shown.isEmpty()) {
                addLayout(new PictureSize(PHONE_WIDTH, PHONE_PANEL_HEIGHT * shown.size()), EnumSet.copyOf(shown));
            }
        }
    }

    /** Returns the painter of what a wide screen shows. */
    PagePainter painter() {
        return layouts.get(0).painter();
    }

    void write(OutputStream out, IntConsumer progress) throws IOException {
        Writer page = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        page.write(opening());
        writeJson(page, "layouts", layouts.stream().map(this::describe).toList());
        Page previous = pages.page(0);
        for (int index = 0; index < pages.size(); index++) {
            Page step = pages.page(index);
            writeJson(page, "step", describe(previous, step));
            previous = step;
            progress.accept(index + 1);
        }
        String script = Template.fill("painting.js", Map.of()) + Template.fill("player.js", Map.of());
        page.write("<style>\n" + fonts.css() + "</style>\n<script>\n" + script + "</script>\n</body>\n</html>\n");
        page.flush();
    }

    /** Returns a theme's colours as CSS variables. */
    static String colours(Theme theme) {
        return Arrays.stream(ColourRole.values())
                .map(role -> "--" + role.id() + ": " + theme.colour(role).hex() + ";")
                .collect(Collectors.joining(" "));
    }

    private void addLayout(PictureSize size, Set<Panel> panels) {
        PagePainter painter = new PagePainter(
                size.width(), size.height(), pages.request().slideOptions().withPanels(panels));
        layouts.add(new Layout(
                size, panels.iterator().next().title(), painter, new KeyframeWriter(new RecordedEncoding(fonts))));
    }

    private String opening() {
        SlideOptions slideOptions = pages.request().slideOptions();
        boolean narrated = slideOptions.panels().contains(Panel.NARRATION)
                && slideOptions.panels().size() > 1;
        String shown = slideOptions.aids().rules() ? "shown with-rules" : "shown";
        return Template.fill(
                "player.html",
                Map.of(
                        "title",
                        Svg.escape(pages.title()),
                        "colours",
                        colours(slideOptions.theme()),
                        "noun",
                        pages.capitalisedNoun(),
                        "style",
                        Template.fill("player.css", Map.of()),
                        "buttons",
                        Template.fill("buttons.html", Map.of()),
                        "speed",
                        Template.fill("speed.html", Map.of()),
                        "narration",
                        narrated ? shown : "unseen"));
    }

    private List<Object> describe(Layout layout) {
        return List.of(layout.size().width(), layout.size().height(), scaleOf(layout), layout.name());
    }

    /** The player compares the sizes that the layouts' text would have. The first page stands for all. */
    private double scaleOf(Layout layout) {
        return pages.page(0).content() instanceof PageContent.RunStep step
                ? layout.painter().slide(step).scale()
                : 1;
    }

    private Map<String, Object> describe(Page previous, Page step) {
        Narration narration = painter().narration(step.content());
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("number", step.number());
        entry.put("landmark", step.landmark());
        entry.put("heading", WritingDirection.marked(narration.heading()));
        entry.put("text", WritingDirection.marked(narration.text()));
        entry.put("rule", painter().rule(step.content()));
        entry.put("pause", ReadingTime.hundredths(narration) / 100.0);
        List<Object> keyframes = new ArrayList<>();
        for (Layout layout : layouts) {
            // The first step has no step before it, so its animation leads from itself to itself.
            Motion motion = layout.painter().motion(previous.content(), step.content());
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

    /** Writes a block of data for the page's script, which finds it by its kind. */
    static void writeJson(Writer page, String kind, Object value) throws IOException {
        // Every "<" is escaped, so that no vertex name can end the script element or open an HTML comment.
        String safe = JSON.writeValueAsString(value).replace("<", "\\u003c");
        page.write("<script type=\"application/json\" class=\"" + kind + "\">" + safe + "</script>\n");
    }
}
