package lexstep.export.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.export.draw.Template;
import lexstep.export.tex.InlineTex;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Notation;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;

/** Writes a {@link TraceTable} as CSV, Markdown or LaTeX. Every name and label is written in full. */
public final class TableText {
    private static final Pattern MARKDOWN_SIGN = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#!]");

    /** A name with one of these signs is quoted in a list, where it would otherwise read as several names. */
    private static final Pattern LIST_SIGN = Pattern.compile("[,;:{}]");

    /** A table with more rows may not fit on a page, so it uses LaTeX's longtable, which can break between pages. */
    private static final int MOST_ROWS_ON_ONE_PAGE = 14;

    /** A set that has this many characters with its label fits into the narrower of the two columns of sets. */
    private static final int LONGEST_UNBROKEN_SET = 20;

    /** A name with this many characters already makes the column of vertices as wide as it may be. */
    private static final int LONGEST_MEASURED_NAME = 60;

    private final Graph graph;
    private final Trace trace;
    private final TraceTable table;
    private final boolean withSets;
    private final IntConsumer progress;

    /**
     * Prepares the table of the iterations that the steps belong to.
     *
     * @param progress is told how many of the steps are done
     */
    public TableText(Graph graph, Trace trace, Ints steps, boolean withSets, IntConsumer progress) {
        this.graph = graph;
        this.trace = trace;
        this.table = new TraceTable(graph, trace, steps);
        this.withSets = withSets;
        this.progress = rows -> progress.accept(
                (int) ((long) rows * steps.size() / table.iterations().size()));
    }

    /**
     * Writes a header and a record for each iteration. The iterations count up from 1 in either notation. Labels stand in
     * round brackets, so that the file is plain ASCII if the names are, and every program reads it right.
     */
    public void writeCsv(Writer out) throws IOException {
        List<String> header = new ArrayList<>(List.of("iteration", "vertex", "number", "changes"));
        if (withSets) {
            header.add("sets");
        }
        trace.caveat().ifPresent(warning -> header.add("warning"));
        Stream<String> listedNames = IntStream.range(0, graph.vertexCount()).mapToObj(this::listedName);
        CsvTable csv = new CsvTable(out, Stream.concat(listedNames, trace.caveat().stream()));
        csv.add(header);
        forEachRow(row -> {
            List<String> cells = cells(row, label -> label.replace('⟨', '(').replace('⟩', ')'));
            Collections.swap(cells, 0, 1);
            cells.add(0, Integer.toString(row.iteration()));
            trace.caveat().ifPresent(cells::add);
            csv.add(cells);
        });
    }

    public void writeMarkdown(String title, Writer out) throws IOException {
        out.write("**" + markdown(title) + "**\n\n");
        out.write(trace.caveat().map(warning -> markdown(warning) + "\n\n").orElse(""));
        out.write(markdownRow(header()) + "| ---: " + "| --- ".repeat(header().size() - 1) + "|\n");
        forEachRow(row -> out.write(markdownRow(cells(row))));
    }

    /** Writes a file that compiles both alone and inside a document. */
    public void writeLatex(String title, Writer out) throws IOException {
        InlineTex tex = new InlineTex();
        StringBuilder rows = new StringBuilder();
        StringBuilder measuredNames = new StringBuilder();
        forEachRow(row -> {
            List<String> cells = cells(row);
            rows.append(latexRow(cells, tex));
            measuredNames.append("\\lexMakeRoomFor{" + tex.inNarrowColumn(measuredPart(cells.get(1))) + "}%\n");
        });
        boolean breakable = table.iterations().size() > MOST_ROWS_ON_ONE_PAGE;
        String header = latexRow(header(), tex);
        String heading = tex.of(title);
        String warning = trace.caveat()
                .map(words -> "\\noindent\\textbf{" + tex.of(words) + "}\\par\\smallskip\n")
                .orElse("");
        List<String> packages = new ArrayList<>(breakable ? List.of("longtable") : List.of());
        if (tex.needsTikz()) {
            packages.add("tikz");
        }
        String columns = (withSets ? List.of(".36", ".64") : List.of("1"))
                .stream()
                        .map(share -> "p{" + share + "\\dimexpr\\lexRestWidth\\relax}")
                        .collect(Collectors.joining());
        out.write(Template.fill(
                "table.tex",
                Map.ofEntries(
                        Map.entry(
                                "needs",
                                packages.isEmpty() ? "no package" : "\\usepackage{" + String.join(",", packages) + "}"),
                        Map.entry(
                                "packages",
                                packages.stream().map(name -> "," + name).collect(Collectors.joining())),
                        Map.entry("title", heading),
                        Map.entry("definitions", tex.definitions()),
                        Map.entry("numberTitle", table.numberTitle()),
                        Map.entry("measuredNames", measuredNames.toString()),
                        Map.entry("margins", Integer.toString(2 * header().size())),
                        Map.entry("warning", warning),
                        Map.entry("environment", breakable ? "longtable" : "tabular"),
                        Map.entry("columns", columns),
                        Map.entry("header", header + "\\hline" + (breakable ? "\\endhead" : "")),
                        Map.entry("rows", rows.toString()))));
    }

