package lexstep.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.io.text.Lines;
import lexstep.io.text.Text;

/**
 * What a program has put between the names on a line. Such a program knows no quotation marks.
 *
 * @param sign the character, where a space stands for any white space
 * @param tuples whether the names are Python's tuples, such as {@code (0, 1)}, within which nothing is split
 */
record Delimiter(char sign, boolean tuples) {
    static final Delimiter SPACE = new Delimiter(Lines.SPACES, false);
    static final Delimiter TAB = new Delimiter('\t', false);

    /** The delimiters that people ask NetworkX for, in the order in which they are tried. */
    static final List<Delimiter> USUAL = List.of(
            TAB,
            SPACE,
            new Delimiter(Lines.SPACES, true),
            new Delimiter(',', false),
            new Delimiter(',', true),
            new Delimiter(';', false),
            new Delimiter('|', false),
            new Delimiter(':', false));

    /** Tells whether the text has this sign anywhere. If it has not, reading the text with it would be wasted work. */
    boolean occursIn(Text text) {
        return IntStream.range(0, text.length()).anyMatch(offset -> text.at(offset) == sign);
    }

    /** Returns a cursor before the first row. A line that starts with one of the marks is a comment. */
    Lines rows(Text text, String commentMarks) {
        return Lines.withoutQuotes(text, commentMarks, sign);
    }

    /** Returns the fields of the row at the cursor. There is at least one. */
    List<String> fields(Lines row) {
        if (!tuples) {
            return row.fields();
        }
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        int openBrackets = 0;
        for (String piece : row.fields()) {
            field.append(piece);
            openBrackets += (int) (count(piece, '(') - count(piece, ')'));
            if (openBrackets > 0) {
                field.append(sign == ',' ? ", " : " ");
            } else {
                fields.add(field.toString());
                field.setLength(0);
            }
        }
        return openBrackets > 0 ? row.fields() : fields;
    }

    private static long count(String piece, char bracket) {
        return piece.chars().filter(c -> c == bracket).count();
    }
}
