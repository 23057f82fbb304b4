package lexstep.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import lexstep.io.text.Lines;
import lexstep.io.text.Numbers;

/** Tells from a table's first lines what stands between its fields. */
final class Separators {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern REMARK = Pattern.compile("\\s#\\s.*|\\{['}].*");
    private static final Pattern SPACE = Pattern.compile("\\s++");

    private Separators() {}

    static char of(List<String> lines) {
        // A field in quotes may span lines, so quoted fields are replaced in the whole text before it is split.
        List<String> plain = QUOTED.matcher(String.join("\n", lines))
                .replaceAll("q")
                .lines()
                .map(line -> REMARK.matcher(line).replaceFirst("").strip())
                .filter(line -> line.chars().anyMatch(c -> " \t;|,".indexOf(c) >= 0))
                .toList();
        for (char candidate : "\t;|,".toCharArray()) {
            List<String> using =
                    plain.stream().filter(line -> line.indexOf(candidate) >= 0).toList();
            if (!using.isEmpty() && 2 * using.size() >= plain.size() && separates(candidate, using, plain, lines)) {
                return candidate;
            }
        }
        return Lines.SPACES;
    }

    /**
     * Tells whether a character that many lines have is what parts their fields.
     *
     * @param using the lines that have the character
     * @param all the lines that have any possible separator, without their quotations and remarks
     * @param raw the lines as they stand
     */
    private static boolean separates(char candidate, List<String> using, List<String> all, List<String> raw) {
        if (candidate == ',') {
            return !hasOnlyDecimalCommas(using);
        }
        if (candidate != '\t') {
            // Under "Name,Friends", the semicolons of "Mia,Noah; Zoe" are inside a cell.
            return all.get(0).indexOf(candidate) >= 0
                    || !all.stream().allMatch(line -> line.contains(","))
                    || using.stream().anyMatch(line -> line.indexOf(candidate) < line.indexOf(','));
        }
        if (using.stream().allMatch(line -> line.contains(",\t") || line.contains(";\t"))) {
            return false;
        }
        // A tab counts as ordinary white space if it stands between numbers, or if other lines separate their fields
        // with spaces.
        boolean emptyCells = raw.stream().anyMatch(line -> line.contains("\t\t") || line.startsWith("\t"));
        boolean numbers = all.stream().allMatch(line -> words(line).stream().allMatch(Numbers::isReal));
        boolean spaced = using.stream().anyMatch(line -> line.contains(" "));
        boolean mixed = !spaced
                && !raw.get(0).startsWith("\t")
                && all.stream().dropWhile(line -> !line.contains("\t")).count() > using.size();
        if (numbers) {
            return emptyCells && !spaced && !isAligned(using);
        }
        return !mixed && (spaced || !isAligned(using));
    }

    /** Finds two columns that were lined up with as many tabs as it took. */
    private static boolean isAligned(List<String> lines) {
        return lines.stream().allMatch(line -> words(line).size() == 2)
                && lines.stream().anyMatch(line -> line.contains("\t\t"));
    }

    private static boolean hasOnlyDecimalCommas(List<String> lines) {
        return lines.stream().anyMatch(line -> !words(line).get(0).contains(","))
                && lines.stream()
                        .map(Separators::words)
                        .allMatch(words -> words.size() >= 3
                                && words.stream().allMatch(word -> !word.contains(",") || word.matches("-?\\d+,\\d+"))
                                && (!words.get(1).contains(",") || Numbers.isReal(words.get(2))));
    }

    private static List<String> words(String line) {
        return Arrays.asList(SPACE.split(line, -1));
    }
}
