package lexstep.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lexstep.io.text.Malformed;

/**
 * A format that LexStep knows of and does not read. It is refused by name, since its lines could pass for edges.
 *
 * @param title what a message calls such a file
 * @param extensions the extensions that mean this format, with spaces between them
 * @param start a regular expression for how such a file starts
 * @param advice what to do instead
 */
record ForeignFormat(String title, String extensions, String start, String advice) {
    private static final String NEVER = "(?!)";
    private static final String EXPORT = "export the graph as GraphML or as an edge list";
    private static final String COPY = "copy the graph's text from it, and paste that";
    private static final String MORALISE = "export the edges of the model's moral graph as an edge list";

    /** A drawing has no fixed start, so it is looked for only in a text that has been refused. */
    private static final ForeignFormat TIKZ = new ForeignFormat(
            "a TikZ drawing",
            "",
            "(?m)\\\\begin\\{tikzpicture}|^\\h*+\\\\(?:tikz|draw|node|path|graph|Edge|Vertex)\\b",
            "write its edges as a-b, b-c");

    private static final List<ForeignFormat> ALL = List.of(
            new ForeignFormat("a UAI model", "uai", "(MARKOV|BAYES)\\s++\\d++\\s++\\d", MORALISE),
            new ForeignFormat(
                    "a Bayesian network in BIF",
                    "bif",
                    "network\\s++(\"[^\"]*+\"|[^\\s{]++)?\\s*+\\{\\s*+(}|property\\b)",
                    MORALISE),
            new ForeignFormat("a Bayesian network in XML", "xmlbif xdsl", NEVER, MORALISE),
            new ForeignFormat("a Hugin network", "", "net\\s*+\\{(?s:.*?)\\bnode\\s++\\w++\\s*+\\{", MORALISE),
            new ForeignFormat("a UCINET DL file", "dl", "dl\\s++n\\s*+=|dl\\s*[\\r\\n]\\s*+(n|format)\\s*+=", EXPORT),
            new ForeignFormat("a GUESS GDF file", "gdf", "nodedef>", EXPORT),
            new ForeignFormat("a Tulip file", "", "\\(tlp\\s", EXPORT),
            new ForeignFormat("a LEDA graph", "", "leda\\.graph", EXPORT),
            new ForeignFormat("a Netdraw VNA file", "vna", "\\*node\\s++data", EXPORT),
            new ForeignFormat("a LEMON graph", "lgf", "@nodes", EXPORT),
            new ForeignFormat("a Harwell-Boeing matrix", "rb hb", NEVER, "take its Matrix Market form"),
            new ForeignFormat("a hypergraph", "hgr", NEVER, EXPORT),
            new ForeignFormat(
                    "a tree decomposition",
                    "",
                    "(c\\b.*+\\s++)*+s td \\d++ \\d++ \\d++",
                    "open the graph that it decomposes"),
            new ForeignFormat(
                    "a tree in Newick's notation", "nwk newick", "\\(++\\w++:\\d*+\\.\\d++,[^;\\s]*+;\\s*+\\z", EXPORT),
            new ForeignFormat("a Jupyter notebook", "ipynb", NEVER, COPY),
            new ForeignFormat(
                    "CUDA source",
                    "cu",
                    NEVER,
                    "open it in the kernel lab (Ctrl+L in the window), or test it with lexstep lab"),
            new ForeignFormat("a YAML file", "yaml", "(?:(?:graph|nodes|edges):\\s++)++- (?:id|source|from): ", EXPORT),
            new ForeignFormat("a TSPLIB instance", "", "name\\s*+:.*+\\s++(type|comment)\\s*+:", EXPORT),
            new ForeignFormat("a draw.io diagram", "", "<mx(file|GraphModel)", EXPORT),
            new ForeignFormat("a PDF document", "pdf", "%PDF", COPY),
            new ForeignFormat("an RTF document", "", "\\{\\\\rtf", COPY));

    static Optional<ForeignFormat> withExtension(String extension) {
        return ALL.stream()
                .filter(format -> !extension.isEmpty()
                        && List.of(format.extensions.split(" ")).contains(extension))
                .findFirst();
    }

    static Optional<ForeignFormat> startingAs(String head) {
        return ALL.stream()
                .filter(format -> Pattern.compile(format.start, Pattern.CASE_INSENSITIVE)
                        .matcher(head)
                        .lookingAt())
                .findFirst();
    }

    /** Returns the refusal of a TikZ drawing, with the line of its first command, if the text holds one. */
    static Optional<Malformed> drawingIn(String text) {
        return Pattern.compile(TIKZ.start)
                .matcher(text)
                .results()
                .findFirst()
                .map(command -> TIKZ.refusal(
                        (int) text.substring(0, command.end()).lines().count()));
    }

    Malformed refusal(int line) {
        return new Malformed(line, "this is " + title + ", which LexStep does not read as a graph; " + advice);
    }
}
