package lexstep.io.text;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A whole file as UTF-8, without a byte-order mark. It stays bytes so that numbers are read without a copy. */
public final class Text {
    final byte[] bytes;
    private final List<String> notes;
    private final boolean ascii;
    private final boolean sheet;

    Text(byte[] bytes, List<String> notes) {
        this(bytes, notes, false, false);
    }

    private Text(byte[] bytes, List<String> notes, boolean ascii, boolean sheet) {
        this.bytes = bytes;
        this.notes = notes;
        this.ascii = ascii;
        this.sheet = sheet;
    }

    static Text ofAscii(byte[] bytes) {
        return new Text(bytes, List.of(), true, false);
    }

    /** Returns the same file with other content. */
    public Text with(String content) {
        return new Text(content.getBytes(StandardCharsets.UTF_8), notes, false, sheet);
    }

    /** Returns the same text, known to be cells with tabs between them. */
    public Text asSheet() {
        return new Text(bytes, notes, ascii, true);
    }

    public boolean isSheet() {
        return sheet;
    }

    /** Tells whether the text is known to be ASCII. */
    public boolean isAscii() {
        return ascii;
    }

    public int length() {
        return bytes.length;
    }

    /** Returns a byte, from 0 to 255, or -1 past the end. */
    public int at(int offset) {
        return offset < bytes.length ? bytes[offset] & 0xFF : -1;
    }

    /** Tells whether an ASCII character occurs anywhere. */
    public boolean has(char character) {
        return ByteCounts.inRange(bytes, 0, bytes.length, character, character) > 0;
    }

    public String slice(int from, int to) {
        return new String(bytes, from, Math.min(to, bytes.length) - from, StandardCharsets.UTF_8);
    }

    /** Returns a copy with spaces in place of some bytes, so that every line keeps its number. */
    public Text blanked(int from, int to) {
        byte[] copy = bytes.clone();
        Arrays.fill(copy, from, to, (byte) ' ');
        return new Text(copy, notes, ascii, sheet);
    }

    /** Returns the lines from one number to another, counted from 1. Empty lines above them keep their numbers. */
    public Text onlyLines(int first, int last) {
        int from = startOfLine(first);
        if (from == bytes.length) {
            throw new Malformed(0, "it has no line " + first + ", since it ends with line " + lineAt(from));
        }
        int to = startOfLine(last + 1L);
        byte[] kept = new byte[first - 1 + to - from];
        Arrays.fill(kept, 0, first - 1, (byte) '\n');
        System.arraycopy(bytes, from, kept, first - 1, to - from);
        return new Text(kept, notes, ascii, sheet);
    }

    private int startOfLine(long wanted) {
        int offset = 0;
        for (int line = 1; line < wanted && offset < bytes.length; offset++) {
            line += endsLine(offset) ? 1 : 0;
        }
        return offset;
    }

    /** Returns the text without the Markdown fence that comes along when a graph is copied from a web page or a chat. */
    public Text unfenced() {
        Lines lines = new Lines(this, "");
        int end = bytes.length;
        while (end > 0 && at(end - 1) <= ' ') {
            end--;
        }
        boolean fenced = slice(Math.max(0, end - 3), end).equals("```")
                && lines.next()
                && lines.from(0).matches("```\\w*+")
                && lines.end(0) < end;
        return fenced ? blanked(lines.start(0), lines.end(0)).blanked(end - 3, end) : this;
    }

    public InputStream stream(int from) {
        return new ByteArrayInputStream(bytes, from, bytes.length - from);
    }

    /** Returns sentences on what was assumed in decoding the file. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the line, from 1, that holds a byte. This takes linear time. */
    public int lineAt(int offset) {
        int line = 1;
        for (int i = 0; i < Math.min(offset, bytes.length - 1); i++) {
            line += endsLine(i) ? 1 : 0;
        }
        return line;
    }

    /** Tells whether a byte is the last of a line break: LF, CRLF or CR. */
    boolean endsLine(int offset) {
        return bytes[offset] == '\n' || (bytes[offset] == '\r' && at(offset + 1) != '\n');
    }

    /** Returns how many bytes of white space, other than a line break, start here: a no-break space has two. */
    int spaceAt(int offset) {
        return switch (at(offset)) {
            case ' ', '\t', '\f', 0x0B, 0x1A -> 1;
            case 0xC2 -> at(offset + 1) == 0xA0 ? 2 : 0;
            // The byte-order mark of a file that was appended to another.
            case 0xEF -> at(offset + 1) == 0xBB && at(offset + 2) == 0xBF ? 3 : 0;
            default -> 0;
        };
    }
}
