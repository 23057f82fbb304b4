package lexstep.export.tex;

import java.util.List;
import java.util.Map;
import lexstep.export.draw.Decimals;
import lexstep.graph.Point;

/** Which characters pdflatex can set without any package, how to write them so that they stay text, and how to write points. */
final class TexText {
    /** Beyond Latin-1, the letters of the T1 font encoding. */
    private static final String CENTRAL_EUROPEAN = "ĂăĄąĆćČčĎďĐđĘęĚěĞğİıĹĺĽľŁłŃńŇňŐőŒœŔŕŘřŚśŞşŠšŢţŤťŮůŰűŸŹźŻżŽž";

    private static final String PUNCTUATION = "·…–—“”‘’";
    private static final Map<Character, String> COMMANDS = Map.of(
            '\\', "\\textbackslash{}",
            '~', "\\textasciitilde{}",
            '^', "\\textasciicircum{}",
            '"', "\\textquotedbl{}",
            '\'', "\\textquotesingle{}",
            '`', "\\textasciigrave{}",
            '<', "\\textless{}",
            '>', "\\textgreater{}",
            '|', "\\textbar{}");

    private TexText() {}

    /** Returns whether pdflatex can typeset the character. */
    static boolean isSettable(int c) {
        boolean latin1 = (c >= ' ' && c <= '~') || (c >= 'À' && c <= 'ÿ' && Character.isLetter(c));
        return latin1 || CENTRAL_EUROPEAN.indexOf(c) >= 0 || PUNCTUATION.indexOf(c) >= 0;
    }

    /** Escapes text for TeX. Every character must pass {@link #isSettable}. */
    static String escape(String text) {
        StringBuilder tex = new StringBuilder();
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            boolean repeated = index > 0 && text.charAt(index - 1) == c;
            if ("#$%&_{}".indexOf(c) >= 0 || (c == ' ' && repeated)) {
                tex.append('\\').append(c);
            } else if (repeated && (c == '-' || c == ',')) {
                // Two hyphens or two commas would merge into one sign.
                tex.append("{\\kern0pt}").append(c);
            } else {
                tex.append(COMMANDS.getOrDefault(c, String.valueOf(c)));
            }
        }
        return tex.toString();
    }

    /** Returns a comment line. Nothing in the text can end it early: TeX would read "^^M" as a line break. */
    static String comment(String text) {
        return "% " + text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ").replace("^", "^ ") + "\n";
    }

    static String curveTo(List<Point> points) {
        return " .. controls " + at(points.get(0)) + " and " + at(points.get(1)) + " .. " + at(points.get(2));
    }

    static String at(Point point) {
        return "(" + Decimals.of(point.x()) + "," + Decimals.of(point.y()) + ")";
    }
}
