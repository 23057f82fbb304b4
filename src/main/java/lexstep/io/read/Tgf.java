package lexstep.io.read;

import java.util.HashSet;
import java.util.Set;
import lexstep.io.text.Lines;
import lexstep.io.text.Text;

/** Reads the Trivial Graph Format: vertices with their labels, a line with only #, then edges. */
public final class Tgf {
    private static final int LONGEST_SEARCH = 100_000;

    private Tgf() {}

    /** Tells whether the text is TGF, rather than an edge list in which a lone # is an empty comment. */
    public static boolean recognises(Text text) {
        Lines lines = new Lines(text, "");
        Set<String> ids = new HashSet<>();
        boolean labelled = true;
        while (lines.next() && !lines.field(0).startsWith("#")) {
            if (!ids.add(lines.field(0)) || ids.size() > LONGEST_SEARCH) {
                return false;
            }
            labelled &= lines.size() == 1 || (lines.isNumber(0) && !lines.isNumber(1));
        }
        if (ids.isEmpty() || !isDivider(lines)) {
            return false;
        }
        boolean hasEdges = false;
        while (!labelled && lines.next()) {
            hasEdges = true;
            if (!ids.contains(lines.field(0)) || !ids.contains(lines.field(1))) {
                return false;
            }
        }
        return labelled || hasEdges;
    }

    public static Parsed read(Text text) {
        Lines lines = new Lines(text, "");
        DeclaredDraft declared = new DeclaredDraft();
        boolean anyDeclared = false;
        while (lines.next() && !isDivider(lines)) {
            if (!lines.field(0).startsWith("#")) {
                declared.label(declared.declare(lines.field(0), lines.line()), lines.from(1));
                anyDeclared = true;
            }
        }
        if (lines.size() == 0) {
            throw lines.fault("the file ends before the line with # that follows the vertices");
        }
        LooseDraft loose = new LooseDraft();
        for (Lines edges = lines.remainder("#"); edges.next(); ) {
            if (edges.size() < 2) {
                throw edges.fault("an edge needs two ends");
            }
            if (anyDeclared) {
                declared.edge(declared.use(edges.field(0), edges.line()), declared.use(edges.field(1), edges.line()));
            } else {
                loose.edge(loose.key(edges, 0), loose.key(edges, 1));
            }
        }
        return (anyDeclared ? declared : loose).finish();
    }

    private static boolean isDivider(Lines lines) {
        return lines.size() == 1 && lines.field(0).equals("#");
    }
}
