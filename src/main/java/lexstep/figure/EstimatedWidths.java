package lexstep.figure;

import lexstep.support.UnicodeText;

/**
 * Estimates the width of a character that the bundled fonts cannot measure. It is drawn in some font of the system, but a
 * figure must have the same layout on every machine, so that font is not asked. The numbers are typical of the Noto Sans
 * fonts, at size 1. Whoever draws the text squeezes it if it comes out wider.
 */
final class EstimatedWidths {
    /** An Arabic letter inside a word is narrower than the letter alone, which is what a font's table lists. */
    static final double JOINED_SHARE = 0.8;

    private static final double VOWEL_SIGN = 0.3;
    private static final double THAI_LETTER = 0.56;
    private static final double NORTH_INDIAN_LETTER = 0.63;
    private static final double SOUTH_INDIAN_LETTER = 0.82;
    private static final double SQUARE = 1;
    private static final double EMOJI = 1.4;
    private static final double BOLD_FACTOR = 1.07;

    private EstimatedWidths() {}

    static double of(int character, boolean bold) {
        if (UnicodeText.staysWithPrevious(character)
                && Character.getType(character) != Character.COMBINING_SPACING_MARK) {
            return 0;
        }
        if (UnicodeText.isEmoji(character)) {
            return EMOJI;
        }
        double letter = ofLetter(character);
        return letter == SQUARE || !bold ? letter : BOLD_FACTOR * letter;
    }

    private static double ofLetter(int character) {
        boolean devanagariToOriya = character >= 0x0900 && character <= 0x0B7F;
        boolean tamilToSinhala = character >= 0x0B80 && character <= 0x0DFF;
        boolean thaiToTibetan = character >= 0x0E00 && character <= 0x0FFF;
        boolean myanmarOrKhmer =
                (character >= 0x1000 && character <= 0x109F) || (character >= 0x1780 && character <= 0x17FF);
        boolean hebrewToArabic = character >= 0x0590 && character <= 0x08FF;
        if (Character.getType(character) == Character.COMBINING_SPACING_MARK) {
            return tamilToSinhala ? 2 * VOWEL_SIGN : VOWEL_SIGN;
        }
        if (thaiToTibetan || hebrewToArabic) {
            return THAI_LETTER;
        }
        if (devanagariToOriya) {
            return NORTH_INDIAN_LETTER;
        }
        return tamilToSinhala || myanmarOrKhmer ? SOUTH_INDIAN_LETTER : SQUARE;
    }
}
