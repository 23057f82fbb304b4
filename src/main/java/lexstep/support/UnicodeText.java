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

    /** Tells whether a character only changes the one before it, as a vowel sign, a joiner or an emoji's skin tone does. */
    public static boolean staysWithPrevious(int codePoint) {
        int type = Character.getType(codePoint);
        boolean isSkinTone = codePoint >= 0x1F3FB && codePoint <= 0x1F3FF;
        return isSkinTone
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.FORMAT;
    }

    /** Tells whether a character is a letter of the Arabic script, whose shape depends on the letters beside it. */
    public static boolean isArabicLetter(int codePoint) {
        return codePoint >= 0x0620 && codePoint <= 0x077F && Character.isLetter(codePoint);
    }

    /** Tells whether a character is in one of the blocks of pictures, which most systems have only in a colour font. */
    public static boolean isEmoji(int codePoint) {
        return (codePoint >= 0x1F000 && codePoint <= 0x1FAFF)
                || (codePoint >= 0x2600 && codePoint <= 0x27BF)
                || (codePoint >= 0x231A && codePoint <= 0x23FA)
                || (codePoint >= 0x2B1B && codePoint <= 0x2B55);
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
