package lexstep.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import lexstep.support.Cancellation;

/** A cursor that splits a text into lines and each line into fields. Only what is asked for becomes a string. */
public final class Lines {
    /** The separator that stands for any run of white space. */
    public static final char SPACES = ' ';

    private static final int MOST_DIGITS = 9;

    private final Text text;
    private final byte[] bytes;
    private final String commentMarks;
    private final char separator;
    private final boolean quotes;

    private int margin;
    private int position;
    private int lineStart;
    private int line;
    private int nextLine = 1;
    private int size;
    private int cells;
    // By field: where it starts and ends, quotes included, and its value if it is a plain whole number, else -1.
    private int[] starts = new int[8];
    private int[] ends = new int[8];
    private int[] wholes = new int[8];

    /** Splits at white space and knows no quotes. A line that starts with a mark is a comment; a slash must be doubled. */
    public Lines(Text text, String commentMarks) {
        this(text, commentMarks, SPACES, false);
    }

    /** Splits at a separator, except within double quotes as CSV has them. Empty fields at the end do not count. */
    public Lines(Text text, String commentMarks, char separator) {
        this(text, commentMarks, separator, true);
    }

    private Lines(Text text, String commentMarks, char separator, boolean quotes) {
        this.text = text;
        this.bytes = text.bytes;
        this.commentMarks = commentMarks;
        this.separator = separator;
        this.quotes = quotes;
    }

    /** Splits at a separator, and takes a quotation mark for a character like any other. */
    public static Lines withoutQuotes(Text text, String commentMarks, char separator) {
        return new Lines(text, commentMarks, separator, false);
    }

    /** Returns a cursor of its own, which goes on with the line after this one. */
    public Lines remainder() {
        return remainder(commentMarks);
    }

    /** Returns a cursor of its own, which goes on with the line after this one and has other comment marks. */
    public Lines remainder(String otherMarks) {
        Lines copy = new Lines(text, otherMarks, separator, quotes);
        copy.margin = margin;
        copy.position = position;
        copy.line = line;
        copy.nextLine = nextLine;
        return copy;
    }

    /** Returns a cursor of its own, which ignores the first few columns where they are empty. */
    public Lines withMargin(int columns) {
        Lines copy = remainder();
        copy.margin = columns;
        return copy;
    }

