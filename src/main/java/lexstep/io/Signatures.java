package lexstep.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lexstep.io.read.Dimacs;
import lexstep.io.read.Graph6;
import lexstep.io.read.Steiner;
import lexstep.io.read.Tgf;
import lexstep.io.read.Xml;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.io.text.Tokens;

/** Knows the formats that announce themselves, by an extension or by how they start. */
final class Signatures {
    /** A signature is looked for in this many bytes at the start of a text. */
    private static final int HEAD = 1 << 14;
    /** Several kinds of file share these extensions, so they commit to no format. */
    private static final List<String> SHARED_EXTENSIONS =
            List.of("txt", "csv", "tsv", "graph", "json", "edgelist", "edges", "el");

    private static final String XML = "(?i)<(\\?xml|!--|!DOCTYPE|(\\w++:)?(graphml|gexf|html)\\b|\\w++\\s++[\\w:]++=)";

    /** Matches the start of DOT up to its brace, but not a Python dictionary that is called graph. */
    private static final String DOT =
            "(?is)(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{\"=(\\[:]++)?\\s*+(/[/*].*?)?\\{"
                    + "(?!'|}[ \\t]*+[\\r\\n]++\\S++ \\S++ \\{)";

    /** Matches the start of GML: perhaps some keys with values, and then "graph [" with a key in it. */
    private static final String GML =
            "(?is)([a-z]\\w*+\\s++(\"[^\"]*+\"|[^\\s\\[]++)\\s++){0,9}graph\\s*+\\[\\s*+([]#]|$|[a-z]\\w*+\\s*+\\[\\s*+([]#]|[a-z]\\w*+\\s++[^\\s,])|[a-z]\\w*+\\s++[^\\s<,\\\\])";

    private Signatures() {}

    /** Returns the format that a file is committed to, if any. */
    static Optional<Format> of(Text text, String extension) {
        Optional<ForeignFormat> foreign = ForeignFormat.withExtension(extension);
        if (foreign.isPresent()) {
            throw foreign.get().refusal(1);
        }
        if (extension.equals("d6")) {
            return Optional.of(Format.GRAPH6);
        }
        Optional<Format> byName = Format.named(extension)
                .filter(format -> format.extensions().contains(extension) && !SHARED_EXTENSIONS.contains(extension));
        return byName.or(() -> byStart(text)).or(() -> byLines(text));
    }

    private static Optional<Format> byStart(Text text) {
        Tokens tokens = new Tokens(text);
        tokens.peek();
        if (tokens.rawAhead(20)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^%++ ?", "%")
                .startsWith("%matrixmarket")) {
            return Optional.of(Format.MATRIX_MARKET);
        }
        tokens = new Tokens(text, "#", "%", "//", "/*");
        tokens.peek();
        String head = tokens.rawAhead(HEAD);
        if (head.isEmpty() || Character.isDigit(head.charAt(0))) {
            return Optional.empty();
        }
        Optional<ForeignFormat> foreign = ForeignFormat.startingAs(head);
        if (foreign.isPresent()) {
            throw foreign.get().refusal(tokens.line());
        }
        if (starts(head, XML)) {
            return Optional.of(xmlFormat(text, tokens.line()));
        }
        return byKeyword(head);
    }

    private static Optional<Format> byKeyword(String head) {
        if (starts(head, DOT)) {
            return Optional.of(Format.DOT);
        } else if (starts(head, GML)) {
            return Optional.of(Format.GML);
        } else if (starts(head, "(?i)\\*(network|vertices|edges|arcs)\\b")) {
            return Optional.of(Format.PAJEK);
        } else if (starts(head, "(?i)DGS00\\d\\s*[\\r\\n]")) {
            return Optional.of(Format.DGS);
        } else if (starts(head, "(?i)>>(di)?(graph|sparse)6<<")) {
            return Optional.of(Format.GRAPH6);
        }
        boolean nodeLink = starts(head, "(?is)\\{.*?\"(nodes|links|edges|vertices|elements|directed|lexstep)\"\\s*+:")
                || starts(head, "\\[\\s*+\\{\\s*+\"\\w++\"\\s*+:");
        return nodeLink ? Optional.of(Format.JSON) : Optional.empty();
    }

    private static Format xmlFormat(Text text, int line) {
        String root = Xml.rootOf(text);
        return Format.named(root)
                .filter(format -> format == Format.GRAPHML || format == Format.GEXF)
                .orElseThrow(() -> new Malformed(line, "XML with the root <" + root + "> is neither GraphML nor GEXF"));
    }

    private static Optional<Format> byLines(Text text) {
        if (Dimacs.recognises(text) || Steiner.recognises(text)) {
            return Optional.of(Format.DIMACS);
        }
        if (Tgf.recognises(text)) {
            return Optional.of(Format.TGF);
        }
        Lines lines = new Lines(text, "#");
        return lines.next() && Graph6.recognises(text, lines) ? Optional.of(Format.GRAPH6) : Optional.empty();
    }

    private static boolean starts(String head, String regex) {
        return Pattern.compile(regex).matcher(head).lookingAt();
    }
}
