package lexstep.io.typed;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.io.text.Malformed;

/** The ways to type a run of edges with no dash between their ends. */
enum PairsWithoutDashes {
    /** {@code 1 2, 2 3}. */
    SPACED,
    /** {@code 1,2 2,3} or {@code 1,2; 2,3}. */
    COMMAS,
    /** {@code ab bc} or {@code v1v2, v2v3}, perhaps with weights. */
    LETTERS;

    /** Only this many pairs of a line are judged, since the end of a long line may have been cut off. */
    private static final int SAMPLE = 20;

    private static final Pattern WEIGHT =
            Pattern.compile("(?<=\\p{Lu}{2})(?: ?[:=] ?|\\h++)\\d++(?:\\.\\d++)?(?=[,;]|$)");

    /** Returns the form that a text's first lines are in, if any. */
    static Optional<PairsWithoutDashes> of(List<String> lines) {
        return Stream.of(values())
                .filter(form -> !lines.isEmpty() && form.fits(lines))
                .findFirst();
    }

    /** Rewrites a line as {@code a -- b, b -- c}. */
    String dashed(String text, int line) {
        return pairs(text).stream()
                .map(pair -> {
                    String[] ends = pair.split(this == LETTERS ? "(?<=.)(?=\\p{L})" : "[,\\s]++", -1);
                    if (ends.length != 2) {
                        throw Malformed.leftOver(line, pair);
                    }
                    return ends[0] + " -- " + ends[1];
                })
                .collect(Collectors.joining(", "));
    }

    private List<String> pairs(String line) {
        String plain = line.strip().replaceFirst("\\.$", "");
        String[] pairs =
                switch (this) {
                    case SPACED ->
                        plain.replace(" & ", " ").replace(" and ", ",").split("[,;\\t]", -1);
                    case COMMAS -> plain.replaceAll(", ++", ",").split("[;\\s]++", -1);
                    case LETTERS ->
                        WEIGHT.matcher(plain)
                                .replaceAll("")
                                .replace(" and ", ",")
                                .split("[,;\\s]++", -1);
                };
        return Stream.of(pairs)
                .map(String::strip)
                .filter(pair -> !pair.isEmpty())
                .toList();
    }

    private boolean fits(List<String> lines) {
        List<String> pairs = lines.stream()
                .flatMap(line -> pairs(line).stream().limit(SAMPLE))
                .toList();
        boolean onePerLine = pairs.size() == lines.size();
        // A line with two words is one edge between them, so a run of edges has at least three.
        boolean run = pairs.size() > 2
                && lines.stream().limit(lines.size() - 1L).allMatch(line -> line.endsWith(","))
                && (lines.size() == 1 || !lines.get(lines.size() - 1).endsWith(","));
        return !pairs.isEmpty()
                && switch (this) {
                    case SPACED ->
                        onePerLine
                                ? allMatch(lines, "(?U)\\w++ ++\\w++ *+[,;]?") && !allMatch(lines, ".*[^,;]")
                                : allMatch(lines, "[^\\t]++")
                                        && allMatch(pairs, run ? "(?U)\\w++ ++\\w++" : "\\d++ ++\\d++|\\p{L} ++\\p{L}");
                    case COMMAS -> !onePerLine && allMatch(pairs, "\\p{L}?\\d*+\\b,\\b\\p{L}?\\d*+");
                    case LETTERS -> (run || (onePerLine && pairs.size() > 1)) && shareLetters(pairs);
                };
    }

    private static boolean shareLetters(List<String> pairs) {
        return allMatch(pairs, "\\p{Ll}{2}|\\p{Lu}{2}|(\\p{L})_?\\d++\\1_?\\d++")
                && pairs.stream()
                                .flatMap(pair -> Stream.of(pair.split("(?<=.)(?=\\p{L})", -1)))
                                .distinct()
                                .count()
                        < 2L * pairs.size();
    }

    private static boolean allMatch(List<String> pieces, String regex) {
        return pieces.stream().allMatch(piece -> piece.matches(regex));
    }
}
