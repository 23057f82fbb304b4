package lexstep.io.read;

import static lexstep.io.text.Malformed.quote;

import java.util.Set;
import lexstep.io.text.Limits;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/** Reads DIMACS, and PACE's format, which leaves out the letter in front of each edge. */
public final class Dimacs {
    private static final String COMMENTS = "cC#%";
    private static final Set<String> PACE_PROBLEMS = Set.of("tw", "td", "tdp", "tww", "cep", "ds", "vc", "ocr");
    private static final Set<String> DIMACS_PROBLEMS =
            Set.of("edge", "edges", "col", "clq", "graph", "band", "sp", "max", "min", "asn", "mat");

    private Dimacs() {}

    /** Tells whether the text starts with a problem line, or with edges that lack one. */
    public static boolean recognises(Text text) {
        Lines lines = new Lines(text, COMMENTS);
        if (lines.next() && lines.keyword(0).equals("p")) {
            return isProblem(lines.keyword(1))
                    || (isUnnamed(lines) && lines.next() && isEdgeLine(lines))
                    || (lines.size() == 4 && !lines.isNumber(1) && lines.isNumber(2) && lines.isNumber(3));
        }
        return isEdgeLine(lines) && lines.next() && isEdgeLine(lines);
    }

    public static boolean isPace(Text text) {
        Lines lines = new Lines(text, COMMENTS);
        return lines.next() && PACE_PROBLEMS.contains(lines.keyword(1));
    }

    public static Parsed read(Text text) {
        Lines lines = new Lines(text, COMMENTS);
        if (!lines.next() || !lines.keyword(0).equals("p")) {
            throw lines.fault("expected the problem line first, such as 'p edge 5 4'");
        }
        if (!isProblem(lines.keyword(1)) && !isUnnamed(lines)) {
            throw lines.fault(
                    "the problem " + quote(lines.field(1)) + " is not one of a graph, such as 'edge' or 'tw'");
        }
        int header = lines.line();
        int field = isUnnamed(lines) ? 1 : 2;
        long n = lines.count(field++, "the number of vertices");
        if (lines.keyword(1).equals("ocr")) {
            // PACE's crossing problem (ocr) gives the size of each side of its bipartite graph.
            n += lines.count(field++, "the number of vertices on the second side");
        }
        NumberedDraft draft = new NumberedDraft(n, 1, header);
        int promised = Limits.edges(lines.count(field, "the number of edges"), header);
        while (lines.next()) {
            readLine(lines, draft);
        }
        int listed = draft.edgesRead();
        Parsed parsed = draft.finish();
        int distinct = parsed.graph().edgeCount();
        // Some files list each edge twice and count it once, others list it once and count it twice.
        boolean habit = promised == distinct || (promised == 2 * distinct && listed == distinct);
        if (listed != promised && (!habit || isPace(text))) {
            throw Malformed.edgeCount(header, promised, listed);
        }
        return listed == promised || listed > distinct
                ? parsed
                : parsed.withNote("The header promises " + promised + " edges; it was taken to count each of the "
                        + listed + " twice.");
    }

    private static void readLine(Lines lines, NumberedDraft draft) {
        if (lines.whole(0) >= 0) {
            draft.edge(draft.key(lines, 0), draft.key(lines, 1));
            return;
        }
        String kind = lines.keyword(0);
        switch (kind) {
            case "e", "a" -> {
                draft.directed(kind.equals("a"));
                draft.edge(draft.key(lines, 1), draft.key(lines, 2));
            }
            case "n", "v", "d", "x", "f" -> {
                // These lines hold weights, or the parameters from which the graph was generated.
            }
            case "p" -> throw lines.fault("a second problem line");
            default -> throw lines.fault("expected an edge, found " + quote(lines.from(0)));
        }
    }

    private static boolean isUnnamed(Lines problem) {
        return problem.size() == 3 && problem.whole(1) >= 0 && problem.whole(2) >= 0;
    }

    private static boolean isProblem(String name) {
        return DIMACS_PROBLEMS.contains(name) || PACE_PROBLEMS.contains(name);
    }

    private static boolean isEdgeLine(Lines lines) {
        return lines.keyword(0).equals("e") && lines.size() == 3 && lines.whole(1) >= 0 && lines.whole(2) >= 0;
    }
}