    /** Cuts a very long name short, because TeX cannot measure a text that is wider than about five metres. */
    private static String measuredPart(String name) {
        return name.codePoints()
                .limit(LONGEST_MEASURED_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private interface RowWriter {
        void write(TraceTable.Row row) throws IOException;
    }

    private void forEachRow(RowWriter writer) throws IOException {
        for (int index = 0; index < table.iterations().size(); index++) {
            writer.write(table.row(table.iterations().get(index)));
            progress.accept(index + 1);
        }
    }

    private List<String> header() {
        List<String> titles = List.of(table.numberTitle(), "Vertex", table.changesTitle(), table.setsTitle());
        return withSets ? titles : titles.subList(0, titles.size() - 1);
    }

    private List<String> cells(TraceTable.Row row) {
        return cells(row, UnaryOperator.identity());
    }

    private List<String> cells(TraceTable.Row row, UnaryOperator<String> respellLabel) {
        List<String> cells = new ArrayList<>();
        cells.add(Integer.toString(trace.words().number(row.iteration())));
        cells.add(row.vertex() == Graph.NONE ? "" : graph.name(row.vertex()));
        cells.add(row.changes().stream()
                .map(change -> respellLabel.apply(TraceTable.describe(change.rank(), Integer.MAX_VALUE)) + ": "
                        + names(change.vertices()))
                .collect(Collectors.joining("; ")));
        if (withSets) {
            List<VertexGroup> groups = new ArrayList<>(TraceTable.groupsOf(row.end()));
            if (trace.words().notation() == Notation.TEXTBOOK) {
                Collections.reverse(groups);
            }
            cells.add(groups.stream()
                    .map(group -> respellLabel.apply(TraceTable.describe(group.rank(), Integer.MAX_VALUE)) + " {"
                            + names(group.members()) + "}")
                    .collect(Collectors.joining("; ")));
        }
        return cells;
    }

    private String names(Ints vertices) {
        return vertices.stream().mapToObj(this::listedName).collect(Collectors.joining(", "));
    }

    private String listedName(int vertex) {
        String name = graph.name(vertex);
        return LIST_SIGN.matcher(name).find() ? "“" + name + "”" : name;
    }

    private static String markdownRow(List<String> cells) {
        return cells.stream().map(cell -> markdown(orDash(cell))).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String markdown(String text) {
        return MARKDOWN_SIGN.matcher(text.replaceAll("\\R|\\p{Cc}", " ")).replaceAll("\\\\$0");
    }

    private static String latexRow(List<String> cells, InlineTex tex) {
        return cells.stream()
                .map(cell -> "\\raggedright " + latexCell(orDash(cell), tex))
                .collect(Collectors.joining(" & ", "", " \\tabularnewline\n"));
    }

    /** Keeps a short set on one line, and a long one at least together with its label. */
    private static String latexCell(String cell, InlineTex tex) {
        String[] sets = cell.split("; ", -1);
        return Stream.of(sets)
                .map(set -> sets.length > 1 && set.length() <= LONGEST_UNBROKEN_SET
                        ? "\\mbox{" + tex.of(set) + "}"
                        : tex.inNarrowColumn(set).replace("$ \\{", "$~\\{").replace("$: ", "$:~"))
                .collect(Collectors.joining("; "));
    }

    private static String orDash(String cell) {
        return Optional.of(cell).filter(text -> !text.isEmpty()).orElse("–");
    }
}
