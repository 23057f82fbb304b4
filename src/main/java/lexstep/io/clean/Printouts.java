package lexstep.io.clean;

import static lexstep.io.clean.Rewrite.drop;
import static lexstep.io.clean.Rewrite.dropLine;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes off what the consoles of Python, R, MATLAB and Mathematica print around a value. */
final class Printouts {
    private static final String COLUMN_TYPE = "(?:<[a-z]{3,4}>|str|[iuf](?:32|64))";

    private static final List<Rewrite> PROMPTS = List.of(
            dropLine("(?:>>>?|>|sage:|julia>|In ?\\[\\d++]:=?)\\h++(?:[\\w.]{1,40}+(?:\\([\\w.]*+\\))?|print\\(.*\\))"
                    + "(?=\\n++(?!>))"),
            drop("^\\h*+(?:>>>?|>|\\.\\.\\.\\.?:|sage:|julia>|(?:In|Out) ?\\[\\d++](?::=|:|=))(?= |$)"));

    private static final List<Rewrite> PYTHON = List.of(
            dropLine(
                    "\\[\\d++ rows x \\d++ columns]|\\(\\d++ rows\\)|shape: \\(\\d++, \\d++\\)|(?:Name: \\w++, )?dtype: \\w++"),
            dropLine("import (?:networkx|numpy|pandas|igraph)(?: as \\w++)?"),
            drop("\\b[A-Za-z]\\w{0,20}+\\.(?:show|plot)\\(\\);?\\h*+$"),
            drop("<class \\x01\\d++\\x02>,"),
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
            dropLine("ans =|(?:\\w++ ?= ?)?(?:di)?graph\\(s, ?t\\);?"),
            drop("(?<=; ?)\\.\\.\\.\\h*+$"),
            Rewrite.of("^(?=[01](?:[ ,]++[01]){2,200}+;\\h*+[01])([01 ,;]++)$", "[$1]"));

    private static final List<Rewrite> MATHEMATICA = List.of(
            Rewrite.of("\\\\\\[UndirectedEdge]|\\uF3D4", " <-> "),
            Rewrite.of("\\\\\\[DirectedEdge]|\\uF3D5", " -> "),
            dropLine("(?<=;\\n)Graph\\[\\w++];?"),
            Rewrite.of("\\bRange\\[(\\d++)]", "{1, ..., $1}"),
            Rewrite.of("<\\|(?=\\s*+[\\w\\x01])", "{"),
            Rewrite.of("(?<=}\\s?)\\|>", "}"));

    private static final List<Rewrite> NAUTY = List.of(dropLine("Graph \\d++, order \\d++\\."));

    /** Bars may stand around a matrix whose entries are parted by spaces alone. */
    private static final Pattern FRAMED_ROW = Pattern.compile("\\| *+[01] ++[01] ++[01]\\b");

    /** A table that is copied from a PDF has only a space between a vertex and its neighbours: {@code a b, c, e}. */
    private static final Pattern VERTEX_AND_NEIGHBOURS =
            Pattern.compile("(?U)\\h*+(\\w++)(?: ++(\\w++(?:, ?\\w++)*+|[-–—∅]))?\\h*+");

    private static final Pattern HEADINGS =
            Pattern.compile("(?i)\\h*+(?:vertex|node|v) [^,]*?(?:adj|neighbo|N\\()[^,]*+");

    private static final Pattern GAP = Pattern.compile(" {2,}+");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\t|:=>–→\\x01]|- | -|--");
    private static final Pattern SPACED_CELL = Pattern.compile("\\p{L}{2}\\.? \\S|\\[\\S++ ");

    private Printouts() {}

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
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        boolean headed = HEADINGS.matcher(lines.get(0)).matches();
        List<Matcher> rows = lines.stream()
                .skip(headed ? 1 : 0)
                .map(VERTEX_AND_NEIGHBOURS::matcher)
                .toList();
        if (rows.size() < 2 || !rows.stream().allMatch(Matcher::matches)) {
            return text;
        }
        Set<String> vertices = rows.stream().map(row -> row.group(1)).collect(Collectors.toSet());
        List<List<String>> lists = rows.stream()
                .filter(row -> row.group(2) != null && row.group(2).contains(","))
                .map(row -> List.of(row.group(2).split(", ?", -1)))
                .toList();
        // Rows such as "1 2, 5" are weighted edges, and "New York, Oslo" is a pair of names.
        boolean haveOwnRows = lists.stream().allMatch(vertices::containsAll);
        boolean longLists =
                lists.stream().anyMatch(list -> list.size() > 2 && list.stream().anyMatch(vertices::contains));
        if (lists.isEmpty() || vertices.size() < rows.size() || !(haveOwnRows || longLists || headed)) {
            return text;
        }
        String body = headed ? text.replaceFirst("\\S.*+", "") : text;
        return body.replaceAll("(?mU)^\\h*+\\w++", "$0:");
    }

    /** In columns that are lined up, one space is part of a name, and two or more end it. */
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
        // Otherwise "Ann Bob  5" is an edge with its weight set apart.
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
