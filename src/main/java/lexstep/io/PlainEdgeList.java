package lexstep.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.read.LooseDraft;
import lexstep.io.table.Snap;
import lexstep.io.text.NumberPairs;
import lexstep.io.text.Text;

/**
 * The direct path for the commonest large file, which has two whole numbers on every line. It skips all guessing and
 * parses on all cores. It takes only texts on which the guessing has nothing to remark, so its graph and its notes are
 * exactly those that the other readers would give.
 */
final class PlainEdgeList {
    /** A shorter text is read quickly anyway, and might be a small matrix. */
    static final int FEWEST_BYTES = 1 << 16;

    private static final int HEAD_BYTES = 2000;

    /** The extensions that commit a file to no other format. */
    private static final List<String> EXTENSIONS = List.of("", "txt", "edgelist", "edges", "el", "csv", "tsv");

    /** The text may start with the comments of the SNAP collection, or with the header that pandas and Gephi write. */
    private static final Pattern START = Pattern.compile(
            "(?:(?:# (?:Directed|Undirected|Nodes:|FromNodeId) ?[^\\n\\r]*+\\r?\\n"
                    + "(?:# [\\w(][^\\n\\r]*+\\r?\\n)*+)|(?<header>[Ss]ource,[Tt]arget\\r?\\n))?(?<edge>\\d++(?<separator>[ \\t,]))");

    private PlainEdgeList() {}

    /** Returns the reading, or nothing if the text must take the general path. */
    static Optional<Reading> read(Text text, String extension, Optional<Format> forced) {
        boolean mayBeEdges = forced.isEmpty()
                ? EXTENSIONS.contains(extension)
                : forced.get() == Format.EDGE_LIST || forced.get() == Format.CSV;
        if (!mayBeEdges || text.length() < FEWEST_BYTES || !text.isAscii() || text.isSheet()) {
            return Optional.empty();
        }
        Matcher start = START.matcher(text.slice(0, HEAD_BYTES));
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        char separator = start.group("separator").charAt(0);
        boolean headed = start.group("header") != null;
        if (headed && separator != ',') {
            return Optional.empty();
        }
        Optional<int[]> ends = NumberPairs.parse(text, start.start("edge"), separator);
        if (ends.isEmpty() || (!headed && mayStartWithCounts(ends.get()))) {
            return Optional.empty();
        }
        int rows = ends.get().length / 2;
        LooseDraft draft = new LooseDraft();
        draft.adoptEdges(ends.get());
        Reading reading = new Reading(separator == ',' ? Format.CSV : Format.EDGE_LIST, draft.finish())
                .from(new EdgeColumns(headed ? 1 : 0, 1, 2));
        return Optional.of(Snap.shortfall(text, rows).map(reading::withNote).orElse(reading));
    }

    /**
     * A first line "N M" is no header if the number of later lines is not M, and if one of the M lines after it names a
     * vertex above N. In every other case {@link CountsHeader} must decide.
     */
    private static boolean mayStartWithCounts(int[] ends) {
        int n = ends[0];
        int m = ends[1];
        int laterLines = ends.length / 2 - 1;
        int telling = m > 1 ? Math.min(m, laterLines) : laterLines;
        for (int end = 2; end < 2 + 2 * telling && m != laterLines; end++) {
            if (ends[end] > n) {
                return false;
            }
        }
        return true;
    }
}
