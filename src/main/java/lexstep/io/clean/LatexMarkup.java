package lexstep.io.clean;

import static lexstep.io.clean.Rewrite.drop;

import java.util.List;
import java.util.regex.Pattern;

/** Turns LaTeX's sets, matrices and tables into what they show. A command that it does not know stays, to be refused. */
final class LatexMarkup {
    private static final Pattern SIGN = Pattern.compile(
            "(?m)\\\\(?:begin\\{|bordermatrix|[{(]|lbrace|\\[(?!\\w++])|\\\\\\h*+$)|(?<![\\w$])\\$[^$\\n]*[^$\\s,;]\\$(?![\\w$])|\\$\\$|^\\$ .* \\$$");
    private static final Pattern GRID = Pattern.compile("\\\\begin\\{(?:\\w*matrix|array|tabular)|\\\\bordermatrix");

    private static final List<Rewrite> MARKUP = List.of(
            Rewrite.of("\\\\bordermatrix\\{([^{}]*+)}", "$1"),
            Rewrite.of("\\\\cr(?![a-zA-Z])", "\\\\\\\\"),
            drop("(?<=\\\\end\\{\\w{1,12}}\\s{0,9}(?:\\\\right[)\\]])?\\h{0,9})[.,]"),
            Rewrite.of("\\\\\\\\(?:\\[\\d++\\w\\w])?\\h*+(?:\\\\hline\\h*+)?$", ""),
            Rewrite.of("\\\\\\\\(?:\\[\\d++\\w\\w])?", "\n"),
            drop("\\\\left[(\\[](?=\\s*+\\\\begin)|(?<=\\\\end\\{\\w{1,12}}\\s{0,9})\\\\right[)\\]]"),
            drop("[A-Za-z]\\w{0,20}+(?:\\(\\w\\))?\\h*+=(?=\\s*+\\\\begin)"),
            drop("\\\\begin\\{(?:array|tabular)}\\{[^}\\n]*+}"),
            drop("\\\\(?:begin|end)\\{(?:\\w*matrix|array|tabular|align(?:ed)?|equation|gather|center|itemize"
                    + "|enumerate|displaymath|eqnarray|exercise|problem|question|example)\\*?}"),
            drop("\\\\(?:left|right|[bB]igg?[lr]?|hline|(?:top|mid|bottom)rule|item|centering)(?![a-zA-Z])"),
            Rewrite.of(
                    "\\\\(?:text(?:bf|it|tt|rm|sc)?|emph|math(?:rm|bf|it|sf|cal)|operatorname)\\{([^{}\\n]*+)}", "$1"),
            Rewrite.of("_\\{(\\w++)}", "_$1"),
            Rewrite.of("\\\\(?:to|(?:long)?rightarrow|mapsto)(?![a-zA-Z])", " -> "),
            Rewrite.of("\\\\(?:leftrightarrow|sim)(?![a-zA-Z])", " -- "),
            Rewrite.of("\\\\(?:emptyset|varnothing)(?![a-zA-Z])", "{}"),
            Rewrite.of("\\\\[lc]?dots(?![a-zA-Z])", "..."),
            Rewrite.of("\\\\infty(?![a-zA-Z])", "∞"),
            Rewrite.of("\\\\checkmark(?![a-zA-Z])", "✓"),
            Rewrite.of("\\\\Gamma(?![a-zA-Z])", "Γ"),
            Rewrite.of("\\\\(?:\\{|lbrace)", "{"),
            Rewrite.of("\\\\(?:}|rbrace)", "}"),
            Rewrite.of("\\\\q?quad(?![a-zA-Z])|\\\\[,;:! ]|~", " "),
            drop("\\\\[()\\[\\]]|\\$"));

    private LatexMarkup() {}

    static String strip(String text) {
        if (!SIGN.matcher(text).find()) {
            return text;
        }
        boolean grid = GRID.matcher(text).find() || !(text.contains("=") || text.contains(":"));
        return Rewrite.apply(MARKUP, text).replace('&', grid ? '|' : ' ');
    }
}
