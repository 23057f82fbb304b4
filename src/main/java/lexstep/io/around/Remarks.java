package lexstep.io.around;

import static lexstep.io.around.Passages.ANY_EDGE;
import static lexstep.io.around.Passages.hasWord;
import static lexstep.io.around.Shapes.AND;
import static lexstep.io.around.Shapes.EDGE;
import static lexstep.io.around.Shapes.GROUP;
import static lexstep.io.around.Shapes.NAME;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.around.Passage.Kind;
import lexstep.io.text.NameCheck;

/** Parts a row of a graph from the remark that follows it, as in "a-c ← the chord". */
final class Remarks {
    /** A remark follows an arrow, a dash or a colon, or stands in brackets, or starts with a word in lower case. */
    private static final Pattern ROW_AND_REMARK = Pattern.compile(
            "(?U)(?<row>(?:\\w++ ?(?::|->|→) ?(?:" + GROUP + "|"
                    + NAME + "(?:,? ?" + NAME + ")*+)|" + EDGE + "(?:" + AND + EDGE + ")*+|" + NAME + "(?:,? ?" + NAME
                    + ")++))[,;.]?"
                    + "\\h*+(?<remark>(?:[←⟵⬅👈✓✅❌(\\[:]|<[-=]++|(?<= )(?:[-–—→]|--?>|--) |(?=\\p{Ll}++ \\w|\\p{Ll}{3,}+$)).*+)");

    /**
     * Matches any row whose names do not start with a word in lower case, then a sign, and then words that do. The names
     * may have spaces in them, since the change of case shows where the row ends.
     */
    private static final Pattern CAPITALS_AND_REMARK =
            Pattern.compile("(?<row>(?!\\p{Ll}{2})[^\\n]{3,200}?[\\p{L}\\d)])"
                    + "(?<remark>(?<sign> (?:[←⟵⬅👈✓✅❌→—–-]|<[-=]++|->)|:) \\p{Ll}{2}.*+)");

    private static final Pattern BETWEEN_NAMES = Pattern.compile("[,:\\t→—–-]");
    private static final Pattern NAME_IN_LOWER_CASE = Pattern.compile("[,:\\t→—–>-] ?\\p{Ll}{2}");

    private Remarks() {}

    /**
     * Returns the row with its remark set aside, or nothing if the text is no row with a remark.
     *
     * @param symbolic whether the vertices are numbers or letters, so that any word is no name
     */
    static Optional<Passage> split(int line, String text, boolean symbolic) {
        Matcher parts = ROW_AND_REMARK.matcher(text);
        if (!parts.matches() || !isRemark(parts.group("row"), parts.group("remark"), symbolic)) {
            parts = CAPITALS_AND_REMARK.matcher(text);
            if (!parts.matches()
                    || !endsBefore(parts.group("row"), parts.group("sign").strip())) {
                return Optional.empty();
            }
        }
        return Optional.of(new Passage(
                Kind.ROW,
                line,
                text,
                Optional.of(parts.group("row")),
                parts.group("remark").strip()));
    }

    /** A sign that the row itself uses would rather lead to one more name, as in "Start -> Parse -> done". */
    private static boolean endsBefore(String row, String sign) {
        return BETWEEN_NAMES.matcher(row).find()
                && !row.contains(sign)
                && !NAME_IN_LOWER_CASE.matcher(row).find()
                && NameCheck.lowerCaseWords(row) < 2;
    }

    private static boolean isRemark(String row, String remark, boolean symbolic) {
        boolean marked = remark.matches("(?s)[^\\p{L}:].*+");
        boolean inWords = remark.matches("(?sU)\\W++\\p{L}{3}.*+|[✓✅❌]") || hasWord(remark);
        // Beside names that are words, a dash may lead to another name.
        boolean distinct = hasWord(row)
                ? remark.matches("(?s)[←⟵⬅👈(<].*+|: \\p{Ll}++ \\p{Ll}.*+") && row.matches(".*[-–—↔→(].*")
                : symbolic || (ANY_EDGE.matcher(row).find() && NameCheck.lowerCaseWords(remark) > 0);
        return inWords && distinct && (marked || ANY_EDGE.matcher(row).find() || isPairOfSymbols(row));
    }

    private static boolean isPairOfSymbols(String row) {
        return row.matches("\\d++ \\d++|\\p{Lu} \\p{Lu}|\\p{Ll} \\p{Ll}");
    }
}
