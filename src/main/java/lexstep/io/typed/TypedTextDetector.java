package lexstep.io.typed;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.io.table.Table;
import lexstep.io.text.Lines;
import lexstep.io.text.NameCheck;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;

/** Tells from its first lines whether a text is written with dashes, colons or brackets, rather than as a table. */
public final class TypedTextDetector {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"?");
    /**
     * Matches the start of a value: a bracket, an assignment or a call. A name such as Fe(III), with more names after
     * it, is no call.
     */
    private static final Pattern VALUE = Pattern.compile("[(\\[{]|(?!(?i:\"?sep)=)[^\\s,;=/?]{1,40}+\\h*+=(?![>=])"
            + "|[\\wΓ.]++[(\\[](?![\\w .+-]*+[)\\]][^\\s,;|]*+[\\h,;|]++[^\\s=:])");

    /** Matches an edge together with the dictionary that NetworkX writes after it. */
    private static final Pattern EDGE_DATA =
            Pattern.compile("^([^\\s,=:(\\[{]++[\\h,;][^\\s,=:(\\[{]++)[\\h,;]\\{['}].*+");

    /** Matches an edge between identifiers that have colons, such as {@code GO:1 -> GO:2}. */
    private static final Pattern IDENTIFIERS =
            Pattern.compile("(\\w++:\\S++) (" + TypedTokens.LINK + "|-) (\\w++:\\S++)");

    private static final Pattern CAPTIONED = Pattern.compile("([^:=]{1,20}?)\\h*+[:=](.*+)");

    /** Matches a line with a dash or an arrow that cannot be a hyphen. */
    private static final Pattern LINKED = Pattern.compile("[^,;|\\t]*?[^\\s,;|]\\h*+(?:" + TypedTokens.LINK
            + "|(?<=\\h)-(?=\\p{L}++(?:[,;]|$))|-(?=\\h)).*+|[^\\s,;|]+\\h*+-");

    /** Matches a line whose first name has a hyphen, unless that is a date or a number such as 1e-3. */
    private static final Pattern HYPHENATED = Pattern.compile(
            "(?!\\d{4}-\\d\\d-\\d\\d|[\\d.]++[eE]-\\d)" + "(?:[^\\s,;|-]++-.*+|\\p{L}[^-,;|\\t]*\\p{L}-\\p{L}.*+)");

    private static final Pattern LIST = Pattern.compile("([^,;:\\t]++)\\t*+:(.*+)");
    private static final Pattern TITLE = Pattern.compile("[\\p{L}\\d][\\p{L}\\d ,.'’()_]*+[:?!]?");
    private static final Pattern ABOUT_GRAPHS =
            Pattern.compile("(?i).*\\b(adjacency|graphs?|lists?|neighbou?rs|edges|input|example)\\b.*+");

    private final Text text;
    private final List<String> lines;
    private final int titleLine;
    private final Optional<PairsWithoutDashes> pairs;

    /** Takes a cleaned text. */
    public TypedTextDetector(Text text) {
        this.text = text;
        List<String> all = Table.firstLines(text).stream().map(String::strip).toList();
        boolean titled = all.size() > 1
                && isTitle(all.get(0), all.get(1))
                && PairsWithoutDashes.of(all).isEmpty();
        Lines first = new Lines(text, Table.COMMENTS);
        titleLine = titled && first.next() ? first.line() : 0;
        lines = all.stream()
                .skip(titled ? 1 : 0)
                .map(line -> EDGE_DATA.matcher(line).replaceFirst("$1"))
                .map(line -> QUOTED.matcher(line).replaceAll("\"q\""))
                .toList();
        pairs = PairsWithoutDashes.of(lines);
    }

    /** Tells whether the text starts with a value in brackets or has V or E, or else most of its lines are typed. */
    public boolean isTyped() {
        if (lines.isEmpty()) {
            return false;
        }
        if (hasValues() || pairs.isPresent() || hasLists()) {
            return true;
        }
        long linked =
                lines.stream().filter(line -> LINKED.matcher(line).matches()).count();
        long dashed = lines.stream().filter(TypedTextDetector::isDashed).count();
        long others = lines.stream()
                .filter(line -> !isDashed(line) && line.matches(".*[\\s,;|].*"))
                .count();
        return dashed > others
                || (dashed == others
                        && (linked > 0
                                || lines.stream()
                                        .anyMatch(line ->
                                                isDashed(line) && fields(line).size() != 2)));
    }

    /** Tells whether the text is a value in brackets, or has a caption such as V. */
    public boolean hasValues() {
        return !lines.isEmpty()
                && (VALUE.matcher(lines.get(0)).lookingAt() || lines.stream().anyMatch(TypedTextDetector::isCaptioned));
    }

    /** Tells whether each word is two letters, and is read as an edge. */
    public boolean isPairsOfLetters() {
        return pairs.equals(Optional.of(PairsWithoutDashes.LETTERS));
    }

    /** Tells whether the hyphens could belong to the names in an edge list, such as {@code CS-101 MA-102}. */
    public boolean couldBeHyphenatedNames() {
        return lines.size() > 1
                && pairs.isEmpty()
                && !hasValues()
                && !hasLists()
                && lines.stream().noneMatch(line -> LINKED.matcher(line).matches() || line.matches(".*[;,]|.*[:(=].*"))
                && lines.stream()
                        .map(TypedTextDetector::fields)
                        .allMatch(fields -> fields.size() == 2
                                || (fields.size() > 2 && fields.get(2).indexOf('-', 1) < 0))
                && lines.stream().anyMatch(line -> !Numbers.isReal(fields(line).get(1)));
    }

    /**
     * Tells whether hyphens more likely belong to names than mark edges. They do if a whole field comes again, or if
     * no piece stands both before and after a hyphen.
     */
    public boolean hasHyphenatedNames() {
        List<String> fields =
                lines.stream().flatMap(line -> fields(line).stream().limit(2)).toList();
        Set<String> left = new HashSet<>();
        Set<String> right = new HashSet<>();
        for (String field : fields) {
            String[] ends = field.split("-", 2);
            left.add(ends[0]);
            right.add(ends.length == 2 ? ends[1] : "");
        }
        boolean oneLetter = fields.stream().allMatch(field -> field.length() == 3);
        return Set.copyOf(fields).size() < fields.size() || !(oneLetter || left.removeAll(right));
    }

    /** Returns the line of the title, or 0. */
    int titleLine() {
        return titleLine;
    }

    /** Returns the text without its title, and with dashes between the ends of pairs. */
    String body() {
        List<String> all = text.slice(0, text.length()).lines().toList();
        return IntStream.range(0, all.size())
                .mapToObj(i -> i + 1 == titleLine ? "" : plain(all.get(i), i + 1))
                .collect(Collectors.joining("\n"));
    }

    private String plain(String line, int number) {
        if (pairs.isPresent() && !line.matches("\\s*+(#|%|//).*+")) {
            return pairs.get().dashed(line, number);
        }
        // The colons of GO:1 -> GO:2 are parts of names.
        Matcher identifiers = IDENTIFIERS.matcher(line.strip());
        return identifiers.matches() ? identifiers.replaceFirst("\"$1\" $2 \"$3\"") : line;
    }

    /** Tells whether most lines are a name and a colon, and the colons are not part of the names. */
    private boolean hasLists() {
        Set<String> heads = new HashSet<>();
        int found = 0;
        boolean loose = false;
        for (String line : lines) {
            Matcher list = LIST.matcher(line);
            if (list.matches()) {
                String rest = list.group(2);
                boolean spaced = rest.isEmpty() || Character.isWhitespace(rest.charAt(0));
                if (spaced || !(rest.contains(":") || list.group(1).contains(" "))) {
                    found++;
                    heads.add(list.group(1));
                    loose |= spaced;
                }
            }
        }
        long others = lines.stream()
                .filter(line ->
                        line.matches(".*[\\s,;].*") && !LIST.matcher(line).matches())
                .count();
        boolean tightPairs = lines.stream().allMatch(line -> line.matches("\\w++:\\w++"));
        return (2 * found > lines.size()
                        || (loose
                                && found >= Math.max(others, 1)
                                && (found > 1 || !lines.get(0).endsWith(":"))))
                && (loose || tightPairs || heads.size() == found);
    }

    private static boolean isCaptioned(String line) {
        Matcher captioned = CAPTIONED.matcher(line);
        if (!captioned.matches()) {
            return false;
        }
        Caption caption = Caption.of(captioned.group(1));
        String rest = captioned.group(2).strip();
        return (caption == Caption.VERTICES
                        && (captioned.group(1).length() > 1 || !rest.matches("\\w++\\s++\\w++:.*+")))
                || ((caption == Caption.EDGES || caption == Caption.GRAPH)
                        && rest.matches(".*[-–,(\\[{ ].*")
                        && !rest.contains(":"));
    }

    private static boolean isDashed(String line) {
        return LINKED.matcher(line).matches()
                || line.startsWith("(")
                || line.startsWith("[")
                || line.startsWith("{")
                || (!line.startsWith("\"") && HYPHENATED.matcher(line).matches());
    }

    private static boolean isTitle(String line, String next) {
        String bare = line.replaceFirst("[:?!.]$", "");
        if (line.matches("(?i)\\w++ ?(:|->) *+neighbou?rs|edge list")) {
            return true;
        }
        if (!TITLE.matcher(line).matches()
                || Caption.of(bare) != Caption.NONE
                || VALUE.matcher(line).lookingAt()) {
            return false;
        }
        boolean about = ABOUT_GRAPHS.matcher(line).matches();
        boolean words = Stream.of(bare.split("[ ,]++", -1)).anyMatch(NameCheck::isWord);
        if (line.endsWith(":")) {
            return about
                    || ((words || bare.equals("G"))
                            && (VALUE.matcher(next).lookingAt() || (isDashed(next) && !next.contains(":"))));
        }
        // A line that starts with a name of the next is a vertex, or a list of them.
        return (about || (words && line.contains(" "))) && !next.contains(bare.split(",", 2)[0]);
    }

    private static List<String> fields(String line) {
        return List.of(line.split(line.matches(".*[,;\\t].*") ? "\\s*[,;\\t]\\s*" : "\\s++", -1));
    }
}
