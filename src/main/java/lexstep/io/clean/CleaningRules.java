package lexstep.io.clean;

import static lexstep.io.clean.Rewrite.drop;
import static lexstep.io.clean.Rewrite.dropLine;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds the rules of the cleaning pass, and applies them in order. */
final class CleaningRules {

    /**
     * Matches a quotation or a comment. A comment that fills a line is kept, since the readers of SNAP and KONECT look
     * at such lines, and the grammars pass over them.
     */
    private static final Pattern QUOTE_OR_COMMENT = Pattern.compile(
            "(?<kept>^\\h*+(?:#|%|//).*+|(?<![\\p{L}\\d\\\\])\"[^\"]*+\"|(?<![\\p{L}\\d'])'[^'\\n]*+'(?![\\p{L}\\d]))"
                    + "|(?<!\\S)(?:/\\*(?s:.{0,2000}?)\\*/|\\(\\*(?s:.{0,2000}?)\\*\\)|<!--(?s:.{0,2000}?)-->)"
                    + "|(?<=[ \\])};])(?<!\\| {1,9})(?:#(?= |$)|//|(?<!\\d )% |%(?= [^,;\\t\\n]*+$)).*+"
                    + "|(?<=[\\])}],? {1,9}|\\w {2,9}|[->] ?\\w{1,20} )#\\p{L}.*+",
            Pattern.MULTILINE | Pattern.UNIX_LINES);

    private static final Pattern HIDDEN = Pattern.compile("\\x01(\\d++)\\x02");

    private static final List<Rewrite> MARKDOWN = List.of(
            Rewrite.of("[−‐‑﹣－]", "-"),
            Rewrite.of("\\. \\. \\.", "..."),
            Rewrite.of("[│┃║┆]", "|"),
            dropLine("(?:```++|~~~++)\\h*+[\\w+-]*+"),
            Rewrite.of("(?<![\\w*])\\*\\*([^*\\n]++)\\*\\*", "$1"),
            Rewrite.of("(?<!`)`++([^`\\n]++)`++", "$1"));

    /** Matches a horizontal rule, as Markdown and consoles draw below the header of a table. */
    private static final String RULE =
            "(?=.*?(?:[-=_*─━═]{3}|\\|\\h?:?--|\\|:?-:?\\|-|:-:))(?!.*\\|\\h*+\\|)" + "[-=_*:|+,;\\h\\u2500-\\u257F]++";

    private static final Pattern UNDERLINED_HEADER =
            Pattern.compile("(?m)^[^\\p{L}\\x01\\n]*+[\\p{L}\\x01].*+\\n(?=\\h*+" + RULE + "$)");

    private static final List<Rewrite> RULES = List.of(dropLine(RULE));

    /** R Markdown puts a mark before each line of its output. */
    private static final Pattern OUTPUT_MARK = Pattern.compile("(?m)^#[#>](?= )");

    private static final String VALUE = "(?=\\s*+(?:new )?[\\w.]*+(?:\\[])*+ ?[(\\[{])";

    /** These rules take off what introduces a value: its type, or a textbook's "Let G = (V, E), where". */
    private static final List<Rewrite> DECLARATIONS = List.of(
            Rewrite.of(
                    "^\\h*+(?:const|let|Let|var|val|final|static|private|public|int|bool|boolean|char|double|auto|String"
                            + "|(?:std::)?(?:vector|map)|\\w*(?:Map|List))\\b[\\w<>\\[\\],: ]{0,80}?(?<=[ >\\]])(\\w++)"
                            + "(?:\\[\\w*+])*+\\h*+=" + VALUE,
                    "$1 ="),
            drop("(?<=\\w)(?:\\[]){1,3}(?= ?=)"),
            Rewrite.of("^\\h*+(\\w++): (?i:dict|list)[\\w\\[\\], ]*+=", "$1 ="),
            Rewrite.of("^\\h*+([\\w.]++)\\h*+(?::=|<-(?= ?[\\w.]++\\())", "$1 ="),
            drop("\\bnew (?:\\w++(?:\\[]){1,3}|(?=\\w++\\())|(?<== )(?:\\[\\d*+]){2}\\w++(?=\\{)"),
            drop(
                    "(?:(?:Let|Consider|Given) (?:(?:the|an?) )?(?:(?:undirected|simple) ){0,2})?(?:[Gg]raph )?"
                            + "\\b[A-Z] ?= ?[({⟨<] ?V(?:\\(\\w\\))?, ?E(?:\\(\\w\\))? ?[)}⟩>]"
                            + "(?: be (?:the|an?) (?:(?:undirected|simple) ){0,2}graph)?[,:;.]?\\h*+(?:where|with|given by)?:?"),
            drop("^(?:Input:\\h*+(?=\\w++ ?=)|(?:Vertices|Edges):\\h*+(?=[VE] ?=))"),
            Rewrite.of("(?<=[\\])}]|= ?\\d{1,9}) ++(?=[A-Za-z]\\w*+(?:\\(\\w\\))? *+=)", ", "),
            Rewrite.of("(?<!\\w)[<⟨](\\w++, ?\\w++)[>⟩]", "($1)"),
            Rewrite.of(",? where (?=\\w++ ?=)", ", "),
            // MATLAB prints a name, and below it a value without brackets.
            dropLine("[A-Za-z]\\w*+\\h*+=(?=\\h*+\\n\\s*+[\\d|(])"),
            drop("\\A\\h*+[A-Za-z]\\w*+\\h*+=(?=\\h*+\\d++\\h*+\\|)"));

    private final List<String> hidden = new ArrayList<>();
    private int underlined;

    /** Returns the first line that had a rule below it, or 0. */
    int underlined() {
        return underlined;
    }

    String strip(String raw) {
        String text = Characters.asTyped(raw);
        long lines = text.lines().filter(line -> !line.isBlank()).count();
        boolean output = lines > 2 && OUTPUT_MARK.matcher(text).results().count() == lines;
        text = hideQuotes(output ? OUTPUT_MARK.matcher(text).replaceAll("") : text);
        text = LatexMarkup.strip(Rewrite.apply(MARKDOWN, withAsciiPunctuation(text)));
        Matcher header = UNDERLINED_HEADER.matcher(text);
        underlined =
                header.find() ? (int) text.substring(0, header.end()).lines().count() : 0;
        text = Rewrite.apply(DECLARATIONS, ListMarkers.strip(ConsoleOutput.strip(Rewrite.apply(RULES, text))));
        return HIDDEN.matcher(text)
                .replaceAll(mark -> Matcher.quoteReplacement(hidden.get(Integer.parseInt(mark.group(1)))));
    }

    /**
     * Drops comments, and replaces each quotation by a numbered mark, so that no rule changes it. The mark is made of
     * control characters, which the decoder allows in no text.
     */
    private String hideQuotes(String text) {
        return QUOTE_OR_COMMENT.matcher(text).replaceAll(found -> {
            String kept = found.group(1);
            if (kept == null) {
                return found.group().replaceAll("[^\\n]++", " ");
            }
            hidden.add(kept);
            return "\u0001" + (hidden.size() - 1) + "\u0002";
        });
    }

    /**
     * Replaces the wide commas and colons that Chinese and Japanese keyboards type. In a text that also has ordinary
     * commas or tabs, the wide ones are parts of names and stay.
     */
    private static String withAsciiPunctuation(String text) {
        return text.contains(",") || text.contains("\t")
                ? text
                : text.replace('，', ',').replace('、', ',').replace('；', ';').replace("：", ": ");
    }
}
