package lexstep.support;

/** Sorts characters by their Unicode category. Regular expressions could too, but not when compiled for a browser. */
public final class UnicodeText {
    private UnicodeText() {}

    /** Tells whether a character is a number of any kind, such as 7, ½ or Ⅳ. */
    public static boolean isNumber(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.DECIMAL_DIGIT_NUMBER
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER;
    }

    /** Tells whether a character is a letter, a number, or a mark such as an accent. */
    public static boolean isPartOfWord(int codePoint) {
        int type = Character.getType(codePoint);
        boolean isMark = type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
        return isMark || Character.isLetter(codePoint) || isNumber(codePoint);
    }

    /** Returns a text on one line: each run of spaces, line breaks and control characters becomes one space. */
    public static String onOneLine(String text) {
        StringBuilder line = new StringBuilder();
        boolean afterSpace = false;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            boolean isSpace = Character.isISOControl(character) || Character.isSpaceChar(character);
            if (!isSpace || !afterSpace) {
                line.append(isSpace ? ' ' : character);
            }
            afterSpace = isSpace;
        }
        return line.toString();
    }
}
