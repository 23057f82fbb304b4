package lexstep.export.draw;

import java.util.Locale;
import java.util.stream.Collectors;
import lexstep.figure.FontFace;
import lexstep.support.UnicodeText;

/**
 * Writes two letters of an emoji's Unicode name in its place: "RA" for the red apple, and "Ro" for the rocket. Emoji come in
 * colour fonts, which have no outlines, and which JavaFX on Linux cannot draw either. Without a stand-in, a vertex that is
 * named by an emoji would be a blank disc.
 */
public final class EmojiStandIns {
    private static final int REGIONAL_INDICATOR_A = 0x1F1E6;
    private static final int REGIONAL_INDICATOR_Z = 0x1F1FF;
    private static final int ZERO_WIDTH_JOINER = 0x200D;
    private static final int COLOUR_SELECTOR = 0xFE0F;

    private EmojiStandIns() {}

    /** Returns the text with a stand-in for each emoji that the face lacks. */
    public static String replace(String text, FontFace face) {
        if (text.codePoints().noneMatch(character -> isMissing(character, face))) {
            return text;
        }
        return text.codePoints()
                .filter(character -> character != ZERO_WIDTH_JOINER && character != COLOUR_SELECTOR)
                .mapToObj(character -> isMissing(character, face) ? standIn(character) : Character.toString(character))
                .collect(Collectors.joining());
    }

    static boolean isMissing(int character, FontFace face) {
        return UnicodeText.isEmoji(character) && !face.hasGlyph(character) && !FontFace.SANS.hasGlyph(character);
    }

    private static String standIn(int emoji) {
        if (emoji >= REGIONAL_INDICATOR_A && emoji <= REGIONAL_INDICATOR_Z) {
            // A flag is a pair of these, which spells its country's code.
            return Character.toString('A' + emoji - REGIONAL_INDICATOR_A);
        }
        if (UnicodeText.staysWithPrevious(emoji)) {
            return "";
        }
        String name = Character.getName(emoji);
        if (name == null) {
            // The emoji is newer than this Java, so the last digits of its number have to tell it from others.
            return String.format(Locale.ROOT, "%02X", emoji & 0xFF);
        }
        // Many names end in "FACE", which would make the cat and the cow look alike.
        name = name.replaceFirst(" (FACE|SIGN)$", "");
        int lastWord = name.lastIndexOf(' ') + 1;
        return name.charAt(0)
                + (lastWord > 0
                        ? name.substring(lastWord, lastWord + 1)
                        : name.substring(1, 2).toLowerCase(Locale.ROOT));
    }
}