    /** Moves to the next line that has a field, and tells whether there is one. */
    public boolean next() {
        while (nextOrBlank()) {
            if (size > 0) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line that is no comment, and tells whether there is one. */
    public boolean nextOrBlank() {
        size = 0;
        while (position < bytes.length) {
            line = nextLine;
            if (line % 1024 == 1) {
                Cancellation.check();
            }
            lineStart = position;
            boolean comment = !splitWholeNumbers() && !splitOrSkipComment();
            position += text.at(position) == '\r' && text.at(position + 1) == '\n' ? 2 : 1;
            nextLine++;
            if (!comment) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number of this line, from 1; after the last line, that line's. */
    public int line() {
        return line;
    }

    /** Tells whether white space is what parts the fields. */
    public boolean isSpaced() {
        return separator == SPACES;
    }

    /** Tells whether this line was padded to line its fields up: before the first, or between the first two. */
    public boolean isAligned() {
        return size > 1 && (starts[0] > lineStart || starts[1] > ends[0] + 1);
    }

    /** Returns how many fields this line has. */
    public int size() {
        return size;
    }

    /** Returns how many fields this line has, with the empty ones at its end. */
    public int cells() {
        return cells;
    }

    /** Returns a field without its quotes; past the last one, the empty string. */
    public String field(int index) {
        if (index >= size) {
            return "";
        }
        return isQuoted(index)
                ? text.slice(starts[index] + 1, ends[index] - 1).replace("\"\"", "\"")
                : text.slice(starts[index], ends[index]);
    }

    /** Returns a field in lower case. */
    public String keyword(int index) {
        return field(index).toLowerCase(Locale.ROOT);
    }

    public List<String> fields() {
        return IntStream.range(0, size).mapToObj(this::field).toList();
    }

    /** Returns the line as it stands, from the start of a field to the end of the last. */
    public String from(int index) {
        return index < size ? text.slice(starts[index], ends[size - 1]) : "";
    }

    /** Returns the offset in the text at which a field starts. */
    public int start(int index) {
        return starts[index];
    }

    /** Returns the offset in the text just after a field. */
    public int end(int index) {
        return ends[index];
    }

    /** Tells whether nothing at all stands in a field, not even quotes. */
    public boolean isEmpty(int index) {
        return index >= size || starts[index] == ends[index];
    }

    public boolean isQuoted(int index) {
        return quotes && !isEmpty(index) && bytes[starts[index]] == '"';
    }

    /** Returns a field's value if it is at most nine digits with no zero in front, and otherwise -1. */
    public int whole(int index) {
        return index < size ? wholes[index] : -1;
    }

    /** Returns a field's value, or NaN if it is no number. */
    public double real(int index) {
        return whole(index) >= 0 ? wholes[index] : Numbers.real(field(index));
    }

    public boolean isNumber(int index) {
        return isPlainDecimal(index) || !Double.isNaN(real(index));
    }

    /** A short cut for the weights of a large file. */
    private boolean isPlainDecimal(int index) {
        if (isEmpty(index)) {
            return false;
        }
        int points = 0;
        for (int at = starts[index]; at < ends[index]; at++) {
            points += isDigit(bytes[at]) ? 0 : bytes[at] == '.' ? 1 : 2;
        }
        return points == 1 && ends[index] - starts[index] > 1;
    }

    /** Returns a field that must be a whole number, not below 0; {@code what} names it in the message otherwise. */
    public long count(int index, String what) {
        if (whole(index) >= 0) {
            return wholes[index];
        }
        double value = real(index);
        if (!(value >= 0 && value == Math.rint(value))) {
            String found = index < size ? Malformed.quote(field(index)) : "the end of the line";
            throw fault("expected " + what + ", found " + found);
        }
        return (long) value;
    }

    public Malformed fault(String reason) {
        return new Malformed(Math.max(line, 1), reason);
    }

    /** A short cut for most lines of a large file: plain whole numbers, one separator apart. It tells whether it applied. */
    private boolean splitWholeNumbers() {
        int at = position;
        for (int field = 0; field < starts.length; field++) {
            int start = at;
            int value = 0;
            while (at < bytes.length && isDigit(bytes[at])) {
                value = 10 * value + (bytes[at++] - '0');
            }
            if (at == bytes.length || !isPlain(start, at)) {
                return false;
            }
            starts[field] = start;
            ends[field] = at;
            wholes[field] = value;
            byte next = bytes[at++];
            if (next == '\n' || next == '\r') {
                position = at - 1;
                size = field + 1;
                cells = size;
                return true;
            }
            if (next != separator && (next != '\t' || separator != SPACES)) {
                return false;
            }
        }
        return false;
    }

    /** Tells whether a run of digits is short enough for an int, and has no zero in front. */
    private boolean isPlain(int start, int end) {
        int digits = end - start;
        return digits == 1 || (digits > 1 && digits <= MOST_DIGITS && bytes[start] != '0');
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    /** Tells whether the line was split. */
    private boolean splitOrSkipComment() {
        skipSpaces();
        if (startsComment()) {
            skipToLineEnd();
            return false;
        }
        split();
        return true;
    }

    private boolean startsComment() {
        int first = text.at(position);
        return commentMarks.indexOf(first) >= 0 && (first != '/' || text.at(position + 1) == '/');
    }

    private void split() {
        for (int column = 0; column < margin && text.at(position) == separator; column++) {
            position++;
        }
        skipSpaces();
        boolean open = false;
        while (!atLineEnd()) {
            if (size == starts.length) {
                starts = Arrays.copyOf(starts, 2 * size);
                ends = Arrays.copyOf(ends, 2 * size);
                wholes = Arrays.copyOf(wholes, 2 * size);
            }
            starts[size] = position;
            if (quotes && bytes[position] == '"') {
                quotedField();
            } else if (quotes && startsRemark()) {
                skipToLineEnd();
                break;
            } else {
                bareField();
            }
            size++;
            open = separator != SPACES && text.at(position) == separator;
            position += open ? 1 : 0;
            skipSpaces();
        }
        cells = open ? size + 1 : size;
        dropEmptyEnd();
    }

    private void dropEmptyEnd() {
        while (size > 0 && ends[size - 1] - starts[size - 1] == (separator != SPACES && isQuoted(size - 1) ? 2 : 0)) {
            size--;
        }
    }

    /** Finds a comment, or the dictionary that NetworkX writes after an edge. A second name may be a #hashtag. */
    private boolean startsRemark() {
        byte first = bytes[position];
        if (first != '#' && first != '{') {
            return false;
        }
        int second = text.at(position + 1);
        return first == '{'
                ? size >= fewestFieldsBeforeData() && (second == '\'' || second == '}')
                : separator == SPACES && position > lineStart && (size >= 2 || second <= ' ');
    }

    /** A CSV file without comments may have a column of row numbers, and then its third field is still a name. */
    private int fewestFieldsBeforeData() {
        return commentMarks.isEmpty() && separator != SPACES ? 3 : 2;
    }

    private void bareField() {
        int start = position;
        int at = start;
        int value = 0;
        while (at < bytes.length && isDigit(bytes[at])) {
            value = 10 * value + (bytes[at++] - '0');
        }
        int end = at;
        position = at;
        while (!atFieldEnd()) {
            int space = text.spaceAt(position);
            position += Math.max(space, 1);
            end = space == 0 ? position : end;
        }
        ends[size] = end;
        wholes[size] = end == at && isPlain(start, end) ? value : -1;
    }

    private void quotedField() {
        int start = position++;
        while (text.at(position) != '"' || text.at(position + 1) == '"') {
            if (position == bytes.length) {
                throw fault("a quotation mark is never closed");
            }
            nextLine += text.endsLine(position) ? 1 : 0;
            position += bytes[position] == '"' ? 2 : 1;
        }
        ends[size] = ++position;
        String inside = position - start <= MOST_DIGITS + 2 ? text.slice(start + 1, position - 1) : "";
        wholes[size] = Numbers.whole(inside);
        if (separator != SPACES) {
            skipSpaces();
        }
        if (!atFieldEnd()) {
            throw fault("text follows the closing quotation mark of " + Malformed.quote(text.slice(start, position)));
        }
    }

    private boolean atFieldEnd() {
        return atLineEnd() || bytes[position] == separator || (separator == SPACES && text.spaceAt(position) > 0);
    }

    private boolean atLineEnd() {
        return position >= bytes.length || bytes[position] == '\n' || bytes[position] == '\r';
    }

    private void skipSpaces() {
        while (position < bytes.length && bytes[position] <= ' ') {
            int space = text.spaceAt(position);
            if (space == 0 || (bytes[position] == '\t' && separator == '\t')) {
                return;
            }
            position += space;
        }
    }

    private void skipToLineEnd() {
        while (!atLineEnd()) {
            position++;
        }
    }
}
