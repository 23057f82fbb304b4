package lexstep.io.clean;

import static lexstep.io.clean.Rewrite.drop;
import static lexstep.io.clean.Rewrite.dropLine;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes off what the consoles of Python, R, MATLAB and Mathematica print around a value. */
final class ConsoleOutput {
    private static final String COLUMN_TYPE = "(?:<[a-z]{3,4}>|str|[iuf](?:32|64))";

    private static final List<Rewrite> PROMPTS = List.of(
            dropLine("(?:>>>?|>|sage:|julia>|In ?\\[\\d++]:=?)\\h++(?:[\\w.]{1,40}+(?:\\([\\w.]*+\\))?|print\\(.*\\))"
                    + "(?=\\n++(?!>))"),
            drop("^\\h*+(?:>>>?|>|\\.\\.\\.\\.?:|sage:|julia>|(?:In|Out) ?\\[\\d++](?::=|:|=))(?= |$)"));

    private static final List<Rewrite> PYTHON = List.of(
            dropLine(
                    "\\[\\d++ rows x \\d++ columns]|\\(\\d++ rows\\)|shape: \\(\\d++, \\d++\\)|(?:Name: \\w++, )?dtype: \\w++"),
            // A cross table has the name of its rows on a padded line below the header.
            Rewrite.of("\\A(\\n*+\\w++  .*+\\n)\\w++ {2,}+$", "$1"));

    private static final List<Rewrite> R = List.of(
            dropLine("[|\\h]*+" + COLUMN_TYPE + "(?:[|\\h]++" + COLUMN_TYPE + "){1,99}[|\\h]*+"),
            dropLine("IGRAPH \\w++ [UD].*+|\\+ attr: .*+|\\+ (?:\\d++/\\d++ )?edges? from .*:"),
            Rewrite.of("^(?:\\[\\[(\\d++)]]|\\$(\\w++))\\n\\[1]", "\n$1$2:"),
            // [,2] above a column and [2,] before a row are their numbers, and [2] counts what is printed.
            Rewrite.of("(?<!\\S)\\[,(\\d++)]", " $1"),
            Rewrite.of("^\\h*+\\[(\\d++),](?= )", "$1"),
            drop("^\\h*+\\[\\d++](?= ++[\\w\\x01])"));

    private static final List<Rewrite> MATLAB = List.of(
            dropLine(
                    "\\d++ ?[x×] ?\\d++ (?:sparse Matrix of class .*+|Matrix\\{\\w++}:|(?:\\w++ )?(?:array|matrix|table))"),
            dropLine("ans ="),
            drop("(?<=; ?)\\.\\.\\.\\h*+$"),
            Rewrite.of("^(?=[01](?:[ ,]++[01]){2,200}+;\\h*+[01])([01 ,;]++)$", "[$1]"));

    private static final List<Rewrite> MATHEMATICA = List.of(
            Rewrite.of("\\\\\\[UndirectedEdge]|\\uF3D4", " <-> "),
            Rewrite.of("\\\\\\[DirectedEdge]|\\uF3D5", " -> "),
            Rewrite.of("\\bRange\\[(\\d++)]", "{1, ..., $1}"),
            Rewrite.of("<\\|(?=\\s*+[\\w\\x01])", "{"),
            Rewrite.of("(?<=}\\s?)\\|>", "}"));

    private static final List<Rewrite> NAUTY = List.of(dropLine("Graph \\d++, order \\d++\\."));

    /** Bars may stand around a matrix whose entries are parted by spaces alone. */
    private static final Pattern FRAMED_ROW = Pattern.compile("\\| *+[01] ++[01] ++[01]\\b");

    /** A table that is copied from a PDF has only a space between a vertex and its neighbours: {@code a b, c, e}. */
    private static final Pattern VERTEX_AND_NEIGHBOURS =
            Pattern.compile("(?mU)\\G\\s*+(\\w++)(?: ++(\\w++(?:, ?\\w++)*+|[-–—∅]))?\\h*+$");

    private static final Pattern HEADINGS =
            Pattern.compile("(?im)^\\h*+(?:vertex|node|v) ++(?:adj|neighbo|N\\()[\\w() ]*+$");

