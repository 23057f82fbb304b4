package lexstep.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexstep.support.Cancellation;

/**
 * Parses, on all cores, a text in which every line is two whole numbers with one separator between them. The text is cut
 * into pieces at line breaks. Counting the lines of each piece first tells where in the result its numbers belong.
 */
public final class NumberPairs {
    private static final int PIECE_BYTES = 1 << 16;

    /** A longer number might not fit an int. */
    private static final int MOST_DIGITS = 9;

    private NumberPairs() {}

    /**
     * Returns the numbers from an offset to the end of the text, or nothing if any line has another form. A number with a
     * zero in front is a name, so it has another form too.
     */
    public static Optional<int[]> parse(Text text, int offset, char separator) {
        List<Piece> pieces = new ArrayList<>();
        byte[] bytes = text.bytes;
        int length = bytes.length;
        while (length > offset && (bytes[length - 1] == '\n' || bytes[length - 1] == '\r')) {
            length--;
        }
        for (int from = offset; from < length; ) {
            int to = (int) Math.min((long) from + PIECE_BYTES, length);
            while (to < length && bytes[to] != '\n') {
                to++;
            }
            pieces.add(new Piece(bytes, from, to, (byte) separator));
            from = to + 1;
        }
        // Most texts of another form show it at once, and are spared the counting.
        if (pieces.isEmpty()
                || !pieces.get(0).parseInto(new int[2 * pieces.get(0).countLines()])) {
            return Optional.empty();
        }
        pieces.parallelStream().forEach(Piece::countLines);
        long count = 0;
        for (Piece piece : pieces) {
            piece.firstNumber = (int) count;
            count += 2L * piece.lines;
        }
        // The graph may list each edge in both directions, and so have twice as many lines as it may have edges.
        Limits.edges(count / 4, 0);
        Cancellation.check();
        int[] numbers = new int[(int) count];
        return pieces.parallelStream().allMatch(piece -> piece.parseInto(numbers))
                ? Optional.of(numbers)
                : Optional.empty();
    }

    /** Whole lines of the text, without the line break after the last of them. */
    private static final class Piece {
        private final byte[] bytes;
        private final int from;
        private final int to;
        private final byte separator;
        private int lines;
        private int firstNumber;

        Piece(byte[] bytes, int from, int to, byte separator) {
            this.bytes = bytes;
            this.from = from;
            this.to = to > from && bytes[to - 1] == '\r' ? to - 1 : to;
            this.separator = separator;
        }

        int countLines() {
            lines = 1 + ByteCounts.inRange(bytes, from, to, '\n', '\n');
            return lines;
        }

        /** Stores the piece's numbers, and tells whether all its lines had the plain form. */
        boolean parseInto(int[] numbers) {
            int at = from;
            int last = firstNumber + 2 * lines - 1;
            for (int index = firstNumber; index <= last; index++) {
                int start = at;
                int value = 0;
                while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
                    value = 10 * value + (bytes[at++] - '0');
                }
                if (!isPlain(start, at - start)) {
                    return false;
                }
                numbers[index] = value;
                boolean endsLine = index % 2 == 1;
                if (endsLine && at < to && bytes[at] == '\r') {
                    at++;
                }
                if (index < last && (at == to || bytes[at++] != (endsLine ? '\n' : separator))) {
                    return false;
                }
            }
            return at == to;
        }

        private boolean isPlain(int start, int digits) {
            return digits == 1 || (digits > 1 && digits <= MOST_DIGITS && bytes[start] != '0');
        }
    }
}
