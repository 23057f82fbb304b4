package lexstep.export.draw;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.FontFace;
import lexstep.support.UnicodeText;

/**
 * Writes two or three letters of an emoji's Unicode name in its place, such as "RA" for the red apple. No two emoji get the
 * same letters. Emoji come in
 * colour fonts, which have no outlines, and which JavaFX on Linux cannot draw either. Without a stand-in, a vertex that is
 * named by an emoji would be a blank disc.
 */
public final class EmojiStandIns {
    private static final int REGIONAL_INDICATOR_A = 0x1F1E6;
    private static final int REGIONAL_INDICATOR_Z = 0x1F1FF;
    private static final int FIRST_PICTOGRAPH = 0x1F300;
    private static final int LAST_EMOJI = 0x1FAFF;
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
        return Table.STAND_INS.getOrDefault(emoji, "");
    }

    /** Holds the stand-in of every emoji. It is a class of its own so that it is filled only when an emoji is met. */
    private static final class Table {
        static final Map<Integer, String> STAND_INS = assignAll();

        /** Gives each emoji the first of its candidates that no other has. The pictographs choose before the older symbols. */
        private static Map<Integer, String> assignAll() {
            Map<Integer, String> standIns = new HashMap<>();
            Set<String> taken = new HashSet<>();
            IntStream.concat(IntStream.rangeClosed(FIRST_PICTOGRAPH, LAST_EMOJI), IntStream.range(0, FIRST_PICTOGRAPH))
                    .filter(UnicodeText::isEmoji)
                    .forEach(emoji -> {
                        String free = candidates(emoji).stream()
                                .filter(candidate -> !taken.contains(candidate))
                                .findFirst()
                                .orElseGet(() -> ownNumber(emoji));
                        taken.add(free);
                        standIns.put(emoji, free);
                    });
            return standIns;
        }

        /** Returns two letters of the emoji's name, and then those two with each later letter as a third. */
        private static List<String> candidates(int emoji) {
            String fullName = Character.getName(emoji);
            if (fullName == null) {
                return List.of();
            }
            // Many names end in "FACE", which would make the cat and the cow look alike.
            String name = fullName.replaceFirst(" (FACE|SIGN)$", "");
            int lastWord = name.lastIndexOf(' ') + 1;
            String lowerCase = name.toLowerCase(Locale.ROOT);
            String start = name.substring(0, 1) + (lastWord > 0 ? name.charAt(lastWord) : lowerCase.charAt(1));
            String laterLetters = lowerCase.substring(lastWord > 0 ? lastWord + 1 : 2) + lowerCase.substring(1);
            return Stream.concat(
                            Stream.of(start),
                            laterLetters.chars().filter(Character::isLetter).mapToObj(letter -> start + (char) letter))
                    .toList();
        }

        /** Tells an emoji by its number, if it is newer than this Java or its name has no letters to spare. */
        private static String ownNumber(int emoji) {
            return Integer.toString(emoji, Character.MAX_RADIX);
        }
    }
}
