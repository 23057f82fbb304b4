package lexstep.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Lines;
import lexstep.io.text.Numbers;
import lexstep.io.text.Text;

/**
 * Reads an edge list exactly as NetworkX and igraph write it: two names on each line, and then either a dictionary or
 * values that start with a number. Nothing is cleaned, and no name is judged by its looks.
 */
public final class ExportedEdgeList {
    private static final Pattern DICTIONARY = Pattern.compile("\\{(?:'[^']*+': .*)?}");
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{M}\\d_.]++");
    private static final Pattern PANDAS_HEADER = Pattern.compile("( ?)source target(?: \\w++)*+(?=[\\r\\n])");
    private static final int LONGEST_HEADER = 200;
    private static final Pattern CELL = Pattern.compile("\"((?:[^\"]|\"\")*+)\"|\\S++");
    private static final Pattern HEADING = Pattern.compile("\\p{L}[\\p{L}\\d_ ]*+");
    private static final String NAME = "['\"]?" + PLAIN_NAME + "['\"]?";

    /** These lines have the shape of a written edge too, but are what a person types. */
    private static final Pattern TYPED_LINE = Pattern.compile(String.join(
            "|",
            "[\\w.]*+[(\\[{]++" + NAME + ", ?" + NAME + "(?:, ?[\\d.]++)?[)\\]}]++[,;.]?",
            "\\S++ (?:<?[-=]{1,3}>?|[:,;|&~–—→↔]|:=) .++",
            "(?:[-*+•]|\\d++[.)]) .++",
            NAME + "[,;:] " + NAME + "(?:;|[,;]? [\\d.]++)?",
            NAME + "-" + NAME + "(?: [\\d.]++|[,;] ?" + NAME + "-" + NAME + ")",
            "\\p{L}++ \\d++ \\d++"));

    private final Text text;
    private final Delimiter delimiter;

    /** The first rows, by which the delimiter is chosen. */
    private final List<Edge> sample = new ArrayList<>();

    /**
     * One row.
     *
     * @param line the row as it stands
     * @param values how many fields follow the ends, or {@link #IN_DICTIONARY}
     */
    private record Edge(String line, String source, String target, int values) {
        static final int IN_DICTIONARY = -1;
    }

    private ExportedEdgeList(Text text, Delimiter delimiter) {
        this.text = text;
        this.delimiter = delimiter;
        for (Lines rows = delimiter.rows(text, "#"); sample.size() < Table.SAMPLE_ROWS && rows.next(); ) {
            Optional<Edge> edge = edgeIn(rows);
            if (edge.isEmpty()) {
                sample.clear();
                return;
            }
            sample.add(edge.get());
        }
    }

    /** Tells whether the first row ends with a dictionary, as NetworkX writes each row unless it is told otherwise. */
    public static boolean isSignedByNetworkX(Text text) {
        Lines rows = new Lines(text, "#");
        return rows.next()
                && text.at(rows.end(rows.size() - 1) - 1) == '}'
                && choose(text).filter(ExportedEdgeList::hasDictionaries).isPresent();
    }

    /**
     * Reads the edges, or returns nothing if such a program cannot have written the text.
     *
     * @param mayHaveHeader whether a first row that looks like a header is a reason to return nothing
     */
    public static Optional<Parsed> read(Text text, boolean mayHaveHeader) {
        return choose(text)
                .filter(edges ->
                        edges.hasDictionaries() || !(edges.hasComments() || (mayHaveHeader && edges.hasHeader())))
                .flatMap(ExportedEdgeList::graph);
    }

    /**
     * Reads the table that pandas writes with a space as its separator, under the header "source target". Unlike
     * NetworkX, pandas puts a name in quotes if it must. A table of plain names is left to the usual readers.
     */
    public static Optional<Parsed> readSpacedFrame(Text text) {
        Matcher header = PANDAS_HEADER.matcher(text.slice(0, LONGEST_HEADER));
        if (!header.lookingAt()) {
            return Optional.empty();
        }
        // A space in front of the header stands above the column of row numbers.
        int source = header.group(1).length();
        LooseDraft draft = new LooseDraft();
        boolean punctuated = false;
        int width = header.group().split(" ", -1).length;
        for (String line : text.slice(0, text.length()).lines().skip(1).toList()) {
            List<String> cells = CELL.matcher(line)
                    .results()
                    .map(cell ->
                            cell.group(1) == null ? cell.group() : cell.group(1).replace("\"\"", "\""))
                    .toList();
            if (cells.size() != width || line.matches("(?:#|%|//) [\\w ]++")) {
                return Optional.empty();
            }
            List<String> ends = cells.subList(source, source + 2);
            punctuated |=
                    ends.stream().anyMatch(name -> !PLAIN_NAME.matcher(name).matches() && !EdgeRows.isMissing(name));
            draft.edge(draft.key(ends.get(0)), draft.key(ends.get(1)));
        }
        return punctuated ? Optional.of(draft.finish()) : Optional.empty();
    }

    /** Tells whether white space, rather than a comma or the like, seems to part the fields. */
    public static boolean isSpaced(Text text) {
        return Separators.of(Table.firstLines(text)) == Lines.SPACES;
    }

    /**
     * Reads a text that states no format and that the grammars have refused, if it can hardly be anything else: each
     * line is two names with a space between them, and each line has a name that another line has too.
     */
    public static Optional<Parsed> readUnannounced(Text text) {
        ExportedEdgeList edges = new ExportedEdgeList(text, Delimiter.SPACE);
        List<String> names = namesIn(edges.sample);
        Set<String> odd =
                names.stream().filter(PLAIN_NAME.asMatchPredicate().negate()).collect(Collectors.toSet());
        long recurring = odd.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .count();
        // One stray sign among plain names is a slip, and no name.
        boolean oddNamesRecur = 2 * recurring > odd.size()
                || (recurring > 0 && 2 * odd.size() > Set.copyOf(names).size());
        boolean allTied = edges.sample.stream()
                .allMatch(edge ->
                        Collections.frequency(names, edge.source()) + Collections.frequency(names, edge.target()) > 2);
        boolean allOdd = !edges.looksTyped()
                && names.stream().allMatch(name -> odd.contains(name) && name.matches(".*\\w.*(?<![,;:])"));
        return oddNamesRecur
                        && allTied
                        && (allOdd || edges.hasNameInBothColumns())
                        && edges.sample.get(0).values() == 0
                ? edges.graph()
                        .map(
                                graph -> graph.withDoubt(
                                        "Each line was read as two names, with their punctuation. If that is wrong, put each name in quotes."))
                : Optional.empty();
    }

    /**
     * Finds the delimiter. A right one mostly shows by a name that stands in both columns. Where none does, as in a
     * star, the first that fits is taken, unless the lines look typed.
     */
    private static Optional<ExportedEdgeList> choose(Text text) {
        List<ExportedEdgeList> fitting = Delimiter.USUAL.stream()
                .map(delimiter -> new ExportedEdgeList(text, delimiter))
                .filter(edges -> !edges.sample.isEmpty())
                .sorted(Comparator.comparing(edges -> !edges.hasDictionaries()))
                .toList();
        return fitting.stream()
                .filter(ExportedEdgeList::hasNameInBothColumns)
                .findFirst()
                .or(() -> fitting.stream().findFirst().filter(edges -> !edges.looksTyped()))
                .filter(edges -> !edges.areAllQuoted());
    }

    private Optional<Edge> edgeIn(Lines row) {
        List<String> fields = delimiter.fields(row);
        if (fields.size() < 2 || fields.get(0).isEmpty() || fields.get(1).isEmpty()) {
            return Optional.empty();
        }
        if (fields.get(0).contains("': ") || fields.get(1).contains("': ")) {
            // The delimiter has cut a Python dictionary into pieces.
            return Optional.empty();
        }
        List<String> values = fields.subList(2, fields.size());
        boolean numbers = values.isEmpty() || Numbers.isReal(values.get(0));
        if (!numbers && !DICTIONARY.matcher(String.join(" ", values)).matches()) {
            return Optional.empty();
        }
        Edge edge = new Edge(row.from(0), fields.get(0), fields.get(1), numbers ? values.size() : Edge.IN_DICTIONARY);
        return Optional.of(edge).filter(any -> sample.isEmpty() || sample.get(0).values() == edge.values());
    }

    private Optional<Parsed> graph() {
        LooseDraft draft = new LooseDraft();
        for (Lines rows = delimiter.rows(text, "#"); rows.next(); ) {
            if (rows.whole(0) >= 0 && rows.whole(1) >= 0) {
                draft.edge(rows.whole(0), rows.whole(1));
                continue;
            }
            Optional<Edge> edge = edgeIn(rows);
            if (edge.isEmpty()) {
                return Optional.empty();
            }
            draft.edge(draft.key(edge.get().source()), draft.key(edge.get().target()));
        }
        return Optional.of(draft.finish());
    }

    private boolean hasDictionaries() {
        return sample.get(0).values() == Edge.IN_DICTIONARY;
    }

    private boolean hasNameInBothColumns() {
        Set<String> sources = sample.stream().map(Edge::source).collect(Collectors.toSet());
        return sample.stream().map(Edge::target).anyMatch(sources::contains);
    }

    private boolean looksTyped() {
        return sample.stream().allMatch(edge -> TYPED_LINE.matcher(edge.line()).matches());
    }

    /** R and spreadsheets put quotation marks around the names, and these are no part of them. */
    private boolean areAllQuoted() {
        List<String> quoted = namesIn(sample).stream()
                .filter(name -> !PLAIN_NAME.matcher(name).matches())
                .toList();
        return !quoted.isEmpty() && quoted.stream().allMatch(name -> name.matches("\".++(?<=\")"));
    }

    /** Finds the comments of other programs, such as "% unweighted", which can pass for edges. */
    private boolean hasComments() {
        List<String> marked = namesIn(
                sample.stream().filter(ExportedEdgeList::isMarkedAsComment).toList());
        List<String> others =
                namesIn(sample.stream().filter(edge -> !isMarkedAsComment(edge)).toList());
        boolean unrelated =
                others.stream().allMatch(PLAIN_NAME.asMatchPredicate()) && Collections.disjoint(marked, others);
        return !marked.isEmpty() && !others.isEmpty() && (unrelated || areNumbers(others));
    }

    /** Tells whether the first row could be the counts of vertices and edges, or the names of the columns. */
    private boolean hasHeader() {
        List<String> first = namesIn(sample.subList(0, 1));
        List<String> others = namesIn(sample.subList(1, sample.size()));
        if (areNumbers(first)) {
            boolean countsRows = Numbers.whole(first.get(1))
                    == RowStatistics.of(delimiter.rows(text, "#")).rows() - 1;
            return countsRows || (areNumbers(others) && sample.get(0).values() == 0);
        }
        String ends = sample.stream()
                .map(edge -> (edge.source() + "\t" + edge.target()).replace('"', '_'))
                .collect(Collectors.joining("\n"));
        return first.stream().allMatch(HEADING.asMatchPredicate())
                && Collections.disjoint(first, others)
                && Headings.columns(Table.of(text.with(ends).asSheet(), 0)).isPresent();
    }

    private static boolean areNumbers(List<String> names) {
        return names.stream().allMatch(name -> Numbers.whole(name) >= 0);
    }

    private static boolean isMarkedAsComment(Edge edge) {
        return edge.source().startsWith("%") || edge.source().startsWith("//");
    }

    private static List<String> namesIn(List<Edge> edges) {
        return edges.stream()
                .flatMap(edge -> List.of(edge.source(), edge.target()).stream())
                .toList();
    }
}
