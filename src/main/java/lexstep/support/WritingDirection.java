package lexstep.support;

/**
 * Keeps an English sentence running from left to right when it names vertices in Arabic or Hebrew. JavaFX and browsers
 * would otherwise turn the whole line round if it starts with such a name, and swap two names that stand side by side.
 */
public final class WritingDirection {
    /** This invisible character counts as a Latin letter when the direction of a line is worked out. */
    private static final char LEFT_TO_RIGHT_MARK = '\u200e';

    private WritingDirection() {}

    /**
     * Returns the line with a mark at its start and after each name that runs from right to left, where needed. A line that is itself
     * written in such a script, as a teacher's note may be, is returned unchanged.
     */
    public static String marked(String line) {
        if (line.chars().noneMatch(WritingDirection::isRightToLeft) || isRightToLeftProse(line)) {
            return line;
        }
        int[] characters = line.codePoints().toArray();
        StringBuilder marked = new StringBuilder();
        if (needsMark(characters, 0)) {
            marked.append(LEFT_TO_RIGHT_MARK);
        }
        boolean inName = false;
        for (int at = 0; at < characters.length; at++) {
            int character = characters[at];
            // A name may have spaces, digits and accents in it. Anything else ends it.
            boolean continuesName =
                    character == ' ' || Character.isDigit(character) || UnicodeText.staysWithPrevious(character);
            if (inName && !isRightToLeft(character) && !continuesName && needsMark(characters, at)) {
                marked.append(LEFT_TO_RIGHT_MARK);
            }
            inName = isRightToLeft(character) || (inName && continuesName);
            marked.appendCodePoint(character);
        }
        return marked.toString();
    }

    /**
     * Tells whether a mark is needed at this place. It is not if the next word runs from left to right anyway, and then
     * it is better left out: before Hindi or Thai, JavaFX on Linux draws the mark as a box.
     */
    private static boolean needsMark(int[] characters, int from) {
        for (int at = from; at < characters.length; at++) {
            if (Character.isLetterOrDigit(characters[at])) {
                return Character.isDigit(characters[at]) || isRightToLeft(characters[at]);
            }
        }
        return true;
    }

    /** Tells whether most letters run from right to left, in a line that is not one of LexStep's own lists of names. */
    private static boolean isRightToLeftProse(String line) {
        long latin = line.chars().filter(c -> c >= 'a' && c <= 'z').count();
        long rightToLeft =
                line.codePoints().filter(WritingDirection::isRightToLeft).count();
        boolean listsNames = line.contains(" and ") || line.contains(" – ") || line.contains("→");
        return !listsNames && 2 * latin < rightToLeft;
    }

    /** Tells whether a character is a letter of Hebrew, Arabic or a script between them in Unicode, or a joined form of one. */
    public static boolean isRightToLeft(int character) {
        boolean inBlock = (character >= 0x0590 && character <= 0x08FF)
                || (character >= 0xFB1D && character <= 0xFDFF)
                || (character >= 0xFE70 && character <= 0xFEFC);
        return inBlock && Character.isLetter(character);
    }
}
