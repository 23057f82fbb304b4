package lexstep.figure.panel;

import java.util.List;
import lexstep.figure.Font;

/** Breaks a narration or a rule into lines, but not inside a label such as ⟨7, 6⟩ or a formula such as N − i. */
final class ProseLines {
    private static final char NO_BREAK_SPACE = '\u00a0';
    private static final String OPERATORS = "−+=";

    private ProseLines() {}

    static List<String> wrap(String text, Font font, double width) {
        char[] letters = text.toCharArray();
        boolean inLabel = false;
        for (int at = 1; at < letters.length - 1; at++) {
            inLabel = letters[at - 1] == '⟨' ? text.indexOf('⟩', at) > 0 : inLabel && letters[at] != '⟩';
            boolean inFormula = OPERATORS.indexOf(letters[at - 1]) >= 0 || OPERATORS.indexOf(letters[at + 1]) >= 0;
            if (letters[at] == ' ' && (inLabel || inFormula)) {
                letters[at] = NO_BREAK_SPACE;
            }
        }
        return font.wrap(new String(letters), width).stream()
                .map(line -> line.replace(NO_BREAK_SPACE, ' '))
                .toList();
    }
}
