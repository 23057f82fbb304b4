package lexstep.io.clean;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes off bullets and list numbers, unless they are entries of a matrix or parts of names. */
final class ListMarkers {
    private static final Pattern DOT =
            Pattern.compile("(?m)^\\h*+[•◦▪▫‣⁃●○■□►▶➤\\uF0B7\\uF0A7](?!\\h*+[,;|]|\\h++[•●○](?!\\S))\\h*+");
    private static final Pattern DASH = Pattern.compile("(?m)^ *+[-*+–—·](?: ++|\\t)(?:\\[[ x]] )?(?=[^\\s,;|])");
    private static final Pattern ROW_OF_ENTRIES =
            Pattern.compile("(?m)^\\h*+(?:\\d[-–\\d.\\h]*\\h[-–]|[-–]\\h++[-–])(?!\\S)[-–\\d.\\h]*+$");
    private static final Pattern NUMBER = Pattern.compile(
            "(?m)^ *+(?:\\(?(\\d{1,6}|[a-z])\\)|(\\d{1,6}|[a-z])\\.(?=\\h))\\h*+(?=[^\\s,;|:=→–-])(.*+)");
    private static final Pattern NUMBERED_NAME = Pattern.compile("[,;\\t-] ?\\d++\\. \\p{L}|^\\d++\\. ");
    /** Microsoft Word uses the letter o as its second bullet. An o that only one name follows is a vertex instead. */
    private static final Pattern WORD_BULLET =
            Pattern.compile("(?m)^ *+[o§]\\t(?=[^\\t\\n]*?(?:[-–—→:]|\\b\\w[ ,]++\\w\\b)[^\\t\\n]*+$)");

    /** One part of an exercise, such as "(b) V = ...", may be copied without the parts before it. */
    private static final Pattern DEFINITION = Pattern.compile("[GVE](?:\\(\\w\\))? ?=");

    private static final Pattern ROMAN = Pattern.compile("(?m)^ *+\\(?[ivx]{1,5}\\) ++");

    /**
     * Matches an outer item of a nested list. Such an item is a vertex with its neighbours below it, so it gets a
     * colon.
     */
    private static final Pattern OUTER = Pattern.compile("(?m)^[-*+•] \\p{L}[\\p{L}\\d ]*+$");

    private static final Pattern NESTED = Pattern.compile(OUTER + "\\n\\h++[-*+•◦] ");
    private static final Pattern BETWEEN = Pattern.compile("[,\\h]++");

    private ListMarkers() {}

    static String strip(String text) {
        String plain = NESTED.matcher(text).find() ? OUTER.matcher(text).replaceAll("$0:") : text;
        plain = WORD_BULLET.matcher(DOT.matcher(plain).replaceAll("")).replaceAll("");
        plain = plain.contains("ii)") ? ROMAN.matcher(plain).replaceAll("") : plain;
        return withoutNumbers(
                ROW_OF_ENTRIES.matcher(plain).find()
                        ? plain
                        : DASH.matcher(plain).replaceAll(""));
    }

    private static String withoutNumbers(String text) {
        List<MatchResult> items = NUMBER.matcher(text).results().toList();
        boolean counting = IntStream.range(1, items.size()).allMatch(i -> {
            int value = value(items.get(i));
            return value == value(items.get(i - 1)) + 1 || value == 1;
        });
        if (items.isEmpty()
                || !counting
                || (items.size() == 1
                        && value(items.get(0)) != 1
                        && !DEFINITION.matcher(items.get(0).group(3)).lookingAt())
                || items.stream()
                        .anyMatch(item -> NUMBERED_NAME.matcher(item.group(3)).find())) {
            return text;
        }
        return NUMBER.matcher(text).replaceAll(areHeadsOfLists(items) ? "$1$2: $3" : "$3");
    }

    /** In "1) 2 4", the 1 is a vertex if the lines differ in length, or if 2 and 4 name it in turn. */
    private static boolean areHeadsOfLists(List<MatchResult> items) {
        Set<String> heads = items.stream().map(ListMarkers::marker).collect(Collectors.toSet());
        Set<List<String>> arcs = items.stream()
                .flatMap(item -> BETWEEN.splitAsStream(item.group(3)).map(name -> List.of(marker(item), name)))
                .collect(Collectors.toSet());
        boolean ragged = items.stream()
                        .map(item -> BETWEEN.splitAsStream(item.group(3)).count())
                        .distinct()
                        .count()
                > 1;
        return arcs.stream()
                        .allMatch(
                                arc -> heads.contains(arc.get(1)) && !arc.get(0).equals(arc.get(1)))
                && (ragged || arcs.stream().allMatch(arc -> arcs.contains(List.of(arc.get(1), arc.get(0)))));
    }

    private static String marker(MatchResult item) {
        return item.group(1) != null ? item.group(1) : item.group(2);
    }

    private static int value(MatchResult item) {
        String marker = marker(item);
        return Character.isDigit(marker.charAt(0)) ? Integer.parseInt(marker) : marker.charAt(0) - 'a' + 1;
    }
}
