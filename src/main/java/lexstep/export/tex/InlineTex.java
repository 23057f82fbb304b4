package lexstep.export.tex;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.export.draw.Decimals;
import lexstep.export.draw.Template;
import lexstep.export.draw.TextRun;
import lexstep.figure.Colour;
import lexstep.figure.FontFace;
import lexstep.figure.Shape;
import lexstep.graph.Point;

/**
 * Writes any text as running text of somebody else's LaTeX document, in that document's font as far as it can. It
 * assumes no package and no font encoding, so it works in a table's cell or a frame's title wherever they are put.
 */
public final class InlineTex {
    private static final Map<String, String> MATHS = Map.of(
            "⟨ ⟩", "\\langle\\,\\rangle",
            "⟨", "\\langle",
            "⟩", "\\rangle",
            "→", "\\rightarrow",
            "←", "\\leftarrow",
            "−", "-",
            "σ", "\\sigma",
            "·", "\\cdot");

    /** Matches a label such as "⟨7, 6⟩", or else one of the signs above that stands apart from other letters. */
    private static final Pattern FORMULA = Pattern.compile("⟨(\\d[\\d, ]*)⟩|⟨ ⟩|(?<!\\p{L})[⟨⟩→←−σ·](?!\\p{L})");

    /** Matches a word that is more than LaTeX's default font encoding can set as real letters. */
    private static final Pattern NEEDS_T1 = Pattern.compile("[^ {}]*[^ A-Za-z0-9.,:;()+=/#%&{}–-][^ {}]*");

    /** A line may break inside a label that has more characters than this. */
    private static final int LONGEST_UNBROKEN_LABEL = 16;

    /** Matches a piece of a long word in Latin letters, after which a line may break if nothing else helps. */
    private static final Pattern PIECE_OF_LONG_WORD = Pattern.compile("[!-~\\p{IsLatin}]{10}(?=[!-~\\p{IsLatin}]{3})");

    /** In ragged text, this penalty makes TeX prefer any break at a space. */
    private static final String RELUCTANT_BREAK = "\\penalty5000{}";

    private final LetterOutlines outlines = new LetterOutlines();

    /** Returns TeX that prints the text. */
    public String of(String anyText) {
        String text = anyText.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ");
        StringBuilder tex = new StringBuilder();
        Matcher formula = FORMULA.matcher(text);
        int done = 0;
        while (formula.find()) {
            String maths = formula.group(1) == null ? MATHS.get(formula.group()) : label(formula.group(1));
            tex.append(words(text.substring(done, formula.start()))).append("$" + maths + "$");
            done = formula.end();
        }
        return tex + words(text.substring(done));
    }

    /** Returns TeX for a ragged column, in which a word that is wider than the column breaks instead of sticking out. */
    public String inNarrowColumn(String text) {
        StringBuilder tex = new StringBuilder();
        Matcher piece = PIECE_OF_LONG_WORD.matcher(text);
        int done = 0;
        while (piece.find()) {
            tex.append(of(text.substring(done, piece.end()))).append(RELUCTANT_BREAK);
            done = piece.end();
        }
        return tex + of(text.substring(done));
    }

    /** Tells whether any text so far has letters that are drawn as outlines. */
    public boolean needsTikz() {
        return !outlines.definitions().isEmpty();
    }

    /** Returns the macros that the texts so far need. They must come before the texts, but may follow the preamble. */
    public String definitions() {
        String word = Template.fill("name.tex", Map.of());
        return needsTikz() ? word + Template.fill("letters.tex", Map.of()) + outlines.definitions() : word;
    }

    private static String label(String numbers) {
        return "\\langle" + numbers.replace(" ", numbers.length() > LONGEST_UNBROKEN_LABEL ? "\\allowbreak" : "")
                + "\\rangle";
    }

    private String words(String text) {
        StringBuilder tex = new StringBuilder();
        Shape.Text line = new Shape.Text("", new Point(0, 0), text, FontFace.SANS.at(1), Colour.NONE);
        for (TextRun run : TextRun.split(line, TexText::isSettable)) {
            String letters = run.text().stripTrailing();
            if (run.typeset() || letters.isEmpty()) {
                tex.append(typeset(run.text()));
            } else {
                TextRun drawn = new TextRun(letters, run.face(), 0, false);
                tex.append("\\lexLetters{" + outlines.nameOf(drawn) + "}{" + Decimals.of(Math.max(0.01, drawn.width()))
                        + "}");
                tex.append(letters.equals(run.text()) ? "" : " ");
            }
        }
        return tex.toString();
    }

    private static String typeset(String text) {
        StringBuilder tex = new StringBuilder();
        Matcher word = NEEDS_T1.matcher(text);
        int done = 0;
        while (word.find()) {
            tex.append(TexText.escape(text.substring(done, word.start())))
                    .append("\\lexName{" + TexText.escape(word.group()) + "}");
            done = word.end();
        }
        return tex + TexText.escape(text.substring(done));
    }
}
