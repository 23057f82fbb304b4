package lexstep.io.typed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Entities;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.support.Cancellation;

/** Reads a Mermaid flowchart. A node is named by the text in its shape; styles and subgraphs are passed over. */
public final class Mermaid {
    private static final int HEAD = 2000;
    private static final Pattern START = Pattern.compile(
            "\\s*+(?:---\\R(?s:.*?)\\R---\\s++)?(?:%%.*+\\s++){0,20}+"
                    + "(?:(?:graph|flowchart)\\h++(?i:TD|TB|BT|LR|RL)\\b(?!\\s*+\\{)|flowchart(?=\\h*+[\\r\\n;])"
                    + "|graph(?=\\h*+\\R\\s*+\\w++.*?(?:-->|---))"
                    // Without its first line, a chart shows by a node's text or a link's.
                    + "|(?=\\w++(?:\\[[^]\\n]*+])? ?(?:-->|---)(?s:.*?)(?:\\w\\[\"?\\p{L}|(?:-->|---)\\|)|\\w++\\[\\p{L}[^]\\n]*+] ?(?:-->|---)))");
    private static final Pattern BLANK = Pattern.compile("\\h*+(?:%%.*+)?");
    private static final Pattern END = Pattern.compile("\\R|;|\\z");
    private static final Pattern STYLE = Pattern.compile(
            "(?:style|classDef|class|linkStyle|click|direction)\\h++[\\w\"][^;\\r\\n]*+|acc(?:Title|Descr):.*+|end(?=\\h*+(?:[;\\r\\n]|\\z))");
    private static final Pattern SUBGRAPH = Pattern.compile("subgraph\\h++([^\\s\\[;]++)[^;\\r\\n]*+");
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]++(?:-[\\p{L}\\p{M}\\p{N}_]++){0,20}+");
    private static final Pattern SHAPE = Pattern.compile(
            "\\h?(?:[\\[({]{1,3}+[/\\\\]?|>)(?:\"([^\"]*+)\"|([^\\[\\](){}\"\\r\\n]*?))[/\\\\]?[\\])}]{1,3}+");
    private static final Pattern ATTRIBUTES = Pattern.compile("@\\{(?:[^}]*?label: *+\"([^\"]*+)\")?[^}]*+}");
    private static final Pattern CLASS = Pattern.compile(":::\\w++");
    private static final Pattern AND = Pattern.compile("&");
    private static final String TIP = "(?:>|[xo](?=[\\s|A-Z]))";
    private static final Pattern LINK =
            Pattern.compile("[<xo]?(?:-{2,}+" + TIP + "|-{3,}+|={2,}+" + TIP + "|={3,}+|-\\.++-" + TIP + "?|~{3,}+"
                    + "|--[^-\\r\\n].{0,200}?(?:-{2,}+" + TIP + "|-{3,}+)|==[^=\\r\\n].{0,200}?(?:={2,}+" + TIP
                    + "|={3,}+)|-\\..{1,200}?\\.-" + TIP + "?"
                    + "|--)(?:\\h*+\\|[^|\\r\\n]*+\\|)?");

    private final String source;
    private final Matcher matcher;
    private final LooseDraft draft = new LooseDraft();
    private final Set<String> subgraphs = new HashSet<>();
    private int position;
    private int line = 1;

    private Mermaid(Text text) {
        source = text.slice(0, text.length());
        matcher = START.matcher(source).useTransparentBounds(true);
        SUBGRAPH.matcher(source).results().forEach(found -> subgraphs.add(found.group(1)));
    }

    public static boolean recognises(Text text) {
        return START.matcher(text.slice(0, HEAD)).lookingAt();
    }

    static Parsed read(Text text) {
        Mermaid chart = new Mermaid(text);
        chart.accept(START);
        while (chart.position < chart.source.length()) {
            Cancellation.check();
            chart.statement();
        }
        return chart.draft.finish();
    }

    private void statement() {
        if (accept(END)) {
            return;
        }
        int start = position;
        if (!accept(STYLE) && !accept(SUBGRAPH)) {
            List<Integer> tails = nodes(start);
            while (accept(LINK)) {
                String link = matcher.group();
                List<Integer> heads = nodes(start);
                // A link of tildes is invisible, and only moves the nodes.
                if (!link.startsWith("~")) {
                    draft.directed(link.contains(">") && !link.startsWith("<"));
                    tails.forEach(u -> heads.forEach(v -> draft.edge(u, v)));
                }
                tails = heads;
            }
        }
        if (!accept(END)) {
            throw leftOver(start);
        }
    }

    private List<Integer> nodes(int start) {
        List<Integer> nodes = new ArrayList<>();
        do {
            if (!accept(ID)) {
                throw leftOver(start);
            }
            String id = matcher.group();
            if (subgraphs.contains(id)) {
                draft.doubt("The subgraph " + Malformed.quote(id)
                        + " was read as a vertex. To avoid that, link its nodes instead.");
            }
            int v = draft.key(id);
            draft.declare(v);
            if (accept(SHAPE) || accept(ATTRIBUTES)) {
                String label =
                        matcher.group(1) == null && matcher.groupCount() > 1 ? matcher.group(2) : matcher.group(1);
                draft.label(
                        v,
                        label == null
                                ? ""
                                : Entities.unescape(
                                        label.replaceAll("<br ?/?>", " ").strip()));
            }
            accept(CLASS);
            nodes.add(v);
        } while (accept(AND));
        return nodes;
    }

    private boolean accept(Pattern token) {
        matcher.usePattern(BLANK).region(position, source.length()).lookingAt();
        position = token == START ? 0 : matcher.end();
        boolean found =
                matcher.usePattern(token).region(position, source.length()).lookingAt();
        if (found) {
            line += (int) (matcher.group() + ".").lines().count() - 1;
            position = matcher.end();
        }
        return found;
    }

    private Malformed leftOver(int start) {
        String statement =
                source.substring(start).lines().findFirst().orElse("").strip();
        return new Malformed(line, Malformed.quote(statement) + " is not part of a flowchart; write a link as A --- B");
    }
}
