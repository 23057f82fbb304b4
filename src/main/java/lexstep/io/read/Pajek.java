package lexstep.io.read;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.text.Entities;
import lexstep.io.text.Lines;
import lexstep.io.text.Text;

/** Reads Pajek's networks, also those of a project file. Each line that starts with a star opens a section. */
public final class Pajek {
    private static final Set<String> NOT_NETWORKS =
            Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy", "*properties");

    private static final Pattern ESCAPED_LABEL =
            Pattern.compile("(?m)^(\\h*+\\d++\\h++)\"((?:[^\"\\\\\\n]++|\\\\[\"\\\\])*+)\"(?=\\s|$)");

    private static final Pattern LABEL_WITH_BARE_QUOTES = Pattern.compile(
            "(?m)^(\\d++ )\"([^\"\\n]*+\"(?! -?[\\d.]++ )[^\\n]*?)\"(?= -?\\d++\\.\\d++ -?\\d++\\.\\d++ [a-z])");

    private final Lines lines;

    private Pajek(Text text) {
        lines = new Lines(text, "%#/", Lines.SPACES);
    }

    public static List<Parsed> read(Text text) {
        return new Pajek(withQuotesDoubled(withoutBackslashEscapes(text))).networks();
    }

    /** Rewrites the labels in which igraph has put a backslash before each quotation mark and backslash. */
    private static Text withoutBackslashEscapes(Text text) {
        if (!text.has('\\')) {
            return text;
        }
        return text.with(ESCAPED_LABEL.matcher(text.slice(0, text.length())).replaceAll(line -> {
            String label = line.group(2).replaceAll("\\\\(.)", "$1");
            return Matcher.quoteReplacement(line.group(1) + '"' + label.replace("\"", "\"\"") + '"');
        }));
    }

    /** NetworkX puts a label in quotation marks without escaping those within it. Its position shows where it ends. */
    private static Text withQuotesDoubled(Text text) {
        Matcher labels = LABEL_WITH_BARE_QUOTES.matcher(text.has('"') ? text.slice(0, text.length()) : "");
        return labels.find()
                ? text.with(labels.replaceAll(line -> Matcher.quoteReplacement(
                        line.group(2).replace("\"\"", "").contains("\"")
                                ? line.group(1) + '"' + line.group(2).replace("\"", "\"\"") + '"'
                                : line.group())))
                : text;
    }

    private List<Parsed> networks() {
        List<Parsed> networks = new ArrayList<>();
        String title = "";
        // Pajek passes over whatever stands above the first section.
        skipSection();
        if (lines.size() == 0) {
            throw lines.fault("the file ends before *Vertices");
        }
        do {
            if (section().equals("*network")) {
                title = lines.size() == 2 ? lines.field(1) : lines.from(1);
                skipSection();
            }
            if (section().equals("*vertices")) {
                networks.add(network(title));
            } else if (NOT_NETWORKS.contains(section())) {
                skipData();
            } else {
                throw lines.fault("expected *Vertices, found " + quote(lines.field(0)));
            }
        } while (lines.size() > 0);
        return networks;
    }

    private Parsed network(String title) {
        NumberedDraft draft = new NumberedDraft(lines.count(1, "the number of vertices"), 1, lines.line());
        draft.title(title);
        // In a two-mode network, the second number says how many vertices are of the first kind.
        int firstMode = lines.whole(2);
        if (firstMode > draft.count()) {
            throw lines.fault("more vertices of the first mode than vertices");
        }
        readVertices(draft);
        while (lines.size() > 0) {
            String section = section();
            switch (section) {
                case "*edges", "*arcs", "*edgeslist", "*arcslist" -> readEdges(draft, section);
                case "*matrix" -> readMatrix(draft, firstMode);
                default -> {
                    if (!NOT_NETWORKS.contains(section)) {
                        return draft.finish();
                    }
                    skipData();
                }
            }
        }
        return draft.finish();
    }

    private void readVertices(NumberedDraft draft) {
        int listed = 0;
        while (nextInSection()) {
            int v = draft.key(lines, 0);
            draft.label(v, Entities.unescape(lines.field(1)));
            draft.position(v, lines.real(2), lines.real(3));
            listed++;
        }
        if (listed > draft.count() || (lines.size() == 0 && listed > 0 && listed < draft.count())) {
            throw lines.fault("*Vertices promises " + draft.count() + " vertices, but " + listed + " follow");
        }
    }

    private void readEdges(NumberedDraft draft, String section) {
        while (nextInSection()) {
            draft.directed(section.startsWith("*arcs"));
            // The number of a relation may stand in front, with a colon.
            int first = lines.whole(0) < 0 && lines.field(0).matches("\\d++:") ? 1 : 0;
            if (section.endsWith("list")) {
                int u = unsigned(draft, first);
                for (int field = first + 1; field < lines.size(); field++) {
                    draft.edge(u, unsigned(draft, field));
                }
            } else {
                draft.edge(draft.key(lines, first), draft.key(lines, first + 1));
            }
        }
    }

    /** In a list, a minus marks a negative tie, which is a tie all the same. */
    private int unsigned(NumberedDraft draft, int field) {
        double number = lines.real(field);
        return number < 0 ? draft.key((long) -number, lines) : draft.key(lines, field);
    }

    private void readMatrix(NumberedDraft draft, int firstMode) {
        boolean twoMode = firstMode > 0 && firstMode < draft.count();
        int rows = twoMode ? firstMode : draft.count();
        int firstColumn = twoMode ? firstMode : 0;
        int columns = draft.count() - firstColumn;
        if (!twoMode) {
            draft.listsBothEnds();
        }
        long entry = 0;
        while (nextInSection()) {
            for (int field = 0; field < lines.size(); field++, entry++) {
                if (!lines.isNumber(field) || entry == (long) rows * columns) {
                    throw lines.fault(quote(lines.field(field)) + " does not belong in the matrix");
                }
                if (lines.real(field) != 0) {
                    draft.edge((int) (entry / columns), firstColumn + (int) (entry % columns));
                }
            }
        }
        if (entry < (long) rows * columns) {
            throw lines.fault("the matrix ends after " + entry + " of its " + (long) rows * columns + " entries");
        }
    }

    /** Passes over a partition, a vector or the like, with the *Vertices that counts its values. */
    private void skipData() {
        boolean counted = !section().equals("*properties");
        skipSection();
        if (counted && section().equals("*vertices")) {
            skipSection();
        }
    }

    private void skipSection() {
        boolean more = true;
        while (more) {
            more = nextInSection();
        }
    }

    private boolean nextInSection() {
        return lines.next() && (lines.whole(0) >= 0 || !lines.field(0).startsWith("*"));
    }

    private String section() {
        return lines.keyword(0);
    }
}
