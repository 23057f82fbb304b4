package lexstep.io.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Limits;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/** Reads the edge lists of the KONECT collection, whose first comments say what kind of network follows. */
public final class Konect {
    private static final Pattern HEADER =
            Pattern.compile("\\s*+% ?(sym|asym|bip)[ \\t]++\\w++\\s++(?:% ?(\\d{1,18})[ \\t]++\\d++[ \\t]++\\d++)?");

    private static final int HEADER_BYTES = 200;

    private Konect() {}

    /** Reads the text if it has KONECT's header. */
    public static Optional<Parsed> read(Text text) {
        Matcher header = HEADER.matcher(text.slice(0, HEADER_BYTES));
        if (!header.lookingAt()) {
            return Optional.empty();
        }
        int promised = header.group(2) == null ? 0 : Limits.edges(Long.parseLong(header.group(2)), 2);
        boolean bipartite = header.group(1).equals("bip");
        LooseDraft draft = new LooseDraft();
        draft.directed(header.group(1).equals("asym"));
        for (Lines rows = new Lines(text, Table.COMMENTS); rows.next(); ) {
            if (rows.size() < 2) {
                throw rows.fault("an edge needs two ends");
            }
            if (bipartite) {
                draft.note("The network is bipartite, each side with its own numbers: L1, L2, … and R1, R2, …");
                draft.edge(draft.key("L" + rows.field(0)), draft.key("R" + rows.field(1)));
            } else {
                draft.edge(draft.key(rows, 0), draft.key(rows, 1));
            }
        }
        if (draft.edgesRead() < promised) {
            throw Malformed.edgeCount(2, promised, draft.edgesRead());
        }
        return Optional.of(draft.finish());
    }
}
