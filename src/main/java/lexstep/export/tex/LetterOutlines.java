package lexstep.export.tex;

import java.awt.geom.AffineTransform;
import java.util.HashMap;
import java.util.Map;
import lexstep.export.draw.Decimals;
import lexstep.export.draw.OutlineSegment;
import lexstep.export.draw.TextRun;

/** Collects TikZ "pics" that draw the letters for which pdflatex has no font. A reader can still search for them. */
final class LetterOutlines {
    /** Outlines are defined at this font size, at which two decimal places are precise enough. */
    static final int SIZE = 100;

    private final Map<TextRun, String> names = new HashMap<>();
    private final StringBuilder definitions = new StringBuilder();

    /** Returns the name of the pic that draws the letters, and defines it if it is new. */
    String nameOf(TextRun letters) {
        return names.computeIfAbsent(letters, this::define);
    }

    /** Returns the TeX that defines the pics. It needs the macro {@code \lexMeaning}. */
    String definitions() {
        return definitions.toString();
    }

    private String define(TextRun letters) {
        String name = "letters " + (names.size() + 1);
        definitions.append(TexText.comment(letters.text())).append("\\tikzset{" + name + "/.pic={\\fill");
        AffineTransform enlarge = AffineTransform.getScaleInstance(SIZE, SIZE);
        for (OutlineSegment segment : OutlineSegment.of(letters.outline().createTransformedShape(enlarge))) {
            definitions.append(
                    switch (segment.kind()) {
                        case MOVE -> "\n  " + TexText.at(segment.points().get(0));
                        case LINE -> " -- " + TexText.at(segment.points().get(0));
                        case CURVE -> TexText.curveTo(segment.points());
                        case CLOSE -> " -- cycle";
                    });
        }
        definitions.append(
                ";\n  \\lexMeaning{" + Decimals.of(letters.width() * SIZE) + "}{" + letters.utf16() + "}}}%\n");
        return name;
    }
}
