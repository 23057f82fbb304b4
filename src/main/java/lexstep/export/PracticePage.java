package lexstep.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lexstep.export.draw.PracticeFonts;
import lexstep.export.draw.Svg;
import lexstep.export.draw.Template;
import lexstep.figure.FontFace;
import lexstep.figure.slide.SlideOptions;
import lexstep.lecture.PageSequence;
import lexstep.practice.Material;
import lexstep.practice.MaterialWriter;
import lexstep.support.BundledFiles;

/**
 * Writes the practice page: one file with LexStep's core compiled to JavaScript, the files that the core reads, and the
 * teacher's material. Unlike {@link WebPage} it holds no steps, since the student's browser computes them.
 */
final class PracticePage {
    private static final int MAX_BYTES = 3_000_000;

    /** The build compiles this script from {@code src/browser}. */
    private static final String CORE = "/lexstep/export/core.js";

    private static final String CREDIT =
            "// Compiled with TeaVM. It includes parts of TeaVM's class library, under the Apache License 2.0.";

    private final Material material;
    private final String title;

    PracticePage(PageSequence pages, SlideOptions slideOptions) {
        material = PracticeMaterial.of(pages, slideOptions);
        title = material.lecture().map(lecture -> lecture.name() + " · ").orElse("") + "LexStep practice";
    }

    void write(OutputStream out) throws IOException {
        String style = Template.fill("player.css", Map.of()) + Template.fill("practice.css", Map.of());
        StringWriter page = new StringWriter();
        page.write(Template.fill(
                "practice.html",
                Map.of(
                        "title", Svg.escape(title),
                        "colours", WebPage.colours(material.theme()),
                        "style", style,
                        "buttons", Template.fill("buttons.html", Map.of()),
                        "speed", Template.fill("speed.html", Map.of()))));
        List<String> strings = MaterialWriter.write(material);
        String core = core();
        WebPage.writeJson(page, "material", strings);
        WebPage.writeJson(page, "files", files());
        page.write("<style>\n" + PracticeFonts.css(core + String.join("", strings)) + "</style>\n");
        page.write("<script>\n" + CREDIT + "\nconst core = {};\n(exports => {\n" + core + "\n})(core);\n</script>\n");
        page.write("<script>\n" + Template.fill("painting.js", Map.of()) + Template.fill("practice.js", Map.of())
                + "</script>\n</body>\n</html>\n");
        byte[] bytes = page.toString().getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MAX_BYTES) {
            throw new BadExportException(String.format(
                    Locale.ROOT,
                    "the practice page would have %.1f MB, and may have at most 3; divide the lecture into two",
                    bytes.length / 1e6));
        }
        out.write(bytes);
    }

    private static String core() {
        if (PracticePage.class.getResource(CORE) == null) {
            throw new BadExportException(
                    "this copy of LexStep was built without the practice page's script; build it again without -Dpractice.skip or -Pquick");
        }
        return BundledFiles.text(CORE);
    }

    /** Returns, in Base64, all that the core asks {@link BundledFiles} for. Of a font it reads only the widths. */
    private static Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        Base64.Encoder base64 = Base64.getEncoder();
        for (FontFace face : FontFace.values()) {
            files.put(face.resource(), base64.encodeToString(PracticeFonts.widthsOnly(face)));
        }
        for (String path : List.of("/css/palette.css", "/kernels/lexbfs.cu", "/kernels/mcs.cu", "/kernels/peo.cu")) {
            files.put(path, base64.encodeToString(BundledFiles.bytes(path)));
        }
        return files;
    }
}
