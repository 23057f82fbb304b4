package lexstep.ui.shell;

import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.text.Font;
import lexstep.figure.FontFace;
import lexstep.support.BundledFiles;

/** Turns the bundled fonts that figures are measured with into JavaFX fonts. */
public final class Fonts {
    private static final Map<FontFace, String> NAMES = new ConcurrentHashMap<>();

    private Fonts() {}

    public static Font of(lexstep.figure.Font font) {
        return new Font(NAMES.computeIfAbsent(font.face(), Fonts::load), font.size());
    }

    private static String load(FontFace face) {
        Font loaded = Font.loadFont(new ByteArrayInputStream(BundledFiles.bytes(face.resource())), 14);
        return (loaded == null ? Font.getDefault() : loaded).getName();
    }
}
