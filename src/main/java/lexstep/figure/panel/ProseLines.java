package lexstep.figure.panel;

import java.util.List;
import lexstep.figure.Font;

/**
 * Breaks a narration or a rule into lines, but not inside a label such as ⟨7, 6⟩, a formula such as N − i, an arc such as
 * a → b or the name LEX M. A last word as short as "a." is not left alone on its line.
 */
final class ProseLines {
    private static final char NO_BREAK_SPACE = '\u00a0';
    private static final String OPERATORS = "−+=→";
    private static final int LONGEST_LONELY_WORD = 3;

    private ProseLines() {}

    static List<String> wrap(String text, Font font, double width) {
        char[] letters = text.toCharArray();
        int lastSpace = text.lastIndexOf(' ');
        boolean inLabel = false;
        for (int at = 1; at < letters.length - 1; at++) {
            inLabel = letters[at - 1] == '⟨' ? text.indexOf('⟩', at) > 0 : inLabel && letters[at] != '⟩';
            if (letters[at] != ' ') {
                continue;
            }
            boolean inFormula = OPERATORS.indexOf(letters[at - 1]) >= 0 || OPERATORS.indexOf(letters[at + 1]) >= 0;
            boolean beforeLonelyWord = at == lastSpace && letters.length - at - 1 <= LONGEST_LONELY_WORD;
            if (inLabel || inFormula || beforeLonelyWord || text.startsWith("LEX M", at - "LEX".length())) {
                letters[at] = NO_BREAK_SPACE;
            }
        }
        return font.wrap(new String(letters), width).stream()
                .map(line -> line.replace(NO_BREAK_SPACE, ' '))
                .toList();
    }
}