    private static final Pattern GAP = Pattern.compile(" {2,}+");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\t|:=>–→\\x01]|- | -|--");
    private static final Pattern SPACED_CELL = Pattern.compile("\\p{L}{2}\\.? \\S|\\[\\S++ ");

    private ConsoleOutput() {}

    static String strip(String printed) {
        String text = printed;
        for (List<Rewrite> rules : List.of(PROMPTS, PYTHON, R, MATLAB, MATHEMATICA, NAUTY)) {
            text = Rewrite.apply(rules, text);
        }
        return withTabs(withColons(FRAMED_ROW.matcher(text).find() ? text.replace('|', ' ') : text));
    }

    /** Puts a colon after the vertex of each row {@code a b, c, e}, and drops the headings of the two columns. */
    private static String withColons(String text) {
        if (!text.contains(",")) {
            return text;
        }
        Matcher headings = HEADINGS.matcher(text);
        boolean headed = headings.find();
        int start = headed ? headings.end() : belowTitles(text);
        List<MatchResult> rows = VERTEX_AND_NEIGHBOURS
                .matcher(text)
                .region(start, text.length())
                .results()
                .toList();
        int end = rows.isEmpty() ? start : rows.get(rows.size() - 1).end();
        boolean isWholeTable = headed || text.indexOf(',', end) < 0;
        if (!isWholeTable || !areLists(rows, headed)) {
            return text;
        }
        return text.substring(0, headed ? headings.start() : start)
                + text.substring(start, end).replaceAll("(?mU)^\\h*+\\w++", "$0:")
                + text.substring(end);
    }

    /** Returns where the first line starts that has a comma or could be such a row. */
    private static int belowTitles(String text) {
        int comma = text.indexOf(',');
        int start = 0;
        Matcher row = VERTEX_AND_NEIGHBOURS.matcher(text);
        for (int end = text.indexOf('\n');
                end >= 0 && end < comma && !row.region(start, text.length()).lookingAt();
                end = text.indexOf('\n', start)) {
            start = end + 1;
        }
        return start;
    }

    /** Rows such as "1 2, 5" are weighted edges, and "New York, Oslo" is a pair of names, unless they name each other. */
    private static boolean areLists(List<MatchResult> rows, boolean headed) {
        Set<String> vertices = rows.stream().map(row -> row.group(1)).collect(Collectors.toSet());
        List<List<String>> lists = rows.stream()
                .filter(row -> row.group(2) != null && row.group(2).contains(","))
                .map(row -> List.of(row.group(2).split(", ?", -1)))
                .toList();
        boolean nameEachOther = lists.stream().allMatch(vertices::containsAll)
                || lists.stream()
                        .anyMatch(list -> list.size() > 2 && list.stream().anyMatch(vertices::contains));
        return rows.size() > 1 && !lists.isEmpty() && vertices.size() == rows.size() && (headed || nameEachOther);
    }

    /**
     * Puts tabs between columns that were lined up with spaces. There one space is part of a name, and two or more end
     * it.
     */
    private static String withTabs(String text) {
        List<List<String>> rows = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(GAP.split(line.strip(), -1)))
                .toList();
        if (rows.size() < 2 || PUNCTUATION.matcher(text).find()) {
            return text;
        }
        int width = rows.get(1).size();
        boolean indexed = rows.get(0).size() == width - 1;
        boolean columns = width > 1 && rows.stream().skip(indexed ? 1 : 0).allMatch(row -> row.size() == width);
        if (!columns
                || rows.stream()
                        .flatMap(List::stream)
                        .noneMatch(cell -> SPACED_CELL.matcher(cell).find())) {
            return text;
        }
        // Unless the columns share names, "Ann Bob  5" is an edge with its weight set apart, and gets no tab.
        boolean names = rows.stream().allMatch(row -> row.get(row.size() - 1).startsWith("["))
                || !Collections.disjoint(
                        rows.stream().map(row -> row.get(0)).collect(Collectors.toSet()),
                        rows.stream()
                                .map(row -> row.get(row.size() > 1 ? 1 : 0))
                                .toList());
        String tabbed = text.lines()
                .map(line -> GAP.matcher(line.strip()).replaceAll("\t"))
                .collect(Collectors.joining("\n"));
        return indexed && width > 2 ? tabbed.replaceFirst("(?m)^(?=.)", "\t") : names ? tabbed : text;
    }
}
