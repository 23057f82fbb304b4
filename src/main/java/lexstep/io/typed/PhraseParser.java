package lexstep.io.typed;

import java.util.ArrayList;
import java.util.List;
import lexstep.io.text.Limits;
import lexstep.io.text.Malformed;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Keyed;
import lexstep.io.typed.Phrase.Linked;
import lexstep.io.typed.Phrase.Series;
import lexstep.io.typed.Phrase.Word;
import lexstep.io.typed.TypedTokens.Kind;

/**
 * Parses typed text by recursive descent.
 *
 * <pre>
 * text      = statement { (line end | ";") statement }
 * statement = item { "," item }
 * item      = linked [ (":" | "=") item ]
 * linked    = series { dash series }
 * series    = { word | [word] "(" text ")" }        and likewise [ ] and { }
 * </pre>
 */
final class PhraseParser {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private final TypedTokens tokens;
    private int brackets;
    private int depth;

    private PhraseParser(String text) {
        tokens = new TypedTokens(text);
    }

    /** Returns the statements that are not empty. One that ends with a comma has nothing as its last item. */
    static List<List<Phrase>> parse(String text) {
        PhraseParser parser = new PhraseParser(text);
        List<List<Phrase>> statements = new ArrayList<>();
        for (TypedTokens tokens = parser.tokens; tokens.kind() != Kind.END; tokens.take()) {
            List<Phrase> statement = parser.statement();
            if (tokens.isAt(CLOSING)) {
                throw Malformed.leftOver(tokens.line(), Series.of(statement, 0).text() + tokens.text());
            }
            if (!statement.stream().allMatch(Phrase::isNothing)) {
                statements.add(statement);
            }
        }
        return statements;
    }

    private List<Phrase> statement() {
        List<Phrase> items = new ArrayList<>(List.of(item()));
        while (tokens.isAt(",")) {
            tokens.take();
            items.add(item());
        }
        return List.copyOf(items);
    }

    private Phrase item() {
        Limits.nesting(++depth, tokens.line());
        Phrase phrase = linked();
        if (tokens.isAt(":=")) {
            char sign = tokens.take().charAt(0);
            if (brackets > 0 ? tokens.isAboveBracket() : sign == '=') {
                skipLineEnds();
            }
            phrase = new Keyed(phrase, sign, item(), phrase.line());
        }
        depth--;
        return phrase;
    }

    private Phrase linked() {
        Phrase first = series();
        if (tokens.kind() != Kind.LINK) {
            return first;
        }
        List<Phrase> ends = new ArrayList<>(List.of(first));
        boolean arrows = false;
        boolean tight = true;
        while (tokens.kind() == Kind.LINK) {
            tight &= !tokens.isSpaced();
            String link = tokens.take();
            arrows |= link.startsWith("<") != link.endsWith(">") || "→←⇒⟶⟵➔➝".contains(link);
            if (brackets > 0) {
                skipLineEnds();
            }
            ends.add(series());
        }
        return ends.stream().allMatch(Phrase::isNothing)
                ? first
                : new Linked(List.copyOf(ends), arrows, tight, first.line());
    }

    private Phrase series() {
        List<Phrase> parts = new ArrayList<>();
        while (tokens.kind() == Kind.WORD || tokens.kind() == Kind.QUOTED || tokens.isAt(OPENING)) {
            int line = tokens.line();
            boolean quoted = tokens.kind() == Kind.QUOTED;
            String word = tokens.isAt(OPENING) ? "" : tokens.take();
            boolean opens = word.isEmpty() ? tokens.isAt(OPENING) : tokens.isAt("([") && !tokens.isSpaced();
            parts.add(opens && !quoted ? bracketed(word) : new Word(word, quoted, line));
        }
        return Series.of(parts, tokens.line());
    }

    private Phrase bracketed(String callee) {
        int line = tokens.line();
        char bracket = tokens.take().charAt(0);
        String closing = String.valueOf(CLOSING.charAt(OPENING.indexOf(bracket)));
        List<List<Phrase>> rows = new ArrayList<>();
        boolean semicolons = false;
        boolean commas = false;
        brackets++;
        while (!tokens.isAt(closing)) {
            if (tokens.kind() == Kind.END || tokens.isAt(CLOSING)) {
                String found = tokens.kind() == Kind.END ? "but the text ends" : "found '" + tokens.text() + "'";
                // If the text ends first, the slip is most likely on the line that opened the bracket.
                throw new Malformed(
                        tokens.kind() == Kind.END ? line : tokens.line(), "expected '" + closing + "', " + found);
            }
            List<Phrase> row = statement();
            commas |= row.size() > 1 && row.get(row.size() - 1).isNothing();
            rows.add(row.stream().filter(item -> !item.isNothing()).toList());
            semicolons |= tokens.isAt(";");
            if (tokens.isAt(";") || tokens.kind() == Kind.LINE_END) {
                tokens.take();
            }
        }
        tokens.take();
        brackets--;
        rows.removeIf(List::isEmpty);
        boolean lines = bracket != '{' && brackets == 0 && !commas;
        return new Bracketed(callee, bracket, items(rows, semicolons, lines, bracket), line);
    }

    /**
     * Returns the items between two brackets. They are grouped into rows where MATLAB would end a row, at a semicolon
     * or a line break, but not within inner brackets, where NumPy wraps long rows.
     */
    private static List<Phrase> items(List<List<Phrase>> rows, boolean semicolons, boolean lines, char bracket) {
        List<Phrase> all = rows.stream().flatMap(List::stream).toList();
        List<Phrase> cells = all.stream().flatMap(item -> item.parts().stream()).toList();
        boolean numbers = cells.stream().allMatch(Phrase::isNumber);
        boolean words = cells.stream().allMatch(cell -> cell instanceof Word && !TypedNames.isHyphenated(cell));
        if (rows.size() > 1 && cells.size() > rows.size() && ((semicolons && words) || (lines && numbers))) {
            return rows.stream()
                    .<Phrase>map(
                            row -> new Bracketed("", bracket, row, row.get(0).line()))
                    .toList();
        }
        boolean groups = cells.stream().allMatch(Bracketed.class::isInstance);
        return groups || (numbers && all.size() == rows.size()) ? cells : all;
    }

    private void skipLineEnds() {
        while (tokens.kind() == Kind.LINE_END) {
            tokens.take();
        }
    }
}
